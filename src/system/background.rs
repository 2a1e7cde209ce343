//! Starts Kettle's own threads so that the program around them does not notice.

use std::io;
use std::mem::MaybeUninit;
use std::thread::{self, JoinHandle};

/// Starts a thread that receives none of the program's signals.
pub fn spawn(name: &str, work: impl FnOnce() + Send + 'static) -> io::Result<JoinHandle<()>> {
    let mut all = MaybeUninit::uninit();
    let mut former = MaybeUninit::uninit();
    // A thread inherits its creator's mask, so this leaves no moment in which it could take a signal.
    // SAFETY: `sigfillset` initialises `all`, and `pthread_sigmask` initialises `former`.
    unsafe {
        libc::sigfillset(all.as_mut_ptr());
        libc::pthread_sigmask(libc::SIG_SETMASK, all.as_ptr(), former.as_mut_ptr());
    }
    let thread = thread::Builder::new().name(name.to_owned()).spawn(work);
    // SAFETY: `former` was initialised above.
    unsafe { libc::pthread_sigmask(libc::SIG_SETMASK, former.as_ptr(), std::ptr::null_mut()) };
    thread
}
