//! Numbers as they are typed and printed, read exactly.

use propmod::{Budget, Integer, Limit, Rational};

use super::source::{Parsed, at, fault};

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

/// The number that `text` starts with, and its length: `-3`, `2.5`, `3.`, `3.0e+00` or `27/2`.
/// `mark` is the decimal mark.
pub(super) fn scan(
    text: &str,
    mark: char,
    offset: usize,
    budget: &Budget,
) -> Parsed<Option<(Rational, usize)>> {
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
    let whole = digits(unsigned);
    if whole.is_empty() {
        return Ok(None);
    }
    let mut rest = &unsigned[whole.len()..];
    let mut fraction = "";
    if let Some(after) = rest
        .strip_prefix(mark)
        .filter(|after| !after.starts_with(mark))
    {
        fraction = digits(after);
        rest = &after[fraction.len()..];
    }
    let mut numerator = if fraction.is_empty() {
        integer(whole, offset, budget)?
    } else {
        integer(&[whole, fraction].concat(), offset, budget)?
    };
    if text.starts_with('-') {
        numerator = -numerator;
    }
    let mut power = -Integer::from(fraction.len());
    let exponent = rest
        .strip_prefix(['e', 'E'])
        .map(|after| (after, after.strip_prefix(['-', '+']).unwrap_or(after)));
    if let Some((signed, unsigned)) = exponent.filter(|(_, unsigned)| !digits(unsigned).is_empty())
    {
        rest = &unsigned[digits(unsigned).len()..];
        power += integer(&signed[..signed.len() - rest.len()], offset, budget)?;
        // A spreadsheet shows 123456789012 as 1.23457E+11, and a double has 15 sure digits.
        let length = &power + whole.len() + fraction.len();
        if !fraction.is_empty()
            && (length > 15.into() || (power > Integer::ZERO && fraction.len() >= 2))
        {
            return fault(
                offset,
                "this number was rounded when it was written; give all its digits",
            );
        }
    }
    let size = if power < Integer::ZERO {
        -&power
    } else {
        power.clone()
    };
    at(
        offset,
        budget.admit(Limit::Digits, &size, || {
            format!("a number has over {size} digits")
        }),
    )?;
    let scale = Integer::from(10).pow(size.try_into().unwrap_or(0));
    let mut value = if power < Integer::ZERO {
        Rational::from_parts_signed(numerator, scale)
    } else {
        (numerator * scale).into()
    };
    if let Some(below) = rest
        .trim_start_matches(' ')
        .strip_prefix('/')
        .map(str::trim_start)
        .filter(|below| !digits(below).is_empty())
    {
        let denominator = integer(digits(below), offset, budget)?;
        if denominator.is_zero() {
            return fault(offset, "a fraction has the denominator 0");
        }
        value /= Rational::from(denominator);
        rest = &below[digits(below).len()..];
    }
    Ok(Some((value, text.len() - rest.len())))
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
