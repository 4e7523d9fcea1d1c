//! The part of the font that a PDF carries along.

use std::collections::BTreeMap;

use pdf_writer::types::{CidFontType, FontFlags, SystemInfo, UnicodeCmap};
use pdf_writer::{Name, Pdf, Rect, Ref, Str};
use subsetter::GlyphRemapper;
use ttf_parser::{Face, GlyphId};

use super::pdf::add_stream;
use crate::font;

/// Says that the codes are the numbers of the glyphs, and belong to no known set of characters.
const IDENTITY: SystemInfo = SystemInfo {
    registry: Str(b"Adobe"),
    ordering: Str(b"Identity"),
    supplement: 0,
};

/// The width of upright strokes. PDF requires it, but uses it only to imitate a missing font.
const STEM_WIDTH: f32 = 95.0;

/// The glyphs that a page has used. Each has a code, which is its number in the embedded font.
pub(super) struct Glyphs {
    face: Face<'static>,
    codes: GlyphRemapper,
    /// What each code stands for when text is copied or searched.
    texts: BTreeMap<u16, String>,
}

impl Glyphs {
    pub fn new() -> Option<Self> {
        Some(Self {
            face: Face::parse(font::whole(), 0).ok()?,
            codes: GlyphRemapper::new(),
            texts: BTreeMap::new(),
        })
    }

    pub fn units_per_em(&self) -> f32 {
        self.face.units_per_em().into()
    }

    /// The code of a glyph of the whole font, which shows this text.
    pub fn code(&mut self, glyph: u16, text: &str) -> u16 {
        let code = self.codes.remap(glyph);
        // Glyph 0 is the box for every character that the font lacks.
        if glyph != 0 && !text.is_empty() {
            self.texts.entry(code).or_insert_with(|| text.into());
        }
        code
    }

    /// A length of the font in the unit of PDF, a thousandth of an em.
    fn length(&self, units: impl Into<f32>) -> f32 {
        1000.0 * units.into() / self.units_per_em()
    }

    /// Adds the font to the file, and returns its object.
    pub fn embed(&self, file: &mut Pdf, next_id: &mut Ref) -> Option<Ref> {
        let [font_id, glyphs_id, descriptor_id, data_id, texts_id] =
            [(); 5].map(|()| next_id.bump());
        let data = subsetter::subset(font::whole(), 0, &self.codes).ok()?;
        add_stream(file, data_id, &data, |stream| {
            stream.pair(Name(b"Length1"), data.len() as i32);
        })?;
        let name = subset_name(&data);
        let name = Name(name.as_bytes());

        file.type0_font(font_id)
            .base_font(name)
            .encoding_predefined(Name(b"Identity-H"))
            .descendant_font(glyphs_id)
            .to_unicode(texts_id);

        let width = |glyph| self.length(self.face.glyph_hor_advance(GlyphId(glyph)).unwrap_or(0));
        file.cid_font(glyphs_id)
            .subtype(CidFontType::Type2)
            .base_font(name)
            .system_info(IDENTITY)
            .font_descriptor(descriptor_id)
            .cid_to_gid_map_predefined(Name(b"Identity"))
            .widths()
            .consecutive(0, self.codes.remapped_gids().map(width));

        let bounds = self.face.global_bounding_box();
        let [left, bottom, right, top] =
            [bounds.x_min, bounds.y_min, bounds.x_max, bounds.y_max].map(|side| self.length(side));
        let ascent = self.length(self.face.ascender());
        file.font_descriptor(descriptor_id)
            .name(name)
            .flags(FontFlags::SYMBOLIC)
            .bbox(Rect::new(left, bottom, right, top))
            .italic_angle(0.0)
            .ascent(ascent)
            .descent(self.length(self.face.descender()))
            .cap_height(ascent)
            .stem_v(STEM_WIDTH)
            .font_file2(data_id);

        let mut texts = UnicodeCmap::new(Name(b"Custom"), IDENTITY);
        for (&code, text) in &self.texts {
            texts.pair_with_multiple(code, text.chars());
        }
        add_stream(file, texts_id, &texts.finish(), |_| ())?;
        Some(font_id)
    }
}

/// The name of a part of the font starts with six capitals. They come from its checksum, since a
/// paper may hold several pictures, and a program may take parts of one name for the same.
fn subset_name(data: &[u8]) -> String {
    let mut checksum = flate2::Crc::new();
    checksum.update(data);
    let letter = |place| char::from(b'A' + (checksum.sum() / 26u32.pow(place) % 26) as u8);
    let tag: String = (0..6).map(letter).collect();
    format!("{tag}+DejaVuSans")
}
