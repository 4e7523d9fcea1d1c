//! Reads an answer in words: text or LaTeX.

use propmod::{Answer, Budget, Claim, Error, Fit, Inequality, Integer, Quotient, System};

use super::Saved;
use super::file::{AnswerFile, Aside};
use crate::read::ledger::quoted;
use crate::read::number;
use crate::read::reader::Reader;
use crate::read::source::{ReadError, Source};
use crate::report::{AFTER_THE_NAME, SEMIGROUP_FIELD};
use crate::reports::sentences;
use crate::write::Format;

pub(super) const NO_IN_WORDS: &str = "a no in text, LaTeX or CSV holds no proof that can be \
    checked; --json writes a certificate";

/// The lines of an answer that are not blank, with single spaces and without LaTeX's breaks.
pub(crate) fn plain_lines(text: &str) -> Vec<String> {
    let joined = Source::new(text).text.replace("\\allowbreak\n", " ");
    let unbroken = joined.replace("\\allowbreak", " ");
    let spaced = |line: &str| line.split_whitespace().collect::<Vec<_>>().join(" ");
    let lines = unbroken.lines().map(spaced);
    lines.filter(|line| !line.is_empty()).collect()
}

/// The words by which a message names a line.
pub(crate) fn the_line(line: &str) -> String {
    format!("the line {}", quoted(line))
}

/// The numbers of a value. Fails if it has any other character than those of `form`.
pub(super) fn numbers_in(
    value: &str,
    form: &str,
    budget: &Budget,
) -> Result<Vec<Integer>, ReadError> {
    if !value
        .chars()
        .all(|c| c.is_ascii_digit() || form.contains(c))
    {
        return Err(Error::invalid(format!("cannot read {}", quoted(value))).into());
    }
    let numerals = value.split(|c: char| !c.is_ascii_digit());
    let read = |digits| number::integer(digits, 0, budget).map_err(|fault| (*fault.cause).into());
    numerals
        .filter(|digits| !digits.is_empty())
        .map(read)
        .collect()
}

/// What follows the label, if the line is that field.
fn field<'t>(line: &'t str, label: &str) -> Option<&'t str> {
    let line = line.strip_prefix("\\noindent ").unwrap_or(line);
    let value = line.strip_prefix(label)?;
    value.strip_prefix(": ").or(value.strip_prefix(' '))
}

fn is_verdict(line: &str) -> bool {
    line.starts_with("Yes:") || line.starts_with("No:")
}

/// Whether a line carries on an inequality that was wrapped, as it starts with no word.
fn carries_on(line: &str) -> bool {
    let word = line.split(|c: char| !c.is_alphabetic()).next();
    let is_word = word.is_some_and(|word| word.len() > 1 && word != "mod");
    // The field `f` follows the inequality of `geometry`.
    let others = ["\\noindent", "\\end", "%", "#", "f "];
    !is_word && !others.iter().any(|start| line.starts_with(start))
}

/// What the fields of an answer give.
#[derive(Default)]
struct Body {
    inequalities: Vec<Inequality>,
    quotients: Vec<Quotient>,
    asides: Vec<Aside>,
}

fn quotient(value: &str, budget: &Budget) -> Result<Quotient, ReadError> {
    let plain = value.replace("\\langle", "<").replace("\\rangle", ">");
    let form: String = plain.matches(['<', ',', '>', '/']).collect();
    match <[Integer; 3]>::try_from(numbers_in(&plain, "<, >/$", budget)?) {
        Ok([m, n, divisor]) if form == "<,>/" => Ok(Quotient {
            generators: [m, n],
            divisor,
        }),
        _ => Err(Error::invalid("expected a quotient such as <7, 9>/4").into()),
    }
}

/// The dimension that the line on the semigroup or on the points states.
fn stated_dimension(line: &str) -> Option<Aside> {
    let (_, rest) = line.split_once(" dimension ")?;
    let dimension = rest.split([',', ';']).next()?.parse().ok()?;
    Some(Aside::Dimension(dimension))
}

impl Body {
    /// Accounts for each line but the verdict. Fails if evidence cannot be read.
    fn read(lines: &[String], reader: Reader) -> Result<Self, ReadError> {
        let mut body = Self::default();
        let mut lines = lines.iter().filter(|line| !is_verdict(line)).peekable();
        while let Some(line) = lines.next() {
            body.asides.extend(stated_dimension(line));
            if let Some(start) = field(line, "inequality") {
                let mut formula = start.to_owned();
                while let Some(more) = lines.next_if(|next| carries_on(next)) {
                    formula = format!("{formula} {more}");
                }
                body.inequalities.push(reader.inequality(&formula)?);
            } else if let Some(value) = field(line, "quotient") {
                body.quotients.push(quotient(value, reader.budget)?);
            } else if let Some(value) = field(line, "pairs").filter(|all| !all.contains("...")) {
                let numbers = numbers_in(value, "(, )$", reader.budget)?;
                let pairs = numbers.chunks(2).map(<[_]>::to_vec).collect();
                body.asides.push(Aside::Pairs(pairs));
            } else if let Some(name) = field(line, SEMIGROUP_FIELD) {
                let (line, name) = (line.clone(), name.to_owned());
                body.asides.push(Aside::Subject { line, name });
            } else if field(line, "name").is_none() && !line.starts_with(['%', '#']) {
                body.asides.push(Aside::Line(line.clone()));
            }
        }
        Ok(body)
    }

    /// The claim, if the verdict is the yes that this evidence goes with.
    fn yes(&self, verdict: &str) -> Option<Saved> {
        let fits = |is_finite: &bool| verdict == sentences::fit(true, *is_finite);
        let claim = match (&self.inequalities[..], &self.quotients[..]) {
            (system, []) if verdict == sentences::system(system.len()) => {
                Claim::System(System::Yes(system.to_vec()))
            }
            ([only], []) if verdict == sentences::MAIN => Claim::Answer(Answer::Yes(only.clone())),
            ([only], []) if verdict == sentences::MODULAR => Claim::Modular(only.clone()),
            ([only], []) => {
                let is_finite = [false, true].into_iter().find(fits)?;
                let fit = Fit::Yes(only.clone());
                return Some(Saved::Fit { fit, is_finite });
            }
            (stated @ ([] | [_]), [only]) if verdict == sentences::QUOTIENT => {
                Claim::Quotient(only.clone(), stated.first().cloned())
            }
            _ => return None,
        };
        Some(Saved::Claim(claim))
    }
}

/// The answer of a text that has a verdict in words, or `None` if it has none. Fails on several
/// answers, on a no, and on the answer to a question that has no certificate.
pub(super) fn read(text: &str, reader: Reader) -> Result<Option<AnswerFile>, ReadError> {
    let refuse = |message: &str| Err(Error::invalid(message).into());
    let marks = ["Yes:", "No:", AFTER_THE_NAME];
    if !marks.iter().any(|mark| text.contains(mark)) {
        return Ok(None);
    }
    let lines = plain_lines(text);
    let has_line = |label| lines.iter().any(|line| field(line, label).is_some());
    let verdicts: Vec<&String> = lines.iter().filter(|line| is_verdict(line)).collect();
    let verdict = match verdicts[..] {
        // A proposition in LaTeX has its verdict in a comment.
        [] if lines.iter().any(|line| line == "\\begin{proof}") => return refuse(NO_IN_WORDS),
        // The bands of `geometry` are a yes.
        [] if has_line("Band") && has_line("inequality") => sentences::MAIN,
        [] if has_line(SEMIGROUP_FIELD) => return refuse(super::NO_CERTIFICATE),
        [] => return Ok(None),
        [only] => only,
        _ => return refuse(super::SEVERAL_ANSWERS),
    };
    let topics = ["modular", "quotient", "inequalit"];
    if !topics.iter().any(|topic| verdict.contains(topic)) {
        return refuse(super::NO_CERTIFICATE);
    }
    let body = Body::read(&lines, reader)?;
    let has_evidence = !body.inequalities.is_empty() || !body.quotients.is_empty();
    let saved = match body.yes(verdict) {
        Some(saved) => saved,
        None if !sentences::is_yes(verdict) && !super::has_denial(verdict) => {
            return refuse(&format!("cannot read the verdict {}", quoted(verdict)));
        }
        None if has_evidence => Saved::Damaged(format!(
            "the verdict {} does not go with the evidence below it",
            quoted(verdict)
        )),
        None if verdict.starts_with("Yes") => Saved::Damaged("the yes has no evidence".into()),
        None => return refuse(NO_IN_WORDS),
    };
    let wording = if text.contains("\\noindent") {
        Format::Latex
    } else {
        Format::Text
    };
    Ok(Some(AnswerFile {
        asides: body.asides,
        wording: Some(wording),
        ..saved.into()
    }))
}
