//! Decides a semigroup from its generators, with no list of gaps. The manual has the theorem, under
//! "Recognition from generators".
//!
//! The short reasons for a no come first: the cone, the lattice on the level axes, and each filled
//! axis. Then the periods decide, unless several axes are filled and none is empty. In that case
//! the search runs on the generators, and gets its gaps from its own candidates.

mod directions;
mod lattice;
mod level;
mod periods;
mod pinned;
mod sequence;
mod strangers;
#[cfg(test)]
mod tests;
mod tight;

use crate::affine::Inequality;
use crate::arithmetic::{Integer, modulo};
use crate::budget::Budget;
use crate::certificate::{Answer, Classes, Pairing, Periods, Refutation};
use crate::error::Result;
use crate::point::{Point, embedded, restricted, unit};
use directions::{Axis, Directions};
use periods::{Extent, Face, Finding};
use pinned::{LEAST_PINNED, PinnedSearch};

/// An inequality on some axes as one in Nⁿ, with fᵢ = 0 and gᵢ = −1 on the others. If its own g is
/// not positive, it has no solution off its axes.
fn embedded_inequality(part: &Inequality, axes: &[usize], dimension: usize) -> Inequality {
    let f = embedded(part.f(), axes, dimension);
    let mut g = embedded(part.g(), axes, dimension);
    for axis in (0..dimension).filter(|axis| !axes.contains(axis)) {
        g[axis] = Integer::NEG_ONE;
    }
    Inequality::from_parts(f, part.b().clone(), g)
}

fn no(refutation: Refutation) -> Answer {
    Answer::NoByGenerators(Box::new(refutation))
}

/// What an answer may rest on.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Means {
    Periods,
    /// Only what version 2 of the certificate can hold.
    SearchAlone,
}

/// The answer for sorted, distinct, nonzero generators.
pub(crate) fn recognise_generated(
    generators: &[Point],
    dimension: usize,
    means: Means,
    budget: &Budget,
) -> Result<Answer> {
    debug_assert!(generators.is_sorted());
    let axes = directions::axes(generators, dimension);
    let of_kind =
        |kind: Axis| -> Vec<usize> { (0..dimension).filter(|&i| axes[i] == kind).collect() };
    let mut directions = Directions::of_cone(generators, &axes);
    // With a generator on each axis the cone is the orthant, and g = 0 meets every direction.
    let has_empty_axis = axes.contains(&Axis::Empty);
    if has_empty_axis && let Some(proof) = directions.contradiction(generators, budget)? {
        let directions = directions.into_list();
        return Ok(no(Refutation::Cone { directions, proof }));
    }

    let level = of_kind(Axis::Level);
    let on_level_face = match level::decide(generators, &level, dimension, budget)? {
        Ok(inequality) => inequality,
        Err(refutation) => return Ok(no(refutation)),
    };
    directions.add_level_axes(&level);
    if has_empty_axis && let Some(proof) = directions.contradiction(generators, budget)? {
        let unpinned = PinnedSearch::new(generators, directions, budget);
        return Ok(no(Refutation::Cases(unpinned.cases(vec![proof]))));
    }

    // If no gⱼ can be positive, then the directions have left no generator off the level face.
    let filled = of_kind(Axis::Filled);
    if filled.is_empty() {
        return Ok(Answer::Yes(on_level_face));
    }
    let mut search = PinnedSearch::new(generators, directions, budget);
    for &axis in &filled {
        if let Some(misfit) = search.study_axis(axis)? {
            return Ok(no(Refutation::Axis { axis, misfit }));
        }
    }
    if means == Means::SearchAlone || filled.len() == dimension {
        return by_search(search);
    }

    let decide = |height: Vec<Integer>, extent: Extent| {
        Face::new(generators, &height, &level, budget)?.decide(extent, budget)
    };
    let height = match (&filled[..], &of_kind(Axis::Empty)[..]) {
        (&[i, ..], &[j, ..]) => Some(directions::height(generators, &axes, [i, j])),
        (&[only], []) => Some(unit(only, dimension)),
        _ => None,
    };
    if let Some(height) = height {
        return Ok(match decide(height, Extent::UntilOnePasses)? {
            Finding::Defined(inequality, _) => Answer::Yes(inequality),
            Finding::Refuted(refutation) => no(refutation),
        });
    }
    // Each filled axis has a face with the level axes, which the periods decide.
    let mut faces = Vec::new();
    for &axis in &filled {
        match decide(unit(axis, dimension), Extent::All)? {
            Finding::Defined(_, periods) => faces.push(periods),
            Finding::Refuted(refutation) => return Ok(no(refutation)),
        }
    }
    // The search alone would try about half of the q bands of a level generator.
    if *on_level_face.b() < LEAST_PINNED.into() {
        return by_search(search);
    }
    let fewest = faces
        .into_iter()
        .min_by_key(|periods| periods.neighbours.len());
    by_slopes(fewest.expect("an axis is filled"), &level, search)
}

fn by_search(mut search: PinnedSearch) -> Result<Answer> {
    Ok(search
        .run()?
        .map_or_else(|cases| no(Refutation::Cases(cases)), Answer::Yes))
}

/// One search for each choice of slopes on the level axes that the periods of a face leave open.
fn by_slopes(mut periods: Periods, level: &[usize], mut search: PinnedSearch) -> Result<Answer> {
    let mut refuted: Vec<Point> = Vec::new();
    for neighbour in &mut periods.neighbours {
        let Pairing::Slopes { classes, cases } = &mut neighbour.pairing else {
            continue;
        };
        let Classes { modulus, form } = &*classes;
        let slopes = restricted(form, level);
        if refuted.contains(&slopes) {
            continue;
        }
        search.assume_slopes(level, classes);
        match search.run()? {
            Ok(inequality) => return Ok(Answer::Yes(inequality)),
            Err(found) => *cases = Some(found),
        }
        let mirrored = slopes.iter().map(|c| modulo(&-c, modulus)).collect();
        refuted.extend([slopes, mirrored]);
    }
    Ok(no(Refutation::Periods(periods)))
}
