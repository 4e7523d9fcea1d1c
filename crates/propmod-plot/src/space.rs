//! The picture of N³: the gaps between the planes.

use crate::form::{Form, Forms, Polygon, Position};
use crate::label::Label;
use crate::pen::{Colour, Mark, Pen, colour};
use crate::plane::{LIMIT, U_LEVELS, V_LEVELS};
use crate::points::{Halos, halos};
use crate::scene::{Drawing, FULL_WIDTH, Scene};
use crate::stage::Stage;
use crate::view::{MOST_MARKS, View, floats};
use crate::{Layer, space_axes};

/// With more bands than this, their planes are not drawn.
const MOST_BANDS: f64 = 24.0;

/// Up to so many gaps, each stands on a stem and all are equally dark.
const SPARSE: usize = 100;
/// More gaps are drawn in so many slabs, from the far and pale to the near and dark.
const SLABS: usize = 16;
/// Each slab is by so much paler than the one in front of it.
const PALER: Colour = 0x0a0a0a;

const TINT: Pen = Pen::fill(colour::GREEN, 0.1);

/// Where the label of band k goes: at the corner of its plane f = kb that is highest on the page.
struct BandCorner {
    k: i32,
    corner: Position,
}

/// Whether the piece of a plane in the box is more than a point or a segment.
fn is_proper(plane: &Polygon) -> bool {
    plane.len() > 2
}

fn draw_outlines(name: &str, pen: Pen, planes: &[Polygon], stage: &mut Stage) {
    let closed = |plane: &Polygon| [&plane[..], &plane[..1]].concat();
    let proper = planes.iter().filter(|plane| is_proper(plane));
    stage.draw_named(Label::math(name), pen, proper.map(closed).collect());
}

/// Draws the two planes that bound each band, and returns the places for their labels.
fn draw_band_planes(view: &View, forms: &Forms, stage: &mut Stage) -> Vec<BandCorner> {
    let Some(bands) = view.bands(forms, MOST_BANDS, &mut stage.scene) else {
        return Vec::new();
    };
    // Only the strip 0 ≤ g·x ≤ b has both gaps and elements to part.
    let plane = |form: &Form, k: i32| {
        let in_box = form.section(k.into(), &stage.camera.most);
        forms.g.at_least(0.0, &forms.g.at_most(1.0, &in_box))
    };
    let of_u: Vec<Polygon> = bands.clone().map(|k| plane(&forms.u, k)).collect();
    let of_v: Vec<Polygon> = bands.clone().map(|k| plane(&forms.v, k)).collect();
    // One family is tinted, and as one shape, so that no colours mix.
    stage.draw(TINT, of_u.clone());
    draw_outlines("f = kb", U_LEVELS, &of_u, stage);
    draw_outlines("f − g = kb", V_LEVELS, &of_v, stage);

    let y = |corner: &Position| stage.camera.project(corner)[1];
    let mut corners = Vec::new();
    for (k, plane) in bands.zip(of_u) {
        if is_proper(&plane) {
            let highest = plane.into_iter().min_by(|a, b| y(a).total_cmp(&y(b)));
            corners.extend(highest.map(|corner| BandCorner { k, corner }));
        }
    }
    corners
}

/// The step at which gaps are taken so that they are few enough: 1, or else a prime, which does
/// not fall in step with the rows.
fn stride_for(count: usize) -> usize {
    let mut stride = count.div_ceil(MOST_MARKS).max(1);
    while (2..stride).any(|divisor| stride.is_multiple_of(divisor)) {
        stride += 1;
    }
    stride
}

/// All gaps, or a sample with those of the proof.
fn gaps_to_mark(view: &View, scene: &mut Scene) -> Vec<Position> {
    let count = view.window.gap_count();
    let stride = stride_for(count);
    let mut gaps: Vec<Position> = view.window.gaps().step_by(stride).map(floats).collect();
    if stride > 1 {
        scene.note(format!("One in {stride} of the {count} gaps is drawn."));
        gaps.extend_from_slice(&view.proof_gaps);
    }
    gaps
}

/// Draws a few gaps, each on a stem that shows where it is above the floor.
fn draw_sparse_gaps(gaps: Vec<Position>, radius: f64, stage: &mut Stage) {
    if stage.scene.shows(Layer::Grid) {
        let stem = |gap: &Position| vec![gap.clone(), vec![gap[0], gap[1], 0.0]];
        stage.draw(Pen::thin(colour::GREY), gaps.iter().map(stem).collect());
    }
    stage.draw_named("gaps", Pen::gap(radius), vec![gaps]);
}

/// Draws many gaps, the furthest slab first, so that the near ones cover the far ones.
fn draw_dense_gaps(mut gaps: Vec<Position>, radius: f64, stage: &mut Stage) {
    let nearness = |gap: &Position| stage.camera.seen(gap).towards_eye;
    gaps.sort_by(|a, b| nearness(b).total_cmp(&nearness(a)));
    let slabs = gaps.chunks(gaps.len().div_ceil(SLABS));
    for (depth, slab) in slabs.enumerate().rev() {
        let pen = Pen::marks(Mark::Ring, colour::INK + PALER * depth as u32, radius);
        if depth == 0 {
            stage.draw_named("gaps, paler with distance", pen, vec![slab.to_vec()]);
        } else {
            stage.draw(pen, vec![slab.to_vec()]);
        }
    }
}

/// Draws the gaps and the points of a proof, and returns those that the pointer can find.
fn draw_points(view: &View, stage: &mut Stage) -> Vec<Position> {
    let mut marked = Vec::new();
    if stage.scene.shows(Layer::Gaps) {
        marked = gaps_to_mark(view, &mut stage.scene);
    }
    // The distance between points that fill a box falls with the cube root of their number.
    let radius = (22.0 / (marked.len() as f64 + 1.0).cbrt()).clamp(1.6, 4.5);
    let radius = radius * (stage.scene.width / FULL_WIDTH).sqrt();
    if marked.len() <= SPARSE {
        draw_sparse_gaps(marked.clone(), radius, stage);
    } else {
        draw_dense_gaps(marked.clone(), radius, stage);
    }
    if stage.scene.shows(Layer::Proof) {
        let elements = &view.proof_elements;
        if stage.scene.shows(Layer::Elements) {
            stage.draw_named("elements", Pen::element(radius), vec![elements.clone()]);
        }
        for Halos { name, pen, points } in halos(view, radius) {
            stage.draw_named(name, pen, vec![points.to_vec()]);
        }
        marked.extend_from_slice(elements);
    }
    marked
}

/// The picture of three axes.
pub(crate) fn draw(view: &View) -> Drawing {
    let mut stage = Stage::new(view);
    space_axes::draw(view, &mut stage);
    let mut corners = Vec::new();
    if let Some(forms) = view.forms() {
        if stage.scene.shows(Layer::Planes) {
            corners = draw_band_planes(view, &forms, &mut stage);
        }
        if stage.scene.shows(Layer::Limit) {
            let limit = forms.g.section(1.0, &stage.camera.most);
            draw_outlines("g = b", LIMIT, &[limit], &mut stage);
        }
    }
    let marked = draw_points(view, &mut stage);
    // The labels come last, so that no point covers them.
    for BandCorner { k, corner } in corners {
        stage.tag(&corner, Label::band(k));
    }
    stage.finish(marked)
}
