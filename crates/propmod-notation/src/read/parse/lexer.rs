//! Cuts a transcript or a piece of LaTeX into tokens, and drops what is only layout or comment.

use propmod::{Budget, Rational};

use super::number;
use super::source::{Parsed, fault};

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Token<'a> {
    Number(Rational),
    Word(&'a str),
    Quoted(&'a str),
    /// An opening bracket, named by the character that closes it.
    Open(char),
    Close(char),
    /// `=`, `:=`, `:` or `->`.
    Assign,
    /// `..`
    Range,
    /// `...` in any of its forms.
    Ellipsis,
    /// A prompt before a command.
    Input,
    /// A prompt before a result.
    Output,
    Newline,
    Symbol(char),
    End,
}

#[derive(Clone)]
pub(super) struct Lexer<'a> {
    pub text: &'a str,
    pub at: usize,
    pub budget: &'a Budget,
}

/// What follows `start`, some digits and `end` at the head of `line`.
fn numbered<'a>(line: &'a str, start: &str, end: &str) -> Option<&'a str> {
    let rest = line.strip_prefix(start)?;
    let after = rest.trim_start_matches(|c: char| c.is_ascii_digit() || c == '•');
    after.strip_prefix(end).filter(|_| after.len() < rest.len())
}

/// The prompt that a line starts with, and the rest of the line.
pub(super) fn prompt(line: &str) -> Option<(Token<'static>, &str)> {
    let input = ["gap>", "brk>", "sage:", ">>>", "julia>"]
        .iter()
        .find_map(|prompt| line.strip_prefix(prompt));
    let input = input.or_else(|| {
        [("In[", "]:="), ("In [", "]:"), ("i", " :")]
            .iter()
            .find_map(|(start, end)| numbered(line, start, end))
    });
    let form = || {
        numbered(line, "Out[", "]//")
            .map(|rest| rest.trim_start_matches(char::is_alphabetic))
            .and_then(|rest| rest.strip_prefix('='))
    };
    let output = || {
        [("Out[", "]="), ("Out[", "]:"), ("o", " =")]
            .iter()
            .find_map(|(start, end)| numbered(line, start, end))
            .or_else(form)
    };
    input
        .map(|rest| (Token::Input, rest))
        .or_else(|| output().map(|rest| (Token::Output, rest)))
}

fn after_line(text: &str) -> &str {
    &text[text.find('\n').unwrap_or(text.len())..]
}

/// LaTeX commands that only place or size things.
const LAYOUT: [&str; 20] = [
    "left",
    "right",
    "big",
    "Big",
    "bigg",
    "Bigg",
    "bigl",
    "bigr",
    "Bigl",
    "Bigr",
    "biggl",
    "biggr",
    "quad",
    "qquad",
    "allowbreak",
    "displaystyle",
    "nonumber",
    "newline",
    "noindent",
    "par",
];

/// What follows a LaTeX command that is only layout, or `None` if `text` starts with no such.
pub(super) fn after_layout(text: &str) -> Option<&str> {
    let Some(rest) = text.strip_prefix('\\') else {
        return text.strip_prefix(['$', '&', '~']);
    };
    let after = rest.trim_start_matches(|c: char| c.is_ascii_alphabetic());
    let past = |text, close| str::split_once(text, close).map(|(_, after)| after);
    match &rest[..rest.len() - after.len()] {
        "" if rest.starts_with("\\[")
            && rest
                .split(']')
                .next()
                .is_some_and(|skip| skip.ends_with(char::is_alphabetic)) =>
        {
            past(rest, ']')
        }
        "" => rest.strip_prefix([',', ';', ':', '!', ' ', '\\', '[', ']', '(', ')']),
        "begin" if after.starts_with("{array}") => past(&after[7..], '}'),
        "begin" | "end" | "label" | "tag" | "hspace" => past(after, '}'),
        name => LAYOUT.contains(&name).then_some(after),
    }
}

impl<'a> Lexer<'a> {
    pub fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn go_to(&mut self, rest: &str) {
        self.at = self.text.len() - rest.len();
    }

    pub fn peek(&self) -> Parsed<Token<'a>> {
        self.clone().next().map(|(_, token)| token)
    }

    /// Passes what a line may start with besides a prompt: marks of continuation and type lines.
    fn start_line(&mut self) -> Option<Token<'a>> {
        let line = self.rest().trim_start_matches([' ', '\t']);
        if let Some((token, rest)) = prompt(line) {
            self.go_to(rest);
            return Some(token);
        }
        let continued = ["....:", "...:", "> ", ">\t"]
            .iter()
            .find_map(|mark| line.strip_prefix(mark));
        let python = || {
            line.strip_prefix("... ")
                .filter(|_| self.text.trim_start().starts_with(">>>"))
        };
        if let Some(rest) = continued
            .or_else(python)
            .or_else(|| numbered(line, "o", " :").map(after_line))
        {
            self.go_to(rest);
        }
        None
    }

    /// What follows the blank, comment or layout that the rest starts with.
    fn after_filler(&self) -> Parsed<Option<&'a str>> {
        let rest = self.rest();
        if let Some(inside) = rest.strip_prefix("(*") {
            let mut depth = 1;
            for (index, pair) in inside.as_bytes().windows(2).enumerate() {
                depth += i32::from(pair == b"(*") - i32::from(pair == b"*)");
                if depth == 0 {
                    return Ok(Some(&inside[index + 2..]));
                }
            }
            return fault(self.at, "this comment is never closed");
        }
        let after_digit = self.text[..self.at].ends_with(|c: char| c.is_ascii_digit());
        let is_comment = rest.starts_with('#')
            || rest.starts_with("//")
            || (!after_digit && rest.starts_with('%'))
            || rest.starts_with("--");
        // GAP describes an object as <Numerical semigroup with 3 generators>.
        let is_remark = rest
            .strip_prefix('<')
            .is_some_and(|inside| inside.starts_with(char::is_alphabetic));
        Ok(if is_comment || is_remark {
            Some(after_line(rest))
        } else {
            rest.strip_prefix([' ', '\t', '`'])
                .or_else(|| after_layout(rest))
        })
    }

    /// The next token, with its offset.
    pub fn next(&mut self) -> Parsed<(usize, Token<'a>)> {
        let line = self.at;
        if (line == 0 || self.text.as_bytes()[line - 1] == b'\n')
            && let Some(prompt) = self.start_line()
        {
            return Ok((line, prompt));
        }
        while let Some(rest) = self.after_filler()? {
            self.go_to(rest);
        }
        let (start, rest) = (self.at, self.rest());
        let (token, length) = match number::scan(rest, '.', start, self.budget)? {
            Some((value, length)) => (Token::Number(value), length),
            None => other_token(rest),
        };
        self.at += length;
        Ok((start, token))
    }
}

fn other_token(text: &str) -> (Token<'_>, usize) {
    let Some(first) = text.chars().next() else {
        return (Token::End, 0);
    };
    if first.is_alphabetic() || (first == '\\' && text[1..].starts_with(char::is_alphabetic)) {
        // A command ends with its letters: \langle3 is a bracket and a number.
        let goes_on = |c: char| {
            if first == '\\' {
                c.is_alphabetic()
            } else {
                c.is_alphanumeric() || c == '_'
            }
        };
        let length = text.len() - text[first.len_utf8()..].trim_start_matches(goes_on).len();
        let token = match &text[..length] {
            "\\langle" => Token::Open('>'),
            "\\rangle" => Token::Close('>'),
            "\\lbrace" => Token::Open('}'),
            "\\rbrace" => Token::Close('}'),
            "\\dots" | "\\ldots" | "\\cdots" | "\\dotsc" | "\\to" | "\\rightarrow" => {
                Token::Ellipsis
            }
            word => Token::Word(word),
        };
        return (token, length);
    }
    if let Some((inside, _)) = text
        .strip_prefix(['"', '\''])
        .and_then(|rest| rest.split_once([first, '\n']))
        .filter(|(inside, _)| text[1 + inside.len()..].starts_with(first))
    {
        return (Token::Quoted(inside), inside.len() + 2);
    }
    // Mathematica's Short leaves out entries as <<12>>.
    if let Some(rest) = numbered(text, "<<", ">>") {
        return (Token::Ellipsis, text.len() - rest.len());
    }
    let marks = [
        ("...", Token::Ellipsis),
        (". . .", Token::Ellipsis),
        ("..", Token::Range),
        (":=", Token::Assign),
        ("->", Token::Assign),
        ("<=", Token::Symbol('≤')),
        ("<|", Token::Open('|')),
        ("|>", Token::Close('|')),
        ("\\{", Token::Open('}')),
        ("\\}", Token::Close('}')),
    ];
    if let Some((mark, token)) = marks.into_iter().find(|(mark, _)| text.starts_with(mark)) {
        return (token, mark.len());
    }
    let token = match first {
        '[' => Token::Open(']'),
        '{' => Token::Open('}'),
        '(' => Token::Open(')'),
        '<' | '⟨' | '〈' | '\u{2329}' => Token::Open('>'),
        ']' | '}' | ')' | '>' => Token::Close(first),
        '⟩' | '〉' | '\u{232a}' => Token::Close('>'),
        '=' | ':' => Token::Assign,
        '…' | '⋯' | '→' => Token::Ellipsis,
        '\n' => Token::Newline,
        _ => Token::Symbol(first),
    };
    (token, first.len_utf8())
}
