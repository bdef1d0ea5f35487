//! The power set.

use alloc::vec::Vec;
use core::cmp::Ordering;
use core::fmt;
use core::ops::ControlFlow;

use crate::binomial::{Pascal, choose};
use crate::collections::set_len;
use crate::combinadic::successor;
use crate::combinadic::{self, Codec, LEX};
use crate::error::{Error, Flaw};
use crate::families::combinations::CombinationTree;
use crate::num::{Count, Slot, Width, Word, by_width, cast, dual, power_of_two};
use crate::space::{Increments, Order, Over, Shape, Space, space, sweep_by_steps};
use crate::tree::{Bounds, Visitor, list};

/// All 2ⁿ subsets of `0..n`, each as increasing elements: by size, and then lexicographically.
///
/// # Complexity
///
/// That of [`Combinations`](crate::Combinations), plus up to n / 4 multiplications by a word to
/// find the size: about √n for a random rank. There is no table.
///
/// # Examples
///
/// ```
/// use combirank::{Space, Subsets};
///
/// let all: Vec<_> = Subsets::<u64>::new(2)?.iter().collect();
/// assert_eq!(all, [vec![], vec![0], vec![1], vec![0, 1]]);
/// # Ok::<(), combirank::Error>(())
/// ```
#[doc(alias = "powerset")]
#[derive(Clone)]
pub struct Subsets<C: Count = u64>(SubsetOrder<C>);

space!(Subsets<C> { n }, SubsetOrder<C>, Indices);

impl<C: Count> Subsets<C> {
    /// The subsets of `0..n`.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if 2ⁿ does not fit in `C`, and [`Error::TooLarge`] past the
    /// [`limits`](crate::limits).
    pub fn new(n: usize) -> Result<Self, Error> {
        Ok(Self(SubsetOrder { n, count: power_of_two(n, format_args!("2^{n}"))? }))
    }

    /// The subsets of `things`: [`new`](Self::new) for their number, seen
    /// [`over`](Space::over) them.
    ///
    /// # Errors
    ///
    /// As [`new`](Self::new).
    ///
    /// # Examples
    ///
    /// ```
    /// let space = combirank::Subsets::<u64>::of(&['a', 'b', 'c'])?;
    /// assert_eq!(String::from_iter(space.unrank(5)?), "ac");
    /// # Ok::<(), combirank::Error>(())
    /// ```
    pub fn of<T>(things: &[T]) -> Result<Over<'_, Self, T>, Error> {
        Self::new(things.len())?.over(things)
    }

    /// The number of elements to choose from.
    #[must_use]
    pub fn n(&self) -> usize {
        self.0.n
    }
}

#[derive(Clone)]
pub(crate) struct SubsetOrder<C> {
    n: usize,
    count: C,
}

/// The subsets of `k` elements: `len` of them, from rank `start`.
struct Level<C> {
    k: usize,
    start: C,
    len: C,
}

impl<C: Count> SubsetOrder<C> {
    fn tree(&self, item: &[usize]) -> CombinationTree<1> {
        CombinationTree { n: self.n, k: item.len() }
    }

    /// Walks to the level that is `wanted`, from one whose start has a formula: the first if it is
    /// `low`, the last if it is `high`, and otherwise the middle one.
    fn level(&self, low: bool, high: bool, wanted: impl Fn(&Level<C>) -> Ordering) -> Level<C> {
        let n = self.n;
        let mut level = if low {
            Level { k: 0, start: C::zero(), len: C::one() }
        } else if high {
            Level { k: n, start: self.count.clone() - C::one(), len: C::one() }
        } else {
            let len: C = choose(n, n / 2).expect("no more than the count");
            let below_half = if n % 2 == 1 { len.clone() } else { len.clone() / C::from(2) };
            Level { k: n / 2, start: self.count.clone() / C::from(2) - below_half, len }
        };
        let scaled = |len: &C, factor: usize, divisor: usize| {
            len.mul_div(factor as u64, divisor as u64).expect("no more than the count")
        };
        loop {
            let direction = wanted(&level);
            let Level { k, start, len } = level;
            level = match direction {
                Ordering::Equal => return Level { k, start, len },
                Ordering::Greater => {
                    Level { k: k + 1, len: scaled(&len, n - k, k + 1), start: start + len }
                }
                Ordering::Less => {
                    let len = scaled(&len, k, n - k + 1);
                    Level { k: k - 1, start: start - &len, len }
                }
            };
        }
    }

    /// The rank of an item of at most n elements, if it is one, given its level.
    #[inline]
    fn rank_within<W: Count>(
        &self,
        Level { k, start, len }: Level<W>,
        item: &[impl Slot],
    ) -> Option<C> {
        let elements = item.iter().map(|element| element.index());
        Some(cast(start + Codec::with_count(self.n, k, len).rank::<LEX>(elements)?))
    }

    #[inline]
    fn unrank_within<W: Count>(
        &self,
        Level { k, start, len }: Level<W>,
        rank: W,
        item: &mut Vec<usize>,
    ) {
        set_len(item, k);
        Codec::with_count(self.n, k, len).unrank::<LEX>(&(rank - start), item);
    }

    /// The first level that is `enough`, for an n whose row of Pascal's triangle is at hand.
    fn word_level<W: Pascal>(&self, count: W, enough: impl Fn(&Level<W>) -> bool) -> Level<W> {
        let row = W::row(self.n);
        let mut level = Level { k: 0, start: W::zero(), len: W::one() };
        while !enough(&level) {
            debug_assert!(level.start + level.len < count);
            let k = level.k + 1;
            level = Level { k, start: level.start + level.len, len: row[k.min(self.n - k)] };
        }
        level
    }

    fn word_unrank<W: Pascal>(&self, count: W, rank: W, item: &mut Vec<usize>) {
        self.unrank_within(
            self.word_level(count, |level| rank - level.start < level.len),
            rank,
            item,
        );
    }

    /// The level that holds `rank`.
    fn level_at(&self, rank: &C) -> Level<C> {
        // The subsets of up to n / 4 elements number about 2^(0.8 n).
        let is_near = |distance: &C| distance.bit_len() < self.n as u64 * 4 / 5;
        self.level(is_near(rank), is_near(&dual(&self.count, rank)), |level| {
            match rank.checked_sub(&level.start) {
                None => Ordering::Less,
                Some(within) if within < level.len => Ordering::Equal,
                Some(_) => Ordering::Greater,
            }
        })
    }

    /// Replaces the last subset of one size with the first of the next, or the other way round.
    #[cold]
    fn resize<const FORWARDS: bool>(&self, item: &mut Vec<usize>) {
        if FORWARDS {
            item.push(0);
            successor::fill_from::<1>(item, 0);
        } else {
            item.pop();
            successor::fill_below::<1>(item, self.n);
        }
    }
}

impl<C> Shape for SubsetOrder<C> {
    fn bounds(&self) -> Bounds {
        Bounds { shortest: 0, longest: self.n, universe: self.n, least_rise: Some(1) }
    }

    fn check(&self, item: &[usize]) -> Result<(), Flaw> {
        combinadic::check(self.n, item)
    }
}

impl<C> fmt::Display for SubsetOrder<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "strictly increasing elements below {}", self.n)
    }
}

impl<C: Count> Order for SubsetOrder<C> {
    type Count = C;
    type State = ();

    fn count(&self) -> &C {
        &self.count
    }

    #[inline]
    fn shape(&self) -> &impl Shape {
        self
    }

    fn rank(&self, item: &[impl Slot]) -> Option<C> {
        let n = self.n;
        let k = item.len();
        if n < k {
            return None;
        }
        by_width!(C, Width::of(&self.count),
            count => self.rank_within(self.word_level(count, |level| level.k == k), item),
            () => {
                combinadic::check(n, item).ok()?;
                let level = self.level(k < n / 4, n - k < n / 4, |level| k.cmp(&level.k));
                self.rank_within(level, item)
            },
        )
    }

    fn unrank(&self, rank: &C, item: &mut Vec<usize>) {
        by_width!(C, Width::of(&self.count),
            count => self.word_unrank(count, Word::of(rank), item),
            () => self.unrank_within(self.level_at(rank), rank.clone(), item),
        );
    }

    #[cfg(feature = "rand")]
    fn sample(&self, rng: &mut (impl rand::Rng + ?Sized), _: &mut u64) -> Vec<usize> {
        super::shared::draws::subset(rng, self.n)
    }

    fn seek(&self, rank: &C, item: &mut Vec<usize>) {
        self.unrank(rank, item);
    }

    #[inline]
    fn step<const FORWARDS: bool>(&self, item: &mut Vec<usize>, (): &mut ()) -> usize {
        let stepped = if FORWARDS {
            successor::next::<1, false>(self.n, item)
        } else {
            successor::previous::<1>(self.n, item)
        };
        stepped.unwrap_or_else(|| {
            self.resize::<FORWARDS>(item);
            0
        })
    }

    #[inline]
    fn increments(&self, item: &[usize], (): &mut ()) -> Increments {
        let steps = item.last().map_or(0, |last| self.n - 1 - last);
        Increments { position: item.len().wrapping_sub(1), steps }
    }

    #[inline(always)]
    fn sweep<const FORWARDS: bool, V: Visitor>(
        &self,
        from: &C,
        visitor: &mut V,
    ) -> ControlFlow<V::Break> {
        if !FORWARDS {
            return sweep_by_steps::<false, _, _>(self, from, visitor);
        }
        let mut item = Vec::new();
        self.unrank(from, &mut item);
        loop {
            list::<true, _, V>(self.tree(&item), &mut item, visitor)?;
            if item.len() == self.n {
                return ControlFlow::Continue(());
            }
            self.resize::<true>(&mut item);
        }
    }
}
