//! Balanced brackets.

mod ranking;

use alloc::vec::Vec;
use core::fmt;
use core::ops::{ControlFlow, RangeInclusive};

use crate::error::Error;
use crate::num::Count;
use crate::space::{Lexicographic, space};
use crate::tree::{Lister, Listing, Merging, Path, Stepping, Tree, Visitor};

/// The balanced strings of brackets, where 0 opens and 1 closes, in lexicographic order.
///
/// The count is a [Catalan number](crate::counting::catalan).
///
/// # Complexity
///
/// A step is O(1) on average. For each bracket, rank and unrank take one look-up in a small table
/// while the count fits 128 bits, and after that they cost about what those of a
/// [combination](crate::Combinations) of the same length do.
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
#[doc(alias = "balanced_parentheses")]
#[derive(Clone, Debug)]
pub struct DyckWords<C: Count = u64>(Lexicographic<DyckTree, C>);

space!(DyckWords<C>, Lexicographic<DyckTree, C>, PrefixTree, Indices);

impl<C: Count> DyckWords<C> {
    /// The words of `pairs` pairs of brackets.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if the count does not fit in `C`, and [`Error::TooLarge`] past the
    /// [`limits`](crate::limits).
    pub fn new(pairs: usize) -> Result<Self, Error> {
        Lexicographic::new(DyckTree { pairs }, true).map(Self)
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct DyckTree {
    pairs: usize,
}

impl Tree for DyckTree {
    /// How many brackets are still to open.
    type Node = usize;

    #[inline]
    fn lengths(&self) -> RangeInclusive<usize> {
        self.pairs.saturating_mul(2)..=self.pairs.saturating_mul(2)
    }

    #[inline]
    fn universe(&self) -> usize {
        2
    }

    #[inline]
    fn root(&self) -> usize {
        self.pairs
    }

    #[inline]
    fn children(&self, &openers: &usize, remaining: usize) -> RangeInclusive<usize> {
        usize::from(openers == 0)..=usize::from(2 * openers < remaining)
    }

    #[inline]
    fn descend(&self, openers: &mut usize, _: usize, bracket: usize) {
        *openers -= 1 - bracket;
    }

    const ASCENDS: bool = true;

    #[inline]
    fn ascend(&self, openers: &mut usize, _: &[usize], bracket: usize) {
        *openers += 1 - bracket;
    }
}

impl Stepping for DyckTree {
    /// The last opener that can moves one place on, and those after it close up behind it:
    /// `((()))()` is followed by `(()(()))`.
    #[inline]
    fn advance(&self, item: &mut Vec<usize>, _: &mut Path<Self>) -> usize {
        // Those that cannot move are the pairs at the end.
        let (pairs, _) = item.as_chunks_mut::<2>();
        let stuck =
            pairs.iter_mut().rev().map_while(|pair| (pair[0] == 0).then(|| pair[0] = 1)).count();
        let moved =
            item[..item.len() - 2 * stuck].iter().rposition(|&bracket| bracket == 0).unwrap_or(0);
        item[moved] = 1;
        (moved + 1..moved + 2 + stuck).for_each(|position| item[position] = 0);
        moved
    }
}

impl Listing for DyckTree {
    /// The last few openers move along a tail of closers.
    #[inline(always)]
    fn list_low<V: Visitor>(
        &self,
        &openers: &usize,
        remaining: usize,
        from: usize,
        lister: &mut Lister<'_, V>,
    ) -> Option<ControlFlow<V::Break>> {
        let mut changed = lister.depth(remaining);
        let start = changed + from;
        match openers {
            1 | 4 => lister.item[changed..].fill(1),
            _ => return None,
        }
        Some(if openers == 1 {
            slide::<1, V>(start, &mut changed, lister)
        } else {
            slide::<4, V>(start, &mut changed, lister)
        })
    }
}

impl Merging for DyckTree {}

impl fmt::Display for DyckTree {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} balanced pairs of 0 (open) and 1 (close)", self.pairs)
    }
}

/// Puts the first of the last `OPENERS` at each position from `start` that leaves room to close
/// all.
#[inline(always)]
fn slide<const OPENERS: usize, V: Visitor>(
    start: usize,
    changed: &mut usize,
    lister: &mut Lister<'_, V>,
) -> ControlFlow<V::Break> {
    for position in start..lister.depth(2 * OPENERS - 1) {
        lister.item[position] = 0;
        match OPENERS {
            1 => lister.show(*changed)?,
            2 => slide::<1, V>(position + 1, changed, lister)?,
            3 => slide::<2, V>(position + 1, changed, lister)?,
            _ => slide::<3, V>(position + 1, changed, lister)?,
        }
        (lister.item[position], *changed) = (1, position);
    }
    ControlFlow::Continue(())
}
