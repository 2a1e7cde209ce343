//! The exports of libGLU.
#![allow(non_snake_case, reason = "the names are GLU's")]

mod callbacks;
pub mod constants;
mod errors;
mod handles;
mod image;
mod nurbs;
mod nurbs_settings;
mod projection;
mod quadric;
mod strings;
mod tessellator;

/// A callback as it is registered. Its true type depends on the event.
#[allow(non_camel_case_types, reason = "the name is glu.h's")]
pub type _GLUfuncptr = Option<unsafe extern "C" fn()>;
