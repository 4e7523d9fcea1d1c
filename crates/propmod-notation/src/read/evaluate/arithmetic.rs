//! Numbers, powers and ranges.

use propmod::{Integer, Limit, Rational};

use super::{Evaluator, Value};
use crate::read::number::admit_digits;
use crate::read::parse::{Kind, Node, Operator};
use crate::read::source::{Parsed, at, fault};

/// A lower bound on the decimal digits of a fraction's longer part, times ten: a bit is 0.3 digits.
fn tenths_of_digits(value: &Rational) -> usize {
    let bits = |integer: &Integer| {
        let (_, words) = integer.as_sign_words();
        let top = words.last().map_or(0, |word| word.ilog2() as usize);
        words.len().saturating_sub(1) * 8 * size_of_val(&words.first().copied().unwrap_or(0)) + top
    };
    3 * bits(value.numerator()).max(bits(&value.denominator().clone().into()))
}

impl<'a> Evaluator<'a> {
    pub fn number(&self, node: &Node<'a>) -> Parsed<Rational> {
        match self.value(node)? {
            Value::Number(value) => Ok(value),
            Value::List(_) => fault(node.at, "expected a number, but here is another list"),
            _ => fault(node.at, "expected a number"),
        }
    }

    pub fn integer(&self, node: &Node<'a>) -> Parsed<Integer> {
        let value = self.number(node)?;
        if !value.is_int() {
            return fault(node.at, "expected an integer");
        }
        Ok(value.into_parts().0)
    }

    /// `10^20 + 1` is a number, but `7-9` is more likely a range, and `[5 -2]` two entries.
    pub(super) fn require_plain_sum(&self, first: &Node, rest: &[(Operator, Node)]) -> Parsed<()> {
        let is_numeral = |node: &Node| matches!(node.kind, Kind::Number(_));
        match rest {
            [(Operator::Plus | Operator::Minus, second), ..]
                if is_numeral(first) && rest.iter().all(|(_, node)| is_numeral(node)) =>
            {
                fault(
                    second.at,
                    "this may be a range, a sum or a negative entry; write a range as \
                     7..9, and a sum as its value",
                )
            }
            _ => Ok(()),
        }
    }

    /// `place` is that of the right operand.
    pub(super) fn calculate(
        &self,
        left: Rational,
        operator: Operator,
        right: Rational,
        place: usize,
    ) -> Parsed<Rational> {
        let result = match operator {
            Operator::Plus => left + right,
            Operator::Minus => left - right,
            Operator::Times => left * right,
            Operator::Over if right.is_zero() => {
                return fault(place, "a fraction has the denominator 0");
            }
            Operator::Over => left / right,
            Operator::Power => self.power(&left, &right, place)?,
            _ => return fault(place, "a comma or an operator is missing here"),
        };
        self.admit(&result, place)?;
        Ok(result)
    }

    /// Fails if a result has more digits than a number may have.
    pub(super) fn admit(&self, value: &Rational, place: usize) -> Parsed<()> {
        at(place, self.budget.check())?;
        admit_digits(&(tenths_of_digits(value) / 10).into(), place, self.budget)
    }

    fn power(&self, base: &Rational, exponent: &Rational, place: usize) -> Parsed<Rational> {
        if !exponent.is_int() || *exponent < Rational::ZERO {
            return fault(place, "an exponent must be a natural number");
        }
        let size = exponent.numerator() * tenths_of_digits(base).max(3) / 10u8;
        admit_digits(&size, place, self.budget)?;
        let exponent = exponent.numerator().try_into().unwrap_or(0);
        let above = base.numerator().pow(exponent);
        Ok(Rational::from_parts(
            above,
            base.denominator().pow(exponent),
        ))
    }

    /// The numbers from `first` on, by `step`, that do not pass `last`.
    pub(super) fn progression(
        &self,
        [first, step, last]: [Integer; 3],
        place: usize,
    ) -> Parsed<Vec<Integer>> {
        if step.is_zero() {
            return fault(place, "the step of a range is 0");
        }
        let count = ((&last - &first + &step) / &step).max(Integer::ZERO);
        let count = u64::try_from(count).unwrap_or(u64::MAX);
        // A long number is copied many times.
        let weight = 1 + tenths_of_digits(&first.clone().max(last).into()) as u64 / 400;
        let entries = self
            .range_entries
            .get()
            .saturating_add(count.saturating_mul(weight));
        self.range_entries.set(entries);
        let admitted = self
            .budget
            .admit(Limit::Points, entries.saturating_mul(5), || {
                "the list has too many entries for this notation, each counted as five".into()
            });
        at(place, admitted)?;
        Ok((0..count).map(|index| &first + &step * index).collect())
    }

    /// `first..last`, `first:last` or `first:step:last`.
    pub(super) fn range(&self, ends: &[Node<'a>], place: usize) -> Parsed<Vec<Integer>> {
        let step = match ends {
            [_, step, _] => self.integer(step)?,
            _ => Integer::ONE,
        };
        let first = self.integer(&ends[0])?;
        let last = self.integer(&ends[ends.len() - 1])?;
        self.progression([first, step, last], place)
    }
}
