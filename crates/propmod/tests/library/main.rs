//! Tests of the public API against recorded cases, the paper and the plain definitions.

mod algebra;
mod cases;
mod census;
mod certificates;
mod exhaustive;
mod further;
mod generated;
mod generators;
mod input;
mod magnitudes;
mod methods;
mod paper;
mod periods;
mod periods_checker;
mod plain;
mod properties;
mod refutations;
mod support;
