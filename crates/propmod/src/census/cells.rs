//! The set of (u, v) that fit the points decided so far, as a union of products of polytopes.
//!
//! A set of rows with a solution has one in its interior (see the search), so open cells lose nothing.
//! Lowering gᵢ to b changes no semigroup, so −1 < vᵢ.

use std::rc::Rc;

use super::polytope::SlopePolytope;
use crate::error::Result;

#[derive(Clone, Debug)]
pub(super) struct Cell {
    u: Rc<SlopePolytope>,
    v: Rc<SlopePolytope>,
}

/// The part of `polytope` above `k`, or below it, given the slabs that it meets.
fn side(
    polytope: &Rc<SlopePolytope>,
    (least, most): (i64, i64),
    point: &[u32],
    k: i64,
    above: bool,
) -> Result<Rc<SlopePolytope>> {
    if least < k && k <= most {
        polytope.cut(point, k, above)
    } else {
        Ok(polytope.clone())
    }
}

impl Cell {
    pub fn everything(dimension: usize) -> Self {
        Self {
            u: SlopePolytope::cube(dimension, 0),
            v: SlopePolytope::cube(dimension, -1),
        }
    }

    /// Of a solution and its mirror image, one has vᵢ < 1/2 on an axis whose unit vector is a gap.
    pub fn without_mirror(&self, unit: &[u32]) -> Result<Self> {
        let doubled: Vec<u32> = unit.iter().map(|c| 2 * c).collect();
        Ok(Self {
            u: self.u.clone(),
            v: side(&self.v, self.v.slabs(&doubled), &doubled, 1, false)?,
        })
    }

    /// Adds the parts in which `point` is a gap to `gaps`, and those in which it is an element to
    /// `elements`. Either may be left out.
    pub fn split(
        &self,
        point: &[u32],
        gaps: Option<&mut Vec<Cell>>,
        elements: Option<&mut Vec<Cell>>,
    ) -> Result<()> {
        let of_u = self.u.slabs(point);
        let of_v = self.v.slabs(point);
        if let Some(gaps) = gaps {
            // k < v·x and k < u·x < k + 1.
            for k in of_u.0..=of_u.1.min(of_v.1) {
                let u = side(
                    &side(&self.u, of_u, point, k, true)?,
                    (k, of_u.1),
                    point,
                    k + 1,
                    false,
                )?;
                gaps.push(Cell {
                    u,
                    v: side(&self.v, of_v, point, k, true)?,
                });
            }
        }
        if let Some(elements) = elements {
            // v·x < k < u·x, for the least such k that is not below all of u·x.
            for k in of_u.0.max(of_v.0 + 1)..=of_u.1.min(of_u.0.max(of_v.1 + 1)) {
                let mut v = side(&self.v, of_v, point, k, false)?;
                if k > of_u.0 {
                    v = side(&v, (of_v.0, k - 1), point, k - 1, true)?;
                }
                elements.push(Cell {
                    u: side(&self.u, of_u, point, k, true)?,
                    v,
                });
            }
        }
        Ok(())
    }
}
