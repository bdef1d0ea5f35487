//! Ranks a word among its anagrams in lexicographic order, or finds the anagram at a rank.
//!
//! Letters compare by their Unicode code points, so `Z` comes before `a`, and `é` after `z`.
//!
//! ```text
//! cargo run --example anagram -- BOOKKEEPER
//! cargo run --example anagram -- BOOKKEEPER 0
//! ```

#[macro_use]
mod common;

use std::process::ExitCode;

use combirank::{BigUint, Multiset};

const USAGE: &str = "usage: anagram [WORD [RANK]]";

fn main() -> ExitCode {
    common::run(USAGE, |arguments| {
        let (text, rank) = match *arguments {
            [] => ("BOOKKEEPER", None),
            [text] => (text, None),
            [text, rank] => (text, Some(common::number::<BigUint>("RANK", rank)?)),
            _ => return Err(USAGE.into()),
        };
        let word: Vec<char> = text.chars().collect();
        let letters = Multiset::from_iter(text.chars());
        let anagrams = letters.permutations::<BigUint>()?;
        match rank {
            None => {
                say!("{text} has rank {} of {} anagrams", anagrams.rank(&word)?, anagrams.count())
            }
            Some(rank) => say!("{}", String::from_iter(anagrams.unrank(rank)?)),
        }
        Ok(())
    })
}
