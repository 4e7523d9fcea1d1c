//! Numbers the bounds of a chain of deductions, and puts it into sentences.

use std::collections::BTreeMap;

use propmod::Tuple;

use super::Paragraph;
use super::bound::Bound;
use super::deduction::{Chain, Deduction};

#[derive(Default)]
pub(super) struct Wording {
    /// The number of each bound that holds at this place. An axiom has none.
    numbers: BTreeMap<Bound, usize>,
    last_number: usize,
    written: Vec<Paragraph>,
}

/// Such as "a, b and c".
fn listed(mut items: Vec<String>) -> String {
    match items.pop() {
        Some(last) if !items.is_empty() => format!("{} and {last}", items.join(", ")),
        last => last.unwrap_or_default(),
    }
}

impl Wording {
    pub fn paragraphs(&mut self, chain: &Chain) -> Vec<Paragraph> {
        self.numbers.clear();
        self.write_chain(chain, 0);
        std::mem::take(&mut self.written)
    }

    /// Names some bounds: by number, or an axiom by itself.
    fn cite<'a>(&self, bounds: impl Iterator<Item = &'a Bound>) -> String {
        let mut bounds: Vec<&Bound> = bounds.collect();
        bounds.sort_by_key(|bound| self.numbers.get(bound).unwrap_or(&usize::MAX));
        bounds.dedup();
        let name = |bound: &&Bound| {
            self.numbers
                .get(bound)
                .map_or_else(|| format!("${bound}$"), |number| format!("({number})"))
        };
        listed(bounds.iter().map(name).collect())
    }

    /// Writes a paragraph that gives `bound` the next number.
    fn state(&mut self, bound: &Bound, depth: usize, sentence: &str) {
        self.last_number += 1;
        self.numbers
            .entry(bound.clone())
            .or_insert(self.last_number);
        self.written.push(Paragraph {
            depth,
            text: format!("({}) {sentence}", self.last_number),
        });
    }

    fn write_deduction(&mut self, deduction: &Deduction, depth: usize) {
        let Deduction {
            point,
            conclusion,
            supposition,
            ..
        } = deduction;
        let kind = if deduction.is_gap {
            "a gap"
        } else {
            "an element"
        };
        let fact = format!("${}$ is {kind}", Tuple(point));
        let sentence = match &deduction.refutation {
            refutation if refutation.deductions().next().is_none() => {
                let premises = refutation
                    .clash
                    .iter()
                    .filter(|premise| *premise != supposition);
                let opposite = format!("${}$", supposition.negated());
                match self.cite(premises.map(|premise| &**premise)) {
                    cited if cited.is_empty() || cited == opposite => {
                        format!("${conclusion}$, as {fact} and {opposite}.")
                    }
                    cited => format!("${conclusion}$, as {fact} and {opposite} by {cited}."),
                }
            }
            refutation => {
                let first_inside = self.last_number + 1;
                self.state(
                    supposition,
                    depth,
                    &format!("Suppose that ${supposition}$."),
                );
                self.write_chain(refutation, depth + 1);
                let inside = refutation
                    .deductions()
                    .map(|inner| &inner.conclusion)
                    .chain([supposition]);
                for bound in inside {
                    if self
                        .numbers
                        .get(bound)
                        .is_some_and(|number| *number >= first_inside)
                    {
                        self.numbers.remove(bound);
                    }
                }
                format!("So ${conclusion}$, as {fact} and ({first_inside}) is false.")
            }
        };
        self.state(conclusion, depth, &sentence);
    }

    fn write_chain(&mut self, chain: &Chain, depth: usize) {
        let mut latest = None;
        for deduction in chain.deductions() {
            self.write_deduction(deduction, depth);
            latest = Some(&deduction.conclusion);
        }
        let others = chain.clash.iter().filter(|bound| Some(*bound) != latest);
        let cited = self.cite(others.map(|bound| &**bound));
        // The last deduction of a chain is there only because the clash uses it.
        match (latest, self.written.last_mut()) {
            (Some(bound), Some(last)) if chain.ends_by_mirror => {
                let by = if cited.is_empty() {
                    cited
                } else {
                    format!("By {cited}, ")
                };
                let the = if by.is_empty() { "The" } else { "the" };
                last.text += &format!(
                    " {by}{the} mirror $(1 - v, 1 - u)$ will do as well, so ${}$. This \
                     contradicts $v \\le u$.",
                    bound.mirrored()
                );
            }
            (Some(_), Some(last)) if cited.is_empty() => last.text += " This is absurd.",
            (Some(_), Some(last)) => last.text += &format!(" This contradicts {cited}."),
            _ => self.written.push(Paragraph {
                depth,
                text: format!("But {cited} cannot all hold."),
            }),
        }
    }
}
