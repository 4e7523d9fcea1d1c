//! Intervals, triangles and half-spaces. An interval's brackets may face either way, so they have
//! rules of their own.

use std::ops::Bound::{Excluded, Included, Unbounded};

use propmod::{Inequality, Interval, Rational};

use super::evaluate::Evaluator;
use super::parse::{Bracket, Kind, Node, Parser, Symbol, Token};
use super::reading::Hints;
use super::source::{Parsed, at, fault};

fn number<'a>(parser: &Parser<'a>, node: &Node<'a>) -> Parsed<Rational> {
    Evaluator::new(parser.text(), Hints::default(), parser.budget).number(node)
}

pub(super) fn rational(parser: &mut Parser) -> Parsed<Rational> {
    let node = parser.sum()?;
    number(parser, &node)
}

fn is_infinity(node: &Node) -> bool {
    match node.kind {
        Kind::Text(text) => super::words::is_in(text.trim_start_matches('+'), "infinity inf ∞ oo"),
        _ => matches!(node.kind, Kind::Infinity),
    }
}

fn pass_separator(parser: &mut Parser, what: &str) -> Parsed<()> {
    if parser.eat(Symbol::Semicolon)? {
        return Ok(());
    }
    parser.expect(Symbol::Comma, what)
}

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
    let right = (!is_infinity(&right))
        .then(|| number(parser, &right))
        .transpose()?;
    let end = parser.at;
    let right_bound = match parser.advance()? {
        Token::Symbol(Symbol::Close(Square | Curly)) => Included,
        Token::Symbol(Symbol::Close(Round) | Symbol::Open(Square)) => Excluded,
        _ => return fault(end, "expected the end of the interval"),
    };
    at(
        start,
        Interval::new(left, right.map_or(Unbounded, right_bound)),
    )
}

/// One or more intervals.
pub(super) fn intervals(parser: &mut Parser) -> Parsed<Vec<Interval>> {
    let mut intervals = vec![interval(parser)?];
    while parser.finish().is_err() {
        if parser.is(Symbol::Times) || matches!(parser.token, Token::Word("x" | "X")) {
            parser.advance()?;
        }
        intervals.push(interval(parser)?);
    }
    Ok(intervals)
}

/// The p and the apex of the triangle `(0, 0), (p, 0), (γ₁, γ₂)`, whose vertices may come in any order.
pub(super) fn triangle(parser: &mut Parser) -> Parsed<(Rational, [Rational; 2])> {
    let mut numbers = Vec::new();
    loop {
        use Symbol::{Close, Comma, Open, Semicolon};
        while let Token::Symbol(Open(_) | Close(_) | Comma | Semicolon) = parser.token {
            parser.advance()?;
        }
        if numbers.len() == 6 {
            break;
        }
        numbers.push(rational(parser)?);
    }
    parser.finish()?;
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

/// `f(x), d(x), b`.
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
