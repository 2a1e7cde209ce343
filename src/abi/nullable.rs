//! Reads and writes through pointers that a program may leave null.

use std::ffi::{CStr, c_char};

/// # Safety
/// `text` is null, or a C string that outlives the result.
pub unsafe fn c_string<'a>(text: *const c_char) -> Option<&'a CStr> {
    // SAFETY: the caller's promise, and it is not null.
    (!text.is_null()).then(|| unsafe { CStr::from_ptr(text) })
}

/// Stores `value`, unless the program has given no place for it.
///
/// # Safety
/// `place` is null or writable.
pub unsafe fn answer<T>(place: *mut T, value: T) {
    if !place.is_null() {
        // SAFETY: the caller's promise.
        unsafe { place.write(value) };
    }
}
