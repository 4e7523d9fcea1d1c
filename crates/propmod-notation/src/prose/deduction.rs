//! Turns a tree of cases into a chain of deductions.
//!
//! Both sides of a split lead to a contradiction, and one of them holds. So a reader can suppose
//! one side, refute it, and go on with the other as a fact; only the refutation is nested. Whatever
//! it deduces without its supposition moves in front of it. If nothing is left inside, the step is
//! forced and takes one sentence.
//!
//! The smaller side is the one refuted, which keeps the depth to about the logarithm of the size.
//!
//! Some bounds on the slopes of the axes may be given. A split falls away if they imply one of its
//! sides, and a side that they exclude is refuted at once.

use std::rc::Rc;

use propmod::{Integer, Point, Proof, Step};

use super::bound::{Bound, Membership, Row, Terms};
use super::chain::{Bounds, Chain, Deduction};

/// In a chain up to this length, the deductions that would stay nested are counted exactly. To
/// count them in every chain would take time quadratic in the size of the proof.
const SHORT_CHAIN: usize = 200;

/// One side of a split, with the contradiction that it leads to.
struct Case {
    side: Rc<Bound>,
    chain: Chain,
}

impl Case {
    fn new(side: Rc<Bound>, mut chain: Chain, given: &[Rc<Bound>]) -> Self {
        if let Some(mut terms) = side.negated().implied_by(given) {
            terms.push((side.clone(), Integer::ONE));
            chain = Chain::of_clash(terms);
        }
        Self { side, chain }
    }

    /// How many deductions would be nested if this were the side to refute; for a long chain, an
    /// upper bound.
    fn nested_length(&self) -> usize {
        if self.chain.len() > SHORT_CHAIN {
            return self.chain.len();
        }
        let dependence = self.chain.dependence(&self.side);
        dependence.into_iter().filter(|&rests| rests).count()
    }
}

/// A split whose subtrees are still being read.
struct OpenSplit<'a> {
    point: &'a Point,
    membership: Membership,
    sides: [Rc<Bound>; 2],
    /// The factor by which the rows of the sides exceed their bounds.
    scale: Integer,
    /// The chain of the first subtree, once that has been read.
    first_chain: Option<Chain>,
}

impl OpenSplit<'_> {
    /// Joins the chains of the two subtrees into one. It has, in this order: what the refuted side
    /// deduces without its supposition, the deduction of the other side, and that side's chain.
    fn close(self, first_chain: Chain, second_chain: Chain, given: &[Rc<Bound>]) -> Chain {
        let [first_side, second_side] = self.sides;
        if first_side.implied_by(given).is_some() {
            return first_chain;
        }
        if second_side.implied_by(given).is_some() {
            return second_chain;
        }
        let first = Case::new(first_side, first_chain, given);
        let second = Case::new(second_side, second_chain, given);
        let (mut refuted, holding) = if second.nested_length() < first.nested_length() {
            (second, first)
        } else {
            (first, second)
        };
        let independent = refuted.chain.take_independent_of(&refuted.side);
        let mut premises = refuted.chain.premises();
        let mut joined = if premises.remove(&refuted.side) {
            let mut joined = holding.chain;
            joined.prepend(Deduction {
                point: self.point.clone(),
                membership: self.membership,
                conclusion: holding.side,
                supposition: refuted.side,
                refutation: refuted.chain,
                premises,
            });
            joined
        } else {
            // The contradiction does not need the supposition, and so not the split.
            refuted.chain
        };
        for deduction in independent {
            joined.prepend(deduction);
        }
        joined
    }
}

/// The path from the root of a proof to the step that is being read. It stands in for recursion,
/// which a deep proof would take past the end of the stack.
struct Path<'a> {
    /// The axioms and then one side of each open split, numbered as a sum cites them.
    rows: Vec<Terms>,
    splits: Vec<OpenSplit<'a>>,
    given: &'a [Rc<Bound>],
}

impl<'a> Path<'a> {
    /// Adds a row: as a sum of given bounds if they imply it, and else as itself.
    fn push_row(&mut self, bound: &Rc<Bound>, scale: &Integer) {
        let implying = bound.implied_by(self.given);
        let mut terms = implying.unwrap_or_else(|| vec![(bound.clone(), Integer::ONE)]);
        for (_, weight) in &mut terms {
            *weight *= scale;
        }
        self.rows.push(terms);
    }

    /// Enters the first side of a split.
    fn enter(&mut self, point: &'a Point, k: &Integer, membership: Membership) {
        let [Row { bound, scale }, second] = Row::sides(point, k, membership);
        let sides = [bound, second.bound].map(Rc::new);
        self.push_row(&sides[0], &scale);
        self.splits.push(OpenSplit {
            point,
            membership,
            sides,
            scale,
            first_chain: None,
        });
    }

    /// Ends a case with a sum: closes each split whose second side ends here, and enters the second
    /// side of the next. If no split is left, it returns the chain of the whole proof.
    fn leave(&mut self, sum: &[(usize, Integer)]) -> Option<Chain> {
        let mut cited = Terms::new();
        for (row, weight) in sum {
            let terms = self.rows.get(*row).into_iter().flatten();
            cited.extend(terms.map(|(bound, times)| (bound.clone(), times * weight)));
        }
        let mut chain = Chain::of_clash(cited);
        while let Some(mut split) = self.splits.pop() {
            self.rows.pop();
            let Some(first_chain) = split.first_chain.take() else {
                self.push_row(&split.sides[1], &split.scale);
                split.first_chain = Some(chain);
                self.splits.push(split);
                return None;
            };
            chain = split.close(first_chain, chain, self.given);
        }
        Some(chain)
    }
}

/// The chain of a valid proof with these axioms, where the `given` bounds hold too. It is empty if
/// the proof leaves a case open.
pub(super) fn chain_of(proof: &Proof, axioms: Vec<Row>, given: &[Rc<Bound>]) -> Chain {
    let mut known: Bounds = given.iter().cloned().collect();
    let mut path = Path {
        rows: Vec::new(),
        splits: Vec::new(),
        given,
    };
    for Row { bound, scale } in axioms {
        let bound = Rc::new(bound);
        path.push_row(&bound, &scale);
        known.insert(bound);
    }
    for step in &proof.steps {
        match step {
            Step::Gap { point, k } => path.enter(point, k, Membership::Gap),
            Step::Element { point, k } => path.enter(point, k, Membership::Element),
            Step::Sum(sum) => {
                if let Some(mut whole) = path.leave(sum) {
                    whole.tidy(&mut known);
                    return whole;
                }
            }
        }
    }
    Chain::default()
}
