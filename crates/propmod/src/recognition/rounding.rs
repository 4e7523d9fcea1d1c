//! The search for a small denominator to which the slopes of a yes can be rounded.

use crate::affine::Inequality;
use crate::budget::Budget;
use crate::exact::{Exact, Fault};

/// So many denominators are tried one by one. After them, each is a fixed share greater.
const PATIENT_TRIES: usize = 1 << 14;
const SHARE: i64 = 512;

/// After so many dear refusals at most, each further one raises the denominator by a half.
pub(super) const PATIENT_REFUSALS: usize = 24;

/// What became of the rounding to one denominator.
pub(super) enum Rounded {
    /// It is wrong at a known point, which was quick to see.
    Wrong,
    /// It took a full comparison to refuse it.
    Refused,
    Accepted(Inequality),
}

/// The first rounding that is accepted, for denominators from `first` to below `end`. Each is tried
/// in turn, until there have been many tries or `patience` refusals, and then the steps grow.
pub(super) fn first_accepted<T: Exact>(
    [first, end]: [T; 2],
    dimension: usize,
    patience: usize,
    budget: &Budget,
    mut round_to: impl FnMut(&T) -> Result<Rounded, Fault>,
) -> Result<Option<Inequality>, Fault> {
    /// The work is counted once for so many tries.
    const BATCH: usize = 64;
    let mut denominator = first;
    let mut tries = 0;
    let mut refusals = 0;
    while denominator < end {
        match round_to(&denominator)? {
            Rounded::Accepted(inequality) => return Ok(Some(inequality.tidied())),
            Rounded::Wrong => {}
            Rounded::Refused => {
                refusals += 1;
                if refusals > patience {
                    denominator = denominator.plus(&denominator.over(&T::from(2)))?;
                }
            }
        }
        tries += 1;
        if tries % BATCH == 0 {
            budget.spend(T::WORK_OF_FOUR_PRODUCTS * (4 * dimension * BATCH) as u64)?;
        }
        // After that many tries the denominator is above the share, so the stride is never 0.
        let stride = if tries < PATIENT_TRIES {
            T::ONE
        } else {
            denominator.over(&T::from(SHARE))
        };
        denominator = denominator.plus(&stride)?;
    }
    Ok(None)
}
