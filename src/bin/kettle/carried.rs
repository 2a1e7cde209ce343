//! The libraries and headers inside this executable, which is all that `cargo install` keeps.

use std::collections::BTreeMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::{env, fs, io, slice};

use anyhow::{Context, Result, ensure};
use include_dir::{Dir, DirEntry, include_dir};

use crate::kit::CORE_LIBRARY;

/// Where two hold the same file, the later one counts: a fresh header wins over its committed copy.
static FOLDERS: [(&str, Dir); 3] = [
    ("include", include_dir!("$CARGO_MANIFEST_DIR/include")),
    ("include", include_dir!("$OUT_DIR/include")),
    ("lib", include_dir!("$OUT_DIR/lib")),
];

type Files = BTreeMap<PathBuf, &'static [u8]>;

/// Gives a folder in the user's cache that holds them. Each build has its own, and fills it once.
pub fn unpack() -> Result<PathBuf> {
    ensure!(
        !core_library().is_empty(),
        "this build carries no libraries: install Kettle with `make install`"
    );
    let mut files = Files::from([(CORE_LIBRARY.into(), core_library())]);
    for (name, folder) in &FOLDERS {
        collect(Path::new(name), folder, &mut files);
    }
    let mut hasher = DefaultHasher::new();
    files.hash(&mut hasher);
    let root = cache()?.join(format!("kettle/{}-{:016x}", env!("CARGO_PKG_VERSION"), hasher.finish()));
    for (name, contents) in &files {
        let path = root.join(name);
        if !fs::metadata(&path).is_ok_and(|found| found.len() == contents.len() as u64) {
            let advice = "set XDG_CACHE_HOME to a folder that you can write to";
            write(&path, contents).with_context(|| format!("cannot unpack {} ({advice})", path.display()))?;
        }
    }
    Ok(root)
}

fn collect(prefix: &Path, folder: &'static Dir, files: &mut Files) {
    for entry in folder.entries() {
        match entry {
            DirEntry::Dir(inner) => collect(prefix, inner, files),
            DirEntry::File(file) => drop(files.insert(prefix.join(file.path()), file.contents())),
        }
    }
}

fn cache() -> Result<PathBuf> {
    let chosen = env::var_os("XDG_CACHE_HOME").map(PathBuf::from).filter(|path| path.is_absolute());
    let cache = chosen.or_else(|| Some(env::home_dir()?.join(".cache")));
    cache.context("there is nowhere to unpack the libraries: set HOME or XDG_CACHE_HOME")
}

/// Each file appears whole, so that runs which start together never see half of one.
fn write(path: &Path, contents: &[u8]) -> io::Result<()> {
    let folder = path.parent().unwrap_or(path);
    fs::create_dir_all(folder)?;
    let draft = tempfile::Builder::new().make_in(folder, |name| fs::File::create_new(name))?;
    fs::write(draft.path(), contents)?;
    draft.persist(path)?;
    Ok(())
}

/// The linker adds the library, because it does not exist until this crate's other half is built.
fn core_library() -> &'static [u8] {
    unsafe extern "C" {
        #[link_name = concat!(env!("KETTLE_CARRIED_LIBRARY"), "_start")]
        static START: [u8; 0];
        #[link_name = concat!(env!("KETTLE_CARRIED_LIBRARY"), "_end")]
        static END: [u8; 0];
    }
    let (start, end) = ((&raw const START).cast::<u8>(), (&raw const END).cast::<u8>());
    // SAFETY: the linker puts the file's bytes between these symbols, and nothing changes them.
    unsafe { slice::from_raw_parts(start, end.addr() - start.addr()) }
}
