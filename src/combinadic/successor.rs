//! From a combination to its neighbours in lexicographic order.
//!
//! Each element is at least `GAP` above the one before: 1 in a combination, and 0 in one with
//! replacement.

/// Steps to the successor, if there is one, and returns the first position that changed.
///
/// The last element that is not at its highest goes up, and the rest close up behind it: among 4 of
/// 7, 0 2 5 6 becomes 0 3 4 5.
///
/// For an array, `UNROLLED` makes every index a constant, so that it can stay in registers. The
/// loops are plain ones, which are fast in a debug build too.
#[inline(always)]
pub(crate) fn next<const GAP: usize, const UNROLLED: bool>(
    n: usize,
    item: &mut [usize],
) -> Option<usize> {
    let k = item.len();
    if k == 0 {
        return None;
    }
    if item[k - 1] < n - 1 {
        item[k - 1] += 1;
        return Some(k - 1);
    }

    let mut pivot = k - 1;
    let mut highest = n - 1;
    let raised = loop {
        if pivot == 0 {
            return None;
        }
        pivot -= 1;
        highest -= GAP;
        if item[pivot] < highest {
            break item[pivot] + 1;
        }
    };

    let mut i = if UNROLLED { 0 } else { pivot };
    while i < k {
        if i >= pivot {
            // Each reads the one before, since a vectorised fill costs more on a short tail.
            item[i] = if i == pivot { raised } else { item[i - 1] + GAP };
        }
        i += 1;
    }
    Some(pivot)
}

/// As [`next`], to the predecessor: the last element that can goes down, and the rest go up to
/// their highest.
pub(crate) fn previous<const GAP: usize>(n: usize, item: &mut [usize]) -> Option<usize> {
    let lowest = |i: usize| if i == 0 { 0 } else { item[i - 1] + GAP };
    let pivot = (0..item.len()).rfind(|&i| item[i] > lowest(i))?;
    item[pivot] -= 1;
    fill_below::<GAP>(&mut item[pivot + 1..], n);
    Some(pivot)
}

/// Makes `elements` the lowest that rise from `start`.
#[inline]
pub(crate) fn fill_from<const GAP: usize>(elements: &mut [usize], start: usize) {
    for (i, element) in elements.iter_mut().enumerate() {
        *element = start + GAP * i;
    }
}

/// Makes `elements` the highest that stay below `end`.
#[inline]
pub(crate) fn fill_below<const GAP: usize>(elements: &mut [usize], end: usize) {
    for (i, element) in elements.iter_mut().rev().enumerate() {
        *element = end - 1 - GAP * i;
    }
}
