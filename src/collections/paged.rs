//! A vector in pages, which grows and shrinks without ever being held twice.
//!
//! A `Vec` that grows may be copied, and so needs twice its size for a moment. Near a limit on
//! memory that moment is the one that counts.

use crate::limits::{Account, Refusal};
use alloc::vec::Vec;
use core::mem::replace;
use core::ops::{Index, IndexMut};

const PAGE_BYTES: usize = 1 << 20;

/// Those who keep these vectors index them by `u32`, and use its top bit as a mark.
const MAX_LEN: usize = (1 << 31) - 2;

/// The first page starts small and doubles, so a short vector is cheap.
pub(crate) struct Paged<T> {
    full: Vec<Vec<T>>,
    last: Vec<T>,
}

impl<T> Paged<T> {
    /// A power of two, so that an index is split by a shift and a mask.
    const PAGE_LEN: usize = (PAGE_BYTES / size_of::<T>() + 1).next_power_of_two().div_ceil(2);

    pub const fn new() -> Self {
        Self { full: Vec::new(), last: Vec::new() }
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.full.len() * Self::PAGE_LEN + self.last.len()
    }

    #[inline]
    pub fn push(&mut self, value: T, account: &mut Account) -> Result<(), Refusal> {
        if self.last.len() == self.last.capacity() {
            self.grow(account)?;
        }
        self.last.push(value);
        Ok(())
    }

    #[cold]
    fn grow(&mut self, account: &mut Account) -> Result<(), Refusal> {
        if self.len() + Self::PAGE_LEN > MAX_LEN {
            return Err(Refusal::Index);
        }
        let page = account.vec((2 * self.len()).max(16).min(Self::PAGE_LEN))?;
        let mut filled = replace(&mut self.last, page);
        if filled.len() < Self::PAGE_LEN {
            self.last.append(&mut filled);
            account.free(filled);
        } else {
            self.full.push(filled);
        }
        Ok(())
    }

    /// Takes the last value, unless only `kept` are left. A page is freed once a value is taken
    /// from the page before it.
    #[inline]
    pub fn pop_after(&mut self, kept: usize, account: &mut Account) -> Option<T> {
        if self.len() <= kept {
            return None;
        }
        if self.last.is_empty() {
            account.free(replace(&mut self.last, self.full.pop()?));
        }
        self.last.pop()
    }

    pub fn bytes(&self) -> usize {
        (self.full.len() * Self::PAGE_LEN + self.last.capacity()) * size_of::<T>()
    }

    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &T> {
        self.full.iter().chain([&self.last]).flatten()
    }

    pub fn free(self, account: &mut Account) {
        account.give_back(self.bytes());
    }
}

impl<T> Index<usize> for Paged<T> {
    type Output = T;

    #[inline]
    fn index(&self, i: usize) -> &T {
        // Most vectors are one page, and are then read as quickly as a `Vec`.
        match self.last.get(i.wrapping_sub(self.full.len() * Self::PAGE_LEN)) {
            Some(value) => value,
            None => &self.full[i / Self::PAGE_LEN][i % Self::PAGE_LEN],
        }
    }
}

impl<T> IndexMut<usize> for Paged<T> {
    #[inline]
    fn index_mut(&mut self, i: usize) -> &mut T {
        debug_assert!(i < self.len());
        &mut self.full.get_mut(i / Self::PAGE_LEN).unwrap_or(&mut self.last)[i % Self::PAGE_LEN]
    }
}
