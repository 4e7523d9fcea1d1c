//! Cuts a census into units of work, the same on every machine.

use std::collections::BinaryHeap;
use std::sync::Mutex;

use super::all_numerical::{Family, families};
use super::progress::Progress;
use super::region::Region;
use super::shard::Shard;
use super::tally::{Column, Tally};
use super::tree::{Node, Walk};
use super::{Census, farey};
use crate::budget::Budget;
use crate::error::{Error, Result};

enum Unit {
    /// N itself.
    Naturals,
    /// The maximal intervals whose lower slope has this denominator.
    Denominator(u32),
    Family(Family),
    /// Up to a genus: the node with these gaps, and all below it.
    Subtree(usize, Vec<u32>),
}

/// The units of work of a census. Each is counted on its own, and their counts add up.
///
/// They are numbered in a scattered order, so that any stretch or any residue class of the numbers
/// holds a fair sample of the work. The numbering is part of the checkpoint format.
pub struct Plan {
    census: Census,
    region: Region,
    units: Vec<Unit>,
    /// The least prime that is at least the number of units; the numbers beyond them are empty.
    len: u64,
}

/// Cuts the tree of Nⁿ at the first level that has enough nodes.
///
/// With `all`, under a node with e later generators and r levels to go there are about C(e + r, r)
/// nodes, once e has stopped growing quickly. So the largest subtrees are then cut further.
fn subtrees(region: &Region, max_genus: usize, all: bool, budget: &Budget) -> Result<Vec<Unit>> {
    let (mut inner, mut level) = (Vec::new(), vec![Vec::new()]);
    for depth in 1..=max_genus * 2 / 3 {
        if inner.len() + level.len() >= max_genus * if all { 30 } else { 200 } {
            break;
        }
        inner.append(&mut level);
        let collect = |node: Node| {
            level.extend((node.gaps.len() == depth).then(|| node.gaps.to_vec()));
            Ok(())
        };
        Walk::new(region, depth, all, budget, collect).run(&[])?;
    }
    let mut open: BinaryHeap<_> = level.into_iter().map(|path| (u128::MAX, path)).collect();
    while all
        && open.len() < 500 * max_genus
        && open
            .peek()
            .is_some_and(|(_, path)| path.len() + 2 < max_genus)
    {
        budget.check()?;
        let (_, path) = open.pop().unwrap_or_default();
        for (y, later) in Walk::new(region, max_genus, all, budget, |_| Ok(())).children(&path) {
            let size = (1..max_genus - path.len()).fold(1, |size: u128, r| {
                size.saturating_mul((later + r) as u128) / r as u128
            });
            open.push((size, [&path[..], &[y]].concat()));
        }
        inner.push(path);
    }
    let below = open
        .into_sorted_vec()
        .into_iter()
        .map(|(_, path)| Unit::Subtree(max_genus, path));
    Ok(inner
        .into_iter()
        .map(|path| Unit::Subtree(path.len(), path))
        .chain(below)
        .collect())
}

impl Plan {
    pub(super) fn new(census: Census, budget: &Budget) -> Result<Self> {
        let Census {
            dimension,
            max_genus,
            all,
            up_to_permutation,
        } = census;
        // Visiting one semigroup of each class saves a factor of n!, at a price for each visit.
        let by_classes = up_to_permutation || (dimension <= 6 && !(all && dimension == 2));
        let region = Region::new(
            dimension,
            if dimension == 1 { 0 } else { max_genus },
            by_classes,
        );
        let mut units = Vec::new();
        if dimension == 1 {
            units.extend(
                [Unit::Naturals]
                    .into_iter()
                    .chain((1..2 * max_genus).map(Unit::Denominator)),
            );
            units.extend(
                families(if all { max_genus } else { 0 }, budget)?
                    .into_iter()
                    .map(Unit::Family),
            );
        } else {
            units = subtrees(&region, max_genus as usize, all, budget)?;
        }
        let is_prime = |p: &u64| (2..=p.isqrt()).all(|d| !p.is_multiple_of(d));
        let len = (units.len().max(2) as u64..)
            .find(is_prime)
            .expect("there are infinitely many primes");
        Ok(Self {
            census,
            region,
            units,
            len,
        })
    }

    /// The number of units.
    pub fn units(&self) -> u64 {
        self.len
    }

    /// The progress of a shard on which nothing has been done.
    pub fn start(&self, shard: Shard) -> Progress {
        Progress::new(self.census, shard, self.len)
    }

    fn count(&self, number: u64, budget: &Budget) -> Result<Tally> {
        budget.check()?;
        let mut tally = Tally::new(self.census.max_genus);
        // A stride of about the golden section scatters neighbours most evenly.
        match self
            .units
            .get((number * (self.len * 618 / 1000).max(1) % self.len) as usize)
        {
            None => {}
            Some(Unit::Naturals) => {
                (
                    tally[Column::ProportionallyModular][0],
                    tally[Column::All][0],
                ) = (1, self.census.all.into())
            }
            Some(&Unit::Denominator(a)) => {
                farey::sweep(a, self.census.max_genus, budget, |cell| {
                    tally[Column::ProportionallyModular][cell.genus as usize] += 1;
                    Ok(())
                })?
            }
            Some(Unit::Family(family)) => family.count(&mut tally[Column::All], budget)?,
            Some(Unit::Subtree(max_genus, path)) => {
                let count = |node: Node| {
                    let (genus, size) = (node.gaps.len(), u128::from(node.class_size));
                    tally[Column::All][genus] += size;
                    tally[Column::AllClasses][genus] += 1;
                    if node.is_proportionally_modular {
                        tally[Column::ProportionallyModular][genus] += size;
                        tally[Column::ProportionallyModularClasses][genus] += 1;
                    }
                    Ok(())
                };
                Walk::new(&self.region, *max_genus, self.census.all, budget, count).run(path)?;
            }
        }
        Ok(tally)
    }

    /// Counts the units that `progress` lacks, on the threads of the current Rayon pool, and shows
    /// `progress` to `observe` after each. If the budget stops the work, `progress` holds every unit
    /// that was finished and nothing of any other, so a later call takes up from there.
    pub fn advance(
        &self,
        progress: &mut Progress,
        budget: &Budget,
        observe: impl FnMut(&Progress) + Send,
    ) -> Result<()> {
        if (progress.census(), progress.plan_units()) != (self.census, self.len) {
            return Err(Error::invalid(format!(
                "the progress belongs to another run: {}, not {}",
                progress.census(),
                self.census
            )));
        }
        let missing = progress.missing();
        let state = Mutex::new((progress, missing, observe));
        let lock = || {
            state
                .lock()
                .unwrap_or_else(std::sync::PoisonError::into_inner)
        };
        let outcomes = rayon::broadcast(|_| {
            loop {
                let Some(turn) = lock().1.next() else {
                    return Ok(());
                };
                let number = lock().0.shard().unit(turn);
                let tally = self.count(number, budget)?;
                let (progress, _, observe) = &mut *lock();
                progress.record(turn, &tally)?;
                observe(progress);
            }
        });
        outcomes.into_iter().collect()
    }
}
