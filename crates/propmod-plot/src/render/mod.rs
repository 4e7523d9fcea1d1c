//! PNG and PDF, both from the SVG and with the built-in font alone.

mod pdf;
mod pdf_font;

use resvg::{tiny_skia, usvg};

use crate::scene::Scene;
use crate::{font, svg};

/// Pixels of a PNG for each pixel of the scene: 430 dpi at the width of a text.
const SHARPNESS: f32 = 3.0;
/// Pixels of a PNG for each point of a width that is given: 432 dpi.
const PIXELS_PER_POINT: f64 = 6.0;
/// Points of a PDF for each pixel of the scene, which makes it six inches wide.
const POINTS_PER_PIXEL: f32 = 0.6;

/// The SVG of the scene, parsed, with no font of the system within its reach.
fn tree(scene: &Scene) -> Option<usvg::Tree> {
    let mut options = usvg::Options::default();
    options.fontdb_mut().load_font_data(font::whole().to_vec());
    usvg::Tree::from_str(&svg::write(scene, svg::Purpose::Conversion), &options).ok()
}

/// The file, or `None` if the picture is too large to render.
pub(crate) fn png(scene: &Scene) -> Option<Vec<u8>> {
    let tree = tree(scene)?;
    let scale = scene.printed_width.map_or(SHARPNESS, |width| {
        (width.big_points() * PIXELS_PER_POINT / scene.width) as f32
    });
    let size = tree.size().to_int_size().scale_by(scale)?;
    let mut pixels = tiny_skia::Pixmap::new(size.width(), size.height())?;
    let transform = tiny_skia::Transform::from_scale(scale, scale);
    resvg::render(&tree, transform, &mut pixels.as_mut());
    pixels.encode_png().ok()
}

/// The file, or `None` if the picture is too large to render.
pub(crate) fn pdf(scene: &Scene) -> Option<Vec<u8>> {
    let tree = tree(scene)?;
    let scale = scene.printed_width.map_or(POINTS_PER_PIXEL, |width| {
        (width.big_points() / scene.width) as f32
    });
    pdf::write(&tree, scale)
}
