//! Any numerical semigroup, through the Apéry set of its multiplicity.

use dashu_int::ops::BitTest;

use crate::affine::GapSet;
use crate::affine::runs::Run;
use crate::arithmetic::{Integer, gcd};
use crate::budget::Budget;
use crate::error::Result;
use crate::exact::{Exact, Fault, with_fallback};
use crate::limit::Limit;

/// The least element of each class modulo the multiplicity.
#[derive(Clone, Debug)]
enum Least {
    Small(Vec<i64>),
    Big(Vec<Integer>),
}

#[derive(Clone, Debug)]
pub(crate) struct Apery {
    /// The minimal generators, increasing.
    pub generators: Vec<Integer>,
    least: Least,
}

impl Apery {
    /// For increasing positive generators with gcd 1. Takes O(m) steps for each minimal one.
    pub fn new(generators: &[Integer], budget: &Budget) -> Result<Self> {
        let m = &generators[0];
        // A big entry takes three words and its digits, where a stored gap takes one.
        let bits = m.bit_len() + generators[generators.len() - 1].bit_len();
        let words = if bits < 63 { 1 } else { 3 + bits / 64 };
        budget.admit(Limit::Points, m * words, || {
            format!("the Apéry set has {m} elements of up to {bits} bits")
        })?;
        let small = round_robin::<i64>(generators, budget).map(|(generators, least)| Self {
            generators,
            least: Least::Small(least),
        });
        with_fallback(small, || {
            round_robin::<Integer>(generators, budget).map(|(generators, least)| Self {
                generators,
                least: Least::Big(least),
            })
        })
    }

    fn multiplicity(&self) -> usize {
        match &self.least {
            Least::Small(least) => least.len(),
            Least::Big(least) => least.len(),
        }
    }

    fn least(&self, class: usize) -> Integer {
        match &self.least {
            Least::Small(least) => least[class].into(),
            Least::Big(least) => least[class].clone(),
        }
    }

    fn elements(&self) -> impl Iterator<Item = Integer> {
        (0..self.multiplicity()).map(|class| self.least(class))
    }

    /// Whether x ≥ 0 is an element.
    pub fn contains(&self, x: &Integer) -> bool {
        usize::try_from(x % &self.generators[0]).is_ok_and(|class| self.least(class) <= *x)
    }

    /// Selmer's formula: the class of w has ⌊w/m⌋ gaps.
    pub fn genus(&self) -> Integer {
        let m = &self.generators[0];
        let sum: Integer = match &self.least {
            Least::Small(least) => least.iter().map(|&w| i128::from(w)).sum::<i128>().into(),
            Least::Big(least) => least.iter().sum(),
        };
        (sum - m * (m - 1u8) / 2u8) / m
    }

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
            if self.generators[1..]
                .iter()
                .all(|generator| self.contains(&(&gap + generator)))
            {
                numbers.push(gap);
            }
        }
        numbers.sort();
        Ok(numbers)
    }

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

/// Fails if increasing generators plainly leave too many gaps to list, with no need for the Apéry set.
///
/// An element below (k + 1)m is a sum of at most k of the e generators, and there are at most
/// C(k + e, k) such sums. Each k gives a bound; they rise to a peak and then fall.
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
        (sums, best) = (sums * (k + generators.len()) / k, at_least);
    }
    Ok(())
}

/// Böcker and Lipták's round robin: adding a generator moves along cycles of classes, and two
/// turns around a cycle pass its least entry and then reach all the others.
fn round_robin<T: Exact>(
    generators: &[Integer],
    budget: &Budget,
) -> Result<(Vec<Integer>, Vec<T>), Fault> {
    let index = |value: Integer| usize::try_from(value).expect("the multiplicity was admitted");
    let m = index(generators[0].clone());
    let unreached = T::from(-1);
    let mut least = vec![unreached.clone(); m];
    least[0] = T::ZERO;
    let mut minimal = vec![generators[0].clone()];
    for generator in &generators[1..] {
        let step = index(generator % &generators[0]);
        if least[step] != unreached && least[step].clone().into() <= *generator {
            continue;
        }
        minimal.push(generator.clone());
        let cycles = index(gcd([generator, &generators[0]]));
        let generator = T::from_big(generator)?;
        for start in 0..cycles {
            // The cycle of 0 starts at its least entry, so one turn is enough.
            let mut class = start;
            let turns = if start == 0 { 1 } else { 2 };
            for count in 0..turns * (m / cycles) {
                budget.poll(start + count)?;
                let next = if class + step >= m {
                    class + step - m
                } else {
                    class + step
                };
                if least[class] != unreached {
                    let reached = least[class].plus(&generator)?;
                    if least[next] == unreached || reached < least[next] {
                        least[next] = reached;
                    }
                }
                class = next;
            }
        }
    }
    Ok((minimal, least))
}
