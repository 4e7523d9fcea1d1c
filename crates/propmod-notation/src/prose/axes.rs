//! A proof that says once what each axis allows, in place of the steps that creep along it.
//!
//! On an axis, S is a numerical semigroup. The intervals [1/uᵢ, 1/vᵢ] that define it lie in a
//! maximal one and around a minimal one, which bounds uᵢ and vᵢ on both sides. Those bounds decide
//! the splits on the axis, so the tree of cases shrinks to the splits off the axes.

use propmod::{Budget, DefiningInterval, Point, Points, Proof, Rational, Result, Semigroup};

use super::WordedProof;
use super::argument::{MIRROR, facts_claimed, opening};
use super::bound::{Row, Window};
use super::deduction::chain_of;
use super::markup::{axes_named, generated_by, listed, on_axis};
use super::wording::Wording;

/// The cases double with each axis, so a larger face keeps its tree as it is.
const MOST_AXES: usize = 5;

const INTERVALS: &str = "On axis $i$, the solutions are the numerical semigroup of the interval \
    $[1/u_{i}, 1/v_{i}]$. That lies in a maximal interval of this semigroup and around a minimal \
    one, which are read off the Bézout sequence of its generators. An element on the axis gives \
    $v_{i} \\le u_{i}$.";

/// The numerical semigroup on an axis, which is proportionally modular.
#[derive(Clone, Debug)]
pub(crate) struct AxisSemigroup {
    axis: usize,
    generators: Vec<Point>,
    /// Any greater semigroup has one of these, so with the generators they fix this one.
    special_gaps: Vec<Point>,
    /// The slopes lie in one of these. The mirror permutes them.
    windows: Vec<Window>,
}

/// One window for each maximal interval, around all that its minimal intervals allow.
fn windows(intervals: &[DefiningInterval]) -> Vec<Window> {
    let slope = |end: Option<&Rational>| end.map_or(Rational::ZERO, |end| Rational::ONE / end);
    let mut windows: Vec<Window> = Vec::new();
    for interval in intervals.iter().rev() {
        let (minimal, maximal) = (&interval.minimal, &interval.maximal);
        let outer = [slope(maximal.right()), slope(Some(maximal.left()))];
        let [v, u] = [slope(minimal.right()), slope(Some(minimal.left()))];
        match windows.last_mut() {
            Some(last) if last.outer.as_ref() == Some(&outer) => {
                last.greatest_v = v.max(last.greatest_v.clone());
                last.least_u = u.min(last.least_u.clone());
            }
            _ => windows.push(Window {
                greatest_v: v,
                least_u: u,
                outer: Some(outer),
            }),
        }
    }
    windows
}

impl AxisSemigroup {
    /// The semigroups on the axes of a face, unless they are too many or one of them fails.
    pub fn all(
        semigroup: &Semigroup,
        face: &[usize],
        budget: &Budget,
    ) -> Result<Option<Vec<Self>>> {
        if face.len() > MOST_AXES {
            return Ok(None);
        }
        let listed = |points: Points| points.iter().collect();
        let mut all = Vec::new();
        for &axis in face {
            let numerical = semigroup.face(&[axis], budget)?;
            let (windows, special_gaps) = match numerical.intervals(budget)? {
                Some(intervals) if intervals.is_empty() => return Ok(None),
                Some(intervals) => (windows(&intervals), listed(numerical.special_gaps(budget)?)),
                // 1 is an element exactly when v ≤ 0 ≤ u.
                None => (vec![Window::around(Rational::ZERO)], Vec::new()),
            };
            all.push(Self {
                axis,
                generators: listed(numerical.generators(budget)?),
                special_gaps,
                windows,
            });
        }
        Ok(Some(all))
    }

    /// Such as "the x axis in ⟨3, 5⟩".
    fn meeting(&self, dimension: usize) -> String {
        let axis = axes_named(&[self.axis], dimension);
        format!("{axis} in ${}$", generated_by(&self.generators))
    }
}

/// The claim and the proof, for a valid `proof` whose points lie on the face of these axes.
pub(super) fn by_axes(proof: &Proof, axes: &[AxisSemigroup]) -> WordedProof {
    let n = proof.dimension;
    let mut wording = Wording::default();
    wording.say(opening("defines such a semigroup $S$", n));
    wording.say(INTERVALS);
    // The mirror acts on all axes at once, so it halves the windows of one axis only.
    let halved = axes.iter().position(|one| one.windows.len() > 1);
    if halved.is_some() {
        wording.say(MIRROR);
    }
    let mut choices = Vec::new();
    for (index, one) in axes.iter().enumerate() {
        let mut reason = format!("$S$ meets {}, so", one.meeting(n));
        let mut windows = &one.windows[..];
        if halved == Some(index) {
            reason += " up to the mirror";
            windows = &windows[..windows.len().div_ceil(2)];
        }
        choices.push(wording.state_choice(&reason, one.axis, n, windows));
    }
    wording.write_cases(&choices, |_, given| chain_of(proof, Row::axioms(n), given));

    let mut worded = wording.finish();
    let meetings = listed(axes.iter().map(|one| one.meeting(n)));
    worded.claim = format!(
        "No proportionally modular semigroup that meets {meetings} has {}.",
        facts_claimed(&worded)
    );
    for one in axes {
        let placed = |number: &Point| on_axis(&number[0], one.axis, n);
        worded.gaps.extend(one.special_gaps.iter().map(placed));
        worded.elements.extend(one.generators.iter().map(placed));
    }
    worded
}
