//! Chooses among the readings of a list, and refuses one that is left with two.

use propmod::{Budget, Error, Limit, Points, Result, Semigroup, Stopped};

use super::ledger::Note;
use super::reading::{Doubt, Hints, Meaning, Reading, wrong_dimension};

/// A reading that gives a semigroup.
struct Candidate<'r> {
    reading: &'r Reading,
    semigroup: Semigroup,
}

/// Names two readings, with their flags.
fn either(one: &Reading, other: &Reading) -> String {
    format!("as {}, or as {}", one.description, other.description)
}

/// The readings that give a semigroup. If there is none, this fails with the error of the first.
fn candidates<'r>(
    readings: &'r [Reading],
    meaning: Meaning,
    budget: &Budget,
) -> Result<Vec<Candidate<'r>>> {
    let mut candidates = Vec::new();
    let mut first_error = None;
    for (index, reading) in readings.iter().enumerate() {
        match meaning.build(&reading.points, budget) {
            Ok(semigroup) => candidates.push(Candidate { reading, semigroup }),
            // A long list of numbers is not refused for being too long as one point.
            Err(Error::Stopped(Stopped::Limit {
                limit: Limit::Dimension,
                ..
            })) if index > 0 => {}
            Err(stopped @ Error::Stopped(_)) => return Err(stopped),
            Err(error) => first_error = first_error.or(Some(error)),
        }
    }
    let Some(error) = first_error.filter(|_| candidates.is_empty()) else {
        return Ok(candidates);
    };
    Err(match readings {
        [one, other, ..] if one.points.dimension() == other.points.dimension() => {
            let ways = either(one, other);
            Error::invalid(format!("{error}; the list fails whether read {ways}"))
        }
        _ => error,
    })
}

/// The note on the choice of one reading over its `rivals`.
fn guess<'r>(chosen: &Reading, rivals: impl Iterator<Item = &'r Reading>) -> Note {
    let others: Vec<&str> = rivals.map(|rival| rival.description).collect();
    Note::new(
        format!("read the list as {}", chosen.description),
        format!("it may also be {}", others.join(", or ")),
    )
}

/// The semigroup of a list with at least one reading. Those that leave finitely many gaps go first,
/// and if none does, the usual one. Fails unless what is left is one semigroup. A choice is added
/// to `notes`, unless the notation and the gaps both speak for it.
pub(super) fn settle(
    readings: &[Reading],
    meaning: Meaning,
    budget: &Budget,
    notes: &mut Vec<Note>,
) -> Result<Semigroup> {
    debug_assert!(!readings.is_empty());
    let candidates = candidates(readings, meaning, budget)?;
    let has_finitely_many_gaps =
        |candidate: &Candidate| candidate.semigroup.has_finitely_many_gaps();
    let is_finite = candidates.iter().any(has_finitely_many_gaps);
    let has_usual = candidates
        .iter()
        .any(|candidate| candidate.reading.is_usual);
    let (mut kept, rivals): (Vec<_>, Vec<_>) = candidates.into_iter().partition(|candidate| {
        if is_finite {
            has_finitely_many_gaps(candidate)
        } else {
            candidate.reading.is_usual || !has_usual
        }
    });
    let first = kept.remove(0);
    for other in &kept {
        if !first.semigroup.equals(&other.semigroup, budget)? {
            let ways = either(first.reading, other.reading);
            return Err(Error::invalid(format!(
                "the list can be read in two ways: {ways}"
            )));
        }
    }
    match first.reading.doubt.as_ref().filter(|_| !is_finite) {
        Some(Doubt::Refused(message)) => return Err(Error::invalid(message.as_str())),
        Some(Doubt::Noted(note)) => notes.push(note.clone()),
        None => {}
    }
    let is_evident = is_finite && (first.reading.is_usual || !kept.is_empty());
    if !is_evident && !rivals.is_empty() {
        notes.push(guess(
            first.reading,
            rivals.iter().map(|rival| rival.reading),
        ));
    }
    Ok(first.semigroup)
}

/// Whether two readings have one dimension, which is the given one if there is any. An empty list
/// fits every dimension.
fn share_dimension(pair: [&Reading; 2], mut dimension: Option<usize>) -> bool {
    for reading in pair {
        if reading.points.is_empty() {
            continue;
        }
        let own = reading.points.dimension();
        if dimension.is_some_and(|known| known != own) {
            return false;
        }
        dimension = Some(own);
    }
    true
}

/// Whether a list has several readings, of which one is a single point.
fn may_be_point(readings: &[Reading]) -> bool {
    readings.len() > 1 && readings.iter().any(|reading| reading.points.len() == 1)
}

/// The points of a reading. An empty list takes the dimension that was given.
fn points_of(reading: &Reading, hints: Hints) -> Points {
    if reading.points.is_empty()
        && let Some(n) = hints.dimension
        && let Ok(empty) = Points::new(n)
    {
        return empty;
    }
    reading.points.clone()
}

/// The error for elements and gaps that have no dimension in common.
fn no_shared_dimension(elements: &Reading, gaps: &Reading, hints: Hints) -> Error {
    let of_elements = elements.points.dimension();
    let of_gaps = gaps.points.dimension();
    match hints.dimension {
        Some(given) if of_elements == given => wrong_dimension(of_gaps, given),
        Some(given) => wrong_dimension(of_elements, given),
        None => Error::invalid(format!(
            "the elements have dimension {of_elements}, but the gaps have dimension {of_gaps}"
        )),
    }
}

/// The points of a list of elements and of a list of gaps. Fails unless there is exactly one way to
/// read both in the same dimension.
pub(super) fn settle_pair(
    elements: &[Reading],
    gaps: &[Reading],
    hints: Hints,
    notes: &mut Vec<Note>,
) -> Result<[Points; 2]> {
    let mut pairs = Vec::new();
    for of_elements in elements {
        for of_gaps in gaps {
            let pair = [of_elements, of_gaps];
            if share_dimension(pair, hints.dimension) {
                pairs.push(pair);
            }
        }
    }
    // A list that may be one point has no usual reading here, since 0 can be among the elements.
    let has_usual_reading = !may_be_point(elements) && !may_be_point(gaps);
    let is_usual = |pair: &[&Reading; 2]| pair.iter().all(|reading| reading.is_usual);
    if has_usual_reading && pairs.iter().any(is_usual) {
        if pairs.len() > 1 {
            notes.push(Note::new(
                "read the matrices as is usual in their notation",
                "if that is wrong, use --rows or --columns",
            ));
        }
        pairs.retain(is_usual);
    }
    match pairs[..] {
        [only] => Ok(only.map(|reading| points_of(reading, hints))),
        [] => Err(no_shared_dimension(&elements[0], &gaps[0], hints)),
        _ => Err(Error::invalid(
            "the lists can be read in two ways; say which with --dimension, --rows or --columns",
        )),
    }
}
