//! The picture of N³: the gaps between the planes.

use serde_json::Value;

use crate::frame::{Form, Polygon};
use crate::plane::{LIMIT, LOWER, UPPER};
use crate::scene::{Label, Mark, Pen, Scene, colour};
use crate::stage::Stage;
use crate::view::{FEW, View, floats};
use crate::{Layer, points};

/// Up to so many gaps, each stands on a stem and all are equally dark.
const SPARSE: usize = 100;
/// More gaps are drawn in so many slabs, from the far and pale to the near and dark.
const SLABS: usize = 16;

fn draw_outlines(name: &str, pen: Pen, planes: &[Polygon], stage: &mut Stage) {
    let closed = planes
        .iter()
        .filter(|plane| plane.len() > 2)
        .map(|plane| [&plane[..], &plane[..1]].concat());
    stage.draw(Some(Label::math(name)), pen, closed.collect());
}

/// Draws the planes, and returns the highest corner of each f = kb with its k.
fn draw_planes(view: &View, [u, v, g]: &[Form; 3], stage: &mut Stage) -> Vec<(i32, Vec<f64>)> {
    let most = stage.most.clone();
    let mut corners = Vec::new();
    if stage.scene.shows(Layer::Planes)
        && let Some(bands) = view.bands(u, 24.0, &mut stage.scene)
    {
        let plane = |form: &Form, k: i32| {
            g.clip(&g.clip(&form.section(k.into(), &most), -1.0, 1.0), 1.0, 0.0)
        };
        let [upper, lower] =
            [u, v].map(|form| bands.clone().map(|k| plane(form, k)).collect::<Vec<_>>());
        // One family is tinted, and as one shape, so that no colours mix.
        stage.draw(None, Pen::Fill(colour::GREEN, 0.1), upper.clone());
        draw_outlines("f = kb", UPPER, &upper, stage);
        draw_outlines("f − g = kb", LOWER, &lower, stage);
        for (k, plane) in bands.zip(upper).filter(|(_, plane)| plane.len() > 2) {
            let highest = plane
                .into_iter()
                .min_by(|a, b| stage.project(a)[1].total_cmp(&stage.project(b)[1]));
            corners.extend(highest.map(|corner| (k, corner)));
        }
    }
    if stage.scene.shows(Layer::Limit) {
        draw_outlines("g = b", LIMIT, &[g.section(1.0, &most)], stage);
    }
    corners
}

/// All gaps, or a sample with those of the proof.
fn sample(view: &View, scene: &mut Scene) -> Polygon {
    let count = view.gaps.len() / 3;
    // A prime stride does not fall in step with the rows.
    let stride = (count.div_ceil(FEW)..)
        .find(|&stride| stride > 0 && (2..stride).all(|d| stride % d != 0))
        .unwrap_or(1);
    let mut gaps: Polygon = view.gaps.chunks(3).step_by(stride).map(floats).collect();
    if stride > 1 {
        scene.note(format!("One in {stride} of the {count} gaps is drawn."));
        gaps.extend_from_slice(&view.evidence[0]);
    }
    gaps
}

fn draw_gaps(mut gaps: Polygon, radius: f64, stage: &mut Stage) {
    if gaps.len() <= SPARSE {
        if stage.scene.shows(Layer::Grid) {
            let stems = gaps
                .iter()
                .map(|gap| vec![gap.clone(), vec![gap[0], gap[1], 0.0]]);
            stage.draw(None, Pen::solid(colour::GREY, 0.8), stems.collect());
        }
        stage.draw(Some("gaps".into()), Pen::gap(radius), vec![gaps]);
        return;
    }
    gaps.sort_by(|a, b| stage.nearness(b).total_cmp(&stage.nearness(a)));
    for (depth, slab) in gaps.chunks(gaps.len().div_ceil(SLABS)).enumerate().rev() {
        let grey = colour::INK + 0x0a0a0a * depth as u32;
        let name = (depth == 0).then(|| "gaps, paler with distance".into());
        stage.draw(
            name,
            Pen::Marks(Mark::Ring, grey, radius),
            vec![slab.to_vec()],
        );
    }
}

/// The scene, and what a page needs to turn it.
pub(crate) fn draw(view: &View) -> (Scene, Value) {
    let mut stage = Stage::new(view);
    stage.draw_axes(view);
    let corners = view
        .forms()
        .map(|forms| draw_planes(view, &forms, &mut stage));
    let mut marked = if stage.scene.shows(Layer::Gaps) {
        sample(view, &mut stage.scene)
    } else {
        Vec::new()
    };
    let radius = (22.0 / (marked.len() as f64 + 1.0).cbrt()).clamp(1.6, 4.5);
    draw_gaps(marked.clone(), radius, &mut stage);
    if stage.scene.shows(Layer::Proof) {
        let elements = &view.evidence[1];
        if stage.scene.shows(Layer::Elements) {
            stage.draw(
                Some("elements".into()),
                Pen::element(radius),
                vec![elements.clone()],
            );
        }
        for (name, pen, points) in points::proof(view, radius) {
            stage.draw(Some(name.into()), pen, vec![points.to_vec()]);
        }
        marked.extend_from_slice(elements);
    }
    for (k, corner) in corners.into_iter().flatten() {
        stage.tag(&corner, Label::band(k));
    }
    stage.finish(marked)
}
