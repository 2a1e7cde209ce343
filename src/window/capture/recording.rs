//! An animated GIF, written frame by frame. Each frame stores only the rectangle that changed.

use std::collections::HashMap;
use std::io;
use std::path::Path;
use std::time::Duration;

use color_quant::NeuQuant;
use gif::{DisposalMethod, Encoder, EncodingError, Frame, Repeat};

use super::FRAME_TIME;
use crate::window::area::{Area, Point};
use crate::window::atomic_file::AtomicFile;
use crate::window::picture::{Picture, rgb};

const PALETTE_SIZE: usize = 256;
/// The quantizer learns from about this many pixels of a frame.
const SAMPLES: usize = 20_000;
const COLOR_MASK: u32 = 0x00FF_FFFF;

pub struct Recording {
    encoder: Encoder<AtomicFile>,
    /// The first frame's size holds for all.
    shown: Picture,
    /// A frame is written once the next one tells how long it lasted.
    held: Frame<'static>,
    held_since: Duration,
}

impl Recording {
    pub fn start(path: &Path, first: &Picture, now: Duration) -> io::Result<Self> {
        let file = AtomicFile::create(path)?;
        let mut encoder = Encoder::new(file, first.width as u16, first.height as u16, &[]).map_err(cause)?;
        encoder.set_repeat(Repeat::Infinite).map_err(cause)?;
        let held = frame(first, Area::new(Point::ORIGIN, first.size()));
        Ok(Self { encoder, shown: first.clone(), held, held_since: now })
    }

    pub fn add(&mut self, picture: &Picture, now: Duration) -> io::Result<()> {
        self.write_held(now)?;
        let picture = picture.fitted_to(self.shown.size()).ok_or(io::ErrorKind::OutOfMemory)?;
        self.held = frame(&picture, changed_area(&self.shown, &picture));
        self.held_since = now;
        self.shown = picture;
        Ok(())
    }

    pub fn ends_with(&self, picture: &Picture) -> bool {
        picture.fitted_to(self.shown.size()).is_some_and(|picture| picture == self.shown)
    }

    pub fn finish(mut self) -> io::Result<()> {
        self.write_held(self.held_since)?;
        self.encoder.into_inner().map_err(cause)?.commit()
    }

    fn write_held(&mut self, until: Duration) -> io::Result<()> {
        // Rounding the moments, not their difference, keeps errors from adding up.
        let hundredths = |time: Duration| time.as_millis() / 10;
        let delay = hundredths(until).saturating_sub(hundredths(self.held_since)).max(hundredths(FRAME_TIME));
        self.held.delay = u16::try_from(delay).unwrap_or(u16::MAX);
        self.encoder.write_frame(&self.held).map_err(cause)
    }
}

/// Never empty, as a GIF's frame must hold a pixel.
fn changed_area(before: &Picture, after: &Picture) -> Area {
    let mut changed: Option<Area> = None;
    for (y, (before, after)) in (0..).zip(before.rows().zip(after.rows())) {
        let differences = || before.iter().zip(after).map(|(before, after)| before != after);
        if let Some((first, last)) = differences().position(|d| d).zip(differences().rposition(|d| d)) {
            let row = Area { left: first as i32, top: y, right: last as i32 + 1, bottom: y + 1 };
            let above = changed.unwrap_or(row);
            let (left, right) = (above.left.min(row.left), above.right.max(row.right));
            changed = Some(Area { left, top: above.top, right, bottom: row.bottom });
        }
    }
    changed.unwrap_or(Area { left: 0, top: 0, right: 1, bottom: 1 })
}

fn frame(picture: &Picture, area: Area) -> Frame<'static> {
    let rows = picture.rows().take(area.bottom as usize).skip(area.top as usize);
    let pixels = rows.flat_map(|row| &row[area.left as usize..area.right as usize]);
    let (palette, indices) = index_colors(&pixels.map(|pixel| pixel & COLOR_MASK).collect::<Vec<_>>());
    let size = area.size();
    Frame {
        left: area.left as u16,
        top: area.top as u16,
        dispose: DisposalMethod::Keep,
        ..Frame::from_palette_pixels(size.width as u16, size.height as u16, indices, palette, None)
    }
}

/// A palette of RGB bytes, and each pixel's place in it.
fn index_colors(pixels: &[u32]) -> (Vec<u8>, Vec<u8>) {
    let runs = || pixels.chunk_by(|left, right| left == right);
    let palette = Palette::choose(runs());
    let mut known = HashMap::new();
    let mut indices = Vec::with_capacity(pixels.len());
    for run in runs() {
        let index = *known.entry(run[0]).or_insert_with(|| palette.index_of(run[0]));
        indices.extend(std::iter::repeat_n(index, run.len()));
    }
    (palette.bytes(), indices)
}

/// The commonest colours stay exact, or flat backgrounds would flicker. The rest are approximated.
struct Palette {
    exact: Vec<u32>,
    approximate: Option<NeuQuant>,
}

impl Palette {
    const EXACT_AMONG_MANY: usize = 16;

    fn choose<'a>(runs: impl Iterator<Item = &'a [u32]> + Clone) -> Self {
        let mut counts = HashMap::<u32, usize>::new();
        runs.clone().for_each(|run| *counts.entry(run[0]).or_default() += run.len());
        let mut exact: Vec<u32> = counts.keys().copied().collect();
        exact.sort_by_cached_key(|color| (std::cmp::Reverse(counts[color]), *color));
        if exact.len() <= PALETTE_SIZE {
            return Self { exact, approximate: None };
        }
        exact.truncate(Self::EXACT_AMONG_MANY);
        let others: Vec<u32> = runs.map(|run| run[0]).filter(|color| !exact.contains(color)).collect();
        // The quantizer needs its fill of samples even from a small picture.
        let samples = others.iter().step_by(others.len().div_ceil(SAMPLES)).cycle().take(SAMPLES);
        let samples: Vec<u8> = samples.flat_map(|&color| rgba(color)).collect();
        Self { approximate: Some(NeuQuant::new(1, PALETTE_SIZE - exact.len(), &samples)), exact }
    }

    fn index_of(&self, color: u32) -> u8 {
        let nearest = || Some(self.exact.len() + self.approximate.as_ref()?.index_of(&rgba(color)));
        self.exact.iter().position(|&exact| exact == color).or_else(nearest).unwrap_or(0) as u8
    }

    fn bytes(&self) -> Vec<u8> {
        let approximate = self.approximate.iter().flat_map(NeuQuant::color_map_rgb);
        self.exact.iter().flat_map(|&color| rgb(color)).chain(approximate).collect()
    }
}

fn rgba(color: u32) -> [u8; 4] {
    let [red, green, blue] = rgb(color);
    [red, green, blue, u8::MAX]
}

fn cause(error: EncodingError) -> io::Error {
    match error {
        EncodingError::Io(cause) => cause,
        other => io::Error::other(other),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::context::drawable::Size;

    #[test]
    fn frames_keep_their_changes_and_their_times() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("run.gif");
        let mut picture = Picture::black(Size::new(4, 3)).unwrap();
        let mut recording = Recording::start(&path, &picture, Duration::ZERO).unwrap();
        picture.pixels[6] = 0x12_3456;
        picture.pixels[9] = 0x12_3456;
        recording.add(&picture, Duration::from_millis(500)).unwrap();
        recording.add(&picture.fitted_to(Size::new(9, 9)).unwrap(), Duration::from_millis(533)).unwrap();
        recording.finish().unwrap();

        let mut options = gif::DecodeOptions::new();
        options.set_color_output(gif::ColorOutput::RGBA);
        let decoder = options.read_info(std::fs::File::open(path).unwrap()).unwrap();
        let frames: Vec<Frame> = decoder.into_iter().map(Result::unwrap).collect();
        let shapes: Vec<_> = frames.iter().map(|f| (f.left, f.top, f.width, f.height, f.delay)).collect();
        assert_eq!(shapes, [(0, 0, 4, 3, 50), (1, 1, 2, 2, 3), (0, 0, 1, 1, 2)]);
        assert_eq!(frames[1].buffer[..8], [0, 0, 0, 255, 0x12, 0x34, 0x56, 255]);
    }

    #[test]
    fn a_gradient_stays_close_and_its_background_exact() {
        const BACKGROUND: u32 = 0x33_6699;
        let gradient = (0..64 * 64).map(|index| (index / 64 * 4) << 16 | (index % 64 * 4) << 8);
        let pixels: Vec<u32> = gradient.chain([BACKGROUND; 500]).collect();
        let (palette, indices) = index_colors(&pixels);
        for (&pixel, &index) in pixels.iter().zip(&indices) {
            let stored = &palette[usize::from(index) * 3..][..3];
            let error = stored.iter().zip(rgb(pixel)).map(|(stored, true_value)| stored.abs_diff(true_value));
            assert!(error.max().unwrap() <= if pixel == BACKGROUND { 0 } else { 24 }, "{pixel:06x}");
        }
    }
}
