//! Says which semigroup an answer is about, so that a reader sees what was read.

use std::ops::ControlFlow;

use propmod::{Budget, Genus, Point, Result, Semigroup, Tuple};

use crate::report::{AFTER_THE_NAME, Audience, Report, SEMIGROUP_FIELD};
use crate::value::Value;
use crate::write::latex_inequality;

/// So many generators or gaps are shown.
const SHOWN: usize = 8;

/// The genus and the generators of an inequality are worked out if so much work suffices, which
/// is a few milliseconds.
const CHEAP: u64 = 300_000;

/// What stands before an inequality that names a semigroup.
pub(super) const SOLUTIONS_OF: &str = "the solutions of ";

/// What stands in place of a genus that is infinite.
pub(super) const INFINITELY_MANY: &str = ", infinitely many gaps";

/// A phrase for text and for LaTeX.
struct Phrase {
    text: String,
    latex: String,
}

/// The first points of a list of `length`.
fn first_points(points: impl Iterator<Item = Point>, length: u64) -> Phrase {
    let shown: Vec<String> = points
        .take(SHOWN)
        .map(|point| Tuple(&point).to_string())
        .collect();
    let mut text = shown.join(", ");
    let mut latex = shown.join(",\\allowbreak ");
    if length > SHOWN as u64 {
        text += &format!(" and {} more", length - SHOWN as u64);
        latex += ",\\dots";
    }
    Phrase { text, latex }
}

/// Such as ⟨3, 5⟩.
fn by_generators(generators: impl ExactSizeIterator<Item = Point>) -> Phrase {
    let length = generators.len() as u64;
    let Phrase { text, latex } = first_points(generators, length);
    Phrase {
        text: format!("<{text}>"),
        latex: format!("$\\langle {latex}\\rangle$"),
    }
}

/// Such as N ∖ {1, 2}.
fn by_gaps(semigroup: &Semigroup, budget: &Budget) -> Result<Phrase> {
    let gaps = semigroup.gaps(budget)?;
    let mut first: Vec<Point> = Vec::new();
    gaps.for_each(|gap| {
        first.push(gap.iter().map(|&c| c.into()).collect());
        if first.len() < SHOWN {
            ControlFlow::Continue(())
        } else {
            ControlFlow::Break(())
        }
    })?;
    let Phrase { text, latex } = first_points(first.into_iter(), gaps.len());
    let (power, latex_power) = match semigroup.dimension() {
        1 => (String::new(), String::new()),
        n => (format!("^{n}"), format!("^{{{n}}}")),
    };
    Ok(Phrase {
        text: format!("N{power} \\ {{{text}}}"),
        latex: format!("$\\mathbb{{N}}{latex_power} \\setminus \\{{{latex}\\}}$"),
    })
}

/// The semigroup as it was given, except that an inequality gives way to generators that are cheap.
fn phrase(semigroup: &Semigroup, budget: &Budget) -> Result<Phrase> {
    if let Some(generators) = semigroup.given_generators() {
        return Ok(by_generators(generators.iter().cloned()));
    }
    let Some(inequality) = semigroup.given_inequality() else {
        return by_gaps(semigroup, budget);
    };
    if let Some(generators) = budget.within(CHEAP, |budget| semigroup.generators(budget))? {
        return Ok(by_generators(generators.iter()));
    }
    Ok(Phrase {
        text: format!("{SOLUTIONS_OF}{inequality}"),
        latex: format!("{SOLUTIONS_OF}${}$", latex_inequality(inequality)),
    })
}

/// A few generators or gaps, the dimension, and the genus if that is cheap.
pub(super) fn name(semigroup: &Semigroup, budget: &Budget) -> Result<Value<'static>> {
    let Phrase { text, latex } = phrase(semigroup, budget)?;
    let genus = match budget.within(CHEAP, |budget| semigroup.genus(budget))? {
        Some(Genus::Infinite) => INFINITELY_MANY.into(),
        Some(Genus::Finite(genus)) => format!(", genus {genus}"),
        None => String::new(),
    };
    let numbers = format!("{AFTER_THE_NAME} {}{genus}", semigroup.dimension());
    Ok(Value::Phrase {
        text: text + &numbers,
        latex: latex + &numbers,
    })
}

impl Report<'_> {
    /// Names the semigroup in text and LaTeX, below the verdict. Fails only if the budget ends.
    pub fn about(mut self, semigroup: &Semigroup, budget: &Budget) -> Result<Self> {
        let name = name(semigroup, budget)?;
        self.fields.retain(|field| field.name != SEMIGROUP_FIELD);
        Ok(self.with_first(SEMIGROUP_FIELD, name, Audience::People))
    }
}
