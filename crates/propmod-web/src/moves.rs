//! Moves a minimal generator out of a semigroup, or a special gap into it.

use propmod::{Budget, Genus, Integer, Point, Result, Semigroup, Tuple};
use serde_json::{Value, json};

/// A move writes out all gaps, so it is offered up to this genus.
const MOST_GAPS: u32 = 4_000;

/// The work that the genus may take, a hundredth of a second.
const WORK_FOR_THE_GENUS: u64 = 1_000_000;

/// The points as the page writes them.
fn names(points: impl Iterator<Item = Point>) -> Vec<String> {
    points.map(|point| Tuple(&point).to_string()).collect()
}

fn has_few_gaps(semigroup: &Semigroup, budget: &Budget) -> Result<bool> {
    let genus = budget.within(WORK_FOR_THE_GENUS, |budget| semigroup.genus(budget))?;
    Ok(matches!(genus, Some(Genus::Finite(genus)) if genus <= MOST_GAPS.into()))
}

/// The points that can be moved; null where moves are not offered.
///
/// These are exactly the moves that leave a semigroup: an element can go if it is no sum of two
/// others, and a gap can come in if it is special.
pub fn movable(semigroup: &Semigroup, budget: &Budget) -> Result<Value> {
    if semigroup.dimension() > 2 || !has_few_gaps(semigroup, budget)? {
        return Ok(Value::Null);
    }
    let generators = semigroup.generators(budget)?;
    let special_gaps = semigroup.special_gaps(budget)?;
    Ok(json!({
        "generators": names(generators.iter()),
        "gaps": names(special_gaps.iter()),
    }))
}

/// The semigroup with `point` on the other side, as a text that reads back if the point is movable.
/// Fails if the gaps cannot be listed, or the point is not in Nⁿ.
pub fn moved(semigroup: &Semigroup, point: &[Integer], budget: &Budget) -> Result<String> {
    let mut gaps: Vec<Point> = semigroup.gaps(budget)?.to_points()?.iter().collect();
    if semigroup.contains(point, budget)? {
        gaps.push(point.to_vec());
        gaps.sort();
    } else {
        gaps.retain(|gap| gap != point);
    }
    let space = match semigroup.dimension() {
        1 => "N".into(),
        n => format!("N^{n}"),
    };
    let gaps = names(gaps.into_iter()).join(", ");
    Ok(format!("{space} \\ {{{gaps}}}"))
}
