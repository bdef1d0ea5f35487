//! Constraints and scores on a space that is seen over the user's own things.

use alloc::vec::Vec;
use core::fmt::{self, Debug};
use core::iter::FusedIterator;

use super::{BestFirst, Constrained, Constraint, IterSuchThat, Shown};
use crate::error::Error;
use crate::space::{Indices, Over, PrefixTree, Space, pick};

// The bound is on each method, where the compiler gives its advice.
impl<'a, S: Indices, T> Over<'a, S, T> {
    /// As [`Space::such_that`]. The constraint sees the things' indices, and
    /// [`sum_by`](super::sum_by) adds up their values.
    ///
    /// # Errors
    ///
    /// As [`Space::such_that`], and [`Error::InvalidParameters`] for a constraint that does not fit
    /// the things:
    ///
    /// - `sum_by` of any other slice than [`things`](Self::things).
    /// - `weighted_sum` or `quotas` without exactly one entry for each thing.
    /// - `sum`, `dot` or `differences`, which would do arithmetic on indices. If you mean that, apply
    ///   the constraint before [`over`](Space::over).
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
    ) -> Result<Over<'a, Constrained<S>, T>, Error>
    where
        S: PrefixTree,
    {
        Constrained::new(self.space(), constraint, Shown::things(self.things()))?
            .over(self.things())
    }

    /// As [`Space::iter_such_that`]: see [`OverIterSuchThat`].
    ///
    /// # Errors
    ///
    /// [`Error::InvalidParameters`], as for [`such_that`](Self::such_that).
    pub fn iter_such_that<K: Constraint>(
        &self,
        constraint: K,
    ) -> Result<OverIterSuchThat<'a, S, T, K>, Error>
    where
        S: PrefixTree,
    {
        let items = IterSuchThat::new(self.space(), constraint, Shown::things(self.things()))?;
        Ok(OverIterSuchThat { items, things: self.things() })
    }

    /// As [`Space::sample_such_that`]. The constraint sees the things' indices. Needs the feature
    /// `rand`.
    ///
    /// # Errors
    ///
    /// As [`Space::sample_such_that`], and for the constraints that [`such_that`](Self::such_that)
    /// refuses.
    #[cfg(feature = "rand")]
    pub fn sample_such_that<R: rand::Rng + ?Sized>(
        &self,
        constraint: impl Constraint,
        rng: &mut R,
    ) -> Result<Option<Vec<&'a T>>, Error>
    where
        S: PrefixTree,
    {
        let item =
            super::sample_such_that(self.space(), constraint, Shown::things(self.things()), rng)?;
        Ok(item.map(|item| pick(self.things(), &item).collect()))
    }

    /// As [`Space::highest_first`], where `score` gets the thing: see [`OverBestFirst`].
    ///
    /// # Errors
    ///
    /// As [`Space::highest_first`].
    pub fn highest_first(
        &self,
        score: impl Fn(usize, &'a T) -> i64,
    ) -> Result<OverBestFirst<'a, T>, Error>
    where
        S: PrefixTree,
    {
        let things = self.things();
        let items = self.space().highest_first(|position, i| score(position, &things[i]))?;
        Ok(OverBestFirst { items, things })
    }

    /// As [`Space::lowest_first`], where `score` gets the thing: see [`OverBestFirst`].
    ///
    /// # Errors
    ///
    /// As [`Space::lowest_first`].
    pub fn lowest_first(
        &self,
        score: impl Fn(usize, &'a T) -> i64,
    ) -> Result<OverBestFirst<'a, T>, Error>
    where
        S: PrefixTree,
    {
        let things = self.things();
        let items = self.space().lowest_first(|position, i| score(position, &things[i]))?;
        Ok(OverBestFirst { items, things })
    }

    /// As [`Space::totals`], where `score` gets the thing.
    ///
    /// # Errors
    ///
    /// As [`Space::totals`].
    pub fn totals(&self, score: impl Fn(usize, &'a T) -> i64) -> Result<Vec<(i64, S::Count)>, Error>
    where
        S: PrefixTree,
    {
        self.space().totals(|position, i| score(position, &self.things()[i]))
    }
}

/// The items of an [`Over`] with their totals, each a new `Vec` of references. It is otherwise as
/// [`BestFirst`].
///
/// # Examples
///
/// ```
/// let menu = [("soup", 6), ("pie", 9), ("tea", 2)];
/// let mut cheapest = combirank::Combinations::<u64>::of(&menu, 2)?.lowest_first(|_, dish| dish.1)?;
/// assert_eq!(cheapest.next(), Some((vec![&menu[0], &menu[2]], 8)));
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct OverBestFirst<'a, T> {
    items: BestFirst,
    things: &'a [T],
}

impl<'a, T> Iterator for OverBestFirst<'a, T> {
    type Item = (Vec<&'a T>, i64);

    fn next(&mut self) -> Option<Self::Item> {
        self.items.next().map(|(item, total)| (pick(self.things, &item).collect(), total))
    }
}

impl<T> FusedIterator for OverBestFirst<'_, T> {}

impl<T> Clone for OverBestFirst<'_, T> {
    fn clone(&self) -> Self {
        Self { items: self.items.clone(), things: self.things }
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
