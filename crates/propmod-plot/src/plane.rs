//! The picture of N²: the points between the bands, with the triangles of gaps.

use std::ops::RangeInclusive;

use propmod::{Budget, Inequality, Result, Triangle};

use crate::form::{Form, Forms, Polygon};
use crate::frame::Frame;
use crate::label::{Label, size, subscript};
use crate::pen::{DASHED, DOTTED, Mark, Pen, colour};
use crate::scene::{Drawing, Room, Scene};
use crate::spot::{Path, Spot, area, distance, encloses, mean, rectangle};
use crate::view::{View, float, floats};
use crate::window::Window;
use crate::{Layer, points, shading};

const TRIANGLE: Pen = Pen::fill(colour::ORANGE, 0.3);
const OUTSIDE: Pen = Pen::fill(colour::GREY, 0.13);
const BAND: Pen = Pen::fill(colour::SKY, 0.22);

/// The lines or planes f = kb, f − g = kb and g = b, which look alike in N² and in N³.
pub(crate) const U_LEVELS: Pen = Pen::solid(colour::GREEN, 1.2);
pub(crate) const V_LEVELS: Pen = Pen::broken(colour::RED, 1.2, DASHED);
pub(crate) const LIMIT: Pen = Pen::broken(colour::BLUE, 1.6, DOTTED);

/// More bands than this are not drawn.
const MOST_BANDS: f64 = 60.0;

/// The triangles are about φ in number, and are not drawn if an axis has a φ from this on.
const TOO_MANY_TRIANGLES: u32 = 1000;

/// A region with less area than this, in square pixels, gets no label.
const LEAST_LABELLED_AREA: f64 = 50.0;

/// A label is tried so many steps to each side of the middle of its region.
const LABEL_STEPS: i32 = 6;
/// The least length of such a step.
const SHORTEST_LABEL_STEP: f64 = 4.0;

/// The width that a frame leaves to its labels and the margins.
const ROOM_BESIDE: f64 = 90.0;
/// The greatest height of a frame.
const HIGHEST: f64 = 460.0;
/// The least length of a side of a frame, as a share of the width that it has.
const SHORTEST_SIDE: f64 = 0.22;
/// The most pixels for each unit, unless a side would be too short with that.
const LARGEST_UNIT: f64 = 60.0;

/// A band or a triangle on the page.
struct Region {
    label: Label,
    outline: Path,
    /// For a band that ends in a tip on the side of the cone, the place for its label beyond that.
    beyond_tip: Option<Spot>,
}

fn place(frame: &Frame, polygon: Polygon) -> Path {
    polygon.iter().map(|point| frame.place(point)).collect()
}

fn outlines(regions: &[Region]) -> Vec<Path> {
    regions
        .iter()
        .map(|region| region.outline.clone())
        .collect()
}

/// The places for a label left of the frame, along the stretch where a region meets that side.
fn beside_frame(outline: &Path, label: &Label, frame: &Frame) -> Vec<Spot> {
    let is_on_axis = |spot: &&Spot| spot[0] - frame.origin[0] < 0.01;
    let heights: Vec<f64> = outline
        .iter()
        .filter(is_on_axis)
        .map(|spot| spot[1])
        .collect();
    let [from, to] = heights[..] else {
        return Vec::new();
    };
    let x = frame.origin[0] - label.width(size::SMALL) / 2.0 - 11.0;
    let shares = [0.5, 0.35, 0.65, 0.2, 0.8];
    shares.map(|share| [x, from + share * (to - from)]).into()
}

/// Labels a region beyond its tip, or else where that covers the fewest of the `gaps` and is
/// nearest to its middle. One that is full of generators is labelled beside the frame.
fn tag(region: Region, gaps: &[Spot], frame: &Frame, scene: &mut Scene) {
    let Region {
        label,
        outline,
        beyond_tip,
    } = region;
    if beyond_tip.is_some() {
        scene.tag(beyond_tip, label);
        return;
    }
    if area(&outline) < LEAST_LABELLED_AREA {
        return;
    }
    let middle = [mean(&outline, 0), mean(&outline, 1)];
    // The steps are whole numbers of half units, so that they meet the spaces between the points.
    let along = |axis: usize| {
        let half_unit = frame.scale[axis] / 2.0;
        let step = half_unit * (SHORTEST_LABEL_STEP / half_unit).ceil();
        let nearest = ((middle[axis] - frame.origin[axis]) / step).round();
        let at = move |steps: i32| frame.origin[axis] + (nearest + f64::from(steps)) * step;
        (-LABEL_STEPS..=LABEL_STEPS).map(at)
    };
    // The label keeps clear of both axes.
    let leftmost = frame.origin[0] + label.width(size::SMALL) / 2.0 + 4.0;
    let lowest = frame.origin[1] - 8.0;
    let mut centres: Vec<Spot> = along(0)
        .flat_map(|x| along(1).map(move |y| [x, y]))
        .filter(|&centre| encloses(&outline, centre))
        .chain([middle])
        .map(|[x, y]| [x.max(leftmost), y.min(lowest)])
        .collect();
    let radius = points::gap_radius(frame.scale[0].min(frame.scale[1]));
    centres.sort_by_cached_key(|&centre| {
        let room = Room::of_tag(centre, &label);
        let is_covered = |gap: &&Spot| room.meets(&Room::of_mark(**gap, radius));
        let covered = gaps.iter().filter(is_covered).count();
        (covered, distance(centre, middle) as u32)
    });
    centres.extend(beside_frame(&outline, &label, frame));
    scene.tag(centres, label);
}

/// The frame as a polygon.
fn whole(frame: &Frame) -> Polygon {
    let corners = rectangle([0.0; 2], frame.most);
    corners.into_iter().map(Vec::from).collect()
}

/// Tints what lies outside the cone of the semigroup, where all points are gaps.
fn draw_outside(view: &View, frame: &Frame, scene: &mut Scene) {
    let beyond = |side: &Form| place(frame, side.at_most(0.0, &whole(frame)));
    let pieces = view.cone.iter().map(beyond).collect();
    scene.draw_layer(Layer::Gaps, "gaps outside the cone", OUTSIDE, pieces);
}

/// Whether the inequality is one of N² itself that has triangles, and few enough to draw.
fn has_few_triangles(inequality: &Inequality) -> bool {
    let mut phis = (0..2).filter_map(|axis| inequality.interval(axis)?.phi());
    inequality.dimension() == 2
        && inequality.axes().is_some()
        && phis.all(|phi| phi < TOO_MANY_TRIANGLES.into())
}

/// The part of triangle k that is inside the frame.
fn triangle_region(triangle: Triangle, k: u32, window: &Window, frame: &Frame) -> Region {
    let mut polygon = Polygon::new();
    for corner in triangle.base.into_iter().chain([triangle.apex]) {
        polygon.push(
            window
                .axes
                .iter()
                .map(|&axis| float(&corner[axis]))
                .collect(),
        );
    }
    for (axis, most) in frame.most.into_iter().enumerate() {
        polygon = Form::coordinate(axis).at_most(most, &polygon);
    }
    let label = Label {
        text: format!("T{}", subscript(&k.to_string())),
        latex: Some(format!("$T_{{{k}}}$")),
    };
    Region {
        label,
        outline: place(frame, polygon),
        beyond_tip: None,
    }
}

/// Draws the triangles of gaps if they are few, and returns those that it drew.
fn draw_triangles(
    view: &View,
    frame: &Frame,
    budget: &Budget,
    scene: &mut Scene,
) -> Result<Vec<Region>> {
    let triangles = match &view.inequality {
        Some(inequality) if has_few_triangles(inequality) => {
            inequality.triangles(budget)?.unwrap_or_default()
        }
        _ => Vec::new(),
    };
    if !scene.shows(Layer::Triangles) {
        return Ok(Vec::new());
    }
    let region = |(k, triangle)| triangle_region(triangle, k, &view.window, frame);
    let regions: Vec<Region> = (1..).zip(triangles).map(region).collect();
    scene.draw_named("triangles", TRIANGLE, outlines(&regions));
    Ok(regions)
}

/// The place for a label just outside the cone g ≥ 0, if a band has a corner on its side and the
/// place is in the frame.
fn beyond_tip(band: &Polygon, g: &Form, frame: &Frame) -> Option<Spot> {
    let tip = band.iter().find(|corner| g.at(corner).abs() < 1e-9)?;
    let [x, y] = frame.place(tip);
    let outwards = [-g.normal[0] / frame.scale[0], g.normal[1] / frame.scale[1]];
    let length = distance([0.0; 2], outwards);
    // A label is wider than it is high.
    let spot = [
        x + 28.0 * outwards[0] / length,
        y + 14.0 * outwards[1] / length,
    ];
    let inside = rectangle(frame.origin, frame.place(&frame.most));
    encloses(&inside, spot).then_some(spot)
}

/// Tints the bands, and returns those that it drew.
fn draw_bands(
    forms: &Forms,
    bands: RangeInclusive<i32>,
    frame: &Frame,
    scene: &mut Scene,
) -> Vec<Region> {
    if !scene.shows(Layer::Bands) {
        return Vec::new();
    }
    let whole = whole(frame);
    // Where g·x ≥ b the bands overlap and cover everything, so that part is one piece.
    let near = forms.g.at_most(1.0, &whole);
    let far = forms.g.at_least(1.0, &whole);
    let region = |k: i32| {
        let band = forms.band(&near, k);
        Region {
            label: Label::band(k),
            beyond_tip: beyond_tip(&band, &forms.g, frame),
            outline: place(frame, band),
        }
    };
    let regions: Vec<Region> = bands.map(region).collect();
    let mut pieces = outlines(&regions);
    pieces.push(place(frame, far));
    scene.draw_named("bands", BAND, pieces);
    regions
}

/// Draws the two lines that bound each band.
fn draw_band_edges(
    view: &View,
    forms: &Forms,
    bands: RangeInclusive<i32>,
    frame: &Frame,
    scene: &mut Scene,
) {
    let is_finite = view.semigroup.has_finitely_many_gaps();
    let line = |form: &Form, k: i32| {
        let mut segment = form.section(k.into(), &frame.most);
        if !is_finite {
            // Only the strip 0 ≤ g·x ≤ b has both gaps and elements to part.
            segment = forms.g.segment_in_unit_strip(&segment);
        }
        place(frame, segment)
    };
    for (name, pen, form) in [
        ("f = kb", U_LEVELS, &forms.u),
        ("f − g = kb", V_LEVELS, &forms.v),
    ] {
        let lines = bands.clone().map(|k| line(form, k)).collect();
        scene.draw_layer(Layer::Planes, Label::math(name), pen, lines);
    }
}

/// Draws the bands, triangles and lines of a yes, and returns the regions to label.
fn draw_geometry(
    view: &View,
    frame: &Frame,
    budget: &Budget,
    scene: &mut Scene,
) -> Result<Vec<Region>> {
    let mut regions = Vec::new();
    let Some(forms) = view.forms() else {
        return Ok(regions);
    };
    if let Some(bands) = view.bands(&forms, MOST_BANDS, scene) {
        regions.extend(draw_bands(&forms, bands.clone(), frame, scene));
        regions.extend(draw_triangles(view, frame, budget, scene)?);
        draw_band_edges(view, &forms, bands, frame, scene);
    }
    let limit = place(frame, forms.g.section(1.0, &frame.most));
    scene.draw_layer(Layer::Limit, Label::math("g = b"), LIMIT, vec![limit]);
    Ok(regions)
}

/// Three dots beyond the right and the upper side, by the middle one of the gaps that reach it.
fn draw_continuation(window: &Window, frame: &Frame, scene: &mut Scene) {
    const DOT: Pen = Pen::marks(Mark::Disc, colour::INK, 1.2);
    let outwards = [[1.0, 0.0], [0.0, -1.0]];
    for (axis, [right, down]) in outwards.into_iter().enumerate() {
        let is_on_side = |gap: &&[u32]| gap[axis] == window.most[axis];
        let on_side: Vec<&[u32]> = window.inner_gaps().filter(is_on_side).collect();
        if let Some(gap) = on_side.get(on_side.len() / 2) {
            let [x, y] = frame.place(&floats(gap));
            let dots = [10.0, 15.0, 20.0].map(|out| [x + right * out, y + down * out]);
            scene.draw(DOT, vec![dots.into()]);
        }
    }
}

/// The frame that starts at a corner, in a column of this width. Both axes get the same scale,
/// unless that would make the picture a sliver.
pub(crate) fn frame_for(window: &Window, [left, top]: Spot, width: f64) -> Frame {
    let most = [window.most[0], window.most[1]].map(f64::from);
    let largest = [width - ROOM_BESIDE, HIGHEST.min(width)];
    let fitting = [0, 1].map(|axis| largest[axis] / most[axis]);
    let even = fitting[0].min(fitting[1]).min(LARGEST_UNIT);
    let shortest = SHORTEST_SIDE * width;
    let scale = [0, 1].map(|axis| even.max(shortest / most[axis]).min(fitting[axis]));
    // The frame is centred together with the labels on its left.
    let room_for_labels = 42.0;
    let margin = (width + room_for_labels - scale[0] * most[0]) / 2.0;
    Frame {
        origin: [left + margin, top + scale[1] * most[1]],
        scale,
        most,
    }
}

/// Draws a view of two axes in its frame, and returns whether the gaps are shaded.
/// Fails only at a limit or the time-out.
pub(crate) fn draw_in_frame(
    view: &View,
    frame: &Frame,
    budget: &Budget,
    scene: &mut Scene,
) -> Result<bool> {
    draw_outside(view, frame, scene);
    let regions = draw_geometry(view, frame, budget, scene)?;
    frame.draw_horizontal_axis(view.axis_name(0), scene);
    let number = |tick: f64| Label::from(tick.to_string());
    frame.draw_vertical_axis(view.axis_name(1), number, scene);
    let is_shaded = points::draw_in_frame(view, frame, scene);
    // The labels come last, so that no point covers them.
    let marked = view.window.inner_gaps().take(view.most_marks);
    let gaps: Vec<Spot> = marked.map(|gap| frame.place(&floats(gap))).collect();
    for region in regions {
        tag(region, if is_shaded { &[] } else { &gaps }, frame, scene);
    }
    Ok(is_shaded)
}

/// The picture of two axes. Fails only at a limit or the time-out.
pub(crate) fn draw(view: &View, budget: &Budget) -> Result<Drawing> {
    let mut scene = view.scene();
    let has_continuation = view.semigroup.dimension() == 2
        && !view.semigroup.has_finitely_many_gaps()
        && scene.shows(Layer::Gaps);
    if has_continuation {
        // The dots above the frame must not touch the title.
        scene.height += 14.0;
    }
    let frame = frame_for(&view.window, [0.0, scene.height], scene.width);
    scene.lattice = frame.lattice();
    if draw_in_frame(view, &frame, budget, &mut scene)? {
        shading::note(&view.window, &mut scene);
    }
    if has_continuation {
        draw_continuation(&view.window, &frame, &mut scene);
    }
    Ok(Drawing {
        scene: scene.finish(frame.bottom()),
        layout: frame.data(),
    })
}
