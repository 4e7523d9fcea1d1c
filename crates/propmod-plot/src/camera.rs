//! The parallel projection of a box in space onto the page. `page.js` projects in the same way.

use crate::form::Position;
use crate::scene::Scene;
use crate::spot::Spot;

/// The width that the box leaves to the labels of its axes.
const ROOM_FOR_LABELS: f64 = 130.0;
/// The greatest width and height of the box on the page.
const WIDEST: f64 = 550.0;
const HIGHEST: f64 = 400.0;

/// A short side of the box is stretched to this share of the longest.
const SHORTEST_SIDE: f64 = 0.5;

/// A vector in space, or one number for each axis.
pub(crate) type Triple = [f64; 3];

/// Something for each of the three directions of the viewer.
#[derive(Clone, Copy)]
pub(crate) struct Directions<T> {
    pub right: T,
    pub down: T,
    pub towards_eye: T,
}

fn dot(a: Triple, b: Triple) -> f64 {
    (0..3).map(|axis| a[axis] * b[axis]).sum()
}

/// The viewer's unit vectors, after a turn about the upright axis and then a tilt, in radians.
fn unit_vectors(turn: f64, tilt: f64) -> Directions<Triple> {
    let (sin_turn, cos_turn) = turn.sin_cos();
    let (sin_tilt, cos_tilt) = tilt.sin_cos();
    Directions {
        right: [-cos_turn, sin_turn, 0.0],
        down: [sin_turn * sin_tilt, cos_turn * sin_tilt, -cos_tilt],
        towards_eye: [sin_turn * cos_tilt, cos_turn * cos_tilt, sin_tilt],
    }
}

/// How the box from 0 to `most` is seen.
pub(crate) struct Camera {
    pub most: Triple,
    /// The turn about the upright axis, in radians. At 0 the eye is on the second axis.
    pub turn: f64,
    /// The angle of the eye above the floor, in radians.
    pub tilt: f64,
    pub unit_vectors: Directions<Triple>,
    /// Pixels for each unit of each axis.
    pub scale: Triple,
    /// Where the centre of the box is on the page.
    pub centre: Spot,
    /// The height of the box on the page.
    pub height: f64,
}

impl Camera {
    /// The camera that fits the box to the rest of the page. The angles are in degrees.
    pub fn new(most: Triple, [azimuth, elevation]: [i32; 2], scene: &Scene) -> Self {
        let widest = WIDEST.min(scene.width - ROOM_FOR_LABELS);
        let turn = f64::from(90 - azimuth).to_radians();
        let tilt = f64::from(elevation).to_radians();
        let unit_vectors = unit_vectors(turn, tilt);
        let longest = most.into_iter().fold(0.0, f64::max);
        let sides = most.map(|side| (side / longest).max(SHORTEST_SIDE));
        // In any direction, the box is as long as the projections of its three sides together.
        let extent = |direction: Triple| dot(direction.map(f64::abs), sides);
        let extent_down = extent(unit_vectors.down);
        let zoom = (HIGHEST / extent_down).min(widest / extent(unit_vectors.right));
        let height = zoom * extent_down;
        Self {
            most,
            turn,
            tilt,
            unit_vectors,
            scale: [0, 1, 2].map(|axis| zoom * sides[axis] / most[axis]),
            // It is a little to the right, as the upright axis has its labels on the left.
            centre: [scene.width / 2.0 + 10.0, scene.height + height / 2.0],
            height,
        }
    }

    /// How many pixels a point is from the centre of the box, in each direction.
    pub fn seen(&self, point: &[f64]) -> Directions<f64> {
        let offset = [0, 1, 2].map(|axis| (point[axis] - self.most[axis] / 2.0) * self.scale[axis]);
        Directions {
            right: dot(self.unit_vectors.right, offset),
            down: dot(self.unit_vectors.down, offset),
            towards_eye: dot(self.unit_vectors.towards_eye, offset),
        }
    }

    pub fn project(&self, point: &[f64]) -> Spot {
        let Directions { right, down, .. } = self.seen(point);
        [self.centre[0] + right, self.centre[1] + down]
    }

    /// The point that appears so many pixels to the right and further down. A label is given a
    /// place in space in this way, so that it turns with the picture.
    pub fn shifted(&self, point: &[f64], [x, y]: Spot) -> Position {
        let Directions { right, down, .. } = self.unit_vectors;
        let shift = |axis: usize| (x * right[axis] + y * down[axis]) / self.scale[axis];
        (0..3).map(|axis| point[axis] + shift(axis)).collect()
    }
}
