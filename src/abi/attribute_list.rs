//! Reads the lists of names and values that GLX, EGL and OSMesa take, and writes their answers.

use crate::platform::Attribute;

/// The pairs before the name `end`. A null list is empty. Wide values that no `int` holds become -2,
/// which no attribute allows.
///
/// # Safety
/// `list` is null, or holds pairs up to an `end`.
pub unsafe fn read<T: Copy + TryInto<i32>>(list: *const T, end: i32) -> Vec<Attribute> {
    // SAFETY: the caller's promise.
    unsafe { read_with_switches(list, end, |_| true) }
}

/// Like `read`, but a name that does not `take_value` stands alone, and gets the value 1.
///
/// # Safety
/// `list` is null, or ends with `end` in the place of a name.
pub unsafe fn read_with_switches<T: Copy + TryInto<i32>>(
    mut list: *const T,
    end: i32,
    takes_value: impl Fn(i32) -> bool,
) -> Vec<Attribute> {
    let mut attributes = Vec::new();
    if list.is_null() {
        return attributes;
    }
    let mut next = || {
        // SAFETY: the loop below stops at `end`, up to which the caller promises memory.
        let item = unsafe { list.read() };
        list = list.wrapping_add(1);
        item.try_into().unwrap_or(-2)
    };
    loop {
        match next() {
            name if name == end => return attributes,
            name => attributes.push((name, if takes_value(name) { next() } else { 1 })),
        }
    }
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
