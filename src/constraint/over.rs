//! Constraints on a space that is seen over the user's own things.

use alloc::vec::Vec;
use core::fmt::{self, Debug};
use core::iter::FusedIterator;

use super::{Constrained, Constraint, IterSuchThat};
use crate::error::Error;
use crate::space::{Indices, Over, PrefixTree, Space, pick};

impl<'a, S: PrefixTree + Indices, T> Over<'a, S, T> {
    /// As [`Space::such_that`]. The constraint sees the things' indices.
    ///
    /// # Errors
    ///
    /// As [`Space::such_that`].
    ///
    /// # Examples
    ///
    /// ```
    /// use combirank::{Combinations, constraint};
    ///
    /// let (menu, prices) = (["soup", "pie", "tea", "cake"], [6, 9, 2, 4]);
    /// let budget = constraint::weighted_sum(&prices, ..=8);
    /// let meals = Combinations::<u64>::of(&menu, 2)?.such_that(budget)?;
    /// assert!(meals.iter().eq([[&"soup", &"tea"], [&"tea", &"cake"]]));
    /// # Ok::<(), combirank::Error>(())
    /// ```
    pub fn such_that(
        &self,
        constraint: impl Constraint,
    ) -> Result<Over<'a, Constrained<S>, T>, Error> {
        self.space().such_that(constraint)?.over(self.things())
    }

    /// As [`Space::iter_such_that`]: see [`OverIterSuchThat`].
    ///
    /// # Errors
    ///
    /// As [`Space::iter_such_that`].
    pub fn iter_such_that<K: Constraint>(
        &self,
        constraint: K,
    ) -> Result<OverIterSuchThat<'a, S, T, K>, Error> {
        let items = self.space().iter_such_that(constraint)?;
        Ok(OverIterSuchThat { items, things: self.things() })
    }
}

/// The items of an [`Over`] that meet a constraint, each a new `Vec` of references. It searches as
/// [`IterSuchThat`] does, and the constraint sees the things' indices.
///
/// # Examples
///
/// ```
/// use combirank::{Permutations, constraint};
///
/// let orders = Permutations::<u64>::of(&['a', 'b', 'c', 'd'])?;
/// let mut found = orders.iter_such_that(constraint::allowed(|place, thing| place != thing))?;
/// assert_eq!(found.next().map(String::from_iter).unwrap(), "badc");
/// # Ok::<(), combirank::Error>(())
/// ```
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct OverIterSuchThat<'a, S: PrefixTree, T, K: Constraint> {
    items: IterSuchThat<S, K>,
    things: &'a [T],
}

impl<'a, S: PrefixTree, T, K: Constraint> Iterator for OverIterSuchThat<'a, S, T, K> {
    type Item = Vec<&'a T>;

    fn next(&mut self) -> Option<Vec<&'a T>> {
        Some(pick(self.things, &self.items.next()?).collect())
    }
}

impl<S: PrefixTree, T, K: Constraint> FusedIterator for OverIterSuchThat<'_, S, T, K> {}

impl<S: PrefixTree, T, K: Constraint + Clone> Clone for OverIterSuchThat<'_, S, T, K> {
    fn clone(&self) -> Self {
        Self { items: self.items.clone(), things: self.things }
    }
}

impl<S: PrefixTree, T: Debug, K: Constraint> Debug for OverIterSuchThat<'_, S, T, K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("OverIterSuchThat");
        fields.field("items", &self.items).field("things", &self.things).finish()
    }
}
