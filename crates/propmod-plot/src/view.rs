//! What there is to see of a semigroup on a face or slice of at most three axes.

use std::ops::RangeInclusive;

use propmod::{
    Budget, Error, Inequality, Integer, Obstruction, Point, Rational, Result, Semigroup,
    variable_name,
};

use crate::form::{Form, Forms, Position};
use crate::label::Label;
use crate::scene::Scene;
use crate::window::{Extent, WORK_FOR_GENERATORS, Window};
use crate::{Layer, Options, title};

/// Up to so many gaps, or points of a box, each gets a mark of its own.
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
        let obstruction = match inequality {
            Some(_) => None,
            None => semigroup.obstruction(budget)?,
        };
        let failing_face = obstruction.as_ref().map(|found| &found.face[..]);
        let mut window = Window::new(semigroup.dimension(), options, failing_face)?;
        check_viewpoint(options.viewpoint, window.dimension())?;
        let title = title::choose(semigroup, inequality.as_ref(), options, budget)?;
        let extent = window.fill(semigroup, options.within.as_deref(), budget)?;

        let mut notes = Vec::new();
        notes.extend(note_on_slice(&window));
        if !semigroup.has_finitely_many_gaps() {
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
            title,
            notes,
        };
        view.add_generators(extent, budget)?;
        if let Some(obstruction) = obstruction {
            view.add_proof(obstruction, extent);
        }
        Ok(view)
    }

    /// Adds the generators, unless the picture is in space or shaded, or they are too costly.
    fn add_generators(&mut self, extent: Extent, budget: &Budget) -> Result<()> {
        if self.window.dimension() == 3 || self.window.gap_count() > MOST_MARKS {
            return Ok(());
        }
        let generators = |budget: &Budget| self.semigroup.generators(budget);
        if let Some(generators) = budget.within(WORK_FOR_GENERATORS, generators)? {
            self.generators = self.bring_into_view(generators.iter(), extent);
        }
        Ok(())
    }

    /// Adds the points of the proof of a no, with a note if some are outside the window.
    fn add_proof(&mut self, obstruction: Obstruction, extent: Extent) {
        let count = obstruction.gaps.len() + obstruction.elements.len();
        self.proof_gaps = self.bring_into_view(obstruction.gaps, extent);
        self.proof_elements = self.bring_into_view(obstruction.elements, extent);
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
        let latex = match text.strip_prefix('x') {
            Some(index) if !index.is_empty() => format!("$x_{{{index}}}$"),
            _ => format!("${text}$"),
        };
        Label {
            text,
            latex: Some(latex),
        }
    }

    /// The forms of a yes, on the slice.
    pub fn forms(&self) -> Option<Forms> {
        let inequality = self.inequality.as_ref()?;
        let Window { axes, base, .. } = &self.window;
        let over_b = |value: Integer| {
            let quotient = Rational::from_parts_signed(value, inequality.b().clone());
            float(&quotient).clamp(-LARGEST_COEFFICIENT, LARGEST_COEFFICIENT)
        };
        let form = |coefficients: &[Integer]| {
            let shown = axes.iter().map(|&axis| coefficients[axis].clone());
            let at_base = coefficients.iter().zip(base).map(|(a, c)| a * c).sum();
            Form {
                normal: shown.map(over_b).collect(),
                offset: over_b(at_base),
            }
        };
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
        let mut scene = if self.options.hide.contains(&Layer::Title) {
            Scene::untitled(&self.title)
        } else {
            Scene::titled(self.title.clone())
        };
        scene.hidden = self.options.hide.clone();
        scene.width = self.options.width;
        for note in &self.notes {
            scene.note(note);
        }
        scene
    }
}
