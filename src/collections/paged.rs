//! A vector in pages, which grows and shrinks without ever being held twice.
//!
//! A `Vec` that grows may be copied, and so needs twice its size for a moment. Near a limit on
//! memory that moment is the one that counts.

use alloc::vec::Vec;
use core::ops::{Index, IndexMut};

use super::budget::{Budget, NoRoom};

const PAGE_BYTES: usize = 1 << 20;

/// Every page but the last is full. The first starts small and doubles, so a short vector is cheap.
pub(crate) struct Paged<T> {
    pages: Vec<Vec<T>>,
    len: usize,
}

impl<T> Paged<T> {
    /// A power of two, so that an index is split by a shift and a mask.
    const PAGE_LEN: usize = (PAGE_BYTES / size_of::<T>() + 1).next_power_of_two().div_ceil(2);

    pub const fn new() -> Self {
        Self { pages: Vec::new(), len: 0 }
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.len
    }

    #[inline(always)]
    pub fn push(&mut self, value: T, budget: &mut Budget) -> Result<(), NoRoom> {
        match self.pages.last_mut() {
            Some(page) if page.len() < page.capacity() => page.push(value),
            _ => self.grow(budget)?.push(value),
        }
        self.len += 1;
        Ok(())
    }

    /// The last page, with room for a value.
    #[cold]
    fn grow(&mut self, budget: &mut Budget) -> Result<&mut Vec<T>, NoRoom> {
        let capacity = (2 * self.len).max(16).min(Self::PAGE_LEN);
        let mut page = budget.vec(capacity)?;
        if let Some(mut short) = self.pages.pop_if(|last| last.len() < Self::PAGE_LEN) {
            page.append(&mut short);
            budget.free(short);
        }
        self.pages.push(page);
        Ok(self.pages.last_mut().expect("it was just pushed"))
    }

    /// Takes the last value, unless only `kept` are left. A page is freed once a value is taken
    /// from the page before it.
    #[inline(always)]
    pub fn pop_after(&mut self, kept: usize, budget: &mut Budget) -> Option<T> {
        if self.len <= kept {
            return None;
        }
        if let Some(empty) = self.pages.pop_if(|page| page.is_empty()) {
            budget.free(empty);
        }
        self.len -= 1;
        self.pages.last_mut()?.pop()
    }

    pub fn bytes(&self) -> usize {
        self.pages.iter().map(|page| page.capacity() * size_of::<T>()).sum()
    }

    pub fn iter(&self) -> impl Iterator<Item = &T> {
        self.pages.iter().flatten()
    }

    pub fn free(self, budget: &mut Budget) {
        self.pages.into_iter().for_each(|page| budget.free(page));
    }
}

impl<T> Index<usize> for Paged<T> {
    type Output = T;

    #[inline(always)]
    fn index(&self, i: usize) -> &T {
        &self.pages[i / Self::PAGE_LEN][i % Self::PAGE_LEN]
    }
}

impl<T> IndexMut<usize> for Paged<T> {
    #[inline(always)]
    fn index_mut(&mut self, i: usize) -> &mut T {
        &mut self.pages[i / Self::PAGE_LEN][i % Self::PAGE_LEN]
    }
}
