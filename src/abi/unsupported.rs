//! The registry's names that Kettle does not implement. They resolve, so that programs load, and refuse.

use super::guard;
use crate::context::Error;
use crate::context::commands::refuse;
use crate::message::say_once;
use crate::platform::egl;

#[allow(non_snake_case, reason = "generated")]
mod exports {
    use super::{refuse_egl, refuse_gl, refuse_glx};

    include!(concat!(env!("OUT_DIR"), "/unsupported.rs"));
}

// Zero is every such function's way to fail: no object, no success, or a null pointer.

#[inline(never)]
fn refuse_gl(name: &str) -> usize {
    guard(|| {
        explain(name, "OpenGL 1.5");
        refuse(Error::InvalidOperation);
        0
    })
}

#[inline(never)]
fn refuse_glx(name: &str) -> usize {
    guard(|| explain(name, "GLX 1.4"));
    0
}

#[inline(never)]
fn refuse_egl(name: &str) -> usize {
    guard(|| {
        explain(name, "EGL 1.5");
        egl::record(Err(egl::Error::Access)).unwrap_or(0)
    })
}

fn explain(name: &str, offer: &str) {
    say_once(format_args!("the program called {name}, which is not part of the {offer} that Kettle offers"));
}
