//! Any numerical semigroup, through the Apéry set of its multiplicity.

use dashu_int::ops::BitTest;

use crate::affine::GapSet;
use crate::affine::runs::Run;
use crate::arithmetic::{Integer, gcd};
use crate::budget::Budget;
use crate::error::Result;
use crate::exact::{Exact, Fault, with_fallback};
use crate::limit::Limit;

/// The entry of a class in which no element is known yet.
const UNREACHED: i64 = -1;

/// The least element of each class modulo the multiplicity, in machine integers if they fit.
#[derive(Clone, Debug)]
enum Least {
    Small(Vec<i64>),
    Big(Vec<Integer>),
}

/// A numerical semigroup with its Apéry set.
#[derive(Clone, Debug)]
pub(crate) struct Apery {
    /// The minimal generators, increasing.
    pub generators: Vec<Integer>,
    least: Least,
}

impl Apery {
    /// For increasing positive generators with gcd 1. Takes O(m) steps for each minimal one, where
    /// m is the first. If that is any other element, only [`elements`](Self::elements) is of use.
    /// Fails if m entries pass the limit on points.
    pub fn new(generators: &[Integer], budget: &Budget) -> Result<Self> {
        let m = &generators[0];
        // An entry is a sum of fewer than m generators.
        let bits = m.bit_len() + generators[generators.len() - 1].bit_len();
        // A big entry takes three words and its digits, where a stored gap takes one.
        let words = if bits < 63 { 1 } else { 3 + bits / 64 };
        budget.admit(Limit::Points, m * words, || {
            format!("the Apéry set has {m} elements of up to {bits} bits")
        })?;
        let small = Self::round_robin::<i64>(generators, Least::Small, budget);
        with_fallback(small, || {
            Self::round_robin::<Integer>(generators, Least::Big, budget)
        })
    }

    /// Böcker and Lipták's round robin, which takes in one generator after another.
    fn round_robin<T: Exact>(
        generators: &[Integer],
        store: fn(Vec<T>) -> Least,
        budget: &Budget,
    ) -> Result<Self, Fault> {
        let m = &generators[0];
        let mut least = vec![T::from(UNREACHED); as_index(m)];
        least[0] = T::ZERO;
        let mut minimal = vec![m.clone()];
        for generator in &generators[1..] {
            let known = &least[as_index(&(generator % m))];
            let is_redundant = *known != T::from(UNREACHED) && known.clone().into() <= *generator;
            if !is_redundant {
                minimal.push(generator.clone());
                add_generator(&mut least, generator, m, budget)?;
            }
        }
        Ok(Self {
            generators: minimal,
            least: store(least),
        })
    }

    fn multiplicity(&self) -> usize {
        match &self.least {
            Least::Small(least) => least.len(),
            Least::Big(least) => least.len(),
        }
    }

    /// The least element of a class.
    fn least(&self, class: usize) -> Integer {
        match &self.least {
            Least::Small(least) => least[class].into(),
            Least::Big(least) => least[class].clone(),
        }
    }

    /// The Apéry set, by class.
    pub fn elements(&self) -> impl Iterator<Item = Integer> {
        (0..self.multiplicity()).map(|class| self.least(class))
    }

    /// Whether x ≥ 0 is an element.
    pub fn contains(&self, x: &Integer) -> bool {
        usize::try_from(x % &self.generators[0]).is_ok_and(|class| self.least(class) <= *x)
    }

    /// The number of gaps, by Selmer's formula: the class of w has ⌊w/m⌋ of them.
    pub fn genus(&self) -> Integer {
        let m = &self.generators[0];
        let sum: Integer = match &self.least {
            Least::Small(least) => least.iter().map(|&w| i128::from(w)).sum::<i128>().into(),
            Least::Big(least) => least.iter().sum(),
        };
        let sum_of_classes = m * (m - 1u8) / 2u8;
        (sum - sum_of_classes) / m
    }

    /// The greatest gap.
    pub fn frobenius(&self) -> Integer {
        let greatest = match &self.least {
            Least::Small(least) => least.iter().max().map(|&w| w.into()),
            Least::Big(least) => least.iter().max().cloned(),
        };
        greatest.unwrap_or_default() - &self.generators[0]
    }

    /// The pseudo-Frobenius numbers, increasing. Each is the greatest gap of its class.
    pub fn pseudo_frobenius(&self, budget: &Budget) -> Result<Vec<Integer>> {
        let mut numbers = Vec::new();
        for (count, element) in self.elements().enumerate().skip(1) {
            budget.poll(count)?;
            let gap = element - &self.generators[0];
            let becomes_element = |generator| self.contains(&(&gap + generator));
            if self.generators[1..].iter().all(becomes_element) {
                numbers.push(gap);
            }
        }
        numbers.sort();
        Ok(numbers)
    }

    /// All gaps. Fails if they pass the limit on points.
    pub fn gap_set(&self, budget: &Budget) -> Result<GapSet> {
        let genus = self.genus();
        budget.admit(Limit::Points, &genus, || format!("there are {genus} gaps"))?;
        // With so few gaps, every entry is below 2³².
        let least: Vec<u32> = self
            .elements()
            .map(|w| u32::try_from(w).unwrap_or(u32::MAX))
            .collect();
        let mut gaps = GapSet::new(1);
        let end = least.iter().copied().max().unwrap_or(0);
        for (x, least) in (0..end).zip(least.iter().cycle()) {
            budget.poll(x as usize)?;
            if x < *least {
                gaps.push(&[], Run::single(x));
            }
        }
        Ok(gaps)
    }
}

/// Fails if increasing generators plainly leave too many gaps to list, with no need for the Apéry
/// set.
///
/// An element below km is a sum of fewer than k of the e generators, and there are at most
/// C(k − 1 + e, e) such sums. Each k gives a bound; they rise to a peak and then fall.
pub(crate) fn admit_gaps(generators: &[Integer], budget: &Budget) -> Result<()> {
    let mut sums = Integer::ONE;
    let mut best = Integer::ZERO;
    for k in 1usize.. {
        let at_least = &generators[0] * k - &sums;
        if at_least <= best {
            break;
        }
        budget.admit(Limit::Points, &at_least, || {
            format!("there are at least {at_least} gaps")
        })?;
        best = at_least;
        sums = sums * (k + generators.len()) / k;
    }
    Ok(())
}

/// A number that is at most the multiplicity, as an index.
fn as_index(number: &Integer) -> usize {
    usize::try_from(number).expect("the multiplicity was admitted")
}

/// Lowers the least element of each class modulo m as far as one more generator allows.
///
/// Adding the generator moves along cycles of classes. The least entry of a cycle does not change,
/// and one turn from there sets all the others. Two turns from anywhere include that one.
fn add_generator<T: Exact>(
    least: &mut [T],
    generator: &Integer,
    m: &Integer,
    budget: &Budget,
) -> Result<(), Fault> {
    let step = as_index(&(generator % m));
    let cycles = as_index(&gcd([generator, m]));
    let generator = T::from_big(generator)?;
    let unreached = T::from(UNREACHED);
    let classes = least.len();
    for start in 0..cycles {
        // The cycle of 0 starts at its least entry, so one turn is enough.
        let turns = if start == 0 { 1 } else { 2 };
        let mut class = start;
        for count in 0..turns * (classes / cycles) {
            budget.poll(start + count)?;
            let mut next = class + step;
            if next >= classes {
                next -= classes;
            }
            if least[class] != unreached {
                let reached = least[class].plus(&generator)?;
                if least[next] == unreached || reached < least[next] {
                    least[next] = reached;
                }
            }
            class = next;
        }
    }
    Ok(())
}
