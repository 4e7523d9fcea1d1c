//! Counts the down-sets of one poset, whatever their size, by its connected components.
//!
//! A down-set is fixed by its maximal positions, so the down-sets are as many as the independent
//! sets of the graph that joins comparable positions. Their number is the product over the
//! components. In a component, a position of greatest degree is out of the set, or in it without
//! its neighbours.

use multiversion::multiversion;

use super::bits::{Bits, POSITIONS, small_sum};

/// A component of this size or more is remembered.
const WORTH_REMEMBERING: u32 = 7;
/// The size of the memory. A new entry replaces the old one in its slot.
const SLOTS: usize = 1 << 10;

/// The Fibonacci numbers. A path on n positions has F(n + 2) independent sets, and a cycle
/// F(n − 1) + F(n + 1).
static FIBONACCI: [u128; POSITIONS + 2] = {
    let mut numbers = [1; POSITIONS + 2];
    numbers[0] = 0;
    let mut index = 2;
    while index < numbers.len() {
        numbers[index] = numbers[index - 1] + numbers[index - 2];
        index += 1;
    }
    numbers
};

/// The count of one component.
#[derive(Clone, Copy)]
struct Remembered<B> {
    /// The serial number of its poset.
    poset: u64,
    /// Its positions, moved to start at 0. Only differences decide which are comparable, so in one
    /// poset the shape fixes the count.
    shape: B,
    count: B,
}

/// The slot of a shape: the top bits of its product with 2⁶⁴ over the golden ratio.
#[inline(always)]
fn slot_of(shape: u128) -> usize {
    const GOLDEN: u64 = 0x9e37_79b9_7f4a_7c15;
    let folded = shape as u64 ^ (shape >> 64) as u64;
    (folded.wrapping_mul(GOLDEN) >> (u64::BITS - SLOTS.ilog2())) as usize
}

/// A connected component of the graph.
struct Component<B> {
    positions: B,
    /// Twice the number of edges, and so below 128².
    sum_of_degrees: u32,
    greatest_degree: u32,
    /// A position with that degree.
    pivot: u32,
}

/// The graph of the current poset, and the counts of some of its parts.
pub(super) struct Components<B> {
    /// For each open position, the numbers that differ from it by an element, open or not.
    neighbours: [B; POSITIONS],
    memory: Vec<Remembered<B>>,
    /// The serial number of the current poset, from 1 on. It spares clearing the memory.
    poset: u64,
}

impl<B: Bits> Components<B> {
    pub fn new() -> Self {
        let nothing = Remembered {
            poset: 0,
            shape: B::NONE,
            count: B::NONE,
        };
        Self {
            neighbours: [B::NONE; POSITIONS],
            memory: vec![nothing; SLOTS],
            poset: 0,
        }
    }

    /// The down-sets of `open`, where p + t lies below p for each t in `elements`.
    ///
    /// There must be fewer open positions than bits. Every sum and product on the way counts
    /// subsets of them, so it fits a word and needs no check for overflow.
    #[inline(always)]
    pub fn down_sets(&mut self, elements: B, open: B) -> B {
        debug_assert!(open.count() < B::WIDTH);
        self.poset += 1;
        let mut rest = open;
        while rest != B::NONE {
            let p = rest.pop();
            self.neighbours[p as usize % POSITIONS] = elements.raised(p) | elements.taken_from(p);
        }
        independent_sets(self, open)
    }

    #[inline(always)]
    fn neighbours_of(&self, position: u32) -> B {
        self.neighbours[position as usize % POSITIONS]
    }

    /// The component of the least of some positions, in the graph on those.
    #[inline(always)]
    fn first_component(&self, among: B) -> Component<B> {
        // A degree is kept above its position in one number, so that one maximum finds both.
        const DEGREE_SHIFT: u32 = 8;
        let mut positions = among.only_least();
        let mut frontier = positions;
        let mut sum_of_degrees = 0;
        let mut best = 0;
        while frontier != B::NONE {
            let p = frontier.pop();
            let neighbours = self.neighbours_of(p) & among;
            let degree = neighbours.count();
            sum_of_degrees = small_sum(sum_of_degrees, degree);
            best = best.max(degree << DEGREE_SHIFT | p);
            frontier = frontier | (neighbours & !positions);
            positions = positions | neighbours;
        }
        Component {
            positions,
            sum_of_degrees,
            greatest_degree: best >> DEGREE_SHIFT,
            pivot: best % (1 << DEGREE_SHIFT),
        }
    }

    /// The independent sets of a component: by a formula for a path, a cycle or a star.
    #[inline(always)]
    fn count(&mut self, component: &Component<B>) -> B {
        let size = component.positions.count();
        debug_assert!(size > 0);
        let edges_of_a_tree = size.wrapping_sub(1);
        let is_tree = component.sum_of_degrees / 2 == edges_of_a_tree;
        let fibonacci = |index: u32| B::narrow(FIBONACCI[index as usize]);
        match component.greatest_degree {
            ..=2 if is_tree => fibonacci(size + 2),
            ..=2 => fibonacci(edges_of_a_tree).wrapping_add(fibonacci(size + 1)),
            // A star has any set of its leaves, or its centre alone.
            leaves if is_tree && leaves == edges_of_a_tree => {
                B::ONE.raised(leaves).wrapping_add(B::ONE)
            }
            _ => self.count_by_pivot(component),
        }
    }

    /// The independent sets of a component without its pivot and with it, unless they are
    /// remembered.
    #[inline(always)]
    fn count_by_pivot(&mut self, component: &Component<B>) -> B {
        let Component {
            positions, pivot, ..
        } = *component;
        let shape = positions.lowered(positions.least());
        let slot = slot_of(shape.wide());
        let known = self.memory[slot];
        if known.poset == self.poset && known.shape == shape {
            return known.count;
        }
        let others = positions & !B::only(pivot);
        let apart = others & !self.neighbours_of(pivot);
        let without_pivot = independent_sets(self, others);
        let with_pivot = independent_sets(self, apart);
        let count = without_pivot.wrapping_add(with_pivot);
        if positions.count() >= WORTH_REMEMBERING {
            self.memory[slot] = Remembered {
                poset: self.poset,
                shape,
                count,
            };
        }
        count
    }
}

/// The number of independent sets of the graph on some positions.
#[multiversion(targets("x86_64+avx2+bmi1+bmi2+lzcnt+popcnt", "x86_64+popcnt"))]
fn independent_sets<B: Bits>(graph: &mut Components<B>, positions: B) -> B {
    let mut rest = positions;
    let mut product = B::ONE;
    while rest != B::NONE {
        let component = graph.first_component(rest);
        rest = rest & !component.positions;
        product = product.wrapping_mul(graph.count(&component));
    }
    product
}
