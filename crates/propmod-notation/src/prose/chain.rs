//! A chain of deductions that ends in a contradiction, and the ways to shorten one.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use propmod::{Integer, Point};

use super::bound::{Bound, Membership, Terms};

pub(super) type Bounds = BTreeSet<Rc<Bound>>;

/// One side of a split holds, as the other does not.
pub(super) struct Deduction {
    /// The point of the split.
    pub point: Point,
    pub membership: Membership,
    /// The side that holds.
    pub conclusion: Rc<Bound>,
    /// The other side.
    pub supposition: Rc<Bound>,
    /// The contradiction that the supposition leads to.
    pub refutation: Chain,
    /// The bounds that the refutation uses and does not deduce, other than the supposition.
    pub premises: Bounds,
}

/// Deductions that end in a contradiction.
#[derive(Default)]
pub(super) struct Chain {
    /// The deductions from the last to the first, as a chain grows at its start.
    reversed: Vec<Deduction>,
    /// Bounds that cannot hold together.
    pub clash: Vec<Rc<Bound>>,
    /// The multipliers with which those add up to something absurd.
    pub weights: BTreeMap<Rc<Bound>, Integer>,
    /// Whether the contradiction is instead that between the last conclusion and its mirror image.
    /// The other bounds of `clash` then show that vᵢ > 0.
    pub ends_by_mirror: bool,
}

impl Chain {
    /// The chain of a leaf, which is a contradiction without any deduction.
    pub fn of_clash(terms: Terms) -> Self {
        let mut weights = BTreeMap::new();
        for (bound, weight) in terms {
            *weights.entry(bound).or_insert(Integer::ZERO) += weight;
        }
        Self {
            clash: weights.keys().cloned().collect(),
            weights,
            ..Self::default()
        }
    }

    /// The number of deductions, not counting those that are nested in them.
    pub fn len(&self) -> usize {
        self.reversed.len()
    }

    pub fn is_empty(&self) -> bool {
        self.reversed.is_empty()
    }

    /// The deductions from the first to the last.
    pub fn deductions(&self) -> impl Iterator<Item = &Deduction> {
        self.reversed.iter().rev()
    }

    /// Makes a deduction the first.
    pub fn prepend(&mut self, deduction: Deduction) {
        self.reversed.push(deduction);
    }

    /// For each deduction in order, whether it rests on `supposition`, directly or through the
    /// conclusion of an earlier one.
    pub fn dependence(&self, supposition: &Rc<Bound>) -> Vec<bool> {
        let mut resting = BTreeSet::from([supposition]);
        let mut flags = Vec::new();
        for deduction in self.deductions() {
            let rests = deduction
                .premises
                .iter()
                .any(|premise| resting.contains(premise));
            if rests {
                resting.insert(&deduction.conclusion);
            }
            flags.push(rests);
        }
        flags
    }

    /// Takes out the deductions that do not rest on `supposition`, and returns them from the last
    /// to the first. None of them uses one that stays, so they can all stand in front of the chain.
    pub fn take_independent_of(&mut self, supposition: &Rc<Bound>) -> Vec<Deduction> {
        let dependence = self.dependence(supposition);
        let all = std::mem::take(&mut self.reversed);
        let mut independent = Vec::new();
        for (deduction, rests) in all.into_iter().zip(dependence.into_iter().rev()) {
            if rests {
                self.reversed.push(deduction);
            } else {
                independent.push(deduction);
            }
        }
        independent
    }

    /// The bounds that the chain uses before it has deduced them, if it ever does.
    pub fn premises(&self) -> Bounds {
        let mut premises: Bounds = self.clash.iter().cloned().collect();
        for deduction in &self.reversed {
            premises.remove(&deduction.conclusion);
            premises.extend(deduction.premises.iter().cloned());
        }
        premises
    }

    /// Drops the deductions, at every depth, whose conclusion is known already or is never used.
    /// Returns the premises of what is left.
    ///
    /// `known` holds the bounds that are in force at the start of the chain. It is used as working
    /// space, and ends as it began.
    pub fn tidy(&mut self, known: &mut Bounds) -> Bounds {
        // Forwards: keep what is new, and tidy its refutation in the light of what is known there.
        let mut kept = Vec::new();
        for mut deduction in std::mem::take(&mut self.reversed).into_iter().rev() {
            if known.contains(&deduction.conclusion) {
                continue;
            }
            let is_new_supposition = known.insert(deduction.supposition.clone());
            deduction.premises = deduction.refutation.tidy(known);
            deduction.premises.remove(&deduction.supposition);
            if is_new_supposition {
                known.remove(&deduction.supposition);
            }
            known.insert(deduction.conclusion.clone());
            kept.push(deduction);
        }
        // Backwards: keep what the clash uses, or a later deduction that was kept.
        let mut needed: Bounds = self.clash.iter().cloned().collect();
        for deduction in kept.into_iter().rev() {
            known.remove(&deduction.conclusion);
            let is_used = needed.remove(&deduction.conclusion);
            if is_used {
                needed.extend(deduction.premises.iter().cloned());
                self.prepend(deduction);
            }
        }
        needed
    }

    /// Ends the chain at the first conclusion that contradicts its own mirror image, unless that is
    /// the last one anyway. The chain must be a whole proof, with the axioms vᵢ ≤ uᵢ.
    ///
    /// The mirror (−v, −u) has the same solutions as (u, v). Where 0 < vᵢ ≤ uᵢ < 1, adding 1 brings
    /// it back within the axioms, as (1 − vᵢ, 1 − uᵢ). A conclusion at this level rests on no
    /// supposition, so it holds for all slopes within the axioms, and so for the mirror too.
    pub fn shorten_by_mirror(&mut self) {
        let Some(MirrorEnding {
            deductions_after,
            clash,
        }) = self.mirror_ending()
        else {
            return;
        };
        if deductions_after > 0 {
            self.reversed.drain(..deductions_after);
            self.clash = clash;
            self.ends_by_mirror = true;
            self.tidy(&mut Bounds::new());
        }
    }

    /// Finds the first conclusion that contradicts its mirror image, and on whose axes vᵢ > 0 has
    /// been shown by then.
    fn mirror_ending(&self) -> Option<MirrorEnding> {
        // For each axis i, the first conclusion that shows vᵢ > 0.
        let mut positive = BTreeMap::new();
        for (deductions_after, deduction) in self.reversed.iter().enumerate().rev() {
            let bound = &deduction.conclusion;
            if let Some(axis) = bound.positive_axis() {
                positive.entry(axis).or_insert(bound);
            }
            let is_positive = bound.axes().all(|axis| positive.contains_key(&axis));
            if is_positive && bound.excludes_mirror() {
                let reasons = bound.axes().map(|axis| positive[&axis]);
                let clash = reasons.chain([bound]).cloned().collect();
                return Some(MirrorEnding {
                    deductions_after,
                    clash,
                });
            }
        }
        None
    }
}

/// A place at which the mirror can end a chain.
struct MirrorEnding {
    /// The number of deductions that this saves.
    deductions_after: usize,
    /// The bounds that show vᵢ > 0, and then the conclusion that contradicts its mirror image.
    clash: Vec<Rc<Bound>>,
}
