//! The one search over indices.

/// The least value in `low..high` that is `enough`, or else `high`.
///
/// `enough` must be false and then true. The probes double their stride and then bisect, so their
/// number follows the logarithm of the answer's distance from `low`.
#[inline]
pub(crate) fn least(
    mut low: usize,
    mut high: usize,
    mut enough: impl FnMut(usize) -> bool,
) -> usize {
    let mut stride = 0usize;
    while low < high {
        let probe = low + stride.min((high - low) / 2);
        if enough(probe) {
            high = probe;
        } else {
            low = probe + 1;
            stride = stride.saturating_mul(2).saturating_add(1);
        }
    }
    low
}

/// As [`least`], where the answer is usually within a few of `low`: those are tried in turn.
#[inline]
pub(crate) fn least_nearby(
    low: usize,
    high: usize,
    mut enough: impl FnMut(usize) -> bool,
) -> usize {
    const MOST_IN_TURN: usize = 24;
    let near = low + MOST_IN_TURN.min(high - low);
    (low..near).find(|&value| enough(value)).unwrap_or_else(|| least(near, high, enough))
}
