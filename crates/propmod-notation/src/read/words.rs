//! What the words of a name, a label or a title say about the list that follows.

use super::reading::Meaning;

/// What a list is called.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Sense {
    /// Nothing in particular, so the caller's word decides.
    #[default]
    Unnamed,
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

/// Whether `word` is one of the words in `table`, in any letter case.
pub(super) fn is_in(word: &str, table: &str) -> bool {
    let word = word.to_lowercase();
    table.split_ascii_whitespace().any(|known| known == word)
}

const GAPS: &str = "hole holes lücken luecken huecos lagunas lacunas lacunes";
const GENERATORS: &str = "gen gens mgs msg mingens generating generadores erzeuger générateurs";
const OTHER_LISTS: &str = "special pseudo pseudofrobenius fundamental apery apéry ap pf sg eh fg \
    non nongaps betti ideal factorizations presentation";

/// Words that leave a semigroup as it is when they stand beside it in a sentence.
const NEUTRAL: &str = "a affine an are as be by consider define defined example following given has \
    have here inequality input is it its let list minimal minimally monoid now numerical of our \
    result satisfying semigroup set solutions submonoid suppose system take that the then \
    thus hence we where whose with generated equal equals to modular proportionally small elements";

/// Words that need something after them, so that no title ends in one.
pub(super) const CONNECTIVES: &str = "and by cap cup divided in intersect minus mod modulo of or \
    over plus times union x";

/// Words after which a title describes the semigroup instead of the list.
pub(super) const PREPOSITIONS: &str = "of for from with in von de del";

/// Words after which a number is a count or a label, as in "Table 1".
pub(super) const COUNTERS: &str = "appendix case chapter dim dimension ejemplo example exercise \
    experiment fig figure genus lemma multiplicity no page problem proposition report run section \
    sheet tabelle tabla table test theorem version january february march april may june july \
    august september october november december jan feb mar apr jun jul aug sep oct nov dec";

/// The words of a text, cut at everything but letters and before each inner capital.
pub(super) fn split(text: &str) -> Vec<&str> {
    let mut words = Vec::new();
    for run in text.split(|c: char| !c.is_alphabetic()) {
        let mut start = 0;
        let mut after_small = false;
        for (index, letter) in run.char_indices() {
            if after_small && letter.is_uppercase() {
                words.push(&run[start..index]);
                start = index;
            }
            after_small = letter.is_lowercase();
        }
        words.push(&run[start..]);
    }
    words.retain(|word| !word.is_empty());
    words
}

fn meaning_of(word: &str) -> Option<Meaning> {
    let small = word.to_lowercase();
    // In capitals, GAP is the program.
    let is_gaps = word != "GAP" && (small.starts_with("gap") || small.ends_with("gaps"));
    if is_gaps || is_in(word, GAPS) {
        return Some(Meaning::Gaps);
    }
    let is_generators = small.contains("generator") || is_in(word, GENERATORS);
    is_generators.then_some(Meaning::Generators)
}

/// The sense of some words: that of the first to have one.
fn first_sense(words: &[&str]) -> Sense {
    for (index, word) in words.iter().enumerate() {
        let next = words.get(index + 1).copied().unwrap_or("");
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
        if is_in(word, "generated") && is_in(next, "by") && index + 2 == words.len() {
            return Sense::Means(Meaning::Generators);
        }
    }
    Sense::Unnamed
}

/// The sense of a name or a phrase. In "Semigroup with 3 generators" the generators are only counted.
pub(super) fn sense(phrase: &str) -> Sense {
    let words = split(phrase);
    let head = words.split(|word| is_in(word, PREPOSITIONS)).next();
    let head = head.unwrap_or_default();
    let names_both = [Meaning::Gaps, Meaning::Generators]
        .iter()
        .all(|&meaning| head.iter().any(|word| meaning_of(word) == Some(meaning)));
    if names_both {
        return Sense::Unnamed;
    }
    let counts = phrase.split(' ').any(|part| part.parse::<u32>().is_ok());
    match first_sense(head) {
        Sense::Unnamed if !counts => first_sense(&words),
        sense => sense,
    }
}

/// What a function returns, if its whole name says so: `GapsOfNumericalSemigroup`, `get_gaps`.
pub(super) fn meaning_of_function(name: &str) -> Option<Meaning> {
    let is_known = |word: &&str| {
        meaning_of(word).is_some() || is_neutral(word) || is_in(word, "get compute find min ns")
    };
    match sense(name) {
        Sense::Means(meaning) if split(name).iter().all(is_known) => Some(meaning),
        _ => None,
    }
}

/// Whether a word may stand beside the data in a sentence.
pub(super) fn is_neutral(word: &str) -> bool {
    is_in(word, NEUTRAL) || (meaning_of(word).is_some() && split(word) == [word])
}

/// Whether a word is a letter, perhaps with an index: `S`, `S2`, `H_1`.
pub(super) fn is_symbol(word: &str) -> bool {
    let mut letters = word.trim_start_matches('\\').chars();
    letters.next().is_some_and(char::is_alphabetic)
        && letters.all(|c| c.is_numeric() || "_{}".contains(c))
}
