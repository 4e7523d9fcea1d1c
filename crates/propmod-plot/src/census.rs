//! The counts of a census on a log scale.

use propmod::census::Row;

use crate::frame::{Frame, ticks};
use crate::label::{Label, superscript};
use crate::pen::{Colour, Mark, Pen, colour};
use crate::scene::{FULL_WIDTH, Scene};
use crate::spot::Path;

/// The place and the size of the frame.
const FRAME_LEFT: f64 = 80.0;
const FRAME_WIDTH: f64 = FULL_WIDTH - 110.0;
const FRAME_HEIGHT: f64 = 360.0;

/// As many lines as the frame has room for ticks.
const GRID_LINES: f64 = 9.0;

/// A curve goes through at most so many rows, and marks at most so many of them.
const MOST_BENDS: usize = 1500;
const MOST_MARKS: usize = 80;

const MARK_RADIUS: f64 = 3.0;

/// One column of the table as a curve.
struct Series {
    name: &'static str,
    mark: Mark,
    colour: Colour,
    /// The entry of a row, if the census took this count.
    count: fn(&Row) -> Option<u128>,
}

const SERIES: [Series; 4] = [
    Series {
        name: "all",
        mark: Mark::Ring,
        colour: colour::INK,
        count: |row| row.all,
    },
    Series {
        name: "proportionally modular",
        mark: Mark::Square,
        colour: colour::BLUE,
        count: |row| Some(row.proportionally_modular),
    },
    Series {
        name: "all, up to permutation",
        mark: Mark::Diamond,
        colour: colour::RED,
        count: |row| row.all_classes,
    },
    Series {
        name: "proportionally modular, up to permutation",
        mark: Mark::Triangle,
        colour: colour::ORANGE,
        count: |row| row.proportionally_modular_classes,
    },
];

/// The Frobenius number or the genus, whichever the census goes by.
fn index(row: &Row) -> u32 {
    row.frobenius.unwrap_or(row.genus)
}

fn power_of_ten(exponent: f64) -> Label {
    Label {
        text: format!("10{}", superscript(&exponent.to_string())),
        latex: Some(format!("$10^{{{exponent}}}$")),
    }
}

/// The frame that starts at `top` and holds every count. Its vertical values are logarithms.
fn frame_for(rows: &[Row], top: f64) -> Frame {
    let greatest_of = |row: &Row| row.all.unwrap_or(row.proportionally_modular);
    let greatest_count = rows.iter().map(greatest_of).max().unwrap_or(1);
    let last_exponent = (greatest_count as f64).log10().ceil().max(1.0);
    let last_index = f64::from(rows.last().map_or(1, index).max(1));
    Frame {
        origin: [FRAME_LEFT, top + FRAME_HEIGHT],
        scale: [FRAME_WIDTH / last_index, FRAME_HEIGHT / last_exponent],
        most: [last_index, last_exponent],
    }
}

fn draw_series(series: &Series, rows: &[Row], frame: &Frame, scene: &mut Scene) {
    let stride_for = |most: usize| rows.len().div_ceil(most).max(1);
    let spot = |row: &Row| {
        let count = (series.count)(row)? as f64;
        Some(frame.place(&[index(row).into(), count.log10()]))
    };
    let sample = rows.iter().step_by(stride_for(MOST_BENDS));
    let curve: Path = sample.filter_map(spot).collect();
    let marked = curve
        .iter()
        .copied()
        .step_by(stride_for(MOST_MARKS))
        .collect();
    scene.draw(Pen::thin(series.colour), vec![curve]);
    let pen = Pen::marks(series.mark, series.colour, MARK_RADIUS);
    scene.draw_named(series.name, pen, vec![marked]);
}

/// The finished picture of a census of Nⁿ.
pub(crate) fn draw(rows: &[Row], dimension: usize) -> Scene {
    let counted = if dimension == 1 {
        "Numerical semigroups".into()
    } else {
        format!("Semigroups in dimension {dimension}")
    };
    let by_frobenius = rows.iter().any(|row| row.frobenius.is_some());
    let index_name = if by_frobenius {
        "Frobenius number"
    } else {
        "genus"
    };
    let title = format!("{counted} by {index_name}").into();
    let mut scene = Scene::new(&title, None);
    scene.print_title(&title);
    let frame = frame_for(rows, scene.height);
    scene.lattice = frame.lattice();
    let [last_index, last_exponent] = frame.most;
    let grid_line = |y| vec![frame.place(&[0.0, y]), frame.place(&[last_index, y])];
    let grid = ticks(last_exponent, GRID_LINES).map(grid_line).collect();
    scene.draw(Pen::GRID, grid);
    frame.draw_horizontal_axis(index_name.into(), &mut scene);
    frame.draw_vertical_axis("number of semigroups".into(), power_of_ten, &mut scene);
    for series in &SERIES {
        draw_series(series, rows, &frame, &mut scene);
    }
    scene.finish(frame.bottom())
}
