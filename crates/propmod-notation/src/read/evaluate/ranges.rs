//! Writes ranges out: `7..9`, `1:2:9`, GAP's `[1, 3 .. 9]` and calls of `range`.

use propmod::Integer;

use super::arithmetic::tenths_of_digits;
use super::list::Entry;
use super::{Evaluator, List, Value};
use crate::read::parse::{Bracket, Kind, Node, RangeParts};
use crate::read::size_limit;
use crate::read::source::{Parsed, at, fault};

/// A number of a range counts as one more entry for each 40 digits that it has.
const TENTHS_OF_DIGITS_PER_ENTRY: usize = 400;

/// The numbers from `first` on, by `step`, that do not pass `last`.
pub(super) struct Progression {
    pub first: Integer,
    pub step: Integer,
    pub last: Integer,
}

impl<'a> Evaluator<'a> {
    /// The entries of a progression that stands at `place`. A short text can ask for very many, so
    /// they are admitted first, together with those of all earlier ranges.
    pub(super) fn write_out(&self, progression: Progression, place: usize) -> Parsed<Vec<Entry>> {
        let Progression { first, step, last } = progression;
        if step.is_zero() {
            return fault(place, "the step of a range is 0");
        }
        // This is ⌊(last − first)/step⌋ + 1, or 0 if the step leads away from `last`.
        let count = ((&last - &first + &step) / &step).max(Integer::ZERO);
        let count = u64::try_from(count).unwrap_or(u64::MAX);
        // Either end may be the longer one, since a number of a range may be negative.
        let longest = tenths_of_digits(&first.clone().into()).max(tenths_of_digits(&last.into()));
        let weight = 1 + (longest / TENTHS_OF_DIGITS_PER_ENTRY) as u64;
        let weighted_count = count.saturating_mul(weight);
        let total = self.range_entries.get().saturating_add(weighted_count);
        self.range_entries.set(total);
        at(place, size_limit::admit_entries(total, self.budget))?;
        let entry = |index| Entry {
            at: place,
            number: &first + &step * index,
        };
        Ok((0..count).map(entry).collect())
    }

    /// The entries of `first..last`, `first:last` or `first:step:last`.
    pub(super) fn range(&self, parts: &RangeParts<'a>, place: usize) -> Parsed<Vec<Entry>> {
        let step = match &parts.step {
            Some(step) => self.integer(step)?,
            None => Integer::ONE,
        };
        let first = self.integer(&parts.first)?;
        let last = self.integer(&parts.last)?;
        self.write_out(Progression { first, step, last }, place)
    }

    /// The entries of GAP's `[first, second .. last]`, or `None` if the items are a number and an
    /// ordinary range, or anything else.
    pub(super) fn stepped_range(
        &self,
        bracket: Option<Bracket>,
        items: &[Node<'a>],
    ) -> Parsed<Option<Vec<Entry>>> {
        let [first, range] = items else {
            return Ok(None);
        };
        let Kind::Range(parts) = &range.kind else {
            return Ok(None);
        };
        let has_dots = self.text[range.at..parts.last.at].contains("..");
        if first.is_range() || parts.step.is_some() || !has_dots {
            return Ok(None);
        }
        let first = self.integer(first)?;
        let second = self.integer(&parts.first)?;
        let last = self.integer(&parts.last)?;
        let step = second - &first;
        // GAP takes only steps that reach the end exactly. With the step 1, both readings agree.
        let ends_exactly = !step.is_zero() && ((&last - &first) % &step).is_zero();
        if !ends_exactly || step.is_one() {
            return Ok(None);
        }
        if bracket != Some(Bracket::Square) {
            let message = format!(
                "this range may go by 1 or by {step}; write a:b for steps of 1, or a:{step}:b"
            );
            return fault(range.at, message);
        }
        self.write_out(Progression { first, step, last }, range.at)
            .map(Some)
    }

    /// Python's `range` leaves its end out. Mathematica's `Range` takes it in, and starts from 1.
    pub(super) fn range_call(
        &self,
        place: usize,
        name: &str,
        arguments: &[Node<'a>],
    ) -> Parsed<Value> {
        let is_python = name == "range";
        let numbers: Vec<Integer> = arguments
            .iter()
            .map(|node| self.integer(node))
            .collect::<Parsed<_>>()?;
        let default_first = if is_python {
            Integer::ZERO
        } else {
            Integer::ONE
        };
        let (first, end, step) = match &numbers[..] {
            [end] => (default_first, end, Integer::ONE),
            [first, end] => (first.clone(), end, Integer::ONE),
            [first, end, step] => (first.clone(), end, step.clone()),
            _ => return fault(place, "a range has one to three arguments"),
        };
        let last = if is_python {
            end - step.signum()
        } else {
            end.clone()
        };
        let entries = self.write_out(Progression { first, step, last }, place)?;
        Ok(List::numbers(entries).into())
    }
}
