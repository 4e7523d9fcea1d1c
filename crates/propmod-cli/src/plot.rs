//! `plot`, and the picture of a census.

use std::path::Path;

use propmod::census::Row;
use propmod::{Budget, variable_name};
use propmod_plot::{Kind, Picture};

use crate::arguments::PlotArguments;
use crate::failure::{Failure, Outcome};
use crate::options::Options;
use crate::output;

pub fn kind(path: &Path) -> Outcome<Kind> {
    Ok(Kind::of_path(path)?)
}

fn save(picture: &Picture, path: &Path) -> Outcome {
    let bytes = picture.render(kind(path)?)?;
    output::replace(path, |out| Ok(out.write_all(&bytes).map(|()| 0)?))
}

pub fn census(rows: &[Row], dimension: usize, path: &Path) -> Outcome {
    save(&Picture::of_census(rows, dimension), path)
}

/// The axis that a variable or a number from 1 names.
fn axis(name: &str, dimension: usize) -> Outcome<usize> {
    let name = name.trim().to_lowercase();
    let found = (0..dimension).find(|&axis| {
        name == variable_name(axis, dimension)
            || name.trim_start_matches('x') == (axis + 1).to_string()
    });
    found.ok_or_else(|| {
        Failure::bad_input(format!("there is no axis {name} in dimension {dimension}"))
    })
}

fn viewpoint(text: &str) -> Outcome<[i32; 2]> {
    let angles = || {
        let (azimuth, elevation) = text.split_once(',')?;
        Some([azimuth.trim().parse().ok()?, elevation.trim().parse().ok()?])
    };
    angles().ok_or_else(|| {
        Failure::bad_input(format!(
            "a viewpoint is two whole numbers of degrees, such as 30,24, not {text}"
        ))
    })
}

/// The options that can be read without the semigroup.
fn style(arguments: &PlotArguments) -> Outcome<propmod_plot::Options> {
    let mut style = propmod_plot::Options::default();
    style.title = arguments.title.clone();
    style.latex_title = arguments.latex_title.clone();
    style.hide = arguments
        .hide
        .iter()
        .map(|name| name.parse())
        .collect::<propmod::Result<_>>()?;
    style.viewpoint = arguments.viewpoint.as_deref().map(viewpoint).transpose()?;
    style.width = arguments.width.as_deref().map(str::parse).transpose()?;
    Ok(style)
}

pub fn semigroup(arguments: &PlotArguments, options: &Options, budget: &Budget) -> Outcome {
    let path = options.output.as_deref().ok_or_else(|| {
        Failure::bad_input("plot needs -o FILE, ending in .svg, .png, .pdf, .tex or .html")
    })?;
    kind(path)?;
    let mut shown = style(arguments)?;
    let semigroup = arguments.subject.semigroup(options, budget)?;
    let fixed = |text: &String| {
        let parts = text
            .split_once('=')
            .and_then(|(name, value)| Some((name, value.trim().parse().ok()?)));
        let (name, value) = parts
            .ok_or_else(|| Failure::bad_input(format!("a slice is written as w=1, not {text}")))?;
        Ok((axis(name, semigroup.dimension())?, value))
    };
    let corner = |text: &String| {
        let point = arguments.subject.reader(budget).point(text)?;
        point
            .iter()
            .map(|c| {
                c.try_into()
                    .map_err(|_| Failure::bad_input(format!("the side {c} is too long to draw")))
            })
            .collect::<Outcome<_>>()
    };
    shown.face = arguments
        .face
        .iter()
        .map(|name| axis(name, semigroup.dimension()))
        .collect::<Outcome<_>>()?;
    shown.slice = arguments.slice.iter().map(fixed).collect::<Outcome<_>>()?;
    shown.within = arguments.within.as_ref().map(corner).transpose()?;
    save(&Picture::of(&semigroup, &shown, budget)?, path)
}
