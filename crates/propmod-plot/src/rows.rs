//! A long stretch of N wrapped into rows of the multiplicity, so that a column is a residue class.

use serde_json::{Value, json};

use crate::frame::{Frame, ticks};
use crate::label::{Anchor, size};
use crate::scene::{Lattice, Scene};
use crate::spot::{Path, Spot, rectangle};
use crate::view::MOST_MARKS;
use crate::window::Window;

/// The numbers stay on one line if the page has so many pixels for each: up to 64 at full width.
const ROOM_ON_A_LINE: f64 = 11.25;
/// From here on, rows would be too close to tell apart.
const TOO_FAR: u32 = 16_000;

/// The least and the most numbers in a row.
const SHORTEST_ROW: u32 = 5;
const LONGEST_ROW: u32 = 160;
/// The numbers in a row where no multiple of the multiplicity will do.
const DECIMAL_ROW: u32 = 100;

/// The width that the rows leave to their labels and the margins.
const ROOM_BESIDE: f64 = 80.0;
/// The greatest height of all rows together, and the greatest width of a column.
const HIGHEST: f64 = 680.0;
const WIDEST_COLUMN: f64 = 40.0;
/// The height of a row that has room for labels.
const ROOMY: f64 = 28.0;
/// The space above the first row and below the last.
const MARGIN: f64 = 36.0;

/// The least distance between the labels of columns, and of rows.
const COLUMN_LABEL_SPACING: f64 = 32.0;
const ROW_LABEL_SPACING: f64 = 16.0;

/// The length of a row: the least multiple of the multiplicity that does not make the picture far
/// higher than it is wide.
fn column_count(multiplicity: u32, last: u32) -> u32 {
    let suits = |&columns: &u32| {
        let most_rows = (2 * columns).clamp(24, 130);
        columns >= SHORTEST_ROW && last / columns <= most_rows
    };
    let mut multiples = (multiplicity..=LONGEST_ROW).step_by(multiplicity as usize);
    multiples.find(suits).unwrap_or(DECIMAL_ROW)
}

/// The places of the numbers from 0 to `last`.
pub(crate) struct Rows {
    /// Columns to the right, and rows downwards.
    frame: Frame,
    /// How many numbers a row has.
    columns: f64,
    last: u32,
}

impl Rows {
    /// The rows on the rest of the page, unless one line will do or the numbers are too many.
    pub fn of(window: &Window, scene: &Scene) -> Option<Self> {
        let last = window.most[0];
        let fits_a_line = f64::from(last) * ROOM_ON_A_LINE <= scene.width;
        if fits_a_line || last >= TOO_FAR || window.gap_count() > MOST_MARKS {
            return None;
        }
        let is_element = |&number: &u32| window.gaps().all(|gap| gap[0] != number);
        let multiplicity = (1..).find(is_element)?;
        let columns = column_count(multiplicity, last);
        let last_column = f64::from(columns - 1);
        let last_row = f64::from(last / columns);
        let most = [last_column, last_row];
        let across = ((scene.width - ROOM_BESIDE) / f64::from(columns)).min(WIDEST_COLUMN);
        let down = (HIGHEST.min(scene.width) / (last_row + 1.0)).min(ROOMY);
        // The rows are centred together with the labels on their left.
        let room_for_labels = 40.0;
        let left = (scene.width + room_for_labels - across * last_column) / 2.0;
        let origin = [left, scene.height + MARGIN];
        Some(Self {
            frame: Frame {
                origin,
                scale: [across, -down],
                most,
            },
            columns: columns.into(),
            last,
        })
    }

    fn row_height(&self) -> f64 {
        -self.frame.scale[1]
    }

    /// The least distance between two numbers.
    pub fn spacing(&self) -> f64 {
        self.frame.scale[0].min(self.row_height())
    }

    /// Where the page goes on under the rows.
    pub fn bottom(&self) -> f64 {
        let [_, last_row_y] = self.frame.place(&self.frame.most);
        last_row_y + MARGIN
    }

    /// The row of a real number. A row reaches half a step beyond its first and its last integer.
    fn row(&self, number: f64) -> f64 {
        ((number + 0.5) / self.columns).floor()
    }

    pub fn place(&self, number: f64) -> Spot {
        let row = self.row(number);
        self.frame.place(&[number - row * self.columns, row])
    }

    /// The place for a label over a number, if the rows leave room for one.
    pub fn above(&self, number: f64) -> Option<Spot> {
        let [x, y] = self.place(number);
        (self.row_height() >= ROOMY).then_some([x + 12.0, y - ROOMY / 2.0])
    }

    /// The rectangles that cover an interval, one in each row that it meets.
    pub fn bars(&self, from: f64, to: f64) -> impl Iterator<Item = Path> {
        let half_height = (0.4 * self.row_height()).min(7.0);
        let bar = move |row: f64| {
            let first_of_row = row * self.columns;
            let from_column = (from - first_of_row).max(-0.5);
            let to_column = (to - first_of_row).min(self.columns - 0.5);
            let [left, y] = self.frame.place(&[from_column, row]);
            let [right, _] = self.frame.place(&[to_column, row]);
            // Half a pixel more at each end makes an interval of one point show.
            rectangle(
                [left - 0.5, y - half_height],
                [right + 0.5, y + half_height],
            )
        };
        let rows = self.row(from) as u32..=self.row(to) as u32;
        rows.map(f64::from).map(bar)
    }

    /// Labels the rows and the columns. A number is the label of its row plus that of its column.
    pub fn draw_axes(&self, scene: &mut Scene) {
        let [left, top] = self.frame.origin;
        let [last_column, last_row] = self.frame.most;
        let column_width = self.frame.scale[0];
        for column in ticks(
            last_column,
            last_column * column_width / COLUMN_LABEL_SPACING,
        ) {
            let [x, _] = self.frame.place(&[column]);
            let label = format!("+{column}");
            scene.text([x, top - 26.0], label, size::SMALL, Anchor::Middle);
        }
        let label_end = left - column_width / 2.0 - 8.0;
        for row in ticks(last_row, last_row * self.row_height() / ROW_LABEL_SPACING) {
            let [_, y] = self.frame.place(&[0.0, row]);
            let label = (row * self.columns).to_string();
            scene.text_level_with([label_end, y], label, size::SMALL, Anchor::End);
        }
    }

    /// The lattice of the pairs of a column and a row.
    pub fn lattice(&self) -> Lattice {
        self.frame.lattice()
    }

    /// What `page.js` needs to find the number under the pointer.
    pub fn data(&self) -> Value {
        let mut data = self.frame.data();
        data["rows"] = json!({"columns": self.columns, "last": self.last});
        data
    }
}
