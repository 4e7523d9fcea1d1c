//! Counts by genus, over some units of work.

use super::Census;
use crate::error::{Error, Result};

/// Each column is indexed by genus or by Frobenius number. Only those that the census asks for have a meaning.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Tally(pub [Vec<u128>; 4]);

/// The columns of a [`Tally`].
#[derive(Clone, Copy)]
pub(super) enum Column {
    ProportionallyModular,
    All,
    ProportionallyModularClasses,
    AllClasses,
}

impl std::ops::Index<Column> for Tally {
    type Output = [u128];

    fn index(&self, column: Column) -> &[u128] {
        &self.0[column as usize]
    }
}

impl std::ops::IndexMut<Column> for Tally {
    fn index_mut(&mut self, column: Column) -> &mut [u128] {
        &mut self.0[column as usize]
    }
}

impl Tally {
    pub fn new(census: Census) -> Self {
        Self(std::array::from_fn(|_| {
            vec![0; census.row_kind().last() as usize + 1]
        }))
    }

    pub fn add(&mut self, other: &Self) -> Result<()> {
        for (count, more) in self.0.iter_mut().flatten().zip(other.0.iter().flatten()) {
            *count = count
                .checked_add(*more)
                .ok_or_else(|| Error::invalid("the counts are damaged: their sum passes 2¹²⁸"))?;
        }
        Ok(())
    }
}
