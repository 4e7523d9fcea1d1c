//! A long stretch of N wrapped into rows of the multiplicity, so that a column is a residue class.

use serde_json::{Value, json};

use crate::frame::{Frame, ticks};
use crate::scene::{Anchor, Scene, Spot, WIDTH, rectangle};
use crate::view::{FEW, View};

/// Up to so many numbers stay on one line.
const LONGEST_LINE: u32 = 64;
/// From here on, rows would be too close to tell apart.
const TOO_FAR: u32 = 16_000;
const LONGEST_ROW: u32 = 160;
/// The height of a row that has room for labels.
const ROOMY: f64 = 28.0;

pub(crate) struct Rows {
    /// Columns to the right, and rows downwards.
    frame: Frame,
    columns: f64,
    last: u32,
}

impl Rows {
    /// The rows from `top` on, unless one line will do or the numbers are too many to mark.
    pub fn of(view: &View, top: f64) -> Option<Self> {
        let last = view.most[0];
        if last <= LONGEST_LINE || last >= TOO_FAR || view.gaps.len() > FEW {
            return None;
        }
        let multiplicity = (1..).find(|number| !view.gaps.contains(number))?;
        let columns = (multiplicity..=LONGEST_ROW)
            .step_by(multiplicity as usize)
            .find(|&columns| columns >= 5 && last / columns <= (2 * columns).clamp(24, 130))
            .unwrap_or(100);
        let most = [columns - 1, last / columns].map(f64::from);
        let across = (620.0 / f64::from(columns)).min(40.0);
        let down = (680.0 / (most[1] + 1.0)).min(ROOMY);
        let origin = [(WIDTH + 40.0 - across * most[0]) / 2.0, top + 36.0];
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

    pub fn spacing(&self) -> f64 {
        self.frame.scale[0].min(self.row_height())
    }

    pub fn bottom(&self) -> f64 {
        self.frame.place(&self.frame.most)[1] + 36.0
    }

    /// A row reaches half a step beyond its first and its last number.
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
    pub fn bars(&self, from: f64, to: f64) -> impl Iterator<Item = Vec<Spot>> {
        let half = (0.4 * self.row_height()).min(7.0);
        (self.row(from) as u32..=self.row(to) as u32)
            .map(f64::from)
            .map(move |row| {
                let start = row * self.columns;
                let [left, y] = self.frame.place(&[(from - start).max(-0.5), row]);
                let [right, _] = self
                    .frame
                    .place(&[(to - start).min(self.columns - 0.5), row]);
                rectangle([left - 0.5, y - half], [right + 0.5, y + half])
            })
    }

    /// A number is the label of its row plus that of its column.
    pub fn draw_axes(&self, scene: &mut Scene) {
        let Frame {
            origin,
            scale,
            most,
        } = self.frame;
        for column in ticks(most[0], most[0] * scale[0] / 32.0) {
            let x = self.frame.place(&[column])[0];
            scene.text(
                [x, origin[1] - 26.0],
                format!("+{column}"),
                11.0,
                Anchor::Middle,
            );
        }
        for row in ticks(most[1], most[1] * self.row_height() / 16.0) {
            let y = self.frame.place(&[0.0, row])[1];
            let first = (row * self.columns).to_string();
            scene.text(
                [origin[0] - scale[0] / 2.0 - 8.0, y + 4.0],
                first,
                11.0,
                Anchor::End,
            );
        }
    }

    /// What a page needs to find the number under the pointer.
    pub fn data(&self) -> Value {
        let mut data = self.frame.data();
        data["rows"] = json!({"columns": self.columns, "last": self.last});
        data
    }
}
