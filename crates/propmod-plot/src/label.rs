//! The words of a picture, as text and as LaTeX.

/// The sizes of the font, in pixels.
pub(crate) mod size {
    /// Tags, notes, and numbers on a crowded axis.
    pub const SMALL: f64 = 11.0;
    /// The legend, and numbers on an axis.
    pub const NORMAL: f64 = 12.0;
    /// The name of an axis.
    pub const LARGE: f64 = 14.0;
    /// A title that fits its line.
    pub const TITLE: f64 = 16.0;
}

/// Small or normal text looks centred on a height if its baseline is so many pixels lower.
pub(crate) const BASELINE_DROP: f64 = 4.0;

/// About how wide a character is, as a share of the size of the font.
fn character_width(character: char) -> f64 {
    match character {
        '0'..='9' => 0.64,
        '=' | '+' | '−' | '≤' => 0.84,
        ' ' | ',' => 0.32,
        _ => 0.6,
    }
}

/// The digits of a number, raised.
pub(crate) fn superscript(number: &str) -> String {
    digits_in("⁰¹²³⁴⁵⁶⁷⁸⁹", number)
}

/// The digits of a number, lowered.
pub(crate) fn subscript(number: &str) -> String {
    digits_in("₀₁₂₃₄₅₆₇₈₉", number)
}

/// A number written with other signs for the ten digits.
fn digits_in(signs: &str, number: &str) -> String {
    let sign = |digit: char| signs.chars().nth(digit.to_digit(10)? as usize);
    number.chars().filter_map(sign).collect()
}

/// Words, with their LaTeX where that is more than the words escaped.
#[derive(Clone, Debug)]
pub(crate) struct Label {
    pub text: String,
    /// For LaTeX's text mode.
    pub latex: Option<String>,
}

impl<T: Into<String>> From<T> for Label {
    fn from(text: T) -> Self {
        Self {
            text: text.into(),
            latex: None,
        }
    }
}

impl Label {
    /// A formula that is its own LaTeX, but for the signs.
    pub fn math(text: impl Into<String>) -> Self {
        let text = text.into();
        let latex = text
            .replace('−', "-")
            .replace('∞', "\\infty")
            .replace('[', "{[}")
            .replace(']', "{]}");
        Self {
            latex: Some(format!("${latex}$")),
            text,
        }
    }

    /// The label of band k.
    pub fn band(k: i32) -> Self {
        // The braces keep TeX from setting it wider than the room that is found for it.
        Self {
            text: format!("k={k}"),
            latex: Some(format!("$k{{=}}{k}$")),
        }
    }

    /// About how wide it is in a font of this size.
    pub fn width(&self, size: f64) -> f64 {
        size * self.text.chars().map(character_width).sum::<f64>()
    }

    /// Its text in lines of at most this width, which end at spaces where there are any.
    pub fn lines(&self, size: f64, width: f64) -> Vec<Label> {
        let mut lines = Vec::new();
        let mut line = Label::from("");
        for character in self.text.chars() {
            if line.width(size) + size * character_width(character) > width {
                let end = line.text.rfind(' ').unwrap_or(line.text.len());
                let rest = line.text.split_off(end);
                lines.push(std::mem::replace(&mut line, rest.trim_start().into()));
            }
            line.text.push(character);
        }
        lines.push(line);
        lines
    }
}

/// Where a text stands on the spot that it is given.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Anchor {
    Start,
    Middle,
    End,
    /// In the middle, and reading upwards.
    Upright,
    /// In the middle, on a white ground.
    Tag,
    /// In the middle, and broken into lines by TeX if it is wider than the page.
    Paragraph,
}
