//! The size of an answer, so that none is given that could not be read back under the same limits.

use dashu_int::ops::BitTest;

use super::{Answer, Cases, Pairing, Proof, Refutation, Step, Witness};
use crate::affine::Inequality;
use crate::arithmetic::Integer;
use crate::budget::Budget;
use crate::error::Result;
use crate::limit::{Limit, ROOM_OF_A_POINT};

/// The room of a step, and of a number in it. They are at least what a reader counts, both for the
/// entries and for the bytes of a file.
const ROOM_OF_A_STEP: u64 = 3;

/// Upper bounds on what the limits on reading look at.
#[derive(Default)]
struct Size {
    room: u64,
    digits: u64,
    steps: usize,
    depth: usize,
}

impl Size {
    fn count<'a>(&mut self, numbers: impl IntoIterator<Item = &'a Integer>, room: u64) {
        for number in numbers {
            // log₁₀ 2 is just below 0.30103.
            let digits = number.bit_len() as u64 * 30_103 / 100_000 + 1;
            self.digits = self.digits.max(digits);
            self.room += room + digits / 10;
        }
    }

    /// For numbers outside a proof, each with the name of a field.
    fn numbers<'a>(&mut self, numbers: impl IntoIterator<Item = &'a Integer>) {
        self.count(numbers, 2 * ROOM_OF_A_POINT as u64);
    }

    fn inequality(&mut self, inequality: &Inequality) {
        self.numbers(
            inequality
                .f()
                .iter()
                .chain(inequality.g())
                .chain([inequality.b()]),
        );
    }

    fn witness(&mut self, witness: &Witness) {
        self.inequality(&witness.inequality);
        self.numbers(witness.gaps.iter().flatten());
    }

    fn proof(&mut self, proof: &Proof) {
        self.steps = self.steps.max(proof.steps.len());
        self.room += ROOM_OF_A_STEP * proof.steps.len() as u64;
        // The depths of the next step, and of the second cases that are still to come.
        let mut depth = 0;
        let mut pending = Vec::new();
        for step in &proof.steps {
            match step {
                Step::Gap { point, k } | Step::Element { point, k } => {
                    self.count(point.iter().chain([k]), ROOM_OF_A_STEP);
                    depth += 1;
                    pending.push(depth);
                    self.depth = self.depth.max(depth);
                }
                Step::Sum(terms) => {
                    self.count(terms.iter().map(|(_, weight)| weight), 2 * ROOM_OF_A_STEP);
                    depth = pending.pop().unwrap_or(0);
                }
            }
        }
    }

    fn cases(&mut self, cases: &Cases) {
        self.numbers(
            cases
                .directions
                .iter()
                .flat_map(|direction| &direction.point),
        );
        self.numbers(cases.pins.iter().map(|pin| &pin.k));
        cases
            .witnesses
            .iter()
            .for_each(|witness| self.witness(witness));
        cases.proofs.iter().for_each(|proof| self.proof(proof));
    }

    fn refutation(&mut self, refutation: &Refutation) {
        match refutation {
            Refutation::Cone { directions, proof } => {
                self.numbers(directions.iter().flat_map(|direction| &direction.point));
                self.proof(proof);
            }
            Refutation::NotCyclic { modulus, forms } => {
                self.numbers(forms.iter().flatten().chain([modulus]))
            }
            Refutation::MissingPoint(witness) => self.witness(witness),
            Refutation::Axis { misfit, .. } => self.numbers([&misfit.generator]),
            Refutation::Cases(cases) => self.cases(cases),
            Refutation::ShiftedElement(no) => {
                self.witness(&no.witness);
                self.numbers(
                    no.height
                        .iter()
                        .chain(no.summands.iter().map(|(_, times)| times)),
                );
            }
            Refutation::Periods(no) => {
                self.numbers(&no.height);
                for neighbour in &no.neighbours {
                    self.numbers(&neighbour.generator);
                    self.pairing(&neighbour.pairing);
                }
            }
        }
    }

    fn pairing(&mut self, pairing: &Pairing) {
        match pairing {
            Pairing::Sublattice { index } => self.numbers([index]),
            Pairing::Misfit {
                classes,
                ends,
                generator,
            } => {
                self.numbers(
                    classes
                        .form
                        .iter()
                        .chain([&classes.modulus])
                        .chain(generator),
                );
                for end in ends {
                    self.numbers([end.numerator(), &end.denominator().clone().into()]);
                }
            }
            Pairing::Slopes { classes, cases } => {
                self.numbers(classes.form.iter().chain([&classes.modulus]));
                cases.iter().for_each(|cases| self.cases(cases));
            }
        }
    }
}

impl Answer {
    /// Fails if its certificate would be refused on reading under this budget.
    pub(crate) fn admit(&self, budget: &Budget) -> Result<()> {
        let mut size = Size::default();
        match self {
            Answer::Yes(inequality) => size.inequality(inequality),
            Answer::No(proof) => size.proof(proof),
            Answer::NoBezoutSequence(_) => {}
            Answer::NoByGenerators(refutation) => size.refutation(refutation),
        }
        let Size {
            room,
            digits,
            steps,
            depth,
        } = size;
        let budget = budget.for_certificates();
        budget.admit(Limit::ProofSteps, steps, || {
            format!("the proof has {steps} steps")
        })?;
        budget.admit(Limit::ProofDepth, depth, || {
            format!("the proof is {depth} splits deep")
        })?;
        budget.admit(Limit::Digits, digits, || {
            format!("a number of the certificate has {digits} digits")
        })?;
        budget.admit(Limit::Points, room, || {
            format!("the certificate takes the room of {room} points")
        })
    }
}
