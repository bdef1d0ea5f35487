//! Threads: cut the ranks into pieces, and let each piece unrank once and then step.

use alloc::vec::Vec;
use core::ops::ControlFlow::{Break, Continue};
use core::ops::{Range, RangeInclusive};

use num_traits::{CheckedMul, Zero};
use rayon::iter::plumbing::UnindexedConsumer;
use rayon::prelude::*;

use super::order::{Order, Shape};
use super::sweep::{fold, sweep_range};
use super::views::part;
use super::window::word_len;
use super::{Cursor, Iter, Space};
use crate::limits::under_callers_limits;
use crate::num::from_usize;
use crate::tree::{Each, Visitor, every};

/// The pieces for each thread: enough that one with slow items does not hold up the rest. There are
/// fewer where the unrank that starts a piece would cost more than its steps.
const PIECES_PER_THREAD: RangeInclusive<usize> = 2..=64;

/// The items for each thread in the first wave of a search. Each wave is twice the one before.
const FIRST_WAVE_PER_THREAD: usize = 256;

/// `ranks` in order, as pieces that any thread may take.
fn pieces<O: Order>(
    order: &O,
    ranks: Range<O::Count>,
) -> impl ParallelIterator<Item = Range<O::Count>> + use<O> {
    let for_all = |pieces: &usize| (pieces * rayon::current_num_threads()) as u64;
    let len = word_len(&ranks);
    let longest = order.shape().bounds().longest as u64 + 16;
    let paid_for = len.saturating_mul(longest) / order.unrank_moves().max(1);
    let fewest = for_all(PIECES_PER_THREAD.start());
    let most = for_all(PIECES_PER_THREAD.end());
    let parts = paid_for.clamp(fewest, most).min(len) as usize;
    under_callers_limits((0..parts).into_par_iter().with_max_len(1))
        .map(move |index| part(&ranks, index, parts))
}

pub(super) fn all_pieces<O: Order>(
    order: &O,
) -> impl ParallelIterator<Item = Range<O::Count>> + use<O> {
    pieces(order, Zero::zero()..order.count().clone())
}

pub(super) fn par_for_each(order: &impl Order, visit: impl Fn(&[usize]) + Sync) {
    all_pieces(order)
        .for_each(|ranks| _ = sweep_range::<true, _, _>(order, ranks, &mut every(&visit)));
}

pub(super) fn par_fold<T: Send>(
    order: &impl Order,
    identity: impl Fn() -> T + Sync,
    add: impl Fn(T, &[usize]) -> T + Sync,
    merge: impl Fn(T, T) -> T + Sync,
) -> T {
    all_pieces(order).map(|ranks| fold(order, ranks, identity(), &add)).reduce(&identity, &merge)
}

/// Appends the `value` of each of the `len` items to `values`, in order. Rayon writes each straight
/// to its place.
pub(super) fn par_map_into<S: Space, T: Send>(
    space: &S,
    len: usize,
    value: impl Fn(&[usize]) -> T + Sync,
    values: &mut Vec<T>,
) {
    // Each task has a run of ranks, so its cursor jumps once and then steps.
    let at_start = || (space.cursor(), 0);
    let value_at = |(cursor, next_rank): &mut (Cursor<S>, usize), rank: usize| {
        if *next_rank != rank {
            *cursor = Cursor::new(space, from_usize(rank)..space.count());
        }
        *next_rank = rank + 1;
        value(cursor.next().expect("the rank is below the count"))
    };
    let most_tasks = PIECES_PER_THREAD.end() * rayon::current_num_threads();
    let ranks = (0..len).into_par_iter().with_max_len(len.div_ceil(most_tasks));
    values.par_extend(under_callers_limits(ranks).map_init(at_start, value_at));
}

pub(super) fn par_find_first(
    order: &impl Order,
    wanted: impl Fn(&[usize]) -> bool + Sync,
) -> Option<Vec<usize>> {
    let test = |item: &[usize]| if wanted(item) { Break(item.to_vec()) } else { Continue(()) };
    find_first(order, || Each(test))
}

/// What the first item to stop a `visitor` gives. It searches in growing waves, so that the threads
/// work near the front however large the space is.
pub(super) fn find_first<O: Order, V: Visitor<Break: Send>>(
    order: &O,
    visitor: impl Fn() -> V + Sync,
) -> Option<V::Break> {
    let search = |ranks| sweep_range::<true, _, _>(order, ranks, &mut visitor()).break_value();
    let first_wave = from_usize(FIRST_WAVE_PER_THREAD * rayon::current_num_threads());
    let mut start = O::Count::zero();
    let mut end = order.count().clone().min(first_wave);
    while start < end {
        if let Some(item) = pieces(order, start..end.clone()).find_map_first(search) {
            return Some(item);
        }
        let doubled = end.checked_mul(&2.into()).filter(|doubled| doubled < order.count());
        start = end;
        end = doubled.unwrap_or_else(|| order.count().clone());
    }
    None
}

/// A rayon iterator of the items of a space, each in a new `Vec`. Made by [`Space::par_iter`].
///
/// Needs the feature `rayon`. Collected results keep the space's order. It is not indexed, because
/// a count may pass `usize`.
///
/// # Examples
///
/// ```
/// use combirank::{Combinations, Space};
/// use rayon::prelude::*;
///
/// let pairs = Combinations::<u64>::new(4, 2)?;
/// let sums: Vec<_> = pairs.par_iter().map(|pair| pair[0] + pair[1]).collect();
/// assert_eq!(sums, [1, 2, 3, 3, 4, 5]);
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct ParIter<S: Space>(pub(super) S);

impl<S: Space> ParallelIterator for ParIter<S> {
    type Item = Vec<usize>;

    fn drive_unindexed<C: UnindexedConsumer<Vec<usize>>>(self, consumer: C) -> C::Result {
        let items = |ranks| Iter { cursor: Cursor::new(&self.0, ranks) };
        all_pieces(self.0.order()).flat_map_iter(items).drive_unindexed(consumer)
    }
}
