//! Lets another module watch what a context does. Without an observer, each event costs one test.

use glam::Mat4;

use super::Error;
use super::matrices::{MatrixCall, MatrixMode};
use crate::gl::GLbitfield;
use crate::pipeline::{Draw, Mesh, Renderer};

/// Each is reported on the program's thread, inside the command that causes it.
#[derive(Clone, Copy)]
pub enum Event<'a> {
    /// The mesh is about to go to the renderer.
    Draw {
        mesh: &'a Mesh,
        draw: Draw<'a>,
    },
    /// A matrix command has left `result` on top of a stack that is `depth` deep.
    Matrix {
        mode: MatrixMode,
        call: &'a MatrixCall,
        result: &'a Mat4,
        depth: usize,
    },
    /// The buffers of this `glClear` mask are about to be cleared.
    Clear(GLbitfield),
    Error(Error),
    /// `glFlush` or `glFinish`.
    Flush,
    /// The buffers are about to be swapped.
    Swap,
}

pub trait Observer: Send {
    /// The `renderer` leads to the planes that are drawn to. No GL command can be issued from here.
    fn notice(&mut self, event: Event, renderer: &mut Renderer);
}
