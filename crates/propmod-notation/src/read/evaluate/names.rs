//! Tells from its name which rule a function has.

use crate::read::words::{self, Sense, is_in};

/// The rule for a call.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Function {
    /// `NumericalSemigroup` of numericalsgps, or one of its forms such as `...ByGaps`.
    Numerical,
    /// `AffineSemigroup`, or one of its forms.
    Affine,
    /// `ModularNumericalSemigroup(a, b)`.
    Modular,
    /// `ProportionallyModularNumericalSemigroup(a, b, c)`.
    ProportionallyModular,
    /// S([p, q]) and S(a, b, c).
    S,
    /// `QuotientOfNumericalSemigroup(s, 4)`.
    Quotient,
    /// `Intersection(s, t)`.
    Intersection,
    /// Takes fields, as `rec(gaps := [1, 2])` does.
    Record,
    /// Changes only the type or the order of a list.
    Wrapper,
    /// Changes only the type of a number.
    Cast,
    /// Makes a matrix of a list of rows.
    Matrix,
    Transpose,
    Range,
    Fraction,
    /// Asks for an invariant of a semigroup, or for a list that gives it.
    Query(Sense),
    /// Has nothing to do with a semigroup, and changes nothing.
    Harmless,
}

/// The names of [`Function::Wrapper`], in lower case.
const WRAPPERS: &str = "array asarray set frozenset list tolist tuple sorted sort vector vec \
    vecsmall collect aslist asset ssortedlist c print display inputform tableform values to_numpy";

/// The names of [`Function::Matrix`], in lower case.
pub(super) const MATRIX_FUNCTIONS: &str = "matrix mat matrixform";

/// Functions of a semigroup whose result does not give it.
const INVARIANTS: &str = "frobeniusnumber frobenius genus multiplicity conductor \
    embeddingdimension type pseudofrobenius specialgaps fundamentalgaps aperylist dimension check";

/// Whether a name is a type of NumPy, such as `int64`.
fn is_numeric_type(name: &str) -> bool {
    let without_width = name.trim_end_matches(|c: char| c.is_ascii_digit());
    is_in(without_width, "int uint float")
}

/// Whether a name asks for a yes or a no, as `IsSymmetric` and `is_modular` do.
fn is_predicate(name: &str) -> bool {
    matches!(words::split(name)[..], [first, _, ..] if is_in(first, "is"))
}

impl Function {
    /// The rule for the function of this name, if it has one.
    pub fn named(name: &str) -> Option<Self> {
        let lowercase = name.to_lowercase();
        // GAP has both `Genus` and `GenusOfNumericalSemigroup`.
        let stem = lowercase
            .trim_end_matches("ofnumericalsemigroup")
            .trim_end_matches("ofaffinesemigroup");
        Some(match stem {
            _ if name == "S" => Self::S,
            "modularnumericalsemigroup" => Self::Modular,
            "proportionallymodularnumericalsemigroup" => Self::ProportionallyModular,
            // A bare `Quotient` divides numbers.
            "quotient" if stem != lowercase => Self::Quotient,
            "intersection" | "intersectionofnumericalsemigroups" => Self::Intersection,
            "rec" | "dict" | "association" | "semigroup" => Self::Record,
            "transpose" | "transposedmat" | "mattranspose" => Self::Transpose,
            "range" => Self::Range,
            "fraction" | "rational" => Self::Fraction,
            "loadpackage" | "needspackage" | "length" | "len" | "size" | "gcd" => Self::Harmless,
            "integer" | "zz" | "qq" | "mpz" => Self::Cast,
            _ if is_numeric_type(stem) => Self::Cast,
            _ if stem.starts_with("numericalsemigroup") => Self::Numerical,
            _ if stem.starts_with("affinesemigroup") => Self::Affine,
            // R's `c` is the only wrapper whose case counts: `C(5, 2)` may be a binomial.
            _ if is_in(stem, WRAPPERS) && name != "C" => Self::Wrapper,
            _ if is_in(stem, MATRIX_FUNCTIONS) => Self::Matrix,
            _ if is_in(stem, INVARIANTS) || is_predicate(name) => Self::Query(Sense::Other),
            _ => Self::Query(Sense::Means(words::meaning_of_function(name)?)),
        })
    }
}

/// Whether a name is a function that may take its argument without brackets.
pub(in crate::read) fn is_function(name: &str) -> bool {
    !words::is_symbol(name) && Function::named(name).is_some()
}

/// Whether a name is a function wherever a bracket follows it, even on the next line.
pub(in crate::read) fn is_constructor(name: &str) -> bool {
    use Function::{Affine, Modular, Numerical, ProportionallyModular, Quotient, Record, S};
    matches!(
        Function::named(name),
        Some(Numerical | Affine | Modular | ProportionallyModular | Quotient | Record | S)
    )
}

/// Whether a name is a function that returns a list.
pub(super) fn makes_list(name: &str) -> bool {
    use Function::{Matrix, Range, Transpose, Wrapper};
    matches!(
        Function::named(name),
        Some(Wrapper | Matrix | Range | Transpose)
    )
}
