//! Axes with ticks, and the cutting of polygons to half-spaces.

use serde_json::{Value, json};

use crate::scene::{Anchor, Label, Pen, Scene, Spot, colour};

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
    pub origin: Spot,
    /// Pixels for each unit, to the right and upwards.
    pub scale: [f64; 2],
    pub most: [f64; 2],
}

impl Frame {
    /// What a page needs to find the point under the pointer.
    pub fn data(&self) -> Value {
        json!({"origin": self.origin, "scale": self.scale, "most": self.most})
    }

    pub fn place(&self, point: &[f64]) -> Spot {
        [
            self.origin[0] + self.scale[0] * point[0],
            self.origin[1] - self.scale[1] * point.get(1).unwrap_or(&0.0),
        ]
    }

    pub fn horizontal_axis(&self, name: Label, scene: &mut Scene) {
        let y = self.origin[1];
        let end = self.place(&self.most)[0];
        let mut lines = vec![vec![self.origin, [end, y]]];
        for tick in ticks(self.most[0], (end - self.origin[0]) / 55.0) {
            let x = self.place(&[tick])[0];
            lines.push(vec![[x, y], [x, y + 7.0]]);
            scene.text([x, y + 21.0], tick.to_string(), 12.0, Anchor::Middle);
        }
        scene.draw(Pen::solid(colour::INK, 0.8), lines);
        scene.text(
            [(self.origin[0] + end) / 2.0, y + 40.0],
            name,
            14.0,
            Anchor::Middle,
        );
    }

    pub fn vertical_axis(&self, name: Label, label: impl Fn(f64) -> Label, scene: &mut Scene) {
        let x = self.origin[0];
        let end = self.place(&self.most)[1];
        let mut lines = vec![vec![self.origin, [x, end]]];
        let mut widest = 0f64;
        for tick in ticks(self.most[1], ((self.origin[1] - end) / 40.0).max(2.0)) {
            let y = self.place(&[0.0, tick])[1];
            lines.push(vec![[x, y], [x - 7.0, y]]);
            widest = widest.max(label(tick).width(12.0));
            scene.text([x - 11.0, y + 4.0], label(tick), 12.0, Anchor::End);
        }
        scene.draw(Pen::solid(colour::INK, 0.8), lines);
        let anchor = if name.text.chars().count() > 3 {
            Anchor::Upright
        } else {
            Anchor::Middle
        };
        scene.text(
            [(x - 26.0 - widest).max(12.0), (self.origin[1] + end) / 2.0],
            name,
            14.0,
            anchor,
        );
    }
}

/// The affine function normal·x + offset.
#[derive(Clone, Debug)]
pub(crate) struct Form {
    pub normal: Vec<f64>,
    pub offset: f64,
}

pub(crate) type Polygon = Vec<Vec<f64>>;

impl Form {
    pub fn at(&self, point: &[f64]) -> f64 {
        self.offset
            + self
                .normal
                .iter()
                .zip(point)
                .map(|(a, x)| a * x)
                .sum::<f64>()
    }

    /// Where the edge from a to b meets the level, if it passes it.
    fn crossing(&self, level: f64, a: &[f64], b: &[f64]) -> Option<Vec<f64>> {
        let from = self.at(a) - level;
        let to = self.at(b) - level;
        (from * to < 0.0).then(|| {
            a.iter()
                .zip(b)
                .map(|(a, b)| a + (b - a) * from / (from - to))
                .collect()
        })
    }

    /// The part of a convex polygon where `sign`·(form − level) ≥ 0.
    pub fn clip(&self, polygon: &Polygon, sign: f64, level: f64) -> Polygon {
        let edges = polygon.iter().zip(polygon.iter().cycle().skip(1));
        edges
            .flat_map(|(a, b)| {
                (sign * (self.at(a) - level) >= 0.0)
                    .then(|| a.clone())
                    .into_iter()
                    .chain(self.crossing(level, a, b))
            })
            .collect()
    }

    /// The same for a segment.
    pub fn clip_segment(&self, segment: &Polygon, sign: f64, level: f64) -> Polygon {
        let mut ends = self.clip(segment, sign, level);
        ends.truncate(2);
        ends
    }

    /// The segment or polygon in which the level set meets the box from 0 to `most`, in the plane or in space.
    pub fn section(&self, level: f64, most: &[f64]) -> Polygon {
        let corner = |bits: usize| {
            (0..most.len())
                .map(|axis| {
                    if bits >> axis & 1 == 1 {
                        most[axis]
                    } else {
                        0.0
                    }
                })
                .collect::<Vec<f64>>()
        };
        let mut points: Polygon = (0..1 << most.len())
            .map(corner)
            .filter(|point| self.at(point) == level)
            .collect();
        for (bits, axis) in (0..1 << most.len())
            .flat_map(|bits| (0..most.len()).map(move |axis| (bits, axis)))
            .filter(|(bits, axis)| bits >> axis & 1 == 0)
        {
            points.extend(self.crossing(level, &corner(bits), &corner(bits | 1 << axis)));
        }
        // Seen along the axis that the plane faces most, the corners go round their centre.
        let facing = (0..most.len())
            .max_by(|&i, &j| self.normal[i].abs().total_cmp(&self.normal[j].abs()))
            .unwrap_or(0);
        let [i, j] = [1, 2].map(|turn| (facing + turn) % most.len());
        let [x, y] = [i, j]
            .map(|axis| points.iter().map(|point| point[axis]).sum::<f64>() / points.len() as f64);
        points.sort_by(|a, b| {
            (a[j] - y)
                .atan2(a[i] - x)
                .total_cmp(&(b[j] - y).atan2(b[i] - x))
        });
        if points.len() < most.len() {
            Vec::new()
        } else {
            points
        }
    }
}
