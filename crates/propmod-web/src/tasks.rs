//! Carries out each task of the page.

use std::cell::RefCell;
use std::error::Error;

use propmod::{Budget, Inequality, Integer, Semigroup};
use propmod_notation::{Detail, Format, Method, Question, QuestionOptions, Reader, Report, Style};
use propmod_plot::{Kind, Picture};
use serde_json::{Value, json};

use crate::moves;
use crate::request::{Reading, Request, Subject, Task, View};

/// A reply, or an error whose message the page shows.
type Outcome<T = Value> = Result<T, Box<dyn Error>>;

/// A proof of up to so many bytes of HTML is shown without being asked for.
const SHORT_PROOF: usize = 80_000;

const CHECK: Question = Question::Check(Method::Search);

thread_local! {
    /// The page asks several things about one text, which is read once.
    static LAST: RefCell<Option<(Subject, Reading)>> = const { RefCell::new(None) };
}

/// The reply to the JSON of a request. Its field `note` says what the reader passed over.
/// Fails if that is no request, if its text cannot be read, or at a limit.
pub fn run(request: &[u8], budget: &Budget) -> Outcome {
    let Request { subject, task } = serde_json::from_slice(request)?;
    let reading = match LAST.take() {
        Some((last, reading)) if last == subject => reading,
        _ => subject.read(budget)?,
    };
    let reply = carry_out(task, &subject, &reading.semigroup, budget).map(|mut reply| {
        reply["note"] = json!(reading.note);
        reply
    });
    LAST.set(Some((subject, reading)));
    reply
}

fn carry_out(task: Task, subject: &Subject, semigroup: &Semigroup, budget: &Budget) -> Outcome {
    let picture = |view: View| Picture::of(semigroup, &view.options(subject), budget);
    let written = |question: &Question, format: Format| -> Outcome<String> {
        let detail = Detail::default().for_people(format.is_for_people());
        let report = question.ask(semigroup, detail, budget)?;
        Ok(report.render(format, Style::default())?)
    };
    let text = match task {
        Task::Answer { full } => return answer(&CHECK, semigroup, full, budget),
        Task::Movable => return Ok(json!({"points": moves::movable(semigroup, budget)?})),
        Task::Picture(view) => {
            let picture = picture(view)?;
            return Ok(json!({"text": drawn(&picture, Kind::Svg)?, "frame": picture.frame()}));
        }
        Task::Question { name, full } => {
            let question = Question::named(&name, QuestionOptions::default())?;
            // The main answer has named the semigroup.
            let detail = Detail::default().with_full(full);
            let report = question.ask(semigroup, detail, budget)?;
            typeset(&question, &report, full)?
        }
        Task::Move { point } => {
            let point = Reader::new(budget).point(&point)?;
            moves::moved(semigroup, &point, budget)?
        }
        Task::Certificate => written(&CHECK, Format::Json)?,
        Task::Latex => written(&CHECK, Format::Latex)?,
        Task::Svg(view) => drawn(&picture(view)?, Kind::Svg)?,
        Task::Tikz(view) => drawn(&picture(view)?, Kind::Tikz)?,
    };
    Ok(json!({"text": text}))
}

/// A yes or no in words, with the coefficients that the page lets the user change.
fn answer(question: &Question, semigroup: &Semigroup, full: bool, budget: &Budget) -> Outcome {
    let detail = Detail::default().with_full(full).for_people(true);
    let report = question.ask(semigroup, detail, budget)?;
    let is_yes = question.verdict(&report) == Some(true);
    // The user goes on from the inequality that was typed, if there was one.
    let inequality = match report.field("inequality") {
        Some(propmod_notation::Value::Inequality(found)) if is_yes => {
            Some(coefficients(semigroup.given_inequality().unwrap_or(found)))
        }
        _ => None,
    };
    let text = typeset(question, &report, full)?;
    Ok(json!({"text": text, "yes": is_yes, "inequality": inequality}))
}

/// The coefficients as strings, since JavaScript would round large numbers.
fn coefficients(inequality: &Inequality) -> Value {
    let digits = |form: &[Integer]| form.iter().map(Integer::to_string).collect::<Vec<_>>();
    json!({
        "f": digits(inequality.f()),
        "b": inequality.b().to_string(),
        "g": digits(inequality.g()),
    })
}

/// A report as HTML, which with `full` shortens nothing.
fn typeset(question: &Question, report: &Report, full: bool) -> Outcome<String> {
    // A no is first tried in full, with its proof, and shortened if that turns out long.
    let mut style = Style::default();
    style.full = full || question.verdict(report) == Some(false);
    let html = report.to_html(style)?;
    if style.full && !full && html.len() > SHORT_PROOF {
        return Ok(report.to_html(Style::default())?);
    }
    Ok(html)
}

/// The file of a picture, in a kind that is text.
fn drawn(picture: &Picture, kind: Kind) -> Outcome<String> {
    Ok(String::from_utf8(picture.render(kind)?)?)
}
