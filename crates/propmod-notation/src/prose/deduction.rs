//! Turns a tree of cases into a chain of deductions.
//!
//! At each split the smaller side is refuted, and the other side follows. Whatever that refutation
//! deduces without its supposition moves in front of it. If nothing is left, the step is forced.
//! Since only smaller sides are nested, the depth is at most the logarithm of the size.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use propmod::{Point, Proof, Step};

use super::bound::Bound;

/// In a chain up to this length, the deductions that would stay nested are counted exactly.
const SHORT_CHAIN: usize = 200;

/// One side of a split holds, as the other does not.
pub(super) struct Deduction {
    pub point: Point,
    pub is_gap: bool,
    pub conclusion: Rc<Bound>,
    /// The other side.
    pub supposition: Rc<Bound>,
    pub refutation: Chain,
    /// The bounds from outside that the refutation uses.
    needs: BTreeSet<Rc<Bound>>,
}

/// Deductions that end in a contradiction.
#[derive(Default)]
pub(super) struct Chain {
    /// The last comes first, as a chain grows at its start.
    reversed: Vec<Deduction>,
    /// Bounds that cannot hold together.
    pub clash: Vec<Rc<Bound>>,
    /// Whether the clash is rather that of the last deduction with its mirror image. The other bounds
    /// then show that vᵢ > 0.
    pub ends_by_mirror: bool,
}

impl Chain {
    pub fn deductions(&self) -> impl Iterator<Item = &Deduction> {
        self.reversed.iter().rev()
    }

    /// For each deduction in order, whether it rests on `supposition`.
    fn dependence(&self, supposition: &Rc<Bound>) -> Vec<bool> {
        let mut resting = BTreeSet::from([supposition]);
        let mut flags = Vec::new();
        for deduction in self.deductions() {
            let rests = deduction.needs.iter().any(|need| resting.contains(need));
            if rests {
                resting.insert(&deduction.conclusion);
            }
            flags.push(rests);
        }
        flags
    }

    /// Drops what is `known` or deduced twice, and then what nothing uses. Returns what is needed from outside.
    fn tidy(&mut self, known: &mut BTreeSet<Rc<Bound>>) -> BTreeSet<Rc<Bound>> {
        let mut kept = Vec::new();
        for mut deduction in std::mem::take(&mut self.reversed).into_iter().rev() {
            if known.contains(&deduction.conclusion) {
                continue;
            }
            let is_new = known.insert(deduction.supposition.clone());
            deduction.needs = deduction.refutation.tidy(known);
            deduction.needs.remove(&deduction.supposition);
            if is_new {
                known.remove(&deduction.supposition);
            }
            known.insert(deduction.conclusion.clone());
            kept.push(deduction);
        }
        let mut needs: BTreeSet<_> = self.clash.iter().cloned().collect();
        for deduction in kept.into_iter().rev() {
            known.remove(&deduction.conclusion);
            if needs.remove(&deduction.conclusion) {
                needs.extend(deduction.needs.iter().cloned());
                self.reversed.push(deduction);
            }
        }
        needs
    }

    /// Ends the chain at the first bound that is at odds with its own mirror image. The proof must have
    /// the axioms vᵢ ≤ uᵢ.
    ///
    /// Where vᵢ > 0, the mirror is (1 − vᵢ, 1 − uᵢ). A deduction at this level rests on no supposition,
    /// so it holds for the mirror too.
    pub fn use_mirror(&mut self) {
        let mut positive = BTreeMap::new();
        let mut ending = None;
        for (index, deduction) in self.reversed.iter().enumerate().rev() {
            let bound = &deduction.conclusion;
            if let Some(axis) = bound.positive_axis() {
                positive.entry(axis).or_insert(bound);
            }
            let premises: Option<Vec<_>> = bound
                .axes()
                .map(|axis| positive.get(&axis).copied())
                .collect();
            if let Some(premises) = premises.filter(|_| bound.excludes_mirror()) {
                ending = Some((
                    index,
                    premises.into_iter().chain([bound]).cloned().collect(),
                ));
                break;
            }
        }
        if let Some((index, clash)) = ending.filter(|(index, _)| *index > 0) {
            self.reversed.drain(..index);
            self.clash = clash;
            self.ends_by_mirror = true;
            self.tidy(&mut BTreeSet::new());
        }
    }
}

/// A split whose sides are still being read.
struct OpenSplit<'a> {
    point: &'a Point,

    is_gap: bool,
    sides: [Rc<Bound>; 2],
    first: Option<Chain>,
}

impl OpenSplit<'_> {
    fn close(self, mut chains: [Chain; 2]) -> Chain {
        let nested = |side: usize| match chains[side].reversed.len() {
            ..=SHORT_CHAIN => chains[side]
                .dependence(&self.sides[side])
                .iter()
                .filter(|rests| **rests)
                .count(),
            long => long,
        };
        let refuted = usize::from(nested(1) < nested(0));
        let supposition = self.sides[refuted].clone();
        let mut refutation = std::mem::take(&mut chains[refuted]);
        let mut rest = std::mem::take(&mut chains[1 - refuted]);
        let dependence = refutation.dependence(&supposition);
        let mut in_front = Vec::new();
        for (deduction, rests) in std::mem::take(&mut refutation.reversed)
            .into_iter()
            .zip(dependence.into_iter().rev())
        {
            if rests {
                &mut refutation.reversed
            } else {
                &mut in_front
            }
            .push(deduction);
        }
        let mut needs: BTreeSet<_> = refutation.clash.iter().cloned().collect();
        for deduction in &refutation.reversed {
            needs.remove(&deduction.conclusion);
            needs.extend(deduction.needs.iter().cloned());
        }
        needs.remove(&supposition);

        rest.reversed.push(Deduction {
            point: self.point.clone(),
            is_gap: self.is_gap,
            conclusion: self.sides[1 - refuted].clone(),
            supposition,
            refutation,
            needs,
        });
        rest.reversed.extend(in_front);
        rest
    }
}

/// The chain of a valid proof with these axioms.
pub(super) fn chain(proof: &Proof, axioms: Vec<Bound>) -> Chain {
    let mut rows: Vec<Rc<Bound>> = axioms.into_iter().map(Rc::new).collect();
    let mut known = rows.iter().cloned().collect();
    let mut path: Vec<OpenSplit> = Vec::new();
    for step in &proof.steps {
        let terms = match step {
            Step::Gap { point, k } | Step::Element { point, k } => {
                let is_gap = matches!(step, Step::Gap { .. });
                let sides = Bound::sides(point, k, is_gap).map(Rc::new);
                rows.push(sides[0].clone());
                path.push(OpenSplit {
                    point,
                    is_gap,
                    sides,
                    first: None,
                });
                continue;
            }
            Step::Sum(terms) => terms,
        };
        let clash = terms
            .iter()
            .filter_map(|(row, _)| rows.get(*row).cloned())
            .collect();
        let mut closed = Chain {
            clash,
            ..Chain::default()
        };
        loop {
            let Some(mut split) = path.pop() else {
                closed.tidy(&mut known);
                return closed;
            };
            rows.pop();
            match split.first.take() {
                Some(first) => closed = split.close([first, closed]),
                None => {
                    rows.push(split.sides[1].clone());
                    split.first = Some(closed);
                    path.push(split);
                    break;
                }
            }
        }
    }
    Chain::default()
}
