//! The counts of a census on a log scale.

use propmod::census::Row;

use crate::frame::{Frame, ticks};
use crate::scene::{Label, Mark, Pen, SUPERSCRIPTS, Scene, Spot, WIDTH, colour, digits_in};

type Count = fn(&Row) -> Option<u128>;

fn power_of_ten(exponent: f64) -> Label {
    let raised = digits_in(SUPERSCRIPTS, &exponent.to_string());
    Label {
        text: format!("10{raised}"),
        latex: Some(format!("$10^{{{exponent}}}$")),
    }
}

pub(crate) fn draw(rows: &[Row], dimension: usize) -> Scene {
    let space = if dimension == 1 {
        "Numerical semigroups".into()
    } else {
        format!("Semigroups in dimension {dimension}")
    };
    let index = |row: &Row| row.frobenius.unwrap_or(row.genus);
    let by_frobenius = rows.iter().any(|row| row.frobenius.is_some());
    let index_name = if by_frobenius {
        "Frobenius number"
    } else {
        "genus"
    };
    let mut scene = Scene::titled(format!("{space} by {index_name}").into());
    let highest = rows
        .iter()
        .map(|row| row.all.unwrap_or(row.proportionally_modular))
        .max()
        .unwrap_or(1);
    let most = [
        rows.last().map_or(1, index).max(1).into(),
        (highest as f64).log10().ceil().max(1.0),
    ];
    let frame = Frame {
        origin: [80.0, scene.height + 360.0],
        scale: [(WIDTH - 110.0) / most[0], 360.0 / most[1]],
        most,
    };
    let grid = ticks(most[1], 9.0)
        .map(|tick| vec![frame.place(&[0.0, tick]), frame.place(&[most[0], tick])]);
    scene.draw(Pen::solid(colour::GRID, 0.8), grid.collect());
    frame.horizontal_axis(index_name.into(), &mut scene);
    frame.vertical_axis("number of semigroups".into(), power_of_ten, &mut scene);
    let series: [(&str, Mark, u32, Count); 4] = [
        ("all", Mark::Ring, colour::INK, |row| row.all),
        (
            "proportionally modular",
            Mark::Square,
            colour::BLUE,
            |row| Some(row.proportionally_modular),
        ),
        (
            "all, up to permutation",
            Mark::Diamond,
            colour::RED,
            |row| row.all_classes,
        ),
        (
            "proportionally modular, up to permutation",
            Mark::Triangle,
            colour::ORANGE,
            |row| row.proportionally_modular_classes,
        ),
    ];
    for (name, mark, colour, count) in series {
        let sample = rows.iter().step_by(rows.len().div_ceil(1500).max(1));
        let spots: Vec<Spot> = sample
            .filter_map(|row| Some(frame.place(&[index(row).into(), (count(row)? as f64).log10()])))
            .collect();
        scene.draw(Pen::solid(colour, 0.8), vec![spots.clone()]);
        scene.draw_named(
            name,
            Pen::Marks(mark, colour, 3.0),
            vec![
                spots
                    .iter()
                    .copied()
                    .step_by(rows.len().div_ceil(80).max(1))
                    .collect(),
            ],
        );
    }
    scene.finish(frame.origin[1] + 64.0)
}
