//! Apéry sets, presentations and the semigroup ring.

use propmod::{Budget, Defect, Integer, Point, Points, Relation, Result, Semigroup, Tuple};

use crate::report::Report;
use crate::value::Value;

/// Such as "1 relation" or "3 relations".
fn counted(count: usize, noun: &str) -> String {
    let ending = if count == 1 { "" } else { "s" };
    format!("{count} {noun}{ending}")
}

/// The Apéry set of some elements, by default the least on each extreme ray. In Nⁿ, a list of n
/// numbers stands for one point.
/// It is bad input where [`Semigroup::apery_set`] says so.
pub fn apery(
    semigroup: &Semigroup,
    of: Option<&Points>,
    budget: &Budget,
) -> Result<Report<'static>> {
    let n = semigroup.dimension();
    let one_point = of
        .filter(|of| of.dimension() == 1 && of.len() == n)
        .map(|numbers| Points::from_rows(n, [Point::from_iter(numbers.iter().flatten())]))
        .transpose()?;
    let set = semigroup.apery_set(one_point.as_ref().or(of), budget)?;
    let size = counted(set.points.len(), "element");
    Ok(Report::default()
        .stating(format!("The Apéry set has {size}."))
        .for_programs("dimension", n)
        .with("of", set.of)
        .for_programs("apery_size", set.points.len())
        .with_main("apery", set.points))
}

/// A factorization as a sum, with `times` between a generator and the number of its copies.
fn sum(factorization: &[Integer], generators: &[String], times: &str) -> String {
    let used = factorization.iter().zip(generators);
    let terms = used.filter(|(copies, _)| !copies.is_zero());
    let term = |(copies, generator): (&Integer, &String)| {
        if copies.is_one() {
            generator.clone()
        } else {
            format!("{copies}{times}{generator}")
        }
    };
    Vec::from_iter(terms.map(term)).join(" + ")
}

/// A row such as 10, 3 + 7 = 2·5. The side with the least generator comes first.
fn relation_row(relation: &Relation, generators: &[String]) -> Value<'static> {
    let [right, left] = &relation.factorizations;
    let equation = |times| {
        [left, right]
            .map(|side| sum(side, generators, times))
            .join(" = ")
    };
    let phrase = Value::Phrase {
        text: equation("·"),
        latex: format!("${}$", equation(" \\cdot ")),
    };
    Value::Record(vec![
        ("betti_element", relation.element.clone().into()),
        ("relation", phrase),
    ])
}

/// A minimal presentation and its Betti elements. It is bad input unless the dimension is one.
pub fn presentation(semigroup: &Semigroup, budget: &Budget) -> Result<Report<'static>> {
    let found = semigroup.presentation(budget)?;
    let names = Vec::from_iter(found.generators.iter().map(Integer::to_string));
    let (mut rows, mut pairs, mut betti) = (Vec::new(), Vec::new(), Vec::new());
    for relation in found.relations {
        budget.check()?;
        rows.push(relation_row(&relation, &names));
        pairs.push(Points::from_rows(names.len(), relation.factorizations)?);
        betti.push(relation.element);
    }
    Ok(Report::default()
        .saying(format!(
            "A minimal presentation has {} and {}.",
            counted(names.len(), "generator"),
            counted(rows.len(), "relation")
        ))
        .for_programs("dimension", 1_usize)
        .with("generators", Points::from_numbers(found.generators)?)
        .for_people("relations", Value::List(rows))
        .for_programs("relations", Value::list(pairs))
        .for_programs("betti", Points::from_numbers(betti)?))
}

/// Adds the points that show a no, in words and as fields.
fn with_defect(report: Report<'static>, defect: Defect) -> Result<Report<'static>> {
    let pair = |points: [Point; 2]| Points::from_rows(points[0].len(), points);
    Ok(match defect {
        Defect::Congruent(points) => report
            .stating(format!(
                "Not Cohen-Macaulay: ${}$ and ${}$ lie in the Apéry set of the rays, and differ \
                 by an integer combination of the rays.",
                Tuple(&points[0]),
                Tuple(&points[1])
            ))
            .for_programs("congruent_points", pair(points)?),
        Defect::Gap(gap) => report
            .stating(format!(
                "Not Cohen-Macaulay: ${}$ is one of finitely many gaps, in a dimension above one.",
                Tuple(&gap)
            ))
            .for_programs("gap", Value::tuple(gap)),
        Defect::Maximal(points) => report
            .stating(format!(
                "Not Gorenstein: ${}$ and ${}$ are both maximal in the Apéry set of the rays.",
                Tuple(&points[0]),
                Tuple(&points[1])
            ))
            .for_programs("maximal_points", pair(points)?),
        Defect::DeepHole { hole, generator } => report
            .stating(format!(
                "Not Buchsbaum: a multiple of each ray takes the gap ${}$ into the semigroup, but \
                 the generator ${}$ does not.",
                Tuple(&hole),
                Tuple(&generator)
            ))
            .for_programs("hole", Value::tuple(hole))
            .for_programs("hole_generator", Value::tuple(generator)),
        _ => report,
    })
}

/// The properties of the semigroup ring, with the points that show each no.
/// It is bad input unless the cone has as many extreme rays as its dimension.
pub fn ring(semigroup: &Semigroup, budget: &Budget) -> Result<Report<'static>> {
    let ring = semigroup.ring(budget)?;
    let verdict = match (&ring.cohen_macaulay_type, ring.is_buchsbaum) {
        _ if ring.is_gorenstein() => "Gorenstein".into(),
        (Some(ring_type), _) => format!("Cohen-Macaulay of type {ring_type}"),
        (None, Some(true)) => "Buchsbaum, but not Cohen-Macaulay".into(),
        (None, Some(false)) => "neither Cohen-Macaulay nor Buchsbaum".into(),
        (None, None) => "not Cohen-Macaulay; whether it is Buchsbaum is not decided".into(),
    };
    let (is_cohen_macaulay, is_gorenstein) = (ring.is_cohen_macaulay(), ring.is_gorenstein());
    let report = Report::default()
        .stating(format!("The semigroup ring is {verdict}."))
        .for_programs("dimension", semigroup.dimension())
        .with("rays", ring.rays)
        .with("cohen_macaulay", is_cohen_macaulay)
        .with_some("type", ring.cohen_macaulay_type)
        .with("gorenstein", is_gorenstein)
        .with_some("buchsbaum", ring.is_buchsbaum);
    ring.defects.into_iter().try_fold(report, with_defect)
}
