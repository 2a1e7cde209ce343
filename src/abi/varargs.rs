//! Messages for C callbacks that take a `printf` format and its arguments.

use std::ffi::{CString, c_char, c_void};

/// As a parameter, C's `va_list` is a pointer on both x86-64 and AArch64. The name is for the headers.
#[allow(non_camel_case_types, reason = "the name is C's")]
pub type va_list = *mut c_void;

/// Stable Rust cannot build a list of arguments, so all of `text` goes into a format that needs none.
pub fn pass_as_format(text: &str, callback: impl FnOnce(*const c_char, va_list)) {
    let format = CString::new(text.replace('%', "%%").replace('\0', "")).unwrap_or_default();
    // As large as any platform's list, since the callback may copy it.
    let mut no_arguments = [0_u64; 4];
    callback(format.as_ptr(), no_arguments.as_mut_ptr().cast());
}
