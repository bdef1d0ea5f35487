//! The links of the manual, which have to work both in the repository and in the reference.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

fn read(path: &str) -> String {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(path);
    fs::read_to_string(&path).unwrap_or_else(|error| panic!("{path:?}: {error}"))
}

fn pages() -> Vec<String> {
    let files = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("docs")).unwrap();
    let names = files.map(|file| file.unwrap().file_name().into_string().unwrap());
    // That page is for contributors, and is not in the manual.
    let names = names.filter(|name| name != "design.md");
    names.filter_map(|name| Some(name.strip_suffix(".md")?.to_owned())).collect()
}

/// The text outside blocks and spans of code.
fn prose(text: &str) -> String {
    String::from_iter(text.split("```").step_by(2)).split('`').step_by(2).collect()
}

/// What stands between each `open` and the next `close`.
fn between<'a>(text: &'a str, open: &'a str, close: char) -> impl Iterator<Item = &'a str> {
    text.split(open).skip(1).map(move |rest| rest.split(close).next().unwrap())
}

/// Splits "page#anchor", and checks that the page has such a heading.
#[track_caller]
fn check_target(target: &str) -> (&str, &str) {
    let (page, anchor) = target.split_at(target.find('#').unwrap_or(target.len()));
    let text = read(&format!("docs/{page}.md"));
    let headings = text.lines().filter_map(|line| line.strip_prefix("##"));
    let slug =
        |heading: &str| heading.trim_start_matches(['#', ' ']).to_lowercase().replace(' ', "-");
    let has_heading =
        headings.map(slug).any(|slug| anchor.get(1..) == Some(&slug.replace(',', "")));
    assert!(anchor.is_empty() || has_heading, "{target}");
    (page, anchor)
}

#[test]
fn each_link_is_defined_as_a_file_and_as_a_module() {
    let mut as_modules = BTreeSet::new();
    for name in pages() {
        let text = read(&format!("docs/{name}.md"));
        let prose = prose(&text);
        for inline in between(&prose, "](", ')') {
            assert!(inline.starts_with('#'), "{name} needs a label for {inline}");
            check_target(&format!("{name}{inline}"));
        }
        for label in between(&prose, "][", ']') {
            let (page, anchor) = check_target(label);
            let definition = format!("[{label}]: {page}.md{anchor}");
            assert!(text.lines().any(|line| line == definition), "{name} lacks {definition}");
            as_modules.insert(format!("[{label}]: crate::manual::{label}"));
        }
    }
    assert_eq!(as_modules, read("src/manual/links.md").lines().map(String::from).collect());
}

#[test]
fn each_page_is_in_the_readme_and_the_reference() {
    let readme = read("README.md");
    let manual = read("src/manual/mod.rs");
    for page in pages() {
        assert!(readme.contains(&format!("](docs/{page}.md) |")), "{page}");
        assert!(manual.contains(&format!("]({page}) |")), "{page}");
    }
    for link in between(&readme, "](docs/", ')').filter(|link| link.contains(".md")) {
        check_target(&link.replace(".md", ""));
    }
}
