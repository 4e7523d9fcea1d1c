//! The definitions, computed in the plainest way.

use std::collections::BTreeSet;

use propmod::Inequality;

use crate::support::Rows;

/// The points from 0 to `corner`, sorted.
pub fn points_under(corner: &[i64]) -> Rows {
    corner.iter().fold(vec![vec![]], |starts, &most| {
        starts
            .iter()
            .flat_map(|start| (0..=most).map(move |c| [&start[..], &[c]].concat()))
            .collect()
    })
}

/// Whether f·x mod b ≤ g·x.
pub fn holds(f: &[i64], b: i64, g: &[i64], x: &[i64]) -> bool {
    let dot = |form: &[i64]| form.iter().zip(x).map(|(a, x)| a * x).sum::<i64>();
    dot(f).rem_euclid(b) <= dot(g)
}

/// The gaps for positive g. They lie where g·x < b.
pub fn gaps(f: &[i64], b: i64, g: &[i64]) -> Rows {
    let corner: Vec<i64> = g.iter().map(|g| b / g).collect();
    points_under(&corner)
        .into_iter()
        .filter(|x| !holds(f, b, g, x))
        .collect()
}

pub fn gaps_of(inequality: &Inequality) -> Rows {
    let small = |form: &[propmod::Integer]| {
        form.iter()
            .map(|c| c.try_into().unwrap())
            .collect::<Vec<i64>>()
    };
    gaps(
        &small(inequality.f()),
        inequality.b().try_into().unwrap(),
        &small(inequality.g()),
    )
}

/// Whether x is the sum of two nonzero elements.
pub fn is_sum(x: &[i64], is_element: impl Fn(&Vec<i64>) -> bool) -> bool {
    let rest = |y: &[i64]| x.iter().zip(y).map(|(x, y)| x - y).collect();
    let mut y = vec![0; x.len()];
    // Counts y up from 0 to x, as an odometer does.
    while let Some(axis) = (0..x.len()).rfind(|&axis| y[axis] < x[axis]) {
        y[axis] += 1;
        y[axis + 1..].fill(0);
        if y != x && is_element(&y) && is_element(&rest(&y)) {
            return true;
        }
    }
    false
}

/// For each number below `end`, whether it is a sum of the generators.
pub fn membership(generators: &[i64], end: i64) -> Vec<bool> {
    let mut is_element = vec![true];
    for x in 1..end {
        let follows_element = |&step: &i64| step <= x && is_element[(x - step) as usize];
        is_element.push(generators.iter().any(follows_element));
    }
    is_element
}

/// The gaps in a table of `membership`.
pub fn gaps_in(is_element: &[bool]) -> Rows {
    let gaps = (0..is_element.len()).filter(|&x| !is_element[x]);
    gaps.map(|x| vec![x as i64]).collect()
}

/// Whether the points outside the list form a semigroup.
pub fn is_closed(gaps: &Rows) -> bool {
    let set: BTreeSet<_> = gaps.iter().collect();
    gaps.iter()
        .all(|gap| gap.iter().any(|&c| c > 0) && !is_sum(gap, |y| !set.contains(y)))
}

/// The minimal generators, sorted.
pub fn generators(dimension: usize, gaps: &Rows) -> Rows {
    let set: BTreeSet<_> = gaps.iter().collect();
    // A point with a coordinate past this corner is a sum of two points that lie past all gaps.
    let corner: Vec<i64> = (0..dimension)
        .map(|i| 2 * gaps.iter().map(|gap| gap[i]).max().unwrap_or(0) + 1)
        .collect();
    let is_element = |x: &Vec<i64>| !set.contains(x);
    points_under(&corner)
        .into_iter()
        .skip(1)
        .filter(|x| is_element(x) && !is_sum(x, is_element))
        .collect()
}

/// The gaps of every semigroup of each genus up to `max_genus`.
///
/// Each arises once, from the semigroup that has its greatest gap as a generator.
pub fn semigroups(dimension: usize, max_genus: usize) -> Vec<Vec<Rows>> {
    let mut levels = vec![vec![Rows::new()]];
    for genus in 0..max_genus {
        let children = levels[genus].iter().flat_map(|gaps| {
            let later = generators(dimension, gaps)
                .into_iter()
                .filter(|y| gaps.last().is_none_or(|last| y > last));
            later.map(|y| [&gaps[..], &[y]].concat())
        });
        levels.push(children.collect());
    }
    levels
}
