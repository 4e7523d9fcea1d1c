//! Dimension one, where nothing needs a list of gaps.

mod interval;

pub use interval::Interval;
