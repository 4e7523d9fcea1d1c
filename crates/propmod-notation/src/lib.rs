//! Reads and writes semigroups in the notations that mathematicians use.
