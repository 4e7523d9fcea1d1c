//! What there is to see of a semigroup on a face or slice of at most three axes.

use std::ops::{ControlFlow, RangeInclusive};

use propmod::{
    Budget, Error, Inequality, Integer, Limit, Point, Rational, Result, Semigroup, Stopped,
    next_in_box, variable_name,
};

use crate::frame::Form;
use crate::scene::{Label, Scene};
use crate::{Layer, Options, title};

/// The limit on points under which generators are sought, only to size a corner.
const GENERATORS_FOR_A_CORNER: u64 = 200_000;

/// Up to so many gaps, each is drawn.
pub(crate) const FEW: usize = 4_000;

pub(crate) struct View<'a> {
    pub semigroup: &'a Semigroup,
    pub options: &'a Options,
    pub axes: Vec<usize>,
    /// The fixed coordinates, with 0 on the axes shown.
    pub base: Point,
    /// The far corner.
    pub most: Vec<u32>,
    /// The coordinates of the gaps in the box, point after point.
    pub gaps: Vec<u32>,
    pub inequality: Option<Inequality>,
    pub title: Label,
    pub generators: Vec<Vec<f64>>,
    /// The gaps and the elements that the proof of a no uses.
    pub evidence: [Vec<Vec<f64>>; 2],
    notes: Vec<String>,
}

pub(crate) fn float(value: &Rational) -> f64 {
    value.to_f64().value()
}

pub(crate) fn floats(point: &[u32]) -> Vec<f64> {
    point.iter().map(|&c| c.into()).collect()
}

/// The axes to show and the fixed coordinates. Unless told, a no is shown where it fails.
fn choose_axes(
    n: usize,
    options: &Options,
    failing: Option<&[usize]>,
) -> Result<(Vec<usize>, Point)> {
    let is_fixed = |axis: &usize| options.slice.iter().any(|(fixed, _)| fixed == axis);
    let preferred = failing
        .filter(|face| n > 3 && face.len() <= 3 && options.slice.is_empty())
        .map(<[usize]>::to_vec);
    let axes = Some(options.face.clone())
        .filter(|face| !face.is_empty())
        .or(preferred)
        .unwrap_or_else(|| (0..n).filter(|axis| !is_fixed(axis)).take(3).collect());
    let named: Vec<usize> = axes
        .iter()
        .copied()
        .chain(options.slice.iter().map(|(axis, _)| *axis))
        .collect();
    if !(1..=3).contains(&axes.len())
        || named
            .iter()
            .enumerate()
            .any(|(place, axis)| *axis >= n || named[..place].contains(axis))
    {
        return Err(Error::invalid(format!(
            "a picture shows one, two or three of the {n} axes, and no axis can be shown or fixed twice"
        )));
    }
    let mut base = vec![Integer::ZERO; n];
    options
        .slice
        .iter()
        .for_each(|(axis, value)| base[*axis] = (*value).into());
    Ok((axes, base))
}

fn check_viewpoint(viewpoint: Option<[i32; 2]>, axes: usize) -> Result<()> {
    match viewpoint {
        Some(_) if axes != 3 => Err(Error::invalid("a viewpoint needs a picture of three axes")),
        None | Some([-360..=360, 0..=90]) => Ok(()),
        Some(_) => Err(Error::invalid(
            "a viewpoint has an azimuth from -360 to 360 and an elevation from 0 to 90 degrees",
        )),
    }
}

impl<'a> View<'a> {
    pub fn new(semigroup: &'a Semigroup, options: &'a Options, budget: &Budget) -> Result<Self> {
        let n = semigroup.dimension();
        let inequality = semigroup.inequality(budget)?;
        let obstruction = if inequality.is_none() {
            semigroup.obstruction(budget)?
        } else {
            None
        };
        let (axes, base) = choose_axes(
            n,
            options,
            obstruction
                .as_ref()
                .map(|obstruction| &obstruction.face[..]),
        )?;
        check_viewpoint(options.viewpoint, axes.len())?;
        let mut view = Self {
            semigroup,
            options,
            axes,
            base,
            most: Vec::new(),
            gaps: Vec::new(),
            title: title::choose(semigroup, inequality.as_ref(), options, budget)?,
            inequality,
            generators: Vec::new(),
            evidence: Default::default(),
            notes: Vec::new(),
        };
        let fixed: Vec<String> = (0..n)
            .filter(|axis| !view.axes.contains(axis))
            .map(|axis| format!("{} = {}", variable_name(axis, n), view.base[axis]))
            .collect();
        view.notes.extend((!fixed.is_empty()).then(|| {
            if fixed.len() > 8 {
                "The other coordinates are fixed.".into()
            } else {
                format!("Where {}.", fixed.join(", "))
            }
        }));
        if !semigroup.has_finitely_many_gaps() {
            view.notes
                .push("There are infinitely many gaps: they go on beyond this picture.".into());
        }
        let mut is_whole = options.within.is_none() && semigroup.has_finitely_many_gaps();
        match is_whole.then(|| view.take_all_gaps(budget)) {
            Some(Err(Error::Stopped(Stopped::Limit { .. }))) => {
                is_whole = false;
                view.take_corner(budget)?;
            }
            Some(taken) => taken?,
            None => view.take_box(options.within.as_deref(), budget)?,
        }
        // With a box, the generators may be far too many or too costly for what is shown.
        let brief = budget.capped(20 * FEW as u64);
        match (view.gaps.len() <= FEW * view.axes.len() && view.axes.len() < 3)
            .then(|| semigroup.generators(&brief))
        {
            None | Some(Err(Error::Stopped(Stopped::Limit { .. }))) => {}
            Some(generators) => view.generators = view.visible(generators?.iter(), is_whole),
        }
        if let Some(obstruction) = obstruction {
            let count = obstruction.gaps.len() + obstruction.elements.len();
            view.evidence = [obstruction.gaps, obstruction.elements]
                .map(|points| view.visible(points.into_iter(), is_whole));
            let hidden = count - view.evidence.iter().map(Vec::len).sum::<usize>();
            view.notes.extend(
                (hidden > 0)
                    .then(|| format!("The proof uses {hidden} more points outside this picture.")),
            );
        }
        Ok(view)
    }

    fn take_all_gaps(&mut self, budget: &Budget) -> Result<()> {
        let fixed: Vec<(usize, Option<u32>)> = self
            .base
            .iter()
            .map(|c| c.try_into().ok())
            .enumerate()
            .filter(|(axis, _)| !self.axes.contains(axis))
            .collect();
        self.most = vec![3; self.axes.len()];
        self.semigroup.gaps(budget)?.for_each(|gap| {
            if fixed.iter().all(|&(axis, value)| Some(gap[axis]) == value) {
                for (&axis, most) in self.axes.iter().zip(&mut self.most) {
                    self.gaps.push(gap[axis]);
                    *most = (gap[axis] + gap[axis] / 8 + 2).max(*most);
                }
            }
            ControlFlow::Continue(())
        })
    }

    /// For more gaps than can be listed: a box near 0 that holds the least generator, if that is not far.
    fn take_corner(&mut self, budget: &Budget) -> Result<()> {
        let most = [4_000, 600, 40][self.axes.len() - 1];
        let reach = |point: Point| point.into_iter().max().unwrap_or_default();
        let side = match self
            .semigroup
            .generators(&budget.capped(GENERATORS_FOR_A_CORNER))
        {
            Err(Error::Stopped(Stopped::Limit { .. })) => most,
            generators => {
                let least = generators?.iter().map(reach).min().unwrap_or_default();
                u32::try_from(least * 3u8).map_or(most, |side| side.clamp(8, most))
            }
        };
        self.notes
            .push("The gaps are too many to list; this is the corner at 0.".into());
        self.take_box(Some(&[side]), budget)
    }

    fn take_box(&mut self, corner: Option<&[u32]>, budget: &Budget) -> Result<()> {
        let count = self.axes.len();
        self.most = match corner {
            None => vec![[60, 30, 8][count - 1]; count],
            Some(&[side]) => vec![side.max(1); count],
            Some(corner) if corner.len() == count => {
                corner.iter().map(|&side| side.max(1)).collect()
            }
            Some(corner) => {
                return Err(Error::invalid(format!(
                    "the corner has {} coordinates, but {count} axes are shown",
                    corner.len()
                )));
            }
        };
        let volume: Integer = self
            .most
            .iter()
            .map(|&side| Integer::from(side) + 1u8)
            .product();
        budget.admit(Limit::Points, &volume, || {
            format!("the box has {volume} points")
        })?;
        let mut whole = self.base.clone();
        let mut point = vec![0; count];
        loop {
            budget.check()?;
            self.axes
                .iter()
                .zip(&point)
                .for_each(|(&axis, &c)| whole[axis] = c.into());
            if !self.semigroup.contains(&whole, budget)? {
                self.gaps.extend(&point);
            }
            if !next_in_box(&mut point, &self.most) {
                return Ok(());
            }
        }
    }

    /// Those of the points that lie in the slice and in the box, which may grow to hold them.
    fn visible(&mut self, points: impl Iterator<Item = Point>, may_grow: bool) -> Vec<Vec<f64>> {
        let in_slice = |point: &Point| {
            (0..point.len()).all(|axis| self.axes.contains(&axis) || point[axis] == self.base[axis])
        };
        let shown: Vec<Vec<u32>> = points
            .filter(in_slice)
            .filter_map(|point| {
                self.axes
                    .iter()
                    .map(|&axis| (&point[axis]).try_into().ok())
                    .collect()
            })
            .collect();
        for point in shown.iter().filter(|_| may_grow) {
            self.most
                .iter_mut()
                .zip(point)
                .for_each(|(most, c)| *most = c.saturating_add(1).max(*most));
        }
        shown
            .iter()
            .filter(|point| point.iter().zip(&self.most).all(|(c, most)| c <= most))
            .map(|point| floats(point))
            .collect()
    }

    pub fn axis_name(&self, shown: usize) -> Label {
        let name = variable_name(self.axes[shown], self.semigroup.dimension());
        Label {
            latex: Some(if name.len() > 1 {
                format!("$x_{{{}}}$", &name[1..])
            } else {
                format!("${name}$")
            }),
            text: name,
        }
    }

    /// The forms u = f/b, v = (f − g)/b and g/b on the slice.
    pub fn forms(&self) -> Option<[Form; 3]> {
        let inequality = self.inequality.as_ref()?;
        let over_b = |value: Integer| {
            float(&Rational::from_parts_signed(value, inequality.b().clone())).clamp(-1e12, 1e12)
        };
        let form = |form: &[Integer]| Form {
            normal: self
                .axes
                .iter()
                .map(|&axis| over_b(form[axis].clone()))
                .collect(),
            offset: over_b(form.iter().zip(&self.base).map(|(a, c)| a * c).sum()),
        };
        Some([
            form(inequality.f()),
            form(&inequality.band(1).d),
            form(inequality.g()),
        ])
    }

    /// The k of the bands that meet the box, unless they are more than `room`.
    pub fn bands(&self, u: &Form, room: f64, scene: &mut Scene) -> Option<RangeInclusive<i32>> {
        let first = u.offset.floor();
        let last = u.at(&floats(&self.most)).floor();
        if last - first > room || last > 1e9 {
            scene.note("The bands are too many to draw.");
            return None;
        }
        Some(first as i32..=last as i32)
    }

    /// A page with the title and the notes.
    pub fn scene(&self) -> Scene {
        let mut scene = if self.options.hide.contains(&Layer::Title) {
            Scene::untitled(&self.title)
        } else {
            Scene::titled(self.title.clone())
        };
        scene.hidden = self.options.hide.clone();
        scene.width = self.options.width;
        self.notes.iter().for_each(|note| scene.note(note));
        scene
    }
}
