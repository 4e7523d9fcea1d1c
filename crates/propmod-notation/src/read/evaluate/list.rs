//! Evaluates lists of numbers and of points.

use std::rc::Rc;

use propmod::{Budget, Integer, Points};

use super::names::makes_list;
use super::systems::gives_inequalities;
use super::{Evaluator, Value};
use crate::read::ledger::Note;
use crate::read::number::coordinate;
use crate::read::parse::{Bracket, Kind, Node};
use crate::read::reading::{Hints, Meaning, Orientation, Reading};
use crate::read::settle::settle;
use crate::read::source::{Parsed, at, fault};
use crate::read::words::{Sense, axis_of};

/// An integer of a list, with its offset.
#[derive(Clone, Debug)]
pub(in crate::read) struct Entry {
    pub at: usize,
    pub number: Integer,
}

/// A list as it is written, before it is settled what its points are.
#[derive(Clone, Debug)]
pub(in crate::read) enum List {
    /// Integers of any sign, since they may be coefficients.
    Flat {
        entries: Vec<Entry>,
        /// Whether they stand in round brackets, as `(1, 0)` does.
        may_be_point: bool,
        /// How many of them each line has, if the lines may be the rows of a matrix.
        line_lengths: Vec<usize>,
    },
    /// Rows of equal length. The points are the rows or the columns.
    Grid(Points, Orientation),
    /// A list whose readings are known.
    Readings(Vec<Reading>),
}

/// The entries as coordinates. Fails at the first that is negative.
fn coordinates(entries: &[Entry]) -> Parsed<Vec<Integer>> {
    let natural = |entry: &Entry| coordinate(&entry.number.clone().into(), entry.at);
    entries.iter().map(natural).collect()
}

impl List {
    /// A list of numbers that is not one point.
    pub fn numbers(entries: Vec<Entry>) -> Self {
        List::Flat {
            entries,
            may_be_point: false,
            line_lengths: Vec::new(),
        }
    }

    /// The list of one number, which stands at the offset `at`.
    pub fn of_one_number(number: Integer, at: usize) -> Self {
        Self::numbers(vec![Entry { at, number }])
    }

    /// The list as it is taken when round brackets stand around it.
    pub(super) fn in_round_brackets(self) -> Self {
        match self {
            List::Flat { entries, .. } => List::Flat {
                entries,
                may_be_point: true,
                line_lengths: Vec::new(),
            },
            other => other,
        }
    }

    /// Each way to take the list, which stands at `place`. Fails unless one of them fits the hints.
    pub fn readings(&self, hints: Hints, place: usize, budget: &Budget) -> Parsed<Vec<Reading>> {
        let readings = match self {
            List::Flat {
                entries,
                may_be_point: true,
                ..
            } => hints.numbers_or_point(coordinates(entries)?),
            List::Flat {
                entries,
                line_lengths,
                ..
            } => {
                let numbers = coordinates(entries)?;
                match at(place, hints.rows_of_lines(&numbers, line_lengths))? {
                    Some(rows) => hints.grid(rows, Orientation::Rows, budget),
                    None => hints.numbers(numbers),
                }
            }
            List::Grid(rows, orientation) => hints.grid(rows.clone(), *orientation, budget),
            List::Readings(readings) => Ok(readings.clone()),
        };
        let readings = at(place, readings)?;
        at(place, hints.keep_fitting(readings))
    }

    /// The list as one point: its numbers, or a matrix of one row or one column.
    pub fn as_point(&self, place: usize) -> Parsed<Vec<Integer>> {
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
        match &node.kind {
            Kind::List(bracket, items) => self.items(node.at, *bracket, items),
            Kind::Rows(rows) => Ok(self.grid(rows, Orientation::MostlyRows)?.into()),
            Kind::Block(width, items) => Ok(self.block(node.at, *width, items)?.into()),
            Kind::Clean(matrix) => {
                let rows = Points::from_flat(matrix.width, matrix.entries.clone());
                Ok(List::Grid(at(node.at, rows)?, Orientation::Rows).into())
            }
            // A range by itself is a list with one item.
            _ => self.items(node.at, None, std::slice::from_ref(node)),
        }
    }

    /// What some items are together: a semigroup or a record if they have the form of one, and
    /// otherwise a list.
    fn items(&self, place: usize, bracket: Option<Bracket>, items: &[Node<'a>]) -> Parsed<Value> {
        if bracket == Some(Bracket::Curly)
            && let Some(solutions) = self.set_builder(items)?
        {
            return Ok(solutions);
        }
        match items {
            [first, ..] if first.is_field() => self.record(items),
            [_, ..] if bracket != Some(Bracket::Angle) && items.iter().all(gives_inequalities) => {
                self.intersection_of(items)
            }
            // `{0, 5, 8, →}`
            [elements @ .., last] if matches!(last.kind, Kind::Arrow) => {
                let list = self.list(bracket, elements)?;
                self.in_dimension(1, place, || {
                    self.semigroup(&list, Meaning::SmallElements, place)
                })
            }
            // `<3, 5, 7>`
            _ if bracket == Some(Bracket::Angle) => {
                self.semigroup(&self.list(bracket, items)?, Meaning::Generators, place)
            }
            // `[[11, 15], 110, [3, 6]]`
            [f, b, g] if f.is_flat_list() && g.is_flat_list() && self.number(b).is_ok() => {
                self.by_coefficients(f, b, g)
            }
            _ => Ok(self.list(bracket, items)?.into()),
        }
    }

    /// The list with its readings fixed, so that it keeps the dimension that holds at present.
    pub(super) fn with_fixed_readings(
        &self,
        list: &List,
        sense: Sense,
        place: usize,
    ) -> Parsed<Value> {
        let mut hints = self.hints.get();
        hints.lists_elements |= sense == Sense::Means(Meaning::SmallElements);
        let readings = list.readings(hints, place, self.budget)?;
        Ok(List::Readings(readings).into())
    }

    /// The semigroup that a list gives.
    pub(super) fn semigroup(&self, list: &List, meaning: Meaning, place: usize) -> Parsed<Value> {
        let readings = list.readings(self.hints.get().for_list_of(meaning), place, self.budget)?;
        let notes = &mut self.asides.borrow_mut().notes;
        let semigroup = at(place, settle(&readings, meaning, self.budget, notes))?;
        Ok(Value::Semigroup {
            semigroup: Rc::new(semigroup),
            written_as: Some(meaning),
        })
    }

    /// The items as numbers, or as points if the first is a list.
    pub(super) fn list(&self, bracket: Option<Bracket>, items: &[Node<'a>]) -> Parsed<List> {
        let first = items.first().filter(|first| !first.is_range());
        // Evaluating the first item twice at each level would be exponential, so look at its form.
        let starts_with_list = match first.map(|first| &first.ungrouped().kind) {
            None | Some(Kind::Number(_)) => false,
            Some(Kind::Rows(_) | Kind::Block(..) | Kind::Clean(_)) if items.len() == 1 => {
                return self.list_value(&items[0]);
            }
            Some(Kind::List(..) | Kind::Rows(_)) => true,
            Some(Kind::Call(name, _)) => makes_list(name),
            Some(Kind::Name(name)) => matches!(self.variables.get(name), Some(Value::List(_))),
            Some(_) => false,
        };
        if starts_with_list {
            return self.grid(items, Orientation::Rows);
        }
        let entries = self.entries(bracket, items)?;
        let may_have_rows = bracket != Some(Bracket::Angle) && items.iter().all(Node::is_number);
        Ok(List::Flat {
            line_lengths: if may_have_rows {
                self.line_lengths(&entries)
            } else {
                Vec::new()
            },
            entries,
            may_be_point: bracket == Some(Bracket::Round),
        })
    }

    /// How many of the entries stand on each line.
    fn line_lengths(&self, entries: &[Entry]) -> Vec<usize> {
        let share_line = |one: &Entry, next: &Entry| !self.text[one.at..next.at].contains('\n');
        entries.chunk_by(share_line).map(<[Entry]>::len).collect()
    }

    /// The value of a node that must be a list.
    pub(super) fn list_value(&self, node: &Node<'a>) -> Parsed<List> {
        match self.value(node)? {
            Value::List(list) => Ok(Rc::unwrap_or_clone(list)),
            _ => fault(node.at, "expected a list"),
        }
    }

    /// Rows of equal length, perhaps under a header such as `x & y`.
    fn grid(&self, rows: &[Node<'a>], orientation: Orientation) -> Parsed<List> {
        let rows = match rows {
            [header, rest @ ..] if names_axes(header) && !rest.is_empty() => rest,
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
        Ok(match points {
            Some(points) => List::Grid(points, orientation),
            None => List::numbers(Vec::new()),
        })
    }

    /// Numbers without commas, `width` to a line: a matrix, or one list that was wrapped.
    fn block(&self, place: usize, width: usize, items: &[Node<'a>]) -> Parsed<List> {
        let numbers = coordinates(&self.entries(None, items)?)?;
        let rows = Points::from_rows(width, numbers.chunks(width).map(<[Integer]>::to_vec));
        let matrix = List::Grid(at(place, rows)?, Orientation::MostlyRows);
        // NumPy wraps a long list in this way, but such a list has no 0 and no number twice.
        let mut sorted = numbers.clone();
        sorted.sort_unstable();
        let has_repeat = sorted.windows(2).any(|pair| pair[0] == pair[1]);
        let hints = self.hints.get();
        if sorted[0].is_zero() || has_repeat || hints.asks_for_matrix(numbers.len()) {
            return Ok(matrix);
        }
        if hints.dimension.is_none() {
            self.note(Note::wrapped_list());
        }
        at(place, hints.numbers(numbers)).map(List::Readings)
    }

    /// The integers of a list, with its ranges written out.
    fn entries(&self, bracket: Option<Bracket>, items: &[Node<'a>]) -> Parsed<Vec<Entry>> {
        if let Some(entries) = self.stepped_range(bracket, items)? {
            return Ok(entries);
        }
        let mut entries = Vec::with_capacity(items.len());
        let mut run_start = 0;
        for (index, item) in items.iter().enumerate() {
            if let Kind::Dots = item.kind {
                let run = self.run(
                    entries.get(run_start..).unwrap_or_default(),
                    &items[index + 1..],
                    bracket,
                    item.at,
                )?;
                entries.extend(run);
                // The end of this run is still to come.
                run_start = entries.len() + 1;
                continue;
            }
            if let Kind::Range(parts) = &item.kind {
                let written_out = self.range(parts, item.at)?;
                // GAP writes the empty list as [ 1 .. 0 ].
                let may_be_empty = items.len() == 1 && bracket == Some(Bracket::Square);
                if written_out.is_empty() && !may_be_empty {
                    return fault(item.at, "this range is empty; put the smaller end first");
                }
                entries.extend(written_out);
                continue;
            }
            if let Kind::Arrow = item.kind {
                return fault(item.at, "the arrow must be the last entry");
            }
            let number = self.number(item)?;
            if !number.is_int() {
                return fault(item.at, "a coordinate is not an integer");
            }
            let (number, _) = number.into_parts();
            entries.push(Entry {
                at: item.at,
                number,
            });
        }
        Ok(entries)
    }
}

/// Whether a row of a matrix names the axes, in their order.
fn names_axes(row: &Node) -> bool {
    let Kind::List(None, cells) = &row.kind else {
        return false;
    };
    let axis = |cell: &Node| match cell.kind {
        Kind::Name(name) => axis_of(name),
        _ => None,
    };
    let axes: Option<Vec<usize>> = cells.iter().map(axis).collect();
    axes.is_some_and(|axes| axes.is_sorted())
}
