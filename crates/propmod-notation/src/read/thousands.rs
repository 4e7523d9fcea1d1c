//! Numbers whose thousands are set off, which would be read as several numbers.

use super::source::{Parsed, fault};

/// A numeral, and the characters between it and the numeral before it.
struct Numeral<'a> {
    at: usize,
    digits: &'a str,
    gap: &'a str,
}

impl Numeral<'_> {
    /// Orders numerals as their numbers.
    fn size(&self) -> (usize, &str) {
        (self.digits.len(), self.digits)
    }

    /// Whether this could be a later group of the number that `before` starts or continues.
    fn may_continue(&self, before: &Numeral, mark: &str) -> bool {
        self.gap == mark && self.digits.len() == 3 && before.digits.len() <= 3
    }
}

fn numerals(text: &str) -> impl Iterator<Item = Numeral<'_>> {
    let mut end = 0;
    std::iter::from_fn(move || {
        let at = end + text[end..].find(|c: char| c.is_ascii_digit())?;
        let length = text[at..].bytes().take_while(u8::is_ascii_digit).count();
        let gap = &text[end..at];
        end = at + length;
        let digits = &text[at..end];
        Some(Numeral { at, digits, gap })
    })
}

/// What is known of some numbers with only commas and blanks between them.
#[derive(Default)]
struct Run {
    first_group: Option<usize>,
    has_wide_comma: bool,
    has_other_comma: bool,
    goes_down: bool,
}

impl Run {
    /// Every comma without a blank could group thousands, the others have a blank, and the numbers
    /// would otherwise be out of order: `1,234, 1,567`.
    fn grouped_at(&self) -> Option<usize> {
        let is_grouped = self.has_wide_comma && self.goes_down && !self.has_other_comma;
        self.first_group.filter(|_| is_grouped)
    }
}

fn grouped_at(text: &str) -> Option<usize> {
    let mut numerals = numerals(text);
    let mut before = numerals.next()?;
    let mut run = Run::default();
    for numeral in numerals {
        let is_group = numeral.may_continue(&before, ",");
        let is_fraction = before.gap.ends_with('.');
        // Nobody writes the number 1 as 001 after a number without such zeros.
        let is_padded = numeral.digits.starts_with('0') && !before.digits.starts_with('0');
        if is_padded && !is_fraction && (is_group || numeral.may_continue(&before, " ")) {
            return Some(before.at);
        }
        if is_group {
            run.first_group.get_or_insert(before.at);
        } else if numeral.gap == "," {
            run.has_other_comma = true;
        } else if numeral.gap.trim_end() == "," {
            run.has_wide_comma = true;
        } else if let Some(place) = std::mem::take(&mut run).grouped_at() {
            return Some(place);
        }
        run.goes_down |= numeral.gap.starts_with(',') && numeral.size() <= before.size();
        before = numeral;
    }
    run.grouped_at()
}

/// Fails if the text has a number such as `1,001`.
pub(super) fn refuse(text: &str) -> Parsed<()> {
    match grouped_at(text) {
        Some(place) => fault(
            place,
            "this looks like one number with a thousands separator; write it as a plain integer",
        ),
        None => Ok(()),
    }
}
