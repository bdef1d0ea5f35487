//! Items in the user's own integer types, and as masks.

use crate::checks::own_types::*;
use crate::oracle::{self};

#[test]
fn masks_of_every_n_and_k_in_both_orders() {
    check_masks_of(oracle::small_pairs(66));
}
