//! A program for the crates of the second release, commit 7bfe642. It must compile and pass
//! unchanged.

// What a later release marks as deprecated must still work.
#![allow(deprecated)]

use propmod::census::Census;
use propmod::{Answer, Budget, Claim, Fit, Genus, Points, Quotient, Semigroup, System, Verdict};
use propmod_notation::{Format, Reader, Role, Saved, Style, reports};
use propmod_plot::{Kind, Layer, Options, Picture};

type Outcome = Result<(), Box<dyn std::error::Error>>;

#[test]
fn recognition_from_generators() -> Outcome {
    let budget = Budget::default();
    let reader = Reader::new(&budget).with_columns(Some(true));
    let cone = reader.semigroup("[[1,1,1],[0,1,3]]", Role::Generators)?;
    assert_eq!(cone.genus(&budget)?, Genus::Infinite);
    assert_eq!(cone.given_generators().map(<[_]>::len), Some(3));
    let yes = cone.check(&budget)?;
    assert!(yes.is_yes() && cone.verify(&yes, &budget)?.is_valid());

    let even = reader.semigroup("[[2,0],[0,2]]", Role::Generators)?;
    let no = even.check(&budget)?;
    assert!(matches!(no, Answer::NoByGenerators(_)));
    let report = reports::explained(no, &even, &budget)?.about(&even, &budget)?;
    let certificate = report.render(Format::Json, Style::default())?;
    let Saved::Claim(claim) = reader.saved(&certificate, 2)? else {
        return Err("expected a claim".into());
    };
    assert_eq!(even.verify_claim(&claim, &budget)?, Verdict::Valid);
    assert!(!cone.verify_claim(&claim, &budget)?.is_valid());
    Ok(())
}

#[test]
fn further_questions() -> Outcome {
    let budget = Budget::default();
    let reader = Reader::new(&budget);
    let sample = reader
        .sample("(2,0),(1,1)", "(1,0),(0,3)")?
        .with_finite(true);
    let fit = sample.fit_smallest(&budget)?;
    match &fit {
        Fit::Yes(inequality) => assert_eq!(*inequality.b(), 5.into()),
        Fit::No(_) => return Err("expected a fit".into()),
    }
    assert_eq!(sample.verify(&fit, &budget)?, Verdict::Valid);
    let report = reports::fit(fit.clone(), &sample, &budget)?;
    let saved = reader.saved(&report.render(Format::Json, Style::default())?, 2)?;
    let is_finite = true;
    assert_eq!(saved, Saved::Fit { fit, is_finite });

    let small = reader.small_elements("0,4,6")?;
    let system = small.system(&budget)?;
    match &system {
        System::Yes(inequalities) => assert!(inequalities.len() >= 2),
        System::No { gap: _, proof: _ } => return Err("expected a system".into()),
    }
    let verdict = small.verify_claim(&Claim::System(system), &budget)?;
    assert_eq!(verdict, Verdict::Valid);

    let line = reader.semigroup("3,5", Role::Generators)?;
    assert_eq!(line.modular_inequalities(&budget)?.len(), 6);
    assert_eq!(line.semigroup_type(&budget)?, 1.into());
    assert!(line.is_symmetric(&budget)? && !line.is_pseudo_symmetric(&budget)?);
    let Quotient {
        generators,
        divisor,
    } = line.as_quotient(&budget)?.ok_or("expected a quotient")?;
    let two = Semigroup::from_generators(&Points::from_numbers(generators)?, &budget)?;
    let again = two.quotient(&divisor, &budget)?.generators(&budget)?;
    assert_eq!(again, Points::from_numbers([3, 5])?);
    for report in [
        reports::system(&line, &budget)?,
        reports::modular(&line, true, &budget)?,
        reports::quotient(&line, &budget)?,
    ] {
        let certificate = report.render(Format::Json, Style::default())?;
        let Saved::Claim(claim) = reader.saved(&certificate, 1)? else {
            return Err("expected a claim".into());
        };
        assert_eq!(line.verify_claim(&claim, &budget)?, Verdict::Valid);
    }
    Ok(())
}

#[test]
fn a_census_and_a_picture() -> Outcome {
    let budget = Budget::default();
    let rows = Census::by_frobenius(7).with_all(true).run(&budget)?;
    assert_eq!(rows.last().and_then(|row| row.all), Some(11));

    let line = Reader::new(&budget).semigroup("3,5", Role::Generators)?;
    let mut options = Options::default();
    options.hide = vec![Layer::Legend];
    options.width = Some("2in".parse()?);
    let picture = Picture::of(&line, &options, &budget)?;
    assert!(picture.render(Kind::Png)?.starts_with(b"\x89PNG"));
    assert!(picture.render(Kind::Pdf)?.starts_with(b"%PDF"));
    Ok(())
}
