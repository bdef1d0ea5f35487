//! Argument parsing and error reporting for the examples.

#![allow(dead_code, reason = "not every example uses every part")]

use std::ffi::OsStr;
use std::fmt::Display;
use std::io::{self, Write};
use std::process::ExitCode;
use std::str::FromStr;

pub type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

/// `println!` that passes on its error, where that would panic on a closed pipe.
macro_rules! say {
    ($($text:tt)*) => {
        std::io::Write::write_fmt(&mut std::io::stdout(), format_args!("{}\n", format_args!($($text)*)))?
    };
}

/// Writes a line for the user beside the output. The work goes on if nobody is there to read it.
pub fn remark(line: impl Display) {
    _ = writeln!(io::stderr(), "{line}");
}

/// Calls `main` with the arguments, unless they ask for help, and turns its error into one line and
/// a failing exit code.
pub fn run(usage: &str, main: impl FnOnce(&[&str]) -> Result) -> ExitCode {
    let Err(error) = try_run(usage, main) else {
        return ExitCode::SUCCESS;
    };
    // A reader such as `head` may close the pipe when it has seen enough.
    if error.downcast_ref::<io::Error>().is_some_and(|e| e.kind() == io::ErrorKind::BrokenPipe) {
        return ExitCode::SUCCESS;
    }
    remark(format_args!("error: {error}"));
    ExitCode::FAILURE
}

fn try_run(usage: &str, main: impl FnOnce(&[&str]) -> Result) -> Result {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let arguments = arguments.iter().map(|argument| text("an argument", argument));
    let arguments = arguments.collect::<Result<Vec<_>>>()?;
    // Further on, `-h` may be data, such as a message to encode.
    if arguments.contains(&"--help") || arguments.first() == Some(&"-h") {
        say!("{usage}");
        return Ok(());
    }
    main(&arguments)
}

/// Refuses bytes that are not text, which could only be read by guessing.
pub fn text<'a>(name: &str, bytes: &'a OsStr) -> Result<&'a str> {
    bytes.to_str().ok_or_else(|| format!("{name} must be UTF-8 text, not {bytes:?}").into())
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
