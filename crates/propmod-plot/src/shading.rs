//! Gaps that are too many to mark, as a grid of cells that are shaded by their share of gaps.

use crate::frame::Frame;
use crate::pen::{Pen, colour};
use crate::scene::Scene;
use crate::spot::{Path, Spot, rectangle};
use crate::window::Window;

/// Shade s is for a share of gaps above (s − 1)/`SHADES` and up to s/`SHADES`. Shade 0 is blank.
const SHADES: usize = 8;
const DARKEST_OPACITY: f64 = 0.8;

const MOST_COLUMNS: u32 = 140;
const MOST_ROWS: u32 = 100;
/// A small frame has fewer cells, so that each is about so many pixels wide and high.
const SMALLEST_CELL: f64 = 3.0;

/// With one axis, the single row of cells is so many pixels high.
const STRIP_HEIGHT: f64 = 14.0;

/// The cells that a box of one or two axes is cut into.
struct Grid {
    columns: usize,
    /// The points along each side of a cell.
    cell_width: u32,
    cell_height: u32,
    has_one_axis: bool,
}

impl Grid {
    fn of(window: &Window, frame: &Frame) -> Self {
        let fitting = |axis: usize| (frame.scale[axis] * frame.most[axis] / SMALLEST_CELL) as u32;
        let last_x = window.most[0];
        let last_y = window.most.get(1).copied().unwrap_or(0);
        let cell_width = last_x / fitting(0).clamp(1, MOST_COLUMNS) + 1;
        Self {
            columns: (last_x / cell_width + 1) as usize,
            cell_width,
            cell_height: last_y / fitting(1).clamp(1, MOST_ROWS) + 1,
            has_one_axis: window.dimension() == 1,
        }
    }

    /// The shade of each cell, row after row.
    fn shades(&self, window: &Window) -> Vec<usize> {
        let mut counts = vec![0u64; self.columns * MOST_ROWS as usize];
        for gap in window.inner_gaps() {
            let column = gap[0] / self.cell_width;
            let row = gap.get(1).map_or(0, |y| y / self.cell_height);
            // A cell is higher than last_y/MOST_ROWS, and no gap lies above last_y.
            debug_assert!(row < MOST_ROWS);
            counts[column as usize + self.columns * row as usize] += 1;
        }
        let points_in_cell = u64::from(self.cell_width) * u64::from(self.cell_height);
        let shade = |count: u64| (count * SHADES as u64).div_ceil(points_in_cell) as usize;
        counts.into_iter().map(shade).collect()
    }

    /// The lower left corner of a cell on the page.
    fn corner(&self, column: usize, row: usize, frame: &Frame) -> Spot {
        let first_x = column as f64 * f64::from(self.cell_width);
        if self.has_one_axis {
            let [x, y] = frame.place(&[first_x]);
            return [x, y - STRIP_HEIGHT * row as f64];
        }
        frame.place(&[first_x, row as f64 * f64::from(self.cell_height)])
    }

    /// The rectangles of each shade. Equal neighbours in a row share one, to keep the file small.
    fn rectangles(&self, shades: &[usize], frame: &Frame) -> [Vec<Path>; SHADES + 1] {
        let mut by_shade: [Vec<Path>; SHADES + 1] = Default::default();
        for (row, shades_of_row) in shades.chunks(self.columns).enumerate() {
            let mut column = 0;
            for stretch in shades_of_row.chunk_by(|a, b| a == b) {
                let top_left = self.corner(column, row + 1, frame);
                column += stretch.len();
                let bottom_right = self.corner(column, row, frame);
                by_shade[stretch[0]].push(rectangle(top_left, bottom_right));
            }
        }
        by_shade
    }
}

/// Shades the gaps of a window of one or two axes.
pub(crate) fn draw(window: &Window, frame: &Frame, scene: &mut Scene) {
    let grid = Grid::of(window, frame);
    let by_shade = grid.rectangles(&grid.shades(window), frame);
    // The legend has room for the palest shade that is used, the middle one and the darkest.
    let used: Vec<usize> = (1..=SHADES)
        .filter(|&shade| !by_shade[shade].is_empty())
        .collect();
    let named = [used.first(), used.get(used.len() / 2), used.last()];
    for (shade, rectangles) in by_shade.into_iter().enumerate().skip(1) {
        let share = shade as f64 / SHADES as f64;
        let pen = Pen::fill(colour::INK, DARKEST_OPACITY * share);
        if named.contains(&Some(&shade)) {
            let name = format!("up to {:.0}% gaps", 100.0 * share);
            scene.draw_named(name, pen, rectangles);
        } else {
            scene.draw(pen, rectangles);
        }
    }
}

/// Says what the shades mean.
pub(crate) fn note(window: &Window, scene: &mut Scene) {
    let count = window.inner_gaps().len();
    scene.note(format!("{count} gaps, shaded by their share of each cell."));
}
