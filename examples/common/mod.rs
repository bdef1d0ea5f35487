//! Argument parsing and error reporting for the examples.

#![allow(dead_code, reason = "not every example reads numbers")]

use std::io::{self, Write};
use std::process::ExitCode;
use std::str::FromStr;

pub type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

/// Calls `main` with the arguments, unless one is `--help`, and turns its error into one line and a
/// failing exit code.
pub fn run(usage: &str, main: impl FnOnce(&[&str]) -> Result) -> ExitCode {
    let arguments: Vec<_> =
        std::env::args_os().skip(1).map(|text| text.to_string_lossy().into_owned()).collect();
    let arguments: Vec<_> = arguments.iter().map(String::as_str).collect();
    let outcome = if arguments.contains(&"--help") {
        writeln!(io::stdout(), "{usage}").map_err(Into::into)
    } else {
        main(&arguments)
    };
    let Err(error) = outcome else {
        return ExitCode::SUCCESS;
    };
    // A reader such as `head` may close the pipe when it has seen enough.
    if error
        .downcast_ref::<io::Error>()
        .is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
    {
        return ExitCode::SUCCESS;
    }
    eprintln!("error: {error}");
    ExitCode::FAILURE
}

/// What people put between groups of digits: the spaces are plain, no-break, thin and narrow.
const SEPARATORS: [char; 8] = [',', '_', '\'', '’', ' ', '\u{a0}', '\u{2009}', '\u{202f}'];

/// Parses a whole number, whose digits may be grouped: 1,000, 10,00,000, 1 000, 1'000 or 1_000.
pub fn number<T: FromStr>(name: &str, text: &str) -> Result<T> {
    let text = text.trim();
    let groups: Vec<_> = text.split(|c| c == '.' || SEPARATORS.contains(&c)).collect();
    if groups.iter().any(|group| group.is_empty() || !group.bytes().all(|b| b.is_ascii_digit())) {
        return Err(format!("{name} must be a whole number from 0 up, not {text:?}").into());
    }
    if !is_grouping(text, &groups) {
        return Err(format!(
            "{name} is ambiguous: {text:?} could be a fraction or several numbers; write a whole \
             number, as 1500 or 1,500"
        )
        .into());
    }
    let digits = groups.concat();
    digits.parse().map_err(|_| format!("{name} is too large: {digits}").into())
}

/// Whether the marks between `groups` can only be there to make one number easy to read.
fn is_grouping(text: &str, groups: &[&str]) -> bool {
    let marks: Vec<_> = text.chars().filter(|c| !c.is_ascii_digit()).collect();
    if marks.iter().all(|&mark| mark == '_') {
        return true;
    }
    let [first, middle @ .., last] = groups else {
        return true;
    };
    let in_groups_of = |size: usize, last_size: usize| {
        first.len() <= size && middle.iter().all(|g| g.len() == size) && last.len() == last_size
    };
    // In threes, in India's twos, or in East Asia's fours where that cannot be a fraction.
    let sizes_fit =
        in_groups_of(3, 3) || in_groups_of(2, 3) || marks.len() > 1 && in_groups_of(4, 4);
    let one_kind = marks.iter().all(|&mark| mark == marks[0] && mark != '.');
    sizes_fit && one_kind && !first.starts_with('0')
}
