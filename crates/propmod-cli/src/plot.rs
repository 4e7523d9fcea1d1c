//! `plot`, and the picture of a census.

use std::path::Path;

use propmod::census::Row;
use propmod::{Budget, Integer, variable_name};
use propmod_notation::Reader;
use propmod_plot::{Kind, Picture};

use crate::arguments::PlotArguments;
use crate::failure::{ANSWERED, Failure, Outcome};
use crate::options::Options;
use crate::output;

/// The kind of file that a path asks for. Fails if its extension is that of no picture.
pub fn kind(path: &Path) -> Outcome<Kind> {
    Ok(Kind::of_path(path)?)
}

fn save(picture: &Picture, path: &Path) -> Outcome {
    let bytes = picture.render(kind(path)?)?;
    output::replace(path, |out| Ok(out.write_all(&bytes)?))?;
    Ok(ANSWERED)
}

/// Saves the picture of the table of a census.
pub fn census(rows: &[Row], dimension: usize, path: &Path) -> Outcome {
    save(&Picture::of_census(rows, dimension), path)
}

/// The axis, counted from 0, that a variable or a number from 1 names.
fn read_axis(name: &str, dimension: usize) -> Outcome<usize> {
    let name = name.trim().to_lowercase();
    let number = name.trim_start_matches('x');
    let is_named =
        |&axis: &usize| name == variable_name(axis, dimension) || number == (axis + 1).to_string();
    (0..dimension).find(is_named).ok_or_else(|| {
        Failure::bad_input(format!("there is no axis {name} in dimension {dimension}"))
    })
}

/// The axis and the value in a text such as `w=1`.
fn read_slice(text: &str, dimension: usize) -> Outcome<(usize, u64)> {
    let malformed = || Failure::bad_input(format!("a slice is written as w=1, not {text}"));
    let (name, value) = text.split_once('=').ok_or_else(malformed)?;
    let value = value.trim().parse().map_err(|_| malformed())?;
    Ok((read_axis(name, dimension)?, value))
}

/// The far corner of the box to show.
fn read_corner(text: &str, reader: Reader) -> Outcome<Vec<u32>> {
    let side = |length: &Integer| {
        u32::try_from(length)
            .map_err(|_| Failure::bad_input(format!("the side {length} is too long to draw")))
    };
    reader.point(text)?.iter().map(side).collect()
}

/// The azimuth and the elevation in a text such as `30,24`.
fn read_viewpoint(text: &str) -> Outcome<[i32; 2]> {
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

/// The options of the picture that can be read without the semigroup.
fn read_looks(arguments: &PlotArguments) -> Outcome<propmod_plot::Options> {
    let mut shown = propmod_plot::Options::default();
    shown.title = arguments.title.clone();
    shown.latex_title = arguments.latex_title.clone();
    shown.slices = arguments.slices;
    let subject = &arguments.subject;
    shown.typed = subject.expression.clone().or(subject.inequality.clone());
    for name in &arguments.hide {
        shown.hide.push(name.parse()?);
    }
    if let Some(text) = &arguments.viewpoint {
        shown.viewpoint = Some(read_viewpoint(text)?);
    }
    if let Some(text) = &arguments.width {
        shown.width = Some(text.parse()?);
    }
    Ok(shown)
}

/// Saves the picture of a semigroup to `--output`.
/// Fails if the options do not suit the semigroup, or at a limit.
pub fn semigroup(arguments: &PlotArguments, options: &Options, budget: &Budget) -> Outcome {
    let path = options.output.as_deref().ok_or_else(|| {
        Failure::bad_input("plot needs -o FILE, ending in .svg, .png, .pdf, .tex or .html")
    })?;
    // Reading the semigroup may take long, so what can fail without it comes first.
    kind(path)?;
    let mut shown = read_looks(arguments)?;
    let semigroup = arguments.subject.semigroup(options, budget)?;
    let n = semigroup.dimension();
    for name in &arguments.face {
        shown.face.push(read_axis(name, n)?);
    }
    for text in &arguments.slice {
        shown.slice.push(read_slice(text, n)?);
    }
    if let Some(text) = &arguments.within {
        let reader = arguments.subject.reader(budget);
        shown.within = Some(options.noting(reader, |reader| read_corner(text, reader))?);
    }
    save(&Picture::of(&semigroup, &shown, budget)?, path)
}
