//! Samples a piece that no trimming curve touches.
//!
//! Its borders have steps of their own, which its neighbours share. A band of triangles joins them to
//! the grid within, so that pieces of different fineness leave no cracks.

use glam::DVec2;

use super::output::Samples;
use super::sampling::Rates;

pub fn stitched(rates: &Rates) -> Samples {
    let steps = rates.grid_steps(DVec2::ONE);
    let mut samples = grid(steps, 1);
    for (axis, side) in BORDERS {
        let across = if side == 0 { 1 } else { steps[1 - axis] - 1 };
        let inner: Vec<_> = line(axis, steps[axis], fraction(across, steps[1 - axis])).collect();
        let outer: Vec<_> = line(axis, rates.border_steps(axis, side, 1.0), side as f64).collect();
        zip(&outer, &inner[1..inner.len() - 1], axis, axis != side, &mut samples.triangles);
    }
    samples
}

/// The cells of an even grid, less `margin` of them on every side.
pub fn grid([columns, rows]: [u32; 2], margin: u32) -> Samples {
    let strip = |row: u32| {
        let rung =
            |column| [row + 1, row].map(|row| DVec2::new(fraction(column, columns), fraction(row, rows)));
        (margin..=columns - margin).flat_map(rung).collect()
    };
    Samples { cell_strips: (margin..rows - margin).rev().map(strip).collect(), ..Samples::default() }
}

pub fn borders(rates: &Rates) -> Samples {
    let border = |(axis, side)| line(axis, rates.border_steps(axis, side, 1.0), side as f64).collect();
    Samples { line_strips: BORDERS.map(border).into(), ..Samples::default() }
}

/// A curve is the low border along u.
pub fn curve(rates: &Rates) -> Samples {
    Samples { line_strips: vec![line(0, rates.border_steps(0, 0, 1.0), 0.0).collect()], ..Samples::default() }
}

/// Each border's axis, and its side: low or high.
const BORDERS: [(usize, usize); 4] = [(0, 0), (0, 1), (1, 0), (1, 1)];

fn fraction(part: u32, whole: u32) -> f64 {
    f64::from(part) / f64::from(whole)
}

fn line(axis: usize, steps: u32, across: f64) -> impl Iterator<Item = DVec2> {
    (0..=steps).map(move |step| {
        let mut place = DVec2::splat(across);
        place[axis] = fraction(step, steps);
        place
    })
}

/// Fills the band between two lines along an axis, always moving on in the one that lags.
fn zip<'a>(
    mut outer: &'a [DVec2],
    mut inner: &'a [DVec2],
    axis: usize,
    outer_is_left: bool,
    triangles: &mut Vec<DVec2>,
) {
    while outer.len() > 1 || inner.len() > 1 {
        let (outer_place, inner_place) = (outer[0], inner[0]);
        let outer_lags =
            outer_place[axis] < inner_place[axis] || outer_is_left && outer_place[axis] == inner_place[axis];
        let moved = if inner.len() == 1 || outer.len() > 1 && outer_lags { &mut outer } else { &mut inner };
        *moved = &moved[1..];
        let next = moved[0];
        triangles.extend(if outer_is_left {
            [next, outer_place, inner_place]
        } else {
            [next, inner_place, outer_place]
        });
    }
}
