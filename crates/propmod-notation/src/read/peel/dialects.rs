//! The prompts and type lines of each program, as tables.
//!
//! In a pattern, `#` is a run of digits, `@` a run of letters, `~` anything up to the next
//! character of the pattern, and a final `*` the rest of the line.

use super::Layout;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Prompt {
    Command,
    Result,
    /// The line carries on the one above it.
    Continuation,
}

const PROMPTS: &[(&str, Prompt)] = &[
    // GAP
    ("gap>", Prompt::Command),
    ("brk>", Prompt::Command),
    // Sage, Python and IPython
    ("sage:", Prompt::Command),
    (">>>", Prompt::Command),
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
    Layout(Layout),
    Remark,
    /// A formula follows, and then `>`.
    Formula,
    JoinsLineAbove,
    HasExponentsAbove,
}

const DECORATIONS: &[(&str, Effect)] = &[
    // GAP
    ("<Modular numerical semigroup satisfying", Effect::Formula),
    (
        "<Proportionally modular numerical semigroup satisfying",
        Effect::Formula,
    ),
    ("<The numerical semigroup N>", Effect::Remark),
    ("<@ ~>", Effect::Remark),
    // Macaulay2
    ("o# : Matrix*", Effect::HasExponentsAbove),
    ("o# :*", Effect::None),
    // Julia
    ("#×# ~:", Effect::Layout(Layout::Matrix)),
    ("#x# Matrix~:", Effect::Layout(Layout::Matrix)),
    ("#-element ~:", Effect::None),
    // R
    ("[,1] *", Effect::Layout(Layout::Matrix)),
    ("[#,]", Effect::Layout(Layout::Matrix)),
    // pandas
    ("[# rows x # columns]", Effect::None),
    ("dtype: *", Effect::Layout(Layout::Indexed)),
    ("Name: ~, dtype: *", Effect::Layout(Layout::Indexed)),
    // Markdown and Excel
    ("```*", Effect::None),
    ("sep=*", Effect::None),
];

/// What follows `pattern` at the start of `text`.
fn after<'a>(text: &'a str, pattern: &str) -> Option<&'a str> {
    let mut rest = text;
    let mut signs = pattern.chars().peekable();
    while let Some(sign) = signs.next() {
        let shorter = match sign {
            // Mathematica shows a bullet in place of the number of a cell that was copied.
            '#' => rest.trim_start_matches(|c: char| c.is_ascii_digit() || c == '•'),
            '@' => rest.trim_start_matches(char::is_alphabetic),
            '~' => &rest[rest.find(*signs.peek()?)?..],
            '*' => return Some(""),
            _ => rest.strip_prefix(sign)?,
        };
        if shorter.len() == rest.len() {
            return None;
        }
        rest = shorter;
    }
    Some(rest)
}

/// The prompt that a line starts with, its pattern, and the length of the line up to its end.
///
/// R and Magma prompt with `>`, which elsewhere carries a line on; the first line tells which it is.
pub(super) fn prompt(
    line: &str,
    first_prompt: Option<&str>,
    is_first_line: bool,
) -> Option<(Prompt, &'static str, usize)> {
    let text = line.trim_start();
    let is_r = first_prompt.map_or(is_first_line, |mark| mark == ">");
    let of_this_session = [
        ("> ", is_r, Prompt::Command),
        ("> ", true, Prompt::Continuation),
        (">\t", true, Prompt::Continuation),
        ("... ", first_prompt == Some(">>>"), Prompt::Continuation),
    ];
    let of_this_session = of_this_session
        .into_iter()
        .filter_map(|(pattern, applies, prompt)| applies.then_some((pattern, prompt)));
    let mut patterns = PROMPTS.iter().copied().chain(of_this_session);
    patterns.find_map(|(pattern, prompt)| {
        let rest = after(text, pattern)?;
        Some((prompt, pattern.trim_end(), line.len() - rest.len()))
    })
}

/// The decoration that a line starts with, and the length of the line up to its end.
pub(super) fn decoration(line: &str) -> Option<(Effect, usize)> {
    let text = line.trim();
    let length = |rest: &str| line.trim_end().len() - rest.len();
    // R starts each line of a vector with the index of its first entry.
    if let Some(rest) = after(text, "[#] ")
        && rest.trim_start().starts_with(|c: char| c.is_ascii_digit())
    {
        let is_first = text.starts_with("[1]");
        let effect = if is_first {
            Effect::None
        } else {
            Effect::JoinsLineAbove
        };
        return Some((effect, length(rest)));
    }
    if text == "[,1]" {
        return Some((Effect::Layout(Layout::Matrix), length("")));
    }
    DECORATIONS.iter().find_map(|&(pattern, effect)| {
        let rest = after(text, pattern)?;
        let is_whole = match pattern {
            // A list such as `[3,]` is no label of a row.
            "[#,]" => rest.trim_start().starts_with(|c: char| c.is_ascii_digit()),
            _ => rest.is_empty() || effect == Effect::Formula,
        };
        is_whole.then(|| (effect, length(rest)))
    })
}
