//! What the page asks, and the semigroup that it asks about.

use propmod::{Budget, Semigroup};
use propmod_notation::{InputKind, Ledger, Note, ReadError, Reader};
use propmod_plot::Options;
use serde::Deserialize;

/// One JSON object: the field `subject`, the field `task`, and the fields of that task.
#[derive(Deserialize)]
pub struct Request {
    pub subject: Subject,
    #[serde(flatten)]
    pub task: Task,
}

/// What the page wants of the semigroup. `full` is the flag `--full` of the command.
#[derive(Deserialize)]
#[serde(tag = "task", rename_all = "snake_case")]
pub enum Task {
    /// The answer to the main question, in words.
    Answer { full: bool },
    /// The answer to another question, which is given by its name.
    Question { name: String, full: bool },
    /// The SVG to show, with the places of its points.
    Picture(View),
    /// The points that a click can move into or out of the semigroup.
    Movable,
    /// The semigroup after such a click.
    Move { point: String },
    /// The answer as JSON.
    Certificate,
    /// The answer with its proof, in LaTeX.
    Latex,
    /// The picture as a file of SVG.
    Svg(View),
    /// The picture as a file of TikZ.
    Tikz(View),
}

/// How the user looks at the picture: the [`Options`] of the same names.
#[derive(Deserialize)]
pub struct View {
    within: Option<Vec<u32>>,
    viewpoint: Option<[i32; 2]>,
}

impl View {
    /// The options for this view, with the title as it was typed.
    pub fn options(self, subject: &Subject) -> Options {
        let mut options = Options::default();
        options.typed = Some(subject.text.clone());
        options.within = self.within;
        options.viewpoint = self.viewpoint;
        options
    }
}

/// A text with what the user says about it.
#[derive(Clone, PartialEq, Deserialize)]
pub struct Subject {
    text: String,
    /// The name of an [`InputKind`], or `any` as the page's links call an expression.
    kind: String,
    /// With a triangle, where the second triangle starts.
    q: String,
    // The rest are the flags of the same names, where the user has set them.
    dimension: Option<usize>,
    columns: Option<bool>,
    size_line: Option<bool>,
}

/// The semigroup of a subject.
pub struct Reading {
    pub semigroup: Semigroup,
    /// What the reader passed over or guessed.
    pub note: Option<String>,
}

impl Subject {
    /// Fails if the text is not of its kind or describes no semigroup, or at a limit.
    pub fn read(&self, budget: &Budget) -> Result<Reading, ReadError> {
        let ledger = Ledger::default();
        let reader = Reader::new(budget)
            .with_ledger(&ledger)
            .with_dimension(self.dimension)
            .with_columns(self.columns)
            .with_size_line(self.size_line);
        let kind = match self.kind.as_str() {
            "any" => InputKind::Expression,
            name => name.parse()?,
        };
        let semigroup = reader.read_as(kind, &self.text, Some(&self.q))?;
        let note = Note::summary(&ledger.take());
        Ok(Reading { semigroup, note })
    }
}
