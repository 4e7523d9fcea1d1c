//! The legend, in rows of about the same length.

use crate::scene::{Anchor, Label, Pen, Scene, WIDTH, colour, rectangle};

pub(crate) type LegendEntry = (Pen, Label);

fn row_width(row: &[LegendEntry]) -> f64 {
    row.iter().map(|(_, label)| 44.0 + label.width(12.0)).sum()
}

/// The entries in `count` rows whose lengths differ by one at most.
fn deal(entries: &[LegendEntry], count: usize) -> Vec<&[LegendEntry]> {
    let start = |row: usize| (row * entries.len()).div_ceil(count);
    (0..count)
        .map(|row| &entries[start(row)..start(row + 1)])
        .collect()
}

/// Draws the legend from `top` on, and returns where it ends.
pub(crate) fn draw(entries: &[LegendEntry], top: f64, scene: &mut Scene) -> f64 {
    let rows = (1..entries.len())
        .map(|count| deal(entries, count))
        .find(|rows| rows.iter().all(|row| row_width(row) <= WIDTH - 20.0))
        .unwrap_or_else(|| entries.chunks(1).collect());
    let mut y = top;
    for row in rows {
        for (index, (pen, label)) in row.iter().enumerate() {
            let x = (WIDTH - row_width(row)) / 2.0 + row_width(&row[..index]) + 8.0;
            let sample = match pen {
                Pen::Fill(..) => rectangle([x, y - 6.0], [x + 22.0, y + 6.0]),
                Pen::Line(..) => vec![[x, y], [x + 22.0, y]],
                Pen::Marks(..) => vec![[x + 14.0, y]],
            };
            let pen = match *pen {
                Pen::Marks(mark, colour::GREY, _) => Pen::Marks(mark, colour::GREY, 2.0),
                Pen::Marks(mark, colour, _) if mark.is_hollow() => Pen::Marks(mark, colour, 6.5),
                Pen::Marks(mark, colour, _) => Pen::Marks(mark, colour, 4.0),
                other => other,
            };
            scene.draw(pen, vec![sample]);
            scene.text([x + 28.0, y + 4.0], label.clone(), 12.0, Anchor::Start);
        }
        y += 20.0;
    }
    y
}
