//! An answer as one Coq file: the checker with its proof, the gaps, the certificate, and the theorem.

use std::fmt::Display;

use propmod::{
    Answer, Budget, Error, Inequality, Integer, Points, Proof, Result, Semigroup, Step, Stopped,
};

const CHECKER: &str = include_str!("checker.v");

/// The most gaps in any dimension. Four times as many can keep Coq busy for well over a minute.
const MOST_GAPS: usize = 50_000;

/// The most numbers in the gaps, and again in the proof. Coq spends most of its time reading them.
const MOST_NUMBERS: usize = 200_000;

/// The most points with g·x < b, all of which Coq visits for a yes.
const MOST_VISITS: usize = 1_000_000;

/// Coq reads a list by recursion, and a long one overflows its stack.
const PART: usize = 200;

/// The file that proves an answer to Coq, from the gaps of the semigroup and the definition alone.
/// `decide` gives the answer, and is called only once the gaps are known to fit.
///
/// It is bad input if the gaps are infinitely many. The work is stopped if the file would be too large
/// for Coq, or if the answer is neither an inequality nor a tree of cases. A wrong answer gives a file
/// that Coq rejects.
///
/// ```
/// use propmod::{Budget, Points, Semigroup};
///
/// let budget = Budget::default();
/// let semigroup = Semigroup::from_generators(&Points::from_numbers([4, 6, 7])?, &budget)?;
/// let file = propmod_notation::coq(&semigroup, || semigroup.check(&budget), &budget)?;
/// assert!(file.ends_with("Print Assumptions not_proportionally_modular.\n"));
/// # Ok::<(), propmod::Error>(())
/// ```
pub fn coq(
    semigroup: &Semigroup,
    decide: impl FnOnce() -> Result<Answer>,
    budget: &Budget,
) -> Result<String> {
    let n = semigroup.dimension();
    let gaps = listed_gaps(semigroup, budget)?;
    let conclusion = match &decide()? {
        Answer::Yes(inequality) => yes(inequality, n)?,
        Answer::No(proof) => no(proof, n)?,
        _ => {
            return Err(too_large(
                "a no only as a tree of cases, and this one passed a limit on proofs",
            ));
        }
    };
    let heading = format!("(* The gaps in N^{n}, {} in all. *)", gaps.len());
    let gaps = long_list("gaps", "list Z", gaps.iter().map(list).collect(), 8);
    Ok(format!("{CHECKER}\n{heading}\n{gaps}\n{conclusion}"))
}

fn too_large(what: impl Display) -> Error {
    Stopped::OutOfReach(format!("the format coq takes {what}")).into()
}

fn listed_gaps(semigroup: &Semigroup, budget: &Budget) -> Result<Points> {
    if !semigroup.has_finitely_many_gaps() {
        return Err(Error::invalid(
            "the format coq lists the gaps, but there are infinitely many",
        ));
    }
    let n = semigroup.dimension();
    let most = MOST_GAPS.min(MOST_NUMBERS / n) as u64;
    let refusal =
        |found: String| too_large(format!("at most {most} gaps in dimension {n}, but {found}"));
    // The room to spare is for the tables that find the gaps, which count as points too.
    let room = budget.capped(10 * MOST_NUMBERS as u64);
    match semigroup.gaps(&room) {
        Ok(gaps) if gaps.len() <= most => gaps.to_points(),
        Ok(gaps) => Err(refusal(format!("there are {}", gaps.len()))),
        Err(Error::Stopped(Stopped::Limit {
            limit,
            allowed,
            needed,
        })) if allowed < budget.limit(limit) => Err(refusal(needed)),
        Err(other) => Err(other),
    }
}

fn yes(inequality: &Inequality, n: usize) -> Result<String> {
    // The checker needs every g positive, which an inequality that always holds may not have.
    let is_positive = inequality.g().iter().all(|g| *g > Integer::ZERO);
    let always_holds = inequality
        .f()
        .iter()
        .zip(inequality.g())
        .all(|(f, g)| f <= g);
    let inequality = if always_holds && !is_positive {
        &Inequality::new(vec![0; n], 1, vec![1; n])?
    } else {
        inequality
    };
    let f = list(inequality.f());
    let b = inequality.b();
    let g = list(inequality.g());
    if !has_few_points(inequality.g(), b) {
        return Err(too_large(format!(
            "a yes with at most {MOST_VISITS} points where g.x < b, but {inequality} has more"
        )));
    }
    Ok(format!(
        "\
Definition f : list Z := {f}.
Definition b : Z := {b}.
Definition g : list Z := {g}.

Lemma checked : Checker.check_yes {n} f b g gaps = true.
Proof. vm_cast_no_check (eq_refl true). Qed. (* Qed does the computation. *)

(* The inequality f.x mod b <= g.x has exactly these gaps. *)
Theorem proportionally_modular :
  forall x, point {n} x -> (dot f x mod b <= dot g x <-> ~ In x gaps).
Proof. exact (Checker.yes_is_sound {n} f b g gaps checked). Qed.

Print Assumptions proportionally_modular.
"
    ))
}

/// Whether at most [`MOST_VISITS`] natural points have g·x < b.
fn has_few_points(g: &[Integer], b: &Integer) -> bool {
    // For each point on the axes so far, b − g·x.
    let mut rooms = vec![b.clone()];
    for g in g {
        let mut next = 0;
        while let Some(room) = rooms.get(next) {
            if room > g {
                rooms.push(room - g);
            }
            if rooms.len() > MOST_VISITS {
                return false;
            }
            next += 1;
        }
    }
    true
}

fn no(proof: &Proof, n: usize) -> Result<String> {
    let size = |step: &Step| match step {
        Step::Sum(terms) => 2 * terms.len(),
        _ => n + 1,
    };
    let numbers: usize = proof.steps.iter().map(size).sum();
    if numbers > MOST_NUMBERS {
        return Err(too_large(format!(
            "a proof of at most {MOST_NUMBERS} numbers, but this one has {numbers}"
        )));
    }
    let steps = long_list("steps", "step", proof.steps.iter().map(step).collect(), 1);
    Ok(format!(
        "\
(* The certificate. The theorem does not mention it, so it need not be read. *)
Module Certificate.
Import Checker.
{steps}End Certificate.

Lemma checked : Checker.check_no {n} gaps Certificate.steps = true.
Proof. vm_cast_no_check (eq_refl true). Qed. (* Qed does the computation. *)

(* No inequality f.x mod b <= g.x has exactly these gaps. *)
Theorem not_proportionally_modular :
  ~ exists (f : list Z) (b : Z) (g : list Z),
      length f = {n}%nat /\\ length g = {n}%nat /\\ 0 < b /\\
      forall x, point {n} x -> (dot f x mod b <= dot g x <-> ~ In x gaps).
Proof. exact (Checker.no_is_sound {n} gaps Certificate.steps checked). Qed.

Print Assumptions not_proportionally_modular.
"
    ))
}

fn step(step: &Step) -> String {
    match step {
        Step::Gap { point, k } => format!("Gap {} ({k})", list(point)),
        Step::Element { point, k } => format!("Element {} ({k})", list(point)),
        Step::Sum(terms) => {
            let pairs = terms
                .iter()
                .map(|(row, weight)| format!("({row}, {weight})"));
            format!("Sum {}", list(pairs))
        }
    }
}

fn list(items: impl IntoIterator<Item: Display>) -> String {
    let items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    format!("[{}]", items.join("; "))
}

/// Defines a list of items of type `kind`, in parts if it is long.
fn long_list(name: &str, kind: &str, items: Vec<String>, per_line: usize) -> String {
    let lines = |items: &[String], per_line: usize| {
        let lines: Vec<String> = items.chunks(per_line).map(|line| line.join("; ")).collect();
        format!("\n  [{}]", lines.join(";\n   "))
    };
    let define =
        |name: &str, value: String| format!("Definition {name} : list ({kind}) :={value}.\n");
    if items.len() <= PART {
        return define(name, lines(&items, per_line));
    }
    let names: Vec<String> = (1..=items.len().div_ceil(PART))
        .map(|number| format!("{name}_{number}"))
        .collect();
    let parts = names
        .iter()
        .zip(items.chunks(PART))
        .map(|(name, part)| define(name, lines(part, per_line)));
    let whole = define(name, format!(" concat{}", lines(&names, 8)));
    parts.chain([whole]).collect()
}
