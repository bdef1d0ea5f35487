//! The account of the memory that one table takes, working copies included.
//!
//! Large blocks are reserved through it, so the allocator can refuse them. Small ones, such as the
//! limbs of a big number, are allocated by code that would abort on a refusal. For those it asks
//! the allocator ahead of time, a megabyte or so at once, and gives the block straight back.

use alloc::{format, vec::Vec};
use core::fmt::Display;

use crate::error::{Error, Limit};
use crate::limits::MAX_TABLE_BYTES;

/// The small allocations that one question to the allocator vouches for.
const VOUCHED_BYTES: usize = 1 << 20;

/// The question is for this many times as much, to cover the allocator's own overhead.
const OVERHEAD: usize = 4;

/// Why there is no memory for a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum NoRoom {
    /// It would pass the budget.
    Limit,
    /// The allocator refused.
    Allocator,
}

impl NoRoom {
    #[cold]
    pub fn error(self, what: impl Display, remedy: &str) -> Error {
        match self {
            Self::Limit => Limit::TableBytes.error(what, remedy),
            Self::Allocator => {
                Error::too_large(format!("there is not enough memory for {what}; {remedy}"))
            }
        }
    }
}

pub(crate) struct Budget {
    unspent: usize,
    /// How much more can be allocated before the allocator is asked again.
    vouched: usize,
}

impl Default for Budget {
    fn default() -> Self {
        Self::new(MAX_TABLE_BYTES)
    }
}

impl Budget {
    pub fn new(bytes: usize) -> Self {
        Self { unspent: bytes, vouched: VOUCHED_BYTES }
    }

    pub fn unspent(&self) -> usize {
        self.unspent
    }

    /// Pays for `bytes` that are allocated in a way that cannot fail.
    #[inline]
    pub fn take(&mut self, bytes: usize) -> Result<(), NoRoom> {
        if bytes > self.vouched.min(self.unspent) {
            self.vouch_for(bytes)?;
        }
        self.unspent -= bytes;
        self.vouched -= bytes;
        Ok(())
    }

    #[cold]
    fn vouch_for(&mut self, bytes: usize) -> Result<(), NoRoom> {
        let beyond = self.unspent.checked_sub(bytes).ok_or(NoRoom::Limit)?;
        let mut block = Vec::<u8>::new();
        let asked = bytes + beyond.min(OVERHEAD * VOUCHED_BYTES);
        block.try_reserve_exact(asked).map_err(|_| NoRoom::Allocator)?;
        // The optimiser would drop a block that nobody sees.
        core::hint::black_box(block);
        self.vouched = bytes + VOUCHED_BYTES;
        Ok(())
    }

    /// Pays for `bytes` that are already held, or are allocated in a way that can be refused.
    pub fn pay(&mut self, bytes: usize) -> Result<(), NoRoom> {
        self.unspent = self.unspent.checked_sub(bytes).ok_or(NoRoom::Limit)?;
        self.vouched = self.vouched.saturating_sub(bytes);
        Ok(())
    }

    pub fn give_back(&mut self, bytes: usize) {
        self.unspent += bytes;
    }

    /// An empty vector with room for exactly `len` values.
    pub fn vec<T>(&mut self, len: usize) -> Result<Vec<T>, NoRoom> {
        self.pay(len.saturating_mul(size_of::<T>()))?;
        let mut values = Vec::new();
        values.try_reserve_exact(len).map_err(|_| NoRoom::Allocator)?;
        Ok(values)
    }

    /// Frees what [`Self::vec`] made.
    pub fn free<T>(&mut self, values: Vec<T>) {
        self.give_back(values.capacity() * size_of::<T>());
    }
}
