//! What the words of a name, a label or a title say about the list that follows.

use super::reading::Meaning;

/// What a list is called.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Sense {
    /// Nothing in particular, so the caller's word decides.
    #[default]
    Unnamed,
    /// A list that gives the semigroup.
    Means(Meaning),
    /// Something that does not give the semigroup, such as an Apéry set.
    Other,
}

impl Sense {
    /// This sense, or `other` if this one says nothing.
    pub fn or(self, other: Self) -> Self {
        if self == Sense::Unnamed { other } else { self }
    }
}

/// Whether `word`, in any letter case, is in a `table` of lower-case words with blanks between
/// them.
pub(super) fn is_in(word: &str, table: &str) -> bool {
    let word = word.to_lowercase();
    table.split_ascii_whitespace().any(|known| known == word)
}

/// Words for gaps, besides those that start with "gap" or end in "gaps".
const GAPS: &str = "hole holes lücken luecken huecos lagunas lacunas lacunes";

/// Words for generators, besides those that hold "generator".
const GENERATORS: &str = "gen gens mgs msg mingens generating generadores erzeuger générateurs";

/// Words for lists that do not give the semigroup, even if "gaps" or "generators" follows them.
const OTHER_LISTS: &str = "special pseudo pseudofrobenius fundamental apery apéry ap pf sg eh fg \
    non nongaps betti ideal factorizations presentation";

/// Words that leave a semigroup as it is when they stand beside it in a sentence.
const NEUTRAL: &str = "a affine an are as be by consider define defined example following given \
    has have here inequality input is it its let list minimal minimally monoid now numerical of \
    our result satisfying semigroup set solutions submonoid suppose system take that the then \
    thus hence we where whose with generated equal equals to modular proportionally small elements \
    hilbert basis";

/// Further words that say nothing in a label or a name.
const FILLERS: &str = "and ans data min my setminus";

const GREEK: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi \
    rho sigma tau upsilon phi chi psi omega";

/// Words that need something after them, so that no title ends in one.
pub(super) const CONNECTIVES: &str = "and by cap cup divided in intersect minus mod modulo of or \
    over plus times union x";

/// Words after which a title describes the semigroup instead of the list.
pub(super) const PREPOSITIONS: &str = "of for from with in von de del";

/// Words after which a number is a count or a label, as in "Table 1".
pub(super) const COUNTERS: &str = "appendix case chapter dim dimension ejemplo example exercise \
    experiment fig figure genus lemma multiplicity no page problem proposition report run section \
    sheet tabelle tabla table test theorem version";

/// The words of a text, cut at everything but letters and before each inner capital: `getGaps_2`
/// has "get" and "Gaps".
pub(super) fn split(text: &str) -> Vec<&str> {
    let mut words = Vec::new();
    for run in text.split(|c: char| !c.is_alphabetic()) {
        let mut start = 0;
        let mut after_lowercase = false;
        for (index, letter) in run.char_indices() {
            if after_lowercase && letter.is_uppercase() {
                words.push(&run[start..index]);
                start = index;
            }
            after_lowercase = letter.is_lowercase();
        }
        words.push(&run[start..]);
    }
    words.retain(|word| !word.is_empty());
    words
}

/// What one word calls a list, if that is gaps or generators.
fn meaning_of(word: &str) -> Option<Meaning> {
    let lowercase = word.to_lowercase();
    // In capitals, GAP is the program.
    let is_gaps = word != "GAP" && (lowercase.starts_with("gap") || lowercase.ends_with("gaps"));
    if is_gaps || is_in(word, GAPS) {
        return Some(Meaning::Gaps);
    }
    let is_generators = lowercase.contains("generator") || is_in(word, GENERATORS);
    is_generators.then_some(Meaning::Generators)
}

/// The sense of some words: that of the first to have one.
fn first_sense(words: &[&str]) -> Sense {
    for (index, word) in words.iter().enumerate() {
        let next = words.get(index + 1).copied().unwrap_or("");
        // The minimal generators are generators, but the minimal gaps are only some of the gaps.
        let is_minimal_gaps =
            is_in(word, "minimal maximal") && meaning_of(next) == Some(Meaning::Gaps);
        if is_in(word, OTHER_LISTS) || is_minimal_gaps {
            return Sense::Other;
        }
        if let Some(meaning) = meaning_of(word) {
            return Sense::Means(meaning);
        }
        let is_small_elements = is_in(word, "small") && is_in(next, "elements elts");
        if is_small_elements || is_in(word, "smallelements") {
            return Sense::Means(Meaning::SmallElements);
        }
        if is_in(word, "hilbert") && is_in(next, "basis") {
            return Sense::Means(Meaning::Generators);
        }
        // "Generated by" speaks of the list only if that comes right after it.
        let is_last_pair = index + 2 == words.len();
        if is_in(word, "generated") && is_in(next, "by") && is_last_pair {
            return Sense::Means(Meaning::Generators);
        }
    }
    Sense::Unnamed
}

/// The sense of a name or a phrase. Its head, the words before any preposition, goes first: "gaps
/// of the semigroup with generators" are gaps.
pub(super) fn sense(phrase: &str) -> Sense {
    let words = split(phrase);
    let preposition = words.iter().position(|word| is_in(word, PREPOSITIONS));
    let head = &words[..preposition.unwrap_or(words.len())];
    let mentions = |meaning| head.iter().any(|word| meaning_of(word) == Some(meaning));
    let names_both = mentions(Meaning::Gaps) && mentions(Meaning::Generators);
    if names_both {
        return Sense::Unnamed;
    }
    // In "Semigroup with 3 generators" the generators are only counted.
    let has_count = phrase.split(' ').any(|part| part.parse::<u32>().is_ok());
    match first_sense(head) {
        Sense::Unnamed if !has_count => first_sense(&words),
        sense => sense,
    }
}

/// What a function returns, if its whole name says so: `GapsOfNumericalSemigroup`, `get_gaps`.
pub(super) fn meaning_of_function(name: &str) -> Option<Meaning> {
    let is_known = |word: &&str| {
        meaning_of(word).is_some() || is_neutral(word) || is_in(word, "get compute find min ns nmz")
    };
    match sense(name) {
        Sense::Means(meaning) if split(name).iter().all(is_known) => Some(meaning),
        _ => None,
    }
}

/// Whether a word may stand beside the data in a sentence. "Gaps" may, but `SpecialGaps` may not.
pub(super) fn is_neutral(word: &str) -> bool {
    is_in(word, NEUTRAL) || (meaning_of(word).is_some() && split(word) == [word])
}

/// Whether a word is a letter, perhaps with an index: `S`, `S2`, `H_1`.
pub(super) fn is_symbol(word: &str) -> bool {
    let mut letters = word.trim_start_matches('\\').chars();
    letters.next().is_some_and(char::is_alphabetic)
        && letters.all(|c| c.is_numeric() || "_{}".contains(c))
}

/// Where the name of a column comes in the order of the variables: 1 for `x` and `x1`, 2 for `y`
/// and `x_2`, and 0 for `x0`.
pub(super) fn axis_of(name: &str) -> Option<usize> {
    match name.to_lowercase().as_str() {
        "x" => Some(1),
        "y" => Some(2),
        "z" => Some(3),
        "w" => Some(4),
        other => {
            let index = other.strip_prefix('x')?.trim_matches(['_', '{', '}']);
            index.parse().ok()
        }
    }
}

/// Whether a cell is what a spreadsheet or a script leaves where a number failed, such as
/// `#DIV/0!`.
pub(super) fn is_failed_value(cell: &str) -> bool {
    let is_spreadsheet_error = cell.strip_prefix('#').is_some_and(|name| {
        name.starts_with(char::is_uppercase) && name.ends_with(['!', '?']) && !name.contains(' ')
    });
    is_spreadsheet_error || is_in(cell, "#n/a n/a na nan null none inf")
}

/// Whether a word names a Greek letter, as the commands of LaTeX do.
pub(super) fn is_greek(word: &str) -> bool {
    is_in(word.trim_start_matches("var"), GREEK)
}

/// Whether a text has a numeral outside names such as `S2`, `H_{1}` and `N^2`.
pub(super) fn has_numeral(text: &str) -> bool {
    let mut is_in_name = false;
    for c in text.chars() {
        if c.is_numeric() && !is_in_name {
            return true;
        }
        let carries_name_on = c.is_numeric() || "_^{".contains(c);
        is_in_name = c.is_alphabetic() || (is_in_name && carries_name_on);
    }
    false
}

/// Whether a text has both a modulus and a relation.
pub(super) fn has_formula(text: &str) -> bool {
    let text = text.to_lowercase();
    let relations = ["<=", "=<", ">=", "≤", "≥", "⩽", "⩾", "≦", "\\le", "\\ge"];
    (text.contains("mod") || text.contains('%')) && relations.iter().any(|sign| text.contains(sign))
}

/// Whether the reader knows all that a phrase says, so that nothing is lost with it.
pub(super) fn is_understood(phrase: &str) -> bool {
    let is_known = |word: &&str| {
        word.chars().count() == 1 || is_neutral(word) || is_greek(word) || is_in(word, FILLERS)
    };
    !has_numeral(phrase) && split(phrase).iter().all(is_known)
}

/// Whether a phrase gives the shape of a matrix, as `A[2][3]` and "2 x 3" do.
pub(super) fn states_shape(phrase: &str) -> bool {
    let is_digit = |c: char| c.is_ascii_digit();
    ["][", "x", "×", " by "].iter().any(|mark| {
        phrase.match_indices(mark).any(|(index, _)| {
            let (before, after) = (&phrase[..index], &phrase[index + mark.len()..]);
            before.trim_end().ends_with(is_digit) && after.trim_start().starts_with(is_digit)
        })
    })
}
