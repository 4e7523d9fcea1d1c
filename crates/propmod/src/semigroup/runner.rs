//! The one place where a method is chosen. Each question has a [`Table`] of methods.
//!
//! The methods that apply are taken in order, each with the [`Effort`] that its estimate gives it.
//! Only finished results leave the runner, so nothing else is ever stored.

use super::Semigroup;
use crate::affine::generated::FEW_GENERATORS;
use crate::budget::{Budget, Ending, Trial};
use crate::error::{Error, Result, Stopped};

/// Each turn of a method is so many times as long as its last.
const GROWTH: u64 = 8;

/// How much work a method gets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Effort {
    /// All that it needs.
    Whole,
    /// This allowance and no more, as the question can do without it.
    Once(u64),
    /// This allowance, and then ever longer turns with the other methods of its kind.
    Turns(u64),
    /// All that it needs, but only after every other method has dropped out.
    Reserve,
}

/// A way to answer a question that has the argument `A` and the answer `T`.
pub(super) struct Method<A: ?Sized, T> {
    pub name: &'static str,
    /// Whether it may be run, which is quick to tell.
    pub applies: fn(&Semigroup, &Budget) -> bool,
    /// What its estimated cost earns it.
    pub effort: fn(&Semigroup, &Budget) -> Result<Effort>,
    /// The answer, or `None` if the method finds that it does not suit the input.
    pub run: fn(&Semigroup, &A, &Budget) -> Result<Option<T>>,
}

/// The condition of a method that suits every semigroup.
pub(super) fn always(_: &Semigroup, _: &Budget) -> bool {
    true
}

/// The condition of a method that needs finitely many gaps.
pub(super) fn is_finite(semigroup: &Semigroup, _: &Budget) -> bool {
    semigroup.has_finitely_many_gaps()
}

/// The condition of a method whose time grows steeply with the number of given generators.
pub(super) fn has_few_generators(semigroup: &Semigroup, _: &Budget) -> bool {
    let given = semigroup.given_generators();
    given.is_some_and(|given| given.len() <= FEW_GENERATORS)
}

/// The effort of a method that is the best wherever it is reached.
pub(super) fn whole(_: &Semigroup, _: &Budget) -> Result<Effort> {
    Ok(Effort::Whole)
}

/// The effort of a method that is the last resort.
pub(super) fn reserve(_: &Semigroup, _: &Budget) -> Result<Effort> {
    Ok(Effort::Reserve)
}

/// What follows when a method meets one of the user's limits.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum AtLimit {
    /// The next is tried, as all give the same value. If none answers, the first stop is passed on.
    TryNext,
    /// The stop is passed on, as the next would give other evidence than a higher limit does.
    Stop,
}

/// The methods for one question.
pub(super) struct Table<A: ?Sized + 'static, T: 'static> {
    pub question: &'static str,
    pub at_limit: AtLimit,
    pub methods: &'static [Method<A, T>],
}

impl<A: ?Sized, T> Table<A, T> {
    /// The answer, for a table in which some method suits every semigroup that is let in.
    pub fn answer(&self, semigroup: &Semigroup, argument: &A, budget: &Budget) -> Result<T> {
        self.run(semigroup, argument, budget)?.ok_or_else(|| {
            Stopped::OutOfReach(format!("no method suits the question {}", self.question)).into()
        })
    }

    /// The answer, or `None` if no method suits the input.
    pub fn run(&self, semigroup: &Semigroup, argument: &A, budget: &Budget) -> Result<Option<T>> {
        let mut race = Race {
            table: self,
            semigroup,
            argument,
            budget,
            waiting: Vec::new(),
            stop: None,
        };
        let mut reserves = Vec::new();
        for method in self.methods {
            if !(method.applies)(semigroup, budget) {
                continue;
            }
            match race.effort_of(method)? {
                Effort::Reserve => reserves.push(method),
                effort => {
                    if let Some(answer) = race.give(method, effort)? {
                        return Ok(Some(answer));
                    }
                }
            }
        }
        while !race.waiting.is_empty() {
            let (method, last_turn) = race.waiting.remove(0);
            let effort = if race.waiting.is_empty() {
                Effort::Whole
            } else {
                Effort::Turns(last_turn.saturating_mul(GROWTH))
            };
            if let Some(answer) = race.give(method, effort)? {
                return Ok(Some(answer));
            }
        }
        for method in reserves {
            if let Some(answer) = race.give(method, Effort::Whole)? {
                return Ok(Some(answer));
            }
        }
        race.stop.map_or(Ok(None), Err)
    }
}

/// One question on its way through a table.
struct Race<'a, A: ?Sized + 'static, T: 'static> {
    table: &'a Table<A, T>,
    semigroup: &'a Semigroup,
    argument: &'a A,
    budget: &'a Budget,
    /// The methods that will get another turn, each with the length of its last.
    waiting: Vec<(&'a Method<A, T>, u64)>,
    /// The first limit that a method met.
    stop: Option<Error>,
}

impl<'a, A: ?Sized, T> Race<'a, A, T> {
    fn goes_on_after(&self, error: &Error) -> bool {
        let is_limit = matches!(error, Error::Stopped(Stopped::Limit { .. }));
        is_limit && self.table.at_limit == AtLimit::TryNext
    }

    /// A method whose very estimate meets a limit is not the likely one.
    fn effort_of(&self, method: &Method<A, T>) -> Result<Effort> {
        match (method.effort)(self.semigroup, self.budget) {
            Err(error) if self.goes_on_after(&error) => Ok(Effort::Reserve),
            other => other,
        }
    }

    /// Runs one method once. `None` if the race goes on.
    fn give(&mut self, method: &'a Method<A, T>, effort: Effort) -> Result<Option<T>> {
        let run = |budget: &Budget| (method.run)(self.semigroup, self.argument, budget);
        let result = match effort {
            Effort::Once(work) | Effort::Turns(work) => self.budget.attempt(work, run),
            Effort::Whole | Effort::Reserve => run(self.budget).map(Some),
        };
        self.budget.report(Trial {
            question: self.table.question,
            method: method.name,
            ending: match result {
                Ok(Some(Some(_))) => Ending::Answered,
                Ok(Some(None)) => Ending::Declined,
                Ok(None) | Err(Error::Stopped(Stopped::Allowance)) => Ending::OutOfWork,
                Err(_) => Ending::Failed,
            },
        });
        match (result, effort) {
            (Ok(Some(answer)), _) => return Ok(answer),
            (Ok(None), Effort::Turns(work)) => self.waiting.push((method, work)),
            (Ok(None), _) => {}
            (Err(error), _) if self.goes_on_after(&error) => {
                self.stop.get_or_insert(error);
            }
            (Err(error), _) => return Err(error),
        }
        Ok(None)
    }
}
