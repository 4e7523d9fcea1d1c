//! A scene as TikZ: a file that compiles on its own and can also be `\input` into a paper.

use propmod_notation::latex_text;

use crate::Width;
use crate::scene::{Anchor, Mark, Pen, Scene, Shape, Spot, WIDTH, colour};

/// The width of the text of a plain `article`, in points.
const TEXT_WIDTH: f64 = 345.0;

fn rgb(colour: u32) -> String {
    let [_, red, green, blue] = colour.to_be_bytes();
    format!("{{rgb,255:red,{red};green,{green};blue,{blue}}}")
}

fn outline(path: impl Iterator<Item = Spot>) -> String {
    path.map(|[x, y]| format!("({x:.1},{y:.1})"))
        .collect::<Vec<_>>()
        .join("--")
}

/// `unit` is the points for each pixel.
fn paths(pen: Pen, paths: &[Vec<Spot>], unit: f64) -> String {
    let (style, pieces): (String, Vec<String>) = match pen {
        Pen::Fill(colour, opacity) => (
            format!("fill={},fill opacity={opacity:.2}", rgb(colour)),
            paths
                .iter()
                .map(|path| outline(path.iter().copied()) + "--cycle")
                .collect(),
        ),
        Pen::Line(colour, width, [dash, gap]) => {
            let dashes = if gap > 0.0 {
                format!(
                    ",dash pattern=on {:.2}pt off {:.2}pt",
                    dash * unit,
                    gap * unit
                )
            } else {
                String::new()
            };
            (
                format!(
                    "draw={},line width={:.2}pt,line join=round{dashes}",
                    rgb(colour),
                    width * unit
                ),
                paths
                    .iter()
                    .map(|path| outline(path.iter().copied()))
                    .collect(),
            )
        }
        Pen::Marks(mark, colour, radius) => {
            let stamp = |&[x, y]: &Spot| match mark.corners() {
                [] => format!("({x:.1},{y:.1})circle[radius={:.2}pt]", radius * unit),
                corners => {
                    outline(
                        corners
                            .iter()
                            .map(|[dx, dy]| [x + dx * radius, y + dy * radius]),
                    ) + "--cycle"
                }
            };
            let stroke = format!(
                "line width={:.2}pt,draw={}",
                mark.outline(radius) * unit,
                rgb(colour)
            );
            let style = match mark {
                Mark::Ring => format!("fill=white,{stroke}"),
                _ if mark.is_hollow() => stroke,
                _ => format!("fill={}", rgb(colour)),
            };
            (style, paths.iter().flatten().map(stamp).collect())
        }
    };
    // TeX builds a path in time quadratic in its length.
    pieces
        .chunks(20)
        .map(|chunk| format!("\\path[{style}]\n{};\n", chunk.join("\n")))
        .collect()
}

pub(crate) fn write(scene: &Scene) -> String {
    let width = scene.width.map_or(TEXT_WIDTH, Width::points);
    let unit = width / WIDTH;
    let height = scene.height * unit;
    let mut tex = format!(
        "% Compile this file, or \\input it into a document that loads tikz.\n\
         \\expandafter\\ifx\\csname @twoclasseserror\\endcsname\\documentclass\\def\\propmodend{{}}\\else\n\
         \\documentclass{{article}}\\usepackage{{tikz}}\\usepackage[paperwidth={width}pt,paperheight={:.2}pt,margin=0pt]{{geometry}}\n\
         \\pagestyle{{empty}}\\parindent=0pt\\def\\propmodend{{\\end{{document}}}}\\begin{{document}}\\fi\n\
         \\noindent\\begin{{tikzpicture}}[x={unit:.5}pt,y=-{unit:.5}pt,inner sep=0pt,text={}]\n\\useasboundingbox (0,0) rectangle ({WIDTH},{});\n",
        height + 2.0,
        rgb(colour::INK),
        scene.height
    );
    for shape in &scene.shapes {
        tex += &match shape {
            Shape::Paths(pen, all) => paths(*pen, all, unit),
            Shape::Text([x, y], label, size, anchor) => {
                let anchor = match anchor {
                    Anchor::Start => "base west",
                    Anchor::End => "base east",
                    Anchor::Middle => "base",
                    Anchor::Upright => "base,rotate=90",
                    Anchor::Tag => {
                        "base,fill=white,fill opacity=0.8,text opacity=1,inner sep=0.5pt"
                    }
                };
                let text = label
                    .latex
                    .clone()
                    .unwrap_or_else(|| latex_text(&label.text));
                format!(
                    "\\node[anchor={anchor},scale={:.2}] at ({x:.1},{y:.1}) {{{text}}};\n",
                    size * unit * 0.115
                )
            }
        };
    }
    tex + "\\end{tikzpicture}\\propmodend\n"
}
