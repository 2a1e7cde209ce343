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

fn lines(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    text.split(|&code| code == b'\n')
}

fn widest_line<Width: Sum + PartialOrd + Default>(text: &[u8], advance: impl Fn(u8) -> Width) -> Width {
    let widths = lines(text).map(|line| line.iter().map(|&code| advance(code)).sum());
    widths.fold(Width::default(), |widest, width| if width > widest { width } else { widest })
}
