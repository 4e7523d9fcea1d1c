//! Counts all numerical semigroups by Frobenius number and genus: `records MAX_GENUS FILE`.
//!
//! It adds the rows of one Frobenius number after the other to the CSV file, which is thus its own
//! checkpoint: run the same command again to go on. At the end it prints the table by genus.

use std::error::Error;
use std::fs::File;
use std::io::Write;

use propmod::Budget;
use propmod::census::{Census, Plan};
use rayon::prelude::*;

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

const HEADER: &str = "frobenius,genus,all\n";

/// The units that one thread counts in one go.
const UNITS_OF_A_TASK: usize = 32;

/// The genera that occur with a Frobenius number.
fn genera(frobenius: u32, max_genus: u32) -> impl Iterator<Item = u32> {
    frobenius / 2 + 1..=frobenius.min(max_genus)
}

/// The last Frobenius number of a file, and the sums of its rows by genus. Fails unless the file
/// has just the rows that a run to this genus writes up to there.
fn read(text: &str, max_genus: u32) -> Outcome<(u32, Vec<u128>)> {
    let rows = text.strip_prefix(HEADER).ok_or("the header is wrong")?;
    let mut rows = rows.split_inclusive('\n').peekable();
    let mut sums = vec![0; max_genus as usize + 1];
    let mut frobenius = 0;
    while rows.peek().is_some() {
        frobenius += 1;
        if frobenius >= 2 * max_genus {
            return Err("the file goes beyond this genus".into());
        }
        for genus in genera(frobenius, max_genus) {
            let start = format!("{frobenius},{genus},");
            let count = rows
                .next()
                .and_then(|row| row.strip_prefix(&start)?.strip_suffix('\n'))
                .ok_or(format!(
                    "the row for F = {frobenius}, genus {genus} is missing"
                ))?;
            sums[genus as usize] += count.parse::<u128>()?;
        }
    }
    Ok((frobenius, sums))
}

/// The sum of two columns, of which one may be shorter.
fn added(mut sum: Vec<u128>, more: Vec<u128>) -> Vec<u128> {
    sum.resize(sum.len().max(more.len()), 0);
    for (sum, more) in sum.iter_mut().zip(more) {
        *sum += more;
    }
    sum
}

/// The semigroups of some units, by genus.
fn count(plan: &Plan, units: &[u64]) -> propmod::Result<Vec<u128>> {
    let tasks = units.par_chunks(UNITS_OF_A_TASK).with_max_len(1);
    let parts = tasks.map(|units| plan.count_all(units, &Budget::default()));
    parts.try_reduce(Vec::new, |sum, more| Ok(added(sum, more)))
}

/// Adds the Frobenius numbers that the file lacks, and returns the sums of all its rows by genus.
fn complete(path: &str, max_genus: u32) -> Outcome<Vec<u128>> {
    let census = Census::new(1, max_genus).with_all(true);
    let plan = census.plan(&Budget::default())?;
    let mut file = File::options().append(true).create(true).open(path)?;
    if file.metadata()?.len() == 0 {
        file.write_all(HEADER.as_bytes())?;
    }
    let (done, mut sums) = read(&std::fs::read_to_string(path)?, max_genus)?;
    for group in &plan.units_by_frobenius()[done as usize..] {
        let frobenius = group.frobenius;
        let counts = count(&plan, &group.units)?;
        let row = |genus| format!("{frobenius},{genus},{}\n", counts[genus as usize]);
        let rows: String = genera(frobenius, max_genus).map(row).collect();
        file.write_all(rows.as_bytes())?;
        sums = added(sums, counts);
    }
    Ok(sums)
}

fn main() -> Outcome {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [max_genus, path] = &arguments[..] else {
        return Err("usage: records MAX_GENUS FILE".into());
    };
    let max_genus = max_genus.parse()?;
    let mut sums = complete(path, max_genus)?;
    // N has genus 0, and no Frobenius number of the file.
    sums[0] = 1;
    println!("genus,all,proportionally_modular,share");
    let rows = Census::new(1, max_genus).run(&Budget::default())?;
    for (row, all) in rows.iter().zip(sums) {
        let (genus, count) = (row.genus, row.proportionally_modular);
        println!("{genus},{all},{count},{:.3e}", count as f64 / all as f64);
    }
    Ok(())
}
