//! The minimal intervals inside the maximal ones, each nest over an axis of its own.
//!
//! A nest is one maximal interval with the minimal ones that it holds.

use propmod::{DefiningInterval, Interval, Rational};

use crate::frame::round_step;
use crate::label::{Anchor, Label, size};
use crate::pen::{DASHED, Mark, Pen, colour};
use crate::scene::Scene;
use crate::view::float;

/// An interval with a longer text, in bytes, is not spelled out.
const LONGEST_LABEL: usize = 44;

/// The distance between two intervals of a nest.
const LEVEL_HEIGHT: f64 = 30.0;

/// The space on either side of the page, and on either side of each nest.
const PAGE_MARGIN: f64 = 20.0;
const NEST_MARGIN: f64 = 45.0;
/// Nests stand side by side only if each gets this width.
const NARROWEST_NEST: f64 = 200.0;
/// A label may reach so far into the margin of its nest.
const LABEL_OVERHANG: f64 = 40.0;

/// No axis has room for more ticks than this.
const MOST_TICKS: u32 = 20;

/// How one kind of interval is drawn and named.
struct Look {
    name: &'static str,
    line: Pen,
    ends: Pen,
}

const MINIMAL: Look = Look {
    name: "minimal interval",
    line: Pen::solid(colour::BLUE, 3.0),
    ends: Pen::marks(Mark::Diamond, colour::BLUE, 3.5),
};

const MAXIMAL: Look = Look {
    name: "maximal interval",
    line: Pen::broken(colour::RED, 1.4, DASHED),
    // An open end is a hollow diamond, since a ring is a gap.
    ends: Pen::marks(Mark::DiamondHalo, colour::RED, 3.0),
};

/// The interval as a formula, unless it is too long.
pub(crate) fn formula(interval: &Interval) -> Option<Label> {
    let text = interval.to_string().replace("infinity", "∞");
    (text.len() <= LONGEST_LABEL).then(|| Label::math(text))
}

/// The numbers from `start` to `start + length`, laid between two x of the page. They are exact,
/// since the ends of the intervals may agree in more digits than a float has.
struct Ruler {
    start: Rational,
    length: Rational,
    left: f64,
    right: f64,
}

impl Ruler {
    /// The ruler that spans the maximal interval of a nest. If that has no right end, the ruler
    /// goes a quarter further than the minimal ones do.
    fn of(nest: &[DefiningInterval], left: f64, right: f64) -> Self {
        let maximal = &nest[0].maximal;
        let start = maximal.left().clone();
        let last_minimal_end = nest.iter().filter_map(|pair| pair.minimal.right()).max();
        let length = match (maximal.right(), last_minimal_end) {
            (Some(end), _) => end - &start,
            (None, Some(end)) => (end - &start) * Rational::from(5) / Rational::from(4),
            (None, None) => Rational::ONE,
        };
        Self {
            start,
            length,
            left,
            right,
        }
    }

    /// The x that lies this share of the way along the ruler.
    fn x_at_share(&self, share: f64) -> f64 {
        self.left + (self.right - self.left) * share
    }

    fn x(&self, number: &Rational) -> f64 {
        let share = (number - &self.start) / &self.length;
        self.x_at_share(float(&share))
    }

    /// Draws an interval at the height y, with its formula above it.
    fn draw_interval(&self, interval: &Interval, look: &Look, y: f64, scene: &mut Scene) {
        let from = self.x(interval.left());
        let finite_end = interval.right().map(|end| self.x(end));
        let to = finite_end.unwrap_or(self.right);

        let label = formula(interval)
            .filter(|label| label.width(size::NORMAL) <= scene.text_width())
            .unwrap_or_else(|| "(too long to print)".into());
        let half_width = label.width(size::NORMAL) / 2.0;
        let inset = (half_width - LABEL_OVERHANG).min((self.right - self.left) / 2.0);
        let middle = (from + to) / 2.0;
        let label_x = middle.max(self.left + inset).min(self.right - inset);
        scene.text([label_x, y - 9.0], label, size::NORMAL, Anchor::Middle);

        scene.draw_named(look.name, look.line, vec![vec![[from, y], [to, y]]]);
        let mut ends = vec![[from, y]];
        ends.extend(finite_end.map(|x| [x, y]));
        scene.draw(look.ends, vec![ends]);
    }

    /// Draws the ruler itself, with its ticks and its name, at the height y.
    fn draw_axis(&self, y: f64, scene: &mut Scene) {
        let Self { left, right, .. } = *self;
        let start = float(&self.start);
        let length = float(&self.length);
        // Ticks of many digits would not fit, so those count from the left end.
        let has_few_digits = start < 1e7 && length > 1e-6 && start < 1e6 * length;
        let (start, name) = if has_few_digits {
            (start, "ends of the intervals")
        } else {
            (0.0, "distance from the left end")
        };
        let has_long_labels = !has_few_digits || start > 100.0 * length;
        let tick_spacing = if has_long_labels { 56.0 } else { 40.0 };
        let step = round_step(length * tick_spacing / (right - left).max(tick_spacing));
        let first_multiple = (start / step).ceil();
        let mut lines = vec![vec![[left, y], [right, y]]];
        for index in 0..MOST_TICKS {
            let tick = (first_multiple + f64::from(index)) * step;
            let share = (tick - start) / length;
            // Rounding must not drop a tick at the very end.
            if share <= 1.0 + 1e-9 {
                let x = self.x_at_share(share);
                lines.push(vec![[x, y], [x, y + 5.0]]);
                scene.text(
                    [x, y + 18.0],
                    tick_text(tick, step),
                    size::SMALL,
                    Anchor::Middle,
                );
            }
        }
        scene.draw(Pen::AXIS, lines);
        let middle = (left + right) / 2.0;
        scene.text([middle, y + 35.0], name, size::NORMAL, Anchor::Middle);
    }
}

/// A multiple of `step` with as many decimals as that has, or with an exponent if it is extreme.
fn tick_text(tick: f64, step: f64) -> String {
    if tick == 0.0 {
        return "0".into();
    }
    if !(1e-6..1e8).contains(&step) {
        return format!("{tick:.1e}");
    }
    let decimals = (-step.log10().floor()).max(0.0) as usize;
    format!("{tick:.decimals$}")
}

/// Draws the minimal intervals of a nest above each other, and the maximal one on top.
fn draw_nest(nest: &[DefiningInterval], ruler: &Ruler, axis_y: f64, scene: &mut Scene) {
    let y = |level: usize| axis_y - 14.0 - LEVEL_HEIGHT * level as f64;
    ruler.draw_interval(&nest[0].maximal, &MAXIMAL, y(nest.len()), scene);
    for (level, pair) in nest.iter().enumerate() {
        ruler.draw_interval(&pair.minimal, &MINIMAL, y(level), scene);
    }
    ruler.draw_axis(axis_y, scene);
}

/// Adds the nests to the foot of the page, side by side as far as they fit.
pub(crate) fn draw(pairs: &[DefiningInterval], scene: &mut Scene) {
    let nests: Vec<_> = pairs.chunk_by(|a, b| a.maximal == b.maximal).collect();
    let in_a_row = (scene.width / NARROWEST_NEST) as usize;
    for row in nests.chunks(in_a_row.max(1)) {
        draw_row(row, scene);
    }
}

fn draw_row(nests: &[&[DefiningInterval]], scene: &mut Scene) {
    let Some(deepest) = nests.iter().map(|nest| nest.len()).max() else {
        return;
    };
    let width = (scene.width - 2.0 * PAGE_MARGIN) / nests.len() as f64;
    let axis_y = scene.height + 36.0 + LEVEL_HEIGHT * deepest as f64;
    for (index, nest) in nests.iter().enumerate() {
        let left = PAGE_MARGIN + width * index as f64;
        let ruler = Ruler::of(nest, left + NEST_MARGIN, left + width - NEST_MARGIN);
        draw_nest(nest, &ruler, axis_y, scene);
    }
    scene.height = axis_y + 62.0;
}
