//! Intervals and triangles, as they are typed or copied.

use std::ops::Bound::{Excluded, Included, Unbounded};

use propmod::{Interval, Rational};

use super::cursor::Cursor;
use super::source::{Parsed, at, fault};

const INFINITY: [&str; 5] = ["infinity", "\\infty", "inf", "∞", "oo"];

/// One or more intervals.
pub(super) fn intervals(cursor: &mut Cursor) -> Parsed<Vec<Interval>> {
    let mut intervals = Vec::new();
    while intervals.is_empty() || cursor.finish().is_err() {
        cursor.eat(&["x", "×", "\\times"]);
        let (start, closed) = (cursor.at, cursor.eat(&["[", "{"]));
        if !closed {
            cursor.expect(&["]", "("], "an interval such as [10, 27/2] or ]29/3, 14[")?;
        }
        let left = cursor
            .rational()
            .map(if closed { Included } else { Excluded })?;
        cursor.expect(&[",", ";"], "a comma between the ends")?;
        let (before, _) = (cursor.at, cursor.eat(&["+", "\""]));
        let right = if cursor.eat(&INFINITY) {
            cursor.eat(&["\""]);
            None
        } else {
            cursor.at = before;
            Some(cursor.rational()?)
        };
        let closed = cursor.eat(&["]", "}"]);
        if !closed {
            cursor.expect(&["[", ")"], "the end of the interval")?;
        }
        intervals.push(at(
            start,
            Interval::new(
                left,
                right.map_or(Unbounded, if closed { Included } else { Excluded }),
            ),
        )?);
    }
    Ok(intervals)
}

/// The p and the apex of the triangle `(0, 0), (p, 0), (γ₁, γ₂)`, whose vertices may come in any order.
pub(super) fn triangle(cursor: &mut Cursor) -> Parsed<(Rational, [Rational; 2])> {
    let mut numbers = Vec::new();
    while numbers.len() < 6 {
        while cursor.eat(&["(", ")", "[", "]", "{", "}", "\\{", ",", ";"]) {}
        numbers.push(cursor.rational()?);
    }
    while cursor.eat(&[")", "]", "}", "\\}"]) {}
    cursor.finish()?;
    let mut vertices: Vec<&[Rational]> = numbers.chunks(2).collect();
    vertices.sort_by_key(|vertex| (&vertex[1], &vertex[0]));
    match vertices[..] {
        [[x, y], [p, height], [a, b]] if [x, y, height].iter().all(|c| c.is_zero()) => {
            Ok((p.clone(), [a.clone(), b.clone()]))
        }
        _ => fault(
            0,
            "a triangle has the vertices (0, 0), (p, 0) and an apex above them",
        ),
    }
}
