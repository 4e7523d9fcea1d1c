//! Inequalities and their linear forms, as they are typed or copied.

use std::collections::BTreeMap;

use propmod::{Budget, Inequality, Integer, Limit};

use super::cursor::Cursor;
use super::number;
use super::source::{Parsed, at, fault};
use super::tree::{MAX_NESTING, too_deep};

const MOD: [&str; 7] = [
    "mod",
    "%",
    "\\%",
    "\\bmod",
    "\\pmod",
    "\\mod",
    "\\operatorname{mod}",
];
const AT_MOST: [&str; 8] = ["<=", "=<", "≤", "⩽", "≦", "\\leqslant", "\\leq", "\\le"];
const AT_LEAST: [&str; 6] = [">=", "≥", "⩾", "\\geqslant", "\\geq", "\\ge"];

/// The coefficient of each axis that is named.
type Form = BTreeMap<usize, Integer>;

/// Reads linear forms that share their variables.
pub(super) struct Formula<'a> {
    cursor: Cursor<'a>,
    /// Whether the variables so far have numbers.
    numbered: Option<bool>,
}

/// Whether a text has both a relation and a modulus.
pub(super) fn is_inequality(text: &str) -> bool {
    let text = text.to_lowercase();
    MOD.iter().any(|word| text.contains(word))
        && AT_MOST
            .iter()
            .chain(&AT_LEAST)
            .any(|sign| text.contains(sign))
}

impl<'a> Formula<'a> {
    pub fn new(text: &'a str, budget: &'a Budget) -> Self {
        Self {
            cursor: Cursor::new(text, budget),
            numbered: None,
        }
    }

    /// The inequality within a text, without the prose, prompt or name before it.
    pub fn around_inequality(text: &'a str, budget: &'a Budget) -> Self {
        let (mut start, mut end) = (0, text.len());
        for mark in ['\n', '$'] {
            let parts = text[start..end].split(mark).scan(start, |next, part| {
                Some((std::mem::replace(next, *next + part.len() + 1), part))
            });
            let found: Vec<_> = parts.filter(|(_, part)| is_inequality(part)).collect();
            // A line that the next one carries on with a sign is not the whole inequality.
            if let [(offset, part)] = found[..]
                && !text[offset + part.len()..end]
                    .trim_start_matches(['\n', ' ', '\t', '>', '&', '\\'])
                    .starts_with(['+', '-'])
                && !text[start..offset].trim_end().ends_with(['+', '-'])
                && !part.trim_start().starts_with(['+', '-'])
            {
                (start, end) = (offset, offset + part.len());
            }
        }
        let line = &text[start..end];
        let named = ["inequality", ":=", "]=", " = ", ":", "gap>"]
            .iter()
            .filter_map(|mark| Some(line.rfind(mark)? + mark.len()))
            .max();
        let rest = line[named.unwrap_or(0)..].trim_start_matches([',', '"']);
        Self {
            cursor: Cursor {
                text: &text[..end],
                at: end - rest.len(),
                budget,
            },
            numbered: None,
        }
    }

    /// The axis of the variable that comes next, if one does.
    fn variable(&mut self) -> Parsed<Option<usize>> {
        let (rest, start) = (self.cursor.rest(), self.cursor.at);
        let Some(letter) = rest
            .chars()
            .next()
            .and_then(|c| "xyzw".find(c.to_ascii_lowercase()))
        else {
            return Ok(None);
        };
        let opened = ["_{", "[", "_", ""]
            .iter()
            .find_map(|open| rest[1..].strip_prefix(open).map(|after| (*open, after)));
        let (open, after) = opened.unwrap_or_default();
        let digit = |c: char| {
            if ('₀'..='₉').contains(&c) {
                char::from_digit(c as u32 - '₀' as u32, 10)
            } else {
                c.is_ascii_digit().then_some(c)
            }
        };
        let index: String = after.chars().map_while(digit).collect();
        self.cursor.at =
            self.cursor.text.len() - after.trim_start_matches(|c| digit(c).is_some()).len();
        if open.ends_with(['{', '[']) {
            self.cursor.expect(&["}", "]"], "the end of the index")?;
        }
        let is_numbered = !(open.is_empty() && index.is_empty());
        if *self.numbered.get_or_insert(is_numbered) != is_numbered || (is_numbered && letter > 0) {
            return fault(start, "the variables are either x, y, z, w or x1, x2, ...");
        }
        if !is_numbered {
            return Ok(Some(letter));
        }
        let number = number::integer(&index, start, self.cursor.budget)?;
        at(
            start,
            self.cursor.budget.admit(Limit::Dimension, &number, || {
                format!("the variable x{number} needs dimension {number}")
            }),
        )?;
        usize::try_from(number - 1u8)
            .map(Some)
            .or_else(|_| fault(start, "the variables are numbered from x1"))
    }

    /// Whether a bracket comes next that does not hold the modulus; passes it if so.
    fn opens_group(&mut self) -> bool {
        let start = self.cursor.at;
        let opens = self.cursor.eat(&["("]) && !self.cursor.eat(&MOD);
        if !opens {
            self.cursor.at = start;
        }
        opens
    }

    /// A linear form. A modulus inside brackets around all of it goes to `modulus`.
    fn form(&mut self, modulus: &mut Option<Integer>, depth: usize) -> Parsed<Form> {
        if depth > MAX_NESTING {
            return Err(too_deep(self.cursor.at));
        }
        let mut form = Form::new();
        for count in 0.. {
            let (before, mut negative) = (self.cursor.at, false);
            while let Some(minus) = [false, true]
                .into_iter()
                .find(|&minus| self.cursor.eat(&[if minus { "-" } else { "+" }]))
            {
                negative ^= minus;
            }
            let is_signed = self.cursor.text[before..self.cursor.at].contains(['+', '-']);
            if count > 0 && !is_signed {
                break;
            }
            let (start, factor) = (self.cursor.at, self.cursor.natural()?);
            let times = ["*", "·", "⋅", "×", "\\cdot", "\\times"];
            let has_times = factor.is_some() && self.cursor.eat(&times);
            let terms = if self.opens_group() {
                let inner = self.form(modulus, depth + 1)?;
                if count == 0 && !is_signed && factor.is_none() {
                    self.modulus(modulus)?;
                }
                self.cursor.expect(&[")"], ")")?;
                if modulus.is_some() {
                    return Ok(inner);
                }
                inner
            } else if let Some(axis) = self.variable()? {
                let after = if self.cursor.eat(&times) {
                    self.cursor
                        .natural()?
                        .map_or_else(|| fault(self.cursor.at, "expected a number"), Ok)?
                } else {
                    Integer::ONE
                };
                [(axis, after)].into()
            } else {
                match &factor {
                    Some(zero) if zero.is_zero() && !has_times => Form::new(),
                    Some(_) => {
                        return fault(
                            start,
                            "every term needs a variable: x, y, z, w or x1, x2, ...",
                        );
                    }
                    None => {
                        return fault(
                            self.cursor.at,
                            "expected a term such as 3x; an inequality reads like 11x + 15y mod 110 <= 3x + 6y",
                        );
                    }
                }
            };
            let factor = factor.unwrap_or(Integer::ONE) * if negative { -1 } else { 1 };
            terms.into_iter().for_each(|(axis, coefficient)| {
                *form.entry(axis).or_default() += coefficient * &factor
            });
        }
        Ok(form)
    }

    fn positive_modulus(&mut self) -> Parsed<Integer> {
        let (negative, start) = (self.cursor.eat(&["-"]), self.cursor.at);
        let Some(b) = self.cursor.natural()? else {
            return fault(self.cursor.at, "expected the modulus");
        };
        if negative || b.is_zero() {
            at(start, Err(propmod::BadInput::Modulus(-b).into()))
        } else {
            Ok(b)
        }
    }

    /// Reads `mod b` or `(mod b)`, if it comes next and none has been read.
    fn modulus(&mut self, modulus: &mut Option<Integer>) -> Parsed<()> {
        let (start, mut open) = (self.cursor.at, usize::from(self.cursor.eat(&["("])));
        if modulus.is_some() || !self.cursor.eat(&MOD) {
            self.cursor.at = start;
            return Ok(());
        }
        open += usize::from(self.cursor.eat(&["(", "{"]));
        *modulus = Some(self.positive_modulus()?);
        (0..open).try_for_each(|_| self.cursor.expect(&[")", "}"], "a closing bracket"))
    }

    /// One side of an inequality, with its modulus if it has one.
    fn side(&mut self) -> Parsed<(Form, Option<Integer>)> {
        let mut modulus = None;
        if self.cursor.eat(&["mod[", "mod("]) {
            let form = self.form(&mut None, 0)?;
            self.cursor.expect(&[","], "a comma before the modulus")?;
            modulus = Some(self.positive_modulus()?);
            return self
                .cursor
                .expect(&["]", ")"], "a closing bracket")
                .map(|()| (form, modulus));
        }
        let form = self.form(&mut modulus, 0)?;
        self.modulus(&mut modulus).map(|()| (form, modulus))
    }

    /// The forms as lists of one length: `dimension`, or else the greatest that is named.
    fn dense(&self, forms: [Form; 2], dimension: Option<usize>) -> Parsed<[Vec<Integer>; 2]> {
        let named = forms
            .iter()
            .flat_map(Form::keys)
            .max()
            .map_or(1, |last| last + 1);
        let n = dimension.unwrap_or(named);
        if n < named {
            return fault(
                0,
                format!("there are {named} variables, but the dimension was given as {n}"),
            );
        }
        Ok(forms.map(|mut form| {
            (0..n)
                .map(|axis| form.remove(&axis).unwrap_or_default())
                .collect()
        }))
    }

    pub fn inequality(&mut self, dimension: Option<usize>) -> Parsed<Inequality> {
        let first = self.side()?;
        let (relation, reversed) = (self.cursor.at, self.cursor.eat(&AT_LEAST));
        if !reversed {
            self.cursor.expect(
                &AT_MOST,
                if first.1.is_some() {
                    "<="
                } else {
                    "mod and the modulus"
                },
            )?;
        }
        let second = self.side()?;
        self.cursor.finish()?;
        let ((f, b), (g, other)) = if reversed {
            (second, first)
        } else {
            (first, second)
        };
        let (Some(b), None) = (b, other) else {
            return fault(
                relation,
                "the smaller side, and only it, needs a modulus: f(x) mod b <= g(x)",
            );
        };
        let [f, g] = self.dense([f, g], dimension)?;
        at(0, Inequality::new(f, b, g))
    }

    /// `f(x), d(x), b`.
    pub fn half_spaces(&mut self, dimension: Option<usize>) -> Parsed<Inequality> {
        let mut form = || {
            self.form(&mut None, 0).and_then(|form| {
                self.cursor
                    .expect(&[",", ";"], "a comma, as in 11x + 15y, 8x + 9y, 110")
                    .map(|()| form)
            })
        };
        let forms = [form()?, form()?];
        let ([f, d], b) = (self.dense(forms, dimension)?, self.positive_modulus()?);
        self.cursor.finish()?;
        at(0, Inequality::from_half_spaces(f, d, b))
    }
}
