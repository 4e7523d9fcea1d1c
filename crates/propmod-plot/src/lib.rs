//! Pictures of semigroups and of the census, as SVG, PNG, PDF, TikZ or one self-contained page.
//! PNG and PDF need the default feature `png-pdf`.
//!
//! ```
//! use propmod::{Budget, Inequality, Semigroup};
//! use propmod_plot::{Kind, Options, Picture};
//!
//! let budget = Budget::default();
//! let semigroup = Semigroup::from_inequality(Inequality::new([11, 15], 110, [3, 6])?, &budget)?;
//! let svg = Picture::of(&semigroup, &Options::default(), &budget)?.render(Kind::Svg)?;
//! assert!(svg.starts_with(b"<svg"));
//! # Ok::<(), propmod::Error>(())
//! ```

// A picture is made in three steps. A `view` gathers what there is to see of the semigroup. By the
// number of its axes, `line`, `plane`, `space` or `slices` draws that as a `scene` of plain shapes.
// Then `svg`, `tikz`, `render` or `page` writes the scene as a file.
mod camera;
mod census;
mod cone;
mod font;
mod form;
mod frame;
mod intervals;
mod label;
mod legend;
mod line;
mod page;
mod pen;
mod plane;
mod points;
#[cfg(feature = "png-pdf")]
mod render;
mod rows;
mod scene;
mod shading;
mod slices;
mod space;
mod space_axes;
mod spot;
mod stage;
mod style;
mod svg;
mod tikz;
mod title;
mod view;
mod window;

use std::path::Path;

use propmod::census::Row;
use propmod::{Budget, Error, Result, Semigroup, Stopped};
use serde_json::{Value, json};

use scene::{Drawing, Scene};
pub use style::{Layer, Width};
use view::View;

/// A kind of file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// SVG with its glyphs embedded.
    Svg,
    /// PNG, 2,160 pixels wide unless a width is given.
    Png,
    /// PDF with its font embedded.
    Pdf,
    /// TikZ.
    Tikz,
    /// A page that answers to the pointer and needs no network.
    Html,
}

impl Kind {
    /// The kind that the extension of a path stands for.
    /// Fails for any other extension.
    pub fn of_path(path: &Path) -> Result<Self> {
        let extension = path.extension().unwrap_or_default().to_string_lossy();
        match extension.to_lowercase().as_str() {
            "svg" => Ok(Kind::Svg),
            "png" => Ok(Kind::Png),
            "pdf" => Ok(Kind::Pdf),
            "tex" | "tikz" => Ok(Kind::Tikz),
            "html" | "htm" => Ok(Kind::Html),
            _ => Err(Error::invalid(format!(
                "{} must end in .svg, .png, .pdf, .tex or .html",
                path.display()
            ))),
        }
    }
}

/// What to show. Axes are counted from 0.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// The title, in place of the inequality.
    pub title: Option<String>,
    /// One, two or three axes to show. If empty: the first three that are not fixed, or above
    /// dimension three the face on which a no fails.
    pub face: Vec<usize>,
    /// Fixed coordinates. Those that are neither shown nor fixed are 0.
    pub slice: Vec<(usize, u64)>,
    /// The far corner, in place of one that holds every gap.
    pub within: Option<Vec<u32>>,
    /// A title in LaTeX, which goes into TikZ as it is. Other kinds of file refuse it.
    pub latex_title: Option<String>,
    /// The layers to leave out.
    pub hide: Vec<Layer>,
    /// From where three axes are seen, in degrees: the azimuth from the first axis towards the
    /// second, −360 to 360, and the elevation, 0 to 90.
    pub viewpoint: Option<[i32; 2]>,
    /// The printed width.
    pub width: Option<Width>,
    /// Whether three axes are drawn as a row of slices across the third.
    pub slices: bool,
    /// The text that the semigroup was read from. If it is its inequality, written with the names
    /// of the axes, the title keeps that form.
    pub typed: Option<String>,
}

/// A picture, ready to be written as any kind of file.
#[derive(Clone, Debug)]
pub struct Picture {
    scene: Scene,
    /// What the script of a page works from.
    data: Value,
    has_latex_title: bool,
}

impl Picture {
    /// The picture of a semigroup. Costs its `check` and one pass over its gaps; a file stays under
    /// a megabyte or so however many they are.
    /// Fails if the options do not suit the semigroup, or at a limit.
    pub fn of(semigroup: &Semigroup, options: &Options, budget: &Budget) -> Result<Self> {
        let view = View::new(semigroup, options, budget)?;
        let (layout_name, drawing) = match view.window.dimension() {
            1 => ("frame", line::draw(&view, budget)?),
            2 => ("frame", plane::draw(&view, budget)?),
            _ if options.slices => ("frame", slices::draw(&view, budget)?),
            _ => ("space", space::draw(&view)),
        };
        let Drawing { scene, layout } = drawing;
        let mut data = page::data(&view);
        data[layout_name] = layout;
        Ok(Self {
            scene,
            data,
            has_latex_title: options.latex_title.is_some(),
        })
    }

    /// The counts of a census of Nⁿ, on a log scale.
    pub fn of_census(rows: &[Row], dimension: usize) -> Self {
        Self {
            scene: census::draw(rows, dimension),
            data: json!({}),
            has_latex_title: false,
        }
    }

    /// Where a picture of one or two axes puts its points in the SVG, as the script of a page reads
    /// it.
    #[doc(hidden)]
    pub fn frame(&self) -> &Value {
        &self.data["frame"]
    }

    /// The content of a file of this kind.
    /// Fails if the picture cannot be written in that kind.
    pub fn render(&self, kind: Kind) -> Result<Vec<u8>> {
        if self.has_latex_title && kind != Kind::Tikz {
            return Err(Error::invalid(
                "a title in LaTeX needs a .tex file; other files take a plain title",
            ));
        }
        let bytes = match kind {
            Kind::Svg => Some(svg::write(&self.scene, svg::Purpose::File).into()),
            #[cfg(feature = "png-pdf")]
            Kind::Png => render::png(&self.scene),
            #[cfg(feature = "png-pdf")]
            Kind::Pdf => render::pdf(&self.scene),
            #[cfg(not(feature = "png-pdf"))]
            Kind::Png | Kind::Pdf => {
                return Err(Error::invalid("PNG and PDF need the feature png-pdf"));
            }
            Kind::Tikz => Some(tikz::write(&self.scene).into()),
            Kind::Html => Some(page::write(&self.scene, &self.data).into()),
        };
        bytes.ok_or_else(|| Stopped::OutOfReach("the picture is too large to render".into()).into())
    }
}
