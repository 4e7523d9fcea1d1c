//! The `propmod` command.

fn main() {}
