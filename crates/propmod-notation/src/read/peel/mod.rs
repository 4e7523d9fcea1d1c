//! Blanks the decoration of a text, and cuts it into commands and results.
//!
//! Decoration is overwritten by blanks, so an offset means the same place before and after.

mod comments;
mod dialects;
mod latex;
mod page;
mod report;

use std::ops::Range;

use super::source::Parsed;
use dialects::{Effect, Prompt};
use page::Page;

/// What a line above or below a table says about it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Layout {
    #[default]
    Rows,
    /// A matrix, whose points may be its rows or its columns.
    Matrix,
    /// The first column numbers the rows.
    Indexed,
}

/// Lines that belong together.
#[derive(Clone, Debug, Default)]
pub(super) struct Passage {
    pub span: Range<usize>,
    /// Whether the lines follow a prompt. Then the next passage is their result.
    pub is_command: bool,
    pub layout: Layout,
    /// Where a program described an object in words: `<Numerical semigroup with 3 generators>`.
    pub remark: Option<Range<usize>>,
}

/// A text without its decoration.
pub(super) struct Peeled {
    pub text: String,
    /// Data first, and then each command with its result. Any of them may be blank.
    pub passages: Vec<Passage>,
}

/// Whether a command, whose lines so far are `so_far`, must go on in `line`.
fn goes_on(so_far: &str, open_brackets: i64, line: &str) -> bool {
    let line = line.trim_start();
    let is_operator = line.starts_with(['+', '*', '/', '^', ',', ';', '=', ':', '.']);
    let so_far = so_far.trim_end();
    open_brackets > 0
        || so_far.is_empty()
        || so_far.ends_with([',', '=', '+', '-', '*', '/', '^'])
        || is_operator
}

struct Cutter {
    page: Page,
    passages: Vec<Passage>,
    /// The prompt of the first command, which tells what a line that starts with `>` is.
    first_prompt: Option<&'static str>,
    open_brackets: i64,
}

impl Cutter {
    fn current(&mut self) -> &mut Passage {
        self.passages.last_mut().expect("there is always a passage")
    }

    fn start(&mut self, at: usize, is_command: bool) {
        // Each command is followed by its result, even if that is empty.
        if is_command && self.current().is_command {
            self.start(at, false);
        }
        self.current().span.end = at;
        self.open_brackets = 0;
        self.passages.push(Passage {
            span: at..at,
            is_command,
            ..Passage::default()
        });
    }

    /// Blanks the prompt of a line, and starts a passage where one starts.
    fn cut(&mut self, line: Range<usize>) {
        let is_first = self.page.get(0..line.start).trim_end().is_empty();
        let text = self.page.get(line.clone());
        let prompt = dialects::prompt(text, self.first_prompt, is_first);
        let command = self.passages.last().filter(|passage| passage.is_command);
        let is_unfinished = command.is_some_and(|command| {
            let so_far = self.page.get(command.span.start..line.start);
            goes_on(so_far, self.open_brackets, text)
        });
        let in_command = command.is_some();
        let start = self.passages.last().map_or(0, |passage| passage.span.start);
        let is_still_blank = self.page.get(start..line.start).trim_end().is_empty();
        match prompt {
            Some((Prompt::Command, ">", _)) if is_unfinished => {}
            Some((Prompt::Command, mark, _)) => {
                self.first_prompt.get_or_insert(mark);
                self.start(line.start, true);
            }
            // An empty line under the command has opened its result already.
            Some((Prompt::Result, ..)) if !in_command && is_still_blank => {}
            Some((Prompt::Result, ..)) => self.start(line.start, false),
            None if in_command && !is_unfinished => self.start(line.start, false),
            Some((Prompt::Continuation, ..)) | None => {}
        }
        if let Some((.., length)) = prompt {
            self.page.blank(line.start..line.start + length);
        }
    }

    /// Blanks what a program prints around its data.
    fn undecorate(&mut self, line: Range<usize>) {
        let Some((effect, length)) = dialects::decoration(self.page.get(line.clone())) else {
            return;
        };
        let marked = line.start..line.start + length;
        self.page.blank(marked.clone());
        match effect {
            Effect::None => {}
            Effect::Layout(layout) => self.current().layout = layout,
            Effect::Remark => self.current().remark = Some(line),
            Effect::Formula => {
                let close = self.page.get(line.clone()).rfind('>');
                let close = close.map_or(line.end, |index| line.start + index);
                self.page.blank(close..line.end.min(close + 1));
            }
            Effect::JoinsLineAbove => self.page.write(line.start.saturating_sub(1), " "),
            Effect::HasExponentsAbove => self.page.blank_exponents_above(line.start),
        }
    }
}

/// Fails only on decoration that is itself damaged, such as a comment that is never closed.
pub(super) fn peel(text: &str) -> Parsed<Peeled> {
    let mut page = Page::new(text);
    report::keep_inequality(&mut page);
    comments::blank_blocks(&mut page)?;
    let lines = page.lines();
    let mut cutter = Cutter {
        page,
        passages: vec![Passage::default()],
        first_prompt: None,
        open_brackets: 0,
    };
    for line in lines {
        cutter.cut(line.clone());
        cutter.undecorate(line.clone());
        comments::blank_line_end(&mut cutter.page, line.clone());
        if cutter.current().is_command {
            let count = |marks: [char; 3]| cutter.page.get(line.clone()).matches(marks).count();
            cutter.open_brackets += count(['(', '[', '{']) as i64 - count([')', ']', '}']) as i64;
        }
    }
    if cutter.current().is_command {
        cutter.start(text.len(), false);
    }
    cutter.current().span.end = text.len();
    if cutter.first_prompt.is_none() {
        latex::require_matched_dollars(&cutter.page)?;
    }
    latex::blank_layout(&mut cutter.page);
    Ok(Peeled {
        text: cutter.page.into_text(),
        passages: cutter.passages,
    })
}
