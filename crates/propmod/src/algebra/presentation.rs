//! A minimal presentation of a numerical semigroup. The manual has the theorems, under "A minimal
//! presentation".

use std::collections::{BTreeMap, BTreeSet};

use crate::arithmetic::{Integer, ceil_div, dot};
use crate::budget::Budget;
use crate::error::Result;
use crate::exact::{Exact, Fault, Overflow, with_fallback};
use crate::limit::Limit;
use crate::numerical::{Apery, Fraction};

/// An entry of a factorization takes the room of so many stored gaps.
const ROOM_OF_AN_ENTRY: usize = 3;

/// The minimal generators of a semigroup in N, and the fewest relations that give all others.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Presentation {
    /// Increasing.
    pub generators: Vec<Integer>,
    /// By their elements, and then by their factorizations.
    pub relations: Vec<Relation>,
}

/// Two ways to write one element.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub struct Relation {
    /// The element, which is a Betti element.
    pub element: Integer,
    /// Each says how often it takes each generator. The two are in lexicographic order.
    pub factorizations: [Vec<Integer>; 2],
}

impl Presentation {
    pub(crate) fn new(generators: Vec<Integer>, pairs: Vec<[Vec<Integer>; 2]>) -> Self {
        let relation = |mut factorizations: [Vec<Integer>; 2]| {
            factorizations.sort();
            let element = dot(&generators, &factorizations[0]);
            debug_assert_eq!(element, dot(&generators, &factorizations[1]));
            Relation {
                element,
                factorizations,
            }
        };
        let mut relations: Vec<Relation> = pairs.into_iter().map(relation).collect();
        relations.sort();
        Self {
            generators,
            relations,
        }
    }
}

/// Fails if so many relations among so many generators pass the limit on points.
pub(crate) fn admit(relations: &Integer, generators: &Integer, budget: &Budget) -> Result<()> {
    budget.admit(Limit::Points, relations * generators * (2 * ROOM_OF_AN_ENTRY), || {
        format!(
            "there are at least {relations} relations among {generators} generators, and each of \
             their entries counts as {ROOM_OF_AN_ENTRY}"
        )
    })
}

/// The terms of a Bézout sequence, by increasing slope.
struct Sectors<'a> {
    terms: &'a [Fraction],
    /// For each term, its place among the generators.
    places: Vec<usize>,
}

impl Sectors<'_> {
    fn spelled(&self, summands: [(usize, Integer); 2]) -> Vec<Integer> {
        let mut factorization = vec![Integer::ZERO; self.terms.len()];
        for (term, times) in summands {
            factorization[self.places[term]] = times;
        }
        factorization
    }

    /// A lattice point of the cone in the two neighbours between which it lies.
    fn factorization(&self, point: &Fraction) -> Vec<Integer> {
        let below = self
            .terms
            .partition_point(|term| term.det(point) > Integer::ZERO);
        let i = below.max(1) - 1;
        self.spelled([
            (i, point.det(&self.terms[i + 1])),
            (i + 1, self.terms[i].det(point)),
        ])
    }

    /// The minimal lattice points P for which both P and P + (0, 1) lie in the cone.
    ///
    /// All such points form a translate of the cone. A minimal one is its apex, rounded up in the
    /// basis of two neighbours.
    fn minimal_doubles(&self) -> Vec<Fraction> {
        let (low, high) = (&self.terms[0], &self.terms[self.terms.len() - 1]);
        let det = low.det(high);
        // The apex is this point divided by the determinant.
        let apex = Fraction {
            x: &low.x * &high.x,
            k: &low.k * &high.x,
        };
        let origin = Fraction {
            x: Integer::ZERO,
            k: Integer::ZERO,
        };
        let rounded = |pair: &[Fraction]| {
            let [first, second] =
                [apex.det(&pair[1]), pair[0].det(&apex)].map(|c| ceil_div(&c, &det));
            origin.plus(&pair[0], &first).plus(&pair[1], &second)
        };
        let mut points: Vec<Fraction> = self.terms.windows(2).map(rounded).collect();
        // One point lies above another if it is at least as far from both edges.
        points.sort_by_cached_key(|point| (low.det(point), point.det(high)));
        points.dedup_by(|later, kept| later.det(high) >= kept.det(high));
        points
    }
}

/// The presentation of the semigroup whose minimal generators are these terms, by increasing slope.
pub(crate) fn of_sequence(terms: &[Fraction], budget: &Budget) -> Result<Presentation> {
    let mut generators: Vec<Integer> = terms.iter().map(|term| term.x.clone()).collect();
    generators.sort();
    let place = |term: &Fraction| generators.partition_point(|x| *x < term.x);
    let sectors = Sectors {
        terms,
        places: terms.iter().map(place).collect(),
    };
    let mut pairs = Vec::new();
    for (i, one) in terms.iter().enumerate() {
        for (j, other) in terms.iter().enumerate().skip(i + 2) {
            budget.spend(100 + 4 * terms.len() as u64)?;
            let sum = sectors.factorization(&one.plus(other, &Integer::ONE));
            pairs.push([sectors.spelled([(i, Integer::ONE), (j, Integer::ONE)]), sum]);
        }
    }
    for mut point in sectors.minimal_doubles() {
        let lower = sectors.factorization(&point);
        point.k += 1u8;
        pairs.push([lower, sectors.factorization(&point)]);
    }
    Ok(Presentation::new(generators, pairs))
}

/// A numerical semigroup by its minimal generators and the Apéry set of the least.
struct Table<T> {
    generators: Vec<T>,
    /// By class.
    least: Vec<T>,
}

impl<T: Exact> Table<T> {
    fn contains(&self, x: &T) -> bool {
        let class = x.modulo(&self.generators[0]).to_i64();
        class.is_some_and(|class| self.least[class as usize] <= *x)
    }

    /// Whether `first` is the least generator of its component in the graph of n, and n has it as a
    /// summand. Two generators are joined there if n has their sum as a summand.
    fn leads_component(&self, n: &T, first: usize, budget: &Budget) -> Result<bool, Fault> {
        let mut component = vec![first];
        let mut done = 0;
        while let Some(&vertex) = component.get(done) {
            budget.spend(2 * self.generators.len() as u64)?;
            let rest = n.minus(&self.generators[vertex])?;
            for (other, generator) in self.generators.iter().enumerate() {
                if self.contains(&rest.minus(generator)?) && !component.contains(&other) {
                    if other < first {
                        return Ok(false);
                    }
                    component.push(other);
                }
            }
            done += 1;
        }
        Ok(true)
    }

    /// A factorization of n that uses the generator `first`. Each generator in turn is then taken
    /// as often as it leaves an element, which bisection finds.
    fn factorization(&self, n: &T, first: usize) -> Result<Vec<Integer>, Overflow> {
        let mut rest = n.minus(&self.generators[first])?;
        let mut factorization = Vec::new();
        for generator in &self.generators {
            let (mut enough, mut too_many) = (T::ZERO, rest.over(generator).plus(&T::ONE)?);
            while enough.plus(&T::ONE)? < too_many {
                let times = enough.plus(&too_many)?.over(&T::from(2));
                match self.contains(&rest.minus(&times.times(generator)?)?) {
                    true => enough = times,
                    false => too_many = times,
                }
            }
            rest = rest.minus(&enough.times(generator)?)?;
            factorization.push(enough.into());
        }
        factorization[first] += 1u8;
        Ok(factorization)
    }
}

/// One relation for each component of the graph of an element, but the first. In a component
/// without the multiplicity, the element less any of its generators lies in the Apéry set.
fn pairs_in<T: Exact>(apery: &Apery, budget: &Budget) -> Result<Vec<[Vec<Integer>; 2]>, Fault> {
    let table = Table {
        generators: T::from_all(&apery.generators)?,
        least: apery
            .elements()
            .map(|w| T::from_big(&w))
            .collect::<Result<_, _>>()?,
    };
    let mut leaders: BTreeMap<T, BTreeSet<usize>> = BTreeMap::new();
    for w in &table.least {
        for (first, generator) in table.generators.iter().enumerate().skip(1) {
            let n = w.plus(generator)?;
            if table.leads_component(&n, first, budget)? {
                leaders.entry(n).or_default().insert(first);
            }
        }
    }
    let mut pairs = Vec::new();
    for (n, mut leaders) in leaders {
        if table.contains(&n.minus(&table.generators[0])?) {
            leaders.insert(0);
        }
        let first = leaders.pop_first().expect("the element has a component");
        for other in leaders {
            admit(
                &(pairs.len() + 1).into(),
                &table.generators.len().into(),
                budget,
            )?;
            budget.spend(40 * table.generators.len() as u64)?;
            pairs.push([
                table.factorization(&n, first)?,
                table.factorization(&n, other)?,
            ]);
        }
    }
    Ok(pairs)
}

/// The presentation of any numerical semigroup. It takes about the multiplicity times the square of
/// the number of generators.
pub(crate) fn of_apery_set(apery: &Apery, budget: &Budget) -> Result<Presentation> {
    let pairs = with_fallback(pairs_in::<i64>(apery, budget), || {
        pairs_in::<Integer>(apery, budget)
    })?;
    Ok(Presentation::new(apery.generators.clone(), pairs))
}
