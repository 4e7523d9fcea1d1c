//! Checks a yes against a list of gaps: every listed point must fail the inequality, and a scan
//! through the simplex g·x < b, outside which it always holds, must meet no other that does.

use std::iter::Peekable;
use std::slice::ChunksExact;

use super::{Verdict, reject, residue};
use crate::affine::Inequality;
use crate::arithmetic::Integer;
use crate::budget::Budget;
use crate::error::Result;
use crate::point::{Tuple, widen};

/// Checks that the gaps of the inequality are `gaps`: sorted points, one after another.
pub(crate) fn check(inequality: &Inequality, gaps: &[u32], budget: &Budget) -> Result<Verdict> {
    let f = inequality.f();
    let b = inequality.b();
    let g = inequality.g();
    let n = inequality.dimension();
    let mut margins = vec![Margins::default(); n];
    for (count, gap) in gaps.chunks_exact(n).enumerate() {
        budget.poll(count)?;
        let at = |form: &[Integer]| form.iter().zip(gap).map(|(a, x)| a * x).sum::<Integer>();
        let left = residue(at(f), b);
        let right = at(g);
        if left <= right {
            return reject(format!("the gap {} satisfies the inequality", Tuple(gap)));
        }
        let leading_zeros = gap.iter().take_while(|&&c| c == 0).count();
        for margin in &mut margins[..leading_zeros] {
            margin.cover(b - &left, &left - &right);
        }
    }
    if gaps.is_empty() && f.iter().zip(g).all(|(f, g)| f <= g) {
        return Ok(Verdict::Valid); // the unit vectors are solutions, and so are their sums
    }
    if g.iter().any(|g| *g <= Integer::ZERO) {
        return reject("the inequality has infinitely many gaps");
    }
    let mut scan = Scan {
        inequality,
        margins,
        listed: gaps.chunks_exact(n).peekable(),
        point: Vec::new(),
        budget,
        steps: 0,
    };
    if scan.finds_unlisted_gap(Integer::ZERO, Integer::ZERO)? {
        return reject(format!(
            "the element {} does not satisfy the inequality",
            Tuple(&scan.point)
        ));
    }
    Ok(Verdict::Valid)
}

/// Numbers A and B that cover some gaps y: with r = f·y mod b, each has b − r ≤ A or r − g·y ≤ B.
///
/// **Lemma.** Let f·x = kb + s with s ≥ A and g·x − s ≥ B. Then x + y is a solution for each covered gap y.
///
/// *Proof.* If r − g·y ≤ B, then the remainder of x + y is at most s + r ≤ g·x + g·y. If b − r ≤ A, then
/// s + r ≥ b, so the remainder is at most s + r − b < s ≤ g·x. ∎
#[derive(Clone, Default)]
struct Margins {
    /// A: how far f·y may fall short of the next multiple of b.
    short: Integer,
    /// B: how far the remainder may pass g·y.
    past: Integer,
}

impl Margins {
    /// Covers one more gap, by the smaller of its two distances.
    fn cover(&mut self, short: Integer, past: Integer) {
        debug_assert!(short > Integer::ZERO && past > Integer::ZERO);
        if short < past {
            self.short = short.max(self.short.clone());
        } else {
            self.past = past.max(self.past.clone());
        }
    }
}

struct Scan<'a> {
    inequality: &'a Inequality,
    /// For axis i, the margins of the listed gaps that are zero on all axes up to i.
    margins: Vec<Margins>,
    listed: Peekable<ChunksExact<'a, u32>>,
    point: Vec<Integer>,
    budget: &'a Budget,
    steps: usize,
}

impl Scan<'_> {
    /// Goes through the points that start with `point`, at which f·x is `left` and g·x is `right`,
    /// in lexicographic order, and stops at a gap that is not the next listed one.
    fn finds_unlisted_gap(&mut self, mut left: Integer, mut right: Integer) -> Result<bool> {
        let axis = self.point.len();
        let b = self.inequality.b();
        let (Some(f), Some(g)) = (self.inequality.f().get(axis), self.inequality.g().get(axis))
        else {
            return Ok(residue(left, b) > right
                && self
                    .listed
                    .next_if(|gap| widen(gap) == self.point)
                    .is_none());
        };
        self.point.push(Integer::ZERO);
        while right < *b {
            self.steps += 1;
            self.budget.poll(self.steps)?;
            let Margins { short, past } = &self.margins[axis];
            // The least s ≥ A for the lemma exceeds A by `above`, and then g·x − s exceeds B by `below`.
            let above = residue(&left - short, b);
            let below = &right - short - past - &above;
            let mut step = Integer::ONE;
            // Let x be the point so far, and y run over the later axes. The case x = 0 came first, and showed
            // that all gaps y are listed. So if the lemma holds at x, every x + y is a solution: by the lemma
            // if y is a gap, and as a sum of two solutions if it is not.
            if below >= Integer::ZERO && !right.is_zero() {
                if f <= g {
                    break; // the unit vector is a solution, so the same goes for every further x
                }
                // A step along the axis can add f to s, which takes f − g from `below`. Or it can add f − b,
                // which takes b − f from `above`. Either way the lemma holds until one of them runs out.
                debug_assert!(f < b);
                step += (below / (f - g)).max(above / (b - f));
            } else {
                let before = self.listed.len();
                if self.finds_unlisted_gap(left.clone(), right.clone())? {
                    return Ok(true);
                }
                if f <= g && self.listed.len() == before {
                    break; // adding the unit vector, a solution, to solutions gives solutions
                }
            }
            left += f * &step;
            right += g * &step;
            self.point[axis] += step;
        }
        self.point.pop();
        Ok(false)
    }
}
