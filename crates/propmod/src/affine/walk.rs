//! Lists the gaps of an inequality with every gᵢ > 0, run by run, in lexicographic order.
//!
//! Write r = f·x mod b and s = g·x, so that x is a gap when r > s. Along a row both grow linearly
//! until r wraps, so one division finds the end of a run of gaps or of elements.
//!
//! The same jumps skip whole prefixes. A gap y lies b − r short of the next band and r − s past the
//! one before. Let the *margins* A and B be such that each gap on the axes after i is short by at
//! most A or past by at most B. If a prefix p on the axes up to i lies in a band with A to spare on
//! the one side and B on the other, then p + y is an element for every y on the later axes. So a
//! thin set of gaps costs its own size, not that of the simplex g·x < b.

use std::ops::ControlFlow;

use super::Inequality;
use super::runs::Run;
use crate::arithmetic::Integer;
use crate::budget::Budget;
use crate::error::Result;
use crate::exact::{Exact, Fault, Overflow};

/// An inequality in the integer type `T`, with 0 ≤ fᵢ < b.
#[derive(Clone)]
pub(crate) struct Coefficients<T> {
    pub f: Vec<T>,
    pub b: T,
    pub g: Vec<T>,
}

impl<T: Exact> Coefficients<T> {
    /// The same solutions, if no gᵢ is negative: beyond b, the size of gᵢ makes no difference.
    pub fn new(inequality: &Inequality) -> Result<Self, Overflow> {
        let b = inequality.b();
        let g = inequality
            .g()
            .iter()
            .map(|g| T::from_big(g.min(b)))
            .collect::<Result<_, _>>()?;
        Ok(Self {
            f: T::from_all(inequality.f())?,
            b: T::from_big(b)?,
            g,
        })
    }

    /// Room for a candidate.
    pub fn empty() -> Self {
        Self {
            f: Vec::new(),
            b: T::ONE,
            g: Vec::new(),
        }
    }

    pub fn inequality(&self) -> Inequality {
        let big = |form: &[T]| form.iter().cloned().map(Into::into).collect();
        Inequality::from_parts(big(&self.f), self.b.clone().into(), big(&self.g))
    }

    #[inline]
    pub fn holds(&self, point: impl Iterator<Item = T> + Clone) -> Result<bool, Overflow> {
        Ok(T::inner(&self.f, point.clone())?.modulo(&self.b) <= T::inner(&self.g, point)?)
    }

    fn walk(
        &self,
        max_degree: u32,
        budget: &Budget,
        visit: impl FnMut(&[u32], Run) -> ControlFlow<()>,
    ) -> Result<ControlFlow<()>, Fault> {
        let dimension = self.f.len();
        let prefix = vec![0; dimension - 1];
        let margins = vec![(T::ZERO, T::ZERO); dimension];
        let mut walk = Walk {
            of: self,
            prefix,
            margins,
            seen: (T::ZERO, T::ZERO),
            steps: 0,
            visited: 0,
            budget,
            visit,
        };
        walk.axis(0, T::ZERO, T::ZERO, max_degree)
    }
}

/// Shows `visit` each run of gaps whose coordinates sum to at most `max_degree`, with its prefix.
pub(crate) fn walk(
    inequality: &Inequality,
    max_degree: u32,
    budget: &Budget,
    visit: impl FnMut(&[u32], Run) -> ControlFlow<()>,
) -> Result<ControlFlow<()>> {
    // No value in a walk exceeds 8b, so the type can be fixed before the first visit.
    let outcome = match Coefficients::<i64>::new(inequality) {
        Ok(small) if small.b < 1 << 59 => small.walk(max_degree, budget, visit),
        _ => Coefficients::<Integer>::new(inequality)
            .map_err(Fault::from)
            .and_then(|big| big.walk(max_degree, budget, visit)),
    };
    outcome.map_err(Fault::into_error)
}

struct Walk<'a, T, V> {
    of: &'a Coefficients<T>,
    prefix: Vec<u32>,
    /// A and B for each axis.
    margins: Vec<(T, T)>,
    /// Margins that cover the gaps visited so far.
    seen: (T, T),
    steps: usize,
    visited: u64,
    budget: &'a Budget,
    visit: V,
}

impl<T: Exact, V: FnMut(&[u32], Run) -> ControlFlow<()>> Walk<'_, T, V> {
    /// Walks the points that start with `prefix[..axis]`, where the sides are `r` and `s`.
    fn axis(&mut self, axis: usize, r: T, s: T, max: u32) -> Result<ControlFlow<()>, Fault> {
        let Coefficients { f, b, g } = self.of;
        let f = &f[axis];
        let g = &g[axis];
        self.steps += 1;
        self.budget.poll(self.steps)?;
        let is_row = axis == self.prefix.len();
        let mut from = 0;
        if !is_row && self.prefix[..axis].iter().all(|&c| c == 0) {
            // The later axes come first in this order, so their margins are known in time.
            self.prefix[axis] = 0;
            if self.axis(axis + 1, T::ZERO, T::ZERO, max)?.is_break() {
                return Ok(ControlFlow::Break(()));
            }
            self.margins[axis] = self.seen.clone();
            from = 1;
        }
        let (short, past) = &self.margins[axis];
        let end = b.minus(&s)?.over_up(g)?.min((i64::from(max) + 1).into());
        let mut line = Line::new(f, b, g, r.minus(short)?, s.minus(short)?.minus(past)?, end)?;
        while let Some(run) = line.next_run()? {
            self.steps += 1;
            self.budget.poll(self.steps)?;
            let sides = |c: u32| -> Result<(T, T), Overflow> {
                let c = T::from(i64::from(c));
                Ok((T::advance(&r, f, &c, b), s.plus(&g.times(&c)?)?))
            };
            if is_row {
                self.visited += 1;
                if self.prefix.first() == Some(&0) {
                    self.widen_margins(sides(run.first)?, sides(run.last)?)?;
                }
                if (self.visit)(&self.prefix, run).is_break() {
                    return Ok(ControlFlow::Break(()));
                }
                continue;
            }
            for c in run.first.max(from)..=run.last {
                self.prefix[axis] = c;
                let (r, s) = sides(c)?;
                let visited = self.visited;
                let flow = self.axis(axis + 1, r, s, max - c)?;
                // If the unit vector is an element, a slice without gaps is the last.
                if flow.is_break() || (self.visited == visited && f <= g) {
                    return Ok(flow);
                }
            }
        }
        Ok(ControlFlow::Continue(()))
    }

    /// Covers a run of gaps between two bands, given the sides at its two ends.
    fn widen_margins(&mut self, first: (T, T), last: (T, T)) -> Result<(), Overflow> {
        let short = self.of.b.minus((&first.0).min(&last.0))?;
        let past = first.0.minus(&first.1)?.max(last.0.minus(&last.1)?);
        let (margin, needed) = if short < past {
            (&mut self.seen.0, short)
        } else {
            (&mut self.seen.1, past)
        };
        if needed > *margin {
            *margin = needed;
        }
        Ok(())
    }
}

/// The c in [0, `end`) with (r + cf) mod b > s + cg.
struct Line<'a, T> {
    f: T,
    b: &'a T,
    g: &'a T,
    r: T,
    s: T,
    c: T,
    end: T,
}

impl<'a, T: Exact> Line<'a, T> {
    #[inline]
    fn new(f: &T, b: &'a T, g: &'a T, r: T, s: T, end: T) -> Result<Self, Overflow> {
        // The mirror image has the same gaps; the one with the smaller f wraps less often.
        let mirror = g.minus(f)?.modulo(b);
        let (f, r) = if mirror < *f {
            (mirror, s.minus(&r)?)
        } else {
            (f.clone(), r)
        };
        Ok(Self {
            f,
            b,
            g,
            r: r.modulo(b),
            s,
            c: T::ZERO,
            end,
        })
    }

    /// The next run that lies between two consecutive bands.
    #[inline]
    fn next_run(&mut self) -> Result<Option<Run>, Overflow> {
        while self.c < self.end {
            let first = self.c.clone();
            let left = self.end.minus(&self.c)?;
            let excess = self.r.minus(&self.s)?;
            let drift = self.f.minus(self.g)?;
            let in_gap = excess > T::ZERO;
            let mut length = left;
            if in_gap && self.f > T::ZERO {
                length = length.min(self.b.minus(&self.r)?.over_up(&self.f)?);
            }
            if in_gap && drift < T::ZERO {
                length = length.min(excess.over_up(&drift.negated()?)?);
            }
            if !in_gap && drift > T::ZERO {
                length = length.min(excess.negated()?.over(&drift).plus(&T::ONE)?);
            }
            self.c = self.c.plus(&length)?;
            self.s = self.s.plus(&self.g.times(&length)?)?;
            self.r = self.r.plus(&self.f.times(&length)?)?;
            while self.r >= *self.b {
                self.r = self.r.minus(self.b)?;
            }
            if in_gap {
                let small = |c: &T| {
                    c.to_i64()
                        .and_then(|c| u32::try_from(c).ok())
                        .ok_or(Overflow)
                };
                return Ok(Some(Run {
                    first: small(&first)?,
                    last: small(&self.c.minus(&T::ONE)?)?,
                }));
            }
        }
        Ok(None)
    }
}
