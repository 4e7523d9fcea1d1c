//! Linear equations on the unknowns u and −v, solved for some unknowns in terms of the others.

use crate::affine::walk::Coefficients;
use crate::arithmetic::{Integer, Rational, denominator, gcd};
use crate::exact::{Exact, Overflow};

/// `denominator`·x = Σ `coefficients`·(free unknowns) + `constant`.
#[derive(Clone)]
struct Dependent<T> {
    unknown: usize,
    coefficients: Vec<T>,
    constant: T,
}

#[derive(Clone)]
pub(super) struct Equations<T> {
    denominator: T,
    dependents: Vec<Dependent<T>>,
}

/// Gauss–Jordan elimination, from the last unknown down. Each row ends in its right-hand side.
fn eliminate(rows: impl Iterator<Item = Vec<Rational>>) -> Vec<(usize, Vec<Rational>)> {
    let subtract = |row: &mut Vec<Rational>, pivot: usize, other: &[Rational]| {
        let factor = row[pivot].clone();
        if !factor.is_zero() {
            row.iter_mut()
                .zip(other)
                .for_each(|(c, other)| *c -= &factor * other);
        }
    };
    let mut solved: Vec<(usize, Vec<Rational>)> = Vec::new();
    for mut row in rows {
        solved
            .iter()
            .for_each(|(pivot, other)| subtract(&mut row, *pivot, other));
        let Some(pivot) = row[..row.len() - 1].iter().rposition(|c| !c.is_zero()) else {
            continue;
        };
        let lead = row[pivot].clone();
        row.iter_mut().for_each(|c| *c /= &lead);
        solved
            .iter_mut()
            .for_each(|(_, other)| subtract(other, pivot, &row));
        solved.push((pivot, row));
    }
    solved
}

impl<T: Exact> Equations<T> {
    /// For equations a·x = k that have a common solution.
    pub fn new<'a>(rows: impl Iterator<Item = (&'a [T], &'a T)>) -> Result<Self, Overflow> {
        let fraction = |c: &T| Rational::from(c.clone().into());
        let solved = eliminate(rows.map(|(a, k)| a.iter().chain([k]).map(fraction).collect()));
        let denominators = solved.iter().flat_map(|(_, row)| row).map(denominator);
        let common = denominators.fold(Integer::ONE, |lcm, d| &lcm / gcd([&lcm, &d]) * d);
        let dependent = |(unknown, row): &(usize, Vec<Rational>)| {
            let scaled = |c: &Rational| T::from_big(&-(c * &common).numerator());
            let mut coefficients: Vec<T> = row.iter().map(scaled).collect::<Result<_, _>>()?;
            let constant = coefficients.pop().unwrap_or(T::ZERO).negated()?;
            coefficients[*unknown] = T::ZERO;
            Ok(Dependent {
                unknown: *unknown,
                coefficients,
                constant,
            })
        };
        Ok(Self {
            denominator: T::from_big(&common)?,
            dependents: solved.iter().map(dependent).collect::<Result<_, _>>()?,
        })
    }

    pub fn denominator(&self) -> &T {
        &self.denominator
    }

    /// Keeps the free unknowns of the point `numerators`/`fineness`, and sets the others so that the
    /// equations hold. Returns the new common denominator.
    pub fn complete(&self, numerators: &mut [T], fineness: &T) -> Result<T, Overflow> {
        if self.dependents.is_empty() {
            return Ok(fineness.clone());
        }
        let free = numerators.to_vec();
        for numerator in numerators.iter_mut() {
            *numerator = numerator.times(&self.denominator)?;
        }
        for Dependent {
            unknown,
            coefficients,
            constant,
        } in &self.dependents
        {
            numerators[*unknown] =
                T::inner(coefficients, free.iter().cloned())?.plus(&constant.times(fineness)?)?;
        }
        fineness.times(&self.denominator)
    }
}

/// Sets `candidate` to the inequality whose u and −v are `numerators`/`b`.
pub(super) fn set_candidate<T: Exact>(
    candidate: &mut Coefficients<T>,
    numerators: &[T],
    b: T,
) -> Result<(), Overflow> {
    let (u, minus_v) = numerators.split_at(numerators.len() / 2);
    candidate.b = b;
    candidate.f.clear();
    candidate.f.extend_from_slice(u);
    candidate.g.clear();
    for (u, minus_v) in u.iter().zip(minus_v) {
        candidate.g.push(u.plus(minus_v)?);
    }
    Ok(())
}
