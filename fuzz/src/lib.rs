//! What the fuzz targets share.

use propmod::{Budget, Limit};

/// Small limits and no time-out, so that a hang shows as one.
pub fn budget() -> Budget {
    Budget::default()
        .with_limit(Limit::Points, 3_000)
        .with_limit(Limit::Digits, 60)
        .with_limit(Limit::Dimension, 8)
}
