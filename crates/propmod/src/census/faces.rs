//! The tree in high dimension, where a cube of slopes has too many vertices to carry cells along.
//!
//! Each semigroup is decided on the face of the axes that its gaps use. On any other axis, uᵢ near 1
//! and vᵢ near −1 make every point with xᵢ > 0 a solution and change nothing on the face.

use super::tree::{TreeNode, TreeWalk};
use super::universe::Universe;
use crate::affine::GapSet;
use crate::budget::Budget;
use crate::error::Result;
use crate::recognition::recognise;

/// From this dimension on, the search decides each semigroup.
const LEAST_DIMENSION: usize = 7;

/// The gaps in the coordinates of their face, which has at least one axis.
fn on_face(universe: &Universe, gaps: &[u32]) -> (usize, Vec<Vec<u32>>) {
    let points = gaps.iter().map(|&gap| &universe.points[gap as usize]);
    let is_used = |&axis: &usize| points.clone().any(|point| point[axis] > 0);
    let axes: Vec<usize> = (0..universe.dimension()).filter(is_used).collect();
    let restricted = points.map(|point| axes.iter().map(|&axis| point[axis]).collect());
    (axes.len().max(1), restricted.collect())
}

/// Shows `visit` the node with the gaps `path` and those below it up to the genus. Without `all`,
/// some that are not proportionally modular may be left out.
pub(super) fn walk(
    universe: &Universe,
    max_genus: usize,
    all: bool,
    path: &[u32],
    budget: &Budget,
    mut visit: impl FnMut(TreeNode) -> Result<()>,
) -> Result<()> {
    if universe.dimension() < LEAST_DIMENSION {
        return TreeWalk::new(universe, max_genus, all, budget, visit).run(path);
    }
    let decide = |node: TreeNode| {
        let (dimension, gaps) = on_face(universe, node.gaps);
        let gaps = GapSet::from_points(dimension, gaps.iter().map(Vec::as_slice));
        let is_proportionally_modular = recognise(&gaps, budget)?.is_yes();
        visit(TreeNode {
            is_proportionally_modular,
            ..node
        })
    };
    TreeWalk::new(universe, max_genus, true, budget, decide).run_without_cells(path)
}

/// Whether a walk with cells comes to a node: some slopes fit all points up to its last gap.
fn is_reached(universe: &Universe, gaps: &[u32], budget: &Budget) -> Result<bool> {
    let (dimension, gaps) = on_face(universe, gaps);
    let face = Universe::new(dimension, gaps.len() as u32, false);
    let index = |gap: &Vec<u32>| face.points.iter().position(|point| point == gap);
    let path: Vec<u32> = gaps
        .iter()
        .filter_map(index)
        .map(|index| index as u32)
        .collect();
    debug_assert_eq!(
        path.len(),
        gaps.len(),
        "a universe holds every gap of its genus"
    );
    let mut is_reached = false;
    let note = |_: TreeNode| {
        is_reached = true;
        Ok(())
    };
    TreeWalk::new(&face, path.len(), false, budget, note).run(&path)?;
    Ok(is_reached)
}

/// The nodes of one genus that a walk with cells comes to, in its order. Checkpoints depend on this.
pub(super) fn level(
    universe: &Universe,
    genus: usize,
    all: bool,
    budget: &Budget,
) -> Result<Vec<Vec<u32>>> {
    let is_high = universe.dimension() >= LEAST_DIMENSION;
    let mut level = Vec::new();
    let collect = |node: TreeNode| {
        let is_sure = all || !is_high || node.is_proportionally_modular;
        if node.gaps.len() == genus && (is_sure || is_reached(universe, node.gaps, budget)?) {
            level.push(node.gaps.to_vec());
        }
        Ok(())
    };
    if all {
        TreeWalk::new(universe, genus, true, budget, collect).run_without_cells(&[])?;
    } else {
        walk(universe, genus, false, &[], budget, collect)?;
    }
    Ok(level)
}
