//! A box in space seen from afar, with its axes.

use serde_json::{Value, json};

use crate::Layer;
use crate::frame::{Polygon, ticks};
use crate::scene::{Anchor, Label, Pen, Scene, Spot, WIDTH, colour, distance};
use crate::view::{View, floats};

/// The azimuth and the elevation, in degrees.
const VIEWPOINT: [i32; 2] = [30, 24];

/// A scene that remembers where in space each of its shapes lies, so that a page can turn it.
pub(crate) struct Stage {
    pub scene: Scene,
    pub most: Vec<f64>,
    /// The turn about the upright axis and the tilt, in radians. `page.js` projects in the same way.
    angles: [f64; 2],
    /// Pixels for each unit of each axis.
    scale: [f64; 3],
    centre: Spot,
    bottom: f64,
    placed: Vec<Value>,
    /// Where the labels of the axes are.
    written: Vec<Spot>,
}

impl Stage {
    pub fn new(view: &View) -> Self {
        let [azimuth, elevation] = view.options.viewpoint.unwrap_or(VIEWPOINT);
        let most = floats(&view.most);
        let longest = most.iter().copied().fold(0.0, f64::max);
        // A short side is stretched to half of the longest.
        let sides = [0, 1, 2].map(|axis| (most[axis] / longest).max(0.5));
        let mut stage = Self {
            scene: view.scene(),
            angles: [90 - azimuth, elevation].map(|angle| f64::from(angle).to_radians()),
            scale: [0.0; 3],
            centre: [0.0; 2],
            bottom: 0.0,
            placed: Vec::new(),
            written: Vec::new(),
            most,
        };
        let [right, down, _] = stage.directions();
        let extent = |direction: [f64; 3]| -> f64 {
            (0..3)
                .map(|axis| (direction[axis] * sides[axis]).abs())
                .sum()
        };
        let zoom = (400.0 / extent(down)).min((WIDTH - 170.0) / extent(right));
        let height = zoom * extent(down);
        stage.scale = [0, 1, 2].map(|axis| zoom * sides[axis] / stage.most[axis]);
        stage.centre = [WIDTH / 2.0 + 10.0, stage.scene.height + height / 2.0];
        stage.bottom = stage.scene.height + height + 66.0;
        stage
    }

    /// The unit vectors to the right, downwards, and towards the eye.
    fn directions(&self) -> [[f64; 3]; 3] {
        let (sin, cos) = self.angles[0].sin_cos();
        let (rise, level) = self.angles[1].sin_cos();
        [
            [-cos, sin, 0.0],
            [sin * rise, cos * rise, -level],
            [sin * level, cos * level, rise],
        ]
    }

    /// The pixels from the centre of the box in each of those directions.
    fn seen(&self, point: &[f64]) -> [f64; 3] {
        let offset = |axis: usize| (point[axis] - self.most[axis] / 2.0) * self.scale[axis];
        self.directions()
            .map(|direction| (0..3).map(|axis| direction[axis] * offset(axis)).sum())
    }

    pub fn project(&self, point: &[f64]) -> Spot {
        let [x, y, _] = self.seen(point);
        [self.centre[0] + x, self.centre[1] + y]
    }

    pub fn nearness(&self, point: &[f64]) -> f64 {
        self.seen(point)[2]
    }

    /// The point that appears so many pixels to the right and further down.
    fn shifted(&self, point: &[f64], [x, y]: Spot) -> Vec<f64> {
        let [right, down, _] = self.directions();
        (0..3)
            .map(|axis| point[axis] + (x * right[axis] + y * down[axis]) / self.scale[axis])
            .collect()
    }

    pub fn draw(&mut self, name: Option<Label>, pen: Pen, paths: Vec<Polygon>) {
        let projected = paths
            .iter()
            .map(|path| path.iter().map(|point| self.project(point)).collect())
            .collect();
        let shape = self.scene.shapes.len();
        match name {
            Some(name) => self.scene.draw_named(name, pen, projected),
            None => drop(self.scene.draw(pen, projected)),
        }
        if self.scene.shapes.len() > shape {
            self.placed.push(json!({"shape": shape, "paths": paths}));
        }
    }

    fn text(&mut self, at: Vec<f64>, label: Label, size: f64) {
        let [x, y] = self.project(&at);
        // Two scales meet at a corner, where only one label has room.
        if self
            .written
            .iter()
            .any(|&other| distance(other, [x, y]) < 18.0)
        {
            return;
        }
        self.written.push([x, y]);
        self.placed
            .push(json!({"shape": self.scene.shapes.len(), "at": at}));
        self.scene.text([x, y + 4.0], label, size, Anchor::Middle);
    }

    /// Writes a label just above a point.
    pub fn tag(&mut self, point: &[f64], label: Label) {
        let at = self.shifted(point, [0.0, -9.0]);
        let shape = self.scene.shapes.len();
        if self.scene.tag(self.project(&at), label) {
            self.placed.push(json!({"shape": shape, "at": at}));
        }
    }

    /// Ticks an edge on the outline of the box, where nothing inside can cross the labels.
    fn draw_scale(&mut self, axis: usize, name: Label) {
        let along = |start: &[f64], c: f64| {
            let mut point = start.to_vec();
            point[axis] = c;
            point
        };
        let most = self.most[axis];
        let from = self.project(&[0.0; 3]);
        let to = self.project(&along(&[0.0; 3], most));
        let length = distance(from, to);
        if length < 24.0 {
            return;
        }
        // Outwards is down for an edge of the floor, and to the left for an upright one.
        let across = [(from[1] - to[1]) / length, (to[0] - from[0]) / length];
        let sign = if across[1].abs() < 1e-6 {
            -across[0]
        } else {
            across[1]
        }
        .signum();
        let out = |pixels: f64| across.map(|c| sign * c * pixels);
        let reach = |point: &Vec<f64>| {
            let [x, y, nearness] = self.seen(point);
            x * out(1.0)[0] + y * out(1.0)[1] + 1e-6 * nearness
        };
        let [x, y] = [self.most[0], self.most[1]];
        let start = [[0.0, 0.0], [x, 0.0], [0.0, y], [x, y]]
            .into_iter()
            .map(|[x, y]| along(&[x, y, 0.0], 0.0))
            .max_by(|a, b| reach(a).total_cmp(&reach(b)))
            .unwrap_or_default();
        let half = Label::from(most.to_string()).width(11.0) / 2.0 * across[0].abs();
        let mut lines = vec![vec![start.clone(), along(&start, most)]];
        for tick in ticks(most, (length / 30.0).min(8.0)) {
            let point = along(&start, tick);
            self.text(
                self.shifted(&point, out(14.0 + half)),
                tick.to_string().into(),
                11.0,
            );
            lines.push(vec![self.shifted(&point, out(5.0)), point]);
        }
        let middle = along(&start, most / 2.0);
        self.text(self.shifted(&middle, out(36.0 + 2.0 * half)), name, 14.0);
        self.draw(None, Pen::solid(colour::INK, 0.8), lines);
    }

    pub fn draw_axes(&mut self, view: &View) {
        let [x, y, z] = [0, 1, 2].map(|axis| self.most[axis]);
        if self.scene.shows(Layer::Grid) {
            let mut grid: Vec<Polygon> = Vec::new();
            grid.extend(ticks(x, 8.0).map(|c| vec![vec![c, 0.0, 0.0], vec![c, y, 0.0]]));
            grid.extend(ticks(y, 8.0).map(|c| vec![vec![0.0, c, 0.0], vec![x, c, 0.0]]));
            // The two walls that are furthest from the eye.
            let [_, _, eye] = self.directions();
            let [back_x, back_y] = [0, 1].map(|axis| {
                if eye[axis] < 0.0 {
                    self.most[axis]
                } else {
                    0.0
                }
            });
            let walls = |c| {
                vec![
                    vec![x - back_x, back_y, c],
                    vec![back_x, back_y, c],
                    vec![back_x, y - back_y, c],
                ]
            };
            grid.extend(ticks(z, 8.0).map(walls));
            self.draw(None, Pen::solid(colour::GRID, 0.8), grid);
        }
        let ends = [[x, 0.0, 0.0], [0.0, y, 0.0], [0.0, 0.0, z]];
        let axes = ends.map(|end| vec![vec![0.0; 3], end.into()]);
        self.draw(None, Pen::solid(colour::GREY, 0.8), axes.into());
        for axis in 0..3 {
            self.draw_scale(axis, view.axis_name(axis));
        }
    }

    /// The scene, and what a page needs to turn it and to point at these points.
    pub fn finish(self, points: Polygon) -> (Scene, Value) {
        let data = json!({
            "angles": self.angles,
            "most": self.most,
            "scale": self.scale,
            "centre": self.centre,
            "placed": self.placed,
            "points": points,
        });
        (self.scene.finish(self.bottom), data)
    }
}
