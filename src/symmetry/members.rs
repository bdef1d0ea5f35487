//! The members of a group, one at a time.

use alloc::vec::Vec;
use core::iter::FusedIterator;
use core::ops::Range;

use super::Symmetry;
use crate::permutation::Permutation;

impl Symmetry {
    /// Each member of the group once, the identity first. Each takes site `i` to `member[i]`.
    ///
    /// The others come in no order that you should rely on.
    ///
    /// # Examples
    ///
    /// ```
    /// // The symmetries of a square board that keep its corner in place: a stabiliser.
    /// let square = combirank::Symmetry::grid(3, 3)?;
    /// assert_eq!(square.iter().filter(|member| member[0] == 0).count(), 2);
    /// # Ok::<(), combirank::Error>(())
    /// ```
    #[doc(alias = "elements", alias = "members")]
    pub fn iter(&self) -> SymmetryIter {
        SymmetryIter { symmetry: self.clone(), indices: 0..self.order() }
    }
}

/// The members of a [`Symmetry`]. Made by [`Symmetry::iter`].
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct SymmetryIter {
    symmetry: Symmetry,
    indices: Range<usize>,
}

pub(super) fn as_permutation(map: &[u32]) -> Permutation {
    Permutation::from_slice_unchecked(&Vec::from_iter(map.iter().map(|&site| site as usize)))
}

impl Iterator for SymmetryIter {
    type Item = Permutation;

    fn next(&mut self) -> Option<Permutation> {
        self.nth(0)
    }

    fn nth(&mut self, n: usize) -> Option<Permutation> {
        self.indices.nth(n).map(|index| as_permutation(self.symmetry.0.map(index)))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.indices.size_hint()
    }
}

impl DoubleEndedIterator for SymmetryIter {
    fn next_back(&mut self) -> Option<Permutation> {
        self.indices.next_back().map(|index| as_permutation(self.symmetry.0.map(index)))
    }
}

impl ExactSizeIterator for SymmetryIter {}

impl FusedIterator for SymmetryIter {}

impl IntoIterator for &Symmetry {
    type Item = Permutation;
    type IntoIter = SymmetryIter;

    fn into_iter(self) -> SymmetryIter {
        self.iter()
    }
}
