//! Makes triangles less thin by flipping the edges between them, toward Delaunay's (Lawson's method).

use std::collections::BTreeMap;

use glam::{DMat3, DVec2};

use super::{Point, turn};

/// `may_flip` is given an edge, and the two corners across it. Shapes are judged after stretching.
pub fn fatten(
    triangles: Vec<[Point; 3]>,
    stretch: DVec2,
    may_flip: impl Fn([Point; 2], [Point; 2]) -> bool,
) -> Vec<[Point; 3]> {
    let rotations = |[a, b, c]: [Point; 3]| [((a, b), c), ((b, c), a), ((c, a), b)];
    let mut left_of: BTreeMap<(Point, Point), Point> = triangles.into_iter().flat_map(rotations).collect();
    let mut suspects: Vec<(Point, Point)> = left_of.keys().copied().collect();
    while let Some((a, b)) = suspects.pop() {
        let (Some(&left), Some(&right)) = (left_of.get(&(a, b)), left_of.get(&(b, a))) else { continue };
        let flipped = [[a, right, left], [b, left, right]];
        if may_flip([a, b], [left, right])
            && flipped.iter().all(|&[a, b, c]| turn(a, b, c) > 0)
            && is_within_circle([a, b, left], right, stretch)
        {
            left_of.remove(&(a, b));
            left_of.remove(&(b, a));
            left_of.extend(flipped.into_iter().flat_map(rotations));
            suspects.extend([(a, right), (right, b), (b, left), (left, a)]);
        }
    }
    left_of.into_iter().filter(|&((a, b), c)| a < b && a < c).map(|((a, b), c)| [a, b, c]).collect()
}

/// True only beyond all doubt from rounding, so that no edge is flipped back and forth.
fn is_within_circle(triangle: [Point; 3], point: Point, stretch: DVec2) -> bool {
    let [a, b, c] = triangle.map(|corner| {
        let offset = DVec2::new((corner.x - point.x) as f64, (corner.y - point.y) as f64) * stretch;
        offset.extend(offset.length_squared())
    });
    let size = a.z.max(b.z).max(c.z);
    DMat3::from_cols(a, b, c).determinant() > 1e-12 * size * size
}
