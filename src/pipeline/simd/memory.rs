//! Loads from sixteen places at once, and the transposition between vertices and vectors.
//!
//! Indices are clamped to their slice, all lanes in one step, so a wild lane reads a wrong value but
//! never outside. The loads are plain ones: gather instructions are slower on most processors.

use fearless_simd::{f32x4, u32x16};

use super::*;
use crate::pipeline::Value;

/// `length` is the number of indices that are allowed.
#[inline(always)]
fn clamped<S: Simd>(indices: i32x16<S>, length: usize) -> Lanes<u32> {
    assert!(length > 0);
    indices.bitcast::<u32x16<S>>().min((length - 1) as u32).to_array()
}

#[inline(always)]
pub fn gather<S: Simd>(words: &[u32], indices: i32x16<S>) -> i32x16<S> {
    let mut lanes = clamped(indices, words.len());
    for lane in &mut lanes {
        // SAFETY: the index was clamped to the slice.
        *lane = unsafe { *words.get_unchecked(*lane as usize) };
    }
    load_pixels(indices.simd, &lanes)
}

#[inline(always)]
pub fn gather_values<S: Simd>(values: &[Value], indices: i32x16<S>) -> Vector4<S> {
    let simd = indices.simd;
    let mut rows = [&values[0]; LANES];
    for (row, index) in rows.iter_mut().zip(clamped(indices, values.len())) {
        // SAFETY: the index was clamped to the slice.
        *row = unsafe { values.get_unchecked(index as usize) };
    }
    #[cfg(target_arch = "x86_64")]
    if let Some(avx2) = simd.level().as_avx2() {
        let [x, y, z, w] = avx2::rows_to_columns(avx2, &rows);
        return Vector4 { x: load(simd, &x), y: load(simd, &y), z: load(simd, &z), w: load(simd, &w) };
    }
    let mut columns = [[[0.0; 4]; 4]; 4];
    for (quarter, rows) in rows.as_chunks::<4>().0.iter().enumerate() {
        let transposed = transpose(simd, [*rows[0], *rows[1], *rows[2], *rows[3]]);
        for (column, part) in columns.iter_mut().zip(transposed) {
            column[quarter] = part;
        }
    }
    let [x, y, z, w]: [Lanes<f32>; 4] = bytemuck::cast(columns);
    Vector4 { x: load(simd, &x), y: load(simd, &y), z: load(simd, &z), w: load(simd, &w) }
}

/// Writes lane `n` to `values[n * stride]`.
#[inline(always)]
pub fn scatter_values<S: Simd>(vector: Vector4<S>, values: &mut [Value], stride: usize) {
    assert!(stride.saturating_mul(LANES - 1) < values.len());
    for (lane, row) in columns_to_rows(vector).iter().enumerate() {
        // SAFETY: the last lane's place was checked above.
        *unsafe { values.get_unchecked_mut(lane * stride) } = *row;
    }
}

#[inline(always)]
fn columns_to_rows<S: Simd>(vector: Vector4<S>) -> Lanes<Value> {
    let simd = vector.x.simd;
    let columns = [vector.x.to_array(), vector.y.to_array(), vector.z.to_array(), vector.w.to_array()];
    #[cfg(target_arch = "x86_64")]
    if let Some(avx2) = simd.level().as_avx2() {
        return avx2::columns_to_rows(avx2, columns);
    }
    let [x, y, z, w]: [[Value; 4]; 4] = bytemuck::cast(columns);
    let mut rows = [[[0.0; 4]; 4]; 4];
    for (quarter, rows) in rows.iter_mut().enumerate() {
        *rows = transpose(simd, [x[quarter], y[quarter], z[quarter], w[quarter]]);
    }
    bytemuck::cast(rows)
}

#[inline(always)]
fn transpose<S: Simd>(simd: S, rows: [Value; 4]) -> [Value; 4] {
    let [a, b, c, d] = f32x4::load_four_interleaved(simd, rows.as_flattened());
    [a.to_array(), b.to_array(), c.to_array(), d.to_array()]
}

/// Shuffles that stay within the halves of a register, which the portable ones cannot express.
#[cfg(target_arch = "x86_64")]
mod avx2 {
    use std::arch::x86_64::*;

    use bytemuck::cast;
    use fearless_simd::kernel;

    use super::{Lanes, Value};

    kernel!(
        #[inline(always)]
        fn transpose_halves(_avx2: Avx2, rows: [__m256; 4]) -> [__m256; 4] {
            let [a, b, c, d] = rows;
            let (ab_low, ab_high) = (_mm256_unpacklo_ps(a, b), _mm256_unpackhi_ps(a, b));
            let (cd_low, cd_high) = (_mm256_unpacklo_ps(c, d), _mm256_unpackhi_ps(c, d));
            [
                _mm256_shuffle_ps::<0x44>(ab_low, cd_low),
                _mm256_shuffle_ps::<0xee>(ab_low, cd_low),
                _mm256_shuffle_ps::<0x44>(ab_high, cd_high),
                _mm256_shuffle_ps::<0xee>(ab_high, cd_high),
            ]
        }
    );

    kernel!(
        #[inline(always)]
        pub fn rows_to_columns(avx2: Avx2, rows: &Lanes<&Value>) -> [Lanes<f32>; 4] {
            let pair = |low: usize| _mm256_setr_m128(cast(*rows[low]), cast(*rows[low + 4]));
            let low = transpose_halves(avx2, [pair(0), pair(1), pair(2), pair(3)]);
            let high = transpose_halves(avx2, [pair(8), pair(9), pair(10), pair(11)]);
            cast([low[0], high[0], low[1], high[1], low[2], high[2], low[3], high[3]])
        }
    );

    kernel!(
        #[inline(always)]
        pub fn columns_to_rows(avx2: Avx2, columns: [Lanes<f32>; 4]) -> Lanes<Value> {
            let [x, y, z, w]: [[__m256; 2]; 4] = cast(columns);
            let eight_rows = |half: usize| {
                let [a, b, c, d] = transpose_halves(avx2, [x[half], y[half], z[half], w[half]]);
                let (low, high) = (_mm256_castps256_ps128, _mm256_extractf128_ps::<1>);
                [low(a), low(b), low(c), low(d), high(a), high(b), high(c), high(d)]
            };
            cast([eight_rows(0), eight_rows(1)])
        }
    );
}
