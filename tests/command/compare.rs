//! `kettle compare`.

use png::ColorType;
use serde_json::{Value, json};

use crate::desk::Desk;

/// With pictures that are one row high.
fn desk() -> Desk {
    let desk = Desk::with(&[]);
    for (name, colours, bytes) in [
        ("a.png", ColorType::Rgb, &[0, 0, 0, 80, 80, 80][..]),
        ("grey.png", ColorType::Grayscale, &[0, 80]),
        ("opaque.png", ColorType::Rgba, &[0, 0, 0, 255, 80, 80, 80, 255]),
        ("bluer.png", ColorType::Rgb, &[0, 0, 0, 80, 80, 85]),
        ("wider.png", ColorType::Grayscale, &[0, 80, 0]),
    ] {
        let mut file = Vec::new();
        let mut encoder = png::Encoder::new(&mut file, (bytes.len() / colours.samples()) as u32, 1);
        encoder.set_color(colours);
        encoder.write_header().unwrap().write_image_data(bytes).unwrap();
        desk.write(name, file);
    }
    desk
}

#[test]
fn pixels_count_and_their_storage_does_not() {
    for other in ["a.png", "grey.png", "opaque.png"] {
        assert_eq!(desk().kettle(&format!("compare a.png {other}")).succeeds().stdout, "same\n");
    }
}

#[test]
fn the_tolerance_is_the_largest_difference_allowed() {
    let desk = desk();
    desk.kettle("compare --tolerance 5 a.png bluer.png").succeeds();
    let answer = desk.kettle("compare --tolerance 4 a.png bluer.png").ends(1, &[]);
    assert_eq!(answer.stdout, "different: 1 of 2 pixels, by up to 5 levels\n");
}

#[test]
fn another_size_is_another_picture() {
    assert!(
        desk().kettle("compare --tolerance 255 a.png wider.png").ends(1, &[]).stdout.contains("2x1 and 3x1")
    );
}

#[test]
fn json_and_the_diff_show_what_differs() {
    let desk = desk();
    let answer = desk.kettle("compare --json --diff diff.png a.png bluer.png").ends(1, &[]);
    let expected = json!({
        "same": false, "different_pixels": 1, "total_pixels": 2, "max_difference": 5, "tolerance": 0,
        "sizes": [[2, 1], [2, 1]],
    });
    assert_eq!(serde_json::from_str::<Value>(&answer.stdout).unwrap(), expected);
    assert_eq!([0, 1].map(|x| desk.png("diff.png").pixel(x, 0)), [0xC0_C0C0, 0xFF_0000]);
}

#[test]
fn an_error_has_status_2_and_names_its_cause() {
    let desk = desk();
    desk.write("cut.png", &desk.read("a.png")[..45]);
    desk.kettle("compare a.png absent.png").ends(2, &["absent.png", "No such file"]);
    desk.kettle("compare cut.png a.png").ends(2, &["cut.png", "not a whole PNG"]);
    desk.kettle("compare --tolerance 256 a.png a.png").ends(2, &["--tolerance"]);
    desk.kettle("compare --diff absent/diff.png a.png a.png").ends(2, &["absent/diff.png"]);
    desk.kettle("compare --diff ./a.png a.png bluer.png").ends(2, &["overwrite"]);
}
