//! The picture of N: the numbers with the multiples of the interval, and the intervals below.

use propmod::{Budget, Result};
use serde_json::Value;

use crate::frame::Frame;
use crate::rows::Rows;
use crate::scene::{Label, Pen, Scene, WIDTH, colour, rectangle};
use crate::view::View;
use crate::{Layer, intervals, points};

const MULTIPLE: Pen = Pen::Fill(colour::SKY, 0.45);

/// The part of band k that is in the picture.
struct Multiple {
    k: i32,
    from: f64,
    to: f64,
}

fn multiples(view: &View, scene: &mut Scene) -> Vec<Multiple> {
    let Some([u, v, _]) = view.forms().filter(|_| scene.shows(Layer::Bands)) else {
        return Vec::new();
    };
    let whole = vec![vec![0.0], vec![view.most[0].into()]];
    let multiple = |k: i32| {
        let ends = v.clip(&u.clip(&whole, 1.0, k.into()), -1.0, k.into());
        let from = ends.iter().map(|end| end[0]).reduce(f64::min)?;
        let to = ends.iter().map(|end| end[0]).reduce(f64::max)?;
        (to > 0.0).then_some(Multiple { k, from, to })
    };
    view.bands(&u, 200.0, scene)
        .into_iter()
        .flatten()
        .filter_map(multiple)
        .collect()
}

fn multiples_name(view: &View) -> Label {
    let interval = view
        .inequality
        .as_ref()
        .filter(|_| view.semigroup.dimension() == 1)
        .and_then(|inequality| inequality.interval(0))
        .map(|interval| intervals::label(&interval))
        .filter(|label| label.latex.is_some() && label.text.len() < 36);
    interval.map_or("bands".into(), |Label { text, latex }| Label {
        text: format!("multiples of {text}"),
        latex: latex.map(|latex| format!("multiples of {latex}")),
    })
}

/// Draws the numbers on one line, and returns the data for a page.
fn draw_line(view: &View, multiples: &[Multiple], scene: &mut Scene) -> Value {
    let most = f64::from(view.most[0]);
    let headroom = if multiples.is_empty() { 16.0 } else { 66.0 };
    let frame = Frame {
        origin: [40.0, scene.height + headroom],
        scale: [(WIDTH - 80.0) / most, 1.0],
        most: [most, 0.0],
    };
    // Bands overlap in the end, so they take turns on three levels.
    let level = |k: i32| frame.origin[1] - 26.0 - 16.0 * f64::from((k + 2) % 3);
    let x = |number: f64| frame.place(&[number])[0];
    let bar = |&Multiple { k, from, to }: &Multiple| {
        rectangle(
            [x(from) - 0.5, level(k) - 7.0],
            [x(to) + 0.5, level(k) + 7.0],
        )
    };
    scene.draw_named(
        multiples_name(view),
        MULTIPLE,
        multiples.iter().map(bar).collect(),
    );
    for &Multiple { k, from, to } in multiples {
        let label = Label::band(k);
        // The label of a short bar stands beside it.
        let half = label.width(11.0) / 2.0;
        let is_short = x(to) - x(from) < 2.0 * half + 8.0;
        let centre = if is_short {
            x(from) - half - 4.0
        } else {
            x((from + to) / 2.0)
        };
        if multiples.len() <= 30 {
            scene.tag([centre, level(k)], label);
        }
    }
    frame.horizontal_axis(view.axis_name(0), scene);
    points::draw_in_frame(view, &frame, scene);
    scene.height = frame.origin[1] + 64.0;
    frame.data()
}

/// Draws the numbers in rows, and returns the data for a page.
fn draw_rows(view: &View, rows: &Rows, multiples: &[Multiple], scene: &mut Scene) -> Value {
    let bars = multiples
        .iter()
        .flat_map(|multiple| rows.bars(multiple.from, multiple.to));
    scene.draw_named(multiples_name(view), MULTIPLE, bars.collect());
    rows.draw_axes(scene);
    points::draw_marks(
        view,
        rows.spacing(),
        false,
        |point| rows.place(point[0]),
        scene,
    );
    for multiple in multiples {
        if let Some(spot) = rows.above(multiple.from) {
            scene.tag(spot, Label::band(multiple.k));
        }
    }
    scene.height = rows.bottom();
    rows.data()
}

pub(crate) fn draw(view: &View, budget: &Budget) -> Result<(Scene, Value)> {
    let mut scene = view.scene();
    let multiples = multiples(view, &mut scene);
    let data = match Rows::of(view, scene.height) {
        Some(rows) => draw_rows(view, &rows, &multiples, &mut scene),
        None => draw_line(view, &multiples, &mut scene),
    };
    let has_intervals = view.semigroup.dimension() == 1 && view.semigroup.has_finitely_many_gaps();
    if has_intervals && scene.shows(Layer::Intervals) {
        intervals::draw(
            &view.semigroup.intervals(budget)?.unwrap_or_default(),
            &mut scene,
        );
    }
    let bottom = scene.height;
    Ok((scene.finish(bottom), data))
}
