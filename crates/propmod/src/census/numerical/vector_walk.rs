//! Walks the down-sets of many posets at once, one in each lane of a vector.
//!
//! Cases wait in queues by their number of upper positions. So all lanes of a vector take the same
//! number of steps, each step feeds one queue, and no branch depends on the data.

use super::bits::small_sum;
use super::cases::{Cases, ROW, count_one};
use super::lanes::{Job, Lanes, MOST_LANES, Processor, Word};
use super::poset::{Poset, entry_of_lower};
use super::vector_step::{Aside, LaneCases, Rules, entry_in, tag};

/// A poset has fewer upper positions than this. An index is taken modulo it only to spare the check
/// of its bounds.
const QUEUES: usize = 64;
/// A queue is worked off when it has this many cases.
const BATCH: usize = 128;
/// A queue below its batch can get another whole batch, and a vector is written past its end.
const ROOM: usize = 2 * BATCH + MOST_LANES;

/// Cases with one number of upper positions. Each field has its own array, to be read in vectors.
#[derive(Clone)]
struct Queue<W> {
    elements: [W; ROOM],
    upper: [W; ROOM],
    lower: [W; ROOM],
    bearers: [W; ROOM],
    tags: [W; ROOM],
}

impl<W: Word> Queue<W> {
    /// The cases from `place` on, without their elements.
    #[inline(always)]
    fn load<L: Lanes<Word = W>>(&self, place: usize) -> LaneCases<L> {
        LaneCases {
            upper: L::load(&self.upper[place..]),
            lower: L::load(&self.lower[place..]),
            bearers: L::load(&self.bearers[place..]),
            tag: L::load(&self.tags[place..]),
        }
    }

    /// Writes the cases that go on after the first `length`, and returns the new length.
    #[inline(always)]
    fn append<L: Lanes<Word = W>>(
        &mut self,
        length: usize,
        elements: L,
        aside: &Aside<L>,
    ) -> usize {
        debug_assert!(length < 2 * BATCH);
        // This changes nothing, but lets the compiler drop the checks of bounds and of overflow.
        let length = length.min(ROOM - MOST_LANES);
        let LaneCases {
            upper,
            lower,
            bearers,
            tag,
        } = aside.cases;
        let mask = aside.goes_on;
        elements.compress(mask).store(&mut self.elements[length..]);
        upper.compress(mask).store(&mut self.upper[length..]);
        lower.compress(mask).store(&mut self.lower[length..]);
        bearers.compress(mask).store(&mut self.bearers[length..]);
        tag.compress(mask).store(&mut self.tags[length..]);
        length + mask.count_ones() as usize
    }
}

/// The walk for posets whose width is at most that of the word `W`.
pub(super) struct VectorWalk<W> {
    processor: Processor,
    /// `None` if gaps are not counted.
    max_genus: Option<u32>,
    /// Queue i has the cases with i upper positions, and so with i steps to go.
    queues: Vec<Queue<W>>,
    /// How many cases each queue has. Between two calls, none has a whole batch.
    lengths: [usize; QUEUES],
    /// The tags of the cases that have ended in one batch: at most two for each of its cases.
    ends: [W; ROOM],
}

impl<W: Word> VectorWalk<W> {
    pub fn new(processor: Processor, max_genus: Option<u32>) -> Self {
        let empty = [W::NONE; ROOM];
        let queue = Queue {
            elements: empty,
            upper: empty,
            lower: empty,
            bearers: empty,
            tags: empty,
        };
        Self {
            processor,
            max_genus,
            queues: vec![queue; QUEUES],
            lengths: [0; QUEUES],
            ends: empty,
        }
    }

    /// Adds a poset. Its cases reach `table` by [`flush`](Self::flush).
    #[inline(always)]
    pub fn push(&mut self, poset: Poset<W>, multiplicity: u32, table: &mut Cases) {
        let steps = poset.upper.count() as usize % QUEUES;
        if steps == 0 {
            let entry = small_sum(poset.entry, entry_of_lower(poset.lower, poset.bearers));
            count_one(&mut table.entries()[entry as usize]);
            return;
        }
        let queue = &mut self.queues[steps];
        let place = self.lengths[steps];
        debug_assert!(place < BATCH);
        queue.elements[place] = poset.elements;
        queue.upper[place] = poset.upper;
        queue.lower[place] = poset.lower;
        queue.bearers[place] = poset.bearers;
        queue.tags[place] = W::narrow(tag(poset.entry, multiplicity).into());
        self.lengths[steps] = place + 1;
        if place + 1 == BATCH {
            self.work_off(steps, table);
        }
    }

    /// Works off one queue, and then each lower one that has filled up.
    fn work_off(&mut self, steps: usize, table: &mut Cases) {
        let processor = self.processor;
        let job = WorkOff {
            walk: self,
            steps,
            table,
        };
        W::dispatch(processor, job);
    }

    /// Finishes every case. Row 0 of `table` gets rubbish.
    pub fn flush(&mut self, table: &mut Cases) {
        // A queue feeds only lower ones, so each stays empty once it is done.
        for steps in (1..QUEUES).rev() {
            let length = self.lengths[steps];
            if length == 0 {
                continue;
            }
            // Empty posets in row 0 fill the last vector.
            let filled = length.next_multiple_of(MOST_LANES);
            let queue = &mut self.queues[steps];
            for words in [
                &mut queue.upper,
                &mut queue.lower,
                &mut queue.bearers,
                &mut queue.tags,
            ] {
                words[length..filled].fill(W::NONE);
            }
            self.lengths[steps] = filled;
            self.work_off(steps, table);
        }
    }

    /// Takes the last batch of a queue through all its steps.
    #[inline(always)]
    fn batch<L: Lanes<Word = W>>(&mut self, steps: usize, table: &mut Cases) {
        let end = self.lengths[steps];
        let start = end.saturating_sub(BATCH);
        debug_assert!((end - start).is_multiple_of(L::COUNT));
        self.lengths[steps] = start;
        let (shorter, rest) = self.queues.split_at_mut(steps);
        let queue = &rest[0];
        let rules = Rules::<L>::new(self.max_genus);
        let mut ended = 0;
        // Each case adds at most 1 in each step, so this is below BATCH·QUEUES = 2¹³.
        let mut in_last_row = 0;
        for place in (start..end).step_by(L::COUNT) {
            let elements = L::load(&queue.elements[place..]);
            let mut cases = queue.load::<L>(place);
            let multiplicity = cases.multiplicity();
            for left in (1..steps).rev() {
                let aside = cases.step(elements, multiplicity, &rules);
                in_last_row = small_sum(in_last_row, aside.in_last_row.count_ones());
                let length = &mut self.lengths[left % QUEUES];
                *length = shorter[left].append(*length, elements, &aside);
            }
            // After the last step, both cases have ended.
            let aside = cases.step(elements, multiplicity, &rules);
            in_last_row = small_sum(in_last_row, aside.in_last_row.count_ones());
            cases.final_tag().store(&mut self.ends[ended..]);
            ended += L::COUNT;
            let tags_aside = aside.cases.final_tag().compress(aside.goes_on);
            tags_aside.store(&mut self.ends[ended..]);
            ended += aside.goes_on.count_ones() as usize;
        }
        let entries = table.entries();
        if let Some(max_genus) = self.max_genus {
            entries[(max_genus * ROW) as usize] += u64::from(in_last_row);
        }
        for tag in &self.ends[..ended] {
            count_one(&mut entries[entry_in(tag.wide() as usize)]);
        }
    }
}

/// The work of [`VectorWalk::work_off`], for any kind of vector.
struct WorkOff<'a, W> {
    walk: &'a mut VectorWalk<W>,
    steps: usize,
    table: &'a mut Cases,
}

impl<W: Word> Job<W> for WorkOff<'_, W> {
    #[inline(always)]
    fn run<L: Lanes<Word = W>>(self) {
        let mut next = Some(self.steps);
        while let Some(steps) = next {
            self.walk.batch::<L>(steps, self.table);
            // The lowest full queue goes first. So a batch feeds only queues that are not full,
            // and gives each at most one case for each of its own.
            next = (1..self.steps).find(|&lower| self.walk.lengths[lower] >= BATCH);
        }
    }
}
