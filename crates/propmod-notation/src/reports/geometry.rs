//! Intervals, bands, polytopes and triangles.

use propmod::{
    AxisGeometry, Budget, DefiningInterval, Error, Inequality, Integer, Layer, Polytope, Result,
    Semigroup, Triangle, variable_name,
};

use super::{ANY_WORK, capped_unless_full};
use crate::report::Report;
use crate::value::Value;

/// Lists that are longer than this are left out unless they are asked for.
const LONGEST_UNASKED: u64 = 200_000;

/// The interval or the slopes of each axis, as a table.
pub(super) fn axes(inequality: &Inequality) -> Option<Value<'static>> {
    let name = |axis| Value::from(variable_name(axis, inequality.dimension()));
    let row = |(axis, geometry)| match geometry {
        AxisGeometry::Interval(interval) => {
            let phi = Value::or_infinity(interval.phi());
            Value::Record(vec![
                ("axis", name(axis)),
                ("interval", interval.into()),
                ("phi", phi),
            ])
        }
        AxisGeometry::Slopes { base, mu, nu } => Value::Record(vec![
            ("axis", name(axis)),
            ("mu", Value::tuple(mu)),
            ("nu", Value::tuple(nu)),
            ("base", name(base)),
        ]),
    };
    let geometries = inequality.axes()?;
    Some(Value::list(geometries.into_iter().enumerate().map(row)))
}

/// A polytope as the list of its vertices.
pub(super) fn vertices(polytope: &Polytope) -> Value<'static> {
    Value::list(polytope.vertices().into_iter().map(Value::tuple))
}

/// The minimal and maximal intervals of a numerical semigroup, and its Bézout sequence if that is
/// short or `full` asks for it.
/// It is bad input unless the semigroup is numerical.
pub fn intervals(semigroup: &Semigroup, full: bool, budget: &Budget) -> Result<Report<'static>> {
    let found = semigroup.intervals(budget)?;
    let is_all_of_n = found.is_none();
    let pairs = found.unwrap_or_default();
    let minimal = pairs.iter().map(|pair| pair.minimal.clone());
    // Minimal intervals in the same maximal one follow each other.
    let mut maximal: Vec<_> = pairs.iter().map(|pair| pair.maximal.clone()).collect();
    maximal.dedup();
    let report = Report::default()
        .for_programs("proportionally_modular", is_all_of_n || !pairs.is_empty())
        .for_programs("minimal", Value::list(minimal))
        .for_programs("maximal", Value::list(maximal));
    if is_all_of_n {
        let note = "The semigroup is N. Every interval that holds some 1/k defines it, \
            so there is no finite list of intervals.";
        return Ok(report.saying(note).for_programs("note", note));
    }
    if pairs.is_empty() {
        let sentence = "No interval defines the semigroup: it is not proportionally modular.";
        return Ok(report.saying(sentence));
    }
    let brief = capped_unless_full(budget, LONGEST_UNASKED, full);
    let sequence = brief.within(ANY_WORK, |budget| semigroup.bezout_sequence(budget))?;
    Ok(report
        .saying("Each interval between a minimal one and its maximal one defines the semigroup.")
        .with_extra("bezout_sequence", sequence.flatten().map(Value::list))
        .with("intervals", Value::list(pairs.iter().map(interval_row))))
}

/// A minimal interval with its φ and its inequality, and the maximal interval around it.
fn interval_row(pair: &DefiningInterval) -> Value<'static> {
    Value::Record(vec![
        ("minimal", pair.minimal.clone().into()),
        ("maximal", pair.maximal.clone().into()),
        ("phi", Value::or_infinity(pair.minimal.phi())),
        ("inequality", pair.minimal.inequality().into()),
    ])
}

/// The half-spaces, polytope, triangles and layers of gaps of a proportionally modular semigroup,
/// and κ and θ at a point. Long lists are left out unless `full` asks for them.
/// A point is bad input unless there is a polytope.
pub fn geometry(
    semigroup: &Semigroup,
    point: Option<&[Integer]>,
    full: bool,
    budget: &Budget,
) -> Result<Report<'static>> {
    let report = Report::default().for_programs("dimension", semigroup.dimension());
    let Some(inequality) = semigroup.inequality(budget)? else {
        return Ok(report
            .saying("The semigroup is not proportionally modular, so it has no bands.")
            .for_programs("proportionally_modular", false));
    };
    let polytope = inequality.polytope();
    let mut report =
        with_bands(report, &inequality).with_some("polytope", polytope.as_ref().map(vertices));
    if let Some(point) = point {
        let polytope = polytope.ok_or_else(|| {
            Error::invalid("kappa and theta need a polytope, that is, an interval on every axis")
        })?;
        report = report
            .with("kappa", polytope.kappa(point)?)
            .with("theta", u32::from(polytope.theta(point)?));
    }
    report = report.with_some("axes", axes(&inequality));
    if !semigroup.has_finitely_many_gaps() {
        return Ok(report.saying("There are infinitely many gaps, so they are not listed."));
    }
    let brief = capped_unless_full(budget, LONGEST_UNASKED, full);
    let tables = |budget: &Budget| GapTables::of(semigroup, &inequality, budget);
    // With `full` the limit is the user's own, so passing it is an error.
    let tables = if full {
        Some(tables(&brief)?)
    } else {
        brief.within(ANY_WORK, tables)?
    };
    Ok(match tables {
        Some(GapTables { triangles, layers }) => report
            .with_some("triangles", triangles)
            .with_some("layers", layers),
        None => report
            .leaving_out("triangles")
            .leaving_out("layers")
            .stating("The gaps are too many to list by bands unless \\texttt{--full} asks for it."),
    })
}

/// Adds the inequality, the half-spaces of its bands, and the greatest φ of an axis.
fn with_bands(report: Report<'static>, inequality: &Inequality) -> Report<'static> {
    let first_band = inequality.band(1);
    let greatest_phi = (0..inequality.dimension())
        .filter_map(|axis| inequality.interval(axis)?.phi())
        .max();
    report
        .stating(
            "Band $k$ is the set of $x$ with $f \\cdot x \\ge kb$ and $d \\cdot x \
            \\le kb$; the semigroup is the union of the bands.",
        )
        .for_programs("proportionally_modular", true)
        .with("inequality", inequality.clone())
        .with("f", Value::tuple(first_band.f))
        .with("d", Value::tuple(first_band.d))
        .with("b", first_band.level)
        .with_some("phi", greatest_phi)
}

/// The two tables of what lies between the bands, each where the semigroup has it.
struct GapTables {
    triangles: Option<Value<'static>>,
    layers: Option<Value<'static>>,
}

impl GapTables {
    fn of(semigroup: &Semigroup, inequality: &Inequality, budget: &Budget) -> Result<Self> {
        let triangles = inequality.triangles(budget)?;
        let layers = semigroup.layers(budget)?;
        Ok(Self {
            triangles: triangles.map(triangle_table),
            layers: layers.map(|layers| Value::list(layers.into_iter().map(layer_row))),
        })
    }
}

/// The triangles with their vertices, numbered from 1.
fn triangle_table(triangles: Vec<Triangle>) -> Value<'static> {
    let row = |(k, triangle): (usize, Triangle)| {
        let corners = triangle.base.into_iter().chain([triangle.apex]);
        let vertices = Value::list(corners.map(Value::tuple));
        Value::Record(vec![("k", k.into()), ("vertices", vertices)])
    };
    Value::list((1..).zip(triangles).map(row))
}

/// The gaps between two neighbouring bands.
fn layer_row(layer: Layer) -> Value<'static> {
    let between = Value::list([layer.after_band.clone(), layer.after_band + 1u8]);
    Value::Record(vec![
        ("between", between),
        ("count", layer.gaps.len().into()),
        ("vertices", layer.vertices.into()),
        ("gaps", layer.gaps.into()),
    ])
}
