//! The tree in high dimension, where a cube of slopes has too many vertices to carry cells along.
//!
//! Each semigroup is decided on the face of the axes that its gaps use. On any other axis, uᵢ near 1
//! and vᵢ near −1 make every point with xᵢ > 0 a solution and change nothing on the face.

use super::region::Region;
use super::tree::{Node, Walk};
use crate::affine::GapSet;
use crate::budget::Budget;
use crate::error::Result;
use crate::recognition::recognise;

/// From this dimension on, the search decides each semigroup.
const LEAST_DIMENSION: usize = 7;

/// The gaps in the coordinates of their face, which has at least one axis.
fn on_face(region: &Region, gaps: &[u32]) -> (usize, Vec<Vec<u32>>) {
    let points = gaps.iter().map(|&gap| &region.points[gap as usize]);
    let is_used = |&axis: &usize| points.clone().any(|point| point[axis] > 0);
    let axes: Vec<usize> = (0..region.dimension()).filter(is_used).collect();
    let restricted = points.map(|point| axes.iter().map(|&axis| point[axis]).collect());
    (axes.len().max(1), restricted.collect())
}

/// Shows `visit` the node with the gaps `path` and those below it up to the genus. Without `all`,
/// some that are not proportionally modular may be left out.
pub(super) fn walk(
    region: &Region,
    max_genus: usize,
    all: bool,
    path: &[u32],
    budget: &Budget,
    mut visit: impl FnMut(Node) -> Result<()>,
) -> Result<()> {
    if region.dimension() < LEAST_DIMENSION {
        return Walk::new(region, max_genus, all, budget, visit).run(path);
    }
    let decide = |node: Node| {
        let (dimension, gaps) = on_face(region, node.gaps);
        let gaps = GapSet::from_points(dimension, gaps.iter().map(Vec::as_slice));
        let is_proportionally_modular = recognise(&gaps, budget)?.is_yes();
        visit(Node {
            is_proportionally_modular,
            ..node
        })
    };
    Walk::new(region, max_genus, true, budget, decide).run_without_cells(path)
}

/// Whether a walk with cells comes to a node: some slopes fit all points up to its last gap.
fn is_reached(region: &Region, gaps: &[u32], budget: &Budget) -> Result<bool> {
    let (dimension, gaps) = on_face(region, gaps);
    let face = Region::new(dimension, gaps.len() as u32, false);
    let index = |gap: &Vec<u32>| face.points.iter().position(|point| point == gap);
    let path: Vec<u32> = gaps
        .iter()
        .filter_map(index)
        .map(|index| index as u32)
        .collect();
    debug_assert_eq!(
        path.len(),
        gaps.len(),
        "a region holds every gap of its genus"
    );
    let mut is_reached = false;
    let note = |_: Node| {
        is_reached = true;
        Ok(())
    };
    Walk::new(&face, path.len(), false, budget, note).run(&path)?;
    Ok(is_reached)
}

/// The nodes of one genus that a walk with cells comes to, in its order. Checkpoints depend on this.
pub(super) fn level(
    region: &Region,
    genus: usize,
    all: bool,
    budget: &Budget,
) -> Result<Vec<Vec<u32>>> {
    let is_high = region.dimension() >= LEAST_DIMENSION;
    let mut level = Vec::new();
    let collect = |node: Node| {
        let is_sure = all || !is_high || node.is_proportionally_modular;
        if node.gaps.len() == genus && (is_sure || is_reached(region, node.gaps, budget)?) {
            level.push(node.gaps.to_vec());
        }
        Ok(())
    };
    if all {
        Walk::new(region, genus, true, budget, collect).run_without_cells(&[])?;
    } else {
        walk(region, genus, false, &[], budget, collect)?;
    }
    Ok(level)
}
