//! The cone that a semigroup spans. All points outside it are gaps, and need no mark.

use propmod::{Inequality, Integer, Point, Semigroup};

/// Linear forms, at most two, that are negative only outside the cone. There are none unless the
/// semigroup is given by an inequality, or is given by generators in N².
pub(crate) fn sides(semigroup: &Semigroup, inequality: Option<&Inequality>) -> Vec<Point> {
    let mut sides = match (inequality, semigroup.given_generators()) {
        (Some(inequality), _) => vec![inequality.g().to_vec()],
        (None, Some(generators)) if semigroup.dimension() == 2 => sides_in_plane(generators),
        _ => Vec::new(),
    };
    sides.retain(|side| side.iter().any(|c| *c < Integer::ZERO));
    sides
}

/// The forms that vanish on the flattest and on the steepest generator.
fn sides_in_plane(generators: &[Point]) -> Vec<Point> {
    let by_slope = |a: &&Point, b: &&Point| (&a[1] * &b[0]).cmp(&(&b[1] * &a[0]));
    let is_nonzero = |point: &&Point| point.iter().any(|c| *c != Integer::ZERO);
    let rays = || generators.iter().filter(is_nonzero);
    let lower = rays()
        .min_by(by_slope)
        .map(|ray| vec![-&ray[1], ray[0].clone()]);
    let upper = rays()
        .max_by(by_slope)
        .map(|ray| vec![ray[1].clone(), -&ray[0]]);
    lower.into_iter().chain(upper).collect()
}
