//! Devices that are absent: joysticks, spaceballs, dial boxes and tablets.
//!
//! As in freeglut on a machine without them, their callbacks are accepted and never called.

use std::ffi::{c_float, c_int, c_uint, c_void};

use super::binding::register;
use crate::abi::guard;
use crate::glut::report;

/// Checks that there is a window to register with, as for any other callback.
fn accept(call: &str) {
    register(call, |_| ());
}

fn warn_of_no_joystick(call: &str, joystick: c_int) {
    guard(|| report::warn(format_args!("{call}: there is no joystick {joystick}")));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSpaceballMotionFunc(_callback: Option<extern "C-unwind" fn(c_int, c_int, c_int)>) {
    accept("glutSpaceballMotionFunc");
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSpaceballMotionFuncUcall(
    _callback: Option<extern "C-unwind" fn(c_int, c_int, c_int, *mut c_void)>,
    _data: *mut c_void,
) {
    accept("glutSpaceballMotionFuncUcall");
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSpaceballRotateFunc(_callback: Option<extern "C-unwind" fn(c_int, c_int, c_int)>) {
    accept("glutSpaceballRotateFunc");
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSpaceballRotateFuncUcall(
    _callback: Option<extern "C-unwind" fn(c_int, c_int, c_int, *mut c_void)>,
    _data: *mut c_void,
) {
    accept("glutSpaceballRotateFuncUcall");
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSpaceballButtonFunc(_callback: Option<extern "C-unwind" fn(c_int, c_int)>) {
    accept("glutSpaceballButtonFunc");
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSpaceballButtonFuncUcall(
    _callback: Option<extern "C-unwind" fn(c_int, c_int, *mut c_void)>,
    _data: *mut c_void,
) {
    accept("glutSpaceballButtonFuncUcall");
}

#[unsafe(no_mangle)]
pub extern "C" fn glutButtonBoxFunc(_callback: Option<extern "C-unwind" fn(c_int, c_int)>) {
    accept("glutButtonBoxFunc");
}

#[unsafe(no_mangle)]
pub extern "C" fn glutButtonBoxFuncUcall(
    _callback: Option<extern "C-unwind" fn(c_int, c_int, *mut c_void)>,
    _data: *mut c_void,
) {
    accept("glutButtonBoxFuncUcall");
}

#[unsafe(no_mangle)]
pub extern "C" fn glutDialsFunc(_callback: Option<extern "C-unwind" fn(c_int, c_int)>) {
    accept("glutDialsFunc");
}

#[unsafe(no_mangle)]
pub extern "C" fn glutDialsFuncUcall(
    _callback: Option<extern "C-unwind" fn(c_int, c_int, *mut c_void)>,
    _data: *mut c_void,
) {
    accept("glutDialsFuncUcall");
}

#[unsafe(no_mangle)]
pub extern "C" fn glutTabletMotionFunc(_callback: Option<extern "C-unwind" fn(c_int, c_int)>) {
    accept("glutTabletMotionFunc");
}

#[unsafe(no_mangle)]
pub extern "C" fn glutTabletMotionFuncUcall(
    _callback: Option<extern "C-unwind" fn(c_int, c_int, *mut c_void)>,
    _data: *mut c_void,
) {
    accept("glutTabletMotionFuncUcall");
}

#[unsafe(no_mangle)]
pub extern "C" fn glutTabletButtonFunc(_callback: Option<extern "C-unwind" fn(c_int, c_int, c_int, c_int)>) {
    accept("glutTabletButtonFunc");
}

#[unsafe(no_mangle)]
pub extern "C" fn glutTabletButtonFuncUcall(
    _callback: Option<extern "C-unwind" fn(c_int, c_int, c_int, c_int, *mut c_void)>,
    _data: *mut c_void,
) {
    accept("glutTabletButtonFuncUcall");
}

/// Only phones pause and resume their programs.
#[unsafe(no_mangle)]
pub extern "C" fn glutAppStatusFunc(_callback: Option<extern "C-unwind" fn(c_int)>) {
    accept("glutAppStatusFunc");
}

#[unsafe(no_mangle)]
pub extern "C" fn glutAppStatusFuncUcall(
    _callback: Option<extern "C-unwind" fn(c_int, *mut c_void)>,
    _data: *mut c_void,
) {
    accept("glutAppStatusFuncUcall");
}

#[unsafe(no_mangle)]
pub extern "C" fn glutJoystickFunc(
    _callback: Option<extern "C-unwind" fn(c_uint, c_int, c_int, c_int)>,
    interval: c_int,
) {
    register("glutJoystickFunc", |slots| slots.joystick_interval = interval);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutJoystickFuncUcall(
    _callback: Option<extern "C-unwind" fn(c_uint, c_int, c_int, c_int, *mut c_void)>,
    interval: c_int,
    _data: *mut c_void,
) {
    register("glutJoystickFuncUcall", |slots| slots.joystick_interval = interval);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutForceJoystickFunc() {
    accept("glutForceJoystickFunc");
}

#[unsafe(no_mangle)]
pub extern "C" fn glutJoystickNotWorking(_joystick: c_int) -> c_int {
    1
}

#[unsafe(no_mangle)]
pub extern "C" fn glutJoystickGetNumAxes(_joystick: c_int) -> c_int {
    0
}

#[unsafe(no_mangle)]
pub extern "C" fn glutJoystickGetNumButtons(_joystick: c_int) -> c_int {
    0
}

#[unsafe(no_mangle)]
pub extern "C" fn glutJoystickGetDeadBand(joystick: c_int, _axis: c_int) -> c_float {
    warn_of_no_joystick("glutJoystickGetDeadBand", joystick);
    0.0
}

#[unsafe(no_mangle)]
pub extern "C" fn glutJoystickGetSaturation(joystick: c_int, _axis: c_int) -> c_float {
    warn_of_no_joystick("glutJoystickGetSaturation", joystick);
    0.0
}

#[unsafe(no_mangle)]
pub extern "C" fn glutJoystickGetMinRange(joystick: c_int, _axes: *mut c_float) {
    warn_of_no_joystick("glutJoystickGetMinRange", joystick);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutJoystickGetMaxRange(joystick: c_int, _axes: *mut c_float) {
    warn_of_no_joystick("glutJoystickGetMaxRange", joystick);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutJoystickGetCenter(joystick: c_int, _axes: *mut c_float) {
    warn_of_no_joystick("glutJoystickGetCenter", joystick);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutJoystickSetDeadBand(joystick: c_int, _axis: c_int, _value: c_float) {
    warn_of_no_joystick("glutJoystickSetDeadBand", joystick);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutJoystickSetSaturation(joystick: c_int, _axis: c_int, _value: c_float) {
    warn_of_no_joystick("glutJoystickSetSaturation", joystick);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutJoystickSetMinRange(joystick: c_int, _axes: *mut c_float) {
    warn_of_no_joystick("glutJoystickSetMinRange", joystick);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutJoystickSetMaxRange(joystick: c_int, _axes: *mut c_float) {
    warn_of_no_joystick("glutJoystickSetMaxRange", joystick);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutJoystickSetCenter(joystick: c_int, _axes: *mut c_float) {
    warn_of_no_joystick("glutJoystickSetCenter", joystick);
}
