//! The fast count, as the rest of the census uses it.

use multiversion::multiversion;

use super::cube::Cube;
use super::families::Family;
use super::lanes::Processor;
use super::methods::Methods;
use crate::budget::Budget;
use crate::census::rows::TableRows;
use crate::error::Result;

/// Counts family after family. The work of several is shared, so it has no count for each.
pub(in crate::census) struct Counter {
    cube: Cube,
    methods: Methods,
}

/// [`Cube::visit`] with all that it inlines, compiled for each kind of processor.
#[multiversion(targets(
    "x86_64+avx512dq+avx512vl+avx512vpopcntdq+avx2+bmi1+bmi2+lzcnt+popcnt",
    "x86_64+avx2+bmi1+bmi2+lzcnt+popcnt",
    "x86_64+popcnt"
))]
fn visit(
    cube: &mut Cube,
    family: &Family,
    methods: &mut Methods,
    budget: &Budget,
) -> Result<usize> {
    cube.visit(family, methods, budget)
}

impl Counter {
    /// A counter that uses the fastest vectors of this machine.
    pub fn new(rows: TableRows) -> Self {
        Self::on(Processor::available()[0], rows)
    }

    pub(super) fn on(processor: Processor, rows: TableRows) -> Self {
        Self {
            cube: Cube::new(),
            methods: Methods::new(processor, rows),
        }
    }

    /// Takes in a family, and returns a measure of the work. After an error the counter is spoilt.
    pub fn add(&mut self, family: &Family, budget: &Budget) -> Result<usize> {
        self.methods.set_frobenius(family.frobenius);
        visit(&mut self.cube, family, &mut self.methods, budget)
    }

    /// Adds the semigroups of the families since the last call to `counts`.
    pub fn flush(&mut self, counts: &mut [u128]) {
        self.methods.flush(counts);
    }
}
