//! The elements of a combination. A hand of cards or a lottery ticket needs no allocation, which
//! would take as long as finding its elements.

use alloc::vec::Vec;
use core::cmp::Ordering;
use core::fmt::{self, Debug};
use core::hash::{Hash, Hasher};
use core::ops::{Deref, DerefMut};

const MAX_INLINE: usize = 10;

/// A list of fixed length that compares, hashes and prints as its slice does.
#[derive(Clone)]
pub(super) enum ShortVec {
    Inline { len: u8, elements: [usize; MAX_INLINE] },
    Heap(Vec<usize>),
}

impl ShortVec {
    /// 0, 1, …, `len` − 1.
    #[inline]
    pub fn counting(len: usize) -> Self {
        match len {
            ..=MAX_INLINE => Self::Inline { len: len as u8, elements: core::array::from_fn(|i| i) },
            _ => Self::Heap((0..len).collect()),
        }
    }

    #[inline]
    pub fn copied(elements: &[usize]) -> Self {
        let mut copy = Self::counting(elements.len());
        copy.copy_from_slice(elements);
        copy
    }
}

impl Default for ShortVec {
    #[inline]
    fn default() -> Self {
        Self::counting(0)
    }
}

impl From<ShortVec> for Vec<usize> {
    #[inline]
    fn from(elements: ShortVec) -> Self {
        if let ShortVec::Heap(elements) = elements { elements } else { elements.to_vec() }
    }
}

impl Deref for ShortVec {
    type Target = [usize];

    #[inline]
    fn deref(&self) -> &[usize] {
        match self {
            Self::Inline { len, elements } => &elements[..usize::from(*len)],
            Self::Heap(elements) => elements,
        }
    }
}

impl DerefMut for ShortVec {
    #[inline]
    fn deref_mut(&mut self) -> &mut [usize] {
        match self {
            Self::Inline { len, elements } => &mut elements[..usize::from(*len)],
            Self::Heap(elements) => elements,
        }
    }
}

impl PartialEq for ShortVec {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        **self == **other
    }
}

impl Eq for ShortVec {}

impl PartialOrd for ShortVec {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for ShortVec {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        (**self).cmp(other)
    }
}

impl Hash for ShortVec {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        (**self).hash(hasher);
    }
}

impl Debug for ShortVec {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (**self).fmt(f)
    }
}
