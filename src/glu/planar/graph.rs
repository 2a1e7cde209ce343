//! Points and the edges between them, sorted for a sweep.

use std::cmp::Ordering;
use std::ops::Range;

use super::{Point, turn};

pub type VertexId = usize;
pub(super) type EdgeId = usize;

#[derive(Clone, Copy, Debug)]
pub struct Segment {
    pub from: Point,
    pub to: Point,
    /// How much higher the winding number is on its left. With zero it only divides the triangles.
    pub winding: i32,
}

impl Segment {
    /// The sides of closed contours.
    pub fn around(contours: &[Vec<Point>]) -> Vec<Self> {
        let sides = contours.iter().flat_map(|contour| contour.iter().zip(contour.iter().cycle().skip(1)));
        sides.map(|(&from, &to)| Self { from, to, winding: 1 }).collect()
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Edge {
    pub left: VertexId,
    pub right: VertexId,
    /// How much higher the winding number is above it.
    pub winding: i32,
}

pub struct Graph {
    /// Sorted, and all different.
    points: Vec<Point>,
    /// Sorted by their left ends, then from the bottom up. No two join the same vertices.
    pub(super) edges: Vec<Edge>,
}

impl Graph {
    /// A segment of no length is a vertex by itself.
    pub(super) fn new(segments: &[Segment]) -> Self {
        let mut graph = Self::of_points(segments.iter().flat_map(|segment| [segment.from, segment.to]));
        let edge = |segment: &Segment| {
            let ends =
                [segment.from, segment.to].map(|end| graph.points.partition_point(|&point| point < end));
            Edge { left: ends[0], right: ends[1], winding: segment.winding }
        };
        graph.set_edges(segments.iter().filter(|segment| segment.from != segment.to).map(edge).collect());
        graph
    }

    pub(super) fn of_points(points: impl Iterator<Item = Point>) -> Self {
        let mut points: Vec<Point> = points.collect();
        points.sort_unstable();
        points.dedup();
        Self { points, edges: Vec::new() }
    }

    /// Takes edges in either direction, and merges those that coincide.
    pub(super) fn set_edges(&mut self, mut edges: Vec<Edge>) {
        for edge in edges.iter_mut().filter(|edge| edge.left > edge.right) {
            *edge = Edge { left: edge.right, right: edge.left, winding: -edge.winding };
        }
        edges.sort_unstable_by(|a, b| {
            let by_slope = || self.compare_slopes(a.left, a.right, b.right);
            a.left.cmp(&b.left).then_with(by_slope).then(a.right.cmp(&b.right))
        });
        edges.dedup_by(|edge, kept| {
            let coincide = (edge.left, edge.right) == (kept.left, kept.right);
            if coincide {
                kept.winding += edge.winding;
            }
            coincide
        });
        self.edges = edges;
    }

    pub fn points(&self) -> &[Point] {
        &self.points
    }

    pub fn vertex_at(&self, point: Point) -> Option<VertexId> {
        self.points.binary_search(&point).ok()
    }

    pub(super) fn ends(&self, edge: EdgeId) -> [Point; 2] {
        let Edge { left, right, .. } = self.edges[edge];
        [self.points[left], self.points[right]]
    }

    /// Whether the edge's line passes below (`Less`), through or above a point.
    pub(super) fn passes(&self, edge: EdgeId, point: Point) -> Ordering {
        let [left, right] = self.ends(edge);
        0.cmp(&turn(left, right, point))
    }

    /// Orders two vertices from the bottom up, as seen from one to their left.
    pub(super) fn compare_slopes(&self, from: VertexId, a: VertexId, b: VertexId) -> Ordering {
        0.cmp(&turn(self.points[from], self.points[a], self.points[b]))
    }

    /// Each vertex in turn, with the edges whose left end it is.
    pub(super) fn stops(&self) -> impl Iterator<Item = (VertexId, Range<EdgeId>)> {
        let mut next = 0;
        (0..self.points.len()).map(move |vertex| {
            let first = next;
            next += self.edges[first..].iter().take_while(|edge| edge.left == vertex).count();
            (vertex, first..next)
        })
    }
}
