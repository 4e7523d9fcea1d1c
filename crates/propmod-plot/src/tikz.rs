//! A scene as TikZ: a file that compiles on its own and can also be `\input` into a paper.
//!
//! The coordinates of the picture are those of the lattice, for what an author adds. The shapes
//! stand in a scope whose coordinates are the pixels of the scene, since TeX's numbers end at
//! 16,383. Other lengths are in points, and `unit` is always the points for each pixel.

use propmod_notation::latex_text;

use crate::Width;
use crate::label::Anchor;
use crate::pen::{Colour, Dashes, Mark, Pen, colour};
use crate::scene::{Scene, Shape, Text};
use crate::spot::{Path, Spot};

/// The width of the text of a plain `article`, in points.
const TEXT_WIDTH: f64 = 345.0;

/// TeX builds a path in time quadratic in its length, so one command draws at most so many pieces.
const PIECES_PER_COMMAND: usize = 20;

/// The scale of the document's font for each point of a label's size. For a font of ten points it
/// would be 0.1, but TeX's letters look smaller than those of the other pictures.
const SCALE_PER_POINT: f64 = 0.115;
/// At the width of a text, this keeps the letters at seven points in a document of ten.
const LEAST_SCALE: f64 = 0.7;

fn rgb(colour: Colour) -> String {
    let [_, red, green, blue] = colour.to_be_bytes();
    format!("{{rgb,255:red,{red};green,{green};blue,{blue}}}")
}

fn polyline(path: &[Spot]) -> String {
    let spots: Vec<String> = path
        .iter()
        .map(|[x, y]| format!("({x:.1},{y:.1})"))
        .collect();
    spots.join("--")
}

fn polygon(path: &[Spot]) -> String {
    polyline(path) + "--cycle"
}

/// The path of one mark around its centre.
fn stamp(mark: Mark, radius: f64, [x, y]: Spot, unit: f64) -> String {
    let corners = mark.corners();
    if corners.is_empty() {
        return format!("({x:.1},{y:.1})circle[radius={:.2}pt]", radius * unit);
    }
    let place = |[right, down]: &Spot| [x + right * radius, y + down * radius];
    polygon(&corners.iter().map(place).collect::<Path>())
}

/// The options of `\path` for a pen.
fn pen_options(pen: Pen, unit: f64) -> String {
    match pen {
        Pen::Fill { colour, opacity } => format!("fill={},fill opacity={opacity:.2}", rgb(colour)),
        Pen::Line {
            colour,
            width,
            dashes,
        } => {
            let width = width * unit;
            let solid = format!(
                "draw={},line width={width:.2}pt,line join=round",
                rgb(colour)
            );
            let Some(Dashes { on, off }) = dashes else {
                return solid;
            };
            let [on, off] = [on * unit, off * unit];
            format!("{solid},dash pattern=on {on:.2}pt off {off:.2}pt")
        }
        Pen::Marks {
            mark,
            colour,
            radius,
        } => {
            let width = mark.outline(radius) * unit;
            let stroke = format!("line width={width:.2}pt,draw={}", rgb(colour));
            match mark {
                Mark::Ring => format!("fill=white,{stroke}"),
                _ if mark.is_hollow() => stroke,
                _ => format!("fill={}", rgb(colour)),
            }
        }
    }
}

/// The commands that draw these paths.
fn path_commands(pen: Pen, paths: &[Path], unit: f64) -> String {
    let pieces: Vec<String> = match pen {
        Pen::Fill { .. } => paths.iter().map(|path| polygon(path)).collect(),
        Pen::Line { .. } => paths.iter().map(|path| polyline(path)).collect(),
        Pen::Marks { mark, radius, .. } => {
            let centres = paths.iter().flatten();
            centres
                .map(|&centre| stamp(mark, radius, centre, unit))
                .collect()
        }
    };
    let options = pen_options(pen, unit);
    let command = |pieces: &[String]| format!("\\path[{options}]\n{};\n", pieces.join("\n"));
    pieces.chunks(PIECES_PER_COMMAND).map(command).collect()
}

/// The command that writes a text.
fn node(text: &Text, scene: &Scene, unit: f64) -> String {
    let mut scale = text.size * unit * SCALE_PER_POINT;
    if scene.printed_width.is_none() {
        scale = scale.max(LEAST_SCALE);
    }
    let line_width = scene.text_width() * unit / scale;
    let anchor = match text.anchor {
        Anchor::Start => "base west",
        Anchor::End => "base east",
        Anchor::Middle => "base",
        Anchor::Upright => "base,rotate=90",
        Anchor::Tag => "base,fill=white,fill opacity=0.8,text opacity=1,inner sep=0.5pt",
        Anchor::Paragraph => &format!("base,align=flush center,text width={line_width:.1}pt"),
    };
    let latex = match &text.label.latex {
        Some(latex) => latex,
        None => &latex_text(&text.label.text),
    };
    if latex.is_empty() {
        return String::new();
    }
    let [x, y] = text.at;
    format!("\\node[anchor={anchor},scale={scale:.2}] at ({x:.1},{y:.1}) {{{latex}}};\n")
}

/// The start of the file, up to the picture.
///
/// If TikZ is loaded already, the file is being `\input`. If not, it starts a document of its own,
/// which `\propmodend` ends. The meaning of `\documentclass` would not tell the two apart, as
/// `standalone` and `docmute` change it.
fn preamble(scene: &Scene, width: f64, unit: f64) -> String {
    let height = scene.height;
    // With two points to spare, rounding does not push the picture onto a second page.
    let paper_height = height * unit + 2.0;
    format!(
        "% Compile this file, or \\input it into a document that loads tikz.\n\
         \\ifdefined\\tikzpicture\\def\\propmodend{{}}\\else\n\
         \\documentclass{{article}}\\usepackage{{tikz}}\
         \\usepackage[paperwidth={width}pt,paperheight={paper_height:.2}pt,margin=0pt]\
         {{geometry}}\n\
         \\pagestyle{{empty}}\\parindent=0pt\\def\\propmodend{{\\end{{document}}}}\
         \\begin{{document}}\\fi\n"
    )
}

/// A step on the page as a vector of TikZ, whose second coordinate grows upwards.
fn vector([right, down]: Spot, unit: f64) -> String {
    format!("({:.5}pt,{:.5}pt)", right * unit, (0.0 - down) * unit)
}

/// The start of the picture and of the scope of its shapes.
fn opening(scene: &Scene, unit: f64) -> String {
    let lattice = &scene.lattice;
    let from_origin = |[x, y]: Spot| vector([x - lattice.origin[0], y - lattice.origin[1]], unit);
    let axis = |(name, &step): (char, &Spot)| format!("{name}={{{}}}", vector(step, unit));
    let axes: Vec<String> = "xyz".chars().zip(&lattice.steps).map(axis).collect();
    let mut tex = format!("\\noindent\\begin{{tikzpicture}}[{}]\n", axes.join(","));
    let top_left = from_origin([0.0; 2]);
    let bottom_right = from_origin([scene.width, scene.height]);
    tex += &format!("\\useasboundingbox {top_left} rectangle {bottom_right};\n");
    for (level, &origin) in lattice.slices.iter().enumerate() {
        tex += &format!("\\coordinate (slice {level}) at {};\n", from_origin(origin));
    }
    let ink = rgb(colour::INK);
    tex + &format!(
        "\\begin{{scope}}[shift={{{top_left}}},x={unit:.5}pt,y=-{unit:.5}pt,\
         inner sep=0pt,text={ink}]\n"
    )
}

/// The whole file.
pub(crate) fn write(scene: &Scene) -> String {
    let width = scene.printed_width.map_or(TEXT_WIDTH, Width::points);
    let unit = width / scene.width;
    let mut tex = preamble(scene, width, unit) + &opening(scene, unit);
    for shape in &scene.shapes {
        tex += &match shape {
            Shape::Paths(pen, paths) => path_commands(*pen, paths, unit),
            Shape::Text(text) => node(text, scene, unit),
        };
    }
    tex + "\\end{scope}\n\
           % Add your own nodes and paths here, in the coordinates of the axes.\n\
           \\end{tikzpicture}\\propmodend\n"
}
