//! Reads our own source, and finds the exports that are written by hand.

use std::fs;
use std::path::{Path, PathBuf};

use super::Result;

#[derive(Hash)]
pub struct Source {
    pub path: PathBuf,
    pub text: String,
}

#[derive(Hash)]
pub struct Export {
    pub name: String,
    pub is_function: bool,
}

/// Every file under `folder`, in a fixed order. A change to any of them runs the build script again.
pub fn read(folder: &str) -> Result<Vec<Source>> {
    println!("cargo::rerun-if-changed={folder}");
    let mut sources = Vec::new();
    collect(Path::new(folder), &mut sources)?;
    sources.sort_by(|a, b| a.path.cmp(&b.path));
    Ok(sources)
}

fn collect(folder: &Path, sources: &mut Vec<Source>) -> Result {
    for entry in fs::read_dir(folder).map_err(|error| format!("cannot list {}: {error}", folder.display()))? {
        let path = entry?.path();
        if path.is_dir() {
            collect(&path, sources)?;
        } else if path.extension().is_some_and(|extension| extension == "rs" || extension == "in") {
            sources.push(Source { text: fs::read_to_string(&path)?, path });
        }
    }
    Ok(())
}

/// The items marked `no_mangle`.
pub fn exports(sources: &[Source]) -> Vec<Export> {
    let items = sources.iter().flat_map(|source| source.text.split("#[unsafe(no_mangle)]").skip(1));
    items.filter_map(first_export).collect()
}

fn first_export(text: &str) -> Option<Export> {
    let declaration = text.lines().find(|line| line.trim_start().starts_with("pub "))?;
    let mut words = identifiers(declaration).skip_while(|word| !matches!(*word, "fn" | "static"));
    let is_function = words.next()? == "fn";
    Some(Export { name: words.find(|word| *word != "mut")?.to_owned(), is_function })
}

pub fn identifiers(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty())
}
