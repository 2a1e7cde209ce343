//! Allocation that reports failure, because an image's size comes from the program.

use bytemuck::Zeroable;

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("out of memory")]
pub struct OutOfMemory;

/// `len` zeroes. The system commits their pages only once they are written.
pub fn try_zeroed<T: Zeroable>(len: usize) -> Result<Vec<T>, OutOfMemory> {
    bytemuck::allocation::try_zeroed_vec(len).map_err(|()| OutOfMemory)
}

pub fn try_copy<T: Copy>(values: &[T]) -> Result<Vec<T>, OutOfMemory> {
    let mut copy = Vec::new();
    copy.try_reserve_exact(values.len()).map_err(|_| OutOfMemory)?;
    copy.extend_from_slice(values);
    Ok(copy)
}
