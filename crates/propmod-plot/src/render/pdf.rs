//! The parsed SVG of a scene as one page of PDF.
//!
//! Only what [`crate::svg`] writes is drawn: paths and texts in plain colours. A converter for all
//! of SVG would take longer to build than the whole of propmod.

use std::collections::BTreeSet;
use std::io::Write;

use flate2::Compression;
use flate2::write::ZlibEncoder;
use pdf_writer::types::LineJoinStyle;
use pdf_writer::{Content, Filter, Finish, Name, Pdf, Rect, Ref, Str, Stream};
use resvg::tiny_skia::{self, PathSegment, Point, Transform};
use resvg::usvg::{Fill, Group, LineJoin, Node, Paint, Path, Stroke, Text, Tree};

use super::pdf_font::Glyphs;

/// The name by which the page knows the font.
const FONT: Name = Name(b"font");

/// The commands of a page, and the resources that they use.
struct Page {
    content: Content,
    glyphs: Glyphs,
    /// Of the fills, in percent.
    opacities: BTreeSet<u8>,
}

fn matrix(transform: Transform) -> [f32; 6] {
    let t = transform;
    [t.sx, t.ky, t.kx, t.sy, t.tx, t.ty]
}

/// Red, green and blue from 0 to 1.
fn rgb(paint: &Paint) -> [f32; 3] {
    let Paint::Color(colour) = paint else {
        unreachable!("a scene has only plain colours");
    };
    [colour.red, colour.green, colour.blue].map(|part| f32::from(part) / 255.0)
}

fn opacity_name(percent: u8) -> String {
    format!("opacity{percent}")
}

impl Page {
    fn draw_group(&mut self, group: &Group) {
        for node in group.children() {
            self.content.save_state();
            match node {
                Node::Group(inner) => {
                    self.content.transform(matrix(inner.transform()));
                    self.draw_group(inner);
                }
                Node::Path(path) => self.draw_path(path),
                Node::Text(text) => self.draw_text(text),
                Node::Image(_) => unreachable!("a scene has no images"),
            }
            self.content.restore_state();
        }
    }

    fn draw_path(&mut self, path: &Path) {
        if let Some(fill) = path.fill() {
            self.set_fill(fill);
        }
        if let Some(stroke) = path.stroke() {
            self.set_stroke(stroke);
        }
        self.trace(path.data());
        match (path.fill(), path.stroke()) {
            (Some(_), Some(_)) => self.content.fill_nonzero_and_stroke(),
            (Some(_), None) => self.content.fill_nonzero(),
            (None, Some(_)) => self.content.stroke(),
            (None, None) => self.content.end_path(),
        };
    }

    /// The letters stay text. The white ground of a tag is a path, so a search finds the tag once.
    fn draw_text(&mut self, text: &Text) {
        for node in text.flattened().children() {
            if let Node::Path(outline) = node
                && let Some(stroke) = outline.stroke()
            {
                self.set_stroke(stroke);
                self.trace(outline.data());
                self.content.stroke();
            }
        }
        for span in text.layouted() {
            let Some(fill) = &span.fill else { continue };
            self.set_fill(fill);
            let size = span.font_size.get();
            self.content.begin_text().set_font(FONT, size);
            // The transform of a glyph is for the units of the font, and PDF scales by the size.
            let scale = self.glyphs.units_per_em() / size;
            for glyph in &span.positioned_glyphs {
                let place = glyph.outline_transform().pre_scale(scale, scale);
                let code = self.glyphs.code(glyph.id.0, &glyph.text);
                self.content.set_text_matrix(matrix(place));
                self.content.show(Str(&code.to_be_bytes()));
            }
            self.content.end_text();
        }
    }

    fn set_fill(&mut self, fill: &Fill) {
        let [red, green, blue] = rgb(fill.paint());
        self.content.set_fill_rgb(red, green, blue);
        let percent = (100.0 * fill.opacity().get()).round() as u8;
        if percent < 100 {
            self.opacities.insert(percent);
            let name = opacity_name(percent);
            self.content.set_parameters(Name(name.as_bytes()));
        }
    }

    fn set_stroke(&mut self, stroke: &Stroke) {
        let [red, green, blue] = rgb(stroke.paint());
        self.content.set_stroke_rgb(red, green, blue);
        self.content.set_line_width(stroke.width().get());
        if stroke.linejoin() == LineJoin::Round {
            self.content.set_line_join(LineJoinStyle::RoundJoin);
        }
        if let Some(dashes) = stroke.dasharray() {
            self.content.set_dash_pattern(dashes.iter().copied(), 0.0);
        }
    }

    /// Makes this the path that the next command paints.
    fn trace(&mut self, path: &tiny_skia::Path) {
        let content = &mut self.content;
        let mut at = Point::zero();
        for segment in path.segments() {
            match segment {
                PathSegment::MoveTo(to) => {
                    content.move_to(to.x, to.y);
                    at = to;
                }
                PathSegment::LineTo(to) => {
                    content.line_to(to.x, to.y);
                    at = to;
                }
                PathSegment::QuadTo(control, to) => {
                    // PDF has only cubic curves. This one is the same curve as the quadratic.
                    let [a, b] = [at, to].map(|end| two_thirds_towards(end, control));
                    content.cubic_to(a.x, a.y, b.x, b.y, to.x, to.y);
                    at = to;
                }
                PathSegment::CubicTo(a, b, to) => {
                    content.cubic_to(a.x, a.y, b.x, b.y, to.x, to.y);
                    at = to;
                }
                PathSegment::Close => {
                    content.close_path();
                }
            }
        }
    }
}

fn two_thirds_towards(from: Point, to: Point) -> Point {
    Point::from_xy((from.x + 2.0 * to.x) / 3.0, (from.y + 2.0 * to.y) / 3.0)
}

/// Adds a compressed stream to the file, and passes it on for further entries.
pub(super) fn add_stream(
    file: &mut Pdf,
    id: Ref,
    data: &[u8],
    describe: impl FnOnce(&mut Stream),
) -> Option<()> {
    let mut encoder = ZlibEncoder::new(Vec::new(), Compression::default());
    encoder.write_all(data).ok()?;
    let compressed = encoder.finish().ok()?;
    describe(file.stream(id, &compressed).filter(Filter::FlateDecode));
    Some(())
}

/// The file, with `scale` points for each pixel of the tree.
pub(super) fn write(tree: &Tree, scale: f32) -> Option<Vec<u8>> {
    let width = tree.size().width() * scale;
    let height = tree.size().height() * scale;
    let mut page = Page {
        content: Content::new(),
        glyphs: Glyphs::new()?,
        opacities: BTreeSet::new(),
    };
    // The y axis of PDF points up, and that of SVG down.
    let flip = [scale, 0.0, 0.0, -scale, 0.0, height];
    page.content.transform(flip);
    page.draw_group(tree.root());

    let mut file = Pdf::new();
    let mut next_id = Ref::new(1);
    let [catalog_id, pages_id, page_id, content_id] = [(); 4].map(|()| next_id.bump());
    file.catalog(catalog_id).pages(pages_id);
    file.pages(pages_id).kids([page_id]).count(1);
    add_stream(&mut file, content_id, &page.content.finish(), |_| ())?;
    let font_id = page.glyphs.embed(&mut file, &mut next_id)?;

    let mut entry = file.page(page_id);
    entry.parent(pages_id).contents(content_id);
    entry.media_box(Rect::new(0.0, 0.0, width, height));
    let mut resources = entry.resources();
    resources.fonts().pair(FONT, font_id);
    let mut states = resources.ext_g_states();
    for percent in page.opacities {
        let name = opacity_name(percent);
        let mut state = states.insert(Name(name.as_bytes())).dict();
        state.pair(Name(b"ca"), f32::from(percent) / 100.0);
    }
    states.finish();
    resources.finish();
    entry.finish();
    Some(file.finish())
}
