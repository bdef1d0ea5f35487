//! A value for each item of a space, stored by rank.

use alloc::{format, vec::Vec};
use core::ops::{Index, IndexMut};

use num_traits::ToPrimitive;

use super::{Order, Space, order};
use crate::error::{Error, Number};
use crate::limits::{Account, Refusal};
use crate::num::Arithmetic;

/// A table with a value for each item of a space, which you index by the item.
///
/// It is a `Vec` in the order of the ranks, with no keys, hashes or gaps. For pairs, that is the
/// order of SciPy's `pdist`: (0, 1), (0, 2), …, (1, 2), and so on.
///
/// # Complexity
///
/// A look-up is one [`rank`](Space::rank). The values are your own data, so the
/// [`limits`](crate::limits) do not bound them.
///
/// # Panics
///
/// Indexing panics for an item that is not in the space, as a slice does past its end.
/// [`get`](Self::get) gives `None` instead.
///
/// # Examples
///
/// ```
/// use combirank::{Combinations, RankMap};
///
/// let milestones = [0.0, 2.5, 4.0, 9.0];
/// let pairs = Combinations::<u64>::new(milestones.len(), 2)?;
/// let mut distance = RankMap::from_fn(&pairs, |pair| milestones[pair[1]] - milestones[pair[0]])?;
///
/// distance[[1, 3]] += 1.0;
/// assert_eq!(distance[[1, 3]], 7.5);
/// assert_eq!(distance.get(&[3, 1]), None);
/// assert_eq!(distance.values(), [2.5, 4.0, 9.0, 1.5, 7.5, 5.0]);
/// # Ok::<(), combirank::Error>(())
/// ```
#[doc(alias = "pdist", alias = "condensed", alias = "triangular", alias = "table")]
#[derive(Clone, Debug)]
pub struct RankMap<S, T> {
    space: S,
    values: Vec<T>,
}

impl<S: Space, T> RankMap<S, T> {
    /// Calls `value` on each item, in order.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`] if the count does not fit in `usize`, or the allocator has no room for so
    /// many values. `value` is then never called.
    pub fn from_fn(space: &S, mut value: impl FnMut(&[usize]) -> T) -> Result<Self, Error> {
        let mut values = room_for(len_of(space)?)?;
        space.for_each(|item| values.push(value(item)));
        Ok(Self { space: space.clone(), values })
    }

    /// As [`from_fn`](Self::from_fn), on rayon's threads and in no set order. Needs the feature `rayon`.
    ///
    /// # Errors
    ///
    /// As `from_fn`.
    ///
    /// # Examples
    ///
    /// ```
    /// # use combirank::{Combinations, RankMap};
    /// let triples = Combinations::<u64>::new(100, 3)?;
    /// let spread = RankMap::par_from_fn(&triples, |triple| triple[2] - triple[0])?;
    /// assert_eq!(spread[[10, 20, 99]], 89);
    /// # Ok::<(), combirank::Error>(())
    /// ```
    #[cfg(feature = "rayon")]
    pub fn par_from_fn(space: &S, value: impl Fn(&[usize]) -> T + Sync) -> Result<Self, Error>
    where
        T: Send,
    {
        let len = len_of(space)?;
        let mut values = room_for(len)?;
        super::parallel::par_map_into(space, len, value, &mut values);
        Ok(Self { space: space.clone(), values })
    }

    /// Takes one value for each item, in the order of the ranks.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidParameters`] if there are too few or too many, and [`Error::TooLarge`] if the
    /// count does not fit in `usize`.
    ///
    /// # Examples
    ///
    /// ```
    /// # use combirank::{Combinations, RankMap};
    /// let pairs = Combinations::<u64>::new(3, 2)?;
    /// assert_eq!(RankMap::from_values(&pairs, vec!['a', 'b', 'c'])?[[0, 2]], 'b');
    /// assert!(RankMap::from_values(&pairs, vec!['a', 'b']).is_err());
    /// # Ok::<(), combirank::Error>(())
    /// ```
    pub fn from_values(space: &S, values: Vec<T>) -> Result<Self, Error> {
        let len = len_of(space)?;
        if values.len() != len {
            return Err(Error::parameters(format!(
                "there are {} values; give exactly {len}, one for each item, in the order of the ranks",
                values.len()
            )));
        }
        Ok(Self { space: space.clone(), values })
    }

    /// The value of `item`, or `None` if that is not in the space.
    #[inline]
    pub fn get(&self, item: impl AsRef<[usize]>) -> Option<&T> {
        self.values.get(self.place(item.as_ref())?)
    }

    /// As [`get`](Self::get), to change the value.
    #[inline]
    pub fn get_mut(&mut self, item: impl AsRef<[usize]>) -> Option<&mut T> {
        let place = self.place(item.as_ref())?;
        self.values.get_mut(place)
    }

    /// Lends `visit` each item with its value, in the space's order.
    ///
    /// # Examples
    ///
    /// ```
    /// # use combirank::{Combinations, RankMap};
    /// let games = RankMap::from_values(&Combinations::<u64>::new(3, 2)?, vec![4, 0, 1])?;
    /// let mut played = [0; 3];
    /// games.for_each(|pair, &times| pair.iter().for_each(|&player| played[player] += times));
    /// assert_eq!(played, [4, 5, 1]);
    /// # Ok::<(), combirank::Error>(())
    /// ```
    #[inline]
    pub fn for_each<'a>(&'a self, mut visit: impl FnMut(&[usize], &'a T)) {
        let mut values = self.values.iter();
        self.space.for_each(|item| {
            if let Some(value) = values.next() {
                visit(item, value);
            }
        });
    }

    /// All the values, in the order of the ranks.
    #[must_use]
    pub fn values(&self) -> &[T] {
        &self.values
    }

    /// As [`values`](Self::values), to change them.
    #[must_use]
    pub fn values_mut(&mut self) -> &mut [T] {
        &mut self.values
    }

    /// As [`values`](Self::values), to keep them. [`from_values`](Self::from_values) takes them back.
    #[must_use]
    pub fn into_values(self) -> Vec<T> {
        self.values
    }

    /// The space whose items it is indexed by.
    #[must_use]
    pub fn space(&self) -> &S {
        &self.space
    }

    /// The rank of `item`, which fits since the count does.
    #[inline(always)]
    fn place(&self, item: &[usize]) -> Option<usize> {
        self.space.order().rank(item).map(|rank| rank.low_bits() as usize)
    }
}

impl<S: Space, T, I: AsRef<[usize]>> Index<I> for RankMap<S, T> {
    type Output = T;

    #[inline(always)]
    #[track_caller]
    fn index(&self, item: I) -> &T {
        let Some(place) = self.place(item.as_ref()) else { stranger(&self.space, item.as_ref()) };
        &self.values[place]
    }
}

impl<S: Space, T, I: AsRef<[usize]>> IndexMut<I> for RankMap<S, T> {
    #[inline(always)]
    #[track_caller]
    fn index_mut(&mut self, item: I) -> &mut T {
        let Some(place) = self.place(item.as_ref()) else { stranger(&self.space, item.as_ref()) };
        &mut self.values[place]
    }
}

#[cold]
#[track_caller]
fn stranger(space: &impl Space, item: &[usize]) -> ! {
    panic!("{}", order::refusal(space.order(), item))
}

const REMEDY: &str = "use a smaller space, or a HashMap of only the items that have a value";

fn len_of(space: &impl Space) -> Result<usize, Error> {
    let count = space.order().count();
    count.to_usize().ok_or_else(|| {
        let count = count.as_big();
        Error::too_large(format!("the count, {}, does not fit in usize; {REMEDY}", Number(&count)))
    })
}

/// An empty vector with room for `len` values.
fn room_for<T>(len: usize) -> Result<Vec<T>, Error> {
    let refused = |refusal: Refusal| refusal.error(format_args!("a table of {len} values"), REMEDY);
    let mut account = Account::unlimited();
    if size_of::<T>() == 0 {
        // Any number of these would fit, and never be finished. So each counts as a byte.
        account.foresee(0.0, len as f64).map_err(|_| refused(Refusal::Allocator))?;
    }
    account.vec(len).map_err(|_| refused(Refusal::Allocator))
}
