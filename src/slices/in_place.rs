//! The loops that change a slice, or lend its elements to be changed.

use crate::combinadic::successor;
use crate::families::shared::rearranging;

/// Rearranges a slice into its next order, lexicographically, and returns true. At the last order it
/// returns false, and changes nothing.
///
/// Equal elements are alike, so from a sorted slice it gives each different order once. It takes O(1)
/// comparisons and swaps on average, and O(n) at most. C++'s function of this name differs only at
/// the end, where it wraps round to the first order.
///
/// # Examples
///
/// ```
/// use combirank::slices::next_permutation;
///
/// let mut word = *b"bab";
/// assert!(next_permutation(&mut word));
/// assert_eq!(&word, b"bba");
/// assert!(!next_permutation(&mut word));
/// assert_eq!(&word, b"bba");
/// ```
#[inline]
pub fn next_permutation<T: Ord>(slice: &mut [T]) -> bool {
    rearranging::step(slice, T::lt).is_some()
}

/// Undoes [`next_permutation`]. At the first order, which is the sorted one, it returns false and
/// changes nothing.
///
/// # Examples
///
/// ```
/// use combirank::slices::previous_permutation;
///
/// let mut order = [2, 1, 3];
/// assert!(previous_permutation(&mut order));
/// assert_eq!(order, [1, 3, 2]);
/// ```
#[doc(alias = "prev_permutation")]
#[inline]
pub fn previous_permutation<T: Ord>(slice: &mut [T]) -> bool {
    rearranging::step(slice, T::gt).is_some()
}

/// The successor steps the indices only when the last has run to the end. Until then that one is a
/// loop over the rest of the slice.
#[inline]
pub(super) fn visit_combinations<T, const K: usize>(
    slice: &mut [T],
    mut visit: impl FnMut([&mut T; K]),
) {
    let n = slice.len();
    if K > n {
        return;
    }
    let mut indices: [usize; K] = core::array::from_fn(|i| i);
    loop {
        // One pass over the slice reaches all the elements, which shows that they are different.
        let mut rest = slice.iter_mut();
        let mut item: [&mut T; K] = core::array::from_fn(|i| {
            let passed = if i == 0 { 0 } else { indices[i - 1] + 1 };
            rest.nth(indices[i] - passed).expect("the indices rise, and are below n")
        });
        visit(lend(&mut item));

        let Some(last) = K.checked_sub(1) else { return };
        if let [first, _] = &mut item[..] {
            visit_pairs(&mut **first, rest.into_slice(), &mut visit);
        } else {
            for element in rest {
                item[last] = element;
                visit(lend(&mut item));
            }
        }
        indices[last] = n - 1;
        if successor::next::<1, true>(n, &mut indices).is_none() {
            return;
        }
    }
}

/// Visits `first` with each of the `later` elements, where `K` is 2.
///
/// As separate arguments, the two are known not to overlap, so the compiler can keep `first` in
/// registers. Inlining would lose that. The benchmark row "`visit_combinations_mut`" pays for it.
#[inline(never)]
fn visit_pairs<T, const K: usize>(
    first: &mut T,
    later: &mut [T],
    visit: &mut impl FnMut([&mut T; K]),
) {
    for second in later {
        let mut pair = [&mut *first, second].into_iter();
        visit(core::array::from_fn(|_| pair.next().expect("K is 2")));
    }
}

/// The same references, for a shorter time.
#[inline(always)]
fn lend<'a, T, const K: usize>(item: &'a mut [&mut T; K]) -> [&'a mut T; K] {
    item.each_mut().map(|element| &mut **element)
}
