//! The picture of N³: the gaps between the planes, seen from afar.

use serde_json::{Value, json};

use crate::frame::{Form, Polygon, ticks};
use crate::plane::{LIMIT, LOWER, UPPER};
use crate::scene::{Anchor, Label, Mark, Pen, Scene, Spot, WIDTH, colour};
use crate::view::{FEW, View, floats};

/// The turn about the upright axis and the tilt, in radians. `page.js` projects in the same way.
const ANGLES: [f64; 2] = [1.05, 0.42];
const HEIGHT: f64 = 470.0;

/// A scene that remembers where in space each of its shapes lies, so that a page can turn it.
struct Stage {
    scene: Scene,
    most: Vec<f64>,
    /// Pixels for each unit of each axis.
    scale: Vec<f64>,
    centre: Spot,
    placed: Vec<Value>,
}

impl Stage {
    fn project(&self, point: &[f64]) -> Spot {
        let [x, y, z] =
            [0, 1, 2].map(|axis| (point[axis] - self.most[axis] / 2.0) * self.scale[axis]);
        let ((sin, cos), (rise, level)) = (ANGLES[0].sin_cos(), ANGLES[1].sin_cos());
        [
            self.centre[0] + y * sin - x * cos,
            self.centre[1] + (x * sin + y * cos) * rise - z * level,
        ]
    }

    fn draw(&mut self, name: Option<Label>, pen: Pen, mut paths: Vec<Polygon>) {
        paths.retain(|path| !path.is_empty());
        if paths.is_empty() {
            return;
        }
        let projected = paths
            .iter()
            .map(|path| path.iter().map(|point| self.project(point)).collect())
            .collect();
        self.placed
            .push(json!({"shape": self.scene.shapes.len(), "paths": paths}));
        match name {
            Some(name) => self.scene.draw_named(name, pen, projected),
            None => drop(self.scene.draw(pen, projected)),
        }
    }

    fn text(&mut self, at: Vec<f64>, label: Label, size: f64) {
        let [x, y] = self.project(&at);
        self.placed
            .push(json!({"shape": self.scene.shapes.len(), "at": at}));
        self.scene.text([x, y + 4.0], label, size, Anchor::Middle);
    }

    fn draw_axes(&mut self, view: &View) {
        // A point on an axis, moved outwards by some pixels.
        let (most, scale) = (self.most.clone(), self.scale.clone());
        let on = |axis: usize, c: f64, out: f64| {
            let side = if axis == 1 { 0 } else { 1 };
            (0..3)
                .map(|other| {
                    if other == axis {
                        c
                    } else if other == side {
                        -out / scale[side]
                    } else {
                        0.0
                    }
                })
                .collect::<Vec<f64>>()
        };
        let (mut floor, mut lines) = (Vec::new(), Vec::new());
        for axis in 0..3 {
            lines.push(vec![on(axis, 0.0, 0.0), on(axis, most[axis], 0.0)]);
            for tick in ticks(most[axis], 8.0).skip(1) {
                lines.push(vec![on(axis, tick, 0.0), on(axis, tick, 6.0)]);
                self.text(
                    on(axis, tick, if axis == 1 { 34.0 } else { 22.0 }),
                    tick.to_string().into(),
                    11.0,
                );
                floor.extend((axis < 2).then(|| {
                    vec![
                        on(axis, tick, 0.0),
                        if axis == 0 {
                            vec![tick, most[1], 0.0]
                        } else {
                            vec![most[0], tick, 0.0]
                        },
                    ]
                }));
            }
            self.text(
                on(axis, most[axis] + 22.0 / scale[axis], 0.0),
                view.axis_name(axis),
                14.0,
            );
        }
        self.draw(None, Pen::solid(colour::GRID, 0.8), floor);
        self.draw(None, Pen::solid(colour::INK, 0.8), lines);
    }

    fn draw_planes(&mut self, name: &str, pen: Pen, opacity: f64, planes: Vec<Polygon>) {
        let planes: Vec<Polygon> = planes.into_iter().filter(|plane| plane.len() > 2).collect();
        if let Pen::Line(colour, ..) = pen {
            // One shape each, so that they darken where they overlap.
            planes
                .iter()
                .for_each(|plane| self.draw(None, Pen::Fill(colour, opacity), vec![plane.clone()]));
        }
        self.draw(
            Some(Label::math(name)),
            pen,
            planes
                .iter()
                .map(|plane| [&plane[..], &plane[..1]].concat())
                .collect(),
        );
    }
}

/// The scene, and what a page needs to turn it.
pub(crate) fn draw(view: &View) -> (Scene, Value) {
    let (scene, most) = (view.scene(), floats(&view.most));
    let longest = most.iter().copied().fold(0.0, f64::max);
    let scale = most
        .iter()
        .map(|most| {
            (340.0 / longest)
                .max(170.0 / most)
                .min(if *most == longest { 340.0 } else { 300.0 } / most)
        })
        .collect::<Vec<f64>>();
    // A tall box is drawn smaller, so that it fits.
    let extent = |axis: usize| most[axis] * scale[axis];
    let tall = (extent(0) * ANGLES[0].sin() + extent(1) * ANGLES[0].cos()) * ANGLES[1].sin()
        + extent(2) * ANGLES[1].cos();
    let zoom = ((HEIGHT - 70.0) / tall).min(1.25);
    let (centre, height) = (
        [WIDTH / 2.0, scene.height + tall * zoom / 2.0 + 26.0],
        scene.height + tall * zoom + 50.0,
    );
    let mut stage = Stage {
        scene,
        scale: scale.iter().map(|scale| scale * zoom).collect(),
        most: most.clone(),
        centre,
        placed: Vec::new(),
    };
    stage.draw_axes(view);
    if let Some([u, v, g]) = view.forms() {
        if let Some(bands) = view.bands(&u, 24.0, &mut stage.scene) {
            let planes = |form: &Form| {
                bands
                    .clone()
                    .map(|k| g.clip(&form.section(k.into(), &most), -1.0, 1.0))
                    .collect()
            };
            stage.draw_planes("f = kb", UPPER, 0.08, planes(&u));
            stage.draw_planes("f − g = kb", LOWER, 0.08, planes(&v));
        }
        stage.draw_planes("g = b", LIMIT, 0.04, vec![g.section(1.0, &most)]);
    }
    let count = view.gaps.len() / 3;
    // A prime stride does not fall in step with the rows.
    let stride = (count.div_ceil(FEW)..)
        .find(|&stride| stride > 0 && (2..stride).all(|d| stride % d != 0))
        .unwrap_or(1);
    let gaps: Polygon = view.gaps.chunks(3).step_by(stride).map(floats).collect();
    if stride > 1 {
        stage
            .scene
            .note(format!("One in {stride} of the {count} gaps is drawn."));
    }
    let radius = (22.0 / (gaps.len() as f64 + 1.0).cbrt()).clamp(1.2, 4.5);
    if gaps.len() <= 100 {
        let stems = gaps
            .iter()
            .filter(|gap| gap[2] > 0.0)
            .map(|gap| vec![gap.clone(), vec![gap[0], gap[1], 0.0]]);
        stage.draw(None, Pen::solid(colour::GREY, 0.8), stems.collect());
    }
    stage.draw(
        Some("gaps".into()),
        Pen::Marks(Mark::Disc, colour::INK, radius),
        vec![gaps.clone()],
    );
    let mut points = gaps;
    for (name, pen, marked) in view.highlights(radius) {
        stage.draw(Some(name.into()), pen, vec![marked.to_vec()]);
        points.extend_from_slice(marked);
    }
    let Stage {
        scene,
        scale,
        placed,
        ..
    } = stage;
    (
        scene.finish(height),
        json!({"angles": ANGLES, "most": most, "scale": scale, "centre": centre, "placed": placed, "points": points}),
    )
}
