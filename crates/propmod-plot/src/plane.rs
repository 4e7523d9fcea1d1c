//! The picture of N².

use propmod::{Budget, Inequality, Result, Triangle};
use serde_json::Value;

use crate::frame::{Form, Frame, Polygon};
use crate::scene::{
    Label, Mark, Pen, SUBSCRIPTS, Scene, Spot, WIDTH, colour, digits_in, distance, rectangle, turns,
};
use crate::view::{View, float, floats};
use crate::{Layer, points};

const TRIANGLE: Pen = Pen::Fill(colour::ORANGE, 0.3);
pub(crate) const BAND: Pen = Pen::Fill(colour::SKY, 0.22);
pub(crate) const UPPER: Pen = Pen::solid(colour::GREEN, 1.2);
pub(crate) const LOWER: Pen = Pen::Line(colour::RED, 1.2, [6.0, 3.0]);
pub(crate) const LIMIT: Pen = Pen::Line(colour::BLUE, 1.6, [1.6, 3.0]);

/// A polygon on the page, with its label.
type Region = (Label, Vec<Spot>);

fn place(frame: &Frame, polygon: Polygon) -> Vec<Spot> {
    polygon.iter().map(|point| frame.place(point)).collect()
}

/// Labels a region near its middle, between the lattice points where they leave room.
fn tag((label, polygon): Region, frame: &Frame, scene: &mut Scene) {
    if turns(&polygon, [0.0; 2]).sum::<f64>().abs() < 100.0 {
        return;
    }
    let middle = [0, 1]
        .map(|axis| polygon.iter().map(|spot| spot[axis]).sum::<f64>() / polygon.len() as f64);
    let column = ((middle[0] - frame.origin[0]) / frame.scale[0]).floor();
    let row = ((frame.origin[1] - middle[1]) / frame.scale[1]).floor();
    let is_inside = |&spot: &Spot| {
        turns(&polygon, spot).all(|turn| turn >= 0.0)
            || turns(&polygon, spot).all(|turn| turn <= 0.0)
    };
    let steps = [-0.5, 0.5, 1.5];
    let between = steps
        .into_iter()
        .flat_map(|right| steps.map(|up| frame.place(&[column + right, row + up])))
        .filter(is_inside)
        .min_by(|&a, &b| distance(a, middle).total_cmp(&distance(b, middle)));
    let [x, y] = between.unwrap_or(middle);
    let clear_of_axis = frame.origin[0] + label.width(11.0) / 2.0 + 4.0;
    scene.tag([x.max(clear_of_axis), y.min(frame.origin[1] - 8.0)], label);
}

/// The triangles of gaps inside the frame, if they are few.
fn triangles(view: &View, frame: &Frame, budget: &Budget) -> Result<Vec<Region>> {
    let is_few = |inequality: &&Inequality| {
        inequality.dimension() == 2
            && inequality.axes().is_some()
            && (0..2)
                .filter_map(|axis| inequality.interval(axis)?.phi())
                .all(|phi| phi < 1000.into())
    };
    let Some(inequality) = view.inequality.as_ref().filter(is_few) else {
        return Ok(Vec::new());
    };
    let region = |(triangle, k): (Triangle, u32)| {
        let corners = triangle.base.into_iter().chain([triangle.apex]);
        let mut polygon: Polygon = corners
            .map(|corner| view.axes.iter().map(|&axis| float(&corner[axis])).collect())
            .collect();
        for (normal, most) in [vec![1.0, 0.0], vec![0.0, 1.0]].into_iter().zip(frame.most) {
            polygon = Form {
                normal,
                offset: 0.0,
            }
            .clip(&polygon, -1.0, most);
        }
        let label = Label {
            text: format!("T{}", digits_in(SUBSCRIPTS, &k.to_string())),
            latex: Some(format!("$T_{{{k}}}$")),
        };
        (label, place(frame, polygon))
    };
    let triangles = inequality.triangles(budget)?.unwrap_or_default();
    Ok(triangles.into_iter().zip(1..).map(region).collect())
}

/// Draws bands, triangles and lines, and returns the regions to label.
fn draw_bands(
    view: &View,
    [u, v, g]: &[Form; 3],
    frame: &Frame,
    budget: &Budget,
    scene: &mut Scene,
) -> Result<Vec<Region>> {
    let whole: Polygon = rectangle([0.0; 2], frame.most)
        .into_iter()
        .map(Vec::from)
        .collect();
    let mut labelled = Vec::new();
    if let Some(levels) = view.bands(u, 60.0, scene) {
        // Where g·x ≥ b the bands overlap and cover everything, so that part is one piece.
        let near = g.clip(&whole, -1.0, 1.0);
        let band = |k: i32| {
            let piece = v.clip(&u.clip(&near, 1.0, k.into()), -1.0, k.into());
            (Label::band(k), place(frame, piece))
        };
        let bands: Vec<Region> = levels.clone().map(band).collect();
        let pieces = bands.iter().map(|(_, piece)| piece.clone());
        let far = place(frame, g.clip(&whole, 1.0, 1.0));
        scene.draw_layer(Layer::Bands, "bands", BAND, pieces.chain([far]).collect());
        let triangles = triangles(view, frame, budget)?;
        let pieces = triangles.iter().map(|(_, piece)| piece.clone());
        scene.draw_layer(Layer::Triangles, "triangles", TRIANGLE, pieces.collect());
        for (layer, regions) in [(Layer::Bands, bands), (Layer::Triangles, triangles)] {
            if scene.shows(layer) {
                labelled.extend(regions);
            }
        }
        let is_finite = view.semigroup.has_finitely_many_gaps();
        let line = |form: &Form, k: i32| {
            let mut line = form.section(k.into(), &frame.most);
            if !is_finite {
                // Only the strip 0 ≤ g·x ≤ b has both gaps and elements to part.
                line = g.clip_segment(&g.clip_segment(&line, 1.0, 0.0), -1.0, 1.0);
            }
            place(frame, line)
        };
        for (name, pen, form) in [("f = kb", UPPER, u), ("f − g = kb", LOWER, v)] {
            let lines = levels.clone().map(|k| line(form, k)).collect();
            scene.draw_layer(Layer::Planes, Label::math(name), pen, lines);
        }
    }
    let limit = place(frame, g.section(1.0, &frame.most));
    scene.draw_layer(Layer::Limit, Label::math("g = b"), LIMIT, vec![limit]);
    Ok(labelled)
}

/// Three dots beyond the right and the upper side, where gaps reach them.
fn draw_continuation(view: &View, frame: &Frame, scene: &mut Scene) {
    for (axis, [right, down]) in [[1.0, 0.0], [0.0, -1.0]].into_iter().enumerate() {
        let on_side: Vec<&[u32]> = view
            .gaps
            .chunks(2)
            .filter(|gap| gap[axis] == view.most[axis])
            .collect();
        if let Some(gap) = on_side.get(on_side.len() / 2) {
            let [x, y] = frame.place(&floats(gap));
            let dots = [10.0, 15.0, 20.0].map(|out| [x + right * out, y + down * out]);
            scene.draw(Pen::Marks(Mark::Disc, colour::INK, 1.2), vec![dots.into()]);
        }
    }
}

pub(crate) fn draw(view: &View, budget: &Budget) -> Result<(Scene, Value)> {
    let mut scene = view.scene();
    let most = [view.most[0], view.most[1]].map(f64::from);
    let goes_on = view.semigroup.dimension() == 2
        && !view.semigroup.has_finitely_many_gaps()
        && scene.shows(Layer::Gaps);
    if goes_on {
        scene.height += 14.0;
    }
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
    let regions = match view.forms() {
        Some(forms) => draw_bands(view, &forms, &frame, budget, &mut scene)?,
        None => Vec::new(),
    };
    frame.horizontal_axis(view.axis_name(0), &mut scene);
    frame.vertical_axis(
        view.axis_name(1),
        |tick| tick.to_string().into(),
        &mut scene,
    );
    points::draw_in_frame(view, &frame, &mut scene);
    if goes_on {
        draw_continuation(view, &frame, &mut scene);
    }
    for region in regions {
        tag(region, &frame, &mut scene);
    }
    Ok((scene.finish(origin[1] + 64.0), frame.data()))
}
