//! Compares the gaps of a candidate inequality with the given ones, by runs or by bits.

use std::collections::BinaryHeap;
use std::ops::ControlFlow;

use super::facts::{Aim, Fact};
use crate::affine::bits::{BitBox, Solutions, WORD};
use crate::affine::runs::{self, Run};
use crate::affine::walk::walk;
use crate::affine::{GapSet, Inequality, degree};
use crate::budget::Budget;
use crate::error::Result;

/// A smaller window has so few gaps that it is compared by runs in any case.
const LEAST_WINDOW_FOR_BITS: u32 = 32;

/// The wrong points that a comparison by bits brings.
const CATCH_BY_BITS: usize = 64;

/// The wrong points that a comparison by runs brings: the dearer it is, the more.
fn catch_by_runs(gaps_walked: u64) -> usize {
    12 + (gaps_walked / 2_000).min(500) as usize
}

/// Some points up to the degree `window` that a candidate with every gᵢ > 0 gets wrong, by degree.
/// Empty only if there is none.
pub(super) fn differences(
    gaps: &GapSet,
    candidate: &Inequality,
    window: u32,
    aim: Aim,
    budget: &Budget,
) -> Result<Vec<Fact<Vec<u32>>>> {
    let catch = if window >= LEAST_WINDOW_FOR_BITS
        && let Some(bits) = BitBox::of_gaps(gaps)
        && let Some(solutions) = Solutions::new(candidate)
    {
        by_bits(bits, &solutions, window, aim, budget)?
    } else {
        by_runs(gaps, candidate, window, aim, budget)?
    };
    let by_degree = catch.kept.into_sorted_vec();
    Ok(by_degree.into_iter().map(|wrong| wrong.fact).collect())
}

/// A wrong point. They are ordered by degree.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Wrong {
    degree: u64,
    fact: Fact<Vec<u32>>,
}

/// The best wrong points so far: a few of least degree, or one of greatest.
struct Catch {
    aim: Aim,
    window: u32,
    /// How many near ones are kept.
    size: usize,
    kept: BinaryHeap<Wrong>,
}

impl Catch {
    fn new(aim: Aim, window: u32, size: usize) -> Self {
        Self {
            aim,
            window,
            size,
            kept: BinaryHeap::new(),
        }
    }

    /// Whether this row and all later ones lie outside the window.
    fn is_past(&self, prefix: &[u32]) -> bool {
        prefix.first().is_some_and(|&c| c > self.window)
    }

    /// The greatest last coordinate in a row that is still of interest, if any is.
    fn room_in(&self, prefix: &[u32]) -> Option<u32> {
        let most = match self.kept.peek() {
            Some(worst) if self.kept.len() == self.size => worst.degree - 1,
            _ => self.window.into(),
        };
        most.checked_sub(degree(prefix)).map(|room| room as u32)
    }

    /// Looks at the runs of wrong points of a row, up to the last coordinate `room`.
    fn offer(&mut self, prefix: &[u32], runs: &[Run], room: u32, is_gap: bool) {
        let runs = starting_by(runs, room);
        let wrong = |last: u32| Wrong {
            degree: degree(prefix) + u64::from(last),
            fact: Fact {
                point: [prefix, &[last]].concat(),
                is_gap,
            },
        };
        match (self.aim, runs.last()) {
            (_, None) => {}
            (Aim::Far, Some(run)) => {
                let far = wrong(run.last.min(room));
                if self.kept.peek().is_none_or(|best| best.degree < far.degree) {
                    self.kept = [far].into();
                }
            }
            (Aim::Near, _) => {
                for run in runs.iter().take(self.size) {
                    self.kept.push(wrong(run.first));
                    if self.kept.len() > self.size {
                        self.kept.pop();
                    }
                }
            }
        }
    }

    /// Looks at the points of `one` that are not in `other`.
    fn offer_difference(&mut self, one: &GapSet, other: &GapSet, is_gap: bool) {
        let mut only = Vec::new();
        for (prefix, own) in one.rows() {
            if self.is_past(prefix) {
                break;
            }
            let Some(room) = self.room_in(prefix) else {
                continue;
            };
            let own = starting_by(own, room);
            let others = other.row(prefix.iter().copied());
            // Nearly all runs agree, and that is much quicker to see than a difference is to take.
            let same = own.iter().zip(others).take_while(|(a, b)| a == b).count();
            only.clear();
            runs::difference(&own[same..], &others[same..], &mut only);
            self.offer(prefix, &only, room, is_gap);
        }
    }
}

/// The runs that start at `number` or before.
fn starting_by(runs: &[Run], number: u32) -> &[Run] {
    &runs[..runs.partition_point(|run| run.first <= number)]
}

/// Lists the gaps of the candidate, and takes the difference either way.
fn by_runs(
    gaps: &GapSet,
    candidate: &Inequality,
    window: u32,
    aim: Aim,
    budget: &Budget,
) -> Result<Catch> {
    // Once the candidate has more gaps than the set, one of them is wrong, and the walk can stop.
    let enough = 2 * gaps.genus() + 64;
    let mut theirs = GapSet::new(gaps.dimension());
    let flow = walk(candidate, window, budget, |prefix, run| {
        theirs.push(prefix, run);
        if theirs.genus() > enough {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    })?;
    let mut catch = Catch::new(aim, window, catch_by_runs(theirs.genus()));
    catch.offer_difference(&theirs, gaps, false);
    if flow.is_continue() {
        catch.offer_difference(gaps, &theirs, true);
    }
    Ok(catch)
}

/// Compares word by word, within the box alone. That is enough: a point outside it comes from one
/// inside by adding some mᵢeᵢ, all of them elements, and the solutions are closed under addition.
fn by_bits(
    elements: &BitBox,
    solutions: &Solutions,
    window: u32,
    aim: Aim,
    budget: &Budget,
) -> Result<Catch> {
    let mut catch = Catch::new(aim, window, CATCH_BY_BITS);
    let mut wrong_elements = Vec::new();
    let mut wrong_gaps = Vec::new();
    let mut prefix = elements.first_prefix();
    for rows_done in 0.. {
        budget.poll(rows_done)?;
        if let Some(room) = catch.room_in(&prefix) {
            let words = elements.row(&prefix).iter().zip(solutions.row(&prefix));
            for (word, (&ours, theirs)) in words.enumerate().take(room as usize / WORD + 1) {
                if ours != theirs {
                    let base = (word * WORD) as u32;
                    runs::of_bits(ours & !theirs, base, &mut wrong_elements);
                    runs::of_bits(theirs & !ours, base, &mut wrong_gaps);
                }
            }
            for (wrong, is_gap) in [(&mut wrong_elements, false), (&mut wrong_gaps, true)] {
                if !wrong.is_empty() {
                    catch.offer(&prefix, wrong, room, is_gap);
                    wrong.clear();
                }
            }
        }
        if !elements.next_prefix(&mut prefix) || catch.is_past(&prefix) {
            break;
        }
    }
    Ok(catch)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::affine::walk::gap_set;
    use crate::point::widen;

    /// Candidates from far off to nearly right, in windows that do and do not reach a wrong point.
    #[test]
    fn bits_and_runs_find_a_wrong_point_of_the_same_least_degree() -> Result<()> {
        let mut random = fastrand::Rng::with_seed(1906);
        let budget = &Budget::default();
        let mut found = [0; 2];
        for (f, b, g) in [
            (vec![37_001], 100_003, vec![3]),
            (vec![196, 339], 1082, vec![8, 2]),
            (vec![46, 29, 131], 310, vec![4, 9, 3]),
        ] {
            let gaps = gap_set(&Inequality::new(f.clone(), b, g.clone())?, budget)?;
            let elements = BitBox::of_gaps(&gaps).expect("the runs are short");
            for _ in 0..100 {
                let scale = 1i64 << random.u32(1..22);
                let mut near = |c: &i64| c * scale + random.i64(-1..=1);
                let f: Vec<i64> = f.iter().map(&mut near).collect();
                let candidate = Inequality::new(f, b * scale, g.iter().map(near))?;
                let solutions = Solutions::new(&candidate).expect("g is positive");
                let window = random.u32(4..3 * gaps.max_degree() as u32);
                let bits = by_bits(elements, &solutions, window, Aim::Near, budget)?;
                let runs = by_runs(&gaps, &candidate, window, Aim::Near, budget)?;
                let far = by_bits(elements, &solutions, window, Aim::Far, budget)?;
                let least = |catch: &Catch| catch.kept.iter().map(|wrong| wrong.degree).min();
                assert_eq!(least(&bits), least(&runs));
                assert_eq!(far.kept.is_empty(), runs.kept.is_empty());
                for Wrong { degree, fact } in bits.kept.iter().chain(&far.kept) {
                    assert!(*degree <= window.into());
                    assert_eq!(gaps.contains(&fact.point), fact.is_gap);
                    assert_eq!(candidate.holds(&widen(&fact.point)), fact.is_gap);
                }
                found[usize::from(bits.kept.is_empty())] += 1;
            }
        }
        assert!(found.iter().all(|&count| count > 10), "{found:?}");
        Ok(())
    }
}
