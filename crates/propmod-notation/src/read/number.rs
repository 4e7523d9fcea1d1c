//! Numbers as they are typed and printed, read exactly.

use propmod::{Budget, Integer, Limit, Rational};

use super::source::{Parsed, at, fault};

pub(super) const SHORTENED: &str = "the list was shortened here; all its entries are needed";

fn digits(text: &str) -> &str {
    &text[..text.bytes().take_while(u8::is_ascii_digit).count()]
}

/// The integer that a string of digits spells, within the limit on digits.
pub(super) fn integer(text: &str, offset: usize, budget: &Budget) -> Parsed<Integer> {
    if let Ok(small) = text.parse::<i64>() {
        return Ok(small.into());
    }
    let count = text.trim_start_matches('-').len();
    at(
        offset,
        budget.admit(Limit::Digits, count, || {
            format!("a number has {count} digits")
        }),
    )?;
    text.parse()
        .or_else(|_| fault(offset, "expected an integer"))
}

/// The numeral that `text` starts with, and its length: `3`, `2.5`, `3.` or `3.0e+00`.
/// `mark` is the decimal mark.
pub(super) fn decimal(
    text: &str,
    mark: char,
    offset: usize,
    budget: &Budget,
) -> Parsed<Option<(Rational, usize)>> {
    let whole = digits(text);
    if whole.is_empty() {
        return Ok(None);
    }
    let mut rest = &text[whole.len()..];
    if !rest.starts_with([mark, 'e', 'E']) {
        return Ok(Some((integer(whole, offset, budget)?.into(), whole.len())));
    }
    let mut fraction = "";
    if let Some(after) = rest
        .strip_prefix(mark)
        .filter(|after| !after.starts_with(mark))
    {
        fraction = digits(after);
        rest = &after[fraction.len()..];
    }
    let numerator = integer(&[whole, fraction].concat(), offset, budget)?;
    let mut power = -Integer::from(fraction.len());
    if let Some(signed) = rest.strip_prefix(['e', 'E'])
        && let unsigned = signed.strip_prefix(['-', '+']).unwrap_or(signed)
        && !digits(unsigned).is_empty()
    {
        rest = &unsigned[digits(unsigned).len()..];
        power += integer(&signed[..signed.len() - rest.len()], offset, budget)?;
        // A spreadsheet shows 123456789012 as 1.23457E+11, and a double has 15 sure digits.
        let length = &power + whole.len() + fraction.len();
        let is_rounded = length > 15.into() || (power > Integer::ZERO && fraction.len() >= 2);
        if !fraction.is_empty() && is_rounded {
            return fault(
                offset,
                "this number was rounded when it was written; give all its digits",
            );
        }
    }
    let is_negative = power < Integer::ZERO;
    let size = if is_negative { -power } else { power };
    admit_digits(&size, offset, budget)?;
    let scale = Integer::from(10).pow(size.try_into().unwrap_or(0));
    let value = if is_negative {
        Rational::from_parts_signed(numerator, scale)
    } else {
        (numerator * scale).into()
    };
    Ok(Some((value, text.len() - rest.len())))
}

/// Fails if a number with more than `size` digits passes the limit.
pub(super) fn admit_digits(size: &Integer, offset: usize, budget: &Budget) -> Parsed<()> {
    at(
        offset,
        budget.admit(Limit::Digits, size, || {
            format!("a number has over {size} digits")
        }),
    )
}

/// The number as a coordinate.
pub(super) fn coordinate(value: &Rational, offset: usize) -> Parsed<Integer> {
    match value.numerator() {
        _ if !value.is_int() => fault(offset, "a coordinate is not an integer"),
        negative if *negative < Integer::ZERO => {
            fault(offset, format!("the coordinate {negative} is negative"))
        }
        natural => Ok(natural.clone()),
    }
}
