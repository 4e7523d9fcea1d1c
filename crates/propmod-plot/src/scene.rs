//! A picture as plain shapes on a page. Floats only place things here; they decide nothing.

/// A place on the page, in pixels from the top left corner.
pub(crate) type Spot = [f64; 2];

pub(crate) const WIDTH: f64 = 720.0;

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
}

impl Mark {
    /// The corners around a centre for the radius 1; none for the round ones.
    pub fn corners(self) -> &'static [Spot] {
        match self {
            Mark::Disc | Mark::Ring => &[],
            Mark::Square => &[[-0.9, -0.9], [0.9, -0.9], [0.9, 0.9], [-0.9, 0.9]],
            Mark::Diamond => &[[0.0, -1.3], [1.3, 0.0], [0.0, 1.3], [-1.3, 0.0]],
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
    legend: Vec<(Pen, Label)>,
    notes: Vec<String>,
}

pub(crate) fn rectangle([left, top]: Spot, [right, bottom]: Spot) -> Vec<Spot> {
    vec![[left, top], [right, top], [right, bottom], [left, bottom]]
}

impl Scene {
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
        paths.retain(|path| !path.is_empty());
        let is_drawn = !paths.is_empty();
        self.shapes
            .extend(is_drawn.then_some(Shape::Paths(pen, paths)));
        is_drawn
    }

    /// Draws the paths and, if there are any, names them in the legend.
    pub fn draw_named(&mut self, name: impl Into<Label>, pen: Pen, paths: Vec<Vec<Spot>>) {
        if self.draw(pen, paths) {
            self.legend.push((pen, name.into()));
        }
    }

    /// Says under the legend what the picture leaves out.
    pub fn note(&mut self, note: impl Into<String>) {
        self.notes.push(note.into());
    }

    /// Ends the page with the legend, which starts at `top`.
    pub fn finish(mut self, top: f64) -> Self {
        let mut rows: Vec<(f64, Vec<_>)> = Vec::new();
        for (pen, label) in std::mem::take(&mut self.legend) {
            let width = 44.0 + label.width(12.0);
            if rows
                .last()
                .is_none_or(|(used, _)| used + width > WIDTH - 40.0)
            {
                rows.push((0.0, Vec::new()));
            }
            if let Some((used, entries)) = rows.last_mut() {
                entries.push((*used, pen, label));
                *used += width;
            }
        }
        let mut y = top;
        for (used, entries) in rows {
            for (offset, pen, label) in entries {
                let x = (WIDTH - used) / 2.0 + offset + 8.0;
                let (pen, sample) = match pen {
                    Pen::Fill(..) => (pen, rectangle([x, y - 6.0], [x + 22.0, y + 6.0])),
                    Pen::Line(..) => (pen, vec![[x, y], [x + 22.0, y]]),
                    Pen::Marks(mark, colour, _) => (
                        Pen::Marks(mark, colour, if colour == colour::GREY { 2.0 } else { 4.0 }),
                        vec![[x + 14.0, y]],
                    ),
                };
                self.draw(pen, vec![sample]);
                self.text([x + 28.0, y + 4.0], label, 12.0, Anchor::Start);
            }
            y += 20.0;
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
