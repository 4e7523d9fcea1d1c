//! Marked-up sentences as HTML, with their formulas as MathML.
//!
//! Browsers do not break a line inside a `math` element, so a formula becomes a row of short ones.

/// A piece of a formula ends at the next operator once it has so many characters.
const SHORT_PIECE: usize = 10;

/// A piece ends even inside a point or a number once it has so many characters.
const LONG_PIECE: usize = 24;

/// The commands that stand for a letter, or for a name that is set like one.
const LETTERS: [(&str, &str); 10] = [
    ("phi", "ϕ"),
    ("mu", "μ"),
    ("nu", "ν"),
    ("kappa", "κ"),
    ("theta", "θ"),
    ("infty", "∞"),
    ("emptyset", "∅"),
    ("dots", "…"),
    ("ldots", "…"),
    ("gcd", "gcd"),
];

/// The commands that stand between two terms.
const OPERATORS: [(&str, &str); 15] = [
    ("le", "≤"),
    ("ge", "≥"),
    ("ne", "≠"),
    ("equiv", "≡"),
    ("in", "∈"),
    ("notin", "∉"),
    ("subseteq", "⊆"),
    ("mapsto", "↦"),
    ("to", "→"),
    ("mid", "∣"),
    ("cdot", "⋅"),
    ("times", "×"),
    ("pm", "±"),
    ("setminus", "∖"),
    ("bmod", "mod"),
];

/// The commands that stand for a bracket.
const BRACKETS: [(&str, char); 8] = [
    ("{", '{'),
    ("}", '}'),
    ("langle", '⟨'),
    ("rangle", '⟩'),
    ("lfloor", '⌊'),
    ("rfloor", '⌋'),
    ("lceil", '⌈'),
    ("rceil", '⌉'),
];

/// The commands that only guide TeX in breaking lines and in sizing brackets.
const SILENT: [&str; 5] = ["allowbreak", "left", "right", "mathopen", "mathclose"];

/// Text that stays text in HTML.
pub(super) fn escape(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}

fn look_up<T: Copy>(table: &[(&str, T)], command: &str) -> Option<T> {
    let (_, meaning) = table.iter().find(|(name, _)| *name == command)?;
    Some(*meaning)
}

/// The part of some LaTeX that is not read yet.
struct Source<'s>(&'s str);

impl<'s> Source<'s> {
    fn take(&mut self, bytes: usize) -> &'s str {
        let (taken, rest) = self.0.split_at(bytes);
        self.0 = rest;
        taken
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'s str {
        self.take(self.0.find(|c| !wanted(c)).unwrap_or(self.0.len()))
    }

    fn character(&mut self) -> &'s str {
        self.take(self.0.chars().next().map_or(0, char::len_utf8))
    }

    /// The name after a backslash: letters, or one other character.
    fn command(&mut self) -> &'s str {
        match self.take_while(|c| c.is_ascii_alphabetic()) {
            "" => self.character(),
            name => name,
        }
    }

    /// What stands in the next braces, or else the next character.
    fn argument(&mut self) -> &'s str {
        let first = self.character();
        if first != "{" {
            return first;
        }
        let mut depth = 1;
        let end = self.0.find(|c| {
            depth += i32::from(c == '{') - i32::from(c == '}');
            depth == 0
        });
        let inside = self.take(end.unwrap_or(self.0.len()));
        self.character();
        inside
    }
}

/// What a symbol means for the spaces and breaks around it.
#[derive(Clone, Copy, PartialEq)]
enum Role {
    Term,
    Operator,
    Comma,
    Open,
    Close,
}

/// One element of MathML.
struct Atom {
    markup: String,
    role: Role,
    /// About how many characters wide it is.
    width: usize,
}

impl Atom {
    fn new(tag: &str, attributes: &str, text: &str, role: Role) -> Self {
        Self {
            markup: format!("<{tag}{attributes}>{}</{tag}>", escape(text)),
            role,
            width: text.chars().count(),
        }
    }

    fn term(tag: &str, text: &str) -> Self {
        Self::new(tag, "", text, Role::Term)
    }

    /// A bracket or a slash, which has no space around it.
    fn tight(sign: char) -> Self {
        let role = match sign {
            '(' | '[' | '{' | '⟨' | '⌊' | '⌈' => Role::Open,
            ')' | ']' | '}' | '⟩' | '⌋' | '⌉' => Role::Close,
            _ => Role::Term,
        };
        let attributes = r#" stretchy="false" lspace="0" rspace="0""#;
        Self::new("mo", attributes, &sign.to_string(), role)
    }

    /// An operator, which is a sign if no term stands before it.
    fn operator(sign: &str, before: &[Atom]) -> Self {
        match before.last().map(|atom| atom.role) {
            Some(Role::Term | Role::Close) => {
                Self::new("mo", r#" form="infix""#, sign, Role::Operator)
            }
            _ => Self::new("mo", r#" lspace="0" rspace="0""#, sign, Role::Term),
        }
    }
}

/// A formula as one element that does not break.
fn row(latex: &str) -> String {
    let markup: String = atoms(latex).into_iter().map(|atom| atom.markup).collect();
    format!("<mrow>{markup}</mrow>")
}

/// Adds the atoms of the command whose backslash was just read.
fn push_command(source: &mut Source, found: &mut Vec<Atom>) {
    let name = source.command();
    let atom = match name {
        _ if SILENT.contains(&name) => return,
        " " | "," | ";" | "quad" => Atom::term("mtext", "\u{a0}"),
        "text" | "mathrm" | "operatorname" => Atom::term("mtext", source.argument()),
        "mathbb" => {
            let letters = source.argument().replace('N', "ℕ").replace('Z', "ℤ");
            Atom::term("mi", &letters.replace('Q', "ℚ").replace('R', "ℝ"))
        }
        "frac" => {
            let (above, below) = (source.argument(), source.argument());
            Atom {
                markup: format!("<mfrac>{}{}</mfrac>", row(above), row(below)),
                role: Role::Term,
                width: above.len().max(below.len()),
            }
        }
        "pmod" => {
            found.push(Atom::term("mtext", "\u{a0}(mod\u{a0}"));
            found.extend(atoms(source.argument()));
            Atom::term("mtext", ")")
        }
        _ => look_up(&LETTERS, name)
            .map(|letter| Atom::term("mi", letter))
            .or_else(|| look_up(&OPERATORS, name).map(|sign| Atom::operator(sign, found)))
            .or_else(|| look_up(&BRACKETS, name).map(Atom::tight))
            .unwrap_or_else(|| Atom::term("mtext", &format!("\\{name}\u{a0}"))),
    };
    found.push(atom);
}

/// The atoms of a formula.
fn atoms(latex: &str) -> Vec<Atom> {
    let mut source = Source(latex);
    let mut found: Vec<Atom> = Vec::new();
    while let Some(next) = source.0.chars().next() {
        if next.is_ascii_digit() {
            let mut digits = Source(source.take_while(|c| c.is_ascii_digit()));
            while !digits.0.is_empty() {
                let group = digits.take(digits.0.len().min(LONG_PIECE));
                found.push(Atom::term("mn", group));
            }
            continue;
        }
        let text = source.character();
        match next {
            '\\' => push_command(&mut source, &mut found),
            '_' | '^' => {
                let tag = if next == '_' { "msub" } else { "msup" };
                let mut base = found.pop().unwrap_or_else(|| Atom::term("mi", ""));
                base.markup = format!("<{tag}>{}{}</{tag}>", base.markup, row(source.argument()));
                found.push(base);
            }
            '{' | '}' | '~' => {}
            _ if next.is_whitespace() => {}
            ',' => found.push(Atom::new("mo", "", text, Role::Comma)),
            '-' => found.push(Atom::operator("−", &found)),
            '+' | '=' | '<' | '>' => found.push(Atom::operator(text, &found)),
            _ if next.is_alphabetic() => found.push(Atom::term("mi", text)),
            _ => found.push(Atom::tight(next)),
        }
    }
    found
}

/// A formula, with the punctuation that follows it and must not start a line.
pub(super) fn formula(latex: &str, punctuation: &str) -> String {
    let mut html = String::from("<math>");
    let mut width = 0;
    let mut open_parentheses = 0;
    let mut may_break = false;
    for atom in atoms(latex) {
        let is_overlong = width + atom.width > LONG_PIECE && atom.role == Role::Term;
        if width > 0 && (may_break || is_overlong) {
            html += "</math><wbr><math>";
            width = 0;
        }
        html += &atom.markup;
        width += atom.width;
        open_parentheses += i32::from(atom.role == Role::Open && atom.markup.contains('('));
        open_parentheses -= i32::from(atom.role == Role::Close && atom.markup.contains(')'));
        may_break = matches!(atom.role, Role::Operator | Role::Comma)
            && open_parentheses <= 0
            && width >= SHORT_PIECE;
    }
    if !punctuation.is_empty() {
        html += &Atom::term("mtext", punctuation).markup;
    }
    html + "</math>"
}

/// Words with formulas between dollars. A command that is not known is shown as text.
pub(super) fn sentence(marked: &str) -> String {
    let mut source = Source(marked);
    let mut html = String::new();
    loop {
        let words = source.take_while(|c| !"$\\{}".contains(c));
        html += &escape(words).replace('~', "\u{a0}");
        match source.character() {
            "" => return html,
            "$" => {
                let latex = source.take_while(|c| c != '$');
                source.character();
                html += &formula(latex, source.take_while(|c| ".,;:".contains(c)));
            }
            "\\" => match source.command() {
                "texttt" => html += &format!("<code>{}</code>", escape(source.argument())),
                "emph" => html += &format!("<em>{}</em>", sentence(source.argument())),
                "dots" => html += "…",
                name if SILENT.contains(&name) => {}
                name => html += &escape(&format!("\\{name}")),
            },
            brace => html += brace,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn indices_and_fractions_are_elements() {
        let html = sentence("So $u_{12} \\le \\frac{1}{2}$.");
        assert!(html.starts_with("So <math><msub><mi>u</mi><mrow><mn>12</mn></mrow></msub>"));
        assert!(html.contains("≤</mo><mfrac><mrow><mn>1</mn></mrow><mrow><mn>2</mn></mrow>"));
        assert!(html.ends_with("<mtext>.</mtext></math>"));
    }

    #[test]
    fn a_line_breaks_between_points_and_inside_long_numbers() {
        let points = formula("(100, 200, 300), (400, 500, 600)", "");
        assert_eq!(points.matches("<wbr>").count(), 1);
        assert_eq!(formula(&"7".repeat(100), "").matches("<wbr>").count(), 4);
    }

    #[test]
    fn what_is_unknown_or_unfinished_stays_text() {
        let html = sentence("\\odd{<q>} $\\strange \\text{<q>} x_{<q>");
        assert!(html.contains("\\odd{&lt;q&gt;}") && html.contains("\\strange"));
        assert!(!html.contains("<q>"));
    }
}
