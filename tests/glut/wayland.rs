//! A window on Weston. It runs inside Xvfb where a test must see and press, and else without any screen.

use std::process::{Command, Stdio};

use tempfile::TempDir;

use crate::servers::{Process, Xvfb, eventually};
use crate::witness::{self, BLUE, GREEN, YELLOW};

struct Weston {
    _compositor: Process,
    folder: TempDir,
}

impl Weston {
    fn start(command: &mut Command) -> Self {
        let folder = TempDir::new().unwrap();
        command.args(["--no-config", "--use-pixman", "--socket=wayland"]).stderr(Stdio::null());
        let compositor =
            Process::start(command.env("XDG_RUNTIME_DIR", folder.path()).env_remove("WAYLAND_DISPLAY"));
        eventually("Weston listens", || folder.path().join("wayland").exists());
        Self { _compositor: compositor, folder }
    }

    fn witness(&self, words: &str) -> Process {
        let mut command = witness::command(words);
        Process::start(command.env("XDG_RUNTIME_DIR", self.folder.path()).env("WAYLAND_DISPLAY", "wayland"))
    }
}

#[test]
#[ignore = "needs Weston"]
fn an_animation_runs_on_headless_weston_until_weston_goes() {
    let weston = Weston::start(Command::new("weston").arg("--backend=headless-backend.so"));
    let mut witness = weston.witness("idle double");
    witness.expect("1 reshape 300 200");
    for _ in 0..10 {
        witness.expect("1 display");
    }
    drop(weston);
    // Off screen it would have ended well.
    assert_eq!(witness.exit_code(), Some(1));
}

#[test]
#[ignore = "needs Weston"]
fn weston_shows_a_window_with_its_subwindow_and_gives_it_keys() {
    let server = Xvfb::start();
    let mut command = Command::new("weston");
    command.args(["--backend=x11-backend.so", "--width=800", "--height=600"]).env("DISPLAY", &server.display);
    let weston = Weston::start(&mut command);
    // Weston draws the pointer into its picture.
    server.run("xdotool mousemove 0 0");
    let _witness = weston.witness("sub");
    server.expect_pixels(BLUE, 300 * 200 - 50 * 40);
    server.run("xdotool key g");
    server.expect_pixels(GREEN, 300 * 200 - 50 * 40);
    server.expect_pixels(YELLOW, 50 * 40);
}
