//! Samples the part of a piece that the trimming loops keep: a grid of cells, and triangles from there
//! out to the loops.

use glam::DVec2;

use super::output::Samples;
use super::sampling::Rates;
use super::stitching;
use super::trim_loops::{TrimLoops, crossing};
use crate::glu::planar::{self, Grid, Point, Segment, Slivers, TooTangled, WindingRule};

/// With more tops and bottoms of holes than this in one piece, its edges are not broken at them.
const MAX_BREAKS: usize = 16;

/// The kept part of one piece, within the unit square.
pub struct Region<'a> {
    outlines: Vec<Vec<DVec2>>,
    rates: &'a Rates,
    is_whole: bool,
}

fn unit_grid() -> Grid {
    Grid::around([DVec2::ZERO, DVec2::ONE].into_iter())
}

fn sides(outline: &[DVec2]) -> impl Iterator<Item = (DVec2, DVec2)> {
    outline.iter().copied().zip(outline.iter().copied().cycle().skip(1))
}

fn segments<'a>(
    outlines: impl IntoIterator<Item = &'a Vec<DVec2>>,
    point: impl Fn(DVec2) -> Point,
) -> Vec<Segment> {
    let sides = outlines.into_iter().flat_map(|outline| sides(outline));
    sides.map(|(from, to)| Segment { from: point(from), to: point(to), winding: 1 }).collect()
}

impl<'a> Region<'a> {
    /// `loops` are clipped to the piece, which reaches from `low` to `high`. `is_shared` tells, for each
    /// axis, whether the low and the high border along it have a neighbour.
    pub fn new(
        loops: &TrimLoops,
        [low, high]: [DVec2; 2],
        rates: &'a Rates,
        is_shared: [[bool; 2]; 2],
    ) -> Result<Self, TooTangled> {
        let grid = unit_grid();
        let (graph, _) =
            planar::untangle(&segments(&loops.0, |place| grid.nearest((place - low) / (high - low))))?;
        let places = |outline: Vec<usize>| {
            outline.into_iter().map(|vertex| grid.place(graph.points()[vertex])).collect()
        };
        let outlines: Vec<Vec<DVec2>> =
            planar::outlines(&graph, WindingRule::Positive).into_iter().map(places).collect();

        let shared_border = |from: DVec2, to: DVec2| {
            let borders =
                [(0, 0), (0, 1), (1, 0), (1, 1)].into_iter().filter(|&(axis, side)| is_shared[axis][side]);
            borders.into_iter().find(|&(axis, side)| [from[1 - axis], to[1 - axis]] == [side as f64; 2])
        };
        let is_whole = matches!(&outlines[..], [only] if only.len() == 4 && sides(only).all(|(from, to)| shared_border(from, to).is_some()));
        let breaks = breaks(&outlines);
        let divide = |(from, to): (DVec2, DVec2)| -> Vec<DVec2> {
            if let Some((axis, side)) = shared_border(from, to) {
                let steps = rates.border_steps(axis, side, from.distance(to));
                return (0..steps)
                    .map(|step| from + (to - from) * (f64::from(step) / f64::from(steps)))
                    .collect();
            }
            let mut places: Vec<DVec2> =
                breaks.iter().filter_map(|&u| crossing(from, to, 0, u)).chain([from]).collect();
            places.sort_by(|a, b| a.distance(from).total_cmp(&b.distance(from)));
            places
        };
        let outlines = outlines.iter().map(|outline| sides(outline).flat_map(divide).collect()).collect();
        Ok(Self { outlines, rates, is_whole })
    }

    pub fn is_empty(&self) -> bool {
        self.outlines.is_empty()
    }

    pub fn outline(self) -> Samples {
        let closed = |outline: &Vec<DVec2>| outline.iter().chain(outline.first()).copied().collect();
        Samples { line_strips: self.outlines.iter().map(closed).collect(), ..Samples::default() }
    }

    pub fn fill(self) -> Result<Samples, TooTangled> {
        if self.is_whole {
            return Ok(stitching::stitched(self.rates));
        }
        let grid = unit_grid();
        let mut segments = segments(&self.outlines, |place| grid.nearest(place));
        let lattice = Lattice::around(&segments, self.rates, &grid);
        segments.extend(lattice.rows_within(&segments));
        let (graph, _) = planar::untangle(&segments)?;
        let triangles = planar::triangles(&graph, WindingRule::Positive, Slivers::Avoided);
        Ok(lattice
            .gather(triangles.iter().map(|triangle| triangle.map(|vertex| graph.points()[vertex])), &grid))
    }
}

/// The u of each hole's top and bottom. A trimming edge is straight in space, as in Mesa's GLU, but for
/// a break above and below those.
fn breaks(outlines: &[Vec<DVec2>]) -> Vec<f64> {
    let mut breaks = Vec::new();
    for outline in outlines {
        for ((before, corner), &after) in sides(outline).zip(outline.iter().cycle().skip(2)) {
            let (arriving, leaving) = (corner - before, after - corner);
            let turns_back = leaving.y != 0.0 && arriving.y * leaving.y <= 0.0;
            if turns_back && arriving.perp_dot(leaving) < 0.0 {
                breaks.push(corner.x);
            }
        }
    }
    if breaks.len() > MAX_BREAKS { Vec::new() } else { breaks }
}

/// The grid's lines along each axis.
struct Lattice {
    columns: Vec<i64>,
    rows: Vec<i64>,
}

impl Lattice {
    fn around(outline: &[Segment], rates: &Rates, grid: &Grid) -> Self {
        let places = || outline.iter().map(|segment| grid.place(segment.from));
        let (low, high) = (places().fold(DVec2::ONE, DVec2::min), places().fold(DVec2::ZERO, DVec2::max));
        let lines = |steps: u32| {
            (1..steps).map(move |step| grid.nearest(low.lerp(high, f64::from(step) / f64::from(steps))))
        };
        let [columns, rows] = rates.grid_steps(high - low).map(lines);
        Self { columns: columns.map(|point| point.x).collect(), rows: rows.map(|point| point.y).collect() }
    }

    /// The steps from point to point of each row that lie inside the outline.
    fn rows_within(&self, outline: &[Segment]) -> Vec<Segment> {
        let mut steps = Vec::new();
        for &y in &self.rows {
            let meet = |&Segment { from, to, .. }: &Segment| {
                let share = (y - from.y) as f64 / (to.y - from.y) as f64;
                ((from.y <= y) != (to.y <= y)).then(|| from.x + ((to.x - from.x) as f64 * share) as i64)
            };
            let mut meetings: Vec<i64> = outline.iter().filter_map(meet).collect();
            meetings.sort_unstable();
            for &[enters, leaves] in meetings.as_chunks().0 {
                let before = &self.columns[..self.columns.partition_point(|&x| x < leaves)];
                let inside = &before[before.partition_point(|&x| x <= enters)..];
                let step = |pair: &[i64]| Segment {
                    from: Point { x: pair[0], y },
                    to: Point { x: pair[1], y },
                    winding: 0,
                };
                steps.extend(inside.windows(2).map(step));
            }
        }
        steps
    }

    /// The row and column of the cell that a triangle is half of.
    fn cell_of(&self, triangle: [Point; 3]) -> Option<(usize, usize)> {
        let between = |lines: &[i64], values: [i64; 3]| {
            let first = lines.binary_search(values.iter().min()?).ok()?;
            let pair = lines.get(first..first + 2)?;
            values.iter().all(|value| pair.contains(value)).then_some(first)
        };
        between(&self.rows, triangle.map(|point| point.y))
            .zip(between(&self.columns, triangle.map(|point| point.x)))
    }

    /// Joins the halves of cells again, and those cells into strips.
    fn gather(&self, triangles: impl Iterator<Item = [Point; 3]>, grid: &Grid) -> Samples {
        let mut triangles: Vec<_> = triangles.map(|triangle| (self.cell_of(triangle), triangle)).collect();
        triangles.sort_by_key(|&(cell, _)| cell);
        let mut samples = Samples::default();
        let mut cells = Vec::new();
        for halves in triangles.chunk_by(|a, b| a.0 == b.0) {
            match halves {
                &[(Some(cell), _), _] => cells.push(cell),
                _ => samples
                    .triangles
                    .extend(halves.iter().flat_map(|(_, triangle)| triangle.map(|point| grid.place(point)))),
            }
        }
        for run in cells.chunk_by(|a, b| (a.0, a.1 + 1) == *b) {
            let (row, first) = run[0];
            let rung = |&x: &i64| [row + 1, row].map(|row| grid.place(Point { x, y: self.rows[row] }));
            samples.cell_strips.push(self.columns[first..=first + run.len()].iter().flat_map(rung).collect());
        }
        samples
    }
}
