//! Notices when a wrong size, count, stride or index would lead a call out of the program's memory.
//!
//! C gives no array's length, but the system knows which pages exist. Asking it costs a system call, so
//! that is left out for the short and near parts that fast programs name all the time.

use std::io;
use std::ops::Range;

use crate::message::say_once;

const LONG: usize = 64 << 10;
const FAR: usize = 64 << 20;
const PAGES_PER_QUESTION: usize = 1024;

/// Whether the bytes in `part` of the array at `address` are certainly not all there. If so, warns.
#[inline]
pub fn is_overrun(address: usize, part: Range<usize>) -> bool {
    let end = address.saturating_add(part.end);
    let is_doubtful = part.len() >= LONG || part.start >= FAR;
    let is_overrun = end > isize::MAX as usize || is_doubtful && has_hole(address + part.start..end);
    if is_overrun {
        say_once(
            "a call was skipped: it would reach past the end of an array; \
             check its sizes, counts, strides and indices, and glPixelStore",
        );
    }
    is_overrun
}

#[inline(never)]
fn has_hole(addresses: Range<usize>) -> bool {
    // SAFETY: takes no pointer.
    let page = unsafe { libc::sysconf(libc::_SC_PAGESIZE) } as usize;
    let (first_page, step) = (addresses.start / page * page, PAGES_PER_QUESTION * page);
    let mut residences = [0; PAGES_PER_QUESTION];
    let failure = (first_page..addresses.end).step_by(step).find_map(|start| {
        // SAFETY: touches none of the pages, and writes a byte for each, for which there is room.
        let status =
            unsafe { libc::mincore(start as _, step.min(addresses.end - start), residences.as_mut_ptr()) };
        (status != 0).then(io::Error::last_os_error)
    });
    // A sandbox may forbid the question, and then the program is trusted.
    failure.is_some_and(|error| error.raw_os_error() == Some(libc::ENOMEM))
}
