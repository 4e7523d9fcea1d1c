//! A program for the crates of the first release, commit 661cd1f. It must compile and pass
//! unchanged.

#![allow(deprecated)]

use propmod::census::Census;
use propmod::{Answer, Budget, Genus, Inequality, Points, Proof, Semigroup, Step, Verdict};
use propmod_notation::{Certificate, Format, Reader, Role, Style, reports};
use propmod_plot::{Kind, Options, Picture};

#[test]
fn a_program_for_the_first_release() -> Result<(), Box<dyn std::error::Error>> {
    let budget = Budget::default();
    let reader = Reader::new(&budget);
    let no = reader.semigroup("[[0,1],[1,0],[1,1]]", Role::Gaps)?;
    let Answer::No(Proof { dimension, steps }) = no.check(&budget)? else {
        return Err("expected a proof".into());
    };
    let is_split = |step: &&Step| match step {
        Step::Gap { point: _, k: _ } | Step::Element { point: _, k: _ } => true,
        Step::Sum(_) => false,
    };
    assert_eq!(2 * steps.iter().filter(is_split).count() + 1, steps.len());

    let report = reports::answer(Answer::No(Proof { dimension, steps }), dimension);
    for &(_, format) in Format::NAMES {
        assert!(!report.render(format, Style::default())?.is_empty());
    }
    match reader.certificate(&report.render(Format::Json, Style::default())?, dimension)? {
        Certificate::Whole(answer) => assert_eq!(no.verify(&answer, &budget)?, Verdict::Valid),
        Certificate::Damaged(reason) => return Err(reason.into()),
    }

    let bands = Semigroup::from_inequality(Inequality::new([11, 15], 110, [3, 6])?, &budget)?;
    assert_eq!(bands.genus(&budget)?, Genus::Finite(122.into()));
    let axis = bands.face(&[0], &budget)?.generators(&budget)?;
    assert_eq!(axis, Points::from_numbers([10, 11, 12, 13, 27])?);
    let picture = Picture::of(&bands, &Options::default(), &budget)?;
    assert!(String::from_utf8(picture.render(Kind::Svg)?)?.contains("<svg"));

    let rows = Census::new(1, 5).with_all(true).run(&budget)?;
    assert_eq!((rows[5].all, rows[5].proportionally_modular), (Some(12), 9));
    Ok(())
}
