//! Any n, in memory that follows k: a merge sort.
//!
//! A digit is its element less the smaller elements before it. When two sorted runs are merged,
//! each entry of the later run is passed by exactly the smaller entries of the earlier one, and
//! every earlier position meets it in exactly one merge. Encoding subtracts those counts, and
//! decoding adds them back. Both take O(k log k).

use alloc::vec::Vec;
use core::hint::select_unpredictable as select;

use crate::num::Slot;

/// A value, and the position that it came from.
type Entry = (usize, usize);

/// Replaces each element with its digit.
#[inline]
pub(super) fn encode(item: &mut [usize]) {
    let entries = item.iter().copied().zip(0..).collect();
    sort(entries, |entry, _| entry, |position, smaller| item[position] -= smaller);
}

/// Replaces each digit with its element.
pub(super) fn decode(code: &mut [impl Slot]) {
    let entries = code.iter().map(|digit| digit.index()).zip(0..).collect();
    let raise = |(value, position): Entry, smaller| (value + smaller, position);
    for (element, position) in sort(entries, raise, |_, _| {}) {
        code[position] = Slot::holding(element);
    }
}

/// Sorts by value. An entry of a later run is `adjusted` by the number of earlier entries that have
/// gone before it, and `placed` is told its position and that number.
fn sort(
    mut entries: Vec<Entry>,
    adjusted: impl Fn(Entry, usize) -> Entry,
    mut placed: impl FnMut(usize, usize),
) -> Vec<Entry> {
    let mut merged = entries.clone();
    let mut width = 1;
    while width < entries.len() {
        for (runs, out) in entries.chunks(2 * width).zip(merged.chunks_mut(2 * width)) {
            let (earlier, later) = runs.split_at(width.min(runs.len()));
            let mut i = 0;
            let mut j = 0;
            while i < earlier.len() && j < later.len() {
                let candidate = adjusted(later[j], i);
                let earlier_first = earlier[i].0 <= candidate.0;
                out[i + j] = select(earlier_first, earlier[i], candidate);
                placed(candidate.1, select(earlier_first, 0, i));
                i += usize::from(earlier_first);
                j += usize::from(!earlier_first);
            }
            for (slot, &entry) in out[i + j..].iter_mut().zip(&later[j..]) {
                *slot = adjusted(entry, i);
                placed(entry.1, i);
            }
            out[i + later.len()..].copy_from_slice(&earlier[i..]);
        }
        core::mem::swap(&mut entries, &mut merged);
        width *= 2;
    }
    entries
}
