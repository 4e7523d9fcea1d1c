//! The picture of N: the numbers with the multiples of the interval, and the intervals below.

use propmod::{Budget, Result};
use serde_json::Value;

use crate::frame::Frame;
use crate::label::{Label, size};
use crate::pen::{Pen, colour};
use crate::points::Marked;
use crate::rows::Rows;
use crate::scene::{Drawing, Scene};
use crate::spot::rectangle;
use crate::view::View;
use crate::{Layer, intervals, legend, points, shading};

const MULTIPLE: Pen = Pen::fill(colour::SKY, 0.45);

/// More bands than this are not drawn.
const MOST_BANDS: f64 = 200.0;
/// On one line, more bands than this are not labelled.
const MOST_TAGS: usize = 30;

/// The legend names the interval if its text has fewer bytes than this.
const TOO_LONG_FOR_LEGEND: usize = 36;

/// The space on either side of the line.
const MARGIN: f64 = 40.0;
/// Half the height of the bar of a band.
const HALF_BAR: f64 = 7.0;

/// The part of band k that is in the picture. In N, band k is k times the interval.
struct Multiple {
    k: i32,
    from: f64,
    to: f64,
}

/// The bands to draw, without the one that is just the point 0.
fn multiples(view: &View, scene: &mut Scene) -> Vec<Multiple> {
    let Some(forms) = view.forms().filter(|_| scene.shows(Layer::Bands)) else {
        return Vec::new();
    };
    let Some(bands) = view.bands(&forms, MOST_BANDS, scene) else {
        return Vec::new();
    };
    let whole = vec![vec![0.0], vec![view.window.most[0].into()]];
    let multiple = |k: i32| {
        let ends = forms.band(&whole, k);
        let from = ends.iter().map(|end| end[0]).reduce(f64::min)?;
        let to = ends.iter().map(|end| end[0]).reduce(f64::max)?;
        (to > 0.0).then_some(Multiple { k, from, to })
    };
    bands.filter_map(multiple).collect()
}

/// The name of the bands in the legend. Only in N itself are they the multiples of an interval.
fn multiples_name(view: &View, scene: &Scene) -> Label {
    if view.semigroup.dimension() == 1
        && let Some(inequality) = &view.inequality
        && let Some(interval) = inequality.interval(0)
        && let Some(Label { text, latex }) = intervals::formula(&interval)
        && text.len() < TOO_LONG_FOR_LEGEND
    {
        let name = Label {
            text: format!("multiples of {text}"),
            latex: latex.map(|latex| format!("multiples of {latex}")),
        };
        if legend::ROOM_BESIDE_NAME + name.width(size::NORMAL) <= scene.text_width() {
            return name;
        }
    }
    "bands".into()
}

/// Draws the bands as bars above the line, with their labels.
fn draw_bars(view: &View, multiples: &[Multiple], frame: &Frame, scene: &mut Scene) {
    // Bands overlap in the end, so they take turns on three levels, with band 1 on the lowest.
    let level = |k: i32| f64::from((k + 2) % 3);
    let y = |k: i32| frame.origin[1] - 26.0 - 16.0 * level(k);
    let x = |number: f64| frame.place(&[number])[0];
    // Half a pixel more at each end makes a band of one point show.
    let bar = |&Multiple { k, from, to }: &Multiple| {
        rectangle(
            [x(from) - 0.5, y(k) - HALF_BAR],
            [x(to) + 0.5, y(k) + HALF_BAR],
        )
    };
    let bars = multiples.iter().map(bar).collect();
    scene.draw_named(multiples_name(view, scene), MULTIPLE, bars);
    if multiples.len() > MOST_TAGS {
        return;
    }
    for &Multiple { k, from, to } in multiples {
        let label = Label::band(k);
        let width = label.width(size::SMALL);
        let padding = 4.0;
        // The label of a short bar stands beside it.
        let is_short = x(to) - x(from) < width + 2.0 * padding;
        let centre = if is_short {
            x(from) - width / 2.0 - padding
        } else {
            x((from + to) / 2.0)
        };
        scene.tag([[centre, y(k)]], label);
    }
}

/// Draws the numbers on one line, and returns their layout.
fn draw_line(view: &View, multiples: &[Multiple], scene: &mut Scene) -> Value {
    let last = f64::from(view.window.most[0]);
    let headroom = if multiples.is_empty() { 16.0 } else { 66.0 };
    let frame = Frame {
        origin: [MARGIN, scene.height + headroom],
        scale: [(scene.width - 2.0 * MARGIN) / last, 1.0],
        most: [last, 0.0],
    };
    draw_bars(view, multiples, &frame, scene);
    frame.draw_horizontal_axis(view.axis_name(0), scene);
    if points::draw_in_frame(view, &frame, scene) {
        shading::note(&view.window, scene);
    }
    scene.lattice = frame.lattice();
    scene.height = frame.bottom();
    frame.data()
}

/// Draws the numbers in rows, and returns their layout.
fn draw_rows(view: &View, rows: &Rows, multiples: &[Multiple], scene: &mut Scene) -> Value {
    let bars = multiples
        .iter()
        .flat_map(|multiple| rows.bars(multiple.from, multiple.to));
    scene.draw_named(multiples_name(view, scene), MULTIPLE, bars.collect());
    rows.draw_axes(scene);
    let place = |point: &[f64]| rows.place(point[0]);
    points::draw_marks(view, rows.spacing(), Marked::EachGap, place, scene);
    for multiple in multiples {
        scene.tag(rows.above(multiple.from), Label::band(multiple.k));
    }
    scene.lattice = rows.lattice();
    scene.height = rows.bottom();
    rows.data()
}

/// The picture of one axis. Fails only at a limit or the time-out.
pub(crate) fn draw(view: &View, budget: &Budget) -> Result<Drawing> {
    let mut scene = view.scene();
    let multiples = multiples(view, &mut scene);
    let layout = match Rows::of(&view.window, &scene) {
        Some(rows) => draw_rows(view, &rows, &multiples, &mut scene),
        None => draw_line(view, &multiples, &mut scene),
    };
    let is_numerical = view.semigroup.dimension() == 1 && view.semigroup.has_finitely_many_gaps();
    if is_numerical && scene.shows(Layer::Intervals) {
        let pairs = view.semigroup.intervals(budget)?.unwrap_or_default();
        intervals::draw(&pairs, &mut scene);
    }
    let bottom = scene.height;
    Ok(Drawing {
        scene: scene.finish(bottom),
        layout,
    })
}
