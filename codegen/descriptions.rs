//! Finds the Rust functions that describe GL commands.
//!
//! Such a function names its C entry points in an attribute, with braces as in a shell:
//! `#[doc(alias = "glFog{f,i}{,v}")]`.

use std::path::Path;

use super::Result;
use super::sources::{Source, identifiers};

#[derive(Hash)]
pub struct Description {
    pub c_names: Vec<String>,
    /// The function's path, from the crate's root.
    pub function: String,
    pub parameter_types: Vec<String>,
    /// Empty if the function returns nothing.
    pub result_type: String,
}

pub fn find<'a>(sources: impl Iterator<Item = &'a Source>) -> Result<Vec<Description>> {
    let mut descriptions = Vec::new();
    for source in sources {
        for marked in source.text.split("\n#[doc(alias").skip(1) {
            let unreadable = || format!("{}: no function follows a doc(alias)", source.path.display());
            descriptions.push(describe(marked, &module(&source.path)).ok_or_else(unreadable)?);
        }
    }
    Ok(descriptions)
}

fn module(path: &Path) -> String {
    if path.starts_with("src/context/commands") {
        return "crate::context::commands".to_owned();
    }
    let path = path.with_extension("").to_string_lossy().replace('/', "::");
    path.trim_end_matches("::mod").replacen("src", "crate", 1)
}

fn describe(text: &str, module: &str) -> Option<Description> {
    let (attribute, rest) = text.split_once(")]")?;
    let patterns = attribute.split('"').skip(1).step_by(2);
    let (_, signature) = rest.split_once("fn ")?;
    let (signature, _body) = signature.split_once('{')?;
    let (name, rest) = signature.split_once('(')?;
    let (parameters, result) = rest.split_once("->").unwrap_or((rest, ""));
    let parameters = parameters.trim_end().strip_suffix(')')?.split(',');
    Some(Description {
        c_names: patterns.flat_map(expand_braces).collect(),
        function: format!("{module}::{}", identifiers(name).next()?),
        parameter_types: parameters.filter_map(|it| Some(it.split_once(':')?.1.trim().to_owned())).collect(),
        result_type: result.trim().to_owned(),
    })
}

fn expand_braces(pattern: &str) -> Vec<String> {
    let braces = pattern.split_once('{').and_then(|(head, rest)| Some((head, rest.split_once('}')?)));
    let Some((head, (choices, tail))) = braces else { return vec![pattern.to_owned()] };
    choices.split(',').flat_map(|choice| expand_braces(&format!("{head}{choice}{tail}"))).collect()
}
