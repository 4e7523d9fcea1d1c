//! The closed part of the search tree, and the proof that it becomes.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::oracle::Probe;
use super::region::Origin;
use super::search::{Facts, Space};
use crate::arithmetic::{Integer, gcd};
use crate::certificate::{Proof, Step};
use crate::exact::{Exact, Overflow};

pub(super) enum Node<T> {
    Leaf(Vec<(Origin, T)>),
    /// `subtrees` are the indices of the roots, in the order of the proof.
    Split {
        probe: Probe,
        k: T,
        depth: usize,
        subtrees: [usize; 2],
    },
}

/// The hundred points with the most splits, by degree.
pub(super) fn most_split<T: Exact>(nodes: &[Node<T>], oracle: &impl Facts<T>) -> Vec<Probe> {
    let mut counts = BTreeMap::new();
    for node in nodes {
        if let Node::Split { probe, .. } = node {
            counts
                .entry(oracle.coordinates(*probe).collect::<Vec<T>>())
                .or_insert((0usize, *probe))
                .0 += 1;
        }
    }
    let mut counts: Vec<_> = counts.into_values().collect();
    counts.sort_by_key(|(count, _)| Reverse(*count));
    let mut probes: Vec<Probe> = counts
        .into_iter()
        .take(100)
        .map(|(_, probe)| probe)
        .collect();
    probes.sort_by_cached_key(|probe| oracle.coordinates(*probe).map(Into::into).sum::<Integer>());
    probes
}

/// Writes out the tree under `root` in preorder. Splits were dropped, so rows get new numbers.
pub(super) fn proof<T: Exact>(
    nodes: &[Node<T>],
    root: usize,
    region: &impl Space<T>,
    oracle: &impl Facts<T>,
) -> Proof {
    let dimension = region.dimension();
    let mut steps = Vec::with_capacity(nodes.len());
    let mut number_at_depth = Vec::new();
    let mut pending = vec![(root, region.axioms())];
    while let Some((index, next_number)) = pending.pop() {
        match &nodes[index] {
            Node::Split {
                probe,
                k,
                depth,
                subtrees,
            } => {
                number_at_depth.resize(depth + 1, 0);
                number_at_depth[*depth] = next_number;
                let point = oracle.coordinates(*probe).map(Into::into).collect();
                let k = k.clone().into();
                steps.push(if probe.is_gap {
                    Step::Gap { point, k }
                } else {
                    Step::Element { point, k }
                });
                pending.extend(
                    subtrees
                        .iter()
                        .rev()
                        .map(|&subtree| (subtree, next_number + 1)),
                );
            }
            Node::Leaf(terms) => steps.push(sum(terms, &number_at_depth)),
        }
    }
    Proof { dimension, steps }
}

fn sum<T: Exact>(terms: &[(Origin, T)], number_at_depth: &[usize]) -> Step {
    let numbered = |(origin, weight): &(Origin, T)| match *origin {
        Origin::Axiom(number) => (number, weight.clone().into()),
        Origin::Choice(depth) => (number_at_depth[depth], weight.clone().into()),
    };
    let mut sum: Vec<(usize, Integer)> = terms.iter().map(numbered).collect();
    if !sum.iter().any(|(_, weight)| weight.is_one()) {
        let divisor = gcd(sum.iter().map(|(_, weight)| weight));
        sum.iter_mut().for_each(|(_, weight)| *weight /= &divisor);
    }
    sum.sort_unstable_by_key(|(row, _)| *row);
    Step::Sum(sum)
}

/// The proof for a region whose axioms alone leave no solution.
pub(super) fn one_sum<T: Exact>(region: &impl Space<T>) -> Result<Proof, Overflow> {
    Ok(Proof {
        dimension: region.dimension(),
        steps: vec![sum(&region.contradiction()?, &[])],
    })
}
