//! A rectangle of the page with coordinates, and its axes with their ticks.

use serde_json::{Value, json};

use crate::label::{Anchor, Label, size};
use crate::pen::Pen;
use crate::scene::{Lattice, Scene};
use crate::spot::Spot;

const TICK_LENGTH: f64 = 7.0;

/// The least distance between the ticks of the horizontal axis, and of the vertical one.
const TICK_SPACING_ACROSS: f64 = 55.0;
const TICK_SPACING_UP: f64 = 40.0;

/// The room under the horizontal axis, for its numbers and its name.
const ROOM_BELOW: f64 = 64.0;

/// The name of the vertical axis reads upwards if it has more characters than this.
const LONGEST_LEVEL_NAME: usize = 3;

/// The least of 1, 2 and 5 times a power of ten that is at least `rough`.
pub(crate) fn round_step(rough: f64) -> f64 {
    let power = 10f64.powf(rough.log10().floor());
    [1.0, 2.0, 5.0]
        .into_iter()
        .map(|factor| factor * power)
        .find(|&step| step >= rough)
        .unwrap_or(10.0 * power)
}

/// Whole round numbers from 0 to `most`, about `count` of them.
pub(crate) fn ticks(most: f64, count: f64) -> impl Iterator<Item = f64> {
    let step = round_step((most / count).max(1.0));
    (0..)
        .map(move |index| f64::from(index) * step)
        .take_while(move |&tick| tick <= most)
}

/// A rectangle of the page that shows the values from 0 to `most`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Frame {
    /// Where the point 0 is.
    pub origin: Spot,
    /// Pixels for each unit, to the right and upwards.
    pub scale: [f64; 2],
    pub most: [f64; 2],
}

impl Frame {
    /// What `page.js` needs to find the point under the pointer.
    pub fn data(&self) -> Value {
        json!({"origin": self.origin, "scale": self.scale, "most": self.most})
    }

    pub fn lattice(&self) -> Lattice {
        Lattice {
            origin: self.origin,
            steps: vec![[self.scale[0], 0.0], [0.0, -self.scale[1]]],
            slices: Vec::new(),
        }
    }

    /// The spot of a point with two coordinates, or with one on the horizontal axis.
    pub fn place(&self, point: &[f64]) -> Spot {
        [
            self.origin[0] + self.scale[0] * point[0],
            self.origin[1] - self.scale[1] * point.get(1).unwrap_or(&0.0),
        ]
    }

    /// Where the page goes on under the frame and its horizontal axis.
    pub fn bottom(&self) -> f64 {
        self.origin[1] + ROOM_BELOW
    }

    pub fn draw_horizontal_axis(&self, name: Label, scene: &mut Scene) {
        let [left, y] = self.origin;
        let [right, _] = self.place(&self.most);
        let mut lines = vec![vec![[left, y], [right, y]]];
        for tick in ticks(
            self.most[0],
            ((right - left) / TICK_SPACING_ACROSS).max(2.5),
        ) {
            let [x, _] = self.place(&[tick]);
            lines.push(vec![[x, y], [x, y + TICK_LENGTH]]);
            scene.text(
                [x, y + 21.0],
                tick.to_string(),
                size::NORMAL,
                Anchor::Middle,
            );
        }
        scene.draw(Pen::AXIS, lines);
        let middle = (left + right) / 2.0;
        scene.text([middle, y + 40.0], name, size::LARGE, Anchor::Middle);
    }

    /// `tick_label` gives the words for the value at a tick.
    pub fn draw_vertical_axis(
        &self,
        name: Label,
        tick_label: impl Fn(f64) -> Label,
        scene: &mut Scene,
    ) {
        let [x, bottom] = self.origin;
        let [_, top] = self.place(&self.most);
        let mut lines = vec![vec![[x, bottom], [x, top]]];
        let mut widest_label = 0f64;
        let count = ((bottom - top) / TICK_SPACING_UP).max(2.0);
        for tick in ticks(self.most[1], count) {
            let [_, y] = self.place(&[0.0, tick]);
            lines.push(vec![[x, y], [x - TICK_LENGTH, y]]);
            let label = tick_label(tick);
            widest_label = widest_label.max(label.width(size::NORMAL));
            scene.text_level_with([x - 11.0, y], label, size::NORMAL, Anchor::End);
        }
        scene.draw(Pen::AXIS, lines);
        let anchor = if name.text.chars().count() > LONGEST_LEVEL_NAME {
            Anchor::Upright
        } else {
            Anchor::Middle
        };
        // The name stands to the left of the labels, but stays on the page.
        let name_x = (x - 26.0 - widest_label).max(12.0);
        scene.text([name_x, (bottom + top) / 2.0], name, size::LARGE, anchor);
    }
}
