//! The picture of N: the multiples of the interval, and the minimal intervals inside the maximal ones.

use propmod::{Budget, DefiningInterval, Interval, Rational, Result};

use crate::frame::Frame;
use crate::plane::draw_points;
use crate::scene::{Anchor, Label, Mark, Pen, Scene, WIDTH, colour, rectangle};
use crate::view::{View, float};

const MULTIPLE: Pen = Pen::Fill(colour::SKY, 0.6);
const MINIMAL: Pen = Pen::solid(colour::BLUE, 3.0);
const MAXIMAL: Pen = Pen::Line(colour::RED, 1.4, [6.0, 3.0]);

fn label(interval: &Interval) -> Label {
    let text = interval.to_string().replace("infinity", "∞");
    if text.len() > 44 {
        "(too long to print)".into()
    } else {
        Label::math(text)
    }
}

/// One maximal interval with its minimal ones, each on its own scale, between two x of the page.
fn draw_nest(
    nest: &[DefiningInterval],
    [left, right]: [f64; 2],
    top: f64,
    is_first: bool,
    scene: &mut Scene,
) {
    let maximal = &nest[0].maximal;
    let reach = nest
        .iter()
        .filter_map(|pair| pair.minimal.right())
        .max()
        .map_or(Rational::ONE, |q| {
            (q - maximal.left()) * Rational::from(5) / Rational::from(4)
        });
    let length = maximal.right().map_or(reach, |q| q - maximal.left());
    let x = |end: &Rational| left + (right - left) * float(&((end - maximal.left()) / &length));
    let mut row = |interval: &Interval, y: f64, (name, pen, end): (Option<&str>, Pen, Pen)| {
        let ends: Vec<_> = [interval.left()]
            .into_iter()
            .chain(interval.right())
            .map(|end| [x(end), y])
            .collect();
        let line = vec![vec![ends[0], ends.get(1).copied().unwrap_or([right, y])]];
        scene.text(
            [(line[0][0][0] + line[0][1][0]) / 2.0, y - 9.0],
            label(interval),
            12.0,
            Anchor::Middle,
        );
        match name.filter(|_| is_first) {
            Some(name) => scene.draw_named(name, pen, line),
            None => drop(scene.draw(pen, line)),
        }
        scene.draw(end, vec![ends]);
    };
    row(
        maximal,
        top,
        (
            Some("maximal interval"),
            MAXIMAL,
            Pen::Marks(Mark::Ring, colour::RED, 4.0),
        ),
    );
    for (index, pair) in nest.iter().enumerate() {
        let name = (index == 0).then_some("minimal interval");
        row(
            &pair.minimal,
            top + 34.0 * (index + 1) as f64,
            (name, MINIMAL, Pen::Marks(Mark::Disc, colour::BLUE, 4.0)),
        );
    }
}

pub(crate) fn draw(view: &View, budget: &Budget) -> Result<(Scene, Frame)> {
    let (mut scene, most) = (view.scene(), f64::from(view.most[0]));
    let frame = Frame {
        origin: [40.0, scene.height + 46.0],
        scale: [(WIDTH - 80.0) / most, 1.0],
        most: [most, 0.0],
    };
    let baseline = frame.origin[1];
    if let Some([u, v, _]) = view.forms()
        && let Some(bands) = view.bands(&u, 200.0, &mut scene)
    {
        // Bands overlap in the end, so they take turns on three levels.
        let bar = |k: i32| {
            let ends = v.clip(
                &u.clip(&vec![vec![0.0], vec![most]], 1.0, k.into()),
                -1.0,
                k.into(),
            );
            let xs = || ends.iter().map(|end| frame.place(end)[0]);
            let (from, to, y) = (
                xs().reduce(f64::min)?,
                xs().reduce(f64::max)?,
                baseline - 24.0 - 9.0 * f64::from(k % 3),
            );
            Some(rectangle([from - 0.5, y], [to + 0.5, y + 7.0]))
        };
        let interval = view
            .inequality
            .as_ref()
            .filter(|_| view.semigroup.dimension() == 1)
            .and_then(|inequality| inequality.interval(0));
        let name = interval
            .map(|interval| format!("multiples of {interval}"))
            .filter(|name| name.len() < 50)
            .unwrap_or("bands".into());
        scene.draw_named(name, MULTIPLE, bands.filter_map(bar).collect());
    }
    frame.horizontal_axis(view.axis_name(0), &mut scene);
    draw_points(view, &frame, &mut scene);
    let has_intervals = view.semigroup.dimension() == 1 && view.semigroup.has_finitely_many_gaps();
    let pairs = if has_intervals {
        view.semigroup.intervals(budget)?.unwrap_or_default()
    } else {
        Vec::new()
    };
    let nests: Vec<_> = pairs.chunk_by(|a, b| a.maximal == b.maximal).collect();
    let (width, mut bottom) = ((WIDTH - 40.0) / nests.len().max(1) as f64, baseline + 64.0);
    for (index, nest) in nests.iter().enumerate() {
        let left = 20.0 + width * index as f64;
        draw_nest(
            nest,
            [left + 45.0, left + width - 45.0],
            baseline + 80.0,
            index == 0,
            &mut scene,
        );
        bottom = bottom.max(baseline + 114.0 + 34.0 * nest.len() as f64);
    }
    Ok((scene.finish(bottom), frame))
}
