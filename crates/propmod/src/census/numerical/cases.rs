//! The ends of the walks, counted by their number of free positions.

/// A row of a table: how many cases have so many free positions. Each increment is a step of a
/// walk, so 64 bits cannot overflow.
pub(super) type Cases = [u64; 128];

/// Adds Σ cases[genus][free]·y^genus·(1 + y)^free to `counts`, by Horner's rule. No term exceeds
/// the total, and the semigroups of a genus within reach are far fewer than 2¹²⁸.
pub(super) fn add_by_genus(cases: &[Cases], counts: &mut [u128]) {
    let mut sum = vec![0u128; cases.len()];
    for free in (0..128).rev() {
        for genus in (0..sum.len()).rev() {
            let with_one_more_gap = if genus > 0 { sum[genus - 1] } else { 0 };
            sum[genus] += u128::from(cases[genus][free]) + with_one_more_gap;
        }
    }
    for (count, more) in counts.iter_mut().zip(sum) {
        *count += more;
    }
}

/// The semigroups of a row, whatever their genus: each free position is in or out.
pub(super) fn total(cases: &Cases) -> u128 {
    let weighted = cases
        .iter()
        .enumerate()
        .map(|(free, &count)| u128::from(count) << free);
    weighted.sum()
}
