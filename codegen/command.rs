//! What the `kettle` command needs from the build: the small libraries that it preloads, and the core
//! library inside its own executable.

use std::fs;
use std::path::{Path, PathBuf};

use super::Result;
use super::output::Output;

/// Each library, and its sources in src/preload.
const PRELOADED: [(&str, &[&str]); 2] =
    [("libkettle-files.so", &["files.c", "output.c"]), ("libkettle-repeat.so", &["clock.c", "chance.c"])];

pub fn write(output: &Output) -> Result {
    println!("cargo::rerun-if-changed=src/preload");
    let folder = std::path::absolute("src/preload")?;
    for (library, names) in PRELOADED {
        let sources: Vec<_> = names.iter().map(|name| folder.join(name)).collect();
        let texts = sources.iter().map(fs::read).collect::<std::io::Result<Vec<_>>>()?;
        output.stage(library, &texts, || {
            output.link_library(library, |cc| cc.args(["-O2", "-fPIC"]).args(&sources).arg("-ldl"))
        })?;
    }
    embed(&core_library(output)?);
    Ok(())
}

/// Where cargo will have put the library by the time that it links the command. If cargo lays its
/// folders out in another way, the command carries an empty file, and says so when it misses the library.
fn core_library(output: &Output) -> Result<PathBuf> {
    let dependencies = output.path("../../../deps");
    if dependencies.is_dir() {
        return Ok(dependencies.canonicalize()?.join("libkettle.so"));
    }
    output.write("no_library", "")?;
    Ok(output.path("no_library"))
}

/// The linker takes any file as data, and names the symbols around it after its path.
fn embed(file: &Path) {
    let path = file.display().to_string();
    for argument in ["--format=binary", &path, "--format=default"] {
        println!("cargo::rustc-link-arg-bins=-Xlinker");
        println!("cargo::rustc-link-arg-bins={argument}");
    }
    let letter = |byte: u8| if byte.is_ascii_alphanumeric() { char::from(byte) } else { '_' };
    let name: String = path.bytes().map(letter).collect();
    println!("cargo::rustc-env=KETTLE_CARRIED_LIBRARY=_binary_{name}");
}
