//! Counts numerical semigroups by Frobenius number and genus, as a check on the library's census.
//!
//!     rustc -O -C target-cpu=native referee/count_semigroups.rs
//!     ./count_semigroups by-genus 40 1-79     # lines frobenius,genus,all up to genus 40
//!     ./count_semigroups total 60 65-70       # lines frobenius,all
//!
//! It shares no code with the library, and rests on the theorem under "All numerical semigroups"
//! in docs/mathematics.md. Fix the Frobenius number F and the set T of the nonzero elements below
//! F/2. The semigroups are then the down-sets D of the open numbers, and have the genus
//! floor(F/2) + 1 + |D|. So the program lists every T, and counts the down-sets of each.
//!
//! A number x above F/2 is stored at the *position* F - x, which is below F/2. The order puts x
//! below x + t, so the positions below p are the p + t. It is transitive, as T holds its sums
//! below F/2. The *slack* is the greatest size of a down-set that the bound on the genus allows.
//!
//! `Base` lists the sets T, and `Layout` gives their open positions small labels. `Counter::count`
//! multiplies the counts of connected components, and branches on one label where there is a
//! single component, until so few labels lie above another that it can try all their subsets.
//!
//! Every count is exact:
//! - One T has at most 99 open numbers, so at most 2^99 down-sets. That fits a `u128`.
//! - A `u64` set holds at most 63 open labels (see `fits_u64`), so their count fits a `u64`.
//! - The `u64` coefficients of a `Polynomial` count subsets of at most 63 labels.
//! - Whatever is summed over several T goes through `add`, which checks for overflow.

use std::hint::select_unpredictable;
use std::io::{self, Write};
use std::ops::{Add, BitAnd, BitOr, Mul, Not, Shl, Sub};
use std::process::ExitCode;

const USAGE: &str = "usage: count_semigroups by-genus MAX_GENUS FROBENIUS...
       count_semigroups total FROBENIUS...
Each FROBENIUS is a number from 1 to 199, or a range such as 133-160.";

const MAX_FROBENIUS: usize = 199;
/// Positions, and sizes of sets of them, are less than this.
const POSITIONS: usize = MAX_FROBENIUS / 2 + 1;
/// The most labels that a `Polynomial` may count the subsets of.
const POLYNOMIAL_LABELS: usize = 63;

/// A set of small numbers, one bit for each: `u128`, or the faster `u64` where it has room.
/// The same type serves for a number of its subsets.
trait Set:
    Copy
    + Eq
    + Into<u128>
    + Not<Output = Self>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Shl<usize, Output = Self>
{
    /// The members that this type has room for.
    fn of(set: u128) -> Self;

    fn size(self) -> usize {
        self.into().count_ones() as usize
    }

    fn least(self) -> usize {
        self.into().trailing_zeros() as usize
    }

    /// This set or the empty one, without a branch.
    fn only_if(self, condition: bool) -> Self {
        select_unpredictable(condition, self, Self::of(0))
    }

    /// The members in increasing order.
    fn members(mut self) -> impl Iterator<Item = usize> {
        std::iter::from_fn(move || {
            let least = (self != Self::of(0)).then(|| self.least())?;
            self = self & (self - Self::of(1));
            Some(least)
        })
    }
}

impl Set for u64 {
    fn of(set: u128) -> Self {
        set as u64
    }
}

impl Set for u128 {
    fn of(set: u128) -> Self {
        set
    }
}

/// Adds `term` to `sum`, or stops the program rather than overflow.
fn add(sum: &mut u128, term: u128) {
    *sum = sum.checked_add(term).expect("a count exceeds 128 bits");
}

/// A set T with its sums. Bits above F/2 may be set for true sums, and are never relied on.
#[derive(Clone, Copy)]
struct Base {
    /// The sums up to F/2, with 0.
    elements: u128,
    /// The numbers floor(F/2) - s for those sums s.
    mirrored: u128,
    /// The positions of the sums from F/2 to F.
    sums: u128,
    /// The positions of the open numbers.
    open: u128,
}

impl Base {
    /// Takes in the generator `t`, unless that makes F a sum.
    fn with(mut self, t: usize, frobenius: usize) -> Option<Self> {
        let half = frobenius / 2;
        // Adding t, 2t, 4t and so on to all that is there adds every multiple of t.
        let steps = std::iter::successors(Some(t), |s| Some(2 * s).filter(|&s| s <= half));
        for step in steps.clone() {
            self.elements |= self.elements << step;
            self.mirrored |= self.mirrored >> step;
        }
        // Where s + t passes F/2, it has the position (half - s) + (F - half - t).
        self.sums |= self.mirrored << (frobenius - half - t);
        for step in steps {
            self.sums |= self.sums >> step;
        }
        self.open &= !(self.elements | self.sums);
        (self.sums & 1 == 0).then_some(self)
    }

    /// Visits this T, and each one that it gives with further generators among `later`.
    ///
    /// A T is reached once, by its minimal generators in increasing order. A new generator t is an
    /// open position: it is not in T, and F - t is no sum.
    fn walk(&self, mut later: u128, frobenius: usize, visit: &mut impl FnMut(&Self)) {
        visit(self);
        while later != 0 {
            let t = later.least();
            later &= later - 1;
            if let Some(larger) = self.with(t, frobenius) {
                larger.walk(later & larger.open, frobenius, visit);
            }
        }
    }
}

/// Calls `visit` once for each T.
fn for_each_base(frobenius: usize, mut visit: impl FnMut(&Base)) {
    let empty = Base {
        elements: 1,
        mirrored: 1 << (frobenius / 2),
        sums: 0,
        open: (1 << frobenius.div_ceil(2)) - 2,
    };
    empty.walk(empty.open, frobenius, &mut visit);
}

/// The sets T whose least element is m, and the labels that pack their order into few bits.
///
/// Only positions up to the reach, floor(F/2) - m, can lie above another, and only those past m
/// can lie below another. The *tops* are the open positions within the reach and before m, and
/// take the first labels. The positions from m on take the next ones. The rest are unrelated.
struct Layout {
    m: usize,
    reach: usize,
    /// The open positions within the reach.
    candidates: u128,
    /// The number of tops.
    tops: usize,
}

impl Layout {
    fn of(base: &Base, frobenius: usize) -> Self {
        // If T is empty, then m = floor(F/2) gives the reach 0, which is right.
        let m = (base.elements & !1).least().min(frobenius / 2);
        let reach = frobenius / 2 - m;
        let candidates = base.open & ((2 << reach) - 1);
        Self {
            m,
            reach,
            candidates,
            tops: (candidates & ((1 << m) - 1)).size(),
        }
    }

    /// The last label is `tops + reach`. If there are 64, one is that of m, which is not open.
    fn fits_u64(&self) -> bool {
        self.tops + self.reach < 64
    }
}

/// Some labels, split by their part in the order among themselves.
#[derive(Clone, Copy)]
struct Poset<S> {
    all: S,
    /// Those that lie above another.
    uppers: S,
    /// Those that lie below another.
    lowers: S,
}

impl<S: Set> Poset<S> {
    /// The order on `all`, less the labels that no down-set within the slack can hold.
    ///
    /// `cones` must give each label that lies above another, with the set of it and those below.
    fn new(all: S, cones: impl Iterator<Item = (usize, S)>, slack: usize) -> Self {
        let [mut dropped, mut uppers, mut lowers] = [S::of(0); 3];
        for (p, cone) in cones {
            let forced = cone & all;
            let itself = S::of(1) << p;
            // What lies above a dropped label forces still more, and is dropped too.
            let fits = forced.size() <= slack;
            dropped = dropped | itself.only_if(!fits);
            uppers = uppers | itself.only_if(fits & (forced != itself));
            lowers = lowers | (forced - itself).only_if(fits);
        }
        Self {
            all: all - dropped,
            uppers,
            lowers,
        }
    }

    fn related(self) -> S {
        self.uppers | self.lowers
    }

    /// The poset on `part`, which must not cut a connected component.
    fn within(self, part: S) -> Self {
        Self {
            all: self.all & part,
            uppers: self.uppers & part,
            lowers: self.lowers & part,
        }
    }
}

/// Counts down-sets, for one T after another.
struct Counter<S> {
    /// For each label that can be an upper: itself and those below it, whether open or not.
    below: [S; 128],
    /// The forced labels of each case, the first being empty. A total needs the most room.
    room: Vec<S>,
}

impl<S: Set> Counter<S> {
    fn new() -> Self {
        Self {
            below: [S::of(0); 128],
            room: vec![S::of(0); 1 << S::FEW_UPPERS],
        }
    }

    /// Takes up a T. Returns its order, and the number of open positions that have no label.
    fn load(&mut self, base: &Base, layout: &Layout, slack: usize) -> (Poset<S>, usize) {
        let &Layout { m, tops, .. } = layout;
        let one = S::of(1);
        let all = S::of(base.open >> m) << tops | ((one << tops) - one);
        // The label of p + t is p + (t - m + tops).
        let steps = S::of(base.elements >> m) << tops;
        let candidates = S::of(layout.candidates).members().enumerate();
        let cones = candidates.map(|(index, p)| {
            let label = if p < m { index } else { p - m + tops };
            self.below[label] = steps << p | one << label;
            (label, self.below[label])
        });
        (Poset::new(all, cones, slack), base.open.size() - all.size())
    }

    /// What is left of a poset when some labels are decided.
    fn rest(&self, poset: Poset<S>, decided: S, slack: usize) -> Poset<S> {
        let uppers = (poset.uppers & !decided).members();
        let cones = uppers.map(|p| (p, self.below[p]));
        Poset::new(poset.all & !decided, cones, slack)
    }

    /// Splits the down-sets by the uppers they hold. These must be few, and none below another.
    ///
    /// A case is a pair (forced, free). Those uppers and all below them are `forced` labels, to
    /// which a down-set adds any subset of the `free` other labels that are no uppers.
    fn cases(&mut self, poset: Poset<S>) -> impl Iterator<Item = (usize, usize)> + '_ {
        let mut length = 1;
        for p in poset.uppers.members() {
            let below = self.below[p] & poset.all;
            let (without, with) = self.room.split_at_mut(length);
            for (new, &old) in with.iter_mut().zip(&*without) {
                *new = old | below;
            }
            length *= 2;
        }
        let others = poset.all & !poset.uppers;
        let case = move |&forced: &S| (forced.size(), (others & !forced).size());
        self.room[..length].iter().map(case)
    }

    /// The connected component of the first upper.
    fn component(&self, poset: Poset<S>) -> S {
        let mut component = self.below[poset.uppers.least()] & poset.all;
        loop {
            let before = component;
            for p in poset.uppers.members() {
                let below = self.below[p] & poset.all;
                component = component | below.only_if(below & component != S::of(0));
            }
            if component == before || component == poset.related() {
                return component;
            }
        }
    }

    /// Splits the down-sets by whether they hold the pivot, the upper with the most below it.
    ///
    /// Returns what is undecided without it, what is undecided with it, and how many labels it
    /// forces. That is at most the slack, or `Poset::new` would have dropped it.
    fn branch(&self, poset: Poset<S>, slack: usize) -> (Poset<S>, Poset<S>, usize) {
        let Poset { all, uppers, .. } = poset;
        let rank = |p: usize| 128 * (self.below[p] & all).size() + p;
        let pivot = uppers.members().map(rank).fold(0, usize::max) % 128;
        let forced = self.below[pivot] & all;
        // Nothing lies above the pivot, so leaving it out decides nothing else.
        let without = self.rest(poset, S::of(1) << pivot, slack);
        let with = self.rest(poset, forced, slack - forced.size());
        (without, with, forced.size())
    }

    /// Counts the down-sets. Of those larger than the slack, some may be missed.
    fn count<C: Count>(&mut self, poset: Poset<S>, slack: usize) -> C {
        if poset.uppers.size() <= C::FEW_UPPERS && poset.uppers & poset.lowers == S::of(0) {
            return C::of_cases(self.cases(poset));
        }
        let component = self.component(poset);
        if component != poset.related() {
            let one: C = self.count(poset.within(component), slack);
            return one.times(self.count(poset.within(!component), slack));
        }
        let (without, with, forced) = self.branch(poset, slack);
        let with = self.count(with, slack - forced);
        self.count::<C>(without, slack).plus(with, forced)
    }

    /// The number of down-sets of one T.
    fn total(&mut self, base: &Base, layout: &Layout) -> u128 {
        let (poset, unlabelled) = self.load(base, layout, POSITIONS);
        self.count::<S>(poset, POSITIONS).into() << unlabelled
    }

    /// Enters the down-sets of one T in a table, which has a row for each size up to the slack.
    fn enter(&mut self, base: &Base, layout: &Layout, table: &mut [Row]) {
        let (poset, unlabelled) = self.load(base, layout, table.len() - 1);
        self.tally(poset, unlabelled, table);
    }

    /// Enters the down-sets of a poset that stands beside `unrelated` further positions.
    fn tally(&mut self, poset: Poset<S>, unrelated: usize, table: &mut [Row]) {
        let slack = table.len() - 1;
        if poset.related().size() > POLYNOMIAL_LABELS {
            let (without, with, forced) = self.branch(poset, slack);
            self.tally(without, unrelated, table);
            return self.tally(with, unrelated, &mut table[forced..]);
        }
        let related = poset.within(poset.related());
        let free = unrelated + poset.all.size() - related.all.size();
        let by_size: &[u64] = match slack {
            0..8 => &self.count::<Polynomial<8>>(related, slack),
            8..16 => &self.count::<Polynomial<16>>(related, slack),
            16..32 => &self.count::<Polynomial<32>>(related, slack),
            _ => &self.count::<Polynomial<64>>(related, slack),
        };
        for (row, &count) in table.iter_mut().zip(by_size) {
            add(&mut row[free], count.into());
        }
    }
}

/// Entry `free` of row k counts the down-sets of size k that may take any of `free` more members.
type Row = [u128; POSITIONS];

/// A way to count down-sets: all together, or by size.
trait Count {
    /// Up to this many uppers, trying all their subsets is faster than splitting the poset.
    const FEW_UPPERS: usize;
    fn of_cases(cases: impl Iterator<Item = (usize, usize)>) -> Self;
    /// The count for the union of two unrelated posets.
    fn times(self, other: Self) -> Self;
    /// Adds the down-sets of `other`, each with `forced` more members.
    fn plus(self, other: Self, forced: usize) -> Self;
}

impl<S: Set> Count for S {
    const FEW_UPPERS: usize = 9;

    fn of_cases(cases: impl Iterator<Item = (usize, usize)>) -> Self {
        cases.fold(S::of(0), |sum, (_, free)| sum + (S::of(1) << free))
    }

    fn times(self, other: Self) -> Self {
        self * other
    }

    fn plus(self, other: Self, _: usize) -> Self {
        self + other
    }
}

/// Entry k counts the down-sets of size k. Sizes from `N` on are left out.
type Polynomial<const N: usize> = [u64; N];

/// Entry `[n][64 + k]` is n choose k. The zeros in front let a slice start at a negative k.
static BINOMIALS: [[u64; 128]; 64] = {
    let mut rows = [[0; 128]; 64];
    rows[0][64] = 1;
    let mut i = 64;
    while i < 64 * 64 {
        let (n, k) = (i / 64, i % 64);
        rows[n][64 + k] = rows[n - 1][63 + k] + rows[n - 1][64 + k];
        i += 1;
    }
    rows
};

impl<const N: usize> Count for Polynomial<N> {
    const FEW_UPPERS: usize = 6;

    fn of_cases(cases: impl Iterator<Item = (usize, usize)>) -> Self {
        let mut sum = [0; N];
        for (forced, free) in cases {
            let ways = &BINOMIALS[free][64 - forced..][..N];
            for k in 0..N {
                sum[k] += ways[k];
            }
        }
        sum
    }

    fn times(self, other: Self) -> Self {
        let mut product = [0; N];
        for i in (0..N).filter(|&i| self[i] != 0) {
            for k in i..N {
                product[k] += self[i] * other[k - i];
            }
        }
        product
    }

    fn plus(mut self, other: Self, forced: usize) -> Self {
        for k in forced..N {
            self[k] += other[k - forced];
        }
        self
    }
}

/// The number of semigroups with this Frobenius number.
fn total(frobenius: usize) -> u128 {
    let (mut narrow, mut wide) = (Counter::<u64>::new(), Counter::<u128>::new());
    let mut sum = 0;
    for_each_base(frobenius, |base| match Layout::of(base, frobenius) {
        layout if layout.fits_u64() => add(&mut sum, narrow.total(base, &layout)),
        layout => add(&mut sum, wide.total(base, &layout)),
    });
    sum
}

/// The numbers of down-sets of each size from 0 to the slack, over all T.
fn by_size(frobenius: usize, slack: usize) -> Vec<u128> {
    let (mut narrow, mut wide) = (Counter::<u64>::new(), Counter::<u128>::new());
    let mut table = vec![[0; POSITIONS]; slack + 1];
    if slack == 0 {
        // Only the empty down-set counts, so the order is not needed.
        for_each_base(frobenius, |_| add(&mut table[0][0], 1));
    } else {
        for_each_base(frobenius, |base| match Layout::of(base, frobenius) {
            layout if layout.fits_u64() => narrow.enter(base, &layout, &mut table),
            layout => wide.enter(base, &layout, &mut table),
        });
    }
    // Horner's rule for the sum of table[k][free] y^k (1 + y)^free.
    let mut counts = vec![0; slack + 1];
    for free in (0..POSITIONS).rev() {
        for k in (0..=slack).rev() {
            let smaller = if k > 0 { counts[k - 1] } else { 0 };
            add(&mut counts[k], smaller);
            add(&mut counts[k], table[k][free]);
        }
    }
    counts
}

/// Prints the lines of one Frobenius number. Its genus lies between floor(F/2) + 1 and F.
fn report(frobenius: usize, max_genus: Option<usize>) -> io::Result<()> {
    let least_genus = frobenius / 2 + 1;
    let mut out = io::stdout().lock();
    match max_genus {
        None => writeln!(out, "{frobenius},{}", total(frobenius))?,
        Some(bound) if bound < least_genus => {}
        Some(bound) => {
            let counts = by_size(frobenius, bound.min(frobenius) - least_genus);
            for (genus, count) in (least_genus..).zip(counts) {
                writeln!(out, "{frobenius},{genus},{count}")?;
            }
        }
    }
    out.flush()
}

/// The bound on the genus, if there is one, and the Frobenius numbers.
fn parse(arguments: &[String]) -> Result<(Option<usize>, Vec<usize>), String> {
    let (max_genus, ranges) = match arguments {
        [mode, ranges @ ..] if mode == "total" => (None, ranges),
        [mode, bound, ranges @ ..] if mode == "by-genus" => match bound.parse() {
            Ok(bound) => (Some(bound), ranges),
            Err(cause) => return Err(format!("'{bound}' is no bound on the genus: {cause}")),
        },
        [mode] if mode == "by-genus" => return Err("the bound on the genus is missing".into()),
        _ => return Err("the first argument must be 'by-genus' or 'total'".into()),
    };
    let mut numbers = Vec::new();
    for range in ranges {
        let (first, last) = range.split_once('-').unwrap_or((range, range));
        let (first, last) = (first.parse().unwrap_or(0), last.parse().unwrap_or(0));
        if first == 0 || first > last || last > MAX_FROBENIUS {
            return Err(format!("'{range}' is no number or range from 1 to 199"));
        }
        numbers.extend(first..=last);
    }
    if numbers.is_empty() {
        return Err("no Frobenius number is given".into());
    }
    Ok((max_genus, numbers))
}

fn main() -> ExitCode {
    let arguments = std::env::args_os().skip(1);
    let arguments: Vec<String> = arguments.map(|a| a.to_string_lossy().into()).collect();
    let (max_genus, numbers) = match parse(&arguments) {
        Ok(request) => request,
        Err(cause) => {
            eprintln!("error: {cause}\n{USAGE}");
            return ExitCode::from(2);
        }
    };
    if let Err(cause) = numbers.into_iter().try_for_each(|f| report(f, max_genus)) {
        eprintln!("error: cannot write the counts: {cause}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}
