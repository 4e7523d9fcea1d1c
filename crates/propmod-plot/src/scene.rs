//! A picture as plain shapes on a page. Floats only place things here; they decide nothing.

use crate::legend::{self, LegendEntry};
use crate::{Layer, Width};

/// A place on the page, in pixels from the top left corner.
pub(crate) type Spot = [f64; 2];

pub(crate) const WIDTH: f64 = 720.0;

pub(crate) const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
pub(crate) const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉";

/// A number written with other signs for the ten digits.
pub(crate) fn digits_in(signs: &str, number: &str) -> String {
    let sign = |digit: char| signs.chars().nth(digit.to_digit(10)? as usize);
    number.chars().filter_map(sign).collect()
}

/// The palette of Okabe and Ito. Whatever differs in colour also differs in shape or dash.
pub(crate) mod colour {
    pub const INK: u32 = 0x1a1a1a;
    pub const GREY: u32 = 0x8c8c8c;
    pub const GRID: u32 = 0xe3e3e3;
    pub const WHITE: u32 = 0xffffff;
    pub const BLUE: u32 = 0x0072b2;
    pub const SKY: u32 = 0x56b4e9;
    pub const GREEN: u32 = 0x009e73;
    pub const ORANGE: u32 = 0xe69f00;
    pub const RED: u32 = 0xd55e00;
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Mark {
    Disc,
    Ring,
    Square,
    Diamond,
    Triangle,
    /// A circle around another mark.
    Halo,
    /// A diamond around another mark.
    DiamondHalo,
}

impl Mark {
    /// Whether what lies under it shows.
    pub fn is_hollow(self) -> bool {
        matches!(self, Mark::Halo | Mark::DiamondHalo)
    }

    /// The width of its outline; 0 for the solid ones.
    pub fn outline(self, radius: f64) -> f64 {
        match self {
            Mark::Ring => (0.3 * radius).min(1.0),
            Mark::Halo | Mark::DiamondHalo => 1.6,
            _ => 0.0,
        }
    }

    /// The corners around a centre for the radius 1; none for the round ones.
    pub fn corners(self) -> &'static [Spot] {
        match self {
            Mark::Disc | Mark::Ring | Mark::Halo => &[],
            Mark::Square => &[[-0.9, -0.9], [0.9, -0.9], [0.9, 0.9], [-0.9, 0.9]],
            Mark::Diamond | Mark::DiamondHalo => {
                &[[0.0, -1.3], [1.3, 0.0], [0.0, 1.3], [-1.3, 0.0]]
            }
            Mark::Triangle => &[[0.0, -1.35], [1.2, 0.85], [-1.2, 0.85]],
        }
    }
}

/// How a set of paths or spots is drawn.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Pen {
    /// Colour and opacity.
    Fill(u32, f64),
    /// Colour, width, and the lengths of a dash and of a break; a break of 0 is a solid line.
    Line(u32, f64, [f64; 2]),
    /// Shape, colour and radius.
    Marks(Mark, u32, f64),
}

impl Pen {
    pub const fn solid(colour: u32, width: f64) -> Self {
        Pen::Line(colour, width, [0.0; 2])
    }

    /// The one symbol of a gap.
    pub const fn gap(radius: f64) -> Self {
        Pen::Marks(Mark::Ring, colour::INK, radius)
    }

    /// The symbol of an element, beside gaps of this radius.
    pub fn element(radius: f64) -> Self {
        Pen::Marks(Mark::Disc, colour::GREY, (0.4 * radius).max(0.8))
    }

    /// Whether the path shows: a fill needs an area, and a line a length.
    fn shows(self, path: &[Spot]) -> bool {
        match self {
            Pen::Fill(..) => turns(path, [0.0; 2]).sum::<f64>().abs() > 0.1,
            Pen::Line(..) => path.iter().any(|&spot| distance(spot, path[0]) > 0.1),
            Pen::Marks(..) => !path.is_empty(),
        }
    }
}

/// Words, with their LaTeX where that is more than the words escaped.
#[derive(Clone, Debug)]
pub(crate) struct Label {
    pub text: String,
    pub latex: Option<String>,
}

impl<T: Into<String>> From<T> for Label {
    fn from(text: T) -> Self {
        Self {
            text: text.into(),
            latex: None,
        }
    }
}

impl Label {
    /// A formula that is its own LaTeX, but for the signs.
    pub fn math(text: impl Into<String>) -> Self {
        let text = text.into();
        let latex = text
            .replace('−', "-")
            .replace('∞', "\\infty")
            .replace('[', "{[}")
            .replace(']', "{]}");
        Self {
            latex: Some(format!("${latex}$")),
            text,
        }
    }

    /// The label of band k.
    pub fn band(k: i32) -> Self {
        Self::math(format!("k={k}"))
    }

    /// About how wide it is in a font of this size.
    pub fn width(&self, size: f64) -> f64 {
        0.58 * size * self.text.chars().count() as f64
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Anchor {
    Start,
    Middle,
    End,
    /// In the middle, and reading upwards.
    Upright,
    /// In the middle, on a white ground.
    Tag,
}

#[derive(Clone, Debug)]
pub(crate) enum Shape {
    Paths(Pen, Vec<Vec<Spot>>),
    /// The spot is on the baseline; the number is the size of the font.
    Text(Spot, Label, f64, Anchor),
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Scene {
    pub title: String,
    pub height: f64,
    pub shapes: Vec<Shape>,
    pub width: Option<Width>,
    pub hidden: Vec<Layer>,
    legend: Vec<LegendEntry>,
    /// The centre and the width of each tag.
    tags: Vec<(Spot, f64)>,
    notes: Vec<String>,
}

pub(crate) fn rectangle([left, top]: Spot, [right, bottom]: Spot) -> Vec<Spot> {
    vec![[left, top], [right, top], [right, bottom], [left, bottom]]
}

pub(crate) fn distance(a: Spot, b: Spot) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

/// Twice the signed area between a spot and each edge of a polygon.
pub(crate) fn turns(polygon: &[Spot], [x, y]: Spot) -> impl Iterator<Item = f64> {
    let edges = polygon.iter().zip(polygon.iter().cycle().skip(1));
    edges.map(move |(a, b)| (a[0] - x) * (b[1] - y) - (a[1] - y) * (b[0] - x))
}

impl Scene {
    /// A page whose title is not printed.
    pub fn untitled(title: &Label) -> Self {
        Self {
            title: title.text.clone(),
            height: 20.0,
            ..Self::default()
        }
    }

    pub fn shows(&self, layer: Layer) -> bool {
        !self.hidden.contains(&layer)
    }

    /// Writes the label of a band or triangle around a centre, unless another one is in the way.
    pub fn tag(&mut self, [x, y]: Spot, label: Label) -> bool {
        let width = label.width(11.0);
        let is_clear = |(other, its_width): &(Spot, f64)| {
            (other[0] - x).abs() > (width + its_width) / 2.0 + 2.0 || (other[1] - y).abs() > 13.0
        };
        let is_drawn = self.shows(Layer::Labels) && self.tags.iter().all(is_clear);
        if is_drawn {
            self.tags.push(([x, y], width));
            self.text([x, y + 4.0], label, 11.0, Anchor::Tag);
        }
        is_drawn
    }

    /// Draws and names the paths, unless their layer is hidden.
    pub fn draw_layer(
        &mut self,
        layer: Layer,
        name: impl Into<Label>,
        pen: Pen,
        paths: Vec<Vec<Spot>>,
    ) {
        if self.shows(layer) {
            self.draw_named(name, pen, paths);
        }
    }

    /// A page with a title, which takes as many lines as it needs. `height` is where it ends.
    pub fn titled(title: Label) -> Self {
        let mut scene = Self {
            title: title.text.clone(),
            height: 14.0,
            ..Self::default()
        };
        let size = (16.0 * (WIDTH - 40.0) / title.width(16.0).max(1.0)).clamp(9.0, 16.0);
        let characters: Vec<char> = title.text.chars().collect();
        let lines: Vec<Label> = match characters.chunks(130).len() {
            0 | 1 => vec![title],
            _ => characters
                .chunks(130)
                .take(12)
                .map(|line| String::from_iter(line).into())
                .collect(),
        };
        for line in lines {
            scene.height += 1.25 * size;
            scene.text([WIDTH / 2.0, scene.height], line, size, Anchor::Middle);
        }
        scene.height += 18.0;
        scene
    }

    pub fn text(&mut self, at: Spot, label: impl Into<Label>, size: f64, anchor: Anchor) {
        self.shapes
            .push(Shape::Text(at, label.into(), size, anchor));
    }

    pub fn draw(&mut self, pen: Pen, mut paths: Vec<Vec<Spot>>) -> bool {
        paths.retain(|path| pen.shows(path));
        let is_drawn = !paths.is_empty();
        self.shapes
            .extend(is_drawn.then_some(Shape::Paths(pen, paths)));
        is_drawn
    }

    /// Draws the paths and, if there are any, names them in the legend.
    pub fn draw_named(&mut self, name: impl Into<Label>, pen: Pen, paths: Vec<Vec<Spot>>) {
        let name = name.into();
        let is_new = self.legend.iter().all(|(_, other)| other.text != name.text);
        if self.draw(pen, paths) && is_new {
            self.legend.push((pen, name));
        }
    }

    /// Says under the legend what the picture leaves out.
    pub fn note(&mut self, note: impl Into<String>) {
        self.notes.push(note.into());
    }

    /// Ends the page with the legend, which starts at `top`.
    pub fn finish(mut self, top: f64) -> Self {
        let mut y = top;
        if self.shows(Layer::Legend) {
            y = legend::draw(&std::mem::take(&mut self.legend), top, &mut self);
        }
        if !self.shows(Layer::Notes) {
            self.notes.clear();
        }
        for note in std::mem::take(&mut self.notes) {
            self.text([WIDTH / 2.0, y + 2.0], note, 11.0, Anchor::Middle);
            y += 16.0;
        }
        Self {
            height: y.ceil(),
            ..self
        }
    }
}
