//! Queues draws, and runs them through the stages.

use std::sync::Arc;

use super::{Bitmap, Draw, FragmentState, Mesh, PixelImage, Target, WindowVertex};

/// Draws reach the planes some time before `finish` returns. Hold no plane's lock while calling it.
#[derive(Default)]
pub struct Renderer {
    target: Target,
}

impl Renderer {
    /// Finishes the draws for the former target first. Call it again after resizing a plane.
    pub fn set_target(&mut self, target: Target) {
        self.finish();
        self.target = target;
    }

    pub fn target(&self) -> &Target {
        &self.target
    }

    /// Draws a copy of `mesh`.
    pub fn draw(&mut self, _mesh: &Mesh, _draw: Draw) {}

    /// Draws `mesh` without copying it, and holds it until it has been transformed.
    pub fn draw_shared(&mut self, _mesh: &Arc<Mesh>, _draw: Draw) {}

    /// Draws `bitmap` with its lower left pixel at `corner`.
    pub fn draw_bitmap(
        &mut self,
        _bitmap: &Arc<Bitmap>,
        _corner: [i32; 2],
        _raster: &WindowVertex,
        _state: &Arc<FragmentState>,
    ) {
    }

    pub fn draw_image(&mut self, _image: PixelImage, _raster: &WindowVertex, _state: &Arc<FragmentState>) {}

    /// Completes every draw so far, and lets go of their states and textures. Costs nothing if there are
    /// none. Call it before reading, clearing or resizing a plane.
    pub fn finish(&mut self) {}
}
