//! Counts the down-sets of one poset, whatever their size, by its connected components.
//!
//! A down-set is fixed by its maximal positions, so the down-sets are as many as the independent
//! sets of the graph that joins comparable positions. Their number is the product over the
//! components. In a component, a position of greatest degree is out of the set, or in it without
//! its neighbours.

use super::bits::Bits;

/// A component of this size or more is remembered.
const WORTH_REMEMBERING: u32 = 7;
const SLOTS: usize = 1 << 10;

/// The Fibonacci numbers. A path on n positions has F(n + 2) independent sets, and a cycle
/// F(n − 1) + F(n + 1).
static FIBONACCI: [u128; 130] = {
    let mut numbers = [1; 130];
    numbers[0] = 0;
    let mut index = 2;
    while index < 130 {
        numbers[index] = numbers[index - 1] + numbers[index - 2];
        index += 1;
    }
    numbers
};

#[derive(Clone, Copy)]
struct Remembered<B> {
    /// Which poset it is from.
    poset: u64,
    shape: B,
    count: B,
}

pub(super) struct Components<B> {
    neighbours: [B; 128],
    memory: Vec<Remembered<B>>,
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
            neighbours: [B::NONE; 128],
            memory: vec![nothing; SLOTS],
            poset: 0,
        }
    }

    /// The down-sets of `open`, where p + t lies below p for each t in `elements`. There must be fewer
    /// open positions than bits, so that the count, which is at most 2 to their number, fits a word.
    #[inline(always)]
    pub fn down_sets(&mut self, elements: B, open: B) -> B {
        debug_assert!(open.count() < B::WIDTH);
        self.poset += 1;
        let reversed = elements.reversed();
        let mut rest = open;
        while rest != B::NONE {
            let p = rest.pop();
            self.neighbours[p as usize % 128] = elements << p | reversed >> (B::WIDTH - 1 - p);
        }
        independent_sets(self, open)
    }
}

#[multiversion::multiversion(targets("x86_64+avx2+bmi1+bmi2+lzcnt+popcnt", "x86_64+popcnt"))]
fn independent_sets<B: Bits>(graph: &mut Components<B>, positions: B) -> B {
    let mut rest = positions;
    let mut product = B::ONE;
    while rest != B::NONE {
        let mut component = rest & B::NONE.wrapping_sub(rest);
        let mut frontier = component;
        let mut degrees = 0;
        // The greatest degree, above the number of its position.
        let mut best = 0;
        while frontier != B::NONE {
            let p = frontier.pop();
            let neighbours = graph.neighbours[p as usize % 128] & rest;
            degrees += neighbours.count();
            best = best.max(neighbours.count() << 8 | p);
            frontier = frontier | neighbours & !component;
            component = component | neighbours;
        }
        rest = rest & !component;
        let size = component.count();
        let is_tree = degrees == 2 * (size - 1);
        let fibonacci = |index: u32| B::narrow(FIBONACCI[index as usize]);
        let count = match best >> 8 {
            ..=2 if is_tree => fibonacci(size + 2),
            ..=2 => fibonacci(size - 1).wrapping_add(fibonacci(size + 1)),
            degree if is_tree && degree == size - 1 => (B::ONE << degree).wrapping_add(B::ONE),
            _ => {
                // Moving a component changes none of its differences.
                let shape = component >> component.least();
                let folded = shape.wide() as u64 ^ (shape.wide() >> 64) as u64;
                let slot =
                    (folded.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - SLOTS.ilog2())) as usize;
                let known = graph.memory[slot];
                if known.poset == graph.poset && known.shape == shape {
                    known.count
                } else {
                    let pivot = best & 0xff;
                    let without = component & !(B::ONE << pivot);
                    let apart = without & !graph.neighbours[pivot as usize % 128];
                    let count = independent_sets(graph, without)
                        .wrapping_add(independent_sets(graph, apart));
                    if size >= WORTH_REMEMBERING {
                        graph.memory[slot] = Remembered {
                            poset: graph.poset,
                            shape,
                            count,
                        };
                    }
                    count
                }
            }
        };
        product = product.wrapping_mul(count);
    }
    product
}
