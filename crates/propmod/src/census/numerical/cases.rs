//! The ends of the walks, counted by their shape.
//!
//! A walk ends in a *case* in which all that is left are free positions and *pairs*: two positions
//! of which one lies above the other, and which are comparable with no third. Let y mark a gap.
//! Then a free position is a factor 1 + y, and a pair is a factor 1 + y + y².
//!
//! Every factor has the constant term 1 and no negative one. So each sum on the way from the cases
//! to a count is at most that count, which is far below 2¹²⁸ for a census within reach. These sums
//! are checked for overflow all the same.

/// There are fewer open positions than this. As it is no power of two, the lines of a table do not
/// compete for a few sets of the cache.
const FREE_COUNTS: usize = 120;

/// How many cases have each number of free positions.
pub(super) type CaseCounts = [u64; FREE_COUNTS];

/// No case at all.
pub(super) const NO_CASES: CaseCounts = [0; FREE_COUNTS];

/// The cases of one row, by their number of pairs.
type Row = [CaseCounts; FREE_COUNTS / 2];

/// The *entry* of a case is its index in a [`Cases`]. A free position adds 1 to it, and a pair
/// this.
pub(super) const PAIR: u32 = FREE_COUNTS as u32;

/// The distance between the entries of two rows.
pub(super) const ROW: u32 = PAIR * PAIR / 2;

/// The number of cases with each row, number of pairs and number of free positions. The row is the
/// genus so far, or the Frobenius number.
pub(super) struct Cases(Vec<Row>);

impl Cases {
    pub fn new(rows: usize) -> Self {
        Self(vec![[NO_CASES; _]; rows])
    }

    /// The counts, by their entries.
    #[inline(always)]
    pub fn entries(&mut self) -> &mut [u64] {
        self.0.as_flattened_mut().as_flattened_mut()
    }

    /// Forgets the cases of row 0.
    pub fn clear_first_row(&mut self) {
        self.0[0].fill(NO_CASES);
    }

    /// Adds the semigroups of each genus to `counts`, and forgets the cases.
    pub fn take_by_genus(&mut self, counts: &mut [u128]) {
        // Horner's rule in 1 + y + y².
        let mut sum = vec![0; self.0.len()];
        for pairs in (0..FREE_COUNTS / 2).rev() {
            multiply(&mut sum, 2);
            add_by_genus(self.0.iter().map(|row| &row[pairs]), &mut sum);
        }
        add(&sum, counts);
        self.entries().fill(0);
    }

    /// Adds the semigroups of each row to `counts`, whatever their genus, and forgets the cases.
    pub fn take_totals(&mut self, counts: &mut [u128]) {
        for (row, count) in self.0.iter().zip(counts) {
            let by_falling_pairs = row.iter().rev();
            *count += by_falling_pairs.fold(0, |sum, cases| 3 * sum + total(cases));
        }
        self.entries().fill(0);
    }
}

/// Counts one case. This is the one sum without a check for overflow: it goes up by ones, and a
/// thread would need centuries to reach 2⁶⁴.
#[inline(always)]
pub(super) fn count_one(count: &mut u64) {
    *count = count.wrapping_add(1);
}

/// Multiplies a polynomial by 1 + y + … + y^`degree`, as far as it has room.
fn multiply(coefficients: &mut [u128], degree: usize) {
    // The power falls, so that each sum reads the old coefficients before it.
    for power in (0..coefficients.len()).rev() {
        coefficients[power] = coefficients[power.saturating_sub(degree)..=power]
            .iter()
            .sum();
    }
}

/// Adds `more` to `counts`, row by row.
pub(super) fn add(more: &[u128], counts: &mut [u128]) {
    for (count, more) in counts.iter_mut().zip(more) {
        *count += more;
    }
}

/// The part of a line before the zeros that end it.
fn occupied(cases: &CaseCounts) -> &[u64] {
    // Most lines are empty, and this test of a whole line is quick.
    if *cases == NO_CASES {
        return &[];
    }
    let zeros = cases.iter().rev().take_while(|&&count| count == 0).count();
    &cases[..FREE_COUNTS - zeros]
}

/// Adds the coefficients of Σ `lines[genus][free]`·y^genus·(1 + y)^free to `counts`, by Horner's
/// rule in 1 + y.
pub(super) fn add_by_genus<'a>(lines: impl Iterator<Item = &'a CaseCounts>, counts: &mut [u128]) {
    let lines: Vec<&[u64]> = lines.map(occupied).collect();
    let longest = lines.iter().map(|line| line.len()).max().unwrap_or(0);
    let mut sum = vec![0; lines.len()];
    for free in (0..longest).rev() {
        multiply(&mut sum, 1);
        for (sum, line) in sum.iter_mut().zip(&lines) {
            *sum += line.get(free).map_or(0, |&count| u128::from(count));
        }
    }
    add(&sum, counts);
}

/// The semigroups of a line, whatever their genus: each free position is in or out.
pub(super) fn total(cases: &CaseCounts) -> u128 {
    let by_falling_free = occupied(cases).iter().rev();
    by_falling_free.fold(0, |sum, &count| 2 * sum + u128::from(count))
}
