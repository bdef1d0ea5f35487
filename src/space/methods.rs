//! The [`Space`] trait.

use alloc::vec::Vec;
use core::fmt::Debug;
use core::ops::RangeBounds;

use num_traits::Zero;

use super::buffers::{AsRank, Buffer};
use super::order::{Order, Sealed, refusal};
#[cfg(feature = "rand")]
use super::sample;
use super::{Arrays, Cursor, Flow, HasTree, Indices, Iter, Over, PrefixTree, Step};
#[cfg(feature = "rayon")]
use super::{ParIter, parallel};
use super::{Ranged, Reversed, Shuffled, Times, batches, prefix_tree, sweep};
#[cfg(doc)]
use crate::RankMap;
// The one import from a layer above: `such_that` has to be a method here.
use crate::constraint::{self, BestFirst, Constrained, Constraint, IterSuchThat, Shown};
use crate::error::Error;
use crate::num::{Count, Element, IntoRank, check_rank, rank_below};
use crate::tree::{Each, Scan, every};

/// An array of items that is never stored: it has a count, an item at every rank, and a rank for
/// every item.
///
/// Every family and every view is a `Space`. Ranks and elements start at 0, and an item is a slice
/// of `usize`. Clones share their tables, so iterators and views own theirs and borrow nothing.
/// The trait is sealed.
///
/// | To | Use |
/// | --- | --- |
/// | count | [`count`](Self::count), [`is_empty`](Self::is_empty), [`count_with_prefix`](Self::count_with_prefix) |
/// | get the item at a rank | [`unrank`](Self::unrank); by any integer, [`element`](Self::element); into your buffer, [`unrank_into`](Self::unrank_into); many, [`unrank_many`](Self::unrank_many) |
/// | get the rank of an item | [`rank`](Self::rank), [`rank_many`](Self::rank_many); only test it, [`contains`](Self::contains) |
/// | list, as fast as can be | [`for_each`](Self::for_each), [`try_for_each`](Self::try_for_each); with a running value, [`scan`](Self::scan) |
/// | list, one item at a time | [`iter`](Self::iter), [`arrays`](Self::arrays), [`cursor`](Self::cursor) |
/// | keep what meets a constraint | [`such_that`](Self::such_that), [`iter_such_that`](Self::iter_such_that); prune by hand, [`walk`](Self::walk) |
/// | go by a score | [`highest_first`](Self::highest_first), [`lowest_first`](Self::lowest_first), [`totals`](Self::totals) |
/// | see your own things | [`over`](Self::over) |
/// | keep a value for each item | [`RankMap`] |
/// | make another space | [`range`](Self::range), [`shard`](Self::shard), [`reversed`](Self::reversed), [`shuffled`](Self::shuffled), [`times`](Self::times) |
#[cfg_attr(
    feature = "rand",
    doc = "| draw | [`sample`](Self::sample), [`sample_distinct`](Self::sample_distinct), [`sample_such_that`](Self::sample_such_that) |"
)]
#[cfg_attr(
    feature = "rayon",
    doc = "| use threads | [`par_iter`](Self::par_iter), [`par_for_each`](Self::par_for_each), [`par_fold`](Self::par_fold), [`par_find_first`](Self::par_find_first) |"
)]
///
/// Costs below are in *unranks* and *steps*; each family says what its own cost.
///
/// # Examples
///
/// ```
/// use combirank::{Combinations, Count, Space};
///
/// fn middle<S: Space>(space: &S) -> Option<Vec<usize>> {
///     space.unrank(space.count() / S::Count::from(2)).ok()
/// }
///
/// assert_eq!(middle(&Combinations::<u64>::new(5, 3)?), Some(vec![0, 3, 4]));
/// # Ok::<(), combirank::Error>(())
/// ```
#[allow(private_bounds, reason = "the private bound seals the trait")]
pub trait Space:
    Sealed<Order: Order<Count = <Self as Space>::Count>> + Clone + Debug + Send + Sync + Unpin + 'static
{
    /// The type of the count and of ranks.
    type Count: Count;

    /// The number of items. It is known from construction.
    #[inline]
    #[must_use]
    fn count(&self) -> Self::Count {
        self.order().count().clone()
    }

    /// Whether there are no items.
    #[must_use]
    fn is_empty(&self) -> bool {
        self.order().count().is_zero()
    }

    /// Whether `item` is in the space. At most the time to sort it, plus a pass over a multiset's
    /// counts; a range or shard also ranks it.
    #[must_use]
    fn contains(&self, item: &[usize]) -> bool {
        self.order().contains(item)
    }

    /// The rank of `item`, which is a slice of any [`Element`] type. It is read in place.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidItem`] if it is not in the space. It is never sorted or corrected.
    ///
    /// # Examples
    ///
    /// ```
    /// # use combirank::{Combinations, Space};
    /// let triples = Combinations::<u64>::new(5, 3)?;
    /// assert_eq!(triples.rank(&[0, 2, 4])?, 4);
    /// assert_eq!(triples.rank(&[0u8, 2, 4])?, 4);
    /// assert!(triples.rank(&[2, 0, 4]).is_err());
    /// # Ok::<(), combirank::Error>(())
    /// ```
    #[inline(always)]
    fn rank<T: Element>(&self, item: &[T]) -> Result<Self::Count, Error> {
        let are_indices = item.iter().all(|element| element.fits_usize());
        let rank = if are_indices { self.order().rank(item) } else { None };
        rank.ok_or_else(|| refusal(self.order(), item))
    }

    /// The item at `rank`, which is of the count type, by value or by reference.
    ///
    /// # Errors
    ///
    /// [`Error::RankOutOfRange`] unless `rank` is below the count.
    ///
    /// # Examples
    ///
    /// ```
    /// # use combirank::{Combinations, Space};
    /// assert_eq!(Combinations::<u64>::new(5, 3)?.unrank(4)?, [0, 2, 4]);
    /// # Ok::<(), combirank::Error>(())
    /// ```
    #[inline]
    fn unrank(&self, rank: impl AsRank<Self::Count>) -> Result<Vec<usize>, Error> {
        let mut item = Vec::new();
        self.unrank_into(rank, &mut item).map(|()| item)
    }

    /// As [`unrank`](Self::unrank), for a rank of any integer type, whatever the count's.
    ///
    /// # Errors
    ///
    /// [`Error::RankOutOfRange`] if `rank` is negative, or not below the count.
    ///
    /// # Examples
    ///
    /// ```
    /// # use combirank::{BigUint, Permutations, Space};
    /// let decks = Permutations::<BigUint>::new(52)?;
    /// assert_eq!(decks.element(5)?[48..], [48, 51, 50, 49]);
    /// assert!(decks.element(-1).is_err());
    /// # Ok::<(), combirank::Error>(())
    /// ```
    #[doc(alias = "nth")]
    fn element(&self, rank: impl IntoRank) -> Result<Vec<usize>, Error> {
        self.unrank(rank_below(rank, self.order().count())?)
    }

    /// Writes the item at `rank` into your own [`Buffer`]: a `Vec<usize>`, which is resized, or a slice
    /// or an array of any [`Element`] type, which has the item's length.
    ///
    /// Where the count fits 128 bits, combinations, permutations and products allocate nothing.
    ///
    /// # Errors
    ///
    /// [`Error::RankOutOfRange`] unless `rank` is below the count. For a slice or an array,
    /// [`Error::InvalidParameters`] unless it has the length of that item, and [`Error::Overflow`] if
    /// an element does not fit its type. `item` is then unchanged.
    ///
    /// # Examples
    ///
    /// ```
    /// # use combirank::{Permutations, Space};
    /// let orders = Permutations::<u64>::new(8)?;
    /// let mut item = Vec::new();
    /// orders.unrank_into(24_571, &mut item)?;
    /// assert_eq!(item, [4, 7, 0, 5, 6, 1, 3, 2]);
    ///
    /// let mut corners = [0u8; 8];
    /// orders.unrank_into(24_571, &mut corners)?;
    /// assert_eq!(orders.rank(&corners)?, 24_571);
    /// # Ok::<(), combirank::Error>(())
    /// ```
    #[inline(always)]
    fn unrank_into<B: Buffer + ?Sized>(
        &self,
        rank: impl AsRank<Self::Count>,
        item: &mut B,
    ) -> Result<(), Error> {
        check_rank(rank.borrow(), self.order().count())?;
        item.receive(self.order(), rank.borrow())
    }

    /// Replaces the contents of `flat` with the items at `ranks`, one row after another.
    ///
    /// Combinations advance several ranks together, which is faster than a call for each.
    ///
    /// # Errors
    ///
    /// [`Error::RankOutOfRange`] unless every rank is below the count,
    /// [`Error::InvalidParameters`] if the family's items vary in length, and [`Error::TooLarge`]
    /// if `flat` cannot grow enough. `flat` is then unchanged.
    ///
    /// # Examples
    ///
    /// ```
    /// # use combirank::{Combinations, Space};
    /// let pairs = Combinations::<u64>::new(4, 2)?;
    /// let (mut flat, mut ranks) = (Vec::new(), Vec::new());
    /// pairs.unrank_many(&[5, 0, 2], &mut flat)?;
    /// assert_eq!(flat, [2, 3, 0, 1, 0, 3]);
    /// pairs.rank_many(&flat, &mut ranks)?;
    /// assert_eq!(ranks, [5, 0, 2]);
    /// # Ok::<(), combirank::Error>(())
    /// ```
    fn unrank_many(&self, ranks: &[Self::Count], flat: &mut Vec<usize>) -> Result<(), Error> {
        batches::unrank_many(self.order(), ranks, flat)
    }

    /// Replaces the contents of `ranks` with the rank of each row of `flat`.
    ///
    /// An empty `flat` has no rows, even where the items are empty.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidItem`] if a row is not in the space or the last is cut short, and otherwise
    /// as [`unrank_many`](Self::unrank_many). `ranks` is then unchanged.
    fn rank_many(&self, flat: &[usize], ranks: &mut Vec<Self::Count>) -> Result<(), Error> {
        batches::rank_many(self.order(), flat, ranks)
    }

    /// Calls `visit` on every item in order, with no allocation per item. The fastest way to list.
    ///
    /// # Examples
    ///
    /// ```
    /// # use combirank::{Combinations, Space};
    /// let mut with_card_0 = 0;
    /// Combinations::<u64>::new(52, 3)?.for_each(|hand| with_card_0 += usize::from(hand[0] == 0));
    /// assert_eq!(with_card_0, 1275);
    /// # Ok::<(), combirank::Error>(())
    /// ```
    #[inline(always)]
    fn for_each(&self, visit: impl FnMut(&[usize])) {
        _ = sweep::sweep_all(self.order(), every(visit));
    }

    /// As [`for_each`](Self::for_each), until `visit` returns an `Err`, a `Break` or `None`, which
    /// is passed on.
    ///
    /// # Examples
    ///
    /// ```
    /// # use combirank::{Combinations, Space};
    /// let found = Combinations::<u64>::new(100, 3)?.try_for_each(|t| {
    ///     let right_angled = t[0] > 0 && t[0].pow(2) + t[1].pow(2) == t[2].pow(2);
    ///     if right_angled { Err(t.to_vec()) } else { Ok(()) }
    /// });
    /// assert_eq!(found, Err(vec![3, 4, 5]));
    /// # Ok::<(), combirank::Error>(())
    /// ```
    #[inline(always)]
    fn try_for_each<R: Flow>(&self, mut visit: impl FnMut(&[usize]) -> R) -> R {
        let visitor = Each(|item: &[usize]| visit(item).into_control_flow());
        sweep::sweep_all(self.order(), visitor).break_value().unwrap_or(R::CARRY_ON)
    }

    /// As [`for_each`](Self::for_each), with a value carried down each item, as nested loops carry
    /// their partial sums.
    ///
    /// `step` gets the value so far, a position and its element. `visit` sees the fold of `step`
    /// over the whole item, from `init`. The value of every prefix is kept, so `step` runs only
    /// from the first position that changed, which in lexicographic order is mostly near the end.
    ///
    /// # Examples
    ///
    /// ```
    /// # use combirank::{Combinations, Space};
    /// let points: Vec<usize> = (0..52).map(|card| (card % 13usize).saturating_sub(8)).collect();
    /// let mut strong = 0;
    /// Combinations::<u64>::new(52, 5)?.scan(
    ///     0,
    ///     |&sum, _position, card| sum + points[card],
    ///     |_hand, &sum| strong += u32::from(sum >= 18),
    /// );
    /// assert_eq!(strong, 32);
    /// # Ok::<(), combirank::Error>(())
    /// ```
    #[inline(always)]
    fn scan<T>(
        &self,
        init: T,
        step: impl FnMut(&T, usize, usize) -> T,
        visit: impl FnMut(&[usize], &T),
    ) {
        _ = sweep::sweep_all(self.order(), Scan::new(init, step, visit));
    }

    /// A [`Cursor`], which lends each item and can resume from a rank.
    #[inline]
    fn cursor(&self) -> Cursor<Self> {
        Cursor::new(self, Zero::zero()..self.count())
    }

    /// An [`Iter`], which gives each item as a new `Vec`.
    #[inline]
    fn iter(&self) -> Iter<Self> {
        Iter { cursor: self.cursor() }
    }

    /// An iterator that gives each item as an array: see [`Arrays`].
    ///
    /// It works on any space, and from both ends. For a small loop over a slice,
    /// [`array_combinations`](crate::Combinatorics::array_combinations) starts far sooner, since it
    /// builds no space.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidParameters`] unless all the family's items have `K` elements.
    #[inline]
    fn arrays<const K: usize>(&self) -> Result<Arrays<Self, K>, Error> {
        Arrays::new(self)
    }

    /// Shows `visit` every non-empty prefix of an item, whole items included, depth first and in
    /// lexicographic order. Its [`Step`] can prune a subtree or end the walk.
    ///
    /// It stores no tree and does not recurse: it keeps only the present prefix and its node. Your
    /// closure prunes, and may change its mind as it goes, as branch and bound does. For a fixed
    /// constraint, [`iter_such_that`](Self::iter_such_that) prunes for you and gives only whole items,
    /// and [`such_that`](Self::such_that) also counts and ranks them.
    ///
    /// # Examples
    ///
    /// ```
    /// # use combirank::{Combinations, Space, Step};
    /// // Triples below 100 that sum to at most 5, without listing all 161700.
    /// let mut light = Vec::new();
    /// Combinations::<u64>::new(100, 3)?.walk(|prefix| {
    ///     if prefix.iter().sum::<usize>() > 5 {
    ///         return Step::Skip;
    ///     }
    ///     light.extend(<[usize; 3]>::try_from(prefix));
    ///     Step::Descend
    /// });
    /// assert_eq!(light, [[0, 1, 2], [0, 1, 3], [0, 1, 4], [0, 2, 3]]);
    /// # Ok::<(), combirank::Error>(())
    /// ```
    #[inline]
    fn walk(&self, visit: impl FnMut(&[usize]) -> Step)
    where
        Self: PrefixTree,
    {
        prefix_tree::walk(self.order(), visit);
    }

    /// The number of items that start with `prefix`, which is 0 if there is no such node. It costs
    /// about as much as a rank, or as building the space.
    ///
    /// # Examples
    ///
    /// ```
    /// # use combirank::{Combinations, Space};
    /// let triples = Combinations::<u64>::new(5, 3)?;
    /// assert_eq!([0, 1, 2, 3].map(|first| triples.count_with_prefix(&[first])), [6, 3, 1, 0]);
    /// # Ok::<(), combirank::Error>(())
    /// ```
    #[must_use]
    fn count_with_prefix(&self, prefix: &[usize]) -> Self::Count
    where
        Self: PrefixTree,
    {
        self.order().count_with_prefix(prefix)
    }

    /// The items that meet a [`constraint`], in the same order, as a space of
    /// their own: see [`Constrained`].
    ///
    /// It builds a table of the constraint's states. [`iter_such_that`](Self::iter_such_that) lists the
    /// same items with no table, and so with no count and no ranks. [`walk`](Self::walk) leaves the
    /// pruning to a closure.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidParameters`] if the order is colexicographic or the constraint does not
    /// cover the family, and [`Error::TooLarge`] if it has too many states for
    /// [`MAX_CONSTRAINT_STEPS`](crate::limits::MAX_CONSTRAINT_STEPS) or
    /// [`MAX_TABLE_BYTES`](crate::limits::MAX_TABLE_BYTES).
    ///
    /// # Examples
    ///
    /// ```
    /// # use combirank::{Compositions, Space, constraint};
    /// let sums = Compositions::<u64>::new(6, 3)?.such_that(constraint::max_run(1))?;
    /// assert_eq!((sums.count(), sums.unrank(1)?), (7, vec![1, 3, 2]));
    /// # Ok::<(), combirank::Error>(())
    /// ```
    fn such_that(&self, constraint: impl Constraint) -> Result<Constrained<Self>, Error>
    where
        Self: PrefixTree,
    {
        Constrained::new(self, constraint, Shown::INDICES)
    }

    /// The items of [`such_that`](Self::such_that), found by a pruned search with no table: see
    /// [`IterSuchThat`].
    ///
    /// It has no limit on the constraint's states, but no count and no ranks either. To see the prefixes
    /// too, or to tighten a bound as you go, use [`walk`](Self::walk).
    ///
    /// # Errors
    ///
    /// [`Error::InvalidParameters`], as for `such_that`.
    fn iter_such_that<K: Constraint>(&self, constraint: K) -> Result<IterSuchThat<Self, K>, Error>
    where
        Self: PrefixTree,
    {
        IterSuchThat::new(self, constraint, Shown::INDICES)
    }

    /// One exactly uniform item that meets `constraint`, with no table, or `None` if there is none.
    /// Needs the feature `rand`.
    ///
    /// It takes [samples](Self::sample) until one does, so it suits a constraint that a fair share of the
    /// items meet, however many states it has. On a space from [`such_that`](Self::such_that), the
    /// table holds the cheap constraints and this checks the costly ones.
    ///
    /// Where the draws keep failing, and all the items together have no more elements than the limit
    /// below, it lists them instead. In a larger space it cannot tell that there is no such item.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidParameters`] if the constraint does not cover the family, and
    /// [`Error::TooLarge`] once it has drawn
    /// [`MAX_CONSTRAINT_STEPS`](crate::limits::MAX_CONSTRAINT_STEPS) elements in vain, or its
    /// draws have taken [`MAX_WORK`](crate::limits::MAX_WORK).
    ///
    /// # Examples
    ///
    /// ```
    /// # use combirank::{BigUint, Permutations, Space, constraint};
    /// let not_own_family = constraint::allowed(|giver, receiver| giver / 5 != receiver / 5);
    /// let everyone = Permutations::<BigUint>::new(60)?;
    /// let gifts = everyone.sample_such_that(not_own_family, &mut rand::rng())?.unwrap();
    /// assert!(gifts[0] >= 5);
    /// # Ok::<(), combirank::Error>(())
    /// ```
    #[cfg(feature = "rand")]
    fn sample_such_that<R: rand::Rng + ?Sized>(
        &self,
        constraint: impl Constraint,
        rng: &mut R,
    ) -> Result<Option<Vec<usize>>, Error>
    where
        Self: PrefixTree,
    {
        constraint::sample_such_that(self, constraint, Shown::INDICES, rng)
    }

    /// The items with their totals, highest first and lazily: see [`BestFirst`].
    ///
    /// `score` gets a position and its element, in no set order, and an item's total is the sum of its
    /// scores. The result is a stable sort of the space, so items that tie come in its own order.
    ///
    /// It starts with a pass over the table of [`such_that`](Self::such_that). A space with no
    /// constraint builds one first, which for k of n has k · n entries. But
    /// [plain combinations](crate::manual::scores#plain-combinations-need-no-table) only sort their
    /// elements, if `score` ignores the position.
    ///
    /// For a score on pairs of elements, use
    /// [branch and bound](crate::manual::recipes#maximise-a-score-on-pairs-by-branch-and-bound).
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if the total of any item does not fit in `i64`, and otherwise as
    /// `such_that`.
    ///
    /// # Examples
    ///
    /// ```
    /// # use combirank::{Combinations, Space};
    /// let points = [7, 2, 9, 4];
    /// let mut best = Combinations::<u64>::new(4, 2)?.highest_first(|_position, i| points[i])?;
    /// assert_eq!(best.next(), Some((vec![0, 2], 16)));
    /// assert_eq!(best.next(), Some((vec![2, 3], 13)));
    /// # Ok::<(), combirank::Error>(())
    /// ```
    #[doc(alias = "top_k", alias = "k_best", alias = "k_largest")]
    fn highest_first(&self, score: impl Fn(usize, usize) -> i64) -> Result<BestFirst, Error>
    where
        Self: PrefixTree,
    {
        BestFirst::new(self, 1, score)
    }

    /// As [`highest_first`](Self::highest_first), from the lowest total. Items that tie still come
    /// in the space's own order.
    ///
    /// # Errors
    ///
    /// As `highest_first`.
    #[doc(alias = "k_smallest")]
    fn lowest_first(&self, score: impl Fn(usize, usize) -> i64) -> Result<BestFirst, Error>
    where
        Self: PrefixTree,
    {
        BestFirst::new(self, -1, score)
    }

    /// Each total that some item has, rising, with the exact number of those items. `score` is as
    /// for [`highest_first`](Self::highest_first).
    ///
    /// For each entry of the table it takes an addition for each total that prefixes have there.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if a total does not fit in `i64`, and [`Error::TooLarge`] past the
    /// limits of [`such_that`](Self::such_that) or [`MAX_WORK`](crate::limits::MAX_WORK).
    ///
    /// # Examples
    ///
    /// ```
    /// # use combirank::{Product, Space};
    /// let two_dice = Product::<u64>::new(&[6, 6])?.totals(|_position, face| face as i64 + 1)?;
    /// assert_eq!((two_dice.len(), two_dice[5]), (11, (7, 6)));
    /// # Ok::<(), combirank::Error>(())
    /// ```
    #[doc(alias = "distribution", alias = "histogram")]
    fn totals(&self, score: impl Fn(usize, usize) -> i64) -> Result<Vec<(i64, Self::Count)>, Error>
    where
        Self: PrefixTree,
    {
        constraint::totals(self, score)
    }

    /// The items with chances in proportion to their weights: see
    /// [`Weighted`](crate::constraint::Weighted).
    ///
    /// `weight` gets a position and its element, and an item's weight is the product. It is asked
    /// only about an element that some item has at that position, and may be asked many times.
    ///
    /// For combinations this is conditional Poisson sampling. It is not the same as drawing one
    /// thing after another, as rand's `sample_weighted` does. If `weight` ignores the position, it
    /// [needs no table](crate::manual::scores#plain-combinations-need-no-table).
    ///
    /// # Errors
    ///
    /// [`Error::InvalidParameters`] for a weight that is negative, infinite or NaN, and
    /// [`Error::TooLarge`] past the limits of [`such_that`](Self::such_that).
    ///
    /// # Examples
    ///
    /// ```
    /// # use combirank::{Combinations, Space};
    /// let odds = [1.0, 2.0, 3.0, 4.0];
    /// let urn = Combinations::<u64>::new(4, 2)?.weighted(|_position, element| odds[element])?;
    /// assert!((urn.probability(&[2, 3])? - 12.0 / 35.0).abs() < 1e-12);
    /// # Ok::<(), combirank::Error>(())
    /// ```
    #[doc(alias = "conditional_poisson", alias = "boltzmann")]
    fn weighted(
        &self,
        weight: impl Fn(usize, usize) -> f64,
    ) -> Result<constraint::Weighted<Self>, Error>
    where
        Self: PrefixTree,
    {
        constraint::Weighted::new(self, "element", weight)
    }

    /// The same items as references into `things`: see [`Over`].
    ///
    /// # Errors
    ///
    /// [`Error::InvalidParameters`] unless `things` has exactly one element for each index.
    fn over<'a, T>(&self, things: &'a [T]) -> Result<Over<'a, Self, T>, Error>
    where
        Self: Indices,
    {
        Over::new(self, things)
    }

    /// The items at `ranks`, as a space of their own: see [`Ranged`].
    ///
    /// # Errors
    ///
    /// [`Error::RankOutOfRange`] if the range passes the count, and [`Error::InvalidParameters`] if
    /// it ends before it starts. An empty range is an empty space.
    fn range(&self, ranks: impl RangeBounds<Self::Count>) -> Result<Ranged<Self>, Error> {
        Ranged::range(self, &ranks)
    }

    /// Part `index`, counted from 0, of `parts` contiguous parts: see [`Ranged`].
    ///
    /// The sizes differ by at most 1, and the larger parts come first.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidParameters`] unless `index < parts`.
    fn shard(&self, index: usize, parts: usize) -> Result<Ranged<Self>, Error> {
        Ranged::shard(self, index, parts)
    }

    /// The same items, last first: see [`Reversed`].
    #[must_use]
    fn reversed(&self) -> Reversed<Self> {
        Reversed::new(self)
    }

    /// The same items in an order that `seed` fixes, which is not cryptographic: see [`Shuffled`].
    #[must_use]
    fn shuffled(&self, seed: u64) -> Shuffled<Self> {
        Shuffled::new(self, seed)
    }

    /// Every item of this space, followed by every item of `other`: see [`Times`]. Where both are
    /// [`PrefixTree`]s it is one too, so constraints and scores work on it.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidParameters`] if this family's items vary in length, [`Error::Overflow`] if
    /// the count does not fit, and [`Error::TooLarge`] past the [`limits`](crate::limits).
    fn times<B: Space<Count = Self::Count>>(&self, other: &B) -> Result<Times<Self, B>, Error> {
        Times::new(self, other)
    }

    /// An exactly uniform item, or `None` if there are none. Needs the feature `rand`.
    ///
    /// Combinations, permutations, whole multiset permutations, multiset necklaces, derangements,
    /// products, subsets and compositions with no upper bound are drawn directly. Any
    /// other space, and any range or shard, costs an unrank.
    ///
    /// # Examples
    ///
    /// ```
    /// # use combirank::{BigUint, Permutations, Space};
    /// let decks = Permutations::<BigUint>::new(52)?;
    /// assert!(decks.contains(&decks.sample(&mut rand::rng()).unwrap()));
    /// # Ok::<(), combirank::Error>(())
    /// ```
    #[cfg(feature = "rand")]
    fn sample<R: rand::Rng + ?Sized>(&self, rng: &mut R) -> Option<Vec<usize>> {
        (!self.is_empty()).then(|| self.order().sample(rng, &mut 0))
    }

    /// `amount` different items, exactly uniform both as a set and in their order. Needs the
    /// feature `rand`.
    ///
    /// It takes about `amount` [samples](Self::sample) and memory to match, however large the
    /// space. For a stream of different items, iterate over [`shuffled`](Self::shuffled).
    ///
    /// # Errors
    ///
    /// [`Error::InvalidParameters`] if `amount` passes the count, and [`Error::TooLarge`] if the
    /// sample would pass [`MAX_TABLE_BYTES`](crate::limits::MAX_TABLE_BYTES).
    ///
    /// # Examples
    ///
    /// ```
    /// # use combirank::{Combinations, Space};
    /// let tickets = Combinations::<u64>::new(49, 6)?.sample_distinct(&mut rand::rng(), 2)?;
    /// assert_ne!(tickets[0], tickets[1]);
    /// # Ok::<(), combirank::Error>(())
    /// ```
    #[cfg(feature = "rand")]
    fn sample_distinct<R: rand::Rng + ?Sized>(
        &self,
        rng: &mut R,
        amount: usize,
    ) -> Result<Vec<Vec<usize>>, Error> {
        sample::sample_distinct(self.order(), rng, amount)
    }

    /// A rayon iterator of the items: see [`ParIter`]. Needs the feature `rayon`.
    #[cfg(feature = "rayon")]
    fn par_iter(&self) -> ParIter<Self> {
        ParIter(self.clone())
    }

    /// As [`for_each`](Self::for_each), on rayon's threads and in no set order. Needs the feature
    /// `rayon`.
    #[cfg(feature = "rayon")]
    fn par_for_each(&self, visit: impl Fn(&[usize]) + Sync) {
        parallel::par_for_each(self.order(), visit);
    }

    /// Folds the items on rayon's threads, with no allocation per item. Needs the feature `rayon`.
    ///
    /// Each run of items starts from `identity()` and is taken in by `add`. `merge` joins the
    /// results in the space's order, so it must be associative, but need not commute.
    ///
    /// `add` sees each item whole. For a score that is a sum over its elements, shards and
    /// [`scan`](Self::scan) are faster: see
    /// [the recipe for the top k](crate::manual::recipes#find-the-top-k-of-an-exhaustive-search-on-all-cores-with-a-progress-bar).
    ///
    /// # Examples
    ///
    /// ```
    /// # use combirank::{Combinations, Space};
    /// let one_suit = |hand: &[usize]| hand[0] / 13 == hand[4] / 13;
    /// let hands = Combinations::<u64>::new(52, 5)?;
    /// let flushes = hands.par_fold(|| 0, |n, hand| n + u32::from(one_suit(hand)), |a, b| a + b);
    /// assert_eq!(flushes, 5148);
    /// # Ok::<(), combirank::Error>(())
    /// ```
    #[cfg(feature = "rayon")]
    fn par_fold<T: Send>(
        &self,
        identity: impl Fn() -> T + Sync,
        add: impl Fn(T, &[usize]) -> T + Sync,
        merge: impl Fn(T, T) -> T + Sync,
    ) -> T {
        parallel::par_fold(self.order(), identity, add, merge)
    }

    /// The first item in the space's order that is `wanted`, searched for on rayon's threads. Needs
    /// the feature `rayon`.
    ///
    /// The work follows the rank of the answer, not the size of the space.
    ///
    /// # Examples
    ///
    /// ```
    /// # use combirank::{Combinations, Space};
    /// let hands = Combinations::<u64>::new(52, 5)?;
    /// assert_eq!(hands.par_find_first(|hand| hand[0] == 7), Some(vec![7, 8, 9, 10, 11]));
    /// # Ok::<(), combirank::Error>(())
    /// ```
    #[cfg(feature = "rayon")]
    fn par_find_first(&self, wanted: impl Fn(&[usize]) -> bool + Sync) -> Option<Vec<usize>> {
        parallel::par_find_first(self.order(), wanted)
    }
}
