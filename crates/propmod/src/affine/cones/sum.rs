//! What the cones of a small index add to the count, modulo one prime.
//!
//! Let cᵢ be the least values of the normals, ζ a root of unity of order D, and let a run through
//! the weights of all forms modulo D. The cone adds the constant term in t of
//!
//! (1/D) Σₐ ζ^(a·c) exp(tλ·c) Πᵢ y(ζ^aᵢ, λᵢt), where y(ω, s) = 1/(1 − ω exp(s)).
//!
//! A factor has a pole only if aᵢ = 0, so most terms are plain products. The others come from their
//! logarithmic derivatives, by y′/y = y − 1.

use super::cone::Cone;
use super::field::{Field, ORDER, Residue};
use crate::arithmetic::Integer;

/// What all fields share of a cone whose index divides [`ORDER`].
pub(super) struct Leaf {
    index: usize,
    least_values: Vec<Integer>,
    /// For one a after another, its entries and then a·c, all modulo the index.
    characters: Vec<u32>,
    is_negative: bool,
}

impl Leaf {
    pub fn new(cone: &Cone, index: u32) -> Self {
        let least_values = cone.least_values();
        let d = least_values.len();
        let modulus = i64::from(index);
        let values: Vec<i64> = least_values.iter().map(|c| c % modulus).collect();
        let add = |(a, b): (&u32, &u32)| (a + b).min((a + b).wrapping_sub(index));
        let full = index as usize * (d + 1);
        let mut characters = Vec::with_capacity(full);
        characters.resize(d + 1, 0);
        for form in cone.frame.residues().chunks_exact(d) {
            if characters.len() == full {
                break;
            }
            let phase: i64 = form.iter().zip(&values).map(|(&a, c)| a as i64 * c).sum();
            let step = [form, &[phase.rem_euclid(modulus) as u32]].concat();
            // The group so far gains one coset after another, until a multiple falls into it.
            let known = characters.len();
            let mut multiple = step.clone();
            let is_in =
                |group: &[u32], a: &[u32]| group.chunks_exact(d + 1).any(|b| a.iter().eq(b));
            while !is_in(&characters[..known], &multiple) {
                characters.extend_from_within(..known);
                let start = characters.len() - known;
                for (own, shift) in characters[start..].iter_mut().zip(multiple.iter().cycle()) {
                    *own = add((own, shift));
                }
                for (own, shift) in multiple.iter_mut().zip(&step) {
                    *own = add((own, shift));
                }
            }
        }
        debug_assert_eq!(characters.len(), full);
        Self {
            index: index as usize,
            least_values,
            characters,
            is_negative: cone.is_negative,
        }
    }

    /// The work of making the leaf and of adding it in so many fields.
    pub fn work(&self, fields: usize) -> u64 {
        let d = self.least_values.len();
        let mut products = 8 * d;
        for character in self.characters.chunks_exact(d + 1) {
            let poles = character[..d].iter().filter(|&&a| a == 0).count();
            products += d + 2 * d * poles + (d - poles + 1) * poles * poles / 2;
        }
        (30 + 5 * d + self.characters.len() / 3 + fields * products / 4) as u64
    }
}

/// The powers ω of a root of unity, and the values 1/(1 − ω) for ω ≠ 1.
#[derive(Clone, Default)]
struct Roots {
    powers: Vec<Residue>,
    factors: Vec<Residue>,
}

impl Roots {
    fn new(field: &Field, root: Residue, order: usize) -> Self {
        let powers: Vec<Residue> = field.powers(root).take(order).collect();
        let mut factors: Vec<_> = powers.iter().map(|&x| field.minus(field.one, x)).collect();
        field.invert_all(&mut factors[1..]);
        Self { powers, factors }
    }
}

/// The power series of one field.
struct Series {
    field: Field,
    /// Entry j is 1/(j + 1).
    reciprocals: Vec<Residue>,
    /// The coefficients of y(1, s) + 1/s.
    at_one: Vec<Residue>,
    // The rest is room that each term uses again.
    factor: Vec<Residue>,
    derivative: Vec<Residue>,
    product: Vec<Residue>,
}

impl Series {
    fn new(field: Field, dimension: usize) -> Self {
        let mut reciprocals: Vec<_> = (1..dimension as i64 + 3).map(|j| field.small(j)).collect();
        field.invert_all(&mut reciprocals);
        // In y′ = y² − y, the pole −1/s adds 2 to each divisor.
        let mut at_one = Vec::new();
        Self::expand(&field, reciprocals[1], &reciprocals[2..], &mut at_one);
        Self {
            field,
            reciprocals,
            at_one,
            factor: Vec::new(),
            derivative: Vec::new(),
            product: Vec::new(),
        }
    }

    /// Solves y′ = y² − y from its constant term, with one more term for each of the `reciprocals`.
    fn expand(field: &Field, constant: Residue, reciprocals: &[Residue], y: &mut Vec<Residue>) {
        y.clear();
        y.push(constant);
        for (j, &reciprocal) in reciprocals.iter().enumerate() {
            let slope = field.minus(field.convolution(y, y), y[j]);
            y.push(field.times(slope, reciprocal));
        }
    }

    /// The constant term of exp(tλ·c) Πᵢ y(ζ^aᵢ, λᵢt), times Π λᵢ. `drift` is Σ λᵢ(cᵢ − 1).
    fn constant_term(
        &mut self,
        character: &[u32],
        direction: &[Residue],
        drift: Residue,
        roots: &Roots,
    ) -> Residue {
        let field = &self.field;
        let poles = character.iter().filter(|&&a| a == 0).count();
        self.derivative.clear();
        self.derivative.resize(poles, Residue::ZERO);
        self.derivative[0] = drift;
        let mut leading = field.one;
        for (&a, &lambda) in character.iter().zip(direction) {
            let series = if a == 0 {
                leading = field.negated(leading);
                &self.at_one
            } else {
                let constant = roots.factors[a as usize];
                leading = field.times(leading, field.times(constant, lambda));
                let reciprocals = &self.reciprocals[..poles - 1];
                Self::expand(field, constant, reciprocals, &mut self.factor);
                &self.factor
            };
            let mut power = lambda;
            for (sum, &coefficient) in self.derivative.iter_mut().zip(series) {
                *sum = field.add_product(*sum, coefficient, power);
                power = field.times(power, lambda);
            }
        }
        self.product.clear();
        self.product.push(leading);
        for j in 0..poles {
            let slope = field.convolution(&self.derivative[..=j], &self.product);
            self.product.push(field.times(slope, self.reciprocals[j]));
        }
        self.product[poles]
    }
}

/// The sum so far in one field. It is kept as a fraction, so that a leaf needs no inverse.
pub(super) struct Sum {
    series: Series,
    /// Of the order [`ORDER`].
    pub root: Residue,
    /// By their order, and empty until they are needed.
    roots: Vec<Roots>,
    numerator: Residue,
    denominator: Residue,
}

impl Sum {
    pub fn new(field: Field, dimension: usize) -> Self {
        Self {
            series: Series::new(field, dimension),
            root: field.root_of_unity(),
            roots: Vec::new(),
            numerator: Residue::ZERO,
            denominator: field.one,
        }
    }

    pub fn add(&mut self, leaf: &Leaf, direction: &[Residue]) {
        let field = self.series.field;
        if self.roots.len() <= leaf.index {
            self.roots.resize(leaf.index + 1, Roots::default());
        }
        let roots = &mut self.roots[leaf.index];
        if roots.powers.is_empty() {
            let root = field.power(self.root, ORDER / leaf.index as u64);
            *roots = Roots::new(&field, root, leaf.index);
        }
        let mut drift = Residue::ZERO;
        let mut scale = field.one;
        for (c, &lambda) in leaf.least_values.iter().zip(direction) {
            drift = field.add_product(drift, field.minus(field.residue(c), field.one), lambda);
            scale = field.times(scale, lambda);
        }
        let mut with_poles = Residue::ZERO;
        let mut plain = Residue::ZERO;
        for entries in leaf.characters.chunks_exact(direction.len() + 1) {
            let (character, phase) = entries.split_at(direction.len());
            let phase = roots.powers[phase[0] as usize];
            if character.contains(&0) {
                let term = self
                    .series
                    .constant_term(character, direction, drift, roots);
                with_poles = field.add_product(with_poles, term, phase);
            } else {
                let factors = character.iter().map(|&a| roots.factors[a as usize]);
                plain = field.plus(plain, factors.fold(phase, |x, y| field.times(x, y)));
            }
        }
        let numerator = field.add_product(with_poles, plain, scale);
        let sign = if leaf.is_negative { -1 } else { 1 };
        let denominator = field.times(scale, field.small(sign * leaf.index as i64));
        let earlier = field.times(self.numerator, denominator);
        self.numerator = field.add_product(earlier, numerator, self.denominator);
        self.denominator = field.times(self.denominator, denominator);
    }

    /// The sum in [0, p), or `None` if the prime divides some λᵢ.
    pub fn value(&self) -> Option<u64> {
        let field = &self.series.field;
        let quotient = field.times(self.numerator, field.inverse(self.denominator));
        (self.denominator != Residue::ZERO).then(|| field.number(quotient))
    }
}
