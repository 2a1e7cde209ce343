//! The callbacks by which a window hears of itself: its drawing, its size, its visibility and its end.

use std::ffi::{c_int, c_void};
use std::sync::Arc;

use super::binding::{plain, register, with_data};
use super::constants::{GLUT_FULLY_RETAINED, GLUT_NOT_VISIBLE, GLUT_VISIBLE};
use crate::glut::callbacks::Handler;

#[unsafe(no_mangle)]
pub extern "C" fn glutInitContextFunc(callback: Option<extern "C-unwind" fn()>) {
    register("glutInitContextFunc", |slots| slots.init_context = plain(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutInitContextFuncUcall(
    callback: Option<extern "C-unwind" fn(*mut c_void)>,
    data: *mut c_void,
) {
    register("glutInitContextFuncUcall", |slots| slots.init_context = with_data(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutDisplayFunc(callback: Option<extern "C-unwind" fn()>) {
    register("glutDisplayFunc", |slots| slots.display = plain(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutDisplayFuncUcall(
    callback: Option<extern "C-unwind" fn(*mut c_void)>,
    data: *mut c_void,
) {
    register("glutDisplayFuncUcall", |slots| slots.display = with_data(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutReshapeFunc(callback: Option<extern "C-unwind" fn(c_int, c_int)>) {
    register("glutReshapeFunc", |slots| slots.reshape = plain(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutReshapeFuncUcall(
    callback: Option<extern "C-unwind" fn(c_int, c_int, *mut c_void)>,
    data: *mut c_void,
) {
    register("glutReshapeFuncUcall", |slots| slots.reshape = with_data(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutPositionFunc(callback: Option<extern "C-unwind" fn(c_int, c_int)>) {
    register("glutPositionFunc", |slots| slots.position = plain(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutPositionFuncUcall(
    callback: Option<extern "C-unwind" fn(c_int, c_int, *mut c_void)>,
    data: *mut c_void,
) {
    register("glutPositionFuncUcall", |slots| slots.position = with_data(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutCloseFunc(callback: Option<extern "C-unwind" fn()>) {
    register("glutCloseFunc", |slots| slots.close = plain(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutCloseFuncUcall(callback: Option<extern "C-unwind" fn(*mut c_void)>, data: *mut c_void) {
    register("glutCloseFuncUcall", |slots| slots.close = with_data(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutWMCloseFunc(callback: Option<extern "C-unwind" fn()>) {
    register("glutWMCloseFunc", |slots| slots.close = plain(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutWMCloseFuncUcall(
    callback: Option<extern "C-unwind" fn(*mut c_void)>,
    data: *mut c_void,
) {
    register("glutWMCloseFuncUcall", |slots| slots.close = with_data(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutWindowStatusFunc(callback: Option<extern "C-unwind" fn(c_int)>) {
    register("glutWindowStatusFunc", |slots| slots.status = plain(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutWindowStatusFuncUcall(
    callback: Option<extern "C-unwind" fn(c_int, *mut c_void)>,
    data: *mut c_void,
) {
    register("glutWindowStatusFuncUcall", |slots| slots.status = with_data(callback, data));
}

/// The older, coarser form of `glutWindowStatusFunc`. A window has one or the other.
#[unsafe(no_mangle)]
pub extern "C" fn glutVisibilityFunc(callback: Option<extern "C-unwind" fn(c_int)>) {
    register("glutVisibilityFunc", |slots| slots.status = plain(callback).map(as_visibility));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutVisibilityFuncUcall(
    callback: Option<extern "C-unwind" fn(c_int, *mut c_void)>,
    data: *mut c_void,
) {
    register("glutVisibilityFuncUcall", |slots| slots.status = with_data(callback, data).map(as_visibility));
}

fn as_visibility(handler: Handler<(c_int,)>) -> Handler<(c_int,)> {
    Arc::new(move |(status,)| {
        handler((if status == GLUT_FULLY_RETAINED { GLUT_VISIBLE } else { GLUT_NOT_VISIBLE },))
    })
}
