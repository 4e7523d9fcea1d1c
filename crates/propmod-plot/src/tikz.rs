//! A scene as TikZ: a file that compiles on its own and can also be `\input` into a paper.

use propmod_notation::latex_text;

use crate::scene::{Anchor, Mark, Pen, Scene, Shape, Spot, WIDTH, colour};

/// Points for each pixel: the picture is 360 pt wide, as the text of an article is.
const UNIT: f64 = 0.5;

fn rgb(colour: u32) -> String {
    let [_, red, green, blue] = colour.to_be_bytes();
    format!("{{rgb,255:red,{red};green,{green};blue,{blue}}}")
}

fn outline(path: impl Iterator<Item = Spot>) -> String {
    path.map(|[x, y]| format!("({x:.1},{y:.1})"))
        .collect::<Vec<_>>()
        .join("--")
}

fn paths(pen: Pen, paths: &[Vec<Spot>]) -> String {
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
                format!(",dash pattern=on {}pt off {}pt", dash * UNIT, gap * UNIT)
            } else {
                String::new()
            };
            (
                format!(
                    "draw={},line width={}pt,line join=round{dashes}",
                    rgb(colour),
                    width * UNIT
                ),
                paths
                    .iter()
                    .map(|path| outline(path.iter().copied()))
                    .collect(),
            )
        }
        Pen::Marks(mark, colour, radius) => {
            let stamp = |&[x, y]: &Spot| match mark.corners() {
                [] => format!("({x:.1},{y:.1})circle[radius={:.2}pt]", radius * UNIT),
                corners => {
                    outline(
                        corners
                            .iter()
                            .map(|[dx, dy]| [x + dx * radius, y + dy * radius]),
                    ) + "--cycle"
                }
            };
            let style = if mark == Mark::Ring {
                format!("fill=white,line width={UNIT}pt,draw={}", rgb(colour))
            } else {
                format!("fill={}", rgb(colour))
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
    let (width, height) = (WIDTH * UNIT, scene.height * UNIT);
    let mut tex = format!(
        "% Compile this file, or \\input it into a document that loads tikz.\n\
         \\expandafter\\ifx\\csname @twoclasseserror\\endcsname\\documentclass\\def\\propmodend{{}}\\else\n\
         \\documentclass{{article}}\\usepackage{{tikz}}\\usepackage[paperwidth={width}pt,paperheight={}pt,margin=0pt]{{geometry}}\n\
         \\pagestyle{{empty}}\\parindent=0pt\\def\\propmodend{{\\end{{document}}}}\\begin{{document}}\\fi\n\
         \\begin{{tikzpicture}}[x={UNIT}pt,y=-{UNIT}pt,inner sep=0pt,text={}]\n\\useasboundingbox (0,0) rectangle ({WIDTH},{});\n",
        height + 2.0,
        rgb(colour::INK),
        scene.height
    );
    for shape in &scene.shapes {
        tex += &match shape {
            Shape::Paths(pen, all) => paths(*pen, all),
            Shape::Text([x, y], label, size, anchor) => {
                let anchor = match anchor {
                    Anchor::Start => "base west",
                    Anchor::End => "base east",
                    Anchor::Middle => "base",
                    Anchor::Upright => "base,rotate=90",
                };
                let text = label
                    .latex
                    .clone()
                    .unwrap_or_else(|| latex_text(&label.text));
                format!(
                    "\\node[anchor={anchor},scale={:.2}] at ({x:.1},{y:.1}) {{{text}}};\n",
                    size * UNIT * 0.115
                )
            }
        };
    }
    tex + "\\end{tikzpicture}\\propmodend\n"
}
