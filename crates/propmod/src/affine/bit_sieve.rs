//! The minimal generators of an inequality whose runs of gaps are short, 64 points at a time.
//!
//! It is the step of [`sieve`](super::sieve) on a box of bits: the minimal generators are the elements
//! outside y + S for every other generator y. No gap has gᵢxᵢ ≥ b, so with mᵢ the least element of
//! its axis, any point with xᵢ ≥ b/gᵢ + mᵢ is a sum. That bounds the box.

use super::Inequality;
use super::dominance::is_below;
use super::gap_set::GapSet;
use super::runs::Run;
use super::walk::Coefficients;
use crate::budget::Budget;
use crate::error::Result;
use crate::limit::Limit;

/// For 64 values, the bits of those that are at most a given bound.
struct Thresholds {
    sorted: [i64; 64],
    /// The bits of the i least values.
    least: [u64; 65],
}

impl Thresholds {
    fn new(value: impl Fn(i64) -> i64) -> Self {
        let mut keys: [i64; 64] = std::array::from_fn(|bit| value(bit as i64) << 6 | bit as i64);
        keys.sort_unstable();
        let mut least = [0; 65];
        (0..64).for_each(|i| least[i + 1] = least[i] | 1 << (keys[i] & 63));
        Self {
            sorted: keys.map(|key| key >> 6),
            least,
        }
    }

    #[inline]
    fn at_most(&self, bound: i64) -> u64 {
        self.least[self.sorted.partition_point(|&value| value <= bound)]
    }
}

/// An inequality with a box that holds its minimal generators.
pub(crate) struct BitSieve {
    of: Coefficients<i64>,
    /// The sides of the box; the last is counted in words.
    sides: Vec<u32>,
}

/// A generator, with what a shift by it needs.
struct Shift {
    degree: i64,
    /// Its index among the prefixes of the generators.
    index: usize,
    /// The first word of its row.
    row: usize,
    last: usize,
}

impl BitSieve {
    /// The sieve of an inequality, if every gᵢ > 0, it would beat the one on runs, and its box
    /// takes less memory than the stored gaps may.
    pub fn new(inequality: &Inequality, budget: &Budget) -> Option<Self> {
        let of = Coefficients::<i64>::new(inequality)
            .ok()
            .filter(|of| of.b < 1 << 30 && of.g.iter().all(|&g| g > 0))?;
        let Coefficients { f, b, g } = &of;
        let last = of.f.len() - 1;
        let bands_in_a_word = 64 * f[last].min((g[last] - f[last]).rem_euclid(*b)) / b;
        // The box is n! times the simplex of the gaps, and bits pay only on long rows of short runs.
        if !(1..4).contains(&last) || bands_in_a_word < 2 || b / g[last] < 8 {
            return None;
        }
        let side = |(f, g): (&i64, &i64)| {
            (1..)
                .find(|m| m * f % b <= m * g)
                .map(|m| (b / g + m + 1) as u32)
        };
        let most = budget.limit(Limit::Points) as i64 / 8;
        let fits = |words: i64, side: i64| words.checked_mul(side).filter(|&words| words <= most);
        g[..last]
            .iter()
            .map(|g| b / g)
            .try_fold(b / g[last] / 64 + 1, fits)
            .filter(|_| b / g[last] < most)?;
        let mut sides: Vec<u32> = f.iter().zip(g).map(side).collect::<Option<_>>()?;
        sides[last] = sides[last].div_ceil(64);
        sides.iter().map(|&side| side.into()).try_fold(1, fits)?;
        Some(Self { of, sides })
    }

    /// The minimal generators.
    pub fn minimal_generators(&self, budget: &Budget) -> Result<GapSet> {
        let Coefficients { f, b, g } = &self.of;
        let length = self.sides.len() - 1;
        let step = f[length];
        let rise = g[length];
        let width = self.sides[length] as usize;
        // Where the sides are r and s, the point j places on is an element if r + (jf mod b) is at
        // most s + jg, or is so once it has wrapped past b.
        let residues = Thresholds::new(|j| j * step % b);
        let excesses = Thresholds::new(|j| j * step % b - j * rise);
        let leap = 64 * step % b;
        let mut prefix = vec![0; length];
        let mut elements =
            Vec::with_capacity(self.sides.iter().map(|&side| side as usize).product());
        let mut shifts = Vec::<Shift>::new();
        let mut prefixes = Vec::new();
        let mut generators = GapSet::new(length + 1);
        loop {
            let at = |form: &[i64]| {
                form.iter()
                    .zip(&prefix)
                    .map(|(a, &x)| a * i64::from(x))
                    .sum::<i64>()
            };
            let row = elements.len();
            let mut r = at(f) % b;
            let base = at(g);
            for word in 0..width {
                budget.poll(row + word)?;
                let s = base + 64 * rise * word as i64;
                let mut left = match s < *b {
                    true => {
                        excesses.at_most(s - r)
                            | excesses.at_most(s - r + b) & !residues.at_most(b - r - 1)
                    }
                    false => u64::MAX,
                };
                r += leap - if r + leap >= *b { *b } else { 0 };
                elements.push(left);
                left &= !u64::from(row + word == 0);
                // The bits of this word that are in y + S.
                let shifted = |y: &Shift| {
                    let Some(whole) = word.checked_sub(y.last / 64) else {
                        return 0;
                    };
                    let at = row - y.row + whole;
                    let bits = y.last % 64;
                    let before = if whole > 0 { elements[at - 1] } else { 0 };
                    elements[at] << bits | before >> 1 >> (63 - bits)
                };
                for y in &shifts {
                    // A sum has a summand of at most half its degree g·x.
                    if left == 0 || 2 * y.degree > s + rise * i64::from(left.ilog2()) {
                        break;
                    }
                    if is_below(&prefixes[y.index * length..][..length], &prefix) {
                        left &= !shifted(y);
                    }
                }
                while left != 0 {
                    let last = 64 * word + left.trailing_zeros() as usize;
                    let y = Shift {
                        degree: base + rise * last as i64,
                        index: shifts.len(),
                        row,
                        last,
                    };
                    left &= !shifted(&y);
                    generators.push(&prefix, Run::single(last as u32));
                    prefixes.extend_from_slice(&prefix);
                    shifts.insert(shifts.partition_point(|other| other.degree <= y.degree), y);
                }
            }
            budget.admit(Limit::Points, 10 * shifts.len(), || {
                "there are too many minimal generators".into()
            })?;
            let Some(axis) = (0..length).rfind(|&axis| prefix[axis] + 1 < self.sides[axis]) else {
                return Ok(generators);
            };
            prefix[axis] += 1;
            prefix[axis + 1..].fill(0);
        }
    }
}
