//! Follows a mesh as far as rasterization, for selection, feedback and the raster position.

use glam::Mat4;

use super::{Attributes, GeometryState, Mesh, WindowVertex};

/// A primitive that survived clipping and culling, after the polygon mode was applied.
#[derive(Clone, Copy, Debug)]
pub enum Traced<'a> {
    Point(&'a WindowVertex),
    Line {
        ends: &'a [WindowVertex; 2],
        resets_stipple: bool,
    },
    /// A triangle, or what clipping left of one.
    Polygon(&'a [WindowVertex]),
}

/// Calls `visit` for each primitive of `mesh` that would be rasterized, in order.
pub fn trace(
    _mesh: &Mesh,
    _state: &GeometryState,
    _modelview: &Mat4,
    _current: &Attributes,
    _visit: &mut dyn FnMut(Traced),
) {
}
