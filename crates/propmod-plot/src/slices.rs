//! The picture of N³ as a row of slices z = 0, 1, 2, …, in which coordinates can be read.

use propmod::{Budget, Result};
use serde_json::Value;

use crate::label::{Anchor, Label, size};
use crate::scene::Drawing;
use crate::view::{MOST_MARKS, View};
use crate::{plane, shading};

const MOST_SLICES: u32 = 12;

/// The least width of a slice with its labels. The row is wrapped to keep it.
const NARROWEST: f64 = 220.0;

/// The room above a slice, for its heading.
const HEADING: f64 = 26.0;

/// The number of slices up to the last that has a gap or a marked point.
fn count_needed(view: &View) -> u32 {
    let marked = view.generators.iter().chain(&view.proof_elements);
    let levels = view.window.gaps().map(|gap| gap[2]);
    let last = levels.chain(marked.map(|point| point[2] as u32)).max();
    last.unwrap_or(0).saturating_add(1)
}

/// The equation of a slice.
fn heading(view: &View, level: u32) -> Label {
    let Label { text, latex } = view.axis_name(2);
    Label {
        text: format!("{text} = {level}"),
        latex: latex.map(|name| format!("{name}${{}}={level}$")),
    }
}

/// The slices across the third axis, all on one scale. Fails only at a limit or the time-out.
pub(crate) fn draw(view: &View, budget: &Budget) -> Result<Drawing> {
    let mut scene = view.scene();
    let needed = count_needed(view);
    let count = needed.min(MOST_SLICES);
    if count < needed {
        scene.note(format!("These are the first {count} of {needed} slices."));
    }
    let rows = count.div_ceil((scene.width / NARROWEST) as u32);
    let columns = count.div_ceil(rows);
    let width = scene.width / f64::from(columns);
    let mut top = scene.height;
    let mut bottom = top;
    for level in 0..count {
        let column = level % columns;
        if column == 0 {
            top = bottom;
        }
        let slice = view.slice(level, MOST_MARKS / count as usize);
        let corner = [width * f64::from(column), top + HEADING];
        let frame = plane::frame_for(&slice.window, corner, width);
        let [middle, _] = frame.place(&[frame.most[0] / 2.0]);
        let name = heading(view, level);
        scene.text([middle, top + 12.0], name, size::LARGE, Anchor::Middle);
        if plane::draw_in_frame(&slice, &frame, budget, &mut scene)? {
            shading::note(&view.window, &mut scene);
        }
        if level == 0 {
            scene.lattice = frame.lattice();
        }
        scene.lattice.slices.push(frame.origin);
        bottom = frame.bottom();
    }
    Ok(Drawing {
        scene: scene.finish(bottom),
        layout: Value::Null,
    })
}
