//! LaTeX's layout: commands that only place, size or style things, and the frames of matrices.

use std::ops::Range;

use super::page::Page;
use crate::read::source::{Parsed, fault};

const LAYOUT: &str = "left right middle big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr bigm \
    quad qquad allowbreak displaystyle textstyle nonumber notag newline noindent par hline toprule \
    midrule bottomrule rm it bf cal centering";
const LAYOUT_WITH_ARGUMENT: &str = "label tag hspace vspace phantom";
const FONTS: &str = "text textrm textit textbf mbox mathrm mathit mathbf mathbb mathcal mathsf \
    mathscr mathfrak mathds Bbb Bold boldsymbol operatorname mathop mathbin emph ensuremath";
const MATRICES: &str = "array tabular matrix pmatrix bmatrix Bmatrix smallmatrix psmallmatrix";
const DISPLAYS: &str = "equation align aligned alignat gather gathered multline multlined split \
    eqnarray displaymath math center flushleft flalign";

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
            b'$' if !is_quoted && !text[..at].ends_with('\\') => open = open.xor(Some(at)),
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

/// The inside of the braces that come next from `from` on.
fn argument(text: &str, from: usize) -> Option<Range<usize>> {
    let start = text.len() - text[from..].trim_start().strip_prefix('{')?.len();
    let mut depth = 1;
    // An argument is short. The bound keeps a text full of open braces linear.
    let length = text[start..].bytes().take(400).position(|byte| {
        depth += i32::from(byte == b'{') - i32::from(byte == b'}');
        depth == 0
    })?;
    Some(start..start + length)
}

/// The length of `\\` or `\\[2pt]` at the start of `text`.
fn row_end_length(text: &str) -> usize {
    let skip = text[2..].strip_prefix('[').and_then(|rest| {
        let length = rest.bytes().take(12).position(|byte| byte == b']')?;
        Some(&rest[..length]).filter(|skip| skip.ends_with(char::is_alphabetic))
    });
    2 + skip.map_or(0, |skip| skip.len() + 2)
}

/// Rewrites a matrix of numbers as `[a, b; c, d;]`. Any other array only lays its content out.
fn rewrite_matrix(page: &mut Page, begin: Range<usize>) -> Option<()> {
    let rest = &page.text()[begin.end..];
    let length = rest
        .find("\\end")
        .into_iter()
        .chain(rest.find("\\begin"))
        .min()?;
    let body = rest[..length].to_owned();
    let end = begin.end + length..argument(page.text(), begin.end + length + 4)?.end + 1;
    if body.contains([',', '(', '=', '<']) || body.contains("mod") || body.contains("\\{") {
        return None;
    }
    page.blank(begin.clone());
    page.write(begin.start, "[");
    for (index, _) in body.match_indices('&') {
        page.write(begin.end + index, ",");
    }
    for (index, _) in body.match_indices("\\\\") {
        let at = begin.end + index;
        page.blank(at..at + row_end_length(&body[index..]));
        page.write(at, ";");
    }
    page.blank(end.clone());
    page.write(end.start, ";]");
    Some(())
}

/// Peels `\begin{name}` or `\end{name}`, of which `command` is the first word.
fn environment(page: &mut Page, command: Range<usize>) -> Option<()> {
    let is_begin = page.get(command.clone()) == "\\begin";
    let inside = argument(page.text(), command.end)?;
    let name = page.get(inside.clone()).trim_end_matches('*');
    let is_matrix = is_one_of(name, MATRICES);
    if !is_matrix && !is_one_of(name, DISPLAYS) {
        return None;
    }
    let mut end = inside.end + 1;
    if is_begin && is_one_of(name, "array tabular alignat") {
        end = argument(page.text(), end)?.end + 1;
    }
    if !(is_begin && is_matrix && rewrite_matrix(page, command.start..end).is_some()) {
        page.blank(command.start..end);
    }
    Some(())
}

/// Peels a command that has a name. An unknown one stays, for the grammar to read or refuse.
fn named_command(page: &mut Page, command: Range<usize>) -> Option<()> {
    let name = page.get(command.start + 1..command.end);
    if is_one_of(name, LAYOUT) {
        let has_dot = is_one_of(name, "left right") && page.text()[command.end..].starts_with('.');
        page.blank(command.start..command.end + usize::from(has_dot));
    } else if is_one_of(name, LAYOUT_WITH_ARGUMENT) {
        let inside = argument(page.text(), command.end)?;
        page.blank(command.start..inside.end + 1);
    } else if is_one_of(name, FONTS) {
        let Some(inside) = argument(page.text(), command.end) else {
            page.blank(command);
            return Some(());
        };
        // The content moves up to what follows it, which may be its index or its bracket.
        let content = page.get(inside.clone()).to_owned();
        page.blank(command.start..inside.end + 1);
        page.write(inside.start + 1, &content);
    } else if is_one_of(name, "begin end") {
        environment(page, command)?;
    }
    Some(())
}

/// Whether a bare backslash between these texts takes a set away, as in `N \ {1, 2}`.
fn is_set_minus(before: &str, after: &str) -> bool {
    let before = before.trim_end();
    let exponent = |c: char| c.is_numeric() || "^_{}nⁿ \n".contains(c);
    let after_naturals = before.trim_end_matches(exponent).ends_with(['N', 'ℕ']);
    let after = after.trim_start();
    let opens_set = after.starts_with(['{', '[']) || after.starts_with("\\{");
    let is_operand = opens_set || after.starts_with(|c: char| c.is_alphabetic() || c == '∅');
    (after_naturals && is_operand) || (before.ends_with(['}', ']', '>', '⟩']) && opens_set)
}

/// The length of the layout without a name at `at`, if it is safe to pass over.
fn sign_length(text: &str, at: usize) -> Option<usize> {
    let before = &text[..at];
    let length = match text.as_bytes()[at..] {
        [b'$', ..] => return Some(1),
        // After a bracket, PARI's tilde transposes.
        [b'~', ..] if before.ends_with(']') => return None,
        [b'~' | b'&', ..] => 1,
        [b'\\', b'\\', ..] => row_end_length(&text[at..]),
        [b'\\', b' ', ..] if is_set_minus(before, &text[at + 1..]) => return None,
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

/// Blanks all layout.
pub(super) fn blank_layout(page: &mut Page) {
    if !page.text().contains(['\\', '$']) {
        return;
    }
    let mut from = 0;
    while let Some(found) = page.text()[from..].find(['\\', '$', '&', '~']) {
        let at = from + found;
        let text = page.text();
        let letters = text[at + 1..].bytes().take_while(u8::is_ascii_alphabetic);
        let name_length = letters.count();
        from = at + 1;
        if text[at..].starts_with('\\') && name_length > 0 {
            named_command(page, at..at + 1 + name_length);
        } else if let Some(length) = sign_length(text, at) {
            page.blank(at..at + length);
        } else if text[at..].starts_with("\\\\") {
            from += 1;
        }
    }
}
