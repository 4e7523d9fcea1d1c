//! Every kind of report keeps its LaTeX out of the text, and does not escape it in LaTeX.

use propmod::{Budget, Claim, Integer, Semigroup};
use propmod_notation::{Format, Reader, Report, Saved, Style, reports};

/// Semigroups that between them reach each answer, and each kind of reason for a no.
const SEMIGROUPS: [&str; 23] = [
    "<1>",
    "<3, 5>",
    "<3, 7, 8>",
    "<5, 6, 7, 8, 9>",
    "<4, 6, 7>",
    "<5, 7, 8>",
    "<4, 6>",
    "<8, 12, 14>",
    "11x + 15y mod 110 <= 3x + 6y",
    "3x + 2y mod 12 <= x + 2y",
    "3x + 2y mod 10 <= x - y",
    "N^2 \\ {(1,0), (0,1), (1,1), (2,1), (1,2)}",
    "N^2 \\ {(1,0), (2,0), (3,0), (5,0), (9,0)}",
    "N^3 \\ {(1,0,0), (0,1,0), (1,1,0), (2,1,0), (1,2,0)}",
    "<(2,0), (0,2)>",
    "<(1,2), (2,1)>",
    "<(2,0), (0,2), (3,3)>",
    "<(4,0), (6,0), (7,0), (0,1)>",
    "<(2,0), (3,0), (0,2), (0,3)>",
    "<(1,0,0), (100,1,0), (99,0,1), (0,97,0), (0,0,89)>",
    "<(1,0), (378,1), (0,311), (4,300)>",
    "<(0,0,931), (0,1,0), (0,626,1), (1,0,0), (57,0,1)>",
    "<(0,0,4), (1,0,0), (398,1,0), (556,0,1), (399,1,2)>",
];

/// The reports on a semigroup, less those of the questions that do not apply to it.
fn reports_on<'a>(semigroup: &'a Semigroup, budget: &Budget) -> Vec<Report<'a>> {
    let n = semigroup.dimension();
    let answer = semigroup.check(budget).unwrap();
    let saved = Saved::Claim(Claim::Answer(answer.clone()));
    let by_paper = semigroup.check_by_paper(budget);
    let attempts = [
        Ok(reports::answer(answer.clone(), n)),
        reports::explained(answer, semigroup, budget),
        by_paper.map(|found| reports::paper_answer(found, n)),
        reports::checked(saved, semigroup, budget).map(|(_, report)| report),
        reports::system(semigroup, budget),
        reports::modular(semigroup, true, budget),
        reports::quotient(semigroup, budget),
        reports::info(semigroup, true, budget),
        reports::gaps(semigroup, budget),
        reports::apery(semigroup, None, budget).map(Report::with_all_fields),
        reports::presentation(semigroup, budget),
        reports::ring(semigroup, budget),
        reports::compare(semigroup, semigroup, budget),
        reports::inequalities(semigroup, &12.into(), budget),
        reports::intervals(semigroup, true, budget),
        reports::geometry(semigroup, None, true, budget),
        reports::contains(semigroup, &vec![Integer::ONE; n], budget),
    ];
    let named = |report: Report<'a>| report.about(semigroup, budget).unwrap();
    attempts.into_iter().flatten().map(named).collect()
}

fn assert_markup_is_in_place(report: &Report) {
    let mut style = Style::default();
    style.full = true;
    let text = report.render(Format::Text, style).unwrap();
    // The one backslash of the text is the difference of sets in `N \ {1, 2}`.
    let without_differences = text.replace(" \\ {", "");
    for markup in ["\\", "$", "_{", "^{"] {
        assert!(!without_differences.contains(markup), "{markup} in {text}");
    }
    let latex = report.render(Format::Latex, style).unwrap();
    for escaped in ["\\textbackslash", "\\$", "\\_", "\\textless"] {
        assert!(!latex.contains(escaped), "{escaped} in {latex}");
    }
}

#[test]
fn reports_on_semigroups_show_no_raw_latex() {
    let budget = Budget::default();
    for text in SEMIGROUPS {
        let semigroup = Reader::new(&budget).expression(text).unwrap();
        for report in reports_on(&semigroup, &budget) {
            assert_markup_is_in_place(&report);
        }
    }
}

#[test]
fn both_reasons_against_a_modular_inequality_are_plain_text() {
    let budget = Budget::default();
    for (text, reason) in [
        ("<3, 7, 8>", "No interval [b/a, b/(a - 1)] lies"),
        ("<4, 6, 7>", "modular; propmod check proves that."),
    ] {
        let semigroup = Reader::new(&budget).expression(text).unwrap();
        let report = reports::modular(&semigroup, false, &budget).unwrap();
        let written = report.render(Format::Text, Style::default()).unwrap();
        assert!(written.contains(reason), "{written}");
    }
}

#[test]
fn reports_on_fits_show_no_raw_latex() {
    let budget = Budget::default();
    for (elements, gaps) in [("3, 5", "1, 7"), ("4, 6, 7", "1, 2, 3, 5, 9")] {
        for is_finite in [false, true] {
            let sample = Reader::new(&budget).sample(elements, gaps).unwrap();
            let sample = sample.with_finite(is_finite);
            let fit = sample.fit(&budget).unwrap();
            assert_markup_is_in_place(&reports::fit(fit.clone(), &sample, &budget).unwrap());
            let saved = Saved::Fit { fit, is_finite };
            let (_, verdict) = reports::checked_fit(saved, sample, &budget).unwrap();
            assert_markup_is_in_place(&verdict);
        }
    }
}

#[test]
fn every_no_has_a_proof_whose_points_are_what_it_says() {
    let budget = Budget::default();
    for text in SEMIGROUPS {
        let semigroup = Reader::new(&budget).expression(text).unwrap();
        let points = reports::proof_points(&semigroup, &budget).unwrap();
        assert_eq!(points.is_none(), semigroup.check(&budget).unwrap().is_yes());
        let Some([gaps, elements]) = points else {
            continue;
        };
        let contains = |point: Vec<Integer>| semigroup.contains(&point, &budget).unwrap();
        assert!(!elements.is_empty(), "{text}");
        assert!(elements.iter().all(contains), "{text}");
        assert!(!gaps.iter().any(contains), "{text}");
    }
}
