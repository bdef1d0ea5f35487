//! A list of elements as text: what the values print, and what they read back.

use alloc::{format, string::String, vec::Vec};
use core::fmt::{self, Alignment, Display, Write};

use crate::error::{Error, List, check_item_len};

const BRACKETS: [(char, char); 3] = [('{', '}'), ('[', ']'), ('(', ')')];

/// An error quotes no more characters than this.
const MAX_QUOTED: usize = 40;

/// Writes `elements` between `open` and `close`, with a space around each. It pads the whole to the
/// width that `f` asks for, as a string is padded. No precision cuts it short.
pub(crate) fn write_spaced(
    f: &mut fmt::Formatter<'_>,
    open: char,
    elements: &[usize],
    close: char,
) -> fmt::Result {
    let len = || 3 + elements.iter().map(|e| 2 + e.max(&1).ilog10() as usize).sum::<usize>();
    let padding = f.width().map_or(0, |width| width.saturating_sub(len()));
    let before = match f.align() {
        Some(Alignment::Right) => padding,
        Some(Alignment::Center) => padding / 2,
        Some(Alignment::Left) | None => 0,
    };
    let fill = f.fill();
    (0..before).try_for_each(|_| f.write_char(fill))?;
    f.write_char(open)?;
    elements.iter().try_for_each(|element| write!(f, " {element}"))?;
    write!(f, " {close}")?;
    (before..padding).try_for_each(|_| f.write_char(fill))
}

/// `text` from its first mark. A file from some editors starts with a byte order mark, which is none.
pub(crate) fn start(text: &str) -> &str {
    text.strip_prefix('\u{feff}').unwrap_or(text).trim_start()
}

/// The numbers in `text`, which has commas or white space between them, and one pair of brackets
/// around them or none. A comma may follow the last, as `{:#?}` prints it.
pub(crate) fn read(text: &str) -> Result<Vec<usize>, Error> {
    let mut rest = start(text);
    let mut close = None;
    if let Some(&(open, its_close)) = BRACKETS.iter().find(|(open, _)| rest.starts_with(*open)) {
        rest = rest[open.len_utf8()..].trim_start();
        close = Some(its_close);
    }

    let mut elements = Vec::new();
    while rest.starts_with(|c: char| c.is_ascii_digit()) {
        let after = rest.trim_start_matches(|c: char| c.is_ascii_digit());
        let element = rest[..rest.len() - after.len()].parse();
        let too_large = |_| unreadable(text, rest, format_args!("a number up to {}", usize::MAX));
        check_item_len(elements.len() + 1)?;
        elements.push(element.map_err(too_large)?);
        rest = after.trim_start();
        rest = rest.strip_prefix(',').unwrap_or(rest).trim_start();
    }

    let mut expected = "a whole number from 0";
    if let Some(close) = close {
        let unclosed = || unreadable(text, rest, format_args!("{expected}, or {close:?}"));
        rest = rest.strip_prefix(close).ok_or_else(unclosed)?.trim_start();
        expected = "nothing after the closing bracket";
    }
    if rest.is_empty() { Ok(elements) } else { Err(unreadable(text, rest, expected)) }
}

/// The error for `text`, whose `rest` does not start with what is `expected`.
#[cold]
pub(crate) fn unreadable(text: &str, rest: &str, expected: impl Display) -> Error {
    let quote = |text: &str| match text.char_indices().nth(MAX_QUOTED) {
        Some((cut, _)) => format!("{:?}…", &text[..cut]),
        None => format!("{text:?}"),
    };
    let place = text[..text.len() - rest.len()].chars().count() + 1;
    let found = rest.split_whitespace().next().map_or(String::from("the end"), quote);
    Error::item(format!(
        "cannot read {}: found {found} at character {place}; expected {expected}",
        quote(text)
    ))
}

/// Checks `elements` with `validate`. Where they would pass if each were 1 less, the error says so.
pub(crate) fn check_from_zero(
    elements: &[usize],
    validate: impl Fn(&[usize]) -> Result<(), Error>,
) -> Result<(), Error> {
    validate(elements).map_err(|error| {
        let lowered: Option<Vec<_>> = elements.iter().map(|e| e.checked_sub(1)).collect();
        match lowered.filter(|lowered| validate(lowered).is_ok()) {
            Some(lowered) => Error::item(format!(
                "{error}. The list seems to count from 1, but elements count from 0; subtract 1 \
                 from each, which gives {}",
                List(&lowered)
            )),
            None => error,
        }
    })
}
