//! The inequalities of a semigroup as a value of a report.

use std::ops::ControlFlow;

use propmod::{Budget, Inequalities, Inequality, Limit, Result};

/// A stored coefficient, with its text, takes the room of about so many stored gaps.
const ROOM_OF_A_COEFFICIENT: u64 = 10;

/// Inequalities by rising modulus. Unless the report is [owned](crate::Report::into_owned), they
/// are found as they are asked for.
#[derive(Clone, Debug)]
pub struct InequalityList {
    search: Inequalities,
    /// All that the search finds, once they are stored.
    stored: Option<Vec<Inequality>>,
    budget: Budget,
}

impl InequalityList {
    pub(crate) fn new(search: Inequalities, budget: &Budget) -> Self {
        Self {
            search,
            stored: None,
            budget: budget.clone(),
        }
    }

    /// The n of Nⁿ.
    pub fn dimension(&self) -> usize {
        self.search.dimension()
    }

    /// Shows each inequality to `visit`, and returns its first failure.
    /// The outer result fails only when the budget ends.
    pub fn try_for_each<E>(
        &self,
        mut visit: impl FnMut(&Inequality) -> Result<(), E>,
    ) -> Result<Result<(), E>> {
        if let Some(stored) = &self.stored {
            return Ok(stored.iter().try_for_each(visit));
        }
        let mut outcome = Ok(());
        self.search.for_each(|inequality| {
            outcome = visit(&inequality);
            match outcome {
                Ok(()) => ControlFlow::Continue(()),
                Err(_) => ControlFlow::Break(()),
            }
        })?;
        Ok(outcome)
    }

    /// All of them. Fails at the limit on points or the time-out.
    pub fn to_vec(&self) -> Result<Vec<Inequality>> {
        let room = ROOM_OF_A_COEFFICIENT * (2 * self.dimension() as u64 + 1);
        let mut all = Vec::new();
        self.try_for_each(|inequality| {
            all.push(inequality.clone());
            let count = all.len() as u64;
            let what = || format!("there are at least {count} inequalities to store");
            self.budget.admit(Limit::Points, count * room, what)
        })??;
        Ok(all)
    }

    /// The list with its search done. Fails as [`to_vec`](Self::to_vec) does.
    pub(crate) fn into_stored(self) -> Result<Self> {
        let stored = Some(self.to_vec()?);
        Ok(Self { stored, ..self })
    }
}
