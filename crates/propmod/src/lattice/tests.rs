//! The lattice points of small polytopes against a plain loop.

use fastrand::Rng;

use super::{Bounded, lattice_point};
use crate::arithmetic::{Integer, dot};
use crate::budget::Budget;
use crate::certificate::checker::emptiness::proves_empty;
use crate::error::Result;
use crate::point::{next_in_box, unit, widen};

/// A box from 0 to `corner`, cut by a few thin slabs.
fn random_polytope(corner: &[u32], random: &mut Rng) -> Vec<Bounded> {
    let n = corner.len();
    let side = |axis: usize| Bounded {
        form: unit(axis, n),
        low: Integer::ZERO,
        high: corner[axis].into(),
    };
    let mut bounds: Vec<Bounded> = (0..n).map(side).collect();
    for _ in 0..random.usize(1..3) {
        let form: Vec<Integer> = (0..n).map(|_| random.i32(-60..60).into()).collect();
        let inside: Vec<u32> = corner.iter().map(|&c| random.u32(..=c)).collect();
        let low = dot(&form, &widen(&inside)) + random.i32(-20..20);
        let high = &low + random.u8(..12);
        bounds.push(Bounded { form, low, high });
    }
    bounds
}

#[test]
fn a_point_is_found_or_its_absence_proved() -> Result<()> {
    let budget = &Budget::default();
    let mut random = Rng::with_seed(1983);
    let mut outcomes = [0; 2];
    for round in 0..400 {
        let n = 1 + round % 4;
        let corner: Vec<u32> = (0..n)
            .map(|_| random.u32(..[40, 20, 9, 5][n - 1]))
            .collect();
        let bounds = random_polytope(&corner, &mut random);
        let is_inside = |point: &[Integer]| {
            let holds =
                |bound: &Bounded| (&bound.low..=&bound.high).contains(&&dot(&bound.form, point));
            bounds.iter().all(holds)
        };
        let found = lattice_point(&bounds, budget)?;
        outcomes[usize::from(found.is_ok())] += 1;
        match found {
            Ok(point) => assert!(is_inside(&point)),
            Err(proof) => {
                let mut point = vec![0; n];
                assert!(!is_inside(&widen(&point)));
                while next_in_box(&mut point, &corner) {
                    assert!(!is_inside(&widen(&point)));
                }
                assert!(proves_empty(bounds.clone(), &proof));
                // With its slabs widened it has a point, so the proof must fail.
                let mut wider = bounds.clone();
                for slab in &mut wider[n..] {
                    slab.low = slab.low.clone().min(Integer::ZERO);
                    slab.high = slab.high.clone().max(Integer::ZERO);
                }
                assert!(!proves_empty(wider, &proof));
            }
        }
    }
    assert!(outcomes.iter().all(|&count| count > 100), "{outcomes:?}");
    Ok(())
}
