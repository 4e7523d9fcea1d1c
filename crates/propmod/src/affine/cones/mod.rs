//! The genus of an inequality with every gᵢ > 0, by Barvinok's signed decomposition.
//!
//! The gaps are the lattice points of a simplex of dimension n + 1. The [cone](cone) at each vertex
//! is split, depth first, until the index of each part is small. Each such *leaf* adds a
//! [fraction](sum) to the count, which is worked out modulo a few [primes](field). The manual has
//! the proof, under "The genus of an inequality".

mod cone;
mod field;
mod frame;
mod sum;
#[cfg(test)]
mod tests;

use dashu_int::ops::BitTest;

use super::Inequality;
use super::count::{WORK_OF_A_ROW, points_at_most};
use crate::arithmetic::Integer;
use crate::budget::Budget;
use crate::error::{Result, Stopped};
use crate::limit::Limit;
use cone::{Cone, Vertices};
use field::{Field, ORDER};
use sum::{Leaf, Sum};

/// The greatest index of a leaf, by the dimension of the cones. A leaf costs about its index, and a
/// split saves the less of that, the higher the dimension.
const GREATEST_LEAF: [u32; 8] = [36, 36, 36, 48, 120, 300, 700, 1500];

/// The estimate follows at least so many ways from a vertex to a leaf.
const PROBES: usize = 24;

/// The most work of an estimate. Where one probe takes more, the count is out of reach.
const WORK_FOR_AN_ESTIMATE: u64 = 20_000_000;

/// The work of finding a prime and its roots of unity.
const WORK_OF_A_FIELD: u64 = 5_000;

/// An inequality that is ready to be counted.
pub(crate) struct Cones {
    inequality: Inequality,
    /// The genus is at most this.
    bound: Integer,
}

impl Cones {
    pub fn new(inequality: &Inequality) -> Self {
        // Each gap is 0 on an axis with gᵢ ≥ b.
        let has_gaps = |&axis: &usize| inequality.g()[axis] < *inequality.b();
        let axes: Vec<usize> = (0..inequality.dimension()).filter(has_gaps).collect();
        let inequality = inequality.face(&axes).reduced();
        Self {
            bound: points_at_most(inequality.g(), inequality.b()),
            inequality,
        }
    }

    /// About the work of the count, from as many probes as `allowance` pays for. It is `u64::MAX`
    /// if that is not even one.
    ///
    /// This is Knuth's estimate of a tree: go down one way, and count the work at each cone as
    /// often as there would be such cones if all were split alike.
    pub fn work(&self, allowance: u64, budget: &Budget) -> Result<u64> {
        let fields = self.bound.bit_len() / 61 + 1;
        let vertices = Vertices::new(&self.inequality, Vec::new());
        let mut probes: Vec<u128> = Vec::new();
        budget.attempt(allowance.min(WORK_FOR_AN_ESTIMATE), |budget| {
            let mut seed = 0;
            for vertex in 0..vertices.count() {
                let mut cone = vertices.cone(vertex, &[], budget)?;
                for _ in 0..PROBES.div_ceil(vertices.count()) {
                    probes.push(probe(&mut cone, fields, &mut seed, budget)?.into());
                }
            }
            Ok(())
        })?;
        let total = probes.iter().sum::<u128>() * vertices.count() as u128;
        let mean = total.checked_div(probes.len() as u128);
        let of_cones = mean.and_then(|mean| mean.try_into().ok());
        let of_fields = fields as u64 * WORK_OF_A_FIELD;
        Ok(of_cones.unwrap_or(u64::MAX).saturating_add(of_fields))
    }

    /// The genus. Each [`WORK_OF_A_ROW`] counts as a point against the limit, as a row does.
    pub fn genus(&self, budget: &Budget) -> Result<Integer> {
        let work = self.work(u64::MAX, budget)?;
        let admit = |work: u64| {
            budget.admit(Limit::Points, work / WORK_OF_A_ROW, || {
                "the genus needs too many cones".into()
            })
        };
        admit(work)?;
        budget.reserve(work)?;
        // The estimate may be too low, so the true work is held to the limit as well.
        let most = (budget.limit(Limit::Points) + 1) * WORK_OF_A_ROW;
        match budget.attempt(most, |budget| self.count(Field::all(), budget))? {
            Some(genus) => Ok(genus),
            None => Err(admit(most).expect_err("that work is above the limit")),
        }
    }

    /// The genus from its remainders. A prime that divides a denominator gives way to the next.
    fn count(&self, mut supply: impl Iterator<Item = Field>, budget: &Budget) -> Result<Integer> {
        let mut genus = Integer::ZERO;
        let mut modulus = Integer::ONE;
        while modulus <= self.bound {
            let mut fields = Vec::new();
            let mut reach = modulus.clone();
            while reach <= self.bound {
                budget.spend(WORK_OF_A_FIELD)?;
                let field = supply.next().ok_or_else(|| {
                    Stopped::OutOfReach("the genus passes the limit on its digits".into())
                })?;
                reach *= field.prime;
                fields.push(field);
            }
            for (field, sum) in fields.iter().zip(self.sums(&fields, budget)?) {
                let Some(remainder) = sum.value() else {
                    continue;
                };
                let missing = field.residue(&(remainder - &genus));
                let steps = field.times(missing, field.inverse(field.residue(&modulus)));
                genus += &modulus * field.number(steps);
                modulus *= field.prime;
            }
        }
        debug_assert!(genus <= self.bound);
        Ok(genus)
    }

    fn sums(&self, fields: &[Field], budget: &Budget) -> Result<Vec<Sum>> {
        let d = self.inequality.dimension() + 1;
        let mut sums: Vec<Sum> = fields.iter().map(|&field| Sum::new(field, d)).collect();
        // Any direction will do, and the powers of a root are unlikely to make a λᵢ vanish.
        let direction = |(field, sum): (&Field, &Sum)| field.powers(sum.root).take(d);
        let directions = fields.iter().zip(&sums).flat_map(direction).collect();
        let vertices = Vertices::new(&self.inequality, directions);
        for vertex in 0..vertices.count() {
            let cone = vertices.cone(vertex, fields, budget)?;
            add(cone, fields, &mut sums, budget)?;
        }
        Ok(sums)
    }
}

/// The cone as a leaf, if its index is small and the fields have roots of that order.
fn as_leaf(cone: &Cone) -> Option<Leaf> {
    let index = u32::try_from(cone.frame.index()).ok()?;
    let greatest = GREATEST_LEAF[cone.dimension().min(GREATEST_LEAF.len() - 1)];
    let is_leaf = index <= greatest && ORDER.is_multiple_of(index.into());
    is_leaf.then(|| Leaf::new(cone, index))
}

/// Adds the lattice points of a cone to each sum.
fn add(mut cone: Cone, fields: &[Field], sums: &mut [Sum], budget: &Budget) -> Result<()> {
    if let Some(leaf) = as_leaf(&cone) {
        budget.spend(leaf.work(fields.len()))?;
        let directions = cone.directions.chunks_exact(cone.dimension());
        for (sum, direction) in sums.iter_mut().zip(directions) {
            sum.add(&leaf, direction);
        }
        return Ok(());
    }
    let split = cone.split(budget)?;
    for place in split.places() {
        add(
            cone.part(&split, place, fields, budget)?,
            fields,
            sums,
            budget,
        )?;
    }
    Ok(())
}

/// The work of [`add`], judged by one way down. It needs a budget with an allowance, to read the
/// work from.
fn probe(cone: &mut Cone, fields: usize, seed: &mut u64, budget: &Budget) -> Result<u64> {
    if let Some(leaf) = as_leaf(cone) {
        budget.spend(leaf.work(0))?;
        return Ok(leaf.work(fields));
    }
    let before = budget.work_left();
    let split = cone.split(budget)?;
    let after_split = budget.work_left();
    let places: Vec<usize> = split.places().collect();
    // A linear congruential generator, whose high bits are the better ones.
    *seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
    let place = places[(*seed >> 33) as usize % places.len()];
    let mut part = cone.part(&split, place, &[], budget)?;
    let of_part = after_split - budget.work_left() + cone.work_of_directions(fields);
    let below = probe(&mut part, fields, seed, budget)?.saturating_add(of_part);
    let of_parts = below.saturating_mul(places.len() as u64);
    Ok(of_parts.saturating_add(before - after_split))
}
