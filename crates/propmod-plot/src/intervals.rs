//! The minimal intervals inside the maximal ones, each nest over an axis of its own.

use propmod::{DefiningInterval, Interval, Rational};

use crate::frame::round_step;
use crate::scene::{Anchor, Label, Mark, Pen, Scene, WIDTH, colour};
use crate::view::float;

const MINIMAL: Pen = Pen::solid(colour::BLUE, 3.0);
const MAXIMAL: Pen = Pen::Line(colour::RED, 1.4, [6.0, 3.0]);

pub(crate) fn label(interval: &Interval) -> Label {
    let text = interval.to_string().replace("infinity", "∞");
    if text.len() > 44 {
        "(too long to print)".into()
    } else {
        Label::math(text)
    }
}

/// The axis of the numbers from `start` on, between two x of the page.
fn draw_axis(start: f64, length: f64, [left, right]: [f64; 2], y: f64, scene: &mut Scene) {
    // Ticks of many digits would not fit, so those count from the left end.
    let is_relative = !(start < 1e7 && length > 1e-6 && start < 1e6 * length);
    let start = if is_relative { 0.0 } else { start };
    let room = if is_relative || start > 100.0 * length {
        56.0
    } else {
        40.0
    };
    let step = round_step(length * room / (right - left).max(room));
    let decimals = (-step.log10().floor()).max(0.0) as usize;
    let mut lines = vec![vec![[left, y], [right, y]]];
    for index in 0..20 {
        let tick = ((start / step).ceil() + f64::from(index)) * step;
        let share = (tick - start) / length;
        if share <= 1.0 + 1e-9 {
            let x = left + (right - left) * share;
            let text = if tick != 0.0 && !(1e-6..1e8).contains(&step) {
                format!("{tick:.1e}")
            } else if tick == 0.0 {
                "0".into()
            } else {
                format!("{tick:.decimals$}")
            };
            lines.push(vec![[x, y], [x, y + 5.0]]);
            scene.text([x, y + 18.0], text, 11.0, Anchor::Middle);
        }
    }
    scene.draw(Pen::solid(colour::INK, 0.8), lines);
    let name = if is_relative {
        "distance from the left end"
    } else {
        "ends of the intervals"
    };
    scene.text([(left + right) / 2.0, y + 35.0], name, 12.0, Anchor::Middle);
}

/// One maximal interval with its minimal ones, between two x of the page.
fn draw_nest(nest: &[DefiningInterval], [left, right]: [f64; 2], axis: f64, scene: &mut Scene) {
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
    let mut row = |interval: &Interval, y: f64, name: &str, pen: Pen, end: Pen| {
        let from = x(interval.left());
        let to = interval.right().map(x);
        let text = label(interval);
        let margin = text.width(12.0) / 2.0 - 40.0;
        let middle = (from + to.unwrap_or(right)) / 2.0;
        scene.text(
            [middle.max(left + margin).min(right - margin), y - 9.0],
            text,
            12.0,
            Anchor::Middle,
        );
        scene.draw_named(name, pen, vec![vec![[from, y], [to.unwrap_or(right), y]]]);
        scene.draw(
            end,
            vec![[from].into_iter().chain(to).map(|x| [x, y]).collect()],
        );
    };
    let height = |level: usize| axis - 14.0 - 30.0 * level as f64;
    // An open end is a hollow diamond, since a ring is a gap.
    let open = Pen::Marks(Mark::DiamondHalo, colour::RED, 3.0);
    row(
        maximal,
        height(nest.len()),
        "maximal interval",
        MAXIMAL,
        open,
    );
    for (level, pair) in nest.iter().enumerate() {
        let closed = Pen::Marks(Mark::Diamond, colour::BLUE, 3.5);
        row(
            &pair.minimal,
            height(level),
            "minimal interval",
            MINIMAL,
            closed,
        );
    }
    draw_axis(
        float(maximal.left()),
        float(&length),
        [left, right],
        axis,
        scene,
    );
}

/// Adds the intervals to the foot of the page.
pub(crate) fn draw(pairs: &[DefiningInterval], scene: &mut Scene) {
    let nests: Vec<_> = pairs.chunk_by(|a, b| a.maximal == b.maximal).collect();
    let Some(deepest) = nests.iter().map(|nest| nest.len()).max() else {
        return;
    };
    let width = (WIDTH - 40.0) / nests.len() as f64;
    let axis = scene.height + 36.0 + 30.0 * deepest as f64;
    for (index, nest) in nests.iter().enumerate() {
        let left = 20.0 + width * index as f64;
        draw_nest(nest, [left + 45.0, left + width - 45.0], axis, scene);
    }
    scene.height = axis + 62.0;
}
