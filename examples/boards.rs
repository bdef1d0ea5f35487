//! Counts the ways to put pieces on a grid that no turn or flip makes equal, and draws some.
//!
//! Each character is a piece, and equal characters are alike.
//!
//! ```text
//! cargo run --release --features rand --example boards -- 8 8 KkQ
//! ```

#[macro_use]
mod common;

use std::collections::BTreeSet;
use std::process::ExitCode;

use combirank::{BigUint, MultisetPermutations, Symmetry};

const USAGE: &str = "usage: boards ROWS COLUMNS PIECES, such as: boards 3 3 xxo";
const EMPTY: char = '.';
const SHOWN: usize = 4;

fn main() -> ExitCode {
    common::run(USAGE, |arguments| {
        let [rows, columns, pieces] = *arguments else { return Err(USAGE.into()) };
        let rows = common::number("ROWS", rows)?;
        let columns = common::number("COLUMNS", columns)?;
        if pieces.contains(|piece: char| piece == EMPTY || piece.is_whitespace()) {
            return Err(
                format!("a space or '{EMPTY}' looks like an empty square; use letters").into()
            );
        }
        let symmetry = Symmetry::grid(rows, columns)?;
        let squares = symmetry.n();
        let placed = pieces.chars().count();
        let empty = squares.checked_sub(placed);
        let empty = empty.ok_or(format!("{placed} pieces do not fit on {squares} squares"))?;

        // Listing is fastest with the most common letter last, and that is mostly the empty square.
        let mut kinds = Vec::from_iter(BTreeSet::from_iter(pieces.chars()));
        let mut counts = Vec::from_iter(kinds.iter().map(|&kind| pieces.matches(kind).count()));
        kinds.push(EMPTY);
        counts.push(empty);
        let boards = MultisetPermutations::<BigUint>::new(&counts)?.up_to(&symmetry)?;

        let mut shown = BTreeSet::new();
        while shown.len() < SHOWN && BigUint::from(shown.len()) < boards.count() {
            shown.extend(boards.sample(&mut rand::rng()));
        }
        say!("{} distinct boards. Here are {}, at random:\n", boards.count(), shown.len());
        for row in (0..squares).step_by(columns.max(1)) {
            let text = |board: &Vec<usize>| {
                Vec::from_iter(board[row..row + columns].iter().map(|&x| kinds[x].to_string()))
                    .join(" ")
            };
            say!("{}", Vec::from_iter(shown.iter().map(text)).join("   "));
        }
        Ok(())
    })
}
