//! What there is to see of a semigroup on a face or slice of at most three axes.

use std::ops::RangeInclusive;

use propmod::{
    Budget, Error, Inequality, Integer, Point, Points, Rational, Result, Semigroup, variable_name,
};
use propmod_notation::reports::proof_points;

use crate::form::{Form, Forms, Position};
use crate::label::Label;
use crate::scene::Scene;
use crate::window::{Extent, WORK_FOR_GENERATORS, Window};
use crate::{Layer, Options, cone, title};

/// The most gaps, or points of a box, that a picture marks one by one.
pub(crate) const MOST_MARKS: usize = 4_000;

/// A note lists up to so many fixed coordinates.
const MOST_LISTED_FIXED: usize = 8;

/// The coefficients of a form are cut down to this size, so that no product becomes infinite.
const LARGEST_COEFFICIENT: f64 = 1e12;

/// No band with a greater k is drawn, so that k fits an `i32`.
const LAST_BAND: f64 = 1e9;

/// All that a picture of a semigroup is drawn from.
pub(crate) struct View<'a> {
    pub semigroup: &'a Semigroup,
    pub options: &'a Options,
    pub window: Window,
    /// The inequality of a yes.
    pub inequality: Option<Inequality>,
    /// The minimal generators in the window, where they are to be marked.
    pub generators: Vec<Position>,
    /// The gaps in the window that the proof of a no uses.
    pub proof_gaps: Vec<Position>,
    /// The same for its elements.
    pub proof_elements: Vec<Position>,
    /// With two axes, the sides of the cone: where one is negative, all points are gaps.
    pub cone: Vec<Form>,
    /// Up to so many gaps, or points of the box, each gets a mark of its own.
    pub most_marks: usize,
    title: Label,
    /// The remarks on what the window leaves out.
    notes: Vec<String>,
}

pub(crate) fn float(value: &Rational) -> f64 {
    value.to_f64().value()
}

pub(crate) fn floats(point: &[u32]) -> Position {
    point.iter().map(|&c| c.into()).collect()
}

/// Fails if there is a viewpoint that is out of range, or that so many axes have no use for.
fn check_viewpoint(viewpoint: Option<[i32; 2]>, axes: usize) -> Result<()> {
    match viewpoint {
        Some(_) if axes != 3 => Err(Error::invalid("a viewpoint needs a picture of three axes")),
        None | Some([-360..=360, 0..=90]) => Ok(()),
        Some(_) => Err(Error::invalid(
            "a viewpoint has an azimuth from -360 to 360 and an elevation from 0 to 90 degrees",
        )),
    }
}

/// Fails if slices are asked for, and do not go with the number of axes or the other options.
fn check_slices(options: &Options, axes: usize) -> Result<()> {
    if options.slices && axes != 3 {
        return Err(Error::invalid("slices need a picture of three axes"));
    }
    if options.slices && options.viewpoint.is_some() {
        return Err(Error::invalid("slices are flat, and take no viewpoint"));
    }
    Ok(())
}

/// The axes on which some point of a proof is not 0, if there are any.
fn face_of(points: &[Point], n: usize) -> Option<Vec<usize>> {
    let is_used = |&axis: &usize| points.iter().any(|point| point[axis] != Integer::ZERO);
    let face: Vec<usize> = (0..n).filter(is_used).collect();
    (!face.is_empty()).then_some(face)
}

/// The minimal generators, or none if they are too costly.
fn cheap_generators(semigroup: &Semigroup, budget: &Budget) -> Result<Vec<Point>> {
    let found = budget.within(WORK_FOR_GENERATORS, |budget| semigroup.generators(budget))?;
    Ok(found.iter().flat_map(Points::iter).collect())
}

/// The note that gives the coordinates that are not shown, if there are any.
fn note_on_slice(window: &Window) -> Option<String> {
    let n = window.base.len();
    let equation = |axis| format!("{} = {}", variable_name(axis, n), window.base[axis]);
    let equations: Vec<String> = window.fixed_axes().map(equation).collect();
    match equations.len() {
        0 => None,
        1..=MOST_LISTED_FIXED => Some(format!("Where {}.", equations.join(", "))),
        _ => Some("The other coordinates are fixed.".into()),
    }
}

impl<'a> View<'a> {
    /// Fails if the options do not suit the semigroup, or at a limit.
    pub fn new(semigroup: &'a Semigroup, options: &'a Options, budget: &Budget) -> Result<Self> {
        let inequality = semigroup.inequality(budget)?;
        let proof = match inequality {
            Some(_) => None,
            None => proof_points(semigroup, budget)?,
        };
        let mut landmarks: Vec<Point> = proof.iter().flatten().flat_map(Points::iter).collect();
        let failing_face = face_of(&landmarks, semigroup.dimension());
        let mut window = Window::new(semigroup.dimension(), options, failing_face.as_deref())?;
        check_viewpoint(options.viewpoint, window.dimension())?;
        check_slices(options, window.dimension())?;
        let title = title::choose(semigroup, inequality.as_ref(), options, budget)?;

        // Generators are not marked in space, nor among the shades of finitely many gaps.
        let is_flat = window.dimension() < 3 || options.slices;
        let is_finite = semigroup.has_finitely_many_gaps();
        let mut generators = Vec::new();
        if is_flat && !is_finite {
            generators = cheap_generators(semigroup, budget)?;
            landmarks.extend_from_slice(&generators);
        }
        let extent = window.fill(semigroup, options.within.as_deref(), &landmarks, budget)?;
        if is_flat && is_finite && window.gap_count() <= MOST_MARKS {
            generators = cheap_generators(semigroup, budget)?;
        }

        let mut notes = Vec::new();
        if let Some(inequality) = &inequality {
            notes.extend(title::note(&title, inequality, options));
        }
        notes.extend(note_on_slice(&window));
        if !is_finite {
            notes.push("There are infinitely many gaps: they go on beyond this picture.".into());
        }
        if extent == Extent::Corner {
            notes.push("The gaps are too many to list; this is the corner at 0.".into());
        }
        let mut view = Self {
            semigroup,
            options,
            window,
            inequality,
            generators: Vec::new(),
            proof_gaps: Vec::new(),
            proof_elements: Vec::new(),
            cone: Vec::new(),
            most_marks: MOST_MARKS,
            title,
            notes,
        };
        view.add_generators(generators, extent);
        if let Some(proof) = proof {
            view.add_proof(proof, extent);
        }
        view.add_cone();
        Ok(view)
    }

    /// The slice of a view of three axes on which the third coordinate is `level`.
    pub fn slice(&self, level: u32, most_marks: usize) -> Self {
        let flattened = |points: &[Position]| {
            let in_slice = points.iter().filter(|point| point[2] == f64::from(level));
            in_slice.map(|point| point[..2].to_vec()).collect()
        };
        let mut slice = Self {
            semigroup: self.semigroup,
            options: self.options,
            window: self.window.slice(level),
            inequality: self.inequality.clone(),
            generators: flattened(&self.generators),
            proof_gaps: flattened(&self.proof_gaps),
            proof_elements: flattened(&self.proof_elements),
            cone: Vec::new(),
            most_marks,
            title: self.title.clone(),
            notes: Vec::new(),
        };
        slice.add_cone();
        slice
    }

    /// With two axes, adds the sides of the cone and sets aside the gaps beyond them.
    fn add_cone(&mut self) {
        if self.window.dimension() != 2 {
            return;
        }
        for side in cone::sides(self.semigroup, self.inequality.as_ref()) {
            let count = self.window.inner_gaps().len();
            self.window.set_aside(&side);
            if self.window.inner_gaps().len() < count {
                // Dividing by the largest coefficient keeps the others within reach of a float.
                let largest = side.iter().map(|c| c.clone().max(-c)).max();
                self.cone
                    .push(self.form(&side, &largest.unwrap_or(Integer::ONE)));
            }
        }
    }

    /// Adds the generators, with a note if a box that is not the user's leaves some out.
    fn add_generators(&mut self, mut generators: Vec<Point>, extent: Extent) {
        generators.retain(|point| self.window.is_in_slice(point));
        let count = generators.len();
        self.generators = self.bring_into_view(generators, extent);
        let outside = count - self.generators.len();
        if outside > 0 && self.options.within.is_none() {
            let note = format!("Minimal generators outside this picture: {outside}.");
            self.notes.push(note);
        }
        // Beyond this many they would hide each other, and not fit the memory of TeX.
        if self.generators.len() > MOST_MARKS {
            self.generators.clear();
            let note = "The minimal generators are too many to draw.";
            self.notes.push(note.into());
        }
    }

    /// Adds the points of the proof of a no, with a note if some are outside the window.
    fn add_proof(&mut self, [gaps, elements]: [Points; 2], extent: Extent) {
        let count = gaps.len() + elements.len();
        self.proof_gaps = self.bring_into_view(gaps.iter(), extent);
        self.proof_elements = self.bring_into_view(elements.iter(), extent);
        let outside = count - self.proof_gaps.len() - self.proof_elements.len();
        if outside > 0 {
            let note = format!("The proof uses {outside} more points outside this picture.");
            self.notes.push(note);
        }
    }

    /// Those of the points that lie in the window. A box around all gaps grows to hold every one
    /// that lies in its slice.
    fn bring_into_view(
        &mut self,
        points: impl IntoIterator<Item = Point>,
        extent: Extent,
    ) -> Vec<Position> {
        let mut visible = Vec::new();
        for point in points {
            let Some(coordinates) = self.window.coordinates_of(&point) else {
                continue;
            };
            if extent == Extent::AllGaps {
                self.window.grow_to_hold(&coordinates);
            }
            if self.window.holds(&coordinates) {
                visible.push(floats(&coordinates));
            }
        }
        visible
    }

    /// The variable of the first, second or third axis of the picture.
    pub fn axis_name(&self, shown: usize) -> Label {
        let text = variable_name(self.window.axes[shown], self.semigroup.dimension());
        let latex = format!("${}$", title::latex_variable(&text));
        Label {
            text,
            latex: Some(latex),
        }
    }

    /// A linear form on Nⁿ, divided by a positive number, on the slice.
    fn form(&self, coefficients: &[Integer], divisor: &Integer) -> Form {
        let Window { axes, base, .. } = &self.window;
        let divided = |value: Integer| {
            let quotient = Rational::from_parts_signed(value, divisor.clone());
            float(&quotient).clamp(-LARGEST_COEFFICIENT, LARGEST_COEFFICIENT)
        };
        let shown = axes.iter().map(|&axis| coefficients[axis].clone());
        let at_base = coefficients.iter().zip(base).map(|(a, c)| a * c).sum();
        Form {
            normal: shown.map(divided).collect(),
            offset: divided(at_base),
        }
    }

    /// The forms of a yes, on the slice.
    pub fn forms(&self) -> Option<Forms> {
        let inequality = self.inequality.as_ref()?;
        let form = |coefficients: &[Integer]| self.form(coefficients, inequality.b());
        let f_minus_g = inequality.band(1).d;
        Some(Forms {
            u: form(inequality.f()),
            v: form(&f_minus_g),
            g: form(inequality.g()),
        })
    }

    /// The k of the bands that meet the box. If they are more than about `most`, it leaves a note
    /// instead.
    pub fn bands(
        &self,
        forms: &Forms,
        most: f64,
        scene: &mut Scene,
    ) -> Option<RangeInclusive<i32>> {
        // An element x lies in band ⌊u·x⌋, and u grows from the origin to the far corner.
        let first = forms.u.offset.floor();
        let last = forms.u.at(&floats(&self.window.most)).floor();
        if last - first > most || last > LAST_BAND {
            scene.note("The bands are too many to draw.");
            return None;
        }
        Some(first as i32..=last as i32)
    }

    /// A page with the title and the notes.
    pub fn scene(&self) -> Scene {
        let mut scene = Scene::new(&self.title, self.options.width);
        scene.hidden = self.options.hide.clone();
        if scene.shows(Layer::Title) {
            scene.print_title(&self.title);
        }
        for note in &self.notes {
            scene.note(note);
        }
        scene
    }
}
