//! A binary heap in a `Vec`. The standard one cannot serve where comparing two entries needs more
//! than the entries, so each call here is told which of two `precedes` the other.

use alloc::vec::Vec;

#[inline]
pub(crate) fn push<T>(heap: &mut Vec<T>, entry: T, precedes: impl Fn(&T, &T) -> bool) {
    let mut i = heap.len();
    heap.push(entry);
    while i > 0 {
        let parent = (i - 1) / 2;
        if !precedes(&heap[i], &heap[parent]) {
            break;
        }
        heap.swap(i, parent);
        i = parent;
    }
}

/// Takes the entry that precedes all the others.
#[inline]
pub(crate) fn pop<T>(heap: &mut Vec<T>, precedes: impl Fn(&T, &T) -> bool) -> Option<T> {
    let front = (!heap.is_empty()).then(|| heap.swap_remove(0))?;
    sink_front(heap, precedes);
    Some(front)
}

/// Mends a heap whose first entry has been replaced. That is quicker than a pop and a push.
#[inline]
pub(crate) fn sink_front<T>(heap: &mut [T], precedes: impl Fn(&T, &T) -> bool) {
    let len = heap.len();
    let mut i = 0;
    while 2 * i + 1 < len {
        let left = 2 * i + 1;
        let child = left + usize::from(left + 1 < len && precedes(&heap[left + 1], &heap[left]));
        if !precedes(&heap[child], &heap[i]) {
            break;
        }
        heap.swap(i, child);
        i = child;
    }
}
