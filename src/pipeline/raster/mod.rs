//! Finds the fragments of primitives within one tile, and tests their depth and stencil values.

mod coverage;
mod depth_stencil;
mod lines;
mod patterns;
mod points;
mod queue;
mod scan;
mod shapes;
mod triangles;

pub use coverage::smooth_coverage;
pub use depth_stencil::DepthStencil;
pub use patterns::image_values;
pub use queue::{Fragments, Queue, keep_visible};
pub use shapes::{Set, Shapes, Source};

use super::geometry::{Kind, Primitive};
use super::simd::*;

/// Sets up at most sixteen primitives of one group side by side, and appends the fragments that they cover.
#[simd]
pub fn rasterize<S: Simd>(
    simd: S,
    source: Source,
    primitives: &[Primitive],
    shapes: &mut Shapes,
    queue: &mut Queue,
) {
    let corners = shapes.start(simd, source, primitives);
    let outlines = match shapes.kind {
        Kind::Triangle => triangles::set_up(simd, source, &corners, shapes),
        Kind::Line => lines::set_up(simd, source, &corners, shapes),
        Kind::Point => points::set_up(simd, source, &corners, shapes),
        Kind::Bitmap | Kind::Image => patterns::set_up(source, shapes),
    };
    let start = queue.len();
    scan::scan(simd, &outlines, primitives.len(), queue);
    patterns::apply(simd, Set { source, shapes }, queue, start);
}
