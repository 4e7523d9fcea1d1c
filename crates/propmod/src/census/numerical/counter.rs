//! Hands each poset to the method that suits it, and adds up what comes back.

use multiversion::multiversion;

use super::bits::Bits;
use super::cases::{self, Cases};
use super::closure::Closure;
use super::components::Components;
use super::families::Family;
use super::lanes::Processor;
use super::plain_walk;
use super::posets::{Cube, Poset, Sink};
use super::vector_walk::VectorWalk;
use crate::budget::Budget;
use crate::error::Result;

/// Where gaps are not counted, a poset with more upper positions goes by its components.
const MOST_WALKED: u32 = 11;

/// So many steps are taken one by one, if that makes a poset fit the vectors of 32-bit words.
const MOST_SINGLE_STEPS: u32 = 8;

/// What the rows of a table are, with the last.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::census) enum Rows {
    Genus(u32),
    Frobenius(u32),
}

impl Rows {
    pub fn last(self) -> u32 {
        match self {
            Rows::Genus(last) | Rows::Frobenius(last) => last,
        }
    }

    fn max_genus(self) -> Option<u32> {
        match self {
            Rows::Genus(last) => Some(last),
            Rows::Frobenius(_) => None,
        }
    }
}

/// The methods, and their results so far.
struct Methods {
    max_genus: Option<u32>,
    frobenius: u32,
    /// The row that the posets of this Frobenius number start in.
    row: u32,
    table: Vec<Cases>,
    narrow_walk: VectorWalk<u32>,
    wide_walk: VectorWalk<u64>,
    narrow_components: Components<u64>,
    wide_components: Components<u128>,
    /// What the components have counted, by row.
    counts: Vec<u128>,
    /// The cases that [`narrow`](Self::narrow) has put aside, each with its row.
    aside: Vec<(Poset, u32)>,
}

impl Methods {
    /// Takes the steps of the walk at the first `excess` positions, after which each case fits 32 bits.
    #[inline(always)]
    fn narrow(&mut self, poset: Poset, multiplicity: u32, excess: u32) {
        let first = u64::below(excess);
        let mut next = Some((poset, self.row));
        while let Some((mut case, row)) = next {
            while case.upper & first != 0 {
                if let Some((aside, gaps)) = case.step(multiplicity) {
                    let row = if self.max_genus.is_some() {
                        row + gaps
                    } else {
                        row
                    };
                    if (row as usize) < self.table.len() {
                        self.aside.push((aside, row));
                    }
                }
            }
            self.narrow_walk.push(
                case.without_first(excess, multiplicity),
                multiplicity,
                row,
                &mut self.table,
            );
            next = self.aside.pop();
        }
    }

    fn by_components(&mut self, poset: Poset, multiplicity: u32) {
        // Where no position is both upper and lower, the lower ones can move up to the upper ones.
        let width = self.frobenius.div_ceil(2) - multiplicity;
        let distance = multiplicity.min(width);
        let open = poset.upper.wide() | poset.lower.wide() << distance;
        let elements = poset.elements.wide() << distance;
        let count = if open >> 64 == 0 {
            self.narrow_components
                .down_sets(elements as u64, open as u64)
                .into()
        } else {
            self.wide_components.down_sets(elements, open)
        };
        self.counts[self.row as usize] += count << poset.free;
    }
}

impl Sink for Methods {
    #[inline(always)]
    fn wants_bulk(&self) -> bool {
        self.max_genus == Some(self.row)
    }

    #[inline(always)]
    fn bulk(&mut self, count: u64, free: u32) {
        self.table[self.row as usize][free as usize] += count;
    }

    #[inline(always)]
    fn poset(&mut self, poset: Poset, multiplicity: u32) {
        let width = self.frobenius.div_ceil(2) - multiplicity;
        if self.max_genus.is_none() && poset.upper.count() > MOST_WALKED {
            self.by_components(poset, multiplicity);
        } else if width <= 32 {
            self.narrow_walk
                .push(poset, multiplicity, self.row, &mut self.table);
        } else if (poset.upper & u64::below(width - 32)).count() <= MOST_SINGLE_STEPS {
            self.narrow(poset, multiplicity, width - 32);
        } else {
            self.wide_walk
                .push(poset, multiplicity, self.row, &mut self.table);
        }
    }

    fn wide_poset(&mut self, closure: Closure<u128>, budget: &Budget) -> Result<()> {
        let row = self.row as usize;
        if self.max_genus.is_some() {
            let mut stack = [(0, 0, 0); 128];
            plain_walk::count_down_sets(
                closure,
                self.frobenius,
                &mut self.table[row..],
                &mut stack,
                budget,
            )?;
        } else {
            let open = closure.open_from_top(self.frobenius);
            self.counts[row] += self.wide_components.down_sets(closure.low & !1, open);
        }
        Ok(())
    }
}

/// Counts family after family. The work of several is shared, so it has no count for each.
pub(in crate::census) struct Counter {
    cube: Cube,
    methods: Methods,
}

#[multiversion(targets("x86_64+avx2+bmi1+bmi2+lzcnt+popcnt", "x86_64+popcnt"))]
fn visit(
    cube: &mut Cube,
    family: &Family,
    methods: &mut Methods,
    budget: &Budget,
) -> Result<usize> {
    cube.visit(family, methods, budget)
}

impl Counter {
    pub fn new(rows: Rows) -> Self {
        Self::on(Processor::available()[0], rows)
    }

    pub(super) fn on(processor: Processor, rows: Rows) -> Self {
        let length = rows.last() as usize + 1;
        let max_genus = rows.max_genus();
        let methods = Methods {
            max_genus,
            frobenius: 0,
            row: 0,
            table: vec![[0; 128]; length],
            narrow_walk: VectorWalk::new(processor, max_genus),
            wide_walk: VectorWalk::new(processor, max_genus),
            narrow_components: Components::new(),
            wide_components: Components::new(),
            counts: vec![0; length],
            aside: Vec::new(),
        };
        Self {
            cube: Cube::new(),
            methods,
        }
    }

    /// Takes in a family, and returns a measure of the work. After an error the counter is spoilt.
    pub fn add(&mut self, family: &Family, budget: &Budget) -> Result<usize> {
        self.methods.frobenius = family.frobenius;
        self.methods.row = match self.methods.max_genus {
            Some(_) => family.frobenius / 2 + 1,
            None => family.frobenius,
        };
        visit(&mut self.cube, family, &mut self.methods, budget)
    }

    /// Adds the semigroups of the families since the last call to `counts`.
    pub fn flush(&mut self, counts: &mut [u128]) {
        let methods = &mut self.methods;
        methods.narrow_walk.flush(&mut methods.table);
        methods.wide_walk.flush(&mut methods.table);
        methods.table[0] = [0; 128];
        if methods.max_genus.is_some() {
            cases::add_by_genus(&methods.table, counts);
        } else {
            for (row, count) in counts.iter_mut().enumerate() {
                *count +=
                    cases::total(&methods.table[row]) + std::mem::take(&mut methods.counts[row]);
            }
        }
        methods.table.fill([0; 128]);
    }
}

/// Adds a family to `counts` by the plain walk.
pub(in crate::census) fn count_plainly(
    family: &Family,
    rows: Rows,
    counts: &mut [u128],
    budget: &Budget,
) -> Result<()> {
    let least_genus = family.frobenius / 2 + 1;
    // The genus is at most F. One more row keeps the walk from its short cuts in the last.
    let max_genus = rows.max_genus().unwrap_or(family.frobenius + 1);
    let mut table = vec![[0; 128]; (max_genus - least_genus) as usize + 1];
    if least_genus < 64 {
        plain_walk::walk::<u64>(family, &mut table, budget)?;
    } else {
        plain_walk::walk::<u128>(family, &mut table, budget)?;
    }
    match rows {
        Rows::Genus(_) => cases::add_by_genus(&table, &mut counts[least_genus as usize..]),
        Rows::Frobenius(_) => {
            counts[family.frobenius as usize] += table.iter().map(cases::total).sum::<u128>()
        }
    }
    Ok(())
}
