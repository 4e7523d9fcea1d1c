//! The picture of N², and the points of N and N².

use std::collections::HashSet;

use propmod::{Budget, Result};

use crate::frame::{Form, Frame, Polygon};
use crate::scene::{Label, Mark, Pen, Scene, Spot, WIDTH, colour, rectangle};
use crate::view::{FEW, View, float, floats, lattice};

pub(crate) const BAND: Pen = Pen::Fill(colour::SKY, 0.22);
pub(crate) const UPPER: Pen = Pen::solid(colour::GREEN, 1.2);
pub(crate) const LOWER: Pen = Pen::Line(colour::RED, 1.2, [6.0, 3.0]);
pub(crate) const LIMIT: Pen = Pen::Line(colour::BLUE, 1.6, [1.6, 3.0]);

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
    for (level, cells) in cells.into_iter().enumerate().skip(1) {
        let pen = Pen::Fill(colour::INK, 0.8 * level as f64 / SHADES as f64);
        match level {
            1 | 4 | SHADES => scene.draw_named(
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

/// Gaps, elements and the highlighted points, in a frame of one or two axes.
pub(crate) fn draw_points(view: &View, frame: &Frame, scene: &mut Scene) {
    let n = view.axes.len();
    let spacing = frame.scale[..n].iter().copied().fold(f64::MAX, f64::min);
    let radius = (0.27 * spacing).clamp(1.0, 5.0);
    if view.gaps.len() > FEW * n || (n == 1 && spacing < 1.5) {
        shade(view, frame, scene);
    } else {
        let place = |point: &[u32]| frame.place(&floats(point));
        if view
            .most
            .iter()
            .map(|&most| f64::from(most) + 1.0)
            .product::<f64>()
            <= FEW as f64
        {
            let gaps: HashSet<&[u32]> = view.gaps.chunks(n).collect();
            let elements = lattice(&view.most)
                .filter(|point| !gaps.contains(&point[..]))
                .map(|point| place(&point))
                .collect();
            scene.draw_named(
                "elements",
                Pen::Marks(Mark::Disc, colour::GREY, (0.4 * radius).max(0.8)),
                vec![elements],
            );
        }
        let mark = if radius < 2.0 { Mark::Disc } else { Mark::Ring };
        scene.draw_named(
            "gaps",
            Pen::Marks(mark, colour::INK, radius),
            vec![view.gaps.chunks(n).map(place).collect()],
        );
    }
    view.draw_highlights(radius.max(1.6), |point| frame.place(point), scene);
}

fn draw_bands(
    view: &View,
    [u, v, g]: &[Form; 3],
    frame: &Frame,
    budget: &Budget,
    scene: &mut Scene,
) -> Result<()> {
    let place = |polygon: Polygon| {
        polygon
            .iter()
            .map(|point| frame.place(point))
            .collect::<Vec<Spot>>()
    };
    let whole: Polygon = rectangle([0.0; 2], frame.most)
        .into_iter()
        .map(Vec::from)
        .collect();
    if let Some(bands) = view.bands(u, 60.0, scene) {
        let levels = || bands.clone().map(f64::from);
        // Where g·x ≥ b the bands overlap and cover everything, so that part is one piece.
        let near = g.clip(&whole, -1.0, 1.0);
        let pieces = levels()
            .map(|k| v.clip(&u.clip(&near, 1.0, k), -1.0, k))
            .chain([g.clip(&whole, 1.0, 1.0)]);
        scene.draw_named(
            "bands",
            BAND,
            pieces.filter(|piece| piece.len() > 2).map(place).collect(),
        );
        if let Some(inequality) = view
            .inequality
            .as_ref()
            .filter(|inequality| inequality.dimension() == 2 && view.axes.len() == 2)
        {
            let corners = |triangle: propmod::Triangle| {
                triangle
                    .base
                    .into_iter()
                    .chain([triangle.apex])
                    .map(|corner| view.axes.iter().map(|&axis| float(&corner[axis])).collect())
                    .collect()
            };
            let inside = |polygon: Polygon| {
                (0..2).fold(polygon, |polygon, axis| {
                    Form {
                        normal: vec![(1 - axis) as f64, axis as f64],
                        offset: 0.0,
                    }
                    .clip(&polygon, -1.0, frame.most[axis])
                })
            };
            let is_few = inequality.axes().is_some()
                && (0..2)
                    .filter_map(|axis| inequality.interval(axis)?.phi())
                    .all(|phi| phi < 1000.into());
            let triangles = if is_few {
                inequality.triangles(budget)?.unwrap_or_default()
            } else {
                Vec::new()
            };
            scene.draw_named(
                "triangles",
                Pen::Fill(colour::ORANGE, 0.3),
                triangles
                    .into_iter()
                    .map(corners)
                    .map(inside)
                    .map(place)
                    .collect(),
            );
        }
        let lines = |form: &Form| {
            levels()
                .map(|k| place(form.section(k, &frame.most)))
                .collect()
        };
        scene.draw_named(Label::math("f = kb"), UPPER, lines(u));
        scene.draw_named(Label::math("f − g = kb"), LOWER, lines(v));
    }
    scene.draw_named(
        Label::math("g = b"),
        LIMIT,
        vec![place(g.section(1.0, &frame.most))],
    );
    Ok(())
}

pub(crate) fn draw(view: &View, budget: &Budget) -> Result<(Scene, Frame)> {
    let (mut scene, most) = (view.scene(), [view.most[0], view.most[1]].map(f64::from));
    // Both axes get the same scale, unless that would make the picture a sliver.
    let fitting = [(WIDTH - 110.0) / most[0], 460.0 / most[1]];
    let even = fitting[0].min(fitting[1]).min(60.0);
    let scale = [0, 1].map(|axis| even.max(160.0 / most[axis]).min(fitting[axis]));
    let origin = [
        (WIDTH + 50.0 - scale[0] * most[0]) / 2.0,
        scene.height + scale[1] * most[1],
    ];
    let frame = Frame {
        origin,
        scale,
        most,
    };
    if let Some(forms) = view.forms() {
        draw_bands(view, &forms, &frame, budget, &mut scene)?;
    }
    frame.horizontal_axis(view.axis_name(0), &mut scene);
    frame.vertical_axis(
        view.axis_name(1),
        |tick| tick.to_string().into(),
        &mut scene,
    );
    draw_points(view, &frame, &mut scene);
    Ok((scene.finish(origin[1] + 64.0), frame))
}
