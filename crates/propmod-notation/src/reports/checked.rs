//! Checks a saved answer to any question, and words the verdict.

use propmod::{Answer, Budget, Claim, Fit, Rejection, Result, Sample, Semigroup, System, Verdict};

use super::answers::verdict;
use crate::Saved;
use crate::report::Report;

/// The rejection of a saved answer as a whole, before any of its steps is looked at.
pub(super) fn rejected(reason: impl Into<String>) -> (Verdict, Report<'static>) {
    let found = Verdict::Rejected(Rejection {
        step: None,
        reason: reason.into(),
    });
    let report = verdict(&found, None);
    (found, report)
}

/// The verdict, with `if_valid` as its report if it is valid.
fn worded(found: Verdict, if_valid: Report<'static>) -> (Verdict, Report<'static>) {
    let report = if found.is_valid() {
        if_valid
    } else {
        verdict(&found, None)
    };
    (found, report)
}

/// The report of a valid answer. `question` names the field that holds its yes or no.
fn confirming(statement: &str, question: &'static str, is_yes: bool) -> Report<'static> {
    Report::default()
        .saying(format!("Valid: {statement}."))
        .for_programs("valid", true)
        .for_programs(question, is_yes)
}

/// The verdict on a saved answer for a semigroup, and its report.
/// Fails only at a limit or the time-out.
pub fn checked(
    saved: Saved,
    semigroup: &Semigroup,
    budget: &Budget,
) -> Result<(Verdict, Report<'static>)> {
    let claim = match saved {
        Saved::Claim(claim) => claim,
        Saved::Fit { .. } => {
            return Ok(rejected(
                "this is the answer of fit; check it against --elements and --gaps",
            ));
        }
        Saved::Damaged(reason) => return Ok(rejected(reason)),
    };
    let if_valid = match &claim {
        Claim::Answer(answer) => verdict(&Verdict::Valid, Some(answer)),
        Claim::System(system) => {
            let is_yes = matches!(system, System::Yes(_));
            let statement = if is_yes {
                "the system defines the semigroup"
            } else {
                "no system defines the semigroup"
            };
            confirming(statement, "system", is_yes)
        }
        // A modular inequality or a quotient is saved only for a yes.
        Claim::Modular(_) => confirming("the semigroup is modular", "modular", true),
        _ => confirming(
            "the semigroup is this quotient",
            "proportionally_modular",
            true,
        ),
    };
    Ok(worded(semigroup.verify_claim(&claim, budget)?, if_valid))
}

/// The same for the answer of `fit`, or a bare inequality. If the answer or the sample asks for
/// finitely many gaps, the verdict speaks of those.
/// Fails only at the time-out.
pub fn checked_fit(
    saved: Saved,
    sample: Sample,
    budget: &Budget,
) -> Result<(Verdict, Report<'static>)> {
    let (fit, claims_finite) = match saved {
        Saved::Fit { fit, is_finite } => (fit, is_finite),
        Saved::Claim(Claim::Answer(Answer::Yes(inequality))) => (Fit::Yes(inequality), false),
        Saved::Claim(_) => return Ok(rejected("this is about a semigroup, not the answer of fit")),
        Saved::Damaged(reason) => return Ok(rejected(reason)),
    };
    let is_finite = claims_finite || sample.is_finite();
    let is_yes = matches!(fit, Fit::Yes(_));
    let statement = match (is_yes, is_finite) {
        (true, false) => "the inequality fits",
        (true, true) => "the inequality fits and has finitely many gaps",
        (false, false) => "no inequality fits",
        (false, true) => "no inequality with finitely many gaps fits",
    };
    let if_valid = confirming(statement, "fits", is_yes).for_programs("finite", is_finite);
    // A no says more without the word "finite", and must prove all that it says.
    let is_checked_as_finite = if is_yes { is_finite } else { claims_finite };
    let found = sample
        .with_finite(is_checked_as_finite)
        .verify(&fit, budget)?;
    Ok(worded(found, if_valid))
}
