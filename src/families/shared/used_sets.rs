//! The size of a decision diagram whose nodes remember the set of elements that are used.

use core::ops::Range;

/// The entries for the sets of `n` that have one of these `sizes`, where each goes on with any unused
/// element but so many `barred` ones. It stops counting once no limit could allow them.
pub(crate) fn entries(n: usize, sizes: Range<usize>, barred: usize) -> f64 {
    let mut entries = 0.0;
    let mut sets = 1.0;
    for size in 0..sizes.end.min(n) {
        if size >= sizes.start {
            entries += sets * (n - size).saturating_sub(barred) as f64;
        }
        if entries > u64::MAX as f64 {
            break;
        }
        sets = sets * (n - size) as f64 / (size + 1) as f64;
    }
    entries
}
