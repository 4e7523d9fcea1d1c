//! Tests that machine integers give what big ones give, or else report an overflow.

use fastrand::Rng;

use crate::exact::{ALWAYS_BIG, Exact, Overflow};
use crate::lp::Program;
use crate::*;

/// Every operation on one choice of operands, of which the last is positive.
fn operations<T: Exact>(operands: [i64; 5]) -> Vec<Option<Integer>> {
    let [a, b, c, d, m] = operands.map(T::from);
    let mut results = vec![
        a.plus(&b),
        a.minus(&b),
        a.times(&b),
        a.rescale(&b, &m),
        Ok(a.over(&m)),
        Ok(a.modulo(&m)),
        T::cross(&a, &b, &c, &d, &T::ONE),
        T::cross(&a, &m, &c, &m, &m),
        Ok(T::from(T::compare_products(&a, &b, &c, &d) as i64)),
    ];
    results.extend(
        operands
            .iter()
            .all(|&x| x >= 0)
            .then(|| Ok(T::advance(&a, &b, &c, &m))),
    );
    results
        .into_iter()
        .map(|result| result.ok().map(Into::into))
        .collect()
}

#[test]
fn an_operation_overflows_exactly_when_its_result_does_not_fit() {
    let powers = [0, 1, 31, 32, 62]
        .map(|bits| 1i64 << bits)
        .into_iter()
        .chain([i64::MAX]);
    let edges: Vec<i64> = powers
        .flat_map(|power| [power, power - 1, -power, -power - 1])
        .collect();
    let mut random = Rng::with_seed(1906);
    for _ in 0..50_000 {
        let mut operands = [0; 5].map(|_| edges[random.usize(..edges.len())]);
        operands[4] = operands[4].saturating_abs().max(1);
        let fitting = |exact: Option<Integer>| exact.filter(|exact| exact.to_i64().is_some());
        let expected: Vec<_> = operations::<Integer>(operands)
            .into_iter()
            .map(fitting)
            .collect();
        assert_eq!(operations::<i64>(operands), expected, "{operands:?}");
    }
}

/// A point inside with its denominator, or else the weights of a contradiction.
type Solution = Result<Vec<Integer>, Vec<(usize, Integer)>>;

fn solve<T: Exact>(rows: &[Vec<Integer>]) -> Result<Solution, Overflow> {
    let mut program = Program::<T>::with_floor(rows[0].len() - 1, &T::ZERO)?;
    for row in rows {
        let (k, a) = row.split_last().unwrap();
        if !program.push(T::from_all(a)?, T::from_big(k)?)? {
            return Ok(Err(program
                .multipliers()
                .map(|(row, weight)| (row, weight.clone().into()))
                .collect()));
        }
    }
    let b = program.fine_enough()?;
    program
        .centre(&b)
        .chain([Ok(b.clone())])
        .map(|c| Ok(c?.into()))
        .collect::<Result<_, _>>()
        .map(Ok)
}

#[test]
fn the_simplex_is_exact_at_every_size() {
    let mut random = Rng::with_seed(1906);
    let mut seen = [[0; 2]; 2];
    for bits in (0..132).flat_map(|bits| [bits; 20]) {
        let n = random.usize(1..4);
        let mut entry = || (Integer::from(random.i8(..)) << bits >> 7) * 2 + 1;
        let rows: Vec<Vec<Integer>> = (0..n + 1)
            .map(|_| (0..=n).map(|_| entry()).collect())
            .collect();
        let small = solve::<i64>(&rows);
        let big = solve::<Integer>(&rows).unwrap();
        seen[usize::from(small.is_ok())][usize::from(big.is_ok())] += 1;
        assert!(small.is_err() || small.unwrap() == big);
        match big {
            Ok(x) => assert!(
                rows.iter()
                    .all(|row| arithmetic::dot(&row[..n], &x) < &row[n] * &x[n])
            ),
            Err(weights) => {
                // The program's own rows come first: −xᵢ ≤ 0 for each i, and one for t.
                let entry = |row: usize, i: usize| match row.checked_sub(n + 1) {
                    Some(row) => rows[row][i].clone(),
                    None => -Integer::from(row == i),
                };
                let sum = |i| {
                    weights
                        .iter()
                        .map(|(row, weight)| entry(*row, i) * weight)
                        .sum::<Integer>()
                };
                assert!(
                    !weights.is_empty()
                        && (0..n).all(|i| sum(i).is_zero())
                        && sum(n) <= Integer::ZERO
                );
            }
        }
    }
    assert!(
        seen.as_flattened().iter().all(|&count| count > 50),
        "{seen:?}"
    );
}

#[test]
fn every_question_has_the_same_answer_in_big_integers() -> Result<()> {
    let mut random = Rng::with_seed(1906);
    let budget = &Budget::default();
    let mut noes = 0;
    for round in 0..120 {
        let (n, b) = [(1, 90), (2, 30), (3, 14)][round % 3];
        let mut form = |range: std::ops::Range<i32>| {
            (0..n)
                .map(|_| random.i32(range.clone()))
                .collect::<Vec<_>>()
        };
        let given = Inequality::new(form(0..b), b, form(1..5))?;
        let any_sign = Inequality::new(form(0..9), 9, form(-3..4))?;
        let yes = Semigroup::from_inequality(given, budget)?;
        let mut gaps = yes.gaps(budget)?.to_points()?;
        if round % 2 == 1 {
            gaps.push(&random.choice(yes.generators(budget)?.iter()).unwrap())?;
        }
        let ask = |is_big: bool| -> Result<_> {
            ALWAYS_BIG.set(is_big);
            let semigroup = Semigroup::from_gaps(&gaps, budget)?;
            let least = semigroup.check_smallest(budget)?;
            let by_paper = semigroup.check_by_paper(budget)?;
            assert!(
                semigroup
                    .verify(&semigroup.check(budget)?, budget)?
                    .is_valid()
            );
            Ok((
                least.inequality().map(|least| least.b().clone()),
                by_paper,
                yes.layers(budget)?,
                Semigroup::from_generators(&semigroup.generators(budget)?, budget)?
                    .genus(budget)?,
                Semigroup::from_inequality(any_sign.clone(), budget)?.generators(budget)?,
            ))
        };
        let big = ask(true)?;
        assert_eq!(big, ask(false)?);
        noes += usize::from(big.0.is_none());
    }
    assert!(noes > 20);
    Ok(())
}
