//! A combination and the elements that it leaves out.
//!
//! Taking complements reverses both orders, so where k > n / 2 the methods work on the n − k
//! missing elements, at the dual rank.

use super::layout::Elements;
use crate::count::Slot;

/// Fills `out` with the elements of `0..n` that `item` lacks, where n is the sum of their lengths.
///
/// Returns `None` unless `item` strictly increases and stays below n.
pub(super) fn complement(item: impl Elements, out: &mut [impl Slot]) -> Option<()> {
    let n = item.len() + out.len();
    let mut slots = out.iter_mut();
    let mut next = 0;
    for element in item {
        if !(next..n).contains(&element) {
            return None;
        }
        for missing in next..element {
            *slots.next()? = Slot::holding(missing);
        }
        next = element + 1;
    }
    slots.zip(next..n).for_each(|(slot, missing)| *slot = Slot::holding(missing));
    Some(())
}
