//! Reads intervals, triangles and half-spaces. An interval's brackets may face either way, so these
//! have rules of their own.

use std::ops::Bound::{Excluded, Included, Unbounded};

use propmod::{Inequality, Interval, Rational};

use super::evaluate::Evaluator;
use super::parse::{Bracket, Kind, Node, Parser, Symbol, Token};
use super::reading::Hints;
use super::source::{Parsed, at, fault};
use super::words::is_in;

/// The number that a node of this parser stands for.
fn evaluated<'a>(parser: &Parser<'a>, node: &Node<'a>) -> Parsed<Rational> {
    Evaluator::new(parser.text(), Hints::default(), parser.budget).number(node)
}

/// A number such as `27/2` or `13.5`.
pub(super) fn rational(parser: &mut Parser) -> Parsed<Rational> {
    let node = parser.sum()?;
    evaluated(parser, &node)
}

/// Whether a node is ∞. JSON can have it only in quotes.
fn is_infinity(node: &Node) -> bool {
    match node.kind {
        Kind::Text(text) => is_in(text.trim_start_matches('+'), "infinity inf ∞ oo"),
        _ => matches!(node.kind, Kind::Infinity),
    }
}

/// Passes a comma or a semicolon, or fails with "expected" and `what`.
fn pass_separator(parser: &mut Parser, what: &str) -> Parsed<()> {
    if parser.eat(Symbol::Semicolon)? {
        return Ok(());
    }
    parser.expect(Symbol::Comma, what)
}

/// One interval. An open end has a round bracket, or a square one that faces outwards.
pub(super) fn interval(parser: &mut Parser) -> Parsed<Interval> {
    use Bracket::{Curly, Round, Square};
    let start = parser.at;
    let left_bound = match parser.advance()? {
        Token::Symbol(Symbol::Open(Square | Curly)) => Included,
        Token::Symbol(Symbol::Open(Round) | Symbol::Close(Square)) => Excluded,
        _ => {
            return fault(
                start,
                "expected an interval such as [10, 27/2] or ]29/3, 14[",
            );
        }
    };
    let left = left_bound(rational(parser)?);
    pass_separator(parser, "a comma between the ends")?;
    let right = parser.sum()?;
    let right = if is_infinity(&right) {
        None
    } else {
        Some(evaluated(parser, &right)?)
    };
    let end = parser.at;
    let right_bound = match parser.advance()? {
        Token::Symbol(Symbol::Close(Square | Curly)) => Included,
        Token::Symbol(Symbol::Close(Round) | Symbol::Open(Square)) => Excluded,
        _ => return fault(end, "expected the end of the interval"),
    };
    let right = right.map_or(Unbounded, right_bound);
    at(start, Interval::new(left, right))
}

/// One or more intervals, with commas, `×` or `x` between them.
pub(super) fn intervals(parser: &mut Parser) -> Parsed<Vec<Interval>> {
    let mut intervals = vec![interval(parser)?];
    // `finish` passes a comma, and fails as long as another interval follows.
    while parser.finish().is_err() {
        if parser.is(Symbol::Times) || matches!(parser.token, Token::Word("x" | "X")) {
            parser.advance()?;
        }
        intervals.push(interval(parser)?);
    }
    Ok(intervals)
}

/// The triangle with the vertices `(0, 0)`, `(p, 0)` and `apex`.
pub(super) struct Triangle {
    pub p: Rational,
    pub apex: [Rational; 2],
}

/// Passes the brackets and separators between coordinates, however they are arranged.
fn pass_brackets_and_separators(parser: &mut Parser) -> Parsed<()> {
    use Symbol::{Close, Comma, Open, Semicolon};
    while let Token::Symbol(Open(_) | Close(_) | Comma | Semicolon) = parser.token {
        parser.advance()?;
    }
    Ok(())
}

/// The next two coordinates.
fn vertex(parser: &mut Parser) -> Parsed<[Rational; 2]> {
    pass_brackets_and_separators(parser)?;
    let x = rational(parser)?;
    pass_brackets_and_separators(parser)?;
    let y = rational(parser)?;
    Ok([x, y])
}

/// A triangle `(0, 0), (p, 0), (γ₁, γ₂)`, whose vertices may come in any order. They may be
/// the columns of a matrix.
pub(super) fn triangle(parser: &mut Parser, hints: Hints) -> Parsed<Triangle> {
    let first = vertex(parser)?;
    // A row of two coordinates can only be a vertex.
    let is_in_pairs = parser.starts_line()
        || matches!(
            parser.token,
            Token::Symbol(Symbol::Close(_) | Symbol::Semicolon)
        );
    let mut vertices = [first, vertex(parser)?, vertex(parser)?];
    pass_brackets_and_separators(parser)?;
    parser.finish()?;
    if hints.columns == Some(true) && !is_in_pairs {
        let [[x1, x2], [x3, y1], [y2, y3]] = vertices;
        vertices = [[x1, y1], [x2, y2], [x3, y3]];
    }
    // From the bottom up and from left to right, the origin comes first and the apex last.
    vertices.sort_by(|[x, y], [other_x, other_y]| (y, x).cmp(&(other_y, other_x)));
    let [origin, [p, height], apex] = vertices;
    if !origin.iter().all(Rational::is_zero) || !height.is_zero() {
        return fault(
            0,
            "a triangle has the vertices (0, 0), (p, 0) and an apex above them",
        );
    }
    Ok(Triangle { p, apex })
}

/// The inequality of the half-spaces f(x) ≥ kb and d(x) ≤ kb, written as `f(x), d(x), b`.
pub(super) fn half_spaces(parser: &mut Parser, hints: Hints) -> Parsed<Inequality> {
    let mut form = || {
        let form = parser.sum()?;
        pass_separator(parser, "a comma, as in 11x + 15y, 8x + 9y, 110")?;
        Ok(form)
    };
    let parts = [form()?, form()?, parser.sum()?];
    parser.finish()?;
    Evaluator::new(parser.text(), hints, parser.budget).half_spaces(&parts)
}
