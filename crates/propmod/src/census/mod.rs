//! Counting and listing semigroups by genus.
