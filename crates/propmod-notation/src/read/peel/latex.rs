//! Blanks LaTeX's layout: commands that only place, size or style things, and the frames of
//! matrices.

use std::ops::Range;

use super::latex_signs::{is_intersection, is_set_minus, parts_inequalities};
use super::page::Page;
use crate::read::source::{Parsed, fault};
use crate::read::words::has_formula;

/// Commands that are blanked.
const LAYOUT_COMMANDS: &str = "left right middle big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr \
    bigm quad qquad allowbreak displaystyle textstyle nonumber notag newline noindent par hline \
    toprule midrule bottomrule rm it bf cal centering";

/// Commands that are blanked together with their argument.
const LAYOUT_WITH_ARGUMENT: &str = "label tag hspace vspace phantom";

/// Commands whose argument stays.
const FONTS: &str = "text textrm textit textbf mbox mathrm mathit mathbf mathbb mathcal mathsf \
    mathscr mathfrak mathds Bbb Bold boldsymbol operatorname mathop mathbin emph ensuremath";

/// Environments that may hold a matrix of numbers.
const ARRAYS: &str = "array tabular matrix pmatrix bmatrix Bmatrix smallmatrix psmallmatrix";

/// Environments that only lay their content out.
const DISPLAYS: &str = "equation align aligned alignat gather gathered multline multlined split \
    eqnarray displaymath math center flushleft flalign cases dcases";

/// Environments with a second argument, such as the `{cc}` of `\begin{array}{cc}`.
const WITH_COLUMN_ARGUMENT: &str = "array tabular alignat";

/// The most bytes in an argument. The bound keeps the time linear for a text full of open braces.
const LONGEST_ARGUMENT: usize = 400;

/// The most bytes in the `2pt]` of `\\[2pt]`.
const LONGEST_ROW_SKIP: usize = 12;

const ROW_END: &str = "\\\\";

/// Whether `name` is one of the words in `table`. In LaTeX, the letter case counts.
fn is_one_of(name: &str, table: &str) -> bool {
    table.split_ascii_whitespace().any(|known| known == name)
}

/// Fails at a `$` without a partner.
pub(super) fn require_matched_dollars(page: &Page) -> Parsed<()> {
    let text = page.text();
    if !text.contains('$') {
        return Ok(());
    }
    let mut is_quoted = false;
    let mut open = None;
    for (at, byte) in text.bytes().enumerate() {
        match byte {
            b'"' => is_quoted = !is_quoted,
            b'\n' => is_quoted = false,
            b'$' if !is_quoted && !text[..at].ends_with('\\') => {
                open = if open.is_some() { None } else { Some(at) };
            }
            _ => {}
        }
    }
    match open {
        Some(at) => fault(
            at,
            "this $ has no partner, so the shell has probably eaten a part of the text; \
             put the text in single quotes",
        ),
        None => Ok(()),
    }
}

/// The argument of a command, in its braces.
struct Argument {
    inside: Range<usize>,
    /// The offset after the closing brace.
    end: usize,
}

/// The braces that come next from `from` on.
fn argument(text: &str, from: usize) -> Option<Argument> {
    let rest = text[from..].trim_start().strip_prefix('{')?;
    let start = text.len() - rest.len();
    let mut depth = 1;
    for (at, byte) in (start..).zip(rest.bytes().take(LONGEST_ARGUMENT)) {
        match byte {
            b'{' => depth += 1,
            b'}' if depth > 1 => depth -= 1,
            b'}' => {
                return Some(Argument {
                    inside: start..at,
                    end: at + 1,
                });
            }
            _ => {}
        }
    }
    None
}

/// The length of `\\` or `\\[2pt]` at the start of `text`.
fn row_end_length(text: &str) -> usize {
    debug_assert!(text.starts_with(ROW_END));
    if let Some(rest) = text[ROW_END.len()..].strip_prefix('[')
        && let Some(length) = rest.bytes().take(LONGEST_ROW_SKIP).position(|byte| byte == b']')
        // Without a unit, the brackets are a list at the start of the next row.
        && rest[..length].ends_with(char::is_alphabetic)
    {
        return ROW_END.len() + "[]".len() + length;
    }
    ROW_END.len()
}

/// The span of the `\end{...}` that closes an array whose body starts at `from`, unless the body
/// holds another environment, a list or a formula. Such an array only lays its content out.
fn end_of_matrix(text: &str, from: usize) -> Option<Range<usize>> {
    let rest = &text[from..];
    let body = &rest[..rest.find("\\end")?];
    let has_syntax =
        body.contains([',', '(', '=', '<']) || body.contains("mod") || body.contains("\\{");
    if has_syntax || body.contains("\\begin") {
        return None;
    }
    let start = from + body.len();
    Some(start..argument(text, start + "\\end".len())?.end)
}

/// Rewrites the matrix between the commands `begin` and `end` as `[a, b; c, d;]`. The last
/// semicolon makes a matrix of a single row, too.
fn rewrite_matrix(page: &mut Page, begin: Range<usize>, end: Range<usize>) {
    let body = page.get(begin.end..end.start).to_owned();
    page.blank(begin.clone());
    page.write(begin.start, "[");
    for (index, _) in body.match_indices('&') {
        page.write(begin.end + index, ",");
    }
    for (index, _) in body.match_indices(ROW_END) {
        let at = begin.end + index;
        page.blank(at..at + row_end_length(&body[index..]));
        page.write(at, ";");
    }
    page.blank(end.clone());
    page.write(end.start, ";]");
}

/// Peels `\begin{name}` or `\end{name}`, of which `command` is the first word.
fn peel_environment(page: &mut Page, command: Range<usize>) {
    let is_begin = page.get(command.clone()) == "\\begin";
    let Some(Argument { inside, mut end }) = argument(page.text(), command.end) else {
        return;
    };
    let name = page.get(inside).trim_end_matches('*');
    let is_array = is_one_of(name, ARRAYS);
    if !is_array && !is_one_of(name, DISPLAYS) {
        return;
    }
    if is_begin && is_one_of(name, WITH_COLUMN_ARGUMENT) {
        let Some(columns) = argument(page.text(), end) else {
            return;
        };
        end = columns.end;
    }
    if is_begin
        && is_array
        && let Some(closing) = end_of_matrix(page.text(), end)
    {
        rewrite_matrix(page, command.start..end, closing);
    } else {
        page.blank(command.start..end);
    }
}

/// Peels a command such as `\mathbb{N}`, and keeps its argument.
fn peel_font(page: &mut Page, command: Range<usize>) {
    let Some(Argument { inside, end }) = argument(page.text(), command.end) else {
        page.blank(command);
        return;
    };
    // The content moves over its closing brace, to touch its index or its bracket: `\mathbb{N}_0`.
    let content = page.get(inside).to_owned();
    page.blank(command.start..end);
    page.write(end - content.len(), &content);
}

/// The span of the brace of `\left\{ \begin{array} ... \end{array} \right.`, if that stands at
/// `from` and holds inequalities.
fn brace_of_system(text: &str, from: usize) -> Option<Range<usize>> {
    let inside = text[from..].trim_start().strip_prefix("\\{")?;
    let rest = inside.trim_start().strip_prefix("\\begin")?;
    let (body, after) = rest.split_once("\\end")?;
    let end = argument(text, text.len() - after.len())?.end;
    let is_system = text[end..].trim_start().starts_with("\\right.") && has_formula(body);
    is_system.then_some(from..text.len() - inside.len())
}

/// Writes a comma for each row end between two whole inequalities.
fn separate_inequalities(page: &mut Page) {
    let text = page.text().to_owned();
    let rows: Vec<&str> = text.split(ROW_END).collect();
    for (pair, (at, _)) in rows.windows(2).zip(text.match_indices(ROW_END)) {
        if parts_inequalities(pair[0], pair[1]) {
            page.blank(at..at + row_end_length(&text[at..]));
            page.write(at, ",");
        }
    }
}

/// Peels a command that has a name. An unknown one stays, for the grammar to read or refuse.
fn peel_named_command(page: &mut Page, command: Range<usize>) {
    let name = page.get(command.start + 1..command.end);
    if is_one_of(name, LAYOUT_COMMANDS) {
        // `\right.` is an invisible bracket.
        let has_dot = is_one_of(name, "left right") && page.text()[command.end..].starts_with('.');
        if name == "left"
            && let Some(brace) = brace_of_system(page.text(), command.end)
        {
            page.blank(brace);
        }
        page.blank(command.start..command.end + usize::from(has_dot));
    } else if is_one_of(name, LAYOUT_WITH_ARGUMENT) {
        if let Some(Argument { end, .. }) = argument(page.text(), command.end) {
            page.blank(command.start..end);
        }
    } else if is_one_of(name, FONTS) {
        peel_font(page, command);
    } else if is_one_of(name, "begin end") {
        peel_environment(page, command);
    }
}

/// The length of the layout without a name at `at`, such as `$` or `\,`, if it is safe to blank.
fn sign_length(text: &str, at: usize) -> Option<usize> {
    let before = &text[..at];
    let length = match text.as_bytes()[at..] {
        [b'$', ..] => return Some(1),
        // After a bracket, PARI's tilde transposes.
        [b'~', ..] if before.ends_with(']') => return None,
        [b'~' | b'&', ..] => 1,
        [b'\\', b'\\', ..] => row_end_length(&text[at..]),
        [b'\\', b' ', ..] if is_set_minus(before, &text[at + 1..]) => return None,
        // This is Mathematica's arrow, not the start of a display.
        [b'\\', b'[', ..] if text[at..].starts_with("\\[Rule]") => return None,
        [b'\\', next, ..] if b",;:! []()".contains(&next) => 2,
        _ => return None,
    };
    // Between two digits it would split a number, or the cells of a matrix without a frame.
    let is_digit = |c: char| c.is_ascii_digit();
    let after = text[at + length..].trim_start();
    let splits = before.trim_end().ends_with(is_digit) && after.starts_with(is_digit);
    (!splits).then_some(length)
}

/// Blanks all layout, if the text shows any sign of being LaTeX.
pub(super) fn blank_layout(page: &mut Page) {
    if !page.text().contains(['\\', '$']) {
        return;
    }
    // In a table or a display, every `&` is layout.
    let has_rows = page.text().contains(ROW_END) || page.text().contains("\\begin");
    separate_inequalities(page);
    let mut from = 0;
    while let Some(found) = page.text()[from..].find(['\\', '$', '&', '~']) {
        let at = from + found;
        let text = page.text();
        let letters = text[at + 1..].bytes().take_while(u8::is_ascii_alphabetic);
        let name_length = letters.count();
        from = at + 1;
        if text[at..].starts_with('\\') && name_length > 0 {
            peel_named_command(page, at..at + 1 + name_length);
        } else if !has_rows && is_intersection(text, at) {
            continue;
        } else if let Some(length) = sign_length(text, at) {
            page.blank(at..at + length);
        } else if text[at..].starts_with(ROW_END) {
            // The second backslash of a row end that stays must not start a command.
            from = at + ROW_END.len();
        }
    }
}
