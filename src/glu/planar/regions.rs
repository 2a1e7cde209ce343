//! Sweeps an untangled graph, and tells which side of each edge is inside (GLU 1.3, section 5.4).

use std::ops::Range;

use super::graph::EdgeId;
use super::sweep_line::SweepLine;
use super::{Graph, VertexId};

/// Which winding numbers count as inside.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum WindingRule {
    #[default]
    Odd,
    NonZero,
    Positive,
    Negative,
    AtLeastTwo,
}

impl WindingRule {
    pub fn includes(self, winding: i32) -> bool {
        match self {
            Self::Odd => winding % 2 != 0,
            Self::NonZero => winding != 0,
            Self::Positive => winding > 0,
            Self::Negative => winding < 0,
            Self::AtLeastTwo => winding.abs() >= 2,
        }
    }
}

/// The sweep's view at one vertex. Edges are listed from the bottom up.
pub(super) struct Stop<'a> {
    pub vertex: VertexId,
    /// The nearest edge that passes under the vertex.
    pub below: Option<EdgeId>,
    pub ending: &'a [EdgeId],
    pub starting: Range<EdgeId>,
    graph: &'a Graph,
    rule: WindingRule,
    winding_above: &'a [i32],
}

impl Stop<'_> {
    pub fn is_inside_above(&self, edge: EdgeId) -> bool {
        self.rule.includes(self.winding_above[edge])
    }

    pub fn is_inside_below(&self, edge: EdgeId) -> bool {
        self.rule.includes(self.winding_above[edge] - self.graph.edges[edge].winding)
    }
}

pub(super) fn sweep(graph: &Graph, rule: WindingRule, mut visit: impl FnMut(&Stop)) {
    let mut line = SweepLine::new(graph.edges.len());
    let mut winding_above = vec![0; graph.edges.len()];
    let mut ending = Vec::new();
    for (vertex, starting) in graph.stops() {
        let gap = line.take(|edge| graph.passes(edge, graph.points()[vertex]), &mut ending);
        line.fill(gap, starting.clone());
        let mut winding = gap.below.map_or(0, |edge| winding_above[edge]);
        for edge in starting.clone() {
            winding += graph.edges[edge].winding;
            winding_above[edge] = winding;
        }
        visit(&Stop {
            vertex,
            below: gap.below,
            ending: &ending,
            starting,
            graph,
            rule,
            winding_above: &winding_above,
        });
    }
}
