//! The lattice of all integer forms, as seen from the normals u₁, …, u_d of a cone.
//!
//! The *index* D is |det(u₁, …, u_d)|. Each integer form is Σ aᵢuᵢ/D with integers aᵢ, which are
//! its *weights*.

use dashu_int::ops::BitTest;

use crate::arithmetic::Integer;
use crate::budget::Budget;
use crate::error::Result;
use crate::exact::{Exact, Fault, Overflow, with_fallback};
use crate::lattice::{GREATEST_ROUGH_ENTRY, reduce_exactly, reduce_roughly};

/// The index, and the weights of a basis of the forms, one form after another.
#[derive(Clone)]
pub(super) struct Weights<T> {
    dimension: usize,
    index: T,
    basis: Vec<T>,
}

impl<T: Exact> Weights<T> {
    fn widened(&self) -> Weights<Integer> {
        Weights {
            dimension: self.dimension,
            index: self.index.clone().into(),
            basis: self.basis.iter().cloned().map(Into::into).collect(),
        }
    }

    /// The weights after the form z = Σ aᵢuᵢ/D has taken the place of one normal. It is a step of
    /// elimination without fractions, and the new index is the size of the weight at that place.
    fn exchanged(&self, form: &[T], place: usize) -> Result<Self, Overflow> {
        let pivot = &form[place];
        let mut basis = Vec::with_capacity(self.basis.len());
        // A negative pivot would negate each form, which leaves a basis as well.
        for old in self.basis.chunks_exact(self.dimension) {
            for (k, (own, a)) in old.iter().zip(form).enumerate() {
                basis.push(if k == place {
                    own.clone()
                } else {
                    T::cross(own, pivot, &old[place], a, &self.index)?
                });
            }
        }
        Ok(Self {
            dimension: self.dimension,
            index: pivot.negated()?.max(pivot.clone()),
            basis,
        })
    }

    /// Of the basis and its sums and differences, the form with the least weights that is no
    /// integer combination of the normals. For D > 1 there is one. No weight is above D/2 in size,
    /// as whole normals are taken off.
    fn lightest(&self) -> Result<Vec<Integer>, Fault> {
        let most = self.index.over(&2.into());
        let least = most.negated()?;
        let zero = vec![T::ZERO; self.dimension];
        let mut best: Option<(T, Vec<T>)> = None;
        let mut form = zero.clone();
        let mut offer = |one: &[T], other: &[T], subtracts: bool| -> Result<(), Overflow> {
            let mut size = T::ZERO;
            for ((weight, a), b) in form.iter_mut().zip(one).zip(other) {
                *weight = if subtracts { a.minus(b) } else { a.plus(b) }?;
                if *weight > most || *weight < least {
                    *weight = weight.plus(&most)?.modulo(&self.index).minus(&most)?;
                }
                size = size.plus(&weight.negated()?.max(weight.clone()))?;
            }
            if size > T::ZERO && best.as_ref().is_none_or(|(least, _)| size < *least) {
                best = Some((size, form.clone()));
            }
            Ok(())
        };
        let forms = self.basis.chunks_exact(self.dimension);
        for (count, one) in forms.clone().enumerate() {
            offer(one, &zero, false)?;
            for other in forms.clone().take(count) {
                offer(one, other, false)?;
                offer(one, other, true)?;
            }
        }
        let (_, form) = best.expect("the normals do not span all forms");
        Ok(form.into_iter().map(Into::into).collect())
    }
}

/// The weights in the narrowest type that suits them. They shrink as a cone is split.
#[derive(Clone)]
pub(super) enum Frame {
    Small(Weights<i64>),
    Big(Weights<Integer>),
}

impl Frame {
    pub fn new(dimension: usize, index: Integer, basis: Vec<Integer>) -> Self {
        let narrow = |number: &Integer| {
            let range = -GREATEST_ROUGH_ENTRY..=GREATEST_ROUGH_ENTRY;
            number.to_i64().filter(|number| range.contains(number))
        };
        match (narrow(&index), basis.iter().map(narrow).collect()) {
            (Some(index), Some(basis)) => Self::Small(Weights {
                dimension,
                index,
                basis,
            }),
            _ => Self::Big(Weights {
                dimension,
                index,
                basis,
            }),
        }
    }

    pub fn index(&self) -> Integer {
        match self {
            Self::Small(weights) => weights.index.into(),
            Self::Big(weights) => weights.index.clone(),
        }
    }

    /// The frame after a form, given by its weights, has taken the place of one normal.
    pub fn exchanged(&self, form: &[Integer], place: usize) -> Result<Self> {
        let big = |weights: &Weights<Integer>| {
            let new = weights.exchanged(form, place)?;
            Ok(Self::new(new.dimension, new.index, new.basis))
        };
        match self {
            Self::Small(weights) => {
                let small = i64::from_all(form).and_then(|form| weights.exchanged(&form, place));
                let small = small.map(Self::Small).map_err(Fault::from);
                with_fallback(small, || big(&weights.widened()))
            }
            Self::Big(weights) => big(weights).map_err(Fault::into_error),
        }
    }

    /// The weights of a short form, not all 0 and none above half the index. That must exceed 1.
    pub fn short_form(&mut self, budget: &Budget) -> Result<Vec<Integer>> {
        match self {
            Self::Small(weights) => {
                budget.spend((weights.dimension as u64).pow(3) / 4)?;
                reduce_roughly(&mut weights.basis, weights.dimension, budget)?;
                with_fallback(weights.lightest(), || weights.widened().lightest())
            }
            Self::Big(weights) => {
                // The Gram determinants are about d times as long as the index.
                let words = (weights.dimension * weights.index.bit_len() / 64) as u64;
                let of_entry = words.saturating_mul(words) / 8 + 8;
                budget.spend(of_entry.saturating_mul((weights.dimension as u64).pow(3)))?;
                reduce_exactly(&mut weights.basis, weights.dimension, budget)?;
                weights.lightest().map_err(Fault::into_error)
            }
        }
    }

    /// The weights of the basis modulo the index, which must be small.
    pub fn residues(&self) -> Vec<u32> {
        fn residues<T: Exact>(weights: &Weights<T>) -> Vec<u32> {
            let residue = |weight: &T| weight.modulo(&weights.index).to_i64()?.try_into().ok();
            let all: Option<_> = weights.basis.iter().map(residue).collect();
            all.expect("the index is small")
        }
        match self {
            Self::Small(weights) => residues(weights),
            Self::Big(weights) => residues(weights),
        }
    }
}
