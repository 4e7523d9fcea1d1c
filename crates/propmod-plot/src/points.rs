//! The marks of gaps, elements, generators and the points of a proof.

use std::collections::HashSet;

use propmod::next_in_box;

use crate::form::Position;
use crate::frame::Frame;
use crate::pen::{Mark, Pen, colour};
use crate::scene::Scene;
use crate::spot::Spot;
use crate::view::{View, floats};
use crate::{Layer, shading};

/// On one line, numbers that are fewer pixels apart than this would blur, and are shaded.
const LEAST_SPACING: f64 = 1.5;

/// Which of the gaps get a mark.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Marked {
    EachGap,
    /// Only those of a proof, as the others are shaded.
    ProofOnly,
}

/// The outlines that are drawn around the gaps, or around the elements, of a proof.
pub(crate) struct Halos<'a> {
    pub name: &'static str,
    pub pen: Pen,
    pub points: &'a [Position],
}

/// The halos of the gaps and of the elements of a proof, beside gaps of this radius.
pub(crate) fn halos<'a>(view: &'a View, gap_radius: f64) -> [Halos<'a>; 2] {
    let radius = (1.3 * gap_radius + 2.0).max(4.5);
    [
        Halos {
            name: "gaps in the proof",
            pen: Pen::marks(Mark::Halo, colour::RED, radius),
            points: &view.proof_gaps,
        },
        Halos {
            name: "elements in the proof",
            pen: Pen::marks(Mark::DiamondHalo, colour::GREEN, radius),
            points: &view.proof_elements,
        },
    ]
}

/// The elements in the box, but for those that are drawn as generators.
fn plain_elements(view: &View, scene: &Scene) -> Vec<Position> {
    let window = &view.window;
    let mut taken: HashSet<Vec<u32>> = window.gaps().map(Vec::from).collect();
    if scene.shows(Layer::Generators) {
        let as_integers = |point: &Position| point.iter().map(|&c| c as u32).collect();
        taken.extend(view.generators.iter().map(as_integers));
    }
    let mut elements = Vec::new();
    let mut point = vec![0; window.dimension()];
    loop {
        if !taken.contains(&point) {
            elements.push(floats(&point));
        }
        if !next_in_box(&mut point, &window.most) {
            return elements;
        }
    }
}

/// The radius of a gap among points that are `spacing` apart.
pub(crate) fn gap_radius(spacing: f64) -> f64 {
    (0.3 * spacing).clamp(1.2, 5.0)
}

/// Marks the points, which `place` puts on the page `spacing` apart. In a large box the only
/// elements that get a mark are the generators and those of a proof.
pub(crate) fn draw_marks(
    view: &View,
    spacing: f64,
    marked: Marked,
    place: impl Fn(&[f64]) -> Spot,
    scene: &mut Scene,
) {
    let window = &view.window;
    let elements = if marked == Marked::EachGap && window.volume() <= view.most_marks.into() {
        plain_elements(view, scene)
    } else {
        view.proof_elements.clone()
    };
    let gaps = match marked {
        Marked::EachGap => {
            let outer = window.outer_gaps().map(floats);
            let in_proof = outer.filter(|gap| view.proof_gaps.contains(gap));
            window.inner_gaps().map(floats).chain(in_proof).collect()
        }
        Marked::ProofOnly => view.proof_gaps.clone(),
    };
    let mut draw = |layer: Layer, name: &str, pen: Pen, points: &[Position]| {
        let spots: Vec<Spot> = points.iter().map(|point| place(point)).collect();
        if let (Layer::Generators | Layer::Proof, Pen::Marks { radius, .. }) = (layer, pen) {
            scene.keep_clear(spots.iter().copied(), radius);
        }
        scene.draw_layer(layer, name, pen, vec![spots]);
    };
    let radius = gap_radius(spacing);
    draw(Layer::Elements, "elements", Pen::element(radius), &elements);
    draw(Layer::Gaps, "gaps", Pen::gap(radius), &gaps);
    draw(
        Layer::Generators,
        "minimal generators",
        Pen::generator(radius),
        &view.generators,
    );
    for Halos { name, pen, points } in halos(view, radius) {
        draw(Layer::Proof, name, pen, points);
    }
}

/// Marks or shades the points in a frame of one or two axes. Returns whether it shaded them.
pub(crate) fn draw_in_frame(view: &View, frame: &Frame, scene: &mut Scene) -> bool {
    let has_one_axis = view.window.dimension() == 1;
    let [across, up] = frame.scale;
    let spacing = if has_one_axis { across } else { across.min(up) };
    let is_crowded = view.window.inner_gaps().len() > view.most_marks
        || (has_one_axis && spacing < LEAST_SPACING);
    let is_shaded = is_crowded && scene.shows(Layer::Gaps);
    if is_shaded {
        shading::draw(&view.window, frame, scene);
    }
    let marked = if is_crowded {
        Marked::ProofOnly
    } else {
        Marked::EachGap
    };
    draw_marks(view, spacing, marked, |point| frame.place(point), scene);
    is_shaded
}
