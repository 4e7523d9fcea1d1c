//! The points that can be gaps or generators up to a genus, numbered in a graded order.

use std::collections::HashMap;

use crate::affine::degree;

pub(super) struct Universe {
    /// By degree, and lexicographically within a degree. The first is 0.
    pub points: Vec<Vec<u32>>,
    /// For each y, the pairs (z, y + z) with z ≠ 0 inside the universe.
    pub sums: Vec<Vec<(u32, u32)>>,
    /// For each permutation of the axes but the identity, the image of each point.
    pub permutations: Vec<Vec<u32>>,
}

fn permutations(n: usize) -> Vec<Vec<usize>> {
    (0..n).fold(vec![Vec::new()], |orders, next| {
        orders
            .iter()
            .flat_map(|order| {
                (0..=next)
                    .rev()
                    .map(move |place| [&order[..place], &[next], &order[place..]].concat())
            })
            .collect()
    })
}

impl Universe {
    pub fn dimension(&self) -> usize {
        self.points[0].len()
    }

    /// Of each two points that add up to a generator, one is a gap, except for 0 and the generator.
    /// So with g gaps its box has at most 2g + 2 points.
    pub fn new(dimension: usize, max_genus: u32, with_permutations: bool) -> Self {
        let size = |point: &[u32]| point.iter().map(|c| c + 1).product::<u32>();
        let mut points = (0..dimension).fold(vec![Vec::new()], |starts, _| {
            starts
                .iter()
                .flat_map(|start| {
                    (0..(2 * max_genus + 2) / size(start)).map(move |c| [&start[..], &[c]].concat())
                })
                .collect()
        });
        points.sort_by_key(|point| degree(point));
        let index: HashMap<&[u32], u32> = points.iter().map(Vec::as_slice).zip(0..).collect();
        let mut sum = vec![0; dimension];
        let mut sums_of = |y: &Vec<u32>| {
            let pair = |(z, point): (u32, &Vec<u32>)| {
                sum.iter_mut()
                    .zip(y.iter().zip(point))
                    .for_each(|(sum, (a, b))| *sum = a + b);
                (size(&sum) <= 2 * max_genus + 2).then(|| (z, index[&sum[..]]))
            };
            (0..).zip(&points).skip(1).filter_map(pair).collect()
        };
        let sums = points.iter().map(&mut sums_of).collect();
        let image = |order: &Vec<usize>| {
            points
                .iter()
                .map(|point| index[&order.iter().map(|&axis| point[axis]).collect::<Vec<_>>()[..]])
                .collect()
        };
        let permutations = permutations(if with_permutations { dimension } else { 0 })
            .iter()
            .skip(1)
            .map(image)
            .collect();
        Self {
            points,
            sums,
            permutations,
        }
    }
}
