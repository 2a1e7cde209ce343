//! Transformed vertices, kept until their primitives have been drawn.

use crate::pipeline::Value;
use crate::pipeline::pass::Layout;

/// The vertices of a whole batch. The memory beyond them stays initialised, to be written again.
#[derive(Default)]
pub struct VertexStore {
    values: Vec<Value>,
    used: usize,
}

impl VertexStore {
    pub fn clear(&mut self) {
        self.used = 0;
    }

    pub fn values(&self) -> &[Value] {
        &self.values[..self.used]
    }

    /// Starts the vertices of another draw, of `stride` values each.
    pub fn start(&mut self, stride: usize) -> Vertices<'_> {
        Vertices { base: self.used, stride, store: self }
    }
}

/// The vertices of one draw, numbered from zero.
pub struct Vertices<'a> {
    store: &'a mut VertexStore,
    base: usize,
    pub stride: usize,
}

impl Vertices<'_> {
    /// Adds `count` vertices. Returns room for `room` of them, since vectors are written whole.
    #[inline]
    pub fn grow(&mut self, count: usize, room: usize) -> &mut [Value] {
        let (start, end) = (self.store.used, self.store.used + room * self.stride);
        if self.store.values.len() < end {
            self.store.values.resize(end, [0.0; 4]);
        }
        self.store.used += count * self.stride;
        &mut self.store.values[start..end]
    }

    /// Adds a copy of a vertex, and returns its number.
    pub fn duplicate(&mut self, vertex: u32) -> u32 {
        let (source, copy) = (self.place(vertex) as usize, self.store.used);
        self.grow(1, 1);
        self.store.values.copy_within(source..source + self.stride, copy);
        ((copy - self.base) / self.stride) as u32
    }

    pub fn discard(self) {
        self.store.used = self.base;
    }

    /// Where a vertex starts among the batch's values.
    #[inline]
    pub fn place(&self, vertex: u32) -> u32 {
        (self.base + vertex as usize * self.stride) as u32
    }

    #[inline]
    pub fn values(&self) -> &[Value] {
        self.store.values()
    }

    #[inline]
    pub fn get(&self, vertex: u32) -> &[Value] {
        &self.store.values[self.place(vertex) as usize..][..self.stride]
    }

    pub fn get_mut(&mut self, vertex: u32) -> &mut [Value] {
        let place = self.place(vertex) as usize;
        &mut self.store.values[place..][..self.stride]
    }

    #[inline]
    pub fn position(&self, vertex: u32) -> Value {
        self.store.values[self.place(vertex) as usize + Layout::POSITION]
    }
}
