//! Unranks a batch of [`LANES`] ranks together, one digit at a time.
//!
//! A digit waits for two loads or for a root, and those of different numbers can be under way at
//! once. Pairs, triples and quadruples of a moderate n go further, in [`floats`]. The benchmark rows
//! "`unrank_many`" pay for both.

use super::narrow::{Ending, guide};
use super::{floats, formula, scan, shared};
use crate::combinadic::complement;
use crate::combinadic::order::{dual_if, writer};
use crate::num::{Count, Word};

/// How many numbers advance together.
pub(super) const LANES: usize = 32;

/// Fills a row of `k` for each of the first `ranks`, which are below the `count`, and returns how
/// many. The others are best taken one by one.
pub(crate) fn unrank<const IS_LEX: bool>(
    n: usize,
    k: usize,
    count: u64,
    ranks: &[impl Count],
    flat: &mut [usize],
) -> usize {
    if k == 2 && floats::are_exact(k, count) {
        floats::pairs::<IS_LEX>(n, count, ranks, flat);
        return ranks.len();
    }
    let is_quick_alone = k <= 2 || n <= scan::LOOKED_UP;
    if is_quick_alone || complement::is_better(n, k) {
        return 0;
    }
    let in_floats = floats::method::<IS_LEX>(n, k, count);
    let (batches, _) = ranks.as_chunks::<LANES>();
    for (batch, rows) in batches.iter().zip(flat.chunks_exact_mut(LANES * k)) {
        let numbers =
            core::array::from_fn(|lane| dual_if::<IS_LEX, _>(&count, u64::of(&batch[lane])));
        if !in_floats.is_some_and(|in_floats| in_floats(n, &numbers, rows)) {
            in_words::<IS_LEX>(n, Batch { numbers, rows, k });
        }
    }
    batches.len() * LANES
}

/// The numbers of a batch, and a row of `k` ≥ 3 for each.
struct Batch<'a> {
    numbers: [u64; LANES],
    rows: &'a mut [usize],
    k: usize,
}

impl Batch<'_> {
    #[inline(always)]
    fn each(&mut self, mut visit: impl FnMut(&mut u64, &mut [usize])) {
        for (x, row) in self.numbers.iter_mut().zip(self.rows.chunks_exact_mut(self.k)) {
            visit(x, row);
        }
    }
}

#[inline(never)]
fn in_words<const IS_LEX: bool>(n: usize, mut batch: Batch<'_>) {
    let k = batch.k;
    let put = |row: &mut [usize], i, c| writer::<IS_LEX>(n, row)(i, c);
    let (levels, ending) = if k <= formula::MAX_K && n > shared::SMALL_N {
        (&[][..], Ending::Formula)
    } else {
        let ending = Ending::new(n, k);
        (&guide(n, k).levels()[..k - ending.len()], ending)
    };
    for (i, level) in levels.iter().enumerate() {
        batch.each(|x, row| put(row, i, level.take(x)));
    }
    let leading = levels.len();
    if let Ending::Formula = ending {
        if k - leading >= 4 {
            batch.each(|x, row| put(row, k - 4, formula::take(x, 4)));
        }
        batch.each(|x, row| put(row, k - 3, formula::take(x, 3)));
        batch.each(|x, row| formula::digits::<2>(*x, |i, c| put(row, k - 2 + i, c)));
    } else {
        batch.each(|x, row| ending.digits(*x, |i, c| put(row, leading + i, c)));
    }
}
