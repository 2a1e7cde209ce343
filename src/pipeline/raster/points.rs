//! Sets up points, as boxes. OpenGL 1.5, section 3.3.

use super::scan::{Boxes, Outlines};
use super::shapes::{Corner, ONE_PIXEL, in_pixels, pixel_from};
use super::{Shapes, Source};
use crate::pipeline::PointShape;
use crate::pipeline::simd::*;

#[inline(always)]
pub fn set_up<S: Simd>(
    simd: S,
    source: Source,
    [centre, ..]: &[Corner<S>; 3],
    shapes: &mut Shapes,
) -> Outlines {
    let (style, layout) = (&source.pass.geometry.points, source.pass.layout);
    let mut size = floats(simd, style.clamp_size(style.size));
    if layout.has_point_size {
        size = gather_values(&source.vertices[layout.fog_and_size()..], load(simd, &shapes.corners[0])).y;
    }
    if style.shape == PointShape::Square {
        size = (size + 0.5).floor();
    }
    let size = size.max(1.0);
    let half = round_to_int(size * (ONE_PIXEL / 2) as f32);

    let runs_down = matches!(style.shape, PointShape::Sprite { origin_at_top: true, .. });
    let (start_y, step_y) =
        if runs_down { (centre.y + half, -1.0 / size) } else { (centre.y - half, 1.0 / size) };
    shapes.origin = [in_pixels(centre.x - half).to_array(), in_pixels(start_y).to_array()];
    shapes.weights = [[(1.0 / size).to_array(), [0.0; LANES]], [[0.0; LANES], step_y.to_array()]];
    shapes.extent = size.to_array();

    // A point between two pixels goes to the upper right one.
    let reach = half + if style.shape == PointShape::Smooth { ONE_PIXEL / 2 } else { 0 };
    let columns = [pixel_from(centre.x + 1 - reach), pixel_from(centre.x + 1 + reach)];
    let rows = [pixel_from(centre.y + 1 - reach), pixel_from(centre.y + 1 + reach)];
    Outlines { bounds: Boxes::new(columns, rows, source.within_tile(source.pass.bounds)), edges: None }
}
