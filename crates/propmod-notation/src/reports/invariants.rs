//! Lists of points, membership and the numbers that describe a semigroup.

use propmod::{
    Budget, Error, Genus, Integer, Limit, Points, Position, Result, Semigroup, Stopped, Tuple,
    variable_name,
};

use super::{ANY_WORK, capped_unless_full};
use crate::report::Report;
use crate::value::Value;

/// Up to this genus, `info` lists generators and special gaps without being asked.
const SMALL_GENUS: u32 = 20_000;

/// Beyond that, it lists the generators if so much work suffices, about half a second.
const WORK_FOR_GENERATORS: u64 = 50_000_000;

/// Where the gaps lie in more rows than this, the generators are seldom few. They then get about
/// the work of a count by cones, a few milliseconds.
const MANY_ROWS: u64 = Limit::Points.default_value();
const BRIEF_WORK_FOR_GENERATORS: u64 = 300_000;

/// Where the genus is out of reach, each other invariant gets so much work.
const WORK_FOR_THE_REST: u64 = 20_000_000;

/// The text in the place of an invariant that was not found.
const OUT_OF_REACH: &str = "out of reach";

/// `contains` names the band if an inequality takes at most so much work, a second or two.
const WORK_FOR_A_BAND: u64 = 150_000_000;

/// `info` lists at most so many generators in Nⁿ without being asked.
const MOST_GENERATORS_UNASKED: usize = 100_000;

/// In N and on an axis, it lists up to so many generators without being asked.
const FEW_GENERATORS: u64 = 2_000;

/// A list of points under a name.
pub fn points(name: &'static str, points: Points) -> Report<'static> {
    Report::default()
        .with("dimension", points.dimension())
        .with_main(name, points)
}

/// The gaps, which are produced as the report is written.
/// It is bad input if the gaps are infinitely many.
pub fn gaps<'a>(semigroup: &'a Semigroup, budget: &Budget) -> Result<Report<'a>> {
    Ok(Report::default()
        .with("dimension", semigroup.dimension())
        .with_main("gaps", Value::Gaps(semigroup.gaps(budget)?)))
}

/// What follows when an invariant is out of reach.
#[derive(Clone, Copy)]
enum Shortfall {
    /// The report fails.
    Stops,
    /// The report says so. It is incomplete anyway, so no invariant gets much work.
    IsNamed,
}

impl Shortfall {
    fn value(
        self,
        budget: &Budget,
        work: impl FnOnce(&Budget) -> Result<Value<'static>>,
    ) -> Result<Value<'static>> {
        match self {
            Self::Stops => work(budget),
            Self::IsNamed => {
                let value = budget.within(WORK_FOR_THE_REST, work)?;
                Ok(value.unwrap_or_else(|| OUT_OF_REACH.into()))
            }
        }
    }
}

fn genus_value(genus: Genus) -> Value<'static> {
    match genus {
        Genus::Finite(genus) => genus.into(),
        Genus::Infinite => Value::Infinity,
    }
}

/// The genus and, in N, the Frobenius number, the multiplicity and the embedding dimension.
fn basic_invariants(
    semigroup: &Semigroup,
    genus: Value<'static>,
    shortfall: Shortfall,
    budget: &Budget,
) -> Result<Vec<(&'static str, Value<'static>)>> {
    if semigroup.dimension() > 1 {
        return Ok(vec![("genus", genus)]);
    }
    let frobenius = if semigroup.has_finitely_many_gaps() {
        shortfall.value(budget, |budget| Ok(semigroup.frobenius(budget)?.into()))?
    } else {
        Value::Infinity
    };
    let multiplicity = shortfall.value(budget, |budget| {
        Ok(Value::or_infinity(semigroup.multiplicity(budget)?))
    })?;
    let embedding_dimension = shortfall.value(budget, |budget| {
        Ok(semigroup.embedding_dimension(budget)?.into())
    })?;
    Ok(vec![
        ("genus", genus),
        ("frobenius", frobenius),
        ("multiplicity", multiplicity),
        ("embedding_dimension", embedding_dimension),
    ])
}

/// The minimal generators of a semigroup in N, if they are few or `full` asks for them.
/// In N they can be counted without being listed.
fn generators_if_few(semigroup: &Semigroup, full: bool, budget: &Budget) -> Result<Option<Points>> {
    let count = semigroup.embedding_dimension(budget)?;
    let brief = capped_unless_full(budget, FEW_GENERATORS, full);
    if count > brief.limit(Limit::Points).into() {
        return Ok(None);
    }
    budget.within(ANY_WORK, |budget| semigroup.generators(budget))
}

/// The work that the generators get unasked, beside a large genus in Nⁿ.
fn work_for_generators(semigroup: &Semigroup, budget: &Budget) -> Result<u64> {
    let inequality = semigroup.given_inequality();
    let Some(inequality) = inequality.filter(|_| semigroup.has_finitely_many_gaps()) else {
        return Ok(WORK_FOR_GENERATORS);
    };
    // Each gap that is zero on the longest axis lies in a row of its own.
    let mut axes: Vec<usize> = (0..semigroup.dimension()).collect();
    axes.sort_by_key(|&axis| &inequality.g()[axis]);
    let face = semigroup.face(&axes[1..], budget)?;
    Ok(
        match budget.within(ANY_WORK, |budget| face.genus(budget))? {
            Some(Genus::Finite(rows)) if rows > MANY_ROWS.into() => BRIEF_WORK_FOR_GENERATORS,
            _ => WORK_FOR_GENERATORS,
        },
    )
}

/// The minimal generators of a semigroup of a large genus, if so much work finds them.
fn generators_if_cheap(
    semigroup: &Semigroup,
    work: u64,
    budget: &Budget,
) -> Result<Option<Points>> {
    // A long list of gaps is not sieved unasked, as that can take longer than all the rest.
    if semigroup.given_inequality().is_none() && semigroup.given_generators().is_none() {
        return Ok(None);
    }
    let few = budget.within(work, |budget| semigroup.generators(budget))?;
    Ok(few.filter(|generators| generators.len() <= MOST_GENERATORS_UNASKED))
}

/// The table of the semigroups on the axes.
fn axis_table(
    semigroup: &Semigroup,
    full: bool,
    shortfall: Shortfall,
    budget: &Budget,
) -> Result<Value<'static>> {
    let n = semigroup.dimension();
    let mut rows = Vec::new();
    for axis in 0..n {
        let on_axis = semigroup.face(&[axis], budget)?;
        let mut fields = vec![("axis", variable_name(axis, n).into())];
        let genus = shortfall.value(budget, |budget| on_axis.genus(budget).map(genus_value))?;
        fields.extend(basic_invariants(&on_axis, genus, shortfall, budget)?);
        let few = |budget: &Budget| generators_if_few(&on_axis, full, budget);
        let generators = match shortfall {
            Shortfall::Stops => few(budget)?,
            Shortfall::IsNamed => budget.within(WORK_FOR_THE_REST, few)?.flatten(),
        };
        fields.extend(generators.map(|generators| ("generators", generators.into())));
        rows.push(Value::Record(fields));
    }
    Ok(Value::List(rows))
}

/// The genus and the other invariants, and the semigroup on each axis. Generators, special gaps and
/// pseudo-Frobenius elements are there when they are cheap, or when `full` asks for them.
/// Fails only at a limit or the time-out.
pub fn info(semigroup: &Semigroup, full: bool, budget: &Budget) -> Result<Report<'static>> {
    info_with_genus(semigroup, semigroup.genus(budget)?, full, budget)
}

/// As [`info`]. But if a limit keeps the genus out of reach, it is the rest with that stop.
pub(crate) fn info_in_part(
    semigroup: &Semigroup,
    full: bool,
    budget: &Budget,
) -> Result<(Report<'static>, Option<Error>)> {
    match semigroup.genus(budget) {
        Err(stop @ Error::Stopped(Stopped::Limit { .. } | Stopped::OutOfReach(_))) => {
            Ok((info_without_genus(semigroup, budget)?, Some(stop)))
        }
        genus => Ok((info_with_genus(semigroup, genus?, full, budget)?, None)),
    }
}

fn info_without_genus(semigroup: &Semigroup, budget: &Budget) -> Result<Report<'static>> {
    let n = semigroup.dimension();
    let shortfall = Shortfall::IsNamed;
    let mut report = Report::default().with("dimension", n);
    for (name, value) in basic_invariants(semigroup, OUT_OF_REACH.into(), shortfall, budget)? {
        report = report.with(name, value);
    }
    let generators = generators_if_cheap(semigroup, WORK_FOR_THE_REST, budget)?;
    if n == 1 {
        return Ok(report.with_extra("generators", generators));
    }
    Ok(report
        .with_extra("embedding_dimension", generators.as_ref().map(Points::len))
        .with_extra("generators", generators)
        .with("axes", axis_table(semigroup, false, shortfall, budget)?))
}

fn info_with_genus(
    semigroup: &Semigroup,
    genus: Genus,
    full: bool,
    budget: &Budget,
) -> Result<Report<'static>> {
    let n = semigroup.dimension();
    let is_small = matches!(&genus, Genus::Finite(genus) if *genus <= SMALL_GENUS.into());
    let mut report = Report::default().with("dimension", n);
    for (name, value) in basic_invariants(semigroup, genus_value(genus), Shortfall::Stops, budget)?
    {
        report = report.with(name, value);
    }
    if n == 1 && semigroup.has_finitely_many_gaps() {
        let semigroup_type = budget.within(ANY_WORK, |budget| semigroup.semigroup_type(budget))?;
        report = report
            .with_extra("type", semigroup_type)
            .with("symmetric", semigroup.is_symmetric(budget)?)
            .with("pseudo_symmetric", semigroup.is_pseudo_symmetric(budget)?)
            .with("wilf_number", semigroup.wilf_number(budget)?);
    }
    if n == 1 {
        report = report.with_extra("generators", generators_if_few(semigroup, full, budget)?);
    } else {
        let generators = if is_small || full {
            Some(semigroup.generators(budget)?)
        } else {
            generators_if_cheap(semigroup, work_for_generators(semigroup, budget)?, budget)?
        };
        report = report
            .with_extra("embedding_dimension", generators.as_ref().map(Points::len))
            .with_extra("generators", generators);
    }
    if is_small || (full && semigroup.has_finitely_many_gaps()) {
        report = report
            .with("pseudo_frobenius", semigroup.pseudo_frobenius(budget)?)
            .with("special_gaps", semigroup.special_gaps(budget)?);
    } else if semigroup.has_finitely_many_gaps() {
        report = report
            .leaving_out("pseudo_frobenius")
            .leaving_out("special_gaps");
    }
    if n > 1 {
        report = report.with(
            "axes",
            axis_table(semigroup, full, Shortfall::Stops, budget)?,
        );
    }
    Ok(report)
}

/// Whether a point is an element and, if the semigroup has an inequality, where it lies among the
/// bands.
/// It is bad input unless the point is in Nⁿ.
pub fn contains(
    semigroup: &Semigroup,
    point: &[Integer],
    budget: &Budget,
) -> Result<Report<'static>> {
    let contains = semigroup.contains(point, budget)?;
    let sentence = if contains {
        format!("Yes: ${}$ is an element.", Tuple(point))
    } else {
        format!("No: ${}$ is a gap.", Tuple(point))
    };
    let report = Report::default()
        .stating(sentence)
        .for_programs("point", Value::tuple(point.iter().cloned()))
        .for_programs("contains", contains);
    // The question is answered by now, so the bands are left out if no inequality is in reach.
    let inequality = match budget.within(WORK_FOR_A_BAND, |budget| semigroup.inequality(budget))? {
        Some(Some(inequality)) => inequality,
        Some(None) => return Ok(report),
        None => {
            let side = if contains { "band" } else { "between" };
            let fields = [side, "inequality", "left_side", "right_side"];
            return Ok(fields.into_iter().fold(report, Report::leaving_out));
        }
    };
    let (left, right) = inequality.sides(point)?;
    let report = match inequality.position(point)? {
        Position::Band(k) => report
            .saying(format!("It lies in band {k}."))
            .for_programs("band", k),
        Position::Between(k) => report
            .saying(format!("It lies between bands {k} and {}.", &k + 1u8))
            .for_programs("between", Value::list([k.clone(), k + 1u8])),
        Position::Outside => {
            report.saying("The right side is negative there, so no band reaches it.")
        }
    };
    Ok(report
        .with("inequality", inequality)
        .with("left_side", left)
        .with("right_side", right))
}
