//! A picture as plain shapes on a page. Floats only place things here; they decide nothing.
//!
//! The page is filled from the top down. All lengths are in its pixels.

use crate::label::{Anchor, BASELINE_DROP, Label, size};
use crate::legend::{self, LegendEntry};
use crate::pen::Pen;
use crate::spot::{Path, Spot};
use crate::{Layer, Width};

/// The width of a page, unless it is printed so narrow that its letters would be too small.
pub(crate) const FULL_WIDTH: f64 = 720.0;
/// A narrower page would have no room for a picture beside its labels.
const LEAST_WIDTH: f64 = 220.0;
/// The least printed size of a pixel, in points of PDF. It gives the smallest letters 7 points.
const SMALLEST_PIXEL: f64 = 0.64;

/// The space that the title and the notes leave on either side.
pub(crate) const TEXT_MARGIN: f64 = 10.0;

/// A title with more characters is written as plain text in TikZ too.
pub(crate) const LONGEST_FORMULA: usize = 130;
/// The most lines of a title; the rest is cut off.
const TITLE_LINES: usize = 12;

/// The distance between the baselines of the notes.
const NOTE_HEIGHT: f64 = 16.0;

/// Words at their place.
#[derive(Clone, Debug)]
pub(crate) struct Text {
    /// A spot on the baseline.
    pub at: Spot,
    pub label: Label,
    /// The size of the font.
    pub size: f64,
    pub anchor: Anchor,
}

/// What one element of an SVG draws.
#[derive(Clone, Debug)]
pub(crate) enum Shape {
    Paths(Pen, Vec<Path>),
    Text(Text),
}

/// A rectangle of the page that a text or a mark takes.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Room {
    centre: Spot,
    /// Half the width and half the height.
    reach: [f64; 2],
}

impl Room {
    pub fn of_mark(centre: Spot, radius: f64) -> Self {
        let reach = [radius; 2];
        Self { centre, reach }
    }

    /// The room of the label of a band or triangle, with its white ground.
    pub fn of_tag(centre: Spot, label: &Label) -> Self {
        let reach = [
            label.width(size::SMALL) / 2.0 + 2.0,
            size::SMALL / 2.0 + 1.0,
        ];
        Self { centre, reach }
    }

    fn of_text(text: &Text) -> Self {
        let [x, y] = text.at;
        let along = text.label.width(text.size) / 2.0 + 2.0;
        let across = text.size / 2.0 + 1.0;
        let (centre, reach) = match text.anchor {
            Anchor::Start => ([x + along, y - BASELINE_DROP], [along, across]),
            Anchor::End => ([x - along, y - BASELINE_DROP], [along, across]),
            Anchor::Upright => ([x - BASELINE_DROP, y], [across, along]),
            _ => ([x, y - BASELINE_DROP], [along, across]),
        };
        Self { centre, reach }
    }

    pub fn meets(&self, other: &Room) -> bool {
        let distance = |axis: usize| (self.centre[axis] - other.centre[axis]).abs();
        (0..2).all(|axis| distance(axis) < self.reach[axis] + other.reach[axis])
    }
}

/// Where the points with whole coordinates are on the page.
#[derive(Clone, Debug, Default)]
pub(crate) struct Lattice {
    pub origin: Spot,
    /// The step on the page for a unit of each axis.
    pub steps: Vec<Spot>,
    /// The origin of each slice, if the picture is a row of them.
    pub slices: Vec<Spot>,
}

/// A page that is being drawn, or is finished.
#[derive(Clone, Debug, Default)]
pub(crate) struct Scene {
    /// The title as plain text, which a file carries even if it is not printed.
    pub title: String,
    pub width: f64,
    /// Where the page ends so far, and so where its next part starts.
    pub height: f64,
    /// In the order of drawing, so later shapes cover earlier ones.
    pub shapes: Vec<Shape>,
    /// The printed width, if the user has chosen one.
    pub printed_width: Option<Width>,
    pub hidden: Vec<Layer>,
    pub lattice: Lattice,
    legend: Vec<LegendEntry>,
    /// The marks that no label may cover.
    kept_clear: Vec<Room>,
    notes: Vec<String>,
}

/// The finished scene of a semigroup.
pub(crate) struct Drawing {
    pub scene: Scene,
    /// Where its points are, in the form that `page.js` reads.
    pub layout: serde_json::Value,
}

impl Scene {
    /// An empty page. A narrow one has fewer pixels, so that its letters keep their printed size.
    pub fn new(title: &Label, printed_width: Option<Width>) -> Self {
        let fitting = |width: Width| (width.big_points() / SMALLEST_PIXEL).floor();
        let width = printed_width.map_or(FULL_WIDTH, fitting);
        Self {
            title: title.text.clone(),
            width: width.clamp(LEAST_WIDTH, FULL_WIDTH),
            height: 20.0,
            printed_width,
            ..Self::default()
        }
    }

    /// The width that a line of text may take.
    pub fn text_width(&self) -> f64 {
        self.width - 2.0 * TEXT_MARGIN
    }

    /// Starts the page with its title, which takes as many lines as it needs.
    pub fn print_title(&mut self, title: &Label) {
        // A pixel is spared, so that rounding breaks no title that just fits.
        let fitting_size = (self.text_width() - 1.0) / title.width(1.0).max(1.0);
        let size = fitting_size.clamp(size::NORMAL, size::TITLE);
        let mut lines = title.lines(size, self.text_width());
        lines.truncate(TITLE_LINES);
        let is_formula = title.latex.is_some() && title.text.chars().count() <= LONGEST_FORMULA;
        let mut anchor = Anchor::Middle;
        if is_formula {
            // Only TeX can break a formula, so the first line holds all of it.
            for line in &mut lines[1..] {
                line.latex = Some(String::new());
                anchor = Anchor::Paragraph;
            }
            lines[0].latex.clone_from(&title.latex);
        }
        self.height = 14.0;
        for line in lines {
            self.height += 1.25 * size;
            self.text([self.width / 2.0, self.height], line, size, anchor);
        }
        self.height += 18.0;
    }

    pub fn shows(&self, layer: Layer) -> bool {
        !self.hidden.contains(&layer)
    }

    /// Writes words with their baseline through `at`.
    pub fn text(&mut self, at: Spot, label: impl Into<Label>, size: f64, anchor: Anchor) {
        let label = label.into();
        self.shapes.push(Shape::Text(Text {
            at,
            label,
            size,
            anchor,
        }));
    }

    /// Writes words whose middle, rather than their baseline, is at the height of a spot.
    pub fn text_level_with(
        &mut self,
        [x, y]: Spot,
        label: impl Into<Label>,
        size: f64,
        anchor: Anchor,
    ) {
        self.text([x, y + BASELINE_DROP], label, size, anchor);
    }

    /// Keeps the labels of bands and triangles off the marks at these spots.
    pub fn keep_clear(&mut self, spots: impl IntoIterator<Item = Spot>, radius: f64) {
        let rooms = spots.into_iter().map(|spot| Room::of_mark(spot, radius));
        self.kept_clear.extend(rooms);
    }

    /// Writes the label of a band or triangle around the first of these centres at which it covers
    /// no text and no mark that is kept clear, unless labels are hidden. Returns whether it did.
    pub fn tag(&mut self, centres: impl IntoIterator<Item = Spot>, label: Label) -> bool {
        let mut taken = self.kept_clear.clone();
        for shape in &self.shapes {
            if let Shape::Text(text) = shape {
                taken.push(Room::of_text(text));
            }
        }
        let is_free = |&centre: &Spot| {
            let room = Room::of_tag(centre, &label);
            let is_on_page = (room.reach[0]..self.width - room.reach[0]).contains(&centre[0]);
            is_on_page && !taken.iter().any(|other| room.meets(other))
        };
        let free = centres.into_iter().find(is_free);
        let Some(centre) = free.filter(|_| self.shows(Layer::Labels)) else {
            return false;
        };
        self.text_level_with(centre, label, size::SMALL, Anchor::Tag);
        true
    }

    /// Draws those of the paths that show, as one shape. Returns whether there were any.
    pub fn draw(&mut self, pen: Pen, mut paths: Vec<Path>) -> bool {
        paths.retain(|path| pen.shows(path));
        let is_drawn = !paths.is_empty();
        if is_drawn {
            self.shapes.push(Shape::Paths(pen, paths));
        }
        is_drawn
    }

    /// Draws the paths and, if any of them shows, names them in the legend.
    pub fn draw_named(&mut self, name: impl Into<Label>, pen: Pen, paths: Vec<Path>) {
        if self.draw(pen, paths) {
            self.name_in_legend(name.into(), pen);
        }
    }

    /// Adds an entry to the legend, unless it has one of that name.
    pub fn name_in_legend(&mut self, name: Label, pen: Pen) {
        if self.legend.iter().all(|entry| entry.name.text != name.text) {
            self.legend.push(LegendEntry { pen, name });
        }
    }

    /// Draws and names the paths, unless their layer is hidden.
    pub fn draw_layer(&mut self, layer: Layer, name: impl Into<Label>, pen: Pen, paths: Vec<Path>) {
        if self.shows(layer) {
            self.draw_named(name, pen, paths);
        }
    }

    /// Says under the legend what the picture leaves out.
    pub fn note(&mut self, note: impl Into<String>) {
        let note = note.into();
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    /// Ends the page with the legend, which starts at `top`, and the notes.
    pub fn finish(mut self, top: f64) -> Self {
        let mut y = top;
        if self.shows(Layer::Legend) {
            let entries = std::mem::take(&mut self.legend);
            y = legend::draw(&entries, top, &mut self);
        }
        if self.shows(Layer::Notes) {
            for note in std::mem::take(&mut self.notes) {
                for line in Label::from(note).lines(size::SMALL, self.text_width()) {
                    self.text(
                        [self.width / 2.0, y + 2.0],
                        line,
                        size::SMALL,
                        Anchor::Middle,
                    );
                    y += NOTE_HEIGHT;
                }
            }
        }
        self.height = y.ceil();
        self
    }
}
