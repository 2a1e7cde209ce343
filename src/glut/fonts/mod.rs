//! GLUT's seven bitmap fonts and two stroke fonts. Each is read from its data file on first use.

pub mod bitmap;
pub mod stroke;

use std::iter::Sum;
use std::str::FromStr;

/// A data file's line height, and its lines of characters.
fn read_data<Height: FromStr>(data: &str) -> (Height, impl Iterator<Item = &str>) {
    let mut lines = data.lines().filter(|line| !line.starts_with('#'));
    (number(lines.next()), lines)
}

fn number<T: FromStr>(word: Option<&str>) -> T {
    word.and_then(|word| word.parse().ok()).expect("the tests read every font's data")
}

/// Calls `write` for each character, and `feed` after each line that ends in a line feed.
fn write_lines(text: &[u8], write: impl Fn(u8), feed: impl Fn(&[u8])) {
    for line in text.split_inclusive(|&code| code == b'\n') {
        let ended = line.strip_suffix(b"\n");
        ended.unwrap_or(line).iter().copied().for_each(&write);
        ended.inspect(|line| feed(line));
    }
}

fn widest_line<Width: Sum + PartialOrd + Default>(text: &[u8], advance: impl Fn(u8) -> Width) -> Width {
    let widths = text.split(|&code| code == b'\n').map(|line| line.iter().map(|&code| advance(code)).sum());
    widths.fold(Width::default(), |widest, width| if width > widest { width } else { widest })
}
