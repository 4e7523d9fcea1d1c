//! The minimal generators in a box of bits.
//!
//! It is the step of the [sieve on runs](crate::affine::sieve): the minimal generators are the
//! nonzero elements outside y + S for every other generator y.

use super::{BitBox, Layout, MOST_WORDS, Solutions, WORD, behind};
use crate::affine::dominance::is_below;
use crate::affine::runs::Run;
use crate::affine::weights::Weights;
use crate::affine::{Coefficients, GapSet, Inequality};
use crate::budget::Budget;
use crate::error::Result;
use crate::limit::{Limit, ROOM_OF_A_POINT};

/// Bits take the generators one by one, so a set that has more is left to the sieve on runs.
const MOST_GENERATORS: u64 = 20_000;

/// A generator, with what a shift by it needs.
#[derive(Clone, Copy)]
pub(super) struct Shift {
    pub degree: u64,
    /// The first word of its row.
    pub start: usize,
    /// Its last coordinate.
    pub last: usize,
    /// Where its prefix is kept.
    offset: usize,
}

/// The generators that have been found.
pub(super) struct Found {
    pub set: GapSet,
    pub by_degree: Vec<Shift>,
    /// Their prefixes, one after another.
    prefixes: Vec<u32>,
}

impl Found {
    #[inline]
    pub fn prefix(&self, y: &Shift) -> &[u32] {
        &self.prefixes[y.offset..][..self.set.dimension() - 1]
    }

    /// Adds the point of a row that starts at the word `start`.
    fn add(&mut self, prefix: &[u32], last: usize, start: usize, weights: &Weights) {
        let y = Shift {
            degree: weights.degree(prefix, last as u32),
            start,
            last,
            offset: self.prefixes.len(),
        };
        self.prefixes.extend_from_slice(prefix);
        self.set.push(prefix, Run::single(last as u32));
        let place = self.by_degree.partition_point(|z| z.degree <= y.degree);
        self.by_degree.insert(place, y);
    }
}

impl BitBox {
    /// The minimal generators up to `max_degree`, and perhaps a few beyond. Even if the set is not
    /// closed, each of its nonzero points up to that degree is one of them plus a point of the set.
    /// `None` if there are more than `most`.
    fn sieve(&self, max_degree: u64, most: u64, budget: &Budget) -> Result<Option<Found>> {
        let weights = &self.weights;
        let mut prefix = self.first_prefix();
        let mut found = Found {
            set: GapSet::new(prefix.len() + 1),
            by_degree: Vec::new(),
            prefixes: Vec::new(),
        };
        for start in (0..self.words.len()).step_by(self.layout.width) {
            let mut degree = weights.degree(&prefix, 0);
            for (word, &elements) in self.row_at(start).iter().enumerate() {
                if degree > max_degree {
                    break;
                }
                budget.poll(start + word)?;
                let origin = u64::from(start + word == 0);
                let mut left = elements & !origin;
                for y in &found.by_degree {
                    // A sum has a summand of at most half its degree.
                    let Some(top) = left.checked_ilog2() else {
                        break;
                    };
                    if 2 * y.degree > degree + weights.along_row() * u64::from(top) {
                        break;
                    }
                    if is_below(found.prefix(y), &prefix) {
                        left &= !behind(self.row_at(start - y.start), word, y.last);
                    }
                }
                // The least point that is left is a generator. It may be a summand of the others.
                while left != 0 {
                    let last = WORD * word + left.trailing_zeros() as usize;
                    found.add(&prefix, last, start, weights);
                    left &= !behind(self.row_at(0), word, last);
                }
                if found.set.genus() > most {
                    return Ok(None);
                }
                let room = ROOM_OF_A_POINT * found.by_degree.len();
                budget.admit(Limit::Points, room, || {
                    "there are too many minimal generators".into()
                })?;
                degree += weights.along_row() * WORD as u64;
            }
            self.next_prefix(&mut prefix);
        }
        Ok(Some(found))
    }

    /// As [`sieve`](Self::sieve), or `None` if the generators turn out to be many.
    pub(super) fn few_generators(&self, max_degree: u64, budget: &Budget) -> Result<Option<Found>> {
        self.sieve(max_degree, MOST_GENERATORS, budget)
    }
}

/// The minimal generators of the semigroup with these gaps, or `None` if bits would not pay.
pub(crate) fn generators_of_gaps(gaps: &GapSet, budget: &Budget) -> Result<Option<GapSet>> {
    let Some(elements) = BitBox::of_gaps(gaps) else {
        return Ok(None);
    };
    let found = elements.few_generators(u64::MAX, budget)?;
    Ok(found.map(|found| found.set))
}

/// Whether an inequality has long rows of short runs, in a dimension where the box is not far
/// larger than the simplex of the gaps. It is n! times as large.
fn suits_bits(Coefficients { f, b, g }: &Coefficients<i64>) -> bool {
    let last = f.len() - 1;
    let f_of_mirror = (g[last] - f[last]).rem_euclid(*b);
    let bands_in_a_word = WORD as i64 * f[last].min(f_of_mirror) / b;
    let longest_row = b / g[last];
    // Below 2³⁰ a product of two coordinates or coefficients cannot overflow.
    *b < 1 << 30 && (2..=4).contains(&f.len()) && bands_in_a_word >= 2 && longest_row >= 8
}

/// A box for the minimal generators of an inequality, if it fits. No gap has gᵢxᵢ ≥ b.
fn layout_for(Coefficients { f, b, g }: &Coefficients<i64>) -> Option<Layout> {
    let mut corner: Vec<u32> = g.iter().map(|g| (b / g) as u32).collect();
    // A box that is too large shows before its axes are searched.
    Layout::new(&corner, MOST_WORDS)?;
    for (axis, c) in corner.iter_mut().enumerate() {
        let multiplicity = (1..).find(|m| m * f[axis] % b <= m * g[axis])?;
        *c += multiplicity as u32;
    }
    Layout::new(&corner, MOST_WORDS)
}

/// The minimal generators of an inequality, or `None` if bits would not pay or some gᵢ ≤ 0.
pub(crate) fn generators_of_inequality(
    inequality: &Inequality,
    budget: &Budget,
) -> Result<Option<GapSet>> {
    let Some(solutions) = Solutions::new(inequality) else {
        return Ok(None);
    };
    let coefficients = solutions.coefficients();
    if !suits_bits(coefficients) {
        return Ok(None);
    }
    let Some(layout) = layout_for(coefficients) else {
        return Ok(None);
    };
    // A word takes the room of one stored gap.
    budget.admit(Limit::Points, layout.len, || {
        format!("the box of the gaps takes {} words", layout.len)
    })?;
    let mut elements = BitBox {
        weights: Weights::new(coefficients.g.iter().map(|g| g.unsigned_abs()).collect()),
        words: Vec::with_capacity(layout.len),
        layout,
    };
    let mut prefix = elements.first_prefix();
    loop {
        let row = solutions.row(&prefix).take(elements.layout.width);
        elements.words.extend(row);
        if !elements.next_prefix(&mut prefix) {
            break;
        }
    }
    let found = elements.sieve(u64::MAX, u64::MAX, budget)?;
    Ok(found.map(|found| found.set))
}
