//! A text that can be overwritten in place.

use std::ops::Range;

pub(super) struct Page {
    text: String,
}

impl Page {
    pub fn new(text: &str) -> Self {
        Self { text: text.into() }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn into_text(self) -> String {
        self.text
    }

    pub fn get(&self, span: Range<usize>) -> &str {
        &self.text[span]
    }

    /// Each line, without its line end.
    pub fn lines(&self) -> Vec<Range<usize>> {
        let mut start = 0;
        let span = |line: &str| {
            let span = start..start + line.len();
            start = span.end + 1;
            span
        };
        self.text.split('\n').map(span).collect()
    }

    /// Puts `text` over as many bytes from `at` on.
    pub fn write(&mut self, at: usize, text: &str) {
        self.text.replace_range(at..at + text.len(), text);
    }

    /// Overwrites all but the line ends of a span with blanks.
    pub fn blank(&mut self, span: Range<usize>) {
        let blank = |byte| if byte == b'\n' { '\n' } else { ' ' };
        let blanks: String = self.get(span.clone()).bytes().map(blank).collect();
        self.write(span.start, &blanks);
    }

    /// Macaulay2 writes the exponents of a type on a line of their own, after an empty one.
    pub fn blank_exponents_above(&mut self, line_start: usize) {
        let mut above = self.text[..line_start].rsplit('\n').skip(1);
        let (Some(exponents), Some(empty)) = (above.next(), above.next()) else {
            return;
        };
        let is_exponents = exponents.starts_with("    ")
            && exponents.chars().all(|c| c == ' ' || c.is_ascii_digit());
        if is_exponents && empty.trim().is_empty() {
            self.blank(line_start - 1 - exponents.len()..line_start);
        }
    }
}
