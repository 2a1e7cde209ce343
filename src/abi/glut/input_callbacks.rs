//! The callbacks by which a window hears of the keyboard and the mouse.

use std::ffi::{c_int, c_uchar, c_void};

use super::binding::{plain, register, with_data};

#[unsafe(no_mangle)]
pub extern "C" fn glutKeyboardFunc(callback: Option<extern "C-unwind" fn(c_uchar, c_int, c_int)>) {
    register("glutKeyboardFunc", |slots| slots.keyboard = plain(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutKeyboardFuncUcall(
    callback: Option<extern "C-unwind" fn(c_uchar, c_int, c_int, *mut c_void)>,
    data: *mut c_void,
) {
    register("glutKeyboardFuncUcall", |slots| slots.keyboard = with_data(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutKeyboardUpFunc(callback: Option<extern "C-unwind" fn(c_uchar, c_int, c_int)>) {
    register("glutKeyboardUpFunc", |slots| slots.keyboard_up = plain(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutKeyboardUpFuncUcall(
    callback: Option<extern "C-unwind" fn(c_uchar, c_int, c_int, *mut c_void)>,
    data: *mut c_void,
) {
    register("glutKeyboardUpFuncUcall", |slots| slots.keyboard_up = with_data(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSpecialFunc(callback: Option<extern "C-unwind" fn(c_int, c_int, c_int)>) {
    register("glutSpecialFunc", |slots| slots.special = plain(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSpecialFuncUcall(
    callback: Option<extern "C-unwind" fn(c_int, c_int, c_int, *mut c_void)>,
    data: *mut c_void,
) {
    register("glutSpecialFuncUcall", |slots| slots.special = with_data(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSpecialUpFunc(callback: Option<extern "C-unwind" fn(c_int, c_int, c_int)>) {
    register("glutSpecialUpFunc", |slots| slots.special_up = plain(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSpecialUpFuncUcall(
    callback: Option<extern "C-unwind" fn(c_int, c_int, c_int, *mut c_void)>,
    data: *mut c_void,
) {
    register("glutSpecialUpFuncUcall", |slots| slots.special_up = with_data(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutMouseFunc(callback: Option<extern "C-unwind" fn(c_int, c_int, c_int, c_int)>) {
    register("glutMouseFunc", |slots| slots.mouse = plain(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutMouseFuncUcall(
    callback: Option<extern "C-unwind" fn(c_int, c_int, c_int, c_int, *mut c_void)>,
    data: *mut c_void,
) {
    register("glutMouseFuncUcall", |slots| slots.mouse = with_data(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutMouseWheelFunc(callback: Option<extern "C-unwind" fn(c_int, c_int, c_int, c_int)>) {
    register("glutMouseWheelFunc", |slots| slots.wheel = plain(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutMouseWheelFuncUcall(
    callback: Option<extern "C-unwind" fn(c_int, c_int, c_int, c_int, *mut c_void)>,
    data: *mut c_void,
) {
    register("glutMouseWheelFuncUcall", |slots| slots.wheel = with_data(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutMotionFunc(callback: Option<extern "C-unwind" fn(c_int, c_int)>) {
    register("glutMotionFunc", |slots| slots.motion = plain(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutMotionFuncUcall(
    callback: Option<extern "C-unwind" fn(c_int, c_int, *mut c_void)>,
    data: *mut c_void,
) {
    register("glutMotionFuncUcall", |slots| slots.motion = with_data(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutPassiveMotionFunc(callback: Option<extern "C-unwind" fn(c_int, c_int)>) {
    register("glutPassiveMotionFunc", |slots| slots.passive_motion = plain(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutPassiveMotionFuncUcall(
    callback: Option<extern "C-unwind" fn(c_int, c_int, *mut c_void)>,
    data: *mut c_void,
) {
    register("glutPassiveMotionFuncUcall", |slots| slots.passive_motion = with_data(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutEntryFunc(callback: Option<extern "C-unwind" fn(c_int)>) {
    register("glutEntryFunc", |slots| slots.entry = plain(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutEntryFuncUcall(
    callback: Option<extern "C-unwind" fn(c_int, *mut c_void)>,
    data: *mut c_void,
) {
    register("glutEntryFuncUcall", |slots| slots.entry = with_data(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutMultiButtonFunc(
    callback: Option<extern "C-unwind" fn(c_int, c_int, c_int, c_int, c_int)>,
) {
    register("glutMultiButtonFunc", |slots| slots.multi_button = plain(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutMultiButtonFuncUcall(
    callback: Option<extern "C-unwind" fn(c_int, c_int, c_int, c_int, c_int, *mut c_void)>,
    data: *mut c_void,
) {
    register("glutMultiButtonFuncUcall", |slots| slots.multi_button = with_data(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutMultiMotionFunc(callback: Option<extern "C-unwind" fn(c_int, c_int, c_int)>) {
    register("glutMultiMotionFunc", |slots| slots.multi_motion = plain(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutMultiMotionFuncUcall(
    callback: Option<extern "C-unwind" fn(c_int, c_int, c_int, *mut c_void)>,
    data: *mut c_void,
) {
    register("glutMultiMotionFuncUcall", |slots| slots.multi_motion = with_data(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutMultiPassiveFunc(callback: Option<extern "C-unwind" fn(c_int, c_int, c_int)>) {
    register("glutMultiPassiveFunc", |slots| slots.multi_passive = plain(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutMultiPassiveFuncUcall(
    callback: Option<extern "C-unwind" fn(c_int, c_int, c_int, *mut c_void)>,
    data: *mut c_void,
) {
    register("glutMultiPassiveFuncUcall", |slots| slots.multi_passive = with_data(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutMultiEntryFunc(callback: Option<extern "C-unwind" fn(c_int, c_int)>) {
    register("glutMultiEntryFunc", |slots| slots.multi_entry = plain(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutMultiEntryFuncUcall(
    callback: Option<extern "C-unwind" fn(c_int, c_int, *mut c_void)>,
    data: *mut c_void,
) {
    register("glutMultiEntryFuncUcall", |slots| slots.multi_entry = with_data(callback, data));
}
