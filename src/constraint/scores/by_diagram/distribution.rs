//! How many prefixes, or items, have each total.
//!
//! The one operation is to add a shifted copy of one distribution to another. It has three speeds:
//!
//! | Where | It takes |
//! | --- | --- |
//! | both have a count for every total in their span, and the spans touch | one pass of additions, in place |
//! | the totals have gaps | a merge of two sorted lists |
//! | the one to add is far shorter, and would need such a merge | nothing yet: its totals wait, and are merged with many others |

use alloc::vec::Vec;

use super::failure::Failure;
use crate::limits::Account;
use crate::num::{Count, add_to_kept, limb_bytes};

/// A count for every total in the span is kept while that is at most this many times the totals
/// that occur.
const MAX_SPAN_PER_TOTAL: usize = 4;

/// Merging a total into a sparse list takes about this many times as long as a dense addition.
const SPARSE_WORK: u64 = 8;

/// A distribution that is this many times shorter than another is not merged into it at once.
const MIN_WAITING_RATIO: usize = 8;

/// Sorting a total among those that wait takes about this many times as long as a dense addition.
const WAITING_WORK: usize = 32;

/// What the distributions of one pass share.
pub(super) struct Pass {
    pub account: Account,
    /// The most that a count takes, in its place and on the heap.
    bytes_per_count: usize,
}

impl Pass {
    pub fn new<W: Count>(count: &W, account: Account) -> Self {
        Self { account, bytes_per_count: size_of::<W>() + limb_bytes(count) }
    }

    fn bytes_per_waiting<W>(&self) -> usize {
        size_of::<(i128, W)>() + self.bytes_per_count - size_of::<W>()
    }

    /// Counts so many additions.
    #[inline]
    pub fn work(&mut self, additions: usize) -> Result<(), Failure> {
        Ok(self.account.spend(additions as u64 * self.bytes_per_count as u64 / 4)?)
    }
}

/// It is *dense*, with a count for each total from the lowest, or else lists the totals that occur.
///
/// To put even one total in front, or between two others, takes a pass over them all. So small
/// additions wait until there are enough of them to pay for that pass.
pub(super) struct Distribution<W> {
    lowest: i128,
    /// How far each total is above the lowest. It is empty where that is dense.
    offsets: Vec<u64>,
    counts: Vec<W>,
    /// Totals that are still to be added, in no order.
    waiting: Vec<(i128, W)>,
    /// What has been taken from the budget.
    paid: usize,
}

impl<W: Count> Distribution<W> {
    pub fn new() -> Self {
        Self { lowest: 0, offsets: Vec::new(), counts: Vec::new(), waiting: Vec::new(), paid: 0 }
    }

    /// That of the empty prefix.
    pub fn unit() -> Self {
        Self { counts: alloc::vec![W::one()], ..Self::new() }
    }

    pub fn free(self, pass: &mut Pass) {
        debug_assert!(self.waiting.is_empty());
        pass.account.give_back(self.paid);
    }

    fn is_dense(&self) -> bool {
        self.offsets.is_empty()
    }

    /// The total whose count is at the index `i`.
    fn total(&self, i: usize) -> i128 {
        let offset = if self.is_dense() { i as u64 } else { self.offsets[i] };
        self.lowest + i128::from(offset)
    }

    /// The highest total, or one below the lowest if there is none.
    fn highest(&self) -> i128 {
        self.len().checked_sub(1).map_or(self.lowest - 1, |last| self.total(last))
    }

    pub fn len(&self) -> usize {
        self.counts.len()
    }

    /// The totals that occur, rising, with their counts. It must be [settled](Self::settle).
    pub fn iter(&self) -> impl Iterator<Item = (i128, &W)> {
        let occurring = self.counts.iter().enumerate().filter(|(_, count)| !count.is_zero());
        occurring.map(|(i, count)| (self.total(i), count))
    }

    /// Adds the counts of `other`, which is settled, with `shift` added to each of its totals.
    pub fn add(&mut self, other: &Self, shift: i128, pass: &mut Pass) -> Result<(), Failure> {
        if other.len() * MIN_WAITING_RATIO > self.len() {
            self.settle(pass)?;
        } else if !self.has_place_for(other, shift) && self.can_hold(other.len(), pass)? {
            pass.work(other.len() * WAITING_WORK)?;
            self.waiting.extend(other.iter().map(|(total, count)| (total + shift, count.clone())));
            return Ok(());
        }
        self.add_now(other, shift, pass)
    }

    /// Whether `other` can be added in place, or at the end, with no pass over the rest.
    fn has_place_for(&self, other: &Self, shift: i128) -> bool {
        let touching = self.lowest..=self.highest() + 1;
        self.is_dense() && other.is_dense() && touching.contains(&(other.lowest + shift))
    }

    /// Makes room for so many more totals to wait, unless there is no memory to spare.
    fn can_hold(&mut self, more: usize, pass: &mut Pass) -> Result<bool, Failure> {
        if self.waiting.capacity() - self.waiting.len() < more {
            self.settle(pass)?;
            let len = self.len().max(more);
            let bytes = pass.bytes_per_waiting::<W>();
            // The merge that follows needs several times as much.
            if len * bytes > pass.account.unspent() / 8 {
                return Ok(false);
            }
            self.waiting = pass.account.vec(len)?;
            pass.account.take(len * (bytes - size_of::<(i128, W)>()))?;
        }
        Ok(true)
    }

    /// Adds the totals that wait.
    pub fn settle(&mut self, pass: &mut Pass) -> Result<(), Failure> {
        if self.waiting.capacity() == 0 {
            return Ok(());
        }
        let mut waiting = core::mem::take(&mut self.waiting);
        let bytes = waiting.capacity() * pass.bytes_per_waiting::<W>();
        waiting.sort_unstable_by_key(|&(total, _)| total);
        let mut sorted = Self { lowest: waiting.first().map_or(0, |first| first.0), ..Self::new() };
        sorted.counts = sorted.room_for(waiting.len(), waiting.len(), pass)?;
        for (total, count) in waiting {
            let offset = u64::try_from(total - sorted.lowest).map_err(|_| Failure::Overflow)?;
            match sorted.counts.last_mut().filter(|_| sorted.offsets.last() == Some(&offset)) {
                Some(sum) => add_to_kept(sum, &count),
                None => {
                    sorted.offsets.push(offset);
                    sorted.counts.push(count);
                }
            }
        }
        pass.account.give_back(bytes);
        self.add_now(&sorted, 0, pass)?;
        sorted.free(pass);
        Ok(())
    }

    /// [`Self::add`], with no waiting.
    fn add_now(&mut self, other: &Self, shift: i128, pass: &mut Pass) -> Result<(), Failure> {
        if self.counts.is_empty() {
            self.lowest = other.lowest + shift;
        }
        let lowest = self.lowest.min(other.lowest + shift);
        let highest = self.highest().max(other.highest() + shift);
        // All these prefixes have the same endings. So if their totals are further apart than any
        // two `i64`s, so are those of two whole items.
        let span = u64::try_from(highest - lowest).map_err(|_| Failure::Overflow)?;
        let leaves_gap = span >= (self.len() + other.len()) as u64;
        if leaves_gap || !self.is_dense() || !other.is_dense() {
            return self.merge(other, shift, lowest, span, pass);
        }

        pass.work(other.len())?;
        self.widen(lowest, span as usize + 1, pass)?;
        let sums = &mut self.counts[(other.lowest + shift - lowest) as usize..];
        for (sum, count) in sums.iter_mut().zip(&other.counts) {
            add_to_kept(sum, count);
        }
        Ok(())
    }

    /// Pads a dense distribution with zeros, until it has `len` totals from `lowest` up.
    fn widen(&mut self, lowest: i128, len: usize, pass: &mut Pass) -> Result<(), Failure> {
        if len > self.counts.capacity() {
            let mut counts = self.room_for(len + len / 8, 0, pass)?;
            counts.append(&mut self.counts);
            self.counts = counts;
        }
        self.counts.resize(len, W::zero());
        self.counts.rotate_right((self.lowest - lowest) as usize);
        self.lowest = lowest;
        Ok(())
    }

    /// [`Self::add_now`], where there may be gaps. The result is dense again if they are few.
    fn merge(
        &mut self,
        other: &Self,
        shift: i128,
        lowest: i128,
        span: u64,
        pass: &mut Pass,
    ) -> Result<(), Failure> {
        pass.work((self.len() + other.len()) * SPARSE_WORK as usize)?;
        let fresh = Self { lowest, waiting: core::mem::take(&mut self.waiting), ..Self::new() };
        let old = core::mem::replace(self, fresh);

        // A first pass finds how much room the result needs.
        let len = old.beside(other, shift).count();
        let is_dense = span < (MAX_SPAN_PER_TOTAL * len) as u64;
        self.counts = if is_dense {
            self.room_for(span as usize + 1, 0, pass)?
        } else {
            self.room_for(len, len, pass)?
        };

        for (total, counts) in old.beside(other, shift) {
            let offset = (total - lowest) as u64;
            if is_dense {
                self.counts.resize(offset as usize, W::zero());
            } else {
                self.offsets.push(offset);
            }
            let mut counts = counts.into_iter().flatten();
            let mut sum: W = counts.next().cloned().unwrap_or_default();
            if let Some(other) = counts.next() {
                add_to_kept(&mut sum, other);
            }
            self.counts.push(sum);
        }
        old.free(pass);
        Ok(())
    }

    /// Each total that this has or the shifted `other` does, rising, with its count in both.
    fn beside<'a>(
        &'a self,
        other: &'a Self,
        shift: i128,
    ) -> impl Iterator<Item = (i128, [Option<&'a W>; 2])> {
        let mut ours = self.iter().peekable();
        let mut theirs = other.iter().map(move |(total, count)| (total + shift, count)).peekable();
        core::iter::from_fn(move || {
            let next =
                ours.peek().into_iter().chain(theirs.peek()).map(|&(total, _)| total).min()?;
            let in_ours = ours.next_if(|&(total, _)| total == next).map(|(_, count)| count);
            let in_theirs = theirs.next_if(|&(total, _)| total == next).map(|(_, count)| count);
            Some((next, [in_ours, in_theirs]))
        })
    }

    /// Makes room for so many `offsets`, and returns a vector with room for `len` counts, which is
    /// to replace the present one.
    fn room_for(&mut self, len: usize, offsets: usize, pass: &mut Pass) -> Result<Vec<W>, Failure> {
        let unspent = pass.account.unspent();
        let account = &mut pass.account;
        let counts = account.vec(len)?;
        self.offsets = account.vec(offsets)?;
        account.take(len * (pass.bytes_per_count - size_of::<W>()) + size_of::<Self>() * 3)?;
        let paid = unspent - account.unspent();
        account.give_back(core::mem::replace(&mut self.paid, paid));
        Ok(counts)
    }
}
