//! A scene as SVG.

use crate::scene::{Anchor, Mark, Pen, Scene, Shape, Spot, WIDTH, colour};
use crate::{Width, font};

/// Text that stays text in XML and HTML.
pub(crate) fn escape(text: &str) -> String {
    let clean = text.replace(
        |c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'),
        " ",
    );
    clean
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}

/// The path of one mark, relative to its centre.
fn stamp(mark: Mark, radius: f64) -> String {
    let mut from = [0.0; 2];
    let mut step = |(index, to): (usize, &Spot)| {
        let [x, y] = [0, 1].map(|axis| (to[axis] - from[axis]) * radius);
        from = *to;
        format!("{}{x:.2} {y:.2}", if index == 0 { 'm' } else { 'l' })
    };
    match mark.corners() {
        [] => format!(
            "m-{radius:.2} 0a{radius:.2} {radius:.2} 0 1 0 {0:.2} 0a{radius:.2} {radius:.2} 0 1 0 -{0:.2} 0z",
            2.0 * radius
        ),
        corners => {
            corners
                .iter()
                .enumerate()
                .map(&mut step)
                .collect::<String>()
                + "z"
        }
    }
}

fn paths(pen: Pen, paths: &[Vec<Spot>]) -> String {
    let line = |path: &Vec<Spot>| {
        format!(
            "M{}",
            path.iter()
                .map(|[x, y]| format!("{x:.1} {y:.1}"))
                .collect::<Vec<_>>()
                .join("L")
        )
    };
    let lines = || paths.iter().map(line).collect::<String>();
    match pen {
        Pen::Fill(colour, opacity) => {
            format!(
                r##"fill="#{colour:06x}" fill-opacity="{opacity:.2}" d="{}""##,
                lines()
            )
        }
        Pen::Line(colour, width, [dash, gap]) => {
            let dashes = if gap > 0.0 {
                format!(r#" stroke-dasharray="{dash} {gap}""#)
            } else {
                String::new()
            };
            format!(
                r##"fill="none" stroke="#{colour:06x}" stroke-width="{width}" stroke-linejoin="round"{dashes} d="{}""##,
                lines()
            )
        }
        Pen::Marks(mark, colour, radius) => {
            let stamp = stamp(mark, radius);
            let marks: String = paths
                .iter()
                .flatten()
                .map(|[x, y]| format!("M{x:.1} {y:.1}{stamp}"))
                .collect();
            let fill = match mark {
                Mark::Ring => format!("#{:06x}", colour::WHITE),
                _ if mark.is_hollow() => "none".into(),
                _ => format!("#{colour:06x}"),
            };
            format!(
                r##"fill="{fill}" stroke="#{colour:06x}" stroke-width="{:.2}" data-stamp="{stamp}" d="{marks}""##,
                mark.outline(radius)
            )
        }
    }
}

/// The SVG element. Shape i has the id `si`.
pub(crate) fn write(scene: &Scene, with_font: bool) -> String {
    let height = scene.height;
    // PNG and PDF are drawn from the SVG without its font, and set their own size.
    let size = match scene.width.filter(|_| with_font).map(Width::big_points) {
        Some(width) => format!(
            r#"width="{width:.2}pt" height="{:.2}pt""#,
            width * height / WIDTH
        ),
        None => format!(r#"width="{WIDTH}" height="{height}""#),
    };
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" {size} viewBox=\"0 0 {WIDTH} {height}\" role=\"img\" \
         font-family=\"propmod, 'DejaVu Sans', sans-serif\" fill=\"#{:06x}\">\n<title>{}</title>\n{}<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n",
        colour::INK,
        escape(&scene.title),
        if with_font {
            font::style(scene)
        } else {
            String::new()
        }
    );
    for (index, shape) in scene.shapes.iter().enumerate() {
        svg += &match shape {
            Shape::Paths(pen, all) => format!("<path id=\"s{index}\" {}/>\n", paths(*pen, all)),
            Shape::Text([x, y], label, size, anchor) => {
                let extra = match anchor {
                    Anchor::Upright => format!(" transform=\"rotate(-90 {x:.1} {y:.1})\""),
                    Anchor::Tag => r##" stroke="#fff" stroke-width="3" stroke-linejoin="round" paint-order="stroke""##.into(),
                    _ => String::new(),
                };
                let anchor = match anchor {
                    Anchor::Start => "start",
                    Anchor::End => "end",
                    Anchor::Middle | Anchor::Upright | Anchor::Tag => "middle",
                };
                format!(
                    "<text id=\"s{index}\" x=\"{x:.1}\" y=\"{y:.1}\" font-size=\"{size:.1}\" text-anchor=\"{anchor}\"{extra}>{}</text>\n",
                    escape(&label.text)
                )
            }
        };
    }
    svg + "</svg>\n"
}
