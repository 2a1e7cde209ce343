//! The names of one kind of object: display lists, buffers, textures or queries.

use std::collections::BTreeMap;
use std::ops::Range;

use super::{Error, Result, require};
use crate::gl::GLuint;

/// The most names that one call may generate.
pub const MAX_GENERATED_NAMES: usize = 1 << 20;

/// A name is free, or reserved, or names an object. Zero is never generated.
pub struct Names<T> {
    entries: BTreeMap<GLuint, Option<T>>,
}

impl<T> Default for Names<T> {
    fn default() -> Self {
        Self { entries: BTreeMap::new() }
    }
}

impl<T> Names<T> {
    /// Reserves `count` consecutive names.
    pub fn reserve(&mut self, count: usize) -> Result<Range<GLuint>> {
        require(count <= MAX_GENERATED_NAMES, Error::OutOfMemory)?;
        let names = self.free_range(count as GLuint).ok_or(Error::OutOfMemory)?;
        self.entries.extend(names.clone().map(|name| (name, None)));
        Ok(names)
    }

    /// Fills `names` with newly reserved ones.
    pub fn generate(&mut self, names: &mut [GLuint]) -> Result {
        self.reserve(names.len())?.zip(names).for_each(|(name, place)| *place = name);
        Ok(())
    }

    fn free_range(&self, count: GLuint) -> Option<Range<GLuint>> {
        let after = |name: &GLuint| {
            let first = name.checked_add(1)?;
            let range = first..first.checked_add(count)?;
            self.entries.range(range.clone()).next().is_none().then_some(range)
        };
        let highest = self.entries.keys().next_back();
        highest.into_iter().chain([&0]).chain(self.entries.keys()).find_map(after)
    }

    /// Whether `name` is reserved or names an object.
    pub fn is_used(&self, name: GLuint) -> bool {
        self.entries.contains_key(&name)
    }

    pub fn get(&self, name: GLuint) -> Option<&T> {
        self.entries.get(&name)?.as_ref()
    }

    pub fn get_or_insert_with(&mut self, name: GLuint, create: impl FnOnce() -> T) -> &mut T {
        self.entries.entry(name).or_default().get_or_insert_with(create)
    }

    pub fn insert(&mut self, name: GLuint, object: T) {
        self.entries.insert(name, Some(object));
    }

    /// Frees the name, and returns its object if it had one.
    pub fn remove(&mut self, name: GLuint) -> Option<T> {
        self.entries.remove(&name)?
    }

    /// Frees `count` names. It takes time only for those that are in use.
    pub fn remove_range(&mut self, first: GLuint, count: GLuint) {
        while let Some((&name, _)) =
            self.entries.range(first..).next().filter(|(name, _)| *name - first < count)
        {
            self.entries.remove(&name);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_gap_is_found_when_the_highest_name_is_taken() {
        let mut names = Names::default();
        for name in [2, 5, GLuint::MAX] {
            names.insert(name, ());
        }
        assert_eq!(names.reserve(2), Ok(3..5));
        assert_eq!(names.reserve(2), Ok(6..8));
        assert_eq!(names.reserve(1), Ok(1..2));
    }

    #[test]
    fn a_range_may_reach_past_the_last_name() {
        let mut names = Names::default();
        for name in [1, 7, GLuint::MAX] {
            names.insert(name, ());
        }
        names.remove_range(7, GLuint::MAX);
        assert_eq!([1, 7, GLuint::MAX].map(|name| names.is_used(name)), [true, false, false]);
    }
}
