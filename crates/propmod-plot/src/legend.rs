//! The legend, in rows of about the same length.

use crate::label::{Anchor, Label, size};
use crate::pen::{Pen, colour};
use crate::scene::Scene;
use crate::spot::{Path, Spot, rectangle};

const ROW_HEIGHT: f64 = 20.0;

/// The width of an entry without its name: the sample, and the spaces around it.
pub(crate) const ROOM_BESIDE_NAME: f64 = 44.0;
/// Of that room, the space before the sample, the sample, and the way from its start to the name.
const BEFORE_SAMPLE: f64 = 8.0;
const SAMPLE_WIDTH: f64 = 22.0;
const SAMPLE_TO_NAME: f64 = 28.0;

/// A pen, and the name of what it draws.
#[derive(Clone, Debug)]
pub(crate) struct LegendEntry {
    pub pen: Pen,
    pub name: Label,
}

fn row_width(row: &[LegendEntry]) -> f64 {
    let width = |entry: &LegendEntry| ROOM_BESIDE_NAME + entry.name.width(size::NORMAL);
    row.iter().map(width).sum()
}

/// The entries in `count` rows whose lengths differ by one at most.
fn deal(entries: &[LegendEntry], count: usize) -> Vec<&[LegendEntry]> {
    let start = |row: usize| (row * entries.len()).div_ceil(count);
    (0..count)
        .map(|row| &entries[start(row)..start(row + 1)])
        .collect()
}

/// The entries in rows that are each filled before the next is begun.
fn fill(mut entries: &[LegendEntry], width: f64) -> Vec<&[LegendEntry]> {
    let mut rows = Vec::new();
    while !entries.is_empty() {
        let fits = |&count: &usize| row_width(&entries[..count]) <= width;
        let count = (1..=entries.len()).take_while(fits).count().max(1);
        rows.push(&entries[..count]);
        entries = &entries[count..];
    }
    rows
}

/// The entries in the fewest rows that fit the page, and evenly if that fits too.
fn rows_that_fit(entries: &[LegendEntry], width: f64) -> Vec<&[LegendEntry]> {
    let filled = fill(entries, width);
    let even = deal(entries, filled.len());
    if even.iter().all(|row| row_width(row) <= width) {
        even
    } else {
        filled
    }
}

/// The path that shows a pen, from this spot to the right.
fn sample_path(pen: Pen, [x, y]: Spot) -> Path {
    match pen {
        Pen::Fill { .. } => rectangle([x, y - 6.0], [x + SAMPLE_WIDTH, y + 6.0]),
        Pen::Line { .. } => vec![[x, y], [x + SAMPLE_WIDTH, y]],
        Pen::Marks { .. } => vec![[x + 14.0, y]],
    }
}

/// The pen with marks of a size that can be read, however small they are in the picture.
fn sample_pen(pen: Pen) -> Pen {
    let Pen::Marks { mark, colour, .. } = pen else {
        return pen;
    };
    let is_element = colour == colour::GREY;
    let radius = if is_element {
        2.0
    } else if mark.is_hollow() {
        6.5
    } else {
        4.0
    };
    Pen::marks(mark, colour, radius)
}

/// Draws the legend from `top` on, and returns where it ends.
pub(crate) fn draw(entries: &[LegendEntry], top: f64, scene: &mut Scene) -> f64 {
    let mut y = top;
    for row in rows_that_fit(entries, scene.text_width()) {
        let left = (scene.width - row_width(row)) / 2.0;
        for (index, LegendEntry { pen, name }) in row.iter().enumerate() {
            let x = left + row_width(&row[..index]) + BEFORE_SAMPLE;
            scene.draw(sample_pen(*pen), vec![sample_path(*pen, [x, y])]);
            scene.text_level_with(
                [x + SAMPLE_TO_NAME, y],
                name.clone(),
                size::NORMAL,
                Anchor::Start,
            );
        }
        y += ROW_HEIGHT;
    }
    y
}
