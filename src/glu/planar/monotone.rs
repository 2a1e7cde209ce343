//! Cuts the inside into pieces that a vertical line meets only once, and those into triangles.

use std::mem::take;

use super::regions::{WindingRule, sweep};
use super::{Graph, Point, VertexId, turn};

/// Whether three vertices in a line may make a triangle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slivers {
    Allowed,
    Avoided,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Chain {
    Lower,
    Upper,
}

/// A piece's vertices from left to right. The first lies on both chains.
type Piece = Vec<(VertexId, Chain)>;

/// What lies between an edge and the next one up.
#[derive(Clone, Default)]
enum Span {
    #[default]
    Outside,
    One(Piece),
    /// Two pieces that have met at their last vertex. A diagonal to the next one will part them.
    Merged {
        lower: Piece,
        upper: Piece,
    },
}

struct Cutter<'a> {
    points: &'a [Point],
    slivers: Slivers,
    triangles: Vec<[VertexId; 3]>,
}

/// Counterclockwise triangles that cover the inside once.
pub fn triangles(graph: &Graph, rule: WindingRule, slivers: Slivers) -> Vec<[VertexId; 3]> {
    let mut cutter = Cutter { points: graph.points(), slivers, triangles: Vec::new() };
    let mut span_above = vec![Span::Outside; graph.edges.len()];
    sweep(graph, rule, |stop| {
        let vertex = stop.vertex;
        let under = stop.below.map(|edge| take(&mut span_above[edge])).unwrap_or_default();
        let (lower, upper) = match stop.ending.split_last() {
            None => under.split(vertex),
            Some((&highest, others)) => {
                for &edge in others {
                    cutter.close(take(&mut span_above[edge]), vertex);
                }
                let over = take(&mut span_above[highest]);
                (cutter.extend(under, vertex, Chain::Upper), cutter.extend(over, vertex, Chain::Lower))
            }
        };

        let mut starting = stop.starting.clone();
        let under = match (starting.next_back(), lower, upper) {
            (Some(highest), lower, upper) => {
                span_above[highest] = upper;
                lower
            }
            (None, Span::One(lower), Span::One(upper)) => Span::Merged { lower, upper },
            (None, ..) => Span::Outside,
        };
        if let Some(edge) = stop.below {
            span_above[edge] = under;
        }
        for edge in starting.filter(|&edge| stop.is_inside_above(edge)) {
            span_above[edge] = Span::One(vec![(vertex, Chain::Lower)]);
        }
    });
    cutter.triangles
}

impl Span {
    /// The spans under and over a vertex that appears within this one, and is joined to its last vertex.
    fn split(self, vertex: VertexId) -> (Self, Self) {
        let (mut lower, mut upper) = match self {
            Self::Outside => return (Self::Outside, Self::Outside),
            Self::Merged { lower, upper } => (lower, upper),
            Self::One(piece) => match piece[piece.len() - 1] {
                last @ (_, Chain::Upper) => (piece, vec![last]),
                last @ (_, Chain::Lower) => (vec![last], piece),
            },
        };
        lower.push((vertex, Chain::Upper));
        upper.push((vertex, Chain::Lower));
        (Self::One(lower), Self::One(upper))
    }
}

impl Cutter<'_> {
    fn extend(&mut self, span: Span, vertex: VertexId, chain: Chain) -> Span {
        let mut piece = match span {
            Span::Outside => return Span::Outside,
            Span::One(piece) => piece,
            Span::Merged { lower, upper } => {
                let (ended, continued) = if chain == Chain::Upper { (upper, lower) } else { (lower, upper) };
                self.cut(&ended, vertex);
                continued
            }
        };
        piece.push((vertex, chain));
        Span::One(piece)
    }

    fn close(&mut self, span: Span, vertex: VertexId) {
        match span {
            Span::Outside => {}
            Span::One(piece) => self.cut(&piece, vertex),
            Span::Merged { lower, upper } => {
                self.cut(&lower, vertex);
                self.cut(&upper, vertex);
            }
        }
    }

    /// Works back from the piece's right end, and joins each vertex to all the later ones that it can see.
    fn cut(&mut self, piece: &Piece, right_end: VertexId) {
        let mut uncut = vec![right_end];
        let mut uncut_chain = Chain::Lower;
        for (index, &(vertex, chain)) in piece.iter().enumerate().rev() {
            let sees_all = index == 0 || chain != uncut_chain;
            let neighbour = uncut[uncut.len() - 1];
            while let [.., far, near] = uncut[..] {
                let triangle =
                    if uncut_chain == Chain::Lower { [vertex, near, far] } else { [vertex, far, near] };
                if !sees_all && !self.is_acceptable(triangle) {
                    break;
                }
                self.triangles.push(triangle);
                uncut.pop();
            }
            if sees_all {
                uncut[0] = neighbour;
            }
            uncut.push(vertex);
            uncut_chain = chain;
        }
    }

    fn is_acceptable(&self, triangle: [VertexId; 3]) -> bool {
        let [a, b, c] = triangle.map(|vertex| self.points[vertex]);
        let area = turn(a, b, c);
        area > 0 || area == 0 && self.slivers == Slivers::Allowed
    }
}
