//! Walks the down-sets of many posets at once, one in each lane of a vector.
//!
//! A step takes the highest upper position that is left. With no open position below it, it is free.
//! Otherwise it stays in, and a second case is put aside in which it is a gap with all below it.
//! When no upper position is left, the lower ones that remain are free.
//!
//! Cases wait in queues by their number of upper positions. So all lanes of a vector take the same
//! number of steps, each step feeds one queue, and no branch depends on the data.

use super::bits::Bits;
use super::cases::Cases;
use super::lanes::{Job, Lanes, MOST_LANES, Processor, Word};
use super::posets::Poset;

/// A queue is worked off when it has this many cases.
const BATCH: usize = 128;
/// A queue below its batch can get another whole batch, and a vector is written past its end.
const ROOM: usize = 2 * BATCH + MOST_LANES;

/// A tag holds the multiplicity in its lowest 8 bits, the free positions in the next 7, and above
/// them the row of the table: the genus so far, or the Frobenius number.
const FREE_SHIFT: u32 = 8;
const ROW_SHIFT: u32 = 15;

#[derive(Clone)]
struct Queue<W> {
    elements: [W; ROOM],
    upper: [W; ROOM],
    lower: [W; ROOM],
    tags: [W; ROOM],
}

pub(super) struct VectorWalk<W> {
    processor: Processor,
    /// `None` if gaps are not counted.
    max_genus: Option<u32>,
    /// The cases with so many upper positions, and how many they are.
    queues: Vec<Queue<W>>,
    lengths: [usize; 64],
    /// The tags of the cases that have ended in one batch.
    ends: [W; ROOM],
}

impl<W: Word> VectorWalk<W> {
    pub fn new(processor: Processor, max_genus: Option<u32>) -> Self {
        let empty = [W::NONE; ROOM];
        let queue = Queue {
            elements: empty,
            upper: empty,
            lower: empty,
            tags: empty,
        };
        Self {
            processor,
            max_genus,
            queues: vec![queue; 64],
            lengths: [0; 64],
            ends: empty,
        }
    }

    /// Adds a poset whose sets fit a word. Its cases reach `table` by [`flush`](Self::flush).
    #[inline(always)]
    pub fn push(&mut self, poset: Poset, multiplicity: u32, row: u32, table: &mut [Cases]) {
        let steps = poset.upper.count() as usize % 64;
        if steps == 0 {
            table[row as usize][(poset.free + poset.lower.count()) as usize % 128] += 1;
            return;
        }
        let tag = row << ROW_SHIFT | poset.free << FREE_SHIFT | multiplicity;
        let queue = &mut self.queues[steps];
        let place = self.lengths[steps];
        queue.elements[place] = W::narrow(poset.elements.into());
        queue.upper[place] = W::narrow(poset.upper.into());
        queue.lower[place] = W::narrow(poset.lower.into());
        queue.tags[place] = W::narrow(tag.into());
        self.lengths[steps] = place + 1;
        if place + 1 == BATCH {
            self.work_off(steps, table);
        }
    }

    /// Works off one queue, and then each lower one that has filled up, the lowest first.
    fn work_off(&mut self, steps: usize, table: &mut [Cases]) {
        W::dispatch(
            self.processor,
            WorkOff {
                walk: self,
                steps,
                table,
            },
        );
    }

    /// Finishes every case. Row 0 of `table` gets rubbish.
    pub fn flush(&mut self, table: &mut [Cases]) {
        for steps in (1..64).rev() {
            let length = self.lengths[steps];
            if length == 0 {
                continue;
            }
            // Empty posets in row 0 fill the last vector.
            let filled = length.next_multiple_of(MOST_LANES);
            let queue = &mut self.queues[steps];
            for words in [&mut queue.upper, &mut queue.lower, &mut queue.tags] {
                words[length..filled].fill(W::NONE);
            }
            self.lengths[steps] = filled;
            self.work_off(steps, table);
        }
    }

    /// Takes the last batch of a queue through all its steps.
    #[inline(always)]
    fn batch<L: Lanes<Word = W>>(&mut self, steps: usize, table: &mut [Cases]) {
        let end = self.lengths[steps];
        let start = end.saturating_sub(BATCH);
        self.lengths[steps] = start;
        let (shorter, rest) = self.queues.split_at_mut(steps);
        let queue = &rest[0];
        let rules = Rules::<L>::new(self.max_genus);
        let mut ended = 0;
        let mut in_last_row = 0;
        for place in (start..end).step_by(L::COUNT) {
            let elements = L::load(&queue.elements[place..]);
            let mut case = Case {
                upper: L::load(&queue.upper[place..]),
                lower: L::load(&queue.lower[place..]),
                tag: L::load(&queue.tags[place..]),
            };
            let multiplicity = case.tag.and(L::splat((1 << FREE_SHIFT) - 1));
            for left in (1..steps).rev() {
                let (aside, mask) = case.step(elements, multiplicity, &rules, &mut in_last_row);
                let target = &mut shorter[left];
                let length = self.lengths[left % 64].min(ROOM - MOST_LANES);
                elements
                    .compress(mask)
                    .store(&mut target.elements[length..]);
                aside
                    .upper
                    .compress(mask)
                    .store(&mut target.upper[length..]);
                aside
                    .lower
                    .compress(mask)
                    .store(&mut target.lower[length..]);
                aside.tag.compress(mask).store(&mut target.tags[length..]);
                self.lengths[left % 64] = length + mask.count_ones() as usize;
            }
            let (aside, mask) = case.step(elements, multiplicity, &rules, &mut in_last_row);
            case.final_tag().store(&mut self.ends[ended..]);
            ended += L::COUNT;
            aside
                .final_tag()
                .compress(mask)
                .store(&mut self.ends[ended..]);
            ended += mask.count_ones() as usize;
        }
        if let Some(max_genus) = self.max_genus {
            table[max_genus as usize][0] += in_last_row;
        }
        let cells = table.as_flattened_mut();
        for tag in &self.ends[..ended] {
            cells[(tag.wide() as usize) >> FREE_SHIFT] += 1;
        }
    }
}

/// The constants of a step.
struct Rules<L> {
    /// What a gap adds to a tag.
    gap: L,
    /// The least tag with the greatest genus, and the least beyond it.
    last_row: L,
    beyond: L,
}

impl<L: Lanes> Rules<L> {
    #[inline(always)]
    fn new(max_genus: Option<u32>) -> Self {
        let last_row = max_genus.unwrap_or(1 << 10);
        Self {
            gap: L::splat(u32::from(max_genus.is_some()) << ROW_SHIFT),
            last_row: L::splat(last_row << ROW_SHIFT),
            beyond: L::splat((last_row + 1) << ROW_SHIFT),
        }
    }
}

#[derive(Clone, Copy)]
struct Case<L> {
    upper: L,
    lower: L,
    tag: L,
}

impl<L: Lanes> Case<L> {
    /// Returns the cases that are put aside, and the lanes that have one. A case with the greatest
    /// genus is one semigroup, so it is only counted.
    #[inline(always)]
    fn step(
        &mut self,
        elements: L,
        multiplicity: L,
        rules: &Rules<L>,
        in_last_row: &mut u64,
    ) -> (Self, u32) {
        let highest = self.upper.and(L::splat(0).sub(self.upper));
        self.upper = self.upper.without(highest);
        // A position can be both upper and lower, and then it may be a gap already.
        let as_lower = highest.shift_right(multiplicity);
        let is_open = !as_lower.meets(as_lower.without(self.lower));
        self.lower = self.lower.without(as_lower);
        let shifted = elements.mul(highest);
        let has_below = shifted.meets(self.lower);
        let gaps = shifted.and(self.lower).count_ones().add(L::splat(1));
        let aside = Self {
            upper: self.upper,
            lower: self.lower.without(shifted),
            tag: self.tag.add(gaps.mul(rules.gap)),
        };
        self.tag = self
            .tag
            .add_where(is_open & !has_below, L::splat(1 << FREE_SHIFT));
        let splits = is_open & has_below;
        let goes_on = splits & aside.tag.is_less(rules.last_row);
        let ends = splits & aside.tag.is_less(rules.beyond) & !goes_on;
        *in_last_row += u64::from(ends.count_ones());
        (aside, goes_on)
    }

    #[inline(always)]
    fn final_tag(self) -> L {
        self.tag.add(self.lower.count_ones().shift_left(FREE_SHIFT))
    }
}

struct WorkOff<'a, W> {
    walk: &'a mut VectorWalk<W>,
    steps: usize,
    table: &'a mut [Cases],
}

impl<W: Word> Job<W> for WorkOff<'_, W> {
    #[inline(always)]
    fn run<L: Lanes<Word = W>>(self) {
        let mut next = Some(self.steps);
        while let Some(steps) = next {
            self.walk.batch::<L>(steps, self.table);
            next = (1..self.steps).find(|&lower| self.walk.lengths[lower] >= BATCH);
        }
    }
}
