//! Intervals, bands, polytopes and triangles.

use propmod::{AxisGeometry, Budget, Error, Inequality, Integer, Result, Semigroup, variable_name};

use super::unless_limited;
use crate::report::{Report, Value};

/// Lists that are longer than this are left out unless they are asked for.
const BRIEF: u64 = 200_000;

/// The interval or the slopes of each axis, as a table.
pub(super) fn axes(inequality: &Inequality) -> Option<Value<'static>> {
    let name = |axis| Value::from(variable_name(axis, inequality.dimension()));
    let row = |(axis, geometry)| match geometry {
        AxisGeometry::Interval(interval) => {
            let phi = interval.phi().map_or(Value::Infinity, Value::from);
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
    inequality
        .axes()
        .map(|axes| Value::list(axes.into_iter().enumerate().map(row)))
}

/// The minimal and maximal intervals of a numerical semigroup, and its Bézout sequence if that is
/// short or `full` asks for it.
/// It is bad input unless the semigroup is numerical.
pub fn intervals(semigroup: &Semigroup, full: bool, budget: &Budget) -> Result<Report<'static>> {
    let found = semigroup.intervals(budget)?;
    let pairs = found.clone().unwrap_or_default();
    let mut maximal: Vec<_> = pairs.iter().map(|pair| pair.maximal.clone()).collect();
    maximal.dedup();
    let report = Report::default()
        .for_programs(
            "proportionally_modular",
            found.is_none() || !pairs.is_empty(),
        )
        .for_programs(
            "minimal",
            Value::list(pairs.iter().map(|pair| pair.minimal.clone())),
        )
        .for_programs("maximal", Value::list(maximal));
    if found.is_none() {
        let note = "The semigroup is N. Every interval that holds some 1/k defines it, \
            so there is no finite list of intervals.";
        return Ok(report.saying(note).for_programs("note", note));
    }
    if pairs.is_empty() {
        return Ok(
            report.saying("No interval defines the semigroup: it is not proportionally modular.")
        );
    }
    let row = |pair: &propmod::DefiningInterval| {
        let phi = pair.minimal.phi().map_or(Value::Infinity, Value::from);
        let inequality = pair.minimal.inequality().into();
        Value::Record(vec![
            ("minimal", pair.minimal.clone().into()),
            ("maximal", pair.maximal.clone().into()),
            ("phi", phi),
            ("inequality", inequality),
        ])
    };
    let sequence = unless_limited(semigroup.bezout_sequence(&budget.capped(if full {
        u64::MAX
    } else {
        BRIEF
    })))?
    .flatten();
    let report = report
        .saying("Each interval between a minimal one and its maximal one defines the semigroup.");
    Ok(report
        .with_some("bezout_sequence", sequence.map(Value::list))
        .with("intervals", Value::list(pairs.iter().map(row))))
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
    let band = inequality.band(1);
    let polytope = inequality.polytope();
    let mut report = report
        .stating(
            "Band $k$ is the set of $x$ with $f \\cdot x \\ge kb$ and $d \\cdot x \
            \\le kb$; the semigroup is the union of the bands.",
        )
        .for_programs("proportionally_modular", true)
        .with("inequality", inequality.clone())
        .with("f", Value::tuple(band.f))
        .with("d", Value::tuple(band.d))
        .with("b", band.level)
        .with_some(
            "phi",
            (0..semigroup.dimension())
                .filter_map(|axis| inequality.interval(axis)?.phi())
                .max(),
        )
        .with_some(
            "polytope",
            polytope
                .as_ref()
                .map(|polytope| Value::list(polytope.vertices().into_iter().map(Value::tuple))),
        );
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
    let budget = budget.capped(if full { u64::MAX } else { BRIEF });
    let lists = inequality
        .triangles(&budget)
        .and_then(|triangles| Ok((triangles, semigroup.layers(&budget)?)));
    let Some((triangles, layers)) = (if full {
        Some(lists?)
    } else {
        unless_limited(lists)?
    }) else {
        return Ok(
            report.saying("The gaps are too many to list by bands unless --full asks for it.")
        );
    };
    let triangle = |(k, triangle): (usize, propmod::Triangle)| {
        let vertices = triangle
            .base
            .into_iter()
            .chain([triangle.apex])
            .map(Value::tuple);
        Value::Record(vec![("k", k.into()), ("vertices", Value::list(vertices))])
    };
    let layer = |layer: propmod::Layer| {
        let between = Value::list([layer.after_band.clone(), layer.after_band + 1u8]);
        let fields = [
            ("between", between),
            ("count", layer.gaps.len().into()),
            ("vertices", layer.vertices.into()),
            ("gaps", layer.gaps.into()),
        ];
        Value::Record(fields.into())
    };
    Ok(report
        .with_some(
            "triangles",
            triangles.map(|triangles| Value::list((1..).zip(triangles).map(triangle))),
        )
        .with_some(
            "layers",
            layers.map(|layers| Value::list(layers.into_iter().map(layer))),
        ))
}
