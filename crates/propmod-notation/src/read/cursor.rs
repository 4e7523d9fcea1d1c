//! A place in a formula, and the signs and numbers that come next.

use propmod::{Budget, Integer, Limit, Rational};

use super::lexer::after_layout;
use super::number;
use super::source::{Parsed, at, fault};

/// Letter case, blanks and LaTeX's layout do not matter.
pub(super) struct Cursor<'a> {
    pub text: &'a str,
    pub at: usize,
    pub budget: &'a Budget,
}

impl<'a> Cursor<'a> {
    pub fn new(text: &'a str, budget: &'a Budget) -> Self {
        Self {
            text,
            at: 0,
            budget,
        }
    }

    pub fn rest(&mut self) -> &'a str {
        let mut rest = self.text[self.at..].trim_start();
        while let Some(after) = after_layout(rest) {
            rest = after.trim_start();
        }
        self.at = self.text.len() - rest.len();
        rest
    }

    /// Passes the first of `words` that comes next.
    pub fn eat(&mut self, words: &[&str]) -> bool {
        let rest = self.rest();
        let found = words.iter().find(|word| {
            rest.get(..word.len())
                .is_some_and(|head| head.eq_ignore_ascii_case(word))
        });
        found.inspect(|word| self.at += word.len()).is_some()
    }

    pub fn expect(&mut self, words: &[&str], what: &str) -> Parsed<()> {
        if self.eat(words) {
            Ok(())
        } else {
            fault(self.at, format!("expected {what}"))
        }
    }

    pub fn finish(&mut self) -> Parsed<()> {
        while self.eat(&[".", ";", ",", "\""]) {}
        if self.rest().is_empty() {
            Ok(())
        } else {
            fault(self.at, "expected the end here")
        }
    }

    pub fn natural(&mut self) -> Parsed<Option<Integer>> {
        let (rest, start) = (self.rest(), self.at);
        let length = rest.bytes().take_while(u8::is_ascii_digit).count();
        if length == 0 {
            return Ok(None);
        }
        self.at += length;
        if rest[length..]
            .strip_prefix(['.', '/'])
            .is_some_and(|after| after.starts_with(|c: char| c.is_ascii_digit()))
        {
            return fault(start, "the coefficients and the modulus must be integers");
        }
        let base = number::integer(&rest[..length], start, self.budget)?;
        if !self.eat(&["^", "**"]) {
            return Ok(Some(base));
        }
        let braced = self.eat(&["{"]);
        let digits = self.rest().bytes().take_while(u8::is_ascii_digit).count();
        let exponent = number::integer(&self.rest()[..digits], self.at, self.budget)?;
        self.at += digits;
        if braced {
            self.expect(&["}"], "}")?;
        }
        // A lower bound on the digits of the power: a base of 2 or more gives one in four.
        let size = &exponent * (4 * length - 4).max(1) / 4u8;
        at(
            start,
            self.budget.admit(Limit::Digits, &size, || {
                format!("a number has over {size} digits")
            }),
        )?;
        Ok(Some(base.pow(exponent.try_into().unwrap_or(0))))
    }

    pub fn rational(&mut self) -> Parsed<Rational> {
        let (start, quoted) = (self.at, self.eat(&["\"", "'"]));
        let value = if self.eat(&["\\frac{", "\\dfrac{", "\\tfrac{", "Fraction("]) {
            let above = self.natural()?;
            self.expect(&["}{", ","], "the denominator")?;
            let (Some(above), Some(below)) =
                (above, self.natural()?.filter(|below| !below.is_zero()))
            else {
                return fault(
                    start,
                    "a fraction needs a numerator and a denominator other than 0",
                );
            };
            self.expect(&["}", ")"], "the end of the fraction")?;
            Rational::from_parts_signed(above, below)
        } else {
            let Some((value, length)) = number::scan(self.rest(), '.', self.at, self.budget)?
            else {
                return fault(self.at, "expected a number");
            };
            self.at += length;
            value
        };
        if quoted {
            self.expect(&["\"", "'"], "the closing quote")?;
        }
        Ok(value)
    }
}
