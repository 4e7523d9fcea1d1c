//! Split, solve, repeat: the search for u and v, whose failure is the proof of a no.
//!
//! Take a solution of the rows so far and a point that it gets wrong. For every integer k, a gap h
//! has u·h < k or v·h > k, and an element s has v·s ≤ k or u·s ≥ k + 1. For a suitable k both cases
//! cut the solution off. The search ends because the points have bounded degree and 0 ≤ uᵢ < 1
//! bounds k, so that there are finitely many splits, and none is repeated on a path.

use super::facts::{Aim, Facts, Probe, Window};
use super::space::{RowKind, Space};
use super::tree::{self, Node};
use crate::affine::Coefficients;
use crate::budget::Budget;
use crate::certificate::Proof;
use crate::exact::{Exact, Fault, Overflow};
use crate::limit::Limit;

/// The splits of the first turn of a search. Each further turn has twice as many.
const FIRST_TURN: usize = 256;

/// After so many splits in one window for each dimension, the wrong points are taken to creep.
const LONG_STAY: usize = 8;

/// The work of one split, apart from its linear programs and the search for its point.
const WORK_OF_A_SPLIT: u64 = 150;

pub(super) enum Outcome<T, S> {
    /// The candidate, and the region that it was chosen from.
    Fits(Coefficients<T>, S),
    Refuted(Proof),
}

/// A subtree all of whose leaves are contradictions.
struct Closed {
    /// Its index among the nodes.
    root: usize,
    /// The number of its steps in a proof.
    size: usize,
    /// The depths of the splits above it whose rows it uses, sorted.
    uses: Vec<usize>,
}

/// A split on the current path. The first has depth 1.
struct Frame<T> {
    probe: Probe,
    k: T,
    /// The case being tried: 0 or 1, in the order of the proof.
    case: usize,
    /// The other case, once it is closed.
    other: Option<Closed>,
    /// Where its point was found.
    window: Window,
    /// How many nodes there were before this split.
    nodes: usize,
}

impl<T> Frame<T> {
    /// The kind of row of the case being tried.
    fn row(&self) -> RowKind {
        let cases = if self.probe.is_gap {
            [RowKind::UBelow, RowKind::VAbove]
        } else {
            [RowKind::VAtMost, RowKind::UAtLeast]
        };
        cases[self.case]
    }
}

struct Search<T, S> {
    region: S,
    /// Points that are tried before any that the oracle would pick.
    suspects: Vec<Probe>,
    path: Vec<Frame<T>>,
    /// The closed subtrees that are still needed, each in postorder.
    nodes: Vec<Node<T>>,
}

/// Searches `region`. Any rows that it has assumed must have depth 0, and then a refutation is no
/// valid proof, as it may use them.
///
/// Taking the axes first is best as a rule, but it can repeat one short argument under every case
/// of axes that play no part in it. So each time that the effort has doubled, a fresh search gets
/// as much, and starts with the points that the first kept coming back to.
pub(super) fn search<T: Exact, S: Space<T>>(
    oracle: &mut impl Facts<T>,
    region: S,
    budget: &Budget,
) -> Result<Outcome<T, S>, Fault> {
    let mut main = Search::new(region, Vec::new());
    let mut splits = FIRST_TURN;
    loop {
        if let Some(outcome) = main.run(splits, oracle, budget)? {
            return Ok(outcome);
        }
        let mut fresh = Search::new(main.region.clone(), tree::most_split(&main.nodes, oracle));
        fresh.region.retract(1)?;
        if let Some(outcome) = fresh.run(splits, oracle, budget)? {
            return Ok(outcome);
        }
        splits = splits.saturating_mul(2);
    }
}

impl<T: Exact, S: Space<T>> Search<T, S> {
    fn new(region: S, suspects: Vec<Probe>) -> Self {
        Self {
            region,
            suspects,
            path: Vec::new(),
            nodes: Vec::new(),
        }
    }

    /// Goes on for at most so many splits. `None` if that settles nothing.
    fn run(
        &mut self,
        splits: usize,
        oracle: &mut impl Facts<T>,
        budget: &Budget,
    ) -> Result<Option<Outcome<T, S>>, Fault> {
        let mut candidate = Coefficients::empty();
        for _ in 0..splits {
            budget.spend(WORK_OF_A_SPLIT + self.region.take_work())?;
            self.region.choose(&mut candidate)?;
            let mut window = self.path.last().map_or(Window::FIRST, |frame| frame.window);
            let aim = self.aim_in(window);
            let probe = match oracle.first_wrong(self.suspects.iter(), &candidate)? {
                Some(probe) => Some(probe),
                None => oracle.wrong_point(&candidate, &mut window, aim, budget)?,
            };
            let Some(probe) = probe else {
                return Ok(Some(Outcome::Fits(candidate, self.region.clone())));
            };
            self.split(probe, oracle.coordinates(probe), &candidate, window)?;
            budget.admit(Limit::ProofDepth, self.path.len(), || {
                "the tree of cases grows too deep".into()
            })?;
            while !self.assume(oracle)? {
                let leaf = self.leaf()?;
                if let Some(closed) = self.backtrack(leaf, budget)? {
                    let proof = tree::proof(&self.nodes, closed.root, &self.region, oracle);
                    return Ok(Some(Outcome::Refuted(proof)));
                }
            }
        }
        Ok(None)
    }

    /// The nearest wrong point can creep outwards, one split for each point of a line. So after
    /// many splits in one window, every other one takes the farthest.
    fn aim_in(&self, window: Window) -> Aim {
        let before = self.path.partition_point(|frame| frame.window < window);
        let stay = self.path.len() - before;
        if stay > LONG_STAY * self.region.dimension() && stay % 2 == 1 {
            Aim::Far
        } else {
            Aim::Near
        }
    }

    /// Opens a split at a wrong point, starting with the case that is nearer to the candidate.
    fn split(
        &mut self,
        probe: Probe,
        mut point: impl Iterator<Item = T> + Clone,
        candidate: &Coefficients<T>,
        window: Window,
    ) -> Result<(), Overflow> {
        // The values u·x and v·x of the candidate, times b.
        let b = &candidate.b;
        let u = T::inner(&candidate.f, point.clone())?;
        let v = u.minus(&T::inner(&candidate.g, point.clone())?)?;
        let mut k = u.over(b);
        if probe.is_gap {
            // A wrong gap is in every band from ⌈v·h⌉ to ⌊u·h⌋. Both cases cut the candidate off
            // with any such k, and the middle one bisects. As u·h ≥ 0, no negative k is needed.
            let least = v.over_up(b)?.max(T::ZERO);
            k = k.plus(&least)?.over_up(&T::from(2))?;
        } else {
            // At an element, every k from ⌊u·s⌋ to below v·s does, and the middle one bisects.
            // As u·s is below the degree of s, no greater k is needed.
            let degree = point.try_fold(T::ZERO, |sum, c| sum.plus(&c))?;
            let greatest = v.over_up(b)?.min(degree).minus(&T::ONE)?;
            k = k.plus(&greatest)?.over(&T::from(2));
        }
        // How far the candidate is from each case, times b.
        let level = k.times(b)?;
        let [first, second] = if probe.is_gap {
            [u.minus(&level)?, level.minus(&v)?]
        } else {
            [v.minus(&level)?, level.plus(b)?.minus(&u)?]
        };
        self.path.push(Frame {
            probe,
            k,
            case: usize::from(second < first),
            other: None,
            window,
            nodes: self.nodes.len(),
        });
        Ok(())
    }

    /// Adds the row of the last split, and tells whether a solution is left.
    fn assume(&mut self, oracle: &impl Facts<T>) -> Result<bool, Overflow> {
        let frame = &self.path[self.path.len() - 1];
        let row = frame.row();
        let k = if row == RowKind::UAtLeast {
            frame.k.plus(&T::ONE)?
        } else {
            frame.k.clone()
        };
        let point = oracle.coordinates(frame.probe);
        self.region.assume(row, point, &k, self.path.len())
    }

    /// Records the contradiction that the last row led to.
    fn leaf(&mut self) -> Result<Closed, Overflow> {
        let terms = self.region.contradiction()?;
        // The list is extended on the way up.
        let mut uses = Vec::with_capacity(2 * self.region.dimension() + 6);
        uses.extend(terms.iter().filter_map(|(origin, _)| origin.depth()));
        uses.sort_unstable();
        self.nodes.push(Node::Leaf(terms));
        Ok(Closed {
            root: self.nodes.len() - 1,
            size: 1,
            uses,
        })
    }

    /// Goes up to the next open case, or returns the whole tree if there is none.
    fn backtrack(&mut self, mut closed: Closed, budget: &Budget) -> Result<Option<Closed>, Fault> {
        while let Some(mut frame) = self.path.pop() {
            let depth = self.path.len() + 1;
            self.region.retract(depth)?;
            // A subtree that does not use the split's row closes its parent as it stands.
            if closed.uses.pop_if(|used| *used == depth).is_none() {
                if let Some(unused) = frame.other {
                    closed.root = self.discard(frame.nodes..unused.root + 1);
                }
                continue;
            }
            let Some(other) = frame.other.take() else {
                self.path.push(Frame {
                    case: 1 - frame.case,
                    other: Some(closed),
                    ..frame
                });
                return Ok(None);
            };
            let subtrees = if frame.case == 0 {
                [closed.root, other.root]
            } else {
                [other.root, closed.root]
            };
            self.nodes.push(Node::Split {
                probe: frame.probe,
                k: frame.k,
                depth,
                subtrees,
            });
            closed.uses.extend(other.uses);
            closed.uses.sort_unstable();
            closed.uses.dedup();
            closed.root = self.nodes.len() - 1;
            closed.size += other.size + 1;
            budget.admit(Limit::ProofSteps, closed.size, || {
                "the tree of cases grows too long".into()
            })?;
        }
        Ok(Some(closed))
    }

    /// Removes the nodes of a subtree that only one subtree follows, and returns the root of that.
    fn discard(&mut self, range: std::ops::Range<usize>) -> usize {
        let start = range.start;
        let count = range.len();
        self.nodes.drain(range);
        for node in &mut self.nodes[start..] {
            if let Node::Split { subtrees, .. } = node {
                *subtrees = subtrees.map(|index| index - count);
            }
        }
        self.nodes.len() - 1
    }
}
