//! The shapes and steps that several families use.

#[cfg(feature = "rand")]
pub(crate) mod draws;
pub(super) mod on_offer;
pub(super) mod parts;
pub(super) mod prenecklace;
pub(crate) mod rearranging;
pub(super) mod rotations;
pub(super) mod series;
pub(super) mod short_rows;
pub(super) mod sparse_words;
pub(super) mod unused;
pub(super) mod used_sets;

use crate::error::Error;
use crate::num::Estimate;

/// Refuses a multiset with so many kinds of element that what is kept for each would pass
/// [`MAX_TABLE_BYTES`](crate::limits::MAX_TABLE_BYTES).
pub(super) fn check_kinds(counts: &[usize]) -> Result<(), Error> {
    const BYTES_PER_KIND: f64 = 64.0;
    let cost = Estimate { bytes: counts.len() as f64 * BYTES_PER_KIND, ..Estimate::NOTHING };
    let what = crate::error::List(counts);
    if u32::try_from(counts.len()).is_err() {
        return Err(crate::limits::Refusal::Index.error(what, crate::error::SMALLER));
    }
    cost.admit::<u64>(format_args!("a multiset of {} kinds of element", counts.len()))
}

/// Each i in turn, `counts[i]` times. For the sizes of a deal's hands, that is each card's hand.
#[inline]
pub(super) fn sorted_multiset(counts: &[usize]) -> impl Iterator<Item = usize> {
    counts.iter().enumerate().flat_map(|(i, &count)| core::iter::repeat_n(i, count))
}
