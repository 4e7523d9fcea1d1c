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
    let (f, b, g, n) = (
        inequality.f(),
        inequality.b(),
        inequality.g(),
        inequality.dimension(),
    );
    let mut margins = vec![[Integer::ZERO, Integer::ZERO]; n];
    for (count, gap) in gaps.chunks_exact(n).enumerate() {
        budget.poll(count)?;
        let at = |form: &[Integer]| form.iter().zip(gap).map(|(a, x)| a * x).sum::<Integer>();
        let (left, right) = (residue(at(f), b), at(g));
        if left <= right {
            return reject(format!("the gap {} satisfies the inequality", Tuple(gap)));
        }
        let (short, past) = (b - &left, left - right);
        let (side, distance) = if short < past { (0, short) } else { (1, past) };
        for margin in margins
            .iter_mut()
            .take(gap.iter().take_while(|&&c| c == 0).count())
        {
            margin[side] = (&margin[side]).max(&distance).clone();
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

struct Scan<'a> {
    inequality: &'a Inequality,
    /// For axis i, numbers [A, B] such that each listed gap that is zero up to axis i lies at most A
    /// short of a band or at most B past one.
    margins: Vec<[Integer; 2]>,
    listed: Peekable<ChunksExact<'a, u32>>,
    point: Vec<Integer>,
    budget: &'a Budget,
    steps: usize,
}

impl Scan<'_> {
    /// Goes through the points that start with `point`, at which f·x is `left` and g·x is `right`,
    /// in lexicographic order, and stops at a gap that is not the next listed one.
    fn finds_unlisted_gap(&mut self, mut left: Integer, mut right: Integer) -> Result<bool> {
        let (axis, b) = (self.point.len(), self.inequality.b());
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
            let [short, past] = &self.margins[axis];
            let above = residue(&left - short, b);
            let below = &right - short - past - &above;
            let mut step = Integer::ONE;
            // The start 0 is searched first, so from then on the list has all gaps y of the later axes.
            // A start that is in a band with A and B to spare takes each y into a band.
            if below >= Integer::ZERO && !right.is_zero() {
                if f <= g {
                    break;
                }
                // Both distances stay non-negative this long, in the same band or in one more each time.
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
