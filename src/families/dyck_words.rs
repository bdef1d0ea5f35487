//! Balanced brackets.

use alloc::{format, string::String};
use core::ops::RangeInclusive;

use crate::count::Count;
use crate::counting::{catalan, log2_catalan};
use crate::error::Error;
use crate::space::tree::{Counted, Misfit, Rule, Tree};
use crate::space::{PrefixTree, indices, space};

/// The balanced strings of brackets, where 0 opens and 1 closes, in lexicographic order.
///
/// The count is a [Catalan number](crate::counting::catalan).
///
/// # Complexity
///
/// A step is O(1) on average. Rank and unrank take one multiplication and division by a word for
/// each bracket, and no table.
///
/// # Examples
///
/// ```
/// use combirank::{DyckWords, Space};
///
/// let words = DyckWords::<u64>::new(3)?.over(&['(', ')'])?;
/// let all: Vec<_> = words.iter().map(String::from_iter).collect();
/// assert_eq!(all, ["((()))", "(()())", "(())()", "()(())", "()()()"]);
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct DyckWords<C: Count = u64>(Counted<Brackets, C>);

space!(DyckWords<C>, Counted<Brackets, C>);
impl<C: Count> PrefixTree for DyckWords<C> {}
indices!(DyckWords, |_space| 2);

impl<C: Count> DyckWords<C> {
    /// The words of `pairs` pairs of brackets.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if the count does not fit in `C`, and [`Error::TooLarge`] past the
    /// [`limits`](crate::limits).
    pub fn new(pairs: usize) -> Result<Self, Error> {
        Counted::new(Brackets { len: pairs.saturating_mul(2) }, true).map(Self)
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Brackets {
    len: usize,
}

impl Tree for Brackets {
    /// How many brackets are open.
    type Node = usize;

    fn lengths(&self) -> RangeInclusive<usize> {
        self.len..=self.len
    }

    fn expected(&self) -> String {
        format!("{} balanced pairs of 0 (open) and 1 (close)", self.len / 2)
    }

    fn root(&self) -> usize {
        0
    }

    #[inline]
    fn enter(&self, open: &mut usize, bracket: usize) {
        *open = *open + 1 - 2 * bracket;
    }

    #[inline]
    fn leave(&self, open: &mut usize, bracket: usize) {
        *open = *open + 2 * bracket - 1;
    }

    #[inline]
    fn first_child(&self, &open: &usize, prefix: &[usize]) -> Option<usize> {
        let left = self.len - prefix.len();
        (left > 0).then_some(usize::from(open == left))
    }

    #[inline]
    fn last_child(&self, &open: &usize, _: &[usize]) -> usize {
        usize::from(open > 0)
    }
}

impl Rule for Brackets {
    type Table<W: Count> = ();

    fn log2_bounds(&self) -> (f64, f64) {
        (log2_catalan(self.len / 2), log2_catalan(self.len / 2))
    }

    fn table<W: Count>(&self) -> Result<(W, ()), Misfit> {
        Ok((catalan(self.len / 2).map_err(|_| Misfit::Overflow)?, ()))
    }

    /// The endings number (open + 1) / (closes + 1) · C(left, closes), so the share of them that
    /// close next is a ratio of words.
    #[inline]
    fn leaves_from<W: Count>(
        &self,
        (): &(),
        &open: &usize,
        prefix: &[usize],
        leaves: &W,
    ) -> impl Fn(usize) -> W {
        let (open, left) = (open as u64, (self.len - prefix.len()) as u64);
        let closes = (left + open) / 2;
        move |_| {
            leaves.mul_div(open * (closes + 1), (open + 1) * left).expect("a share of the leaves")
        }
    }
}
