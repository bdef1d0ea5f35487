//! Arguments and errors for the examples.

#![allow(dead_code, reason = "not every example uses every part")]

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
    run_with_flags(usage, |_| Ok(()), |(), words| main(words))
}

/// As [`run`]. `read_flags` takes the flags out first, and `main` gets them and the other arguments.
pub fn run_with_flags<F>(
    usage: &str,
    read_flags: impl FnOnce(&mut Flags) -> Result<F>,
    main: impl FnOnce(F, &[&str]) -> Result,
) -> ExitCode {
    let Err(error) = try_run(usage, read_flags, main) else {
        return ExitCode::SUCCESS;
    };
    // A reader such as `head` may close the pipe when it has seen enough.
    if error.downcast_ref::<io::Error>().is_some_and(|e| e.kind() == io::ErrorKind::BrokenPipe) {
        return ExitCode::SUCCESS;
    }
    remark(format_args!("error: {error}"));
    ExitCode::FAILURE
}

fn try_run<F>(
    usage: &str,
    read_flags: impl FnOnce(&mut Flags) -> Result<F>,
    main: impl FnOnce(F, &[&str]) -> Result,
) -> Result {
    let mut flags = Flags { arguments: pico_args::Arguments::from_env(), usage };
    // Further on, `-h` may be data, such as a message to encode.
    if flags.switch("--help") || std::env::args_os().nth(1).is_some_and(|first| first == "-h") {
        say!("{usage}");
        return Ok(());
    }
    let read = read_flags(&mut flags)?;
    let rest = flags.arguments.finish();
    let words = rest.iter().map(|word| {
        word.to_str().ok_or_else(|| format!("an argument must be UTF-8 text, not {word:?}"))
    });
    main(read, &words.collect::<std::result::Result<Vec<_>, _>>()?)
}

/// The arguments that have not yet been read.
pub struct Flags<'a> {
    arguments: pico_args::Arguments,
    usage: &'a str,
}

impl Flags<'_> {
    pub fn switch(&mut self, name: &'static str) -> bool {
        self.arguments.contains(name)
    }

    /// The value of a flag, if it is given.
    pub fn text(&mut self, name: &'static str) -> Result<Option<String>> {
        let values = self.arguments.values_from_str(name);
        let mut values: Vec<_> = values.map_err(|error| format!("{error}; {}", self.usage))?;
        if values.len() > 1 {
            return Err(format!("{name} is given twice; give it once").into());
        }
        Ok(values.pop())
    }

    pub fn number<T: FromStr>(&mut self, name: &'static str) -> Result<Option<T>> {
        self.text(name)?.map(|text| number(name, &text)).transpose()
    }
}

/// Parses a whole number. It may have `_` anywhere, or commas or spaces between threes of digits.
pub fn number<T: FromStr>(name: &str, text: &str) -> Result<T> {
    let digits = text.trim().replace('_', "");
    let is_separator = |c: char| if digits.contains(',') { c == ',' } else { c.is_whitespace() };
    let groups = Vec::from_iter(digits.split(is_separator));
    let is_digits = |group: &&str| !group.is_empty() && group.bytes().all(|b| b.is_ascii_digit());
    let is_in_threes = match groups[..] {
        // A leading 0 would make it a fraction, as 0,500 is.
        [first, ref rest @ ..] if !rest.is_empty() => {
            first.len() <= 3 && !first.starts_with('0') && rest.iter().all(|group| group.len() == 3)
        }
        _ => true,
    };
    if !groups.iter().all(is_digits) || !is_in_threes {
        return Err(format!(
            "{name} must be a whole number from 0, written as 1500000, 1_500_000, 1,500,000 or \
             1 500 000, not {text:?}"
        )
        .into());
    }
    let digits = groups.concat();
    digits.parse().map_err(|_| format!("{name} is too large: {digits}").into())
}
