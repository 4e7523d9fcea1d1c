//! The cones at the vertices of the simplex of gaps, and how a cone is split.

use super::field::{Field, Residue};
use super::frame::Frame;
use crate::affine::Inequality;
use crate::arithmetic::{Integer, ceil_div, dot};
use crate::budget::Budget;
use crate::error::Result;

/// The points p with uᵢ·p ≥ hᵢ, for independent integer forms uᵢ, its *normals*. The normals
/// themselves are never needed.
#[derive(Clone)]
pub(super) struct Cone {
    pub frame: Frame,
    /// The hᵢ, times the denominator.
    heights: Vec<Integer>,
    /// A common denominator of the coordinates of the apex.
    denominator: Integer,
    /// For one field after another, the λᵢ such that Σ λᵢuᵢ is a multiple of one fixed form.
    pub directions: Vec<Residue>,
    /// Whether its points are subtracted.
    pub is_negative: bool,
}

/// A form that takes the place of each normal in turn.
pub(super) struct Split {
    weights: Vec<Integer>,
    /// Its value at the apex, times the denominator.
    height: Integer,
}

impl Split {
    /// The normals whose exchange leaves a cone of full dimension.
    pub fn places(&self) -> impl Iterator<Item = usize> {
        (0..self.weights.len()).filter(|&place| !self.weights[place].is_zero())
    }
}

/// The simplex of the points (x, k) with x ≥ 0, bk − f·x ≥ 1 and (f − g)·x − bk ≥ 1 − b.
pub(super) struct Vertices {
    /// The cone of all facets but the last.
    first: Cone,
    /// The weights of the last normal, and the right side of its facet.
    last: Split,
    /// The right sides of the other facets.
    sides: Vec<Integer>,
}

impl Vertices {
    /// With n + 1 `directions` for each field.
    pub fn new(inequality: &Inequality, directions: Vec<Residue>) -> Self {
        let n = inequality.dimension();
        let b = inequality.b();
        // The form xᵢ is a normal, and k = (f·x + (bk − f·x))/b.
        let mut basis = vec![Integer::ZERO; n * (n + 1)];
        for axis in 0..n {
            basis[axis * (n + 1) + axis] = b.clone();
        }
        basis.extend_from_slice(inequality.f());
        basis.push(Integer::ONE);
        let mut sides = vec![Integer::ZERO; n];
        sides.push(Integer::ONE);
        // The last normal is −g·x − (bk − f·x).
        let mut weights: Vec<Integer> = inequality.g().iter().map(|g| -(g * b)).collect();
        weights.push(-b);
        Self {
            first: Cone {
                frame: Frame::new(n + 1, b.clone(), basis),
                heights: sides.iter().map(|side| side * b).collect(),
                denominator: b.clone(),
                directions,
                is_negative: false,
            },
            last: Split {
                weights,
                height: Integer::ONE - b,
            },
            sides,
        }
    }

    pub fn count(&self) -> usize {
        self.sides.len() + 1
    }

    /// The cone of all facets but one.
    pub fn cone(&self, without: usize, fields: &[Field], budget: &Budget) -> Result<Cone> {
        if without == self.sides.len() {
            return Ok(self.first.clone());
        }
        let part = self.first.part(&self.last, without, fields, budget)?;
        // By Cramer's rule, the index is a denominator of the vertex.
        let denominator = part.frame.index();
        let mut sides = self.sides.clone();
        sides[without] = self.last.height.clone();
        Ok(Cone {
            heights: sides.iter().map(|side| side * &denominator).collect(),
            denominator,
            is_negative: false,
            ..part
        })
    }
}

impl Cone {
    pub fn dimension(&self) -> usize {
        self.heights.len()
    }

    /// The work of carrying the directions of so many fields over to a part.
    pub fn work_of_directions(&self, fields: usize) -> u64 {
        (self.dimension() * fields) as u64
    }

    /// The least values of the normals at a lattice point of the cone.
    pub fn least_values(&self) -> Vec<Integer> {
        let round = |height| ceil_div(height, &self.denominator);
        self.heights.iter().map(round).collect()
    }

    /// A split whose parts have at most half the index, which must exceed 1.
    pub fn split(&mut self, budget: &Budget) -> Result<Split> {
        let mut weights = self.frame.short_form(budget)?;
        // The parts add up to the cone only if some weight is positive.
        if weights.iter().all(|weight| *weight <= Integer::ZERO) {
            weights = weights.into_iter().map(|weight| -weight).collect();
        }
        let height = dot(&weights, &self.heights) / self.frame.index();
        Ok(Split { weights, height })
    }

    /// The cone with the same apex in which the form of a split stands for one normal.
    pub fn part(
        &self,
        split: &Split,
        place: usize,
        fields: &[Field],
        budget: &Budget,
    ) -> Result<Self> {
        let d = self.dimension();
        budget.spend(30 + (d * d) as u64 + self.work_of_directions(fields.len()))?;
        let index = self.frame.index();
        let mut directions = Vec::with_capacity(self.directions.len());
        // These are the true coefficients times the pivot, and a common factor does no harm.
        for (field, old) in fields.iter().zip(self.directions.chunks_exact(d)) {
            let pivot = field.residue(&split.weights[place]);
            directions.extend((0..d).map(|k| {
                if k == place {
                    return field.times(old[k], field.residue(&index));
                }
                let moved = field.times(old[place], field.residue(&split.weights[k]));
                field.minus(field.times(old[k], pivot), moved)
            }));
        }
        let mut heights = self.heights.clone();
        heights[place] = split.height.clone();
        Ok(Self {
            frame: self.frame.exchanged(&split.weights, place)?,
            heights,
            denominator: self.denominator.clone(),
            directions,
            is_negative: self.is_negative != (split.weights[place] < Integer::ZERO),
        })
    }
}
