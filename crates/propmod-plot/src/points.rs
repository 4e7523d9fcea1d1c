//! Gaps, elements, generators and the points of a proof.

use std::collections::HashSet;

use propmod::next_in_box;

use crate::Layer;
use crate::frame::Frame;
use crate::scene::{Mark, Pen, Scene, Spot, colour, rectangle};
use crate::view::{FEW, View, floats};

/// Many gaps as a grid of cells, shaded by the share of gaps in each.
fn shade(view: &View, frame: &Frame, scene: &mut Scene) {
    const SHADES: usize = 8;
    let n = view.axes.len();
    let side: Vec<u32> = view
        .most
        .iter()
        .zip([140, 100])
        .map(|(most, cells)| most / cells + 1)
        .collect();
    let columns = (view.most[0] / side[0] + 1) as usize;
    let mut counts = vec![0u64; columns * 101];
    for gap in view.gaps.chunks(n) {
        counts[(gap[0] / side[0]) as usize
            + columns * gap.get(1).map_or(0, |y| (y / side[1]) as usize)] += 1;
    }
    let area: u64 = side.iter().map(|&side| u64::from(side)).product();
    let levels: Vec<usize> = counts
        .iter()
        .map(|count| (count * SHADES as u64).div_ceil(area) as usize)
        .collect();
    let mut cells: [Vec<Vec<Spot>>; SHADES + 1] = Default::default();
    for (row, levels) in levels.chunks(columns).enumerate() {
        let mut column = 0;
        for stretch in levels.chunk_by(|a, b| a == b) {
            let corner = |column: usize, row: usize| {
                let [x, y] = frame.place(&[
                    column as f64 * f64::from(side[0]),
                    row as f64 * side.get(1).map_or(0.0, |&side| side.into()),
                ]);
                [x, if n == 1 { y - 14.0 * row as f64 } else { y }]
            };
            cells[stretch[0]].push(rectangle(
                corner(column, row + 1),
                corner(column + stretch.len(), row),
            ));
            column += stretch.len();
        }
    }
    let used: Vec<usize> = (1..=SHADES)
        .filter(|&level| !cells[level].is_empty())
        .collect();
    let named = [used.first(), used.get(used.len() / 2), used.last()];
    for (level, cells) in cells.into_iter().enumerate().skip(1) {
        let pen = Pen::Fill(colour::INK, 0.8 * level as f64 / SHADES as f64);
        match level {
            _ if named.contains(&Some(&level)) => scene.draw_named(
                format!("up to {:.0}% gaps", 100.0 * level as f64 / SHADES as f64),
                pen,
                cells,
            ),
            _ => drop(scene.draw(pen, cells)),
        }
    }
    scene.note(format!(
        "{} gaps, shaded by their share of each cell.",
        view.gaps.len() / n
    ));
}

/// The elements in the box, but for those that are drawn as generators.
fn plain_elements(view: &View, scene: &Scene) -> Vec<Vec<f64>> {
    let mut taken: HashSet<Vec<u32>> = view.gaps.chunks(view.axes.len()).map(Vec::from).collect();
    if scene.shows(Layer::Generators) {
        let whole = |point: &Vec<f64>| point.iter().map(|&c| c as u32).collect();
        taken.extend(view.generators.iter().map(whole));
    }
    let mut elements = Vec::new();
    let mut point = vec![0; view.axes.len()];
    loop {
        if !taken.contains(&point) {
            elements.push(floats(&point));
        }
        if !next_in_box(&mut point, &view.most) {
            return elements;
        }
    }
}

/// The rings around the points of a proof, beside gaps of this radius: name, pen and points.
pub(crate) fn proof<'a>(view: &'a View, radius: f64) -> [(&'static str, Pen, &'a [Vec<f64>]); 2] {
    let around = (1.3 * radius + 2.0).max(4.5);
    let [gaps, elements] = &view.evidence;
    [
        (
            "gaps in the proof",
            Pen::Marks(Mark::Halo, colour::RED, around),
            gaps,
        ),
        (
            "elements in the proof",
            Pen::Marks(Mark::DiamondHalo, colour::GREEN, around),
            elements,
        ),
    ]
}

/// Marks the points, which lie `spacing` apart. Under shading, only those of a proof are marked.
pub(crate) fn draw_marks(
    view: &View,
    spacing: f64,
    is_shaded: bool,
    place: impl Fn(&[f64]) -> Spot,
    scene: &mut Scene,
) {
    let radius = (0.3 * spacing).clamp(1.2, 5.0);
    let spots = |points: &[Vec<f64>]| vec![points.iter().map(|point| place(point)).collect()];
    let n = view.axes.len();
    let volume: f64 = view
        .most
        .iter()
        .map(|&most| f64::from(most) + 1.0)
        .product();
    let elements = if is_shaded || volume > FEW as f64 {
        view.evidence[1].clone()
    } else {
        plain_elements(view, scene)
    };
    let gaps = if is_shaded {
        view.evidence[0].clone()
    } else {
        view.gaps.chunks(n).map(floats).collect()
    };
    scene.draw_layer(
        Layer::Elements,
        "elements",
        Pen::element(radius),
        spots(&elements),
    );
    scene.draw_layer(Layer::Gaps, "gaps", Pen::gap(radius), spots(&gaps));
    let square = Pen::Marks(Mark::Square, colour::BLUE, 0.85 * radius.max(1.6));
    scene.draw_layer(
        Layer::Generators,
        "minimal generators",
        square,
        spots(&view.generators),
    );
    for (name, pen, points) in proof(view, radius) {
        scene.draw_layer(Layer::Proof, name, pen, spots(points));
    }
}

/// The points in a frame of one or two axes.
pub(crate) fn draw_in_frame(view: &View, frame: &Frame, scene: &mut Scene) {
    let n = view.axes.len();
    let spacing = frame.scale[..n].iter().copied().fold(f64::MAX, f64::min);
    let is_shaded = view.gaps.len() > FEW * n || (n == 1 && spacing < 1.5);
    if is_shaded && scene.shows(Layer::Gaps) {
        shade(view, frame, scene);
    }
    draw_marks(view, spacing, is_shaded, |point| frame.place(point), scene);
}
