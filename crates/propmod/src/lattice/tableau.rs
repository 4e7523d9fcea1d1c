//! The simplex method for linear forms that each lie between two bounds.
//!
//! Some of the forms, the *columns*, are independent, and each other is kept as a combination of
//! them. That identity bounds it. Pivots look for the identity that bounds it best.

use dashu_int::ops::Abs;

use crate::arithmetic::{Integer, ceil_div, floor_div};
use crate::budget::Budget;
use crate::error::Result;
use crate::point::{Point, unit};

/// The least and the greatest value of a form.
pub(super) type Range = [Integer; 2];

/// Forms are numbered. The coordinates of the space come first, and have no bounds.
#[derive(Clone)]
pub(super) struct Tableau {
    /// The numbers of the forms that are columns.
    columns: Vec<usize>,
    /// For each form: its coefficients on the columns, times the denominator.
    rows: Vec<Point>,
    denominator: Integer,
    /// For each form after the coordinates.
    ranges: Vec<Range>,
}

impl Tableau {
    /// For bounded forms, of which `dimension` must be independent.
    pub fn new(dimension: usize, forms: impl Iterator<Item = (Point, Range)>) -> Self {
        let (forms, ranges): (Vec<Point>, _) = forms.unzip();
        let coordinates = (0..dimension).map(|axis| unit(axis, dimension));
        let mut tableau = Self {
            columns: (0..dimension).collect(),
            rows: coordinates.chain(forms).collect(),
            denominator: Integer::ONE,
            ranges,
        };
        for column in 0..dimension {
            let mut bounded = dimension..tableau.rows.len();
            let row = bounded.find(|&row| !tableau.rows[row][column].is_zero());
            tableau.pivot(row.expect("the forms span the dual space"), column);
        }
        tableau
    }

    fn first_bounded(&self) -> usize {
        self.columns.len()
    }

    /// The range of a bounded form. Here and below, those are counted from 0.
    pub fn range(&self, form: usize) -> &Range {
        &self.ranges[form]
    }

    pub fn fix(&mut self, form: usize, value: &Integer) {
        self.ranges[form] = [value.clone(), value.clone()];
    }

    /// Adds a form with the range that the columns give it, and returns its number.
    pub fn push(&mut self, form: &[Integer]) -> usize {
        let on_column = |column: usize| {
            form.iter()
                .zip(&self.rows)
                .map(|(c, row)| c * &row[column])
                .sum()
        };
        self.rows
            .push((0..self.columns.len()).map(on_column).collect());
        let number = self.ranges.len();
        self.ranges.push(self.implied_range(number));
        number
    }

    /// Weights under which a form and the columns add up to 0. The form comes first.
    pub fn identity(&self, form: usize) -> Vec<(usize, Integer)> {
        let first = self.first_bounded();
        let terms = self.columns.iter().zip(&self.rows[first + form]);
        let terms = terms.filter(|(_, c)| !c.is_zero());
        let mut identity = vec![(form, -&self.denominator)];
        identity.extend(terms.map(|(column, c)| (column - first, c.clone())));
        identity
    }

    /// The integers that the identity of a form allows it.
    fn implied_range(&self, form: usize) -> Range {
        let first = self.first_bounded();
        let [mut low, mut high] = [Integer::ZERO, Integer::ZERO];
        for (column, c) in self.columns.iter().zip(&self.rows[first + form]) {
            let is_rising = usize::from(*c > Integer::ZERO);
            low += c * &self.ranges[column - first][1 - is_rising];
            high += c * &self.ranges[column - first][is_rising];
        }
        [
            ceil_div(&low, &self.denominator),
            floor_div(&high, &self.denominator),
        ]
    }

    /// Narrows the range of a form by its identity, and tells whether that changed it.
    pub fn narrow(&mut self, form: usize) -> bool {
        let [low, high] = self.implied_range(form);
        let [old_low, old_high] = &mut self.ranges[form];
        let is_narrower = low > *old_low || high < *old_high;
        *old_low = low.max(old_low.clone());
        *old_high = high.min(old_high.clone());
        is_narrower
    }

    /// Makes a row the column in place of the present one. Every division is exact, as the entries
    /// are minors of the forms.
    fn pivot(&mut self, row: usize, column: usize) {
        let mut lead = self.rows[row].clone();
        let is_negative = lead[column] < Integer::ZERO;
        if is_negative {
            lead = lead.into_iter().map(|c| -c).collect();
        }
        for entries in &mut self.rows {
            let factor = entries[column].clone();
            for (entry, c) in entries.iter_mut().zip(&lead) {
                *entry = (&*entry * &lead[column] - &factor * c) / &self.denominator;
            }
            entries[column] = if is_negative { -factor } else { factor };
        }
        self.denominator = lead.swap_remove(column);
        self.columns[column] = row;
    }

    /// Pivots until the identity of `form` gives its true bound on one side: 0 for the lower and 1
    /// for the upper. Returns the form whose identity then says most. That is another one if the
    /// ranges contradict each other.
    ///
    /// This is the dual simplex method with Bland's rule. Each column rests at the end of its range
    /// that suits the goal, and a form that is then out of its range becomes a column.
    pub fn optimize(&mut self, form: usize, side: usize, budget: &Budget) -> Result<usize> {
        let first = self.first_bounded();
        let goal = first + form;
        let end_for = |c: &Integer| if *c > Integer::ZERO { side } else { 1 - side };
        let mut ends: Vec<usize> = self.rows[goal].iter().map(end_for).collect();
        loop {
            budget.spend(3 * (self.ranges.len() * first) as u64)?;
            let Some((row, passed_end)) = self.first_out_of_range(&ends) else {
                return Ok(form);
            };
            let helps = |&column: &usize| {
                let [low, high] = &self.ranges[self.columns[column] - first];
                let c = &self.rows[row][column];
                let is_same_end = ends[column] == passed_end;
                low < high && !c.is_zero() && (*c > Integer::ZERO) == is_same_end
            };
            // The column that costs the goal least for what it moves the row.
            let cost =
                |own: usize, other: usize| (&self.rows[goal][own] * &self.rows[row][other]).abs();
            let by_cost = |&one: &usize, &other: &usize| {
                let order = cost(one, other).cmp(&cost(other, one));
                order.then(self.columns[one].cmp(&self.columns[other]))
            };
            let Some(column) = (0..first).filter(helps).min_by(by_cost) else {
                return Ok(row - first);
            };
            budget.spend(12 * (self.rows.len() * first) as u64)?;
            self.pivot(row, column);
            ends[column] = passed_end;
        }
    }

    /// The first row that is out of its range when the columns rest at these ends, with the end
    /// that it passes.
    fn first_out_of_range(&self, ends: &[usize]) -> Option<(usize, usize)> {
        let first = self.first_bounded();
        let rests = self.columns.iter().zip(ends);
        let values: Vec<&Integer> = rests
            .map(|(form, &end)| &self.ranges[form - first][end])
            .collect();
        let mut others = (first..self.rows.len()).filter(|row| !self.columns.contains(row));
        others.find_map(|row| {
            let value: Integer = self.rows[row]
                .iter()
                .zip(&values)
                .map(|(c, x)| c * *x)
                .sum();
            let [low, high] = &self.ranges[row - first];
            if value < low * &self.denominator {
                Some((row, 0))
            } else {
                (value > high * &self.denominator).then_some((row, 1))
            }
        })
    }
}
