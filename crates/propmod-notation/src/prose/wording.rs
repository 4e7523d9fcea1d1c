//! Numbers the bounds of a chain of deductions, and puts it into sentences.

use std::collections::BTreeMap;
use std::rc::Rc;

use propmod::{Integer, Rational, Tuple};

use super::bound::{Bound, Membership, Window};
use super::chain::{Chain, Deduction};
use super::markup::listed;
use super::{Paragraph, WordedProof};

/// A sum of so many bounds is written with its multipliers.
const LONG_SUM: usize = 3;

/// The state of a proof that is being written.
#[derive(Default)]
pub(super) struct Wording {
    /// The number of each bound that holds at this place. An axiom has none.
    numbers: BTreeMap<Bound, usize>,
    /// The number of the latest paragraph that has one.
    last_number: usize,
    /// What is written so far, and the points that it uses.
    pub proof: WordedProof,
}

/// A numbered statement that the slopes of an axis lie in one of some windows.
pub(super) struct Choice {
    number: usize,
    /// The bounds of each window.
    options: Vec<Vec<Bound>>,
}

/// The letter of an option of a [`Choice`].
fn letter(option: usize) -> char {
    ('a'..='z').nth(option).unwrap_or('z')
}

/// Such as "(1, 2) is a gap": the reason why one side of the split holds.
fn fact(deduction: &Deduction) -> String {
    let kind = match deduction.membership {
        Membership::Gap => "a gap",
        Membership::Element => "an element",
    };
    format!("${}$ is {kind}", Tuple(&deduction.point))
}

/// The sentences that end a chain at a conclusion that contradicts its mirror image. `cited` names
/// the bounds that show vᵢ > 0, if the conclusion does not show that itself.
fn mirror_ending(conclusion: &Bound, cited: &str) -> String {
    let start = if cited.is_empty() {
        "The".into()
    } else {
        format!("By {cited}, the")
    };
    format!(
        "{start} same holds for the mirror, so ${}$. This contradicts $v \\le u$.",
        conclusion.mirrored()
    )
}

impl Wording {
    pub fn finish(self) -> WordedProof {
        self.proof
    }

    /// Writes a paragraph without a number.
    pub fn say(&mut self, text: impl Into<String>) {
        self.proof.paragraphs.push(text.into().into());
    }

    /// The same, unless it has been said.
    pub fn say_once(&mut self, text: &str) {
        if self.proof.paragraphs.iter().all(|said| said.text != text) {
            self.say(text);
        }
    }

    /// States a bound that holds in all that follows, unless it has been stated.
    pub fn state_for_good(&mut self, bound: &Bound, reason: &str) {
        if !self.numbers.contains_key(bound) {
            self.state(bound, 0, &format!("${bound}$, as {reason}."));
        }
    }

    /// States that the slopes of an axis lie in one of the windows. `reason` opens the sentence.
    pub fn state_choice(
        &mut self,
        reason: &str,
        axis: usize,
        dimension: usize,
        windows: &[Window],
    ) -> Choice {
        let on_axis = windows.iter().map(|window| window.on_axis(axis, dimension));
        let (options, mut words): (Vec<_>, Vec<_>) = on_axis.unzip();
        if words.len() > 1 {
            for (option, text) in words.iter_mut().enumerate() {
                *text = format!("({}) {text}", letter(option));
            }
        }
        self.last_number += 1;
        let number = self.last_number;
        self.say(format!("({number}) {reason} {}.", words.join(", or ")));
        Choice { number, options }
    }

    /// Writes a case for each way to take one option of each choice; the first choice changes
    /// fastest. `refute` gives the chain for the number of a case and its bounds.
    pub fn write_cases(
        &mut self,
        choices: &[Choice],
        mut refute: impl FnMut(usize, &[Rc<Bound>]) -> Chain,
    ) {
        let count: usize = choices.iter().map(|choice| choice.options.len()).product();
        for case in 0..count {
            let before = self.numbers.clone();
            let (mut given, mut labels, mut rest) = (Vec::new(), Vec::new(), case);
            for Choice { number, options } in choices {
                let option = rest % options.len();
                rest /= options.len();
                for bound in &options[option] {
                    self.numbers.insert(bound.clone(), *number);
                    given.push(Rc::new(bound.clone()));
                }
                if options.len() > 1 {
                    labels.push(format!("({number}{})", letter(option)));
                }
            }
            if count > 1 {
                self.say(format!("Case {}.", listed(labels)));
            }
            self.write_chain(&refute(case, &given), usize::from(count > 1));
            self.numbers = before;
        }
    }

    /// Names the bounds of a clash other than `apart`: first those with a number, by that, and then
    /// the axioms, written out. From `long` bounds on, it is their sum, with the multipliers that
    /// go with one times `apart`.
    fn cite(&self, chain: &Chain, apart: Option<&Rc<Bound>>, long: usize) -> String {
        let others = chain.clash.iter().filter(|bound| Some(*bound) != apart);
        let mut bounds: Vec<&Rc<Bound>> = others.collect();
        bounds.sort_by_key(|bound| self.numbers.get(bound.as_ref()).unwrap_or(&usize::MAX));
        let is_sum = bounds.len() >= long && !chain.ends_by_mirror;
        let name = |bound: &Bound| match self.numbers.get(bound) {
            Some(number) => format!("({number})"),
            None if is_sum => format!("(${bound}$)"),
            None => format!("${bound}$"),
        };
        if !is_sum {
            let mut names: Vec<String> = bounds.into_iter().map(|bound| name(bound)).collect();
            names.dedup();
            return listed(names);
        }
        let unit = apart.and_then(|bound| chain.weights.get(bound));
        let unit = unit.cloned().unwrap_or(Integer::ONE);
        let term = |bound: &Rc<Bound>| match Rational::from_parts_signed(
            chain.weights[bound].clone(),
            unit.clone(),
        ) {
            times if times.is_one() => name(bound),
            times => format!("${times} \\times$ {}", name(bound)),
        };
        let terms: Vec<String> = bounds.into_iter().map(term).collect();
        terms.join(" $+$ ")
    }

    /// Writes a paragraph with the next number, which `bound` takes unless it has one already.
    fn state(&mut self, bound: &Bound, depth: usize, sentence: &str) {
        self.last_number += 1;
        self.numbers
            .entry(bound.clone())
            .or_insert(self.last_number);
        self.proof.paragraphs.push(Paragraph {
            depth,
            text: format!("({}) {sentence}", self.last_number),
        });
    }

    fn write_deduction(&mut self, deduction: &Deduction, depth: usize) {
        let conclusion = &deduction.conclusion;
        let fact = fact(deduction);
        let used = match deduction.membership {
            Membership::Gap => &mut self.proof.gaps,
            Membership::Element => &mut self.proof.elements,
        };
        used.insert(deduction.point.clone());
        let sentence = if deduction.refutation.is_empty() {
            let reason = self.reason_against_supposition(deduction);
            format!("${conclusion}$, as {fact} and {reason}.")
        } else {
            let number = self.write_refutation(deduction, depth);
            format!("So ${conclusion}$, as {fact} and ({number}) is false.")
        };
        self.state(conclusion, depth, &sentence);
    }

    /// For a forced step: the opposite of the supposition, and the bounds that give it. The
    /// supposition clashes with these at once, so together they imply its opposite.
    fn reason_against_supposition(&self, deduction: &Deduction) -> String {
        let supposition = &deduction.supposition;
        let cited = self.cite(&deduction.refutation, Some(supposition), LONG_SUM);
        let opposite = format!("${}$", supposition.negated());
        if cited.is_empty() || cited == opposite {
            opposite
        } else {
            format!("{opposite} by {cited}")
        }
    }

    /// Writes a supposition and, one level deeper, its refutation. Returns the number that the
    /// supposition gets.
    fn write_refutation(&mut self, deduction: &Deduction, depth: usize) -> usize {
        let Deduction {
            supposition,
            refutation,
            ..
        } = deduction;
        self.state(
            supposition,
            depth,
            &format!("Suppose that ${supposition}$."),
        );
        let first_inside = self.last_number;
        self.write_chain(refutation, depth + 1);
        // What was shown under the supposition ends with it, and must not be cited later.
        let conclusions = refutation.deductions().map(|inner| &inner.conclusion);
        for bound in conclusions.chain([supposition]) {
            let number = self.numbers.get(bound);
            if number.is_some_and(|&number| number >= first_inside) {
                self.numbers.remove(bound);
            }
        }
        first_inside
    }

    /// Writes the deductions of a chain, and then its contradiction.
    pub fn write_chain(&mut self, chain: &Chain, depth: usize) {
        let mut last_conclusion = None;
        for deduction in chain.deductions() {
            self.write_deduction(deduction, depth);
            last_conclusion = Some(&deduction.conclusion);
        }
        // The last deduction of a tidy chain is there only because the clash uses it. So the
        // contradiction joins its paragraph, and cites only the other bounds.
        let long = LONG_SUM - usize::from(last_conclusion.is_some());
        let cited = self.cite(chain, last_conclusion, long);
        let (Some(conclusion), Some(paragraph)) =
            (last_conclusion, self.proof.paragraphs.last_mut())
        else {
            let text = match chain.clash.len() {
                2 => format!("But {cited} cannot both hold."),
                _ => format!("But {cited} is absurd."),
            };
            self.proof.paragraphs.push(Paragraph { depth, text });
            return;
        };
        let ending = if chain.ends_by_mirror {
            mirror_ending(conclusion, &cited)
        } else if cited.is_empty() {
            "This is absurd.".into()
        } else {
            format!("This contradicts {cited}.")
        };
        paragraph.text.push(' ');
        paragraph.text += &ending;
    }
}
