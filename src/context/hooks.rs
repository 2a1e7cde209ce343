//! Where textures and framebuffers join the context.

use super::{Answer, Context, Result};
use crate::gl::GLenum;
use crate::pipeline::{ColorTarget, Target, TextureUnit};

impl Context {
    pub(super) fn active_unit(&self) -> usize {
        0
    }

    /// Whether `texture_units` or `coord_replace_mask` may give something new.
    pub(super) fn take_texture_change(&mut self) -> bool {
        false
    }

    pub(super) fn texture_units(&mut self) -> Vec<TextureUnit> {
        Vec::new()
    }

    pub(super) fn coord_replace_mask(&self) -> u8 {
        0
    }

    /// Queries that no topic in `State` can answer alone.
    pub(super) fn get_image_state(&mut self, _name: GLenum) -> Option<Answer> {
        None
    }

    /// Runs before each draw that follows another command, so it must be cheap when nothing has changed.
    pub(super) fn refresh_target(&mut self) -> Result {
        let generation = self.draw.as_ref().map(|drawable| drawable.generation());
        if std::mem::replace(&mut self.target_generation, generation) != generation {
            let target = self.draw.as_ref().map(|drawable| Target {
                colors: vec![ColorTarget {
                    plane: drawable.back().unwrap_or(drawable.front()).clone(),
                    has_alpha: drawable.config().alpha,
                }],
                depth: drawable.depth().cloned(),
                stencil: drawable.stencil().cloned(),
            });
            self.renderer().set_target(target.unwrap_or_default());
        }
        Ok(())
    }

    /// `draw` and `read` have just been replaced.
    pub(super) fn notice_drawables(&mut self) {
        self.target_generation = None;
        self.renderer().set_target(Target::default());
    }
}
