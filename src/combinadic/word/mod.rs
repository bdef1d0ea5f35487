//! Picks the method for ranks that fit a word.

mod guide;
pub(super) mod root;
mod scan;
mod shared;
mod triples;

use alloc::sync::Arc;

use super::layout::{ElementIter, Layout, Lex, complement};
use crate::binomial::Pascal;
use crate::collections::Once;
use crate::num::{Count, Slot};
use guide::{Guide, LANES};
pub(super) use shared::Shared;

/// The scan takes a step for each of n, and the guide one about this many times as long for each
/// of k.
const SCAN_STEPS_PER_GUIDE_STEP: usize = 3;

/// The same for a step of the root method.
const SCAN_STEPS_PER_ROOT_STEP: usize = 16;

/// The most bytes in a guide. It stays near the size of a core's cache, and is quick to build.
const MAX_GUIDE_BYTES: usize = 3 << 20;

/// Up to this many digits, a guide beats a scan or a complement, however few are left out.
const MAX_ALWAYS_GUIDED: usize = 10;

/// min(k, n − k) is below this wherever C(n, k) fits a word.
const MAX_DIGITS: usize = u128::COLUMNS;

/// Whether an unrank is slower with a guide for these digits than by a scan.
#[inline]
fn scan_beats_guide<W: Pascal>(n: usize, digits: usize) -> bool {
    digits > MAX_ALWAYS_GUIDED && n <= W::LAST_ROW.min(SCAN_STEPS_PER_GUIDE_STEP * digits)
}

/// An n and k whose ranks come straight from a shared guide, with nothing to set up or choose.
#[derive(Clone, Copy)]
pub(crate) struct Small {
    n: usize,
    pub count: u64,
    guide: &'static Guide<u64>,
}

impl Small {
    #[inline]
    pub fn for_rank(n: usize, k: usize) -> Option<Self> {
        let guide = shared::covers::<u64>(n, k).then(|| shared::guide(k))?;
        Some(Self { n, count: guide.count(n)?, guide })
    }

    /// As [`Self::for_rank`], unless a scan or the complement would be quicker.
    #[inline]
    pub fn for_unrank(n: usize, k: usize) -> Option<Self> {
        let is_quickest = k <= MAX_ALWAYS_GUIDED || k <= n / 2 && !scan_beats_guide::<u64>(n, k);
        is_quickest.then(|| Self::for_rank(n, k))?
    }

    /// The lexicographic rank of an item of length k, unless it is not a combination.
    #[inline]
    pub fn rank(self, item: &[usize]) -> Option<u64> {
        let x = self.guide.value(self.n, Lex::digits(self.n, item.iter().copied()))?;
        Some(self.count - 1 - x)
    }

    /// Fills `item`, of length k, for a lexicographic rank below the count.
    #[inline]
    pub fn unrank(self, m: u64, item: &mut [usize]) {
        self.guide.unrank::<Lex>(self.n, self.count - 1 - m, item);
    }
}

/// Rank and unrank for one n and k whose count fits in `W`.
#[derive(Clone)]
pub(super) struct Words<W> {
    n: usize,
    /// The number of digits: k, or n − k where the complement is ranked instead.
    digits: usize,
    last_rank: W,
    /// Whether a single unrank scans.
    scans: bool,
    /// Whether the process has a guide for these digits.
    shares: bool,
    /// A guide for a larger n. Clones share it, and it is built when first needed.
    own_guide: Option<Arc<Once<Guide<W>>>>,
}

impl<W: Shared> Words<W> {
    pub fn new(n: usize, k: usize, count: W) -> Self {
        let is_short = k <= MAX_ALWAYS_GUIDED.min(n) && shared::covers::<W>(n, k);
        let digits = if is_short { k } else { k.min(n.saturating_sub(k)) };
        let shares = shared::covers::<W>(n, digits);
        let scans = if shares {
            scan_beats_guide::<W>(n, digits)
        } else {
            n <= W::LAST_ROW && n <= SCAN_STEPS_PER_ROOT_STEP * digits
        };
        Self { n, digits, last_rank: count.wrapping_sub(&W::one()), scans, shares, own_guide: None }
    }

    pub fn allow_tables(&mut self) {
        let Self { n, digits, shares, .. } = *self;
        if !shares && digits >= 2 && Guide::<W>::fits(n, digits, MAX_GUIDE_BYTES) {
            self.own_guide = Some(Arc::new(Once::new()));
            self.scans = scan_beats_guide::<W>(n, digits);
        }
    }

    #[inline]
    fn guide(&self) -> Option<&Guide<W>> {
        if self.shares {
            return Some(shared::guide(self.digits));
        }
        Some(self.own_guide.as_ref()?.get_or_init(|| Guide::new(self.n, self.digits)))
    }

    /// Turns a rank into the number whose digits give its item, or back.
    #[inline]
    fn number<L: Layout>(&self, m: W) -> W {
        if L::DUAL { self.last_rank - m } else { m }
    }

    pub fn unrank<L: Layout>(&self, m: W, item: &mut [impl Slot]) {
        if item.len() == self.digits {
            self.unrank_directly::<L>(m, item);
        } else {
            self.unrank_complement::<L>(m, item);
        }
    }

    fn unrank_directly<L: Layout>(&self, m: W, item: &mut [impl Slot]) {
        let x = self.number::<L>(m);
        if self.scans {
            scan::unrank::<L, W>(self.n, x, item);
        } else if let Some(guide) = self.guide() {
            guide.unrank::<L>(self.n, x, item);
        } else {
            root::unrank::<L, W>(self.n, x, item);
        }
    }

    #[inline(never)]
    fn unrank_complement<L: Layout>(&self, m: W, item: &mut [impl Slot]) {
        let missing = &mut [0usize; MAX_DIGITS][..self.digits];
        self.unrank_directly::<L>(self.last_rank - m, missing);
        complement(missing.iter().copied(), item);
    }

    /// Needs k ≥ 1, and at least one rank.
    pub fn unrank_many<L: Layout, C: Count>(&self, mut ranks: &[C], mut flat: &mut [usize]) {
        let k = flat.len() / ranks.len();
        if let (true, Some(guide)) = (k == self.digits, self.guide()) {
            let (groups, rest) = ranks.as_chunks::<LANES>();
            let (rows, other_rows) = flat.split_at_mut(groups.len() * LANES * k);
            for (group, rows) in groups.iter().zip(rows.chunks_exact_mut(LANES * k)) {
                let mut numbers = [W::zero(); LANES];
                for (x, m) in numbers.iter_mut().zip(group) {
                    *x = self.number::<L>(W::of(m));
                }
                guide.unrank_lanes::<L>(self.n, &mut numbers, rows);
            }
            ranks = rest;
            flat = other_rows;
        }
        for (m, item) in ranks.iter().zip(flat.chunks_exact_mut(k)) {
            self.unrank::<L>(W::of(m), item);
        }
    }

    /// Needs an item of length k, and checks the rest.
    #[inline]
    pub fn rank<L: Layout>(&self, item: impl ElementIter) -> Option<W> {
        if item.len() == self.digits {
            self.rank_directly::<L>(item)
        } else {
            self.rank_complement::<L>(item)
        }
    }

    #[inline]
    fn rank_directly<L: Layout>(&self, item: impl ElementIter) -> Option<W> {
        let digits = L::digits(self.n, item);
        let x = if let Some(guide) = self.guide() {
            guide.value(self.n, digits)
        } else if self.n <= W::LAST_ROW {
            scan::value(self.n, self.digits, digits)
        } else {
            root::value(self.n, self.digits, digits)
        };
        Some(self.number::<L>(x?))
    }

    #[inline(never)]
    fn rank_complement<L: Layout>(&self, item: impl ElementIter) -> Option<W> {
        if item.len() > self.n {
            return None;
        }
        let missing = &mut [0usize; MAX_DIGITS][..self.digits];
        complement(item, missing)?;
        Some(self.last_rank - self.rank_directly::<L>(missing.iter().copied())?)
    }
}

/// Fills `item` for a lexicographic rank below `count` = C(n, k), with no table, not even the
/// triangle.
pub(super) fn unrank_by_roots(n: usize, count: u128, m: u128, item: &mut [usize]) {
    if item.len() <= n - item.len() {
        return root::unrank::<Lex, u128>(n, count - 1 - m, item);
    }
    let missing = &mut [0usize; MAX_DIGITS][..n - item.len()];
    root::unrank::<Lex, u128>(n, m, missing);
    complement(missing.iter().copied(), item);
}
