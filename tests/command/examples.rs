//! The programs of c_examples, run as the README runs them.

use std::collections::BTreeSet;
use std::fs;

use crate::desk::{Answer, Desk, KETTLE};

#[test]
fn every_example_draws_a_shaded_picture_without_a_warning() {
    let desk = Desk::with(&[]);
    let files = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/c_examples")).unwrap();
    let mut examples: Vec<_> = files.map(|file| file.unwrap().path()).collect();
    examples.retain(|path| path.extension().is_some_and(|extension| extension == "c"));
    assert!(!examples.is_empty());
    for example in examples {
        let mut command = desk.command(KETTLE);
        command.args(["run", "--frames", "2", "--size", "200x150", "--screenshot", "a.png"]).arg(&example);
        let stderr = Answer::of(&mut command).succeeds().stderr;
        assert!(stderr.lines().all(|line| line.contains("still building")), "{stderr}");
        let picture = desk.png("a.png");
        let colours: BTreeSet<_> =
            (0..200 * 150).map(|index| picture.pixel(index % 200, index / 200)).collect();
        assert!(colours.len() > 20, "{} has only {} colours", example.display(), colours.len());
    }
}
