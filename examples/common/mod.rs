//! Argument parsing and error reporting for the examples.

use std::io;
use std::process::ExitCode;
use std::str::FromStr;

pub type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

/// Calls `main` with the arguments, and turns its error into one line and a failing exit code.
pub fn run(main: impl FnOnce(&[&str]) -> Result) -> ExitCode {
    let arguments: Vec<_> =
        std::env::args_os().skip(1).map(|text| text.to_string_lossy().into_owned()).collect();
    let Err(error) = main(&Vec::from_iter(arguments.iter().map(String::as_str))) else {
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

/// Parses a whole number that may hold `,` or `_`.
pub fn number<T: FromStr>(name: &str, text: &str) -> Result<T> {
    let digits = text.trim().replace([',', '_'], "");
    if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(
            format!("{name} must be a whole number from 0 up, not {:?}", text.trim()).into()
        );
    }
    digits.parse().map_err(|_| format!("{name} is too large: {digits}").into())
}
