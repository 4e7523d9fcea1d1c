//! How far one shard of a census has come: the content of a checkpoint, and of a finished shard.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::str::FromStr;

use super::{Census, Row};
use crate::error::{Error, Result};

/// Part I of N of a census. It has every N-th unit of work.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shard {
    index: u64,
    count: u64,
}

impl Shard {
    /// The whole census.
    pub const WHOLE: Self = Self { index: 1, count: 1 };

    /// Part `index` of `count`. Part 0 is part `count`, so a job array may start at 0 or at 1.
    pub fn new(index: u64, count: u64) -> Result<Self> {
        if !(1..=1_000_000).contains(&count) || index > count {
            return Err(Error::invalid(format!(
                "a shard I/N needs I ≤ N and N from 1 to 1000000, not {index}/{count}"
            )));
        }
        Ok(Self { index: if index == 0 { count } else { index }, count })
    }

    /// I, from 1 to N.
    pub fn index(self) -> u64 {
        self.index
    }

    /// N.
    pub fn count(self) -> u64 {
        self.count
    }

    /// The number in the plan of the unit that the shard takes in its given turn.
    pub(super) fn unit(self, turn: u64) -> u64 {
        self.index - 1 + turn * self.count
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}/{}", self.index, self.count)
    }
}

impl FromStr for Shard {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let numbers = text
            .split_once('/')
            .and_then(|(index, count)| index.trim().parse().ok().zip(count.trim().parse().ok()));
        numbers
            .ok_or_else(|| Error::invalid(format!("a shard is written I/N, as in 3/100, not {text}")))
            .and_then(|(index, count)| Self::new(index, count))
    }
}

/// Counts over some units of work, each indexed by genus. Only those that the census asks for have a meaning.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tally {
    /// Proportionally modular semigroups.
    pub proportionally_modular: Vec<u128>,
    /// All semigroups.
    pub all: Vec<u128>,
    /// Proportionally modular semigroups up to a permutation of the axes.
    pub proportionally_modular_classes: Vec<u128>,
    /// All semigroups up to a permutation of the axes.
    pub all_classes: Vec<u128>,
}

impl Tally {
    pub(super) fn new(max_genus: u32) -> Self {
        let zeros = || vec![0; max_genus as usize + 1];
        Self {
            proportionally_modular: zeros(),
            all: zeros(),
            proportionally_modular_classes: zeros(),
            all_classes: zeros(),
        }
    }

    fn columns(&self) -> [&[u128]; 4] {
        [&self.proportionally_modular, &self.all, &self.proportionally_modular_classes, &self.all_classes]
    }

    fn add(&mut self, other: &Self) -> Result<()> {
        let ours = [
            &mut self.proportionally_modular,
            &mut self.all,
            &mut self.proportionally_modular_classes,
            &mut self.all_classes,
        ];
        for (count, more) in ours.into_iter().flatten().zip(other.columns().into_iter().flatten()) {
            *count = count
                .checked_add(*more)
                .ok_or_else(|| Error::invalid("the counts are damaged: their sum passes 2¹²⁸"))?;
        }
        Ok(())
    }
}

/// The units of a shard that are done, and their counts. Units are named by their turn in the shard.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Progress {
    census: Census,
    shard: Shard,
    plan_units: u64,
    /// Every turn before this one is done.
    done_before: u64,
    /// The later turns that are done.
    also_done: BTreeSet<u64>,
    tally: Tally,
}

impl Progress {
    pub(super) fn new(census: Census, shard: Shard, plan_units: u64) -> Self {
        Self {
            census,
            shard,
            plan_units,
            done_before: 0,
            also_done: BTreeSet::new(),
            tally: Tally::new(census.max_genus),
        }
    }

    /// The progress with these parts, as the methods of the same names gave them.
    pub fn from_parts(
        census: Census,
        shard: Shard,
        plan_units: u64,
        turns_done: (u64, Vec<u64>),
        tally: Tally,
    ) -> Result<Self> {
        census.require_within_reach()?;
        let progress = Self {
            census,
            shard,
            plan_units,
            done_before: turns_done.0,
            also_done: turns_done.1.into_iter().collect(),
            tally,
        };
        let has_all_rows =
            progress.tally.columns().iter().all(|column| column.len() == census.max_genus as usize + 1);
        let in_range = progress.done_before <= progress.units()
            && progress.also_done.iter().all(|&turn| progress.done_before < turn && turn < progress.units());
        if has_all_rows && in_range {
            Ok(progress)
        } else {
            Err(Error::invalid("its units or its rows do not fit its census"))
        }
    }

    /// What is being counted.
    pub fn census(&self) -> Census {
        self.census
    }

    /// Which part of it.
    pub fn shard(&self) -> Shard {
        self.shard
    }

    /// The number of units of the whole census.
    pub fn plan_units(&self) -> u64 {
        self.plan_units
    }

    /// The first turn that is not done, and the later ones that are.
    pub fn turns_done(&self) -> (u64, Vec<u64>) {
        (self.done_before, self.also_done.iter().copied().collect())
    }

    /// The counts over the units that are done.
    pub fn tally(&self) -> &Tally {
        &self.tally
    }

    /// The number of units of this shard.
    pub fn units(&self) -> u64 {
        self.plan_units.saturating_sub(self.shard.index - 1).div_ceil(self.shard.count)
    }

    /// How many of them are done.
    pub fn units_done(&self) -> u64 {
        self.done_before + self.also_done.len() as u64
    }

    /// Whether all of them are.
    pub fn is_complete(&self) -> bool {
        self.done_before == self.units()
    }

    pub(super) fn missing(&self) -> impl Iterator<Item = u64> + Send + use<> {
        let done = self.also_done.clone();
        (self.done_before..self.units()).filter(move |turn| !done.contains(turn))
    }

    pub(super) fn record(&mut self, turn: u64, tally: &Tally) -> Result<()> {
        self.tally.add(tally)?;
        self.also_done.insert(turn);
        while self.also_done.remove(&self.done_before) {
            self.done_before += 1;
        }
        Ok(())
    }
}

/// Adds up the shards of one census, each with a name for messages. Any that is missing, repeated,
/// unfinished or from another run is bad input, and is named.
pub fn merge<'a>(parts: impl IntoIterator<Item = (&'a str, &'a Progress)>) -> Result<Vec<Row>> {
    let parts: Vec<_> = parts.into_iter().collect();
    let run = |part: &Progress| (part.census, part.shard.count, part.plan_units);
    // The run that most parts belong to is taken as the one that is meant.
    let mut votes: Vec<(&Progress, usize)> = Vec::new();
    for (_, part) in &parts {
        match votes.iter_mut().find(|(other, _)| run(other) == run(part)) {
            Some((_, count)) => *count += 1,
            None => votes.push((part, 1)),
        }
    }
    let Some(&(model, _)) = votes.iter().rev().max_by_key(|(_, count)| *count) else {
        return Err(Error::invalid("there is no shard to merge"));
    };
    let (mut faults, mut seen, mut total) = (Vec::new(), BTreeMap::new(), Tally::new(model.census.max_genus));
    for (name, part) in parts {
        if run(part) != run(model) {
            faults.push(format!(
                "{name} is from another run: shard {} of {}, not one of {} of {}",
                part.shard, part.census, model.shard.count, model.census
            ));
        } else if let Some(earlier) = seen.insert(part.shard.index, name) {
            faults.push(format!("shard {} is repeated: {earlier} and {name}", part.shard));
        } else if !part.is_complete() {
            faults.push(format!(
                "{name} is unfinished: shard {} has {} of its {} units",
                part.shard,
                part.units_done(),
                part.units()
            ));
        } else {
            total.add(&part.tally)?;
        }
    }
    let missing: Vec<u64> = (1..=model.shard.count).filter(|index| !seen.contains_key(index)).collect();
    for stretch in missing.chunk_by(|a, b| a + 1 == *b) {
        let count = model.shard.count;
        faults.push(match stretch {
            [first, .., last] if stretch.len() > 4 => {
                format!("shards {first}/{count} to {last}/{count} are missing")
            }
            _ => stretch
                .iter()
                .map(|index| format!("shard {index}/{count} is missing"))
                .collect::<Vec<_>>()
                .join("\n"),
        });
    }
    if faults.is_empty() { Ok(model.census.rows(&total)) } else { Err(Error::invalid(faults.join("\n"))) }
}
