//! The points that can be gaps or generators up to a genus, numbered in a graded order.

use crate::point::box_size;
use std::collections::HashMap;

use crate::affine::degree;

/// The points with their sums and permutations, so that the tree works on their numbers alone.
pub(super) struct Universe {
    /// By degree, and lexicographically within a degree. The first is 0.
    pub points: Vec<Vec<u32>>,
    /// For each y, its sums with nonzero points, as far as they are inside the universe.
    pub sums: Vec<Vec<Addition>>,
    /// For each permutation of the axes but the identity, the image of each point.
    pub permutations: Vec<Vec<u32>>,
}

/// The numbers of z and of y + z, for some point y.
#[derive(Clone, Copy)]
pub(super) struct Addition {
    pub summand: u32,
    pub sum: u32,
}

impl Universe {
    /// The universe up to a genus, without permutations.
    ///
    /// Of each two points that add up to a generator, one is a gap, except for 0 and the generator.
    /// So with g gaps its box has at most 2g + 2 points. Each gap is a generator of an ancestor.
    pub fn new(dimension: usize, max_genus: u32) -> Self {
        let largest_box = 2 * max_genus + 2;
        let mut points = points_with_box_up_to(largest_box, dimension);
        // The sort is stable, so it keeps the lexicographic order within a degree.
        points.sort_by_key(|point| degree(point));
        Self {
            sums: additions(&points, largest_box),
            points,
            permutations: Vec::new(),
        }
    }

    /// Sets up the permutations, if they are wanted. The tree then visits one node of each class.
    pub fn with_permutations(mut self, is_wanted: bool) -> Self {
        if !is_wanted {
            return self;
        }
        let numbers = numbers_of(&self.points);
        for order in &orders_of_axes(self.dimension())[1..] {
            let image = |point: &Vec<u32>| {
                let permuted: Vec<u32> = order.iter().map(|&axis| point[axis]).collect();
                numbers[&permuted[..]]
            };
            self.permutations
                .push(self.points.iter().map(image).collect());
        }
        self
    }

    pub fn dimension(&self) -> usize {
        self.points[0].len()
    }

    /// The point with a number.
    #[inline]
    pub fn point(&self, number: u32) -> &[u32] {
        &self.points[number as usize]
    }

    /// The number of permutations, with the identity.
    pub fn group_order(&self) -> u64 {
        1 + self.permutations.len() as u64
    }
}

/// The points whose box has at most `largest_box` points, in lexicographic order.
fn points_with_box_up_to(largest_box: u32, dimension: usize) -> Vec<Vec<u32>> {
    let mut starts = vec![Vec::new()];
    for _ in 0..dimension {
        let mut longer = Vec::new();
        for start in &starts {
            for coordinate in 0..largest_box / box_size(start) as u32 {
                longer.push([&start[..], &[coordinate]].concat());
            }
        }
        starts = longer;
    }
    starts
}

/// The place of each point in a list.
fn numbers_of(points: &[Vec<u32>]) -> HashMap<&[u32], u32> {
    points.iter().map(Vec::as_slice).zip(0..).collect()
}

/// For each point, its sums with nonzero points whose box is small enough.
fn additions(points: &[Vec<u32>], largest_box: u32) -> Vec<Vec<Addition>> {
    let numbers = numbers_of(points);
    let mut all = Vec::new();
    let mut sum = Vec::new();
    for y in points {
        let mut of_y = Vec::new();
        for (summand, z) in (0..).zip(points).skip(1) {
            sum.clear();
            sum.extend(y.iter().zip(z).map(|(y, z)| y + z));
            if box_size(&sum) <= largest_box.into() {
                of_y.push(Addition {
                    summand,
                    sum: numbers[&sum[..]],
                });
            }
        }
        all.push(of_y);
    }
    all
}

/// All orders of n axes, with the identity first. Each axis is put in at each place in turn.
fn orders_of_axes(n: usize) -> Vec<Vec<usize>> {
    let mut orders = vec![Vec::new()];
    for axis in 0..n {
        let mut longer = Vec::new();
        for order in &orders {
            for place in (0..=axis).rev() {
                longer.push([&order[..place], &[axis], &order[place..]].concat());
            }
        }
        orders = longer;
    }
    orders
}
