//! A scene as SVG.

use crate::font;
use crate::label::Anchor;
use crate::pen::{Colour, Dashes, Mark, Pen, colour};
use crate::scene::{Scene, Shape, Text};
use crate::spot::Path;

/// What an SVG is written for.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Purpose {
    /// To be shown as it is, so it carries its glyphs and its printed width.
    File,
    /// To become PNG or PDF, which bring the font and set their own size.
    #[cfg(feature = "png-pdf")]
    Conversion,
}

/// Text that stays text in XML and HTML.
pub(crate) fn escape(text: &str) -> String {
    let is_forbidden = |c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}');
    text.replace(is_forbidden, " ")
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}

fn hex(colour: Colour) -> String {
    format!("#{colour:06x}")
}

/// The path of one mark in relative moves, starting from its centre.
fn stamp(mark: Mark, radius: f64) -> String {
    let corners = mark.corners();
    if corners.is_empty() {
        // One arc cannot end where it starts, so a circle is two halves.
        let arc = format!("a{radius:.2} {radius:.2} 0 1 0");
        let diameter = 2.0 * radius;
        return format!("m-{radius:.2} 0{arc} {diameter:.2} 0{arc} -{diameter:.2} 0z");
    }
    let mut moves = String::new();
    let mut from = [0.0; 2];
    for (index, &to) in corners.iter().enumerate() {
        let command = if index == 0 { 'm' } else { 'l' };
        let x = (to[0] - from[0]) * radius;
        let y = (to[1] - from[1]) * radius;
        moves += &format!("{command}{x:.2} {y:.2}");
        from = to;
    }
    moves + "z"
}

/// The path data of straight lines through the spots of each path.
fn polylines(paths: &[Path]) -> String {
    let polyline = |path: &Path| {
        let spots: Vec<String> = path.iter().map(|[x, y]| format!("{x:.1} {y:.1}")).collect();
        format!("M{}", spots.join("L"))
    };
    paths.iter().map(polyline).collect()
}

/// The attributes of the one element that draws all these paths.
fn path_attributes(pen: Pen, paths: &[Path]) -> String {
    match pen {
        Pen::Fill { colour, opacity } => {
            let fill = hex(colour);
            let data = polylines(paths);
            format!(r#"fill="{fill}" fill-opacity="{opacity:.2}" d="{data}""#)
        }
        Pen::Line {
            colour,
            width,
            dashes,
        } => {
            let stroke = format!(r#"stroke="{}" stroke-width="{width}""#, hex(colour));
            let dashes = match dashes {
                Some(Dashes { on, off }) => format!(r#" stroke-dasharray="{on} {off}""#),
                None => String::new(),
            };
            let data = polylines(paths);
            format!(r#"fill="none" {stroke} stroke-linejoin="round"{dashes} d="{data}""#)
        }
        Pen::Marks {
            mark,
            colour,
            radius,
        } => {
            let fill = match mark {
                Mark::Ring => hex(colour::WHITE),
                _ if mark.is_hollow() => "none".into(),
                _ => hex(colour),
            };
            let width = mark.outline(radius);
            let stroke = format!(r#"stroke="{}" stroke-width="{width:.2}""#, hex(colour));
            // The stamp is also kept by itself, for `page.js` to draw the marks anew.
            let stamp = stamp(mark, radius);
            let centres = paths.iter().flatten();
            let data: String = centres
                .map(|[x, y]| format!("M{x:.1} {y:.1}{stamp}"))
                .collect();
            format!(r#"fill="{fill}" {stroke} data-stamp="{stamp}" d="{data}""#)
        }
    }
}

/// The attributes of the element of a text.
fn text_attributes(text: &Text) -> String {
    /// A white outline under the letters sets a tag off from what it covers.
    const WHITE_GROUND: &str =
        r##" stroke="#fff" stroke-width="3" stroke-linejoin="round" paint-order="stroke""##;
    let [x, y] = text.at;
    let size = text.size;
    let anchor = match text.anchor {
        Anchor::Start => "start",
        Anchor::End => "end",
        Anchor::Middle | Anchor::Upright | Anchor::Tag | Anchor::Paragraph => "middle",
    };
    let extra = match text.anchor {
        Anchor::Upright => format!(r#" transform="rotate(-90 {x:.1} {y:.1})""#),
        Anchor::Tag => WHITE_GROUND.into(),
        _ => String::new(),
    };
    format!(r#"x="{x:.1}" y="{y:.1}" font-size="{size:.1}" text-anchor="{anchor}"{extra}"#)
}

/// The opening tag, the title, the font and the white ground.
fn head(scene: &Scene, purpose: Purpose) -> String {
    let is_file = purpose == Purpose::File;
    let Scene { width, height, .. } = *scene;
    let size = match scene.printed_width {
        Some(printed) if is_file => {
            let printed_width = printed.big_points();
            let printed_height = printed_width * height / width;
            format!(r#"width="{printed_width:.2}pt" height="{printed_height:.2}pt""#)
        }
        _ => format!(r#"width="{width}" height="{height}""#),
    };
    let ink = hex(colour::INK);
    let title = escape(&scene.title);
    let font = if is_file {
        font::style(scene)
    } else {
        String::new()
    };
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" {size} viewBox=\"0 0 {width} {height}\" \
         role=\"img\" font-family=\"propmod, 'DejaVu Sans', sans-serif\" fill=\"{ink}\">\n\
         <title>{title}</title>\n\
         {font}<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n"
    )
}

/// The SVG element. Shape i has the id `si`, by which `page.js` finds it.
pub(crate) fn write(scene: &Scene, purpose: Purpose) -> String {
    let mut svg = head(scene, purpose);
    for (index, shape) in scene.shapes.iter().enumerate() {
        svg += &match shape {
            Shape::Paths(pen, paths) => {
                let attributes = path_attributes(*pen, paths);
                format!("<path id=\"s{index}\" {attributes}/>\n")
            }
            Shape::Text(text) => {
                let attributes = text_attributes(text);
                let words = escape(&text.label.text);
                format!("<text id=\"s{index}\" {attributes}>{words}</text>\n")
            }
        };
    }
    svg + "</svg>\n"
}
