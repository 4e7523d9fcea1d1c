//! Open convex polytopes by their vertices, cut one half-space at a time (double description).
//! In low dimension this answers "what range has u·x here?" far faster than a linear program.

use std::rc::Rc;

use dashu_int::ops::Gcd;

use crate::error::{Error, Result, Stopped};

/// The greatest dimension: a cube has 2ⁿ vertices.
pub(super) const MAX_DIMENSION: usize = 10;

#[derive(Debug)]
pub(super) struct SlopePolytope {
    dimension: usize,
    /// Each vertex is n numerators and a positive denominator.
    vertices: Box<[i64]>,
    /// For each vertex, a bit for each bounding hyperplane through it.
    facets: Box<[u128]>,
}

fn too_intricate() -> Error {
    Stopped::OutOfReach(
        "a cell of the census passes the limit of 128 facets or 40-bit vertices".into(),
    )
    .into()
}

/// Entries stay below 2⁴⁰ and the points of a census below 2⁹, so no sum here overflows.
#[inline]
fn dot(vertex: &[i64], point: &[u32]) -> i64 {
    vertex
        .iter()
        .zip(point)
        .map(|(a, &x)| a * i64::from(x))
        .sum()
}

impl SlopePolytope {
    /// The cube with each coordinate between `low` and 1.
    pub fn cube(dimension: usize, low: i64) -> Rc<Self> {
        let mut vertices = Vec::new();
        let mut facets = Vec::new();
        for corner in 0..1usize << dimension {
            vertices.extend(
                (0..dimension)
                    .map(|axis| if corner >> axis & 1 == 1 { 1 } else { low })
                    .chain([1]),
            );
            facets.push(
                (0..dimension)
                    .map(|axis| 1 << (2 * axis + (corner >> axis & 1)))
                    .sum(),
            );
        }
        Rc::new(Self {
            dimension,
            vertices: vertices.into(),
            facets: facets.into(),
        })
    }

    fn vertex(&self, index: usize) -> &[i64] {
        &self.vertices[index * (self.dimension + 1)..][..=self.dimension]
    }

    /// The least and the greatest k for which x·point lies in ]k, k + 1[ somewhere inside.
    #[inline]
    pub fn slabs(&self, point: &[u32]) -> (i64, i64) {
        self.vertices.chunks_exact(self.dimension + 1).fold(
            (i64::MAX, i64::MIN),
            |(least, most), vertex| {
                let value = dot(vertex, point);
                let scale = vertex[self.dimension];
                let floor = value.div_euclid(scale);
                (
                    least.min(floor),
                    most.max(floor - i64::from(floor * scale == value)),
                )
            },
        )
    }

    /// The part where x·point is above k, or below k. The hyperplane must pass through the interior.
    pub fn cut(&self, point: &[u32], k: i64, above: bool) -> Result<Rc<Self>> {
        let n = self.dimension;
        let height =
            |vertex: &[i64]| (dot(vertex, point) - k * vertex[n]) * if above { 1 } else { -1 };
        let heights: Vec<i64> = self.vertices.chunks_exact(n + 1).map(height).collect();
        let inside = || (0..heights.len()).filter(|&index| heights[index] > 0);
        // A hyperplane through no vertex that stays strictly inside bounds nothing any more.
        let used = inside().fold(0, |all, index| all | self.facets[index]);
        let bit = 1u128
            .checked_shl(used.trailing_ones())
            .ok_or_else(too_intricate)?;
        let room = heights.len() + 2 * n;
        let mut vertices = Vec::with_capacity(room * (n + 1));
        let mut facets = Vec::with_capacity(room);
        for index in (0..heights.len()).filter(|&index| heights[index] >= 0) {
            vertices.extend_from_slice(self.vertex(index));
            facets.push(self.facets[index] & used | if heights[index] == 0 { bit } else { 0 });
        }
        for outer in (0..heights.len()).filter(|&index| heights[index] < 0) {
            for inner in inside() {
                // Two vertices span an edge when no third lies on all hyperplanes that they share.
                let shared = self.facets[inner] & self.facets[outer];
                if (shared.count_ones() as usize) < n - 1
                    || self
                        .facets
                        .iter()
                        .filter(|&&own| own & shared == shared)
                        .count()
                        > 2
                {
                    continue;
                }
                let start = vertices.len();
                for (a, b) in self.vertex(inner).iter().zip(self.vertex(outer)) {
                    let wide = i128::from(*b) * i128::from(heights[inner])
                        - i128::from(*a) * i128::from(heights[outer]);
                    vertices.push(i64::try_from(wide).map_err(|_| too_intricate())?);
                }
                // Reducing costs more than all the rest, so it waits until the numbers grow.
                let vertex = &mut vertices[start..];
                if vertex[n] >= 1 << 14 {
                    let divisor = vertex
                        .iter()
                        .fold(vertex[n] as u64, |divisor, c| divisor.gcd(c.unsigned_abs()))
                        as i64;
                    vertex.iter_mut().for_each(|c| *c /= divisor);
                }
                // Coordinates lie in [−1, 1], so the denominator is the largest entry.
                if vertex[n] >= 1 << 40 {
                    return Err(too_intricate());
                }
                facets.push(shared | bit);
            }
        }
        Ok(Rc::new(Self {
            dimension: n,
            vertices: vertices[..].into(),
            facets: facets[..].into(),
        }))
    }
}
