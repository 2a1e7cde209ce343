//! Sets up triangles. OpenGL 1.5, section 3.5.

use super::scan::{Boxes, Edge, Outlines};
use super::shapes::{Corner, ONE_PIXEL, pixel_from};
use super::{Shapes, Source};
use crate::pipeline::geometry::doubled_area;
use crate::pipeline::simd::*;
use crate::pipeline::{PolygonMode, PolygonOffset};

#[inline(always)]
pub fn set_up<S: Simd>(simd: S, source: Source, corners: &[Corner<S>; 3], shapes: &mut Shapes) -> Outlines {
    let style = &source.pass.geometry.polygons;
    let [a, b, c] = corners;
    let (x, y) = ([a.x, b.x, c.x], [a.y, b.y, c.y]);
    let area = doubled_area(x, y);

    let scale = ONE_PIXEL as f32 / area;
    let second = [to_floats(c.y - a.y) * scale, to_floats(a.x - c.x) * scale];
    let third = [to_floats(a.y - b.y) * scale, to_floats(b.x - a.x) * scale];
    let depth_x = second[0] * (b.depth - a.depth) + third[0] * (c.depth - a.depth);
    let depth_y = second[1] * (b.depth - a.depth) + third[1] * (c.depth - a.depth);
    shapes.weights =
        [[second[0].to_array(), second[1].to_array()], [third[0].to_array(), third[1].to_array()]];
    shapes.depth_gradient = [depth_x.to_array(), depth_y.to_array()];
    let filled = if style.front.mode == PolygonMode::Fill { &style.front } else { &style.back };
    if let Some(offset) = filled.offset {
        let shift = depth_x.abs().max(depth_y.abs()) * offset.factor + offset.units * PolygonOffset::UNIT;
        shapes.depth = (a.depth + shift).to_array();
    }

    let is_clockwise = area.simd_lt(0.0);
    let mut edges = [Edge::default(); 3];
    for (from, edge) in edges.iter_mut().enumerate() {
        let to = (from + 1) % 3;
        let (left_x, left_y) = (y[from] - y[to], x[to] - x[from]);
        let normal = [is_clockwise.select(-left_x, left_x), is_clockwise.select(-left_y, left_y)];
        let mut slack = ints(simd, 0);
        if style.smooth {
            // The boundary moves out by half a pixel. Edges within a polygon stay sharp.
            let on_boundary = (load_pixels(simd, &shapes.details) & 1 << from).simd_gt(0);
            slack = on_boundary.select((left_x.abs() + left_y.abs()) >> 1, slack);
        }
        *edge = Edge::new([x[from], y[from]], normal, slack);
    }
    let margin = if style.smooth { ONE_PIXEL / 2 } else { 0 };
    let limits = source.within_tile(source.pass.polygon_bounds());
    Outlines { bounds: Boxes::new(span(x, margin), span(y, margin), limits), edges: Some(edges) }
}

#[inline(always)]
fn span<S: Simd>([a, b, c]: [i32x16<S>; 3], margin: i32) -> [i32x16<S>; 2] {
    [pixel_from(a.min(b).min(c) - margin), pixel_from(a.max(b).max(c) + margin)]
}
