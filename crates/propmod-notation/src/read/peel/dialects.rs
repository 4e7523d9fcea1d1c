//! The prompts and type lines of each program, as tables.
//!
//! In a pattern, `#` is a run of digits, `@` a run of letters, `~` anything up to the next
//! character of the pattern, and a final `*` the rest of the line. So `In[#]:=` matches `In[12]:=`.

use crate::read::number::leading_digits;
use crate::read::reading::Layout;

/// What a prompt says about its line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Prompt {
    Command,
    Result,
    /// The line carries on the one above it.
    Continuation,
}

/// The prompt of R and Magma.
pub(super) const R_PROMPT: &str = ">";

const PYTHON_PROMPT: &str = ">>>";

/// The patterns of the prompts that mean the same in any transcript. The first that fits is taken.
const PROMPTS: &[(&str, Prompt)] = &[
    // GAP
    ("gap>", Prompt::Command),
    ("brk>", Prompt::Command),
    // Sage, Python and IPython
    ("sage:", Prompt::Command),
    (PYTHON_PROMPT, Prompt::Command),
    ("In [#]:", Prompt::Command),
    ("Out[#]:", Prompt::Result),
    ("....:", Prompt::Continuation),
    ("...:", Prompt::Continuation),
    // Mathematica
    ("In[#]:=", Prompt::Command),
    ("Out[#]=", Prompt::Result),
    ("Out[#]//@=", Prompt::Result),
    // Macaulay2
    ("i# :", Prompt::Command),
    ("o# =", Prompt::Result),
    // PARI
    ("? ", Prompt::Command),
    ("gp >", Prompt::Command),
    ("(#:#) gp >", Prompt::Command),
    ("%# =", Prompt::Result),
    // Julia and MATLAB
    ("julia>", Prompt::Command),
    (">>", Prompt::Command),
    ("octave:#>", Prompt::Command),
];

/// What a piece of decoration says.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Effect {
    None,
    /// The table beside it has this layout.
    Layout(Layout),
    /// It describes an object without giving it: `<Numerical semigroup with 3 generators>`.
    Summary,
    /// A formula follows, and then `>`.
    Formula,
    /// It is the index of the next entry of a vector of R, counted from 1.
    VectorIndex(usize),
    /// It is a type of Macaulay2, whose exponents stand in the line above.
    HasExponentsAbove,
    /// It names the lattice of Sage whose letter stands before each point above it.
    Lattice,
}

/// R's label of a row of a matrix, such as `[2,]`.
const R_ROW_LABEL: &str = "[#,]";

/// The patterns of what programs print around their data. The first that fits is taken.
const DECORATIONS: &[(&str, Effect)] = &[
    // GAP
    ("<Modular numerical semigroup satisfying", Effect::Formula),
    (
        "<Proportionally modular numerical semigroup satisfying",
        Effect::Formula,
    ),
    ("<The numerical semigroup N>", Effect::Summary),
    ("<@ ~>", Effect::Summary),
    // Macaulay2
    ("o# : Matrix*", Effect::HasExponentsAbove),
    ("o# :*", Effect::None),
    // Julia
    ("#×# ~:", Effect::Layout(Layout::Matrix)),
    ("#x# Matrix~:", Effect::Layout(Layout::Matrix)),
    ("#-element ~:", Effect::Layout(Layout::Points)),
    // Oscar
    ("pm::Matrix<*", Effect::Layout(Layout::Points)),
    // Sage
    ("in #-d lattice @", Effect::Lattice),
    // R
    ("[,1] *", Effect::Layout(Layout::Matrix)),
    (R_ROW_LABEL, Effect::Layout(Layout::Matrix)),
    // pandas
    ("[# rows x # columns]", Effect::None),
    ("dtype: *", Effect::Layout(Layout::Indexed)),
    ("Name: ~, dtype: *", Effect::Layout(Layout::Indexed)),
    // Markdown and Excel
    ("```*", Effect::None),
    ("sep=*", Effect::None),
];

/// What follows `pattern` at the start of `text`.
fn strip_pattern<'a>(text: &'a str, pattern: &str) -> Option<&'a str> {
    let mut rest = text;
    let mut signs = pattern.chars().peekable();
    while let Some(sign) = signs.next() {
        let shorter = match sign {
            // Mathematica shows a bullet in place of the number of a cell that was copied.
            '#' => rest.trim_start_matches(|c: char| c.is_ascii_digit() || c == '•'),
            '@' => rest.trim_start_matches(char::is_alphabetic),
            '~' => {
                let next_sign = *signs.peek()?;
                &rest[rest.find(next_sign)?..]
            }
            '*' => return Some(""),
            _ => rest.strip_prefix(sign)?,
        };
        // A run must not be empty.
        if shorter.len() == rest.len() {
            return None;
        }
        rest = shorter;
    }
    Some(rest)
}

/// A prompt at the start of a line.
#[derive(Clone, Copy)]
pub(super) struct FoundPrompt {
    pub kind: Prompt,
    /// Its pattern, without a final blank.
    pub pattern: &'static str,
    /// The length of the line up to the end of the prompt.
    pub length: usize,
}

/// The prompt that a line starts with. `first_prompt` is the pattern of the first command above.
pub(super) fn prompt(
    line: &str,
    first_prompt: Option<&str>,
    is_first_line: bool,
) -> Option<FoundPrompt> {
    // R and Magma prompt with `>`, which elsewhere carries a line on. The first line tells which.
    let is_r = first_prompt.map_or(is_first_line, |pattern| pattern == R_PROMPT);
    let angle_kind = if is_r {
        Prompt::Command
    } else {
        Prompt::Continuation
    };
    let angles = [("> ", angle_kind), (">\t", Prompt::Continuation)];
    // Outside Python, three dots show that a list was shortened.
    let is_python = first_prompt == Some(PYTHON_PROMPT);
    let dots = is_python.then_some(("... ", Prompt::Continuation));

    let text = line.trim_start();
    for (pattern, kind) in PROMPTS.iter().copied().chain(angles).chain(dots) {
        if let Some(rest) = strip_pattern(text, pattern) {
            return Some(FoundPrompt {
                kind,
                pattern: pattern.trim_end(),
                length: line.len() - rest.len(),
            });
        }
    }
    None
}

/// What a program has printed at the start of a line, besides its data.
pub(super) struct Decoration {
    pub effect: Effect,
    /// The length of the line up to the end of the decoration.
    pub length: usize,
}

fn starts_with_number(text: &str) -> bool {
    text.trim_start().starts_with(|c: char| c.is_ascii_digit())
}

/// The decoration that a line starts with. Most patterns must fill the whole line.
pub(super) fn decoration(line: &str) -> Option<Decoration> {
    let text = line.trim();
    let ending_before = |rest: &str, effect| {
        let length = line.trim_end().len() - rest.len();
        Some(Decoration { effect, length })
    };
    // R starts each line of a vector with the index of its first entry.
    if let Some(rest) = strip_pattern(text, "[#] ")
        && starts_with_number(rest)
    {
        let index = leading_digits(&text["[".len()..])
            .parse()
            .unwrap_or(usize::MAX);
        return ending_before(rest, Effect::VectorIndex(index));
    }
    // This is R's header over a matrix of one column.
    if text == "[,1]" {
        return ending_before("", Effect::Layout(Layout::Matrix));
    }
    for &(pattern, effect) in DECORATIONS {
        let Some(rest) = strip_pattern(text, pattern) else {
            continue;
        };
        let fits = match pattern {
            // A list such as `[3,]` is no label of a row.
            R_ROW_LABEL => starts_with_number(rest),
            _ => rest.is_empty() || effect == Effect::Formula,
        };
        if fits {
            return ending_before(rest, effect);
        }
    }
    None
}
