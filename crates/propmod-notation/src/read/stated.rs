//! Checks the invariants that a text states beside its semigroup, such as `genus = 4`.

use std::rc::Rc;

use propmod::{Budget, Error, Genus, Integer, Result, Semigroup};

use super::ledger::{Note, WORK_IT_IN, quoted};
use super::words::{self, is_in};

/// The work that a check may take, which is about a twentieth of a second.
pub(super) const WORK_FOR_A_CHECK: u64 = 5_000_000;

/// A longer numeral is not taken for an invariant, since it would be slow to read.
const MOST_DIGITS: usize = 1000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Invariant {
    Genus,
    Frobenius,
    Conductor,
    Multiplicity,
    EmbeddingDimension,
    Type,
    Dimension,
}

impl Invariant {
    /// The invariant with this name, and whether the name can mean nothing else.
    fn named(name: &str) -> Option<(Self, bool)> {
        let mut words = words::split(name);
        let has_argument = name.ends_with("(S)");
        words.retain(|word| {
            !is_in(
                word,
                "the its of s is has with and number numerical affine semigroup",
            )
        });
        Some(match words.concat().to_lowercase().as_str() {
            "genus" => (Self::Genus, true),
            "gaps" if name.to_lowercase().contains("number") => (Self::Genus, true),
            "frobenius" | "frobeniusnumber" => (Self::Frobenius, true),
            "conductor" => (Self::Conductor, true),
            "multiplicity" => (Self::Multiplicity, true),
            "embeddingdimension" => (Self::EmbeddingDimension, true),
            "g" => (Self::Genus, has_argument),
            "f" => (Self::Frobenius, has_argument),
            "type" => (Self::Type, false),
            "dimension" => (Self::Dimension, false),
            _ => return None,
        })
    }

    fn name(self) -> &'static str {
        match self {
            Self::Genus => "genus",
            Self::Frobenius => "Frobenius number",
            Self::Conductor => "conductor",
            Self::Multiplicity => "multiplicity",
            Self::EmbeddingDimension => "embedding dimension",
            Self::Type => "type",
            Self::Dimension => "dimension",
        }
    }

    fn needs_dimension_one(self) -> bool {
        !matches!(
            self,
            Self::Genus | Self::EmbeddingDimension | Self::Dimension
        )
    }

    /// Its value, or `None` if that is no integer.
    fn of(self, semigroup: &Semigroup, budget: &Budget) -> Result<Option<Integer>> {
        let is_finite = semigroup.has_finitely_many_gaps();
        Ok(match self {
            Self::Genus => match semigroup.genus(budget)? {
                Genus::Finite(genus) => Some(genus),
                Genus::Infinite => None,
            },
            Self::Frobenius | Self::Conductor | Self::Type if !is_finite => None,
            Self::Frobenius => Some(semigroup.frobenius(budget)?),
            Self::Conductor => Some(semigroup.frobenius(budget)? + 1u8),
            Self::Type => Some(semigroup.semigroup_type(budget)?),
            Self::Multiplicity => semigroup.multiplicity(budget)?,
            Self::EmbeddingDimension => Some(semigroup.embedding_dimension(budget)?),
            Self::Dimension => Some(semigroup.dimension().into()),
        })
    }
}

/// The value that a text gives for an invariant.
#[derive(Clone, Debug)]
pub(super) struct Stated {
    pub at: usize,
    /// What the text calls it.
    name: String,
    invariant: Invariant,
    value: Integer,
    /// Whether another value is an error. Otherwise the text may speak of something else.
    is_binding: bool,
    /// The semigroup that it is about, if the text names one.
    subject: Option<Rc<Semigroup>>,
}

impl Stated {
    /// The statement that `name` is `numeral`, if those are an invariant and an integer.
    pub fn new(name: &str, numeral: &str, at: usize) -> Option<Self> {
        let (invariant, is_binding) = Invariant::named(name)?;
        let numeral = numeral
            .trim()
            .trim_matches(['"', '\''])
            .trim_end_matches(".0");
        if numeral.len() > MOST_DIGITS || !numeral.ends_with(|c: char| c.is_ascii_digit()) {
            return None;
        }
        Some(Self {
            at,
            name: name.to_owned(),
            invariant,
            value: numeral.parse().ok()?,
            is_binding,
            subject: None,
        })
    }

    /// What a title or a sentence states, as in "Gaps of S (genus 3)".
    pub fn all_in(phrase: &str, at: usize) -> Vec<Self> {
        let parts = phrase.split([' ', '\t', ',', ';', ':', '=', '(', ')', '"', '|']);
        let mut before = ["", ""];
        let mut found = Vec::new();
        for part in parts.filter(|part| !part.is_empty()) {
            let stated = |name: &str| Self::new(name, part.trim_end_matches('.'), at);
            if part.starts_with(|c: char| c.is_ascii_digit()) && before[1].len() > 2 {
                found.extend(stated(&before.join(" ")).or_else(|| stated(before[1])));
            }
            before = [before[1], part];
        }
        found
    }

    /// The statement as the answer to a command. Without a `subject`, that may have asked about
    /// any semigroup.
    pub fn about(mut self, subject: Option<Rc<Semigroup>>) -> Self {
        self.is_binding &= subject.is_some();
        self.subject = subject;
        self
    }

    /// The note that it was not confirmed. That does not depend on the value, so that it is the
    /// same in each line of a batch.
    pub fn unconfirmed(&self) -> Note {
        Note::new(
            format!("did not confirm {}", quoted(&self.name)),
            WORK_IT_IN,
        )
    }

    /// Compares it with the semigroup where that is cheap, and returns a note unless it is
    /// confirmed. Fails if it is binding and false.
    pub fn check(&self, semigroup: &Semigroup, budget: &Budget) -> Result<Option<Note>> {
        let semigroup = self.subject.as_deref().unwrap_or(semigroup);
        if self.invariant.needs_dimension_one() && semigroup.dimension() > 1 {
            return Ok(Some(self.unconfirmed()));
        }
        let work = |budget: &Budget| self.invariant.of(semigroup, budget);
        let actual = match budget.within(WORK_FOR_A_CHECK, work) {
            Ok(Some(actual)) => actual,
            _ => return budget.check().map(|()| Some(self.unconfirmed())),
        };
        if actual.as_ref() == Some(&self.value) {
            return Ok(None);
        }
        if !self.is_binding {
            return Ok(Some(self.unconfirmed()));
        }
        let actual = actual.map_or("not finite".to_owned(), |actual| actual.to_string());
        let way_out = match self.invariant {
            Invariant::Conductor => {
                format!(
                    "; to add every number from {0} on, write <...>_{0}",
                    self.value
                )
            }
            _ => String::new(),
        };
        Err(Error::invalid(format!(
            "the {} is stated as {}, but for the semigroup that is given it is {actual}; mend one \
             of them, or leave it out{way_out}",
            self.invariant.name(),
            self.value
        )))
    }
}
