//! The families whose definition is a line or two, each held to it.

use crate::checks::definitions::*;

#[test]
fn multisets_of_more_than_four() {
    check_multisets(small_lists().into_iter().filter(|counts| counts.iter().sum::<usize>() > 4));
}
