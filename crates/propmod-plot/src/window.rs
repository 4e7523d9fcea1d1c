//! The part of Nⁿ that a picture shows: a box on a face or slice, with the gaps in it.

use std::ops::ControlFlow;

use propmod::{Budget, Error, Integer, Limit, Point, Result, Semigroup, next_in_box};

use crate::Options;

/// The most axes of a picture.
const MOST_AXES: usize = 3;

/// The least side of a box around all gaps.
const SHORTEST_SIDE: u32 = 3;

/// For one, two and three axes, where the gaps are infinitely many: the side of the box if there is
/// no point to go by, its least side otherwise, and the greatest coordinate that it grows to hold.
const DEFAULT_SIDES: [u32; MOST_AXES] = [60, 30, 8];
const SHORTEST_OPEN_SIDES: [u32; MOST_AXES] = [60, 10, 8];
const FURTHEST_HELD: [u32; MOST_AXES] = [4_000, 200, 24];

/// For one, two and three axes: the longest side of a corner; and the shortest for all of them.
const LONGEST_CORNER_SIDES: [u32; MOST_AXES] = [4_000, 600, 40];
const SHORTEST_CORNER_SIDE: u32 = 8;

/// The work that the generators are worth to a picture, about half a second.
pub(crate) const WORK_FOR_GENERATORS: u64 = 50_000_000;

/// The work that the list of all gaps is worth to a picture.
const WORK_FOR_GAPS: u64 = 20_000_000;

/// How the box of a window was chosen.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Extent {
    /// It holds every gap of the slice, and may grow to hold other points too.
    AllGaps,
    /// It is near 0, as the gaps are finitely many but too many to list.
    Corner,
    /// It is the user's, or is chosen for infinitely many gaps.
    Fixed,
}

/// A box on one, two or three axes. Its points have one coordinate for each of those.
pub(crate) struct Window {
    /// The axes of Nⁿ that are shown.
    pub axes: Vec<usize>,
    /// The origin of the box in Nⁿ: the fixed coordinates, with 0 on the axes shown.
    pub base: Point,
    /// The far corner, which is positive on every axis once the window is filled.
    pub most: Vec<u32>,
    /// The coordinates of the gaps in the box, point after point.
    coordinates: Vec<u32>,
    /// The same for the gaps that are set aside, as they lie outside the cone.
    outer_coordinates: Vec<u32>,
}

/// The axes to show in Nⁿ. Unless told, a no above dimension three is shown where it fails.
fn choose_axes(n: usize, options: &Options, failing_face: Option<&[usize]>) -> Vec<usize> {
    if !options.face.is_empty() {
        return options.face.clone();
    }
    if let Some(face) = failing_face
        && n > MOST_AXES
        && face.len() <= MOST_AXES
        && options.slice.is_empty()
    {
        return face.to_vec();
    }
    let is_free = |axis: &usize| options.slice.iter().all(|(fixed, _)| fixed != axis);
    (0..n).filter(is_free).take(MOST_AXES).collect()
}

/// Whether these are axes of Nⁿ, and none comes twice.
fn are_distinct_axes(axes: &[usize], n: usize) -> bool {
    let is_new = |(index, axis): (usize, &usize)| *axis < n && !axes[..index].contains(axis);
    axes.iter().enumerate().all(is_new)
}

/// The side of a box that reaches an eighth and two steps beyond a coordinate.
fn with_margin(coordinate: u32) -> u32 {
    coordinate + coordinate / 8 + 2
}

impl Window {
    /// The window in Nⁿ that the options ask for, still without its box and its gaps.
    /// It is bad input unless they leave one, two or three axes to show, and name none twice.
    pub fn new(n: usize, options: &Options, failing_face: Option<&[usize]>) -> Result<Self> {
        let axes = choose_axes(n, options, failing_face);
        let mut named = axes.clone();
        named.extend(options.slice.iter().map(|(axis, _)| axis));
        if !(1..=MOST_AXES).contains(&axes.len()) || !are_distinct_axes(&named, n) {
            return Err(Error::invalid(format!(
                "a picture shows one, two or three of the {n} axes, and no axis can be shown or \
                 fixed twice"
            )));
        }
        let mut base = vec![Integer::ZERO; n];
        for &(axis, value) in &options.slice {
            base[axis] = value.into();
        }
        Ok(Self {
            axes,
            base,
            most: Vec::new(),
            coordinates: Vec::new(),
            outer_coordinates: Vec::new(),
        })
    }

    /// The number of axes that are shown.
    pub fn dimension(&self) -> usize {
        self.axes.len()
    }

    /// The axes of Nⁿ that are not shown.
    pub fn fixed_axes(&self) -> impl Iterator<Item = usize> {
        (0..self.base.len()).filter(|axis| !self.axes.contains(axis))
    }

    /// The gaps in the box.
    pub fn gaps(&self) -> impl Iterator<Item = &[u32]> {
        self.inner_gaps().chain(self.outer_gaps())
    }

    /// The gaps that are set aside.
    pub fn outer_gaps(&self) -> impl Iterator<Item = &[u32]> {
        self.outer_coordinates.chunks(self.dimension())
    }

    /// The gaps that are not set aside.
    pub fn inner_gaps(&self) -> impl ExactSizeIterator<Item = &[u32]> {
        self.coordinates.chunks(self.dimension())
    }

    /// Sets aside the gaps at which a linear form on Nⁿ is negative.
    pub fn set_aside(&mut self, form: &[Integer]) {
        let at_base: Integer = form.iter().zip(&self.base).map(|(a, c)| a * c).sum();
        for gap in std::mem::take(&mut self.coordinates).chunks(self.dimension()) {
            let terms = self.axes.iter().zip(gap).map(|(&axis, &c)| &form[axis] * c);
            if terms.sum::<Integer>() + &at_base < Integer::ZERO {
                self.outer_coordinates.extend(gap);
            } else {
                self.coordinates.extend(gap);
            }
        }
    }

    /// The part of a window of three axes on which the third coordinate is `level`.
    pub fn slice(&self, level: u32) -> Self {
        let mut base = self.base.clone();
        base[self.axes[2]] = level.into();
        let gaps = self.gaps().filter(|gap| gap[2] == level);
        Self {
            axes: self.axes[..2].to_vec(),
            base,
            most: self.most[..2].to_vec(),
            coordinates: gaps.flat_map(|gap| [gap[0], gap[1]]).collect(),
            outer_coordinates: Vec::new(),
        }
    }

    pub fn gap_count(&self) -> usize {
        (self.coordinates.len() + self.outer_coordinates.len()) / self.dimension()
    }

    /// The number of points in the box.
    pub fn volume(&self) -> Integer {
        let sides = self.most.iter().map(|&most| Integer::from(most) + 1u8);
        sides.product()
    }

    /// Chooses the box, unless `within` gives its far corner, and finds the gaps in it. Among
    /// infinitely many gaps, it goes by the `landmarks`.
    /// Fails if that corner has the wrong number of coordinates, or at a limit.
    pub fn fill(
        &mut self,
        semigroup: &Semigroup,
        within: Option<&[u32]>,
        landmarks: &[Point],
        budget: &Budget,
    ) -> Result<Extent> {
        if let Some(corner) = within {
            self.take_box(corner, semigroup, budget)?;
            return Ok(Extent::Fixed);
        }
        if !semigroup.has_finitely_many_gaps() {
            self.take_box(&self.corner_around(landmarks), semigroup, budget)?;
            return Ok(Extent::Fixed);
        }
        let all = budget.within(WORK_FOR_GAPS, |budget| {
            self.take_all_gaps(semigroup, budget)
        })?;
        if all.is_some() {
            return Ok(Extent::AllGaps);
        }
        // The list may have been cut off midway.
        self.coordinates.clear();
        let side = self.corner_side(semigroup, budget)?;
        self.take_box(&[side], semigroup, budget)?;
        Ok(Extent::Corner)
    }

    /// The far corner of a box around those of the points that lie in the slice and not too far.
    fn corner_around(&self, points: &[Point]) -> Vec<u32> {
        let kind = self.dimension() - 1;
        let held: Vec<Vec<u32>> = points
            .iter()
            .filter_map(|point| self.coordinates_of(point))
            .filter(|point| point.iter().all(|&c| c <= FURTHEST_HELD[kind]))
            .collect();
        let side = |axis: usize| match held.iter().map(|point| point[axis]).max() {
            Some(furthest) => with_margin(furthest).max(SHORTEST_OPEN_SIDES[kind]),
            None => DEFAULT_SIDES[kind],
        };
        (0..self.dimension()).map(side).collect()
    }

    /// Takes every gap of the slice, in a box around them.
    fn take_all_gaps(&mut self, semigroup: &Semigroup, budget: &Budget) -> Result<()> {
        // A fixed coordinate that is too large for a listed gap is `None`, and matches none.
        let fixed_value = |axis: usize| (axis, u32::try_from(&self.base[axis]).ok());
        let fixed: Vec<(usize, Option<u32>)> = self.fixed_axes().map(fixed_value).collect();
        self.most = vec![SHORTEST_SIDE; self.dimension()];
        semigroup.gaps(budget)?.for_each(|gap| {
            let is_in_slice = fixed.iter().all(|&(axis, value)| Some(gap[axis]) == value);
            if is_in_slice {
                for (&axis, most) in self.axes.iter().zip(&mut self.most) {
                    let coordinate = gap[axis];
                    self.coordinates.push(coordinate);
                    *most = with_margin(coordinate).max(*most);
                }
            }
            ControlFlow::Continue(())
        })
    }

    /// The side of a box at 0 that reaches three times as far as the nearest generator, if that is
    /// not too far and the generators can be found.
    fn corner_side(&self, semigroup: &Semigroup, budget: &Budget) -> Result<u32> {
        let longest = LONGEST_CORNER_SIDES[self.dimension() - 1];
        let found = budget.within(WORK_FOR_GENERATORS, |budget| semigroup.generators(budget))?;
        let Some(generators) = found else {
            return Ok(longest);
        };
        let greatest_coordinate = |point: Point| point.into_iter().max().unwrap_or_default();
        let nearest = generators
            .iter()
            .map(greatest_coordinate)
            .min()
            .unwrap_or_default();
        let side = u32::try_from(nearest * 3u8).unwrap_or(longest);
        Ok(side.clamp(SHORTEST_CORNER_SIDE, longest))
    }

    /// Tests each point up to a far corner, in which one number stands for all coordinates.
    fn take_box(&mut self, corner: &[u32], semigroup: &Semigroup, budget: &Budget) -> Result<()> {
        let count = self.dimension();
        self.most = match corner {
            &[side] => vec![side.max(1); count],
            _ if corner.len() == count => corner.iter().map(|&side| side.max(1)).collect(),
            _ => {
                return Err(Error::invalid(format!(
                    "the corner has {} coordinates, but {count} axes are shown",
                    corner.len()
                )));
            }
        };
        let volume = self.volume();
        budget.admit(Limit::Points, &volume, || {
            format!("the box has {volume} points")
        })?;
        let mut in_space = self.base.clone();
        let mut in_box = vec![0; count];
        loop {
            budget.check()?;
            for (&axis, &coordinate) in self.axes.iter().zip(&in_box) {
                in_space[axis] = coordinate.into();
            }
            if !semigroup.contains(&in_space, budget)? {
                self.coordinates.extend(&in_box);
            }
            if !next_in_box(&mut in_box, &self.most) {
                return Ok(());
            }
        }
    }

    pub fn is_in_slice(&self, point: &Point) -> bool {
        self.fixed_axes().all(|axis| point[axis] == self.base[axis])
    }

    /// The coordinates of a point of Nⁿ on the axes shown, if it lies in the slice and they fit.
    pub fn coordinates_of(&self, point: &Point) -> Option<Vec<u32>> {
        if !self.is_in_slice(point) {
            return None;
        }
        let coordinate = |&axis: &usize| u32::try_from(&point[axis]).ok();
        self.axes.iter().map(coordinate).collect()
    }

    /// Makes the box reach one step beyond a point.
    pub fn grow_to_hold(&mut self, point: &[u32]) {
        for (most, coordinate) in self.most.iter_mut().zip(point) {
            *most = coordinate.saturating_add(1).max(*most);
        }
    }

    pub fn holds(&self, point: &[u32]) -> bool {
        point.iter().zip(&self.most).all(|(c, most)| c <= most)
    }
}
