//! Cuts a census into units of work, the same on every machine.

use std::collections::{BTreeMap, BinaryHeap};
use std::sync::{Mutex, PoisonError};

use super::numerical::families::{self, Family};
use super::numerical::{Counter, Rows, count_plainly};
use super::progress::Progress;
use super::shard::Shard;
use super::tally::{Column, Tally};
use super::tree::{TreeNode, TreeWalk};
use super::universe::Universe;
use super::{Census, faces, farey};
use crate::budget::Budget;
use crate::error::{Error, Result};

enum Unit {
    /// N itself.
    Naturals,
    /// The maximal intervals whose lower slope has this denominator.
    Denominator(u32),
    Family(Family),
    /// Up to a genus: the node with these gaps, and all below it.
    Subtree(usize, Vec<u32>),
}

/// The units of work of a census. Each is counted on its own, and their counts add up.
///
/// They are numbered in a scattered order, so that any stretch or any residue class of the numbers
/// holds a fair sample of the work. The numbering is part of the checkpoint format.
pub struct Plan {
    census: Census,
    universe: Universe,
    units: Vec<Unit>,
    /// The least prime that is at least the number of units; the numbers beyond them are empty.
    len: u64,
}

/// Cuts the tree of Nⁿ at the first level that has enough nodes.
///
/// With `all`, under a node with e later generators and r levels to go there are about C(e + r, r)
/// nodes, once e has stopped growing quickly. So the largest subtrees are then cut further.
fn subtrees(
    universe: &Universe,
    max_genus: usize,
    all: bool,
    budget: &Budget,
) -> Result<Vec<Unit>> {
    let mut inner = Vec::new();
    let mut level = vec![Vec::new()];
    for depth in 1..=max_genus * 2 / 3 {
        if inner.len() + level.len() >= max_genus * if all { 30 } else { 200 } {
            break;
        }
        inner.append(&mut level);
        level = faces::level(universe, depth, all, budget)?;
    }
    let mut open: BinaryHeap<_> = level.into_iter().map(|path| (u128::MAX, path)).collect();
    while all
        && open.len() < 500 * max_genus
        && open
            .peek()
            .is_some_and(|(_, path)| path.len() + 2 < max_genus)
    {
        budget.check()?;
        let (_, path) = open.pop().unwrap_or_default();
        for (y, later) in
            TreeWalk::new(universe, max_genus, all, budget, |_| Ok(())).children(&path)
        {
            let size = (1..max_genus - path.len()).fold(1, |size: u128, r| {
                size.saturating_mul((later + r) as u128) / r as u128
            });
            open.push((size, [&path[..], &[y]].concat()));
        }
        inner.push(path);
    }
    let below = open
        .into_sorted_vec()
        .into_iter()
        .map(|(_, path)| Unit::Subtree(max_genus, path));
    Ok(inner
        .into_iter()
        .map(|path| Unit::Subtree(path.len(), path))
        .chain(below)
        .collect())
}

fn numerical_units(census: Census, budget: &Budget) -> Result<Vec<Unit>> {
    // The denominator of a maximal interval is a gap.
    let denominators = match census.row_kind() {
        Rows::Genus(last) => 1..2 * last,
        Rows::Frobenius(last) => 1..last + 1,
    };
    let families = match census.row_kind() {
        _ if !census.all => Vec::new(),
        Rows::Genus(last) => families::by_genus(last, budget)?,
        Rows::Frobenius(last) => families::by_frobenius(last, budget)?,
    };
    let intervals = [Unit::Naturals]
        .into_iter()
        .chain(denominators.map(Unit::Denominator));
    Ok(intervals
        .chain(families.into_iter().map(Unit::Family))
        .collect())
}

/// Some units of the count of all numerical semigroups that have one Frobenius number.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct UnitGroup {
    /// That number.
    pub frobenius: u32,
    /// Their numbers in the plan.
    pub units: Vec<u64>,
}

/// One thread's units since it last reported.
struct Shift {
    turns: Vec<u64>,
    tally: Tally,
    counter: Option<Counter>,
}

/// A report costs as much as some small families, so a thread makes one after this much work.
const WORK_OF_A_SHIFT: usize = 2_000;

impl Plan {
    pub(super) fn new(census: Census, budget: &Budget) -> Result<Self> {
        let Census {
            dimension,
            max_genus,
            all,
            up_to_permutation,
            ..
        } = census;
        // Visiting one semigroup of each class saves a factor of n!, at a price for each visit.
        let by_classes = up_to_permutation || (dimension <= 6 && !(all && dimension == 2));
        let universe = Universe::new(
            dimension,
            if dimension == 1 { 0 } else { max_genus },
            by_classes,
        );
        let units = match dimension {
            1 => numerical_units(census, budget)?,
            _ => subtrees(&universe, max_genus as usize, all, budget)?,
        };
        let is_prime = |p: &u64| (2..=p.isqrt()).all(|d| !p.is_multiple_of(d));
        let len = (units.len().max(2) as u64..)
            .find(is_prime)
            .expect("there are infinitely many primes");
        Ok(Self {
            census,
            universe,
            units,
            len,
        })
    }

    /// The number of units.
    pub fn units(&self) -> u64 {
        self.len
    }

    /// The progress of a shard on which nothing has been done.
    pub fn start(&self, shard: Shard) -> Progress {
        Progress::new(self.census, shard, self.len)
    }

    fn unit(&self, number: u64) -> Option<&Unit> {
        // A stride of about the golden section scatters neighbours most evenly.
        let stride = (self.len * 618 / 1000).max(1);
        self.units
            .get((number % self.len * stride % self.len) as usize)
    }

    fn shift(&self) -> Shift {
        Shift {
            turns: Vec::new(),
            tally: Tally::new(self.census),
            counter: None,
        }
    }

    /// Adds a unit to a shift, and returns a measure of the work.
    fn count(&self, number: u64, shift: &mut Shift, budget: &Budget) -> Result<usize> {
        budget.check()?;
        let rows = self.census.row_kind();
        let tally = &mut shift.tally;
        match self.unit(number) {
            None => {}
            Some(Unit::Naturals) => {
                tally[Column::ProportionallyModular][0] += 1;
                tally[Column::All][0] += u128::from(self.census.all);
            }
            Some(&Unit::Denominator(a)) => {
                let counts = &mut tally[Column::ProportionallyModular];
                farey::sweep(a, rows, budget, |cell| {
                    let row = match rows {
                        Rows::Genus(_) => cell.genus,
                        Rows::Frobenius(_) => cell.frobenius,
                    };
                    counts[row as usize] += 1;
                    Ok(())
                })?;
            }
            Some(Unit::Family(family)) => {
                let counter = shift.counter.get_or_insert_with(|| Counter::new(rows));
                return counter.add(family, budget);
            }
            Some(Unit::Subtree(max_genus, path)) => {
                let count = |node: TreeNode| {
                    let genus = node.gaps.len();
                    let size = u128::from(node.class_size);
                    tally[Column::All][genus] += size;
                    tally[Column::AllClasses][genus] += 1;
                    if node.is_proportionally_modular {
                        tally[Column::ProportionallyModular][genus] += size;
                        tally[Column::ProportionallyModularClasses][genus] += 1;
                    }
                    Ok(())
                };
                faces::walk(
                    &self.universe,
                    *max_genus,
                    self.census.all,
                    path,
                    budget,
                    count,
                )?;
            }
        }
        Ok(WORK_OF_A_SHIFT)
    }

    /// The units that count all numerical semigroups, by increasing Frobenius number.
    pub fn units_by_frobenius(&self) -> Vec<UnitGroup> {
        let mut groups = BTreeMap::<u32, Vec<u64>>::new();
        for number in 0..self.len {
            if let Some(Unit::Family(family)) = self.unit(number) {
                groups.entry(family.frobenius).or_default().push(number);
            }
        }
        groups
            .into_iter()
            .map(|(frobenius, units)| UnitGroup { frobenius, units })
            .collect()
    }

    /// What some units add to the column of all semigroups, from row 0 on. Fails only if the budget ends.
    pub fn count_all(&self, units: &[u64], budget: &Budget) -> Result<Vec<u128>> {
        let mut shift = self.shift();
        for &number in units {
            self.count(number, &mut shift, budget)?;
        }
        Ok(shift.take_tally(self.census)[Column::All].to_vec())
    }

    /// As [`count_all`](Self::count_all), by a plain walk that serves as a second witness. It is bad
    /// input if a unit is not among [`units_by_frobenius`](Self::units_by_frobenius).
    /// Fails for a unit that has no second method, or when the budget ends.
    pub fn recount_all(&self, units: &[u64], budget: &Budget) -> Result<Vec<u128>> {
        let rows = self.census.row_kind();
        let mut counts = vec![0; rows.last() as usize + 1];
        for &number in units {
            let Some(Unit::Family(family)) = self.unit(number) else {
                return Err(Error::invalid(format!(
                    "unit {number} has no second method"
                )));
            };
            count_plainly(family, rows, &mut counts, budget)?;
        }
        Ok(counts)
    }

    /// Counts the units that `progress` lacks, on the threads of the current Rayon pool, and shows
    /// `progress` to `observe` after each, or after several small ones. If the budget stops the work,
    /// `progress` holds whole units only, so a later call takes up from there.
    /// It is bad input if `progress` belongs to another run.
    pub fn advance(
        &self,
        progress: &mut Progress,
        budget: &Budget,
        observe: impl FnMut(&Progress) + Send,
    ) -> Result<()> {
        if (progress.census(), progress.plan_units()) != (self.census, self.len) {
            return Err(Error::invalid(format!(
                "the progress belongs to another run: {}, not {}",
                progress.census(),
                self.census
            )));
        }
        let shard = progress.shard();
        let missing = Mutex::new(progress.missing());
        let next_turn = || {
            missing
                .lock()
                .unwrap_or_else(PoisonError::into_inner)
                .next()
        };
        let reporting = Mutex::new((progress, observe));
        let outcomes = rayon::broadcast(|_| {
            let mut shift = self.shift();
            loop {
                let mut work = 0;
                while work < WORK_OF_A_SHIFT
                    && let Some(turn) = next_turn()
                {
                    work += self.count(shard.unit(turn), &mut shift, budget)?;
                    shift.turns.push(turn);
                }
                if shift.turns.is_empty() {
                    return Ok(());
                }
                let tally = shift.take_tally(self.census);
                let mut guard = reporting.lock().unwrap_or_else(PoisonError::into_inner);
                let (progress, observe) = &mut *guard;
                progress.record(&std::mem::take(&mut shift.turns), &tally)?;
                observe(progress);
            }
        });
        outcomes.into_iter().collect()
    }
}

impl Shift {
    fn take_tally(&mut self, census: Census) -> Tally {
        if let Some(counter) = &mut self.counter {
            counter.flush(&mut self.tally[Column::All]);
        }
        std::mem::replace(&mut self.tally, Tally::new(census))
    }
}
