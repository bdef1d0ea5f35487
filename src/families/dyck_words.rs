//! Balanced brackets.

use alloc::{format, string::String, vec::Vec};
use core::hint::select_unpredictable as select;
use core::ops::{ControlFlow, RangeInclusive};

use crate::binomial;
use crate::count::{Count, Slot, cast};
use crate::counting::catalan;
use crate::error::Error;
use crate::space::tree::{Lexical, Listing, Misfit, Path, Rule, Sheet, Tree, build, follow};
use crate::space::{Visitor, set_len, space};

/// The balanced strings of brackets, where 0 opens and 1 closes, in lexicographic order.
///
/// The count is a [Catalan number](crate::counting::catalan).
///
/// # Complexity
///
/// A step is O(1) on average. For each bracket, rank and unrank take one look-up in a small table
/// while the count fits 128 bits, and after that one multiplication and division by a word.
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

/// Puts the first of the last `OPENERS` at each position from `start` that leaves room to close all.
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

impl Brackets {
    /// Where the table holds the endings that have these brackets left and open next.
    #[inline]
    fn cell(&self, openers: usize, closers: usize) -> usize {
        (openers + 1) * (self.pairs + 1) + closers
    }

    /// How many of a node's `leaves` open next. They number (open + 1) / (closers + 1) · C(left,
    /// closers) in all, so that is a ratio of words.
    fn opening<W: Count>(leaves: &W, openers: usize, left: usize) -> W {
        let (open, left) = ((left - 2 * openers) as u64, left as u64);
        leaves
            .mul_div((open + 2) * openers as u64, (open + 1) * left)
            .expect("a share of the leaves")
    }
}

impl Rule for Brackets {
    /// See [`Self::cell`]. A big count has no table.
    type Table<W: Count> = Option<Sheet<W>>;

    fn table<W: Count>(&self, _: usize) -> Result<(W, Self::Table<W>), Misfit> {
        let count = catalan(self.pairs)?;
        // After the opener come some closers, and then another opener or the end.
        let cell = |cells: &[W], row: usize, closers: usize| match row.saturating_sub(1) {
            openers if openers == 0 || closers < openers => W::zero(),
            1 => W::one(),
            openers => cells[self.cell(openers - 1, 0)..=self.cell(openers - 1, closers)]
                .iter()
                .cloned()
                .sum(),
        };
        Ok((count, Sheet::new(self.pairs + 2, self.pairs + 1, cell)))
    }

    fn leaves<W: Count>(&self, _: &Self::Table<W>, _: &W, &openers: &usize, left: usize) -> W {
        cast(binomial::big(left, openers) * (left - 2 * openers + 1) / (left - openers + 1))
    }

    #[inline]
    fn rank<W: Count>(&self, table: &Self::Table<W>, count: &W, item: &[impl Slot]) -> Option<W> {
        let mut rank = W::zero();
        if let Some(sheet) = table.as_ref().filter(|_| item.len() == 2 * self.pairs) {
            let (mut cell, mut open) = (self.cell(self.pairs, self.pairs), 0usize);
            for (bracket, later) in item.iter().zip((0..item.len()).rev()) {
                let closes = bracket.index() == 1;
                open = open.wrapping_add(select(closes, usize::MAX, 1));
                if bracket.index() > 1 || open > later {
                    return None;
                }
                rank += select(closes, sheet.cells[cell].clone(), W::zero());
                cell -= select(closes, 1, sheet.columns);
            }
            return Some(rank);
        }
        let mut leaves = count.clone();
        let whole = follow(self, item, |&openers, left, bracket| {
            let opening = Self::opening(&leaves, openers, left);
            if bracket == 0 {
                leaves = opening;
            } else {
                leaves -= &opening;
                rank += opening;
            }
        });
        (whole == Ok(true)).then_some(rank)
    }

    #[inline]
    fn unrank<W: Count>(&self, table: &Self::Table<W>, count: &W, rank: &W, item: &mut Vec<usize>) {
        let mut rank = rank.clone();
        let Some(Sheet { cells: table, .. }) = table else {
            let mut leaves = count.clone();
            return build(self, item, |&openers, left| {
                let opening = Self::opening(&leaves, openers, left);
                if rank < opening {
                    leaves = opening;
                    return 0;
                }
                leaves -= &opening;
                rank -= opening;
                1
            });
        };
        set_len(item, 2 * self.pairs);
        let mut cell = self.cell(self.pairs, self.pairs);
        let mut opening = table[cell].clone();
        for bracket in item {
            // Both candidates for the next step are loaded before this step's comparison is known.
            let (opened, closed) = (cell - (self.pairs + 1), cell - 1);
            let (if_opened, if_closed) = (table[opened].clone(), table[closed].clone());
            let closes = rank >= opening;
            rank -= select(closes, opening, W::zero());
            (cell, opening) =
                (select(closes, closed, opened), select(closes, if_closed, if_opened));
            *bracket = closes.into();
        }
    }
}
