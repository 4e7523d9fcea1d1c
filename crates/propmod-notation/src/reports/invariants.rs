//! Lists of points, membership and the numbers that describe a semigroup.

use propmod::{
    Budget, Genus, Integer, Limit, Points, Position, Result, Semigroup, Tuple, variable_name,
};

use super::unless_limited;
use crate::report::{Report, Value};

/// Up to this genus, `info` lists generators and special gaps without being asked.
const SMALL_GENUS: u32 = 20_000;

/// Beyond that, it lists the generators if this limit on points suffices.
const CHEAP_GENERATORS: u64 = 100_000;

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

fn numbers(semigroup: &Semigroup, budget: &Budget) -> Result<Vec<(&'static str, Value<'static>)>> {
    let mut fields = match semigroup.genus(budget)? {
        Genus::Finite(genus) => vec![("genus", genus.into())],
        Genus::Infinite => vec![("genus", Value::Infinity)],
    };
    if semigroup.dimension() == 1 {
        let frobenius = if semigroup.has_finitely_many_gaps() {
            semigroup.frobenius(budget)?.into()
        } else {
            Value::Infinity
        };
        fields.push(("frobenius", frobenius));
        fields.push((
            "multiplicity",
            semigroup
                .multiplicity(budget)?
                .map_or(Value::Infinity, Value::from),
        ));
        fields.push((
            "embedding_dimension",
            semigroup.embedding_dimension(budget)?.into(),
        ));
    }
    Ok(fields)
}

/// The genus and the other invariants, and the semigroup on each axis. Generators, special gaps and
/// pseudo-Frobenius elements are there when they are cheap, or when `full` asks for them.
/// Fails only at a limit or the time-out.
pub fn info(semigroup: &Semigroup, full: bool, budget: &Budget) -> Result<Report<'static>> {
    let n = semigroup.dimension();
    let fields = numbers(semigroup, budget)?;
    let is_small = matches!(&fields[0].1, Value::Integer(genus) if *genus <= SMALL_GENUS.into());
    let mut report = fields.into_iter().fold(
        Report::default().with("dimension", n),
        |report, (name, value)| report.with(name, value),
    );
    let few = |semigroup: &Semigroup| {
        let brief = budget.capped(if full { u64::MAX } else { 2_000 });
        let count = semigroup.embedding_dimension(budget)?;
        unless_limited(
            brief
                .admit(Limit::Points, count, String::new)
                .and_then(|()| semigroup.generators(budget)),
        )
    };
    if n == 1 && semigroup.has_finitely_many_gaps() {
        report = report
            .with_some("type", unless_limited(semigroup.semigroup_type(budget))?)
            .with("symmetric", semigroup.is_symmetric(budget)?)
            .with("pseudo_symmetric", semigroup.is_pseudo_symmetric(budget)?);
    }
    if n == 1 {
        report = report.with_some("generators", few(semigroup)?);
    } else {
        let room = budget.capped(if is_small || full {
            u64::MAX
        } else {
            CHEAP_GENERATORS
        });
        let generators = match is_small || full {
            true => Some(semigroup.generators(&room)?),
            // A list of gaps would be sieved whatever the limit.
            false
                if semigroup.given_inequality().is_none()
                    && semigroup.given_generators().is_none() =>
            {
                None
            }
            false => unless_limited(semigroup.generators(&room))?,
        };
        let count = generators.as_ref().map(Points::len);
        report = report
            .with_some("embedding_dimension", count)
            .with_some("generators", generators);
    }
    if is_small || (full && semigroup.has_finitely_many_gaps()) {
        report = report
            .with("pseudo_frobenius", semigroup.pseudo_frobenius(budget)?)
            .with("special_gaps", semigroup.special_gaps(budget)?);
    }
    let axis = |axis: usize| {
        let line = semigroup.face(&[axis], budget)?;
        let mut fields = vec![("axis", variable_name(axis, n).into())];
        fields.extend(numbers(&line, budget)?);
        fields.extend(few(&line)?.map(|generators| ("generators", generators.into())));
        Ok(Value::Record(fields))
    };
    Ok(report.with_some(
        "axes",
        (n > 1)
            .then(|| (0..n).map(axis).collect::<Result<_>>().map(Value::List))
            .transpose()?,
    ))
}

/// Whether a point is an element and, if the semigroup has an inequality, where it lies among the bands.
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
    let inequality = match unless_limited(semigroup.inequality(budget)) {
        Err(propmod::Error::BadInput(_)) => None,
        other => other?.flatten(),
    };
    let Some(inequality) = inequality else {
        return Ok(report);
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
