//! Private display servers, and programs that run on them while a test watches.

use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::thread;
use std::time::{Duration, Instant};

use x11rb::connection::Connection;
use x11rb::protocol::xproto::{ConnectionExt, ImageFormat};
use x11rb::rust_connection::RustConnection;

use crate::witness::{self, Image};

/// Only a failing test waits this long.
const PATIENCE: Duration = Duration::from_secs(30);
pub const SCREEN: (u16, u16) = (800, 600);

pub fn eventually(what: &str, mut holds: impl FnMut() -> bool) {
    let start = Instant::now();
    while !holds() {
        assert!(start.elapsed() < PATIENCE, "it never came true that {what}");
        thread::sleep(Duration::from_millis(20));
    }
}

/// A process whose lines can be waited for. It is ended with the test.
pub struct Process {
    pub child: Child,
    lines: Receiver<String>,
}

impl Process {
    pub fn start(command: &mut Command) -> Self {
        let child = command.stdout(Stdio::piped()).spawn();
        let mut child =
            child.unwrap_or_else(|error| panic!("cannot run {:?}: {error}", command.get_program()));
        let (sender, lines) = channel();
        let output = BufReader::new(child.stdout.take().unwrap());
        thread::spawn(move || output.lines().map_while(Result::ok).try_for_each(|line| sender.send(line)));
        Self { child, lines }
    }

    /// Waits for a line, and gives those before it.
    pub fn expect(&self, wanted: &str) -> Vec<String> {
        let mut before = Vec::new();
        loop {
            match self.lines.recv_timeout(PATIENCE) {
                Ok(line) if line == wanted => return before,
                Ok(line) => before.push(line),
                Err(_) => panic!("{wanted:?} never came after {before:#?}"),
            }
        }
    }

    pub fn exit_code(&mut self) -> Option<i32> {
        eventually("the program ends", || self.child.try_wait().unwrap().is_some());
        self.child.wait().unwrap().code()
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        // Asked politely, a server clears its socket away.
        if let Ok(None) = self.child.try_wait() {
            let _ = Command::new("kill").arg(self.child.id().to_string()).status();
        }
        let _ = self.child.wait();
    }
}

pub struct Xvfb {
    connection: RustConnection,
    pub display: String,
    window_manager: Option<Process>,
    _server: Process,
}

impl Xvfb {
    pub fn start() -> Self {
        let screen = format!("{}x{}x24", SCREEN.0, SCREEN.1);
        let arguments = ["-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0", &screen];
        let server = Process::start(Command::new("Xvfb").args(arguments).stderr(Stdio::null()));
        let display = format!(":{}", server.lines.recv_timeout(PATIENCE).unwrap());
        let connection = RustConnection::connect(Some(&display)).unwrap().0;
        Self { connection, display, window_manager: None, _server: server }
    }

    pub fn with_window_manager() -> Self {
        let mut server = Self::start();
        let mut openbox = Command::new("openbox");
        openbox.args(["--startup", "echo ready"]).env("DISPLAY", &server.display).stderr(Stdio::null());
        server.window_manager.insert(Process::start(&mut openbox)).expect("ready");
        server
    }

    /// Starts the witness, and waits for its first picture.
    pub fn witness(&self, words: &str) -> Process {
        let witness = Process::start(witness::command(words).env("DISPLAY", &self.display));
        witness.expect("1 display");
        witness
    }

    /// Runs a tool such as xdotool, and gives what it prints.
    pub fn run(&self, line: &str) -> String {
        let mut command = Command::new("timeout");
        command.arg(PATIENCE.as_secs().to_string()).args(line.split(' '));
        let output = command.env("DISPLAY", &self.display).env("LC_ALL", "C.UTF-8").output().unwrap();
        assert!(output.status.success(), "{line}: {}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap().trim().to_owned()
    }

    pub fn screen(&self) -> Image {
        let root = self.connection.setup().roots[0].root;
        let request =
            self.connection.get_image(ImageFormat::Z_PIXMAP, root, 0, 0, SCREEN.0, SCREEN.1, 0xFF_FFFF);
        let bytes = request.unwrap().reply().unwrap().data;
        Image {
            width: SCREEN.0.into(),
            pixels: bytes.as_chunks().0.iter().map(|&pixel| u32::from_le_bytes(pixel)).collect(),
        }
    }

    pub fn expect_pixels(&self, color: u32, count: usize) {
        eventually(&format!("{count} pixels are {color:06X}"), || self.screen().count(color) == count);
    }
}
