//! What becomes of a field that does not give the semigroup, in a record or in a line of a batch.

use propmod::{Error, Result};

use super::ledger::{Note, quoted};
use super::stated::Stated;
use super::title::has_digit;
use super::words::{self, is_in};

/// The label of a record, and what `propmod` itself writes beside a semigroup and derives from it.
const OWN_FIELDS: &str = "name format_version formula held pseudo_frobenius special_gaps axes \
    polytope triangles layers bezout_sequence intervals minimal maximal pairs quotient modular \
    least proof band left_side right_side wilf_number relations betti max_modulus";

/// The fields in which `propmod` writes or reads a word, such as `true` or `infinite`.
const OWN_WORDS: &str = "proportionally_modular system fits finite symmetric pseudo_symmetric \
    valid contains genus frobenius type columns size_line";

/// The field that gives a semigroup as the common solutions of a list of inequalities.
pub(super) const SYSTEM: &str = "inequalities";

/// What `propmod` writes beside an inequality only. Elsewhere these names may mean anything.
pub(super) const BESIDE_INEQUALITY: [&str; 6] = ["f", "d", "b", "phi", "point", "between"];

/// Words that put a semigroup into another space than Nⁿ, so that its list means something else.
const OTHER_SPACES: &str = "cone rays lattice ambient";

/// What such a field is.
pub(super) enum Extra {
    /// It has no numbers, or only such as need no account.
    Idle,
    Stated(Stated),
    /// It has numbers without a rule.
    Unread(Note),
}

/// Whether a field with this key needs no account, whatever it holds.
pub(super) fn is_own(key: &str) -> bool {
    is_in(key, OWN_FIELDS)
}

/// Whether a field with this key needs no account if it holds no number.
pub(super) fn is_own_word(key: &str) -> bool {
    is_in(key, OWN_WORDS)
}

/// Fails on a field that changes the meaning of the others.
pub(super) fn refuse_other_space(key: &str) -> Result<()> {
    if !words::split(key)
        .iter()
        .any(|word| is_in(word, OTHER_SPACES))
    {
        return Ok(());
    }
    Err(Error::invalid(format!(
        "there is no rule for the field {}, which may change the semigroup; give its gaps in all \
         of N^n, or its generators, and leave this field out",
        quoted(key)
    )))
}

/// What the field with this key and the text `value` is. It stands at the offset `at`.
pub(super) fn extra(key: &str, value: &str, at: usize) -> Result<Extra> {
    if is_own(key) || !has_digit(value) {
        return Ok(Extra::Idle);
    }
    refuse_other_space(key)?;
    Ok(match Stated::new(key, value, at) {
        Some(stated) => Extra::Stated(stated),
        None => Extra::Unread(Note::unread_field(key)),
    })
}
