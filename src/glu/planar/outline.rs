//! Traces the border between inside and outside.

use super::graph::EdgeId;
use super::regions::{WindingRule, sweep};
use super::{Graph, VertexId};

/// Closed loops that do not cross, each with the inside on its left.
pub fn outlines(graph: &Graph, rule: WindingRule) -> Vec<Vec<VertexId>> {
    // For each edge of the border: the vertex that it leads to, and the edge that goes on from there.
    let mut onward: Vec<Option<(VertexId, EdgeId)>> = vec![None; graph.edges.len()];
    let mut around = Vec::new();
    sweep(graph, rule, |stop| {
        let counterclockwise = stop.starting.clone().chain(stop.ending.iter().rev().copied());
        around.clear();
        around.extend(
            counterclockwise.filter(|&edge| stop.is_inside_above(edge) != stop.is_inside_below(edge)),
        );
        for (&clockwise, &edge) in around.iter().zip(around.iter().cycle().skip(1)) {
            let arrives = stop.is_inside_above(edge) != stop.starting.contains(&edge);
            if arrives {
                onward[edge] = Some((stop.vertex, clockwise));
            }
        }
    });

    let trace = |mut edge: EdgeId| {
        let mut outline = Vec::new();
        while let Some((vertex, next)) = onward[edge].take() {
            outline.push(vertex);
            edge = next;
        }
        outline
    };
    (0..graph.edges.len()).map(trace).filter(|outline| !outline.is_empty()).collect()
}
