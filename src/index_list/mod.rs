//! What a `Combination` and a `Permutation` share as sequences of indices: views, and text.

pub(crate) mod text;

use alloc::vec::Vec;

use crate::error::{Error, check_slice_len};

/// The things at `indices`, all of which are below `n`, the length that `things` must have.
pub(crate) fn select<'a, T>(
    n: usize,
    indices: &[usize],
    things: &'a [T],
) -> Result<Vec<&'a T>, Error> {
    check_slice_len(things.len(), n)?;
    Ok(indices.iter().map(|&i| &things[i]).collect())
}

/// Implements the conversions to slices, vectors and iterators for a struct with `elements`.
macro_rules! element_views {
    ($name:ident) => {
        impl AsRef<[usize]> for $name {
            #[inline]
            fn as_ref(&self) -> &[usize] {
                &self.elements
            }
        }

        impl core::ops::Deref for $name {
            type Target = [usize];

            #[inline]
            fn deref(&self) -> &[usize] {
                &self.elements
            }
        }

        impl From<$name> for Vec<usize> {
            fn from(value: $name) -> Self {
                value.into_elements()
            }
        }

        impl IntoIterator for $name {
            type Item = usize;
            type IntoIter = alloc::vec::IntoIter<usize>;

            fn into_iter(self) -> Self::IntoIter {
                Vec::from(self).into_iter()
            }
        }

        impl<'a> IntoIterator for &'a $name {
            type Item = &'a usize;
            type IntoIter = core::slice::Iter<'a, usize>;

            fn into_iter(self) -> Self::IntoIter {
                self.elements.iter()
            }
        }
    };
}

pub(crate) use element_views;
