//! Both sides of each size at which a family overflows, or changes its method.

use crate::checks::definitions::{sorted, words};
use crate::checks::partitions::naive_partitions;
use crate::laws::{assert_count, check_against_prefix_counts, spot_check};
use crate::oracle::{self, Item, choose, sequences};
use combirank::*;

/// In each count type, the space has the `right` count and round-trips, or else overflows.
macro_rules! counts_exactly {
    ($family:ident::$constructor:ident($($argument:expr),*), $right:expr) => {{
        let right: BigUint = $right;
        each_count!(C => {
            let space = $family::<C>::$constructor($($argument),*);
            space.iter().for_each(spot_check);
            assert_count(space, &right);
        });
    }};
}
