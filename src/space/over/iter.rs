//! The iterators of an [`Over`].

use super::{Indices, Over};
use crate::error::Error;
use crate::space::arrays::ArrayCursor;
use crate::space::iter::cursor_iterator;
use crate::space::{Cursor, Space};

impl<'a, S: Indices, T> Over<'a, S, T> {
    /// As [`Space::arrays`]: see [`OverArrays`].
    ///
    /// # Errors
    ///
    /// [`Error::InvalidParameters`] unless all the family's items have `K` elements.
    #[inline]
    pub fn arrays<const K: usize>(&self) -> Result<OverArrays<'a, S, T, K>, Error> {
        Ok(OverArrays { cursor: ArrayCursor::new(&self.space)?, things: self.things })
    }
}

/// The items of an [`Over`], each a new `Vec` of references. It jumps and counts as
/// [`Iter`](crate::space::Iter) does.
///
/// # Examples
///
/// ```
/// use combirank::{Permutations, Space};
///
/// let orders = Permutations::<u64>::new(3)?.over(&[10, 20, 30])?;
/// assert_eq!(orders.iter().last(), Some(vec![&30, &20, &10]));
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct OverIter<'a, S: Space, T> {
    pub(super) cursor: Cursor<S>,
    pub(super) things: &'a [T],
}

/// The items of an [`Over`] as `[&T; K]`, with no allocation per item. It jumps and counts as
/// [`Iter`](crate::space::Iter) does.
///
/// # Examples
///
/// ```
/// use combirank::Combinations;
///
/// let pairs = Combinations::<u64>::of(&[1.5, 2.0, 4.0], 2)?.arrays()?;
/// assert_eq!(pairs.map(|[a, b]| a * b).sum::<f64>(), 17.0);
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct OverArrays<'a, S: Space, T, const K: usize> {
    cursor: ArrayCursor<S, K>,
    things: &'a [T],
}

impl<S: Space, T, const K: usize> Clone for OverArrays<'_, S, T, K> {
    fn clone(&self) -> Self {
        Self { cursor: self.cursor.clone(), things: self.things }
    }
}

impl<'a, S: Space, T, const K: usize> OverArrays<'a, S, T, K> {
    #[inline]
    fn copier(&self) -> impl Fn(&[usize]) -> [&'a T; K] + use<'a, S, T, K> {
        let things = self.things;
        move |item| core::array::from_fn(|i| &things[item[i]])
    }
}

cursor_iterator!(['a, S: Space, T, const K: usize] OverArrays<'a, S, T, K>, [&'a T; K]);
