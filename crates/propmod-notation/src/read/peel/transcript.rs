//! Cuts a transcript into commands and results, and blanks what the program printed around them.

use std::ops::Range;

use super::dialects::{self, Effect, Prompt, R_PROMPT};
use super::page::Page;
use super::{Passage, comments};
use crate::read::number::SHORTENED;
use crate::read::source::{Parsed, fault};

/// A line of a vector as R prints it: `[3] 9 11`.
#[derive(Clone, Copy)]
struct VectorLine {
    at: usize,
    /// The index of its first entry.
    index: usize,
}

/// Goes through the lines of a page from the top, and collects its passages.
pub(super) struct Cutter<'a> {
    page: &'a mut Page,
    /// The passages above the current one.
    finished: Vec<Passage>,
    /// The passage of the latest line. Its end is not yet set.
    current: Passage,
    /// The prompt of the first command, which tells what a line that starts with `>` is.
    first_prompt: Option<&'static str>,
    /// How many more brackets the current command has opened than closed.
    open_brackets: i64,
    /// The latest line that had the index of a vector of R.
    vector_line: Option<VectorLine>,
}

impl<'a> Cutter<'a> {
    /// The passages of a page, whose prompts, type lines and line comments are blanked on the way.
    /// Fails if a line of a vector of R is missing.
    pub fn passages(page: &'a mut Page) -> Parsed<Vec<Passage>> {
        let lines = page.lines();
        let mut cutter = Self {
            page,
            finished: Vec::new(),
            current: Passage::default(),
            first_prompt: None,
            open_brackets: 0,
            vector_line: None,
        };
        for line in lines {
            cutter.cut(line.clone());
            cutter.undecorate(line.clone())?;
            comments::blank_line_end(cutter.page, line.clone());
            cutter.blank_backticks(line.clone());
            cutter.count_brackets(line);
        }
        Ok(cutter.finish())
    }

    /// Ends the last passage. If that is a command, it gets an empty result.
    fn finish(mut self) -> Vec<Passage> {
        let end = self.page.text().len();
        if self.current.is_command {
            self.end_passage(end);
        }
        self.end_passage(end);
        self.finished
    }

    /// Ends the current passage at `at`, and starts a result there.
    fn end_passage(&mut self, at: usize) {
        self.current.span.end = at;
        self.finished.push(std::mem::take(&mut self.current));
        self.current.span = at..at;
        self.open_brackets = 0;
    }

    fn start_command(&mut self, at: usize) {
        // Each command is followed by its result, even if that is empty.
        if self.current.is_command {
            self.end_passage(at);
        }
        self.end_passage(at);
        self.current.is_command = true;
    }

    /// The text of the current passage above a line.
    fn text_above(&self, line: &Range<usize>) -> &str {
        self.page
            .get(self.current.span.start..line.start)
            .trim_end()
    }

    /// Whether the current passage is a command that must go on in this line.
    fn command_goes_on(&self, line: &Range<usize>) -> bool {
        if !self.current.is_command {
            return false;
        }
        let above = self.text_above(line);
        let text = self.page.get(line.clone()).trim_start();
        self.open_brackets > 0
            || above.is_empty()
            || above.ends_with([',', '=', '+', '-', '*', '/', '^'])
            || text.starts_with(['+', '*', '/', '^', ',', ';', '=', ':', '.'])
    }

    /// Blanks the prompt of a line, and starts a passage where one starts.
    fn cut(&mut self, line: Range<usize>) {
        let is_first_line = self.page.get(0..line.start).trim_end().is_empty();
        let text = self.page.get(line.clone());
        let Some(prompt) = dialects::prompt(text, self.first_prompt, is_first_line) else {
            if self.current.is_command && !self.command_goes_on(&line) {
                self.end_passage(line.start);
            }
            return;
        };
        match prompt.kind {
            Prompt::Command if prompt.pattern == R_PROMPT && self.command_goes_on(&line) => {}
            Prompt::Command => {
                self.first_prompt.get_or_insert(prompt.pattern);
                self.start_command(line.start);
            }
            // An empty line under the command has opened its result already.
            Prompt::Result if !self.current.is_command && self.text_above(&line).is_empty() => {}
            Prompt::Result => self.end_passage(line.start),
            Prompt::Continuation => {}
        }
        self.page.blank(line.start..line.start + prompt.length);
    }

    /// Blanks the marks with which Markdown sets code off.
    fn blank_backticks(&mut self, line: Range<usize>) {
        let mut from = line.start;
        while let Some(found) = self.page.get(from..line.end).find('`') {
            let at = from + found;
            from = at + 1;
            self.page.blank(at..from);
        }
    }

    /// Keeps `open_brackets` up to date. The line must have lost its comment.
    fn count_brackets(&mut self, line: Range<usize>) {
        if self.current.is_command {
            let text = self.page.get(line);
            self.open_brackets += text.matches(['(', '[', '{']).count() as i64;
            self.open_brackets -= text.matches([')', ']', '}']).count() as i64;
        }
    }

    /// Blanks what a program prints around its data.
    fn undecorate(&mut self, line: Range<usize>) -> Parsed<()> {
        let Some(decoration) = dialects::decoration(self.page.get(line.clone())) else {
            return Ok(());
        };
        self.page.blank(line.start..line.start + decoration.length);
        match decoration.effect {
            Effect::None => {}
            Effect::Layout(layout) => self.current.layout = layout,
            Effect::Summary => self.current.summary = Some(line),
            Effect::Formula => {
                if let Some(index) = self.page.get(line.clone()).rfind('>') {
                    let close = line.start + index;
                    self.page.blank(close..close + 1);
                }
            }
            Effect::VectorIndex(index) => self.start_vector_line(line.start, index)?,
            Effect::HasExponentsAbove => self.blank_exponents_above(line.start),
            Effect::Lattice => self.blank_lattice_above(line.start),
        }
        Ok(())
    }

    /// Blanks the N of each line `N(1, 0),` of the current passage.
    fn blank_lattice_above(&mut self, line_start: usize) {
        let mut at = self.current.span.start;
        let above = self.page.get(at..line_start).to_owned();
        for line in above.split_inclusive('\n') {
            if let Some((name, _)) = line.split_once('(')
                && ["N", "M"].contains(&name.trim())
            {
                self.page.blank(at..at + name.len());
            }
            at += line.len();
        }
    }

    /// Joins the line at `at`, whose first entry has this index, to the lines of its vector above
    /// it. Fails unless those hold just the entries before it.
    fn start_vector_line(&mut self, at: usize, index: usize) -> Parsed<()> {
        let previous = self.vector_line.replace(VectorLine { at, index });
        if index == 1 {
            return Ok(());
        }
        let expected = previous.map(|previous| {
            let entries = self.page.get(previous.at..at).split_whitespace();
            previous.index + entries.count()
        });
        if expected != Some(index) {
            return fault(at, SHORTENED);
        }
        self.page.write(at - "\n".len(), " ");
        Ok(())
    }

    /// Macaulay2 writes the exponents of a type on a line of their own, after an empty one. They
    /// would look like a row of numbers.
    fn blank_exponents_above(&mut self, line_start: usize) {
        let mut above = self.page.get(0..line_start).rsplit('\n').skip(1);
        let (Some(exponents), Some(empty)) = (above.next(), above.next()) else {
            return;
        };
        let is_exponents = exponents.starts_with("    ")
            && exponents.chars().all(|c| c == ' ' || c.is_ascii_digit());
        if is_exponents && empty.trim().is_empty() {
            let start = line_start - "\n".len() - exponents.len();
            self.page.blank(start..line_start);
        }
    }
}
