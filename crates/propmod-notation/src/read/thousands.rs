//! Refuses numbers whose thousands are set off, which would be read as several numbers.
//!
//! The list `1,234` may well be 1 and 234, so it takes more to refuse it: a group with a leading
//! zero, as in `1,001`, or a list that has two kinds of comma and is out of order, as in
//! `1,234, 1,567`.

use super::number::{GROUP_DIGITS, leading_digits};
use super::source::{Parsed, fault};

/// A run of digits.
struct Numeral<'a> {
    at: usize,
    digits: &'a str,
    /// The characters between it and the numeral before it.
    separator: &'a str,
}

impl Numeral<'_> {
    /// A key that orders numerals without leading zeros as their numbers.
    fn size(&self) -> (usize, &str) {
        (self.digits.len(), self.digits)
    }

    /// Whether this could be a later group of the number that `before` starts or continues.
    fn may_continue(&self, before: &Numeral, mark: &str) -> bool {
        self.separator == mark
            && self.digits.len() == GROUP_DIGITS
            && before.digits.len() <= GROUP_DIGITS
    }

    /// Whether this is a later group for certain: nobody writes the number 1 as 001 after a number
    /// without such zeros.
    fn is_padded_group(&self, before: &Numeral) -> bool {
        let is_padded = self.digits.starts_with('0') && !before.digits.starts_with('0');
        let follows_decimals = before.separator.ends_with('.');
        is_padded
            && !follows_decimals
            && (self.may_continue(before, ",") || self.may_continue(before, " "))
    }
}

/// The numerals of a text, in order.
fn numerals(text: &str) -> impl Iterator<Item = Numeral<'_>> {
    let mut end = 0;
    std::iter::from_fn(move || {
        let at = end + text[end..].find(|c: char| c.is_ascii_digit())?;
        let separator = &text[end..at];
        let digits = leading_digits(&text[at..]);
        end = at + digits.len();
        Some(Numeral {
            at,
            digits,
            separator,
        })
    })
}

/// What is known of some numbers with only commas and blanks between them.
#[derive(Default)]
struct Run {
    /// The offset of the first numeral that the next one may continue.
    first_group: Option<usize>,
    /// Whether some comma has a blank after it.
    has_wide_comma: bool,
    /// Whether some comma has no blank after it, and yet cannot set off thousands.
    has_other_comma: bool,
    /// Whether some numeral is no larger than the one before it.
    goes_down: bool,
}

impl Run {
    /// The offset of the first number with groups, if every comma without a blank could set off
    /// thousands, some comma has a blank, and the numbers would otherwise be out of order.
    fn grouped_at(&self) -> Option<usize> {
        let is_grouped = self.has_wide_comma && self.goes_down && !self.has_other_comma;
        self.first_group.filter(|_| is_grouped)
    }
}

/// The offset of the first number of a text whose thousands are set off.
fn first_grouped(text: &str) -> Option<usize> {
    let mut numerals = numerals(text);
    let mut before = numerals.next()?;
    let mut run = Run::default();
    for numeral in numerals {
        if numeral.is_padded_group(&before) {
            return Some(before.at);
        }
        if numeral.may_continue(&before, ",") {
            run.first_group.get_or_insert(before.at);
        } else if numeral.separator == "," {
            run.has_other_comma = true;
        } else if numeral.separator.trim_end() == "," {
            run.has_wide_comma = true;
        } else {
            // Any other separator ends the run.
            if let Some(place) = run.grouped_at() {
                return Some(place);
            }
            run = Run::default();
        }
        run.goes_down |= numeral.separator.starts_with(',') && numeral.size() <= before.size();
        before = numeral;
    }
    run.grouped_at()
}

/// Fails if the text has a number such as `1,001`.
pub(super) fn refuse(text: &str) -> Parsed<()> {
    match first_grouped(text) {
        Some(place) => fault(
            place,
            "this looks like one number with a thousands separator; write it as a plain integer",
        ),
        None => Ok(()),
    }
}

/// Whether a line may be one number whose thousands are set off, as `10,123` and `10 123` may.
pub(super) fn may_be_one_number(line: &str) -> bool {
    let line = line.trim();
    let head = leading_digits(line);
    let rest = &line[head.len()..];
    let Some(mark) = rest.chars().next().filter(|mark| [',', ' '].contains(mark)) else {
        return false;
    };
    let is_group = |group: &str| group.len() == GROUP_DIGITS && leading_digits(group) == group;
    (1..=GROUP_DIGITS).contains(&head.len())
        && !head.starts_with('0')
        && rest[1..].split(mark).all(is_group)
}
