//! The cones against the rows.

use fastrand::Rng;

use super::*;
use crate::affine::count::genus_by_rows;
use crate::exact::ALWAYS_BIG;

fn by_cones(inequality: &Inequality) -> Result<Integer> {
    Cones::new(inequality).count(Field::all(), &Budget::default())
}

/// An inequality with few rows, and often with coefficients at the edge of their range.
fn random_inequality(random: &mut Rng) -> Result<Inequality> {
    let n = random.usize(1..=7);
    let unit = [1, 1, 1_000, 1 << 40][random.usize(..if n < 4 { 4 } else { 2 })];
    let b = random.i64(1..[9_000, 600, 70, 40, 30, 20, 16][n - 1] * unit);
    let factor = random.i64(1..4);
    let mut f = Vec::new();
    let mut g = Vec::new();
    for _ in 0..n {
        let slope = match random.u8(..12) {
            0 => (b + random.i64(-2..2)).max(1),
            _ => random.i64(unit..=6 * unit),
        };
        let any = random.i64(0..b);
        let edges = [0, 1, slope, b - 1, b / 2];
        f.push(factor * edges.get(random.usize(..15)).unwrap_or(&any));
        g.push(slope);
    }
    Inequality::new(f, b * factor, g.iter().map(|g| g * factor))
}

#[test]
fn cones_agree_with_rows() -> Result<()> {
    let mut random = Rng::with_seed(22);
    for round in 0..400 {
        let inequality = random_inequality(&mut random)?;
        let expected = genus_by_rows(&inequality, &Budget::default())?;
        ALWAYS_BIG.set(round % 10 == 0);
        assert_eq!(by_cones(&inequality)?, expected, "{inequality}");
    }
    Ok(())
}

#[test]
fn a_long_axis_needs_several_primes() -> Result<()> {
    let power = |base: u8, exponent| Integer::from(base).pow(exponent);
    let f = [power(7, 40), power(3, 70)];
    let inequality = Inequality::new(f, power(11, 35), [power(11, 33) + 1u8, 5.into()])?;
    let expected = genus_by_rows(&inequality, &Budget::default())?;
    assert!(expected.bit_len() > 120);
    assert_eq!(by_cones(&inequality)?, expected);
    Ok(())
}

#[test]
fn a_prime_that_divides_a_denominator_gives_way() -> Result<()> {
    let budget = &Budget::default();
    let first: Vec<Field> = Field::all().take(1).collect();
    let inequality = Inequality::new([123_456_789_012_345i64], first[0].prime, [7])?;
    let sums = Cones::new(&inequality).sums(&first, budget)?;
    assert_eq!(sums[0].value(), None);
    assert_eq!(by_cones(&inequality)?, genus_by_rows(&inequality, budget)?);
    Ok(())
}

#[test]
fn the_estimate_is_near_the_work() -> Result<()> {
    let budget = &Budget::default();
    let cones = Cones::new(&Inequality::new([7614, 11035, 939], 19572, [3, 6, 9])?);
    let work = cones.work(u64::MAX, budget)?;
    let count = |budget: &Budget| cones.count(Field::all(), budget);
    assert!(budget.within(work / 3, count)?.is_none());
    assert!(budget.within(work * 3, count)?.is_some());
    Ok(())
}
