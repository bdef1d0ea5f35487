//! Balanced brackets.

mod rule;

use alloc::{format, string::String, vec::Vec};
use core::ops::{ControlFlow, RangeInclusive};

use crate::count::Count;
use crate::error::Error;
use crate::space::tree::{Lexical, Listing, Path, Tree};
use crate::space::{Visitor, space};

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
#[derive(Clone, Debug)]
pub struct DyckWords<C: Count = u64>(Lexical<Brackets, C>);

space!(DyckWords<C>, Lexical<Brackets, C>, PrefixTree, Indices);

impl<C: Count> DyckWords<C> {
    /// The words of `pairs` pairs of brackets.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if the count does not fit in `C`, and [`Error::TooLarge`] past the
    /// [`limits`](crate::limits).
    pub fn new(pairs: usize) -> Result<Self, Error> {
        Lexical::by_formula(Brackets { pairs }, true).map(Self)
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Brackets {
    pairs: usize,
}

impl Tree for Brackets {
    /// How many brackets are still to open.
    type Node = usize;
    type Undo = ();

    #[inline]
    fn lengths(&self) -> RangeInclusive<usize> {
        self.pairs.saturating_mul(2)..=self.pairs.saturating_mul(2)
    }

    fn universe(&self) -> usize {
        2
    }

    fn expected(&self) -> String {
        format!("{} balanced pairs of 0 (open) and 1 (close)", self.pairs)
    }

    #[inline]
    fn root(&self) -> usize {
        self.pairs
    }

    #[inline]
    fn enter(&self, openers: &mut usize, _: usize, bracket: usize) {
        *openers -= 1 - bracket;
    }

    #[inline]
    fn leave(&self, openers: &mut usize, _: &[usize], bracket: usize, (): ()) {
        *openers += 1 - bracket;
    }

    #[inline]
    fn first_child(&self, &openers: &usize, _: usize) -> usize {
        usize::from(openers == 0)
    }

    #[inline]
    fn last_child(&self, &openers: &usize, left: usize) -> usize {
        usize::from(2 * openers < left)
    }

    /// The last opener that can moves one place on, and those after it close up behind it.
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

    /// The last few openers move along a tail of closers.
    #[inline(always)]
    fn list_low<V: Visitor>(
        &self,
        &openers: &usize,
        left: usize,
        from: usize,
        listing: &mut Listing<'_, V>,
    ) -> Option<ControlFlow<V::Break>> {
        let mut changed = listing.depth(left);
        let start = changed + from;
        match openers {
            1 | 4 => listing.item[changed..].fill(1),
            _ => return None,
        }
        Some(if openers == 1 {
            slide::<1, V>(start, &mut changed, listing)
        } else {
            slide::<4, V>(start, &mut changed, listing)
        })
    }
}

/// Puts the first of the last `OPENERS` at each position from `start` that leaves room to close
/// all.
#[inline(always)]
fn slide<const OPENERS: usize, V: Visitor>(
    start: usize,
    changed: &mut usize,
    listing: &mut Listing<'_, V>,
) -> ControlFlow<V::Break> {
    for position in start..listing.depth(2 * OPENERS - 1) {
        listing.item[position] = 0;
        match OPENERS {
            1 => listing.show(*changed)?,
            2 => slide::<1, V>(position + 1, changed, listing)?,
            3 => slide::<2, V>(position + 1, changed, listing)?,
            _ => slide::<3, V>(position + 1, changed, listing)?,
        }
        (listing.item[position], *changed) = (1, position);
    }
    ControlFlow::Continue(())
}
