//! Lists of numbers and of points.

use std::rc::Rc;

use propmod::{Budget, Integer, Points};

use super::{Evaluator, Value};
use crate::read::number::coordinate;
use crate::read::parse::{Bracket, Kind, Node};
use crate::read::reading::{self, Hints, Meaning, Orientation, Reading};
use crate::read::source::{Parsed, at, fault};

/// An integer with its offset.
type Entry = (usize, Integer);

#[derive(Clone, Debug)]
pub(in crate::read) enum List {
    /// Integers of any sign.
    Flat {
        entries: Vec<Entry>,
        may_be_point: bool,
    },
    Grid(Points, Orientation),
    /// A list whose readings are known.
    Readings(Vec<Reading>),
}

fn coordinates(entries: &[Entry]) -> Parsed<Vec<Integer>> {
    let natural = |(place, number): &Entry| coordinate(&number.clone().into(), *place);
    entries.iter().map(natural).collect()
}

impl List {
    pub fn numbers(entries: Vec<Entry>) -> Self {
        List::Flat {
            entries,
            may_be_point: false,
        }
    }

    pub(super) fn in_round_brackets(self) -> Self {
        match self {
            List::Flat { entries, .. } => List::Flat {
                entries,
                may_be_point: true,
            },
            other => other,
        }
    }

    /// Each way to take the list, which stands at `place`.
    pub fn readings(&self, hints: Hints, place: usize, budget: &Budget) -> Parsed<Vec<Reading>> {
        let readings = match self {
            List::Flat {
                entries,
                may_be_point,
            } => hints.flat(coordinates(entries)?, *may_be_point),
            List::Grid(rows, orientation) => hints.grid(rows.clone(), *orientation, budget),
            List::Readings(readings) => Ok(readings.clone()),
        };
        at(
            place,
            readings.and_then(|readings| hints.keep_fitting(readings)),
        )
    }

    /// The list as one point: its numbers, or a matrix of one row or one column.
    pub(super) fn as_point(&self, place: usize) -> Parsed<Vec<Integer>> {
        match self {
            List::Flat { entries, .. } => coordinates(entries),
            List::Grid(rows, Orientation::MostlyRows)
                if rows.len() == 1 || rows.dimension() == 1 =>
            {
                Ok(rows.iter().flatten().collect())
            }
            _ => fault(place, "expected a number, but here is another list"),
        }
    }
}

impl From<List> for Value {
    fn from(list: List) -> Self {
        Value::List(Rc::new(list))
    }
}

impl<'a> Evaluator<'a> {
    /// Whatever stands in brackets, or side by side.
    pub(super) fn bracketed(&self, node: &Node<'a>) -> Parsed<Value> {
        let (bracket, items) = match &node.kind {
            Kind::List(bracket, items) => (*bracket, &items[..]),
            Kind::Rows(rows) => return self.grid(rows, Orientation::MostlyRows).map(Value::from),
            Kind::Block(width, items) => {
                return self.block(node.at, *width, items).map(Value::from);
            }
            Kind::Clean(matrix) => {
                let rows = at(
                    node.at,
                    Points::from_flat(matrix.width, matrix.entries.clone()),
                )?;
                return Ok(List::Grid(rows, Orientation::Rows).into());
            }
            _ => (None, std::slice::from_ref(node)),
        };
        if let Some(solutions) = self.set_builder(bracket, items)? {
            return Ok(solutions);
        }
        match items {
            [
                Node {
                    kind: Kind::Field(..),
                    ..
                },
                ..,
            ] => self.record(items),
            [
                elements @ ..,
                Node {
                    kind: Kind::Arrow, ..
                },
            ] => {
                let list = self.list(None, elements)?;
                self.in_dimension(1, node.at, || {
                    self.semigroup(&list, Meaning::SmallElements, node.at)
                })
            }
            _ if bracket == Some(Bracket::Angle) => {
                self.semigroup(&self.list(bracket, items)?, Meaning::Generators, node.at)
            }
            [f, b, g] if f.is_flat_list() && g.is_flat_list() && self.number(b).is_ok() => {
                self.by_coefficients(f, b, g)
            }
            _ => self.list(bracket, items).map(Value::from),
        }
    }

    /// The semigroup that a list gives.
    pub(super) fn semigroup(&self, list: &List, meaning: Meaning, place: usize) -> Parsed<Value> {
        let readings = list.readings(self.hints.get(), place, self.budget)?;
        let semigroup = at(place, reading::settle(&readings, meaning, self.budget))?;
        Ok(Value::Semigroup(Rc::new(semigroup), Some(meaning)))
    }

    /// Numbers, or points.
    pub(super) fn list(&self, bracket: Option<Bracket>, items: &[Node<'a>]) -> Parsed<List> {
        let first = items
            .first()
            .filter(|first| !matches!(first.kind, Kind::Range(_)));
        // Evaluating the first item twice at each level would be exponential, so look at its form.
        let starts_with_list = match first.map(|first| &first.ungrouped().kind) {
            None | Some(Kind::Number(_)) => false,
            Some(Kind::Rows(_) | Kind::Block(..) | Kind::Clean(_)) if items.len() == 1 => {
                return self.only_list(&items[0]);
            }
            Some(Kind::List(..) | Kind::Rows(_)) => true,
            Some(Kind::Call(name, _)) => super::functions::makes_list(name),
            Some(Kind::Name(name)) => matches!(self.variables.get(name), Some(Value::List(_))),
            Some(_) => false,
        };
        if starts_with_list {
            return self.grid(items, Orientation::Rows);
        }
        Ok(List::Flat {
            entries: self.entries(bracket, items)?,
            may_be_point: bracket == Some(Bracket::Round),
        })
    }

    /// The list that a node is.
    pub(super) fn only_list(&self, node: &Node<'a>) -> Parsed<List> {
        match self.value(node)? {
            Value::List(list) => Ok(Rc::unwrap_or_clone(list)),
            _ => fault(node.at, "expected a list"),
        }
    }

    fn grid(&self, rows: &[Node<'a>], orientation: Orientation) -> Parsed<List> {
        let rows = match rows {
            [header, rest @ ..] if is_header(header) && !rest.is_empty() => rest,
            _ => rows,
        };
        let mut points: Option<Points> = None;
        for row in rows {
            let Value::List(list) = self.value(row)? else {
                return fault(row.at, "expected a point in brackets, like the first");
            };
            let point = list.as_point(row.at)?;
            let points = match &mut points {
                Some(points) => points,
                None => points.insert(at(row.at, Points::new(point.len()))?),
            };
            at(row.at, points.push(&point))?;
        }
        Ok(points.map_or(List::numbers(Vec::new()), |points| {
            List::Grid(points, orientation)
        }))
    }

    fn block(&self, place: usize, width: usize, items: &[Node<'a>]) -> Parsed<List> {
        let numbers = coordinates(&self.entries(None, items)?)?;
        let rows = Points::from_rows(width, numbers.chunks(width).map(<[Integer]>::to_vec));
        let matrix = List::Grid(at(place, rows)?, Orientation::MostlyRows);
        // NumPy wraps a long list in this way, but such a list has no 0 and no number twice.
        let mut sorted = numbers.clone();
        sorted.sort_unstable();
        if sorted[0].is_zero() || sorted.windows(2).any(|pair| pair[0] == pair[1]) {
            return Ok(matrix);
        }
        at(place, self.hints.get().flat(numbers, false)).map(List::Readings)
    }

    /// GAP's `[first, second .. last]`, if the items have that form and go up by more than 1.
    fn stepped_range(
        &self,
        bracket: Option<Bracket>,
        items: &[Node<'a>],
    ) -> Parsed<Option<Vec<Entry>>> {
        let [
            first,
            Node {
                at: place,
                kind: Kind::Range(ends),
            },
        ] = items
        else {
            return Ok(None);
        };
        let [second, last] = &ends[..] else {
            return Ok(None);
        };
        if matches!(first.kind, Kind::Range(_)) || !self.text[*place..last.at].contains("..") {
            return Ok(None);
        }
        let first = self.integer(first)?;
        let step = self.integer(second)? - &first;
        let last = self.integer(last)?;
        let ends_exactly = !step.is_zero() && ((&last - &first) % &step).is_zero();
        if !ends_exactly || step.is_one() {
            return Ok(None);
        }
        if bracket != Some(Bracket::Square) {
            return fault(
                *place,
                format!(
                    "this range may go by 1 or by {step}; write a:b for steps of 1, or a:{step}:b"
                ),
            );
        }
        let numbers = self.progression([first, step, last], *place)?;
        Ok(Some(
            numbers.into_iter().map(|number| (*place, number)).collect(),
        ))
    }

    /// The integers of a list, with its ranges written out.
    pub fn entries(&self, bracket: Option<Bracket>, items: &[Node<'a>]) -> Parsed<Vec<Entry>> {
        if let Some(entries) = self.stepped_range(bracket, items)? {
            return Ok(entries);
        }
        let mut entries = Vec::with_capacity(items.len());
        for item in items {
            if let Kind::Range(ends) = &item.kind {
                let numbers = self.range(ends, item.at)?;
                // GAP writes the empty list as [ 1 .. 0 ].
                if numbers.is_empty() && (items.len() > 1 || bracket != Some(Bracket::Square)) {
                    return fault(item.at, "this range is empty; put the smaller end first");
                }
                entries.extend(numbers.into_iter().map(|number| (item.at, number)));
                continue;
            }
            if let Kind::Arrow = item.kind {
                return fault(item.at, "the arrow must be the last entry");
            }
            let number = self.number(item)?;
            if !number.is_int() {
                return fault(item.at, "a coordinate is not an integer");
            }
            entries.push((item.at, number.into_parts().0));
        }
        Ok(entries)
    }
}

/// Whether a row of a matrix names the axes, in their order.
fn is_header(row: &Node) -> bool {
    let Kind::List(None, cells) = &row.kind else {
        return false;
    };
    let axis = |cell: &Node| match cell.kind {
        Kind::Name(name) => crate::read::table::axis_of(name),
        _ => None,
    };
    let axes: Option<Vec<usize>> = cells.iter().map(axis).collect();
    axes.is_some_and(|axes| axes.is_sorted())
}
