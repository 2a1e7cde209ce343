//! Finds an export by its name, for the `GetProcAddress` of each window system.
//!
//! The library's own symbol table is the table: it cannot fall out of step, and costs nothing at load time.

use std::ffi::{c_char, c_void};
use std::mem::MaybeUninit;

use once_cell::sync::Lazy;

use super::nullable::c_string;

/// Null for a name that Kettle does not export.
///
/// # Safety
/// `name` is null or a C string.
pub unsafe fn proc_address(name: *const c_char) -> *const c_void {
    static HANDLE: Lazy<Option<usize>> = Lazy::new(|| {
        // SAFETY: the path is a string of the loader's, and nothing new is loaded.
        let handle = unsafe { libc::dlopen(our_library()?.dli_fname, libc::RTLD_LAZY | libc::RTLD_NOLOAD) };
        (!handle.is_null()).then_some(handle as usize)
    });
    // SAFETY: the caller's promise.
    let Some(name) = (unsafe { c_string(name) }) else { return std::ptr::null() };
    let Some(handle) = *HANDLE else { return std::ptr::null() };
    // SAFETY: the handle is never closed, and the name is a C string.
    let address = unsafe { libc::dlsym(handle as *mut c_void, name.as_ptr()) };
    // `dlsym` also searches our dependencies, where it would find libc's `glob`.
    let base = |library: libc::Dl_info| library.dli_fbase;
    if library_at(address).map(base) == our_library().map(base) { address } else { std::ptr::null() }
}

fn our_library() -> Option<libc::Dl_info> {
    library_at(proc_address as *const c_void)
}

fn library_at(address: *const c_void) -> Option<libc::Dl_info> {
    let mut info = MaybeUninit::uninit();
    // SAFETY: `dladdr` takes any address, and fills `info` when it succeeds.
    unsafe { (libc::dladdr(address, info.as_mut_ptr()) != 0).then(|| info.assume_init()) }
}
