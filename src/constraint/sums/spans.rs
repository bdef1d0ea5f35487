//! How little and how much the rest of an item can add.

use alloc::{vec, vec::Vec};

use super::{FAR, Span};
use crate::constraint::Outline;

/// The least and the most that so many elements add up to, if none is below `next`.
#[inline]
pub(super) fn sums_of_elements(outline: &Outline, next: usize, fewest: usize, most: usize) -> Span {
    let rise = outline.least_rise.unwrap_or(0);
    let stairs = |len: usize| (rise * len) as i128 * (len as i128 - 1) / 2;
    let descent = if fewest == most { stairs(most) } else { 0 };
    (fewest as i128 * next as i128 + stairs(fewest), most as i128 * highest(outline) - descent)
}

/// The sum, or the bound `far` once either that or the sum is not well within `i128`.
#[inline]
pub(super) fn sum_or_far(sum: i128, term: i128, far: i128) -> i128 {
    sum.checked_add(term)
        .filter(|total| sum != far && total.unsigned_abs() < FAR as u128 / 2)
        .unwrap_or(far)
}

/// For each value, the fold of it and all the later ones.
pub(super) fn onwards<T, S: Copy>(
    values: impl DoubleEndedIterator<Item = T> + ExactSizeIterator,
    mut span: S,
    fold: impl Fn(S, T) -> S,
) -> Vec<S> {
    let mut spans = vec![span; values.len()];
    for (slot, value) in spans.iter_mut().zip(values).rev() {
        span = fold(span, value);
        *slot = span;
    }
    spans
}

/// For each length below `longest` and each start that leaves that many, the least and the most
/// that different `weights` from there on add up to.
pub(super) fn distinct(weights: &[i64], longest: usize) -> Vec<Vec<Span>> {
    let longer = |shorter: &Vec<Span>| {
        let with_each = weights.iter().map(|&weight| i128::from(weight)).zip(shorter.get(1..)?);
        let mut spans =
            Vec::from_iter(with_each.map(|(weight, rest)| (weight + rest.0, weight + rest.1)));
        for i in (1..spans.len()).rev() {
            spans[i - 1] = (spans[i - 1].0.min(spans[i].0), spans[i - 1].1.max(spans[i].1));
        }
        Some(spans)
    };
    core::iter::successors(Some(vec![(0, 0); weights.len() + 1]), longer).take(longest).collect()
}

/// No element is above this.
#[inline]
fn highest(outline: &Outline) -> i128 {
    match outline.elements_below {
        end @ 1..usize::MAX => end as i128 - 1,
        none_or_any => none_or_any as i128,
    }
}
