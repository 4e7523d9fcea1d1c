//! The one font of all pictures, and the part of it that an SVG carries along.

use base64::Engine;

use crate::scene::{Scene, Shape};

pub(crate) fn whole() -> &'static [u8] {
    dejavu::sans::regular()
}

/// Appends a changed copy of a table to the font, and points the directory at it.
fn patch(font: &mut Vec<u8>, tag: &[u8; 4], change: impl FnOnce(&mut Vec<u8>)) -> Option<()> {
    // A record of the directory is a tag, a checksum, an offset and a length.
    let record = 12
        + 16 * font[12..]
            .chunks(16)
            .position(|record| record.starts_with(tag))?;
    let field = |index: usize| {
        font[record + 4 * index..]
            .first_chunk()
            .copied()
            .map(u32::from_be_bytes)
    };
    let sum = |table: &[u8]| {
        table
            .iter()
            .zip([24, 16, 8, 0].iter().cycle())
            .fold(0u32, |sum, (&byte, shift)| {
                sum.wrapping_add(u32::from(byte) << shift)
            })
    };
    let mut table = font[field(2)? as usize..][..field(3)? as usize].to_vec();
    let rest = field(1)?.wrapping_sub(sum(&table));
    change(&mut table);
    font.resize(font.len().next_multiple_of(4), 0);
    let fields = [
        rest.wrapping_add(sum(&table)),
        font.len() as u32,
        table.len() as u32,
    ];
    font[record + 4..record + 16].copy_from_slice(&fields.map(u32::to_be_bytes).concat());
    font.extend(table);
    Some(())
}

/// The font with two old fields brought up to date, as the subsetter requires.
fn modernised() -> Option<Vec<u8>> {
    let mut font = whole().to_vec();
    // Version 2 of the metrics adds five fields, which may be 0.
    patch(&mut font, b"OS/2", |table| {
        *table = [&[0, 2], &table[2..86], &[0; 10]].concat()
    })?;
    // The direction hint is deprecated, and should be 2.
    patch(&mut font, b"head", |table| table[49] = 2)?;
    Some(font)
}

/// The glyphs that the scene uses, as a style element.
pub(crate) fn style(scene: &Scene) -> String {
    let texts = scene.shapes.iter().filter_map(|shape| {
        if let Shape::Text(_, label, ..) = shape {
            Some(&label.text)
        } else {
            None
        }
    });
    let subset = modernised().and_then(|bytes| {
        let font = font_subset::Font::opentype(&bytes).ok()?;
        let used = texts
            .flat_map(|text| text.chars())
            .chain([' '])
            .filter(|&c| font.contains_char(c))
            .collect();
        Some(font.subset(&used).ok()?.to_opentype())
    });
    let data =
        base64::engine::general_purpose::STANDARD.encode(subset.as_deref().unwrap_or(whole()));
    format!(
        "<style>@font-face{{font-family:propmod;src:url(data:font/ttf;base64,{data})}}</style>\n"
    )
}
