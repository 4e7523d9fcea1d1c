//! Writes out the dots of an evident run, as in ⟨8, 9, …, 12⟩. Any other dots shorten the list.

use propmod::Integer;

use super::Evaluator;
use super::list::Entry;
use super::ranges::Progression;
use crate::read::ledger::Note;
use crate::read::number::SHORTENED;
use crate::read::parse::{Bracket, Kind, Node};
use crate::read::source::{Parsed, fault};

/// A program that shortens a list shows at least so many entries before its dots.
const SHOWN_BY_PROGRAMS: usize = 3;

/// The one positive difference between the entries in a row. A single entry goes on by 1.
fn step_of(entries: &[Entry]) -> Option<Integer> {
    let mut steps = entries
        .windows(2)
        .map(|pair| &pair[1].number - &pair[0].number);
    let step = steps.next().unwrap_or(Integer::ONE);
    let is_run = !entries.is_empty() && step > Integer::ZERO && steps.all(|other| other == step);
    is_run.then_some(step)
}

impl<'a> Evaluator<'a> {
    /// The entries that the dots at `place` stand for, between the entries `before` and the items
    /// `after` them. All of `before` must go up by one step, which leads to the first of `after`.
    pub(super) fn run(
        &self,
        before: &[Entry],
        after: &[Node<'a>],
        bracket: Option<Bracket>,
        place: usize,
    ) -> Parsed<Vec<Entry>> {
        let (Some(step), [end, further @ ..]) = (step_of(before), after) else {
            return fault(place, SHORTENED);
        };
        let first = &before[before.len() - 1].number + &step;
        let end = self.integer(end)?;
        let reaches_end = end >= first && ((&end - &first) % &step).is_zero();
        let next = further
            .first()
            .filter(|next| !matches!(next.kind, Kind::Arrow));
        // NumPy shows the gaps of ⟨7, 9⟩ as `[1, 2, 3, ..., 38, 40, 47]`. So more may follow a run
        // only in the brackets of print, and not as a program would show it.
        let is_print = matches!(bracket, Some(Bracket::Angle | Bracket::Curly));
        let may_be_cut = match next {
            Some(next) => {
                before.len() >= SHOWN_BY_PROGRAMS
                    || self.integer(next).is_ok_and(|next| next == &end + &step)
            }
            None => false,
        };
        let is_open_to_doubt = before.len() == 1 || next.is_some();
        if !reaches_end || may_be_cut || (is_open_to_doubt && !is_print) {
            return fault(place, SHORTENED);
        }
        // `2, 4, …, 16` may be the powers of 2.
        if is_open_to_doubt || (before.len() == 2 && !step.is_one()) {
            self.note(Note::new(
                format!("filled in the dots in steps of {step}"),
                "if they stand for other numbers, write those out",
            ));
        }
        let last = end - &step;
        self.write_out(Progression { first, step, last }, place)
    }
}
