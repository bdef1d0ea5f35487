//! Ranks Dyck words: by a table in a word, and by [`coder`] past that.

use alloc::vec::Vec;
use core::hint::select_unpredictable as select;
use core::ops::Deref;

use super::super::tree::DyckWordTree;
use crate::arithmetic_coding;
use crate::arithmetic_coding::{Block, Decoder, Model, one_by_one};
use crate::collections::set_len;
use crate::num::{Count, Slot, cast};
use crate::tree::{Ranking, is_leaf};

impl Ranking for DyckWordTree {
    fn rank<W: Count>(&self, table: &Self::Table<W>, count: &W, item: &[impl Slot]) -> Option<W> {
        let mut rank = W::zero();
        if let Some(cells) = table.as_ref().filter(|_| item.len() == 2 * self.pairs) {
            let mut cell = self.cell(self.pairs, self.pairs);
            let mut open = 0usize;
            for bracket in item.iter().map(|bracket| bracket.index()) {
                let closes = (bracket <= 1).then_some(bracket == 1)?;
                open = (open + 1).checked_sub(2 * bracket)?;
                // One opener too many leads to a row of zeros, and another out of the table.
                rank += select(closes, cells.get(cell)?.clone(), W::zero());
                cell = cell.wrapping_sub(select(closes, 1, self.pairs + 1));
            }
            return (open == 0).then_some(rank);
        }
        let leaf = Brackets { remaining: 0, openers: 0 };
        (W::MOST_BITS > 128 && is_leaf(self, item, |_, _, _| {})).then(|| {
            cast(arithmetic_coding::rank(&Spelling(item), leaf, item.len(), &count.as_big()))
        })
    }

    fn unrank<W: Count>(&self, table: &Self::Table<W>, count: &W, rank: &W, item: &mut Vec<usize>) {
        set_len(item, 2 * self.pairs);
        let Some(table) = table else {
            let root = Brackets { remaining: item.len(), openers: self.pairs };
            return arithmetic_coding::unrank(
                &mut Spelling(&mut item[..]),
                root,
                &count.as_big(),
                &rank.as_big(),
            );
        };
        let mut rank = rank.clone();
        let mut cell = self.cell(self.pairs, self.pairs);
        let mut opening = table[cell].clone();
        for bracket in item {
            // Both candidates for the next step are loaded before this step's comparison is known.
            let opened = cell - (self.pairs + 1);
            let closed = cell - 1;
            let if_opened = table[opened].clone();
            let if_closed = table[closed].clone();
            let closes = rank >= opening;
            rank -= select(closes, opening, W::zero());
            cell = select(closes, closed, opened);
            opening = select(closes, if_closed, if_opened);
            *bracket = closes.into();
        }
    }
}

/// A word, as a model for the coder.
struct Spelling<I>(I);

/// The brackets that are `remaining`, of which `openers` open.
#[derive(Clone, Copy)]
struct Brackets {
    remaining: usize,
    openers: usize,
}

impl Brackets {
    /// The leaves number (open + 1) / (closers + 1) · C(left, closers), so a share is a ratio of
    /// words.
    #[inline]
    fn share(self, closes: bool) -> Block<u64> {
        let open = (self.remaining - 2 * self.openers) as u64;
        let opening = (open + 2) * self.openers as u64;
        let whole = (open + 1) * self.remaining as u64;
        let (start, width) = select(closes, (opening, whole - opening), (0, opening));
        Block { start, width, whole }
    }
}

impl<S: Slot, I: Deref<Target = [S]>> Model for Spelling<I> {
    type Node = Brackets;

    #[inline]
    fn remaining(node: Brackets) -> usize {
        node.remaining
    }

    #[inline]
    fn back(&self, node: &mut Brackets) -> Block<u64> {
        let closes = self.0[self.0.len() - 1 - node.remaining].index() == 1;
        *node = Brackets {
            remaining: node.remaining + 1,
            openers: node.openers + usize::from(!closes),
        };
        node.share(closes)
    }
}

impl Decoder for Spelling<&mut [usize]> {
    #[inline]
    fn bits_per_step(&self, _: Brackets) -> f64 {
        1.0
    }

    #[inline]
    fn decide(
        &mut self,
        node: &mut Brackets,
        scaled: impl Fn(u64) -> u64,
        exact: bool,
    ) -> Block<u64> {
        let whole = |node: Brackets| node.share(false).whole;
        one_by_one(node, scaled, exact, whole, |node, unit| {
            let Brackets { remaining, openers } = *node;
            let closes = unit >= node.share(false).width;
            self.0[self.0.len() - remaining] = closes.into();
            let child =
                Brackets { remaining: remaining - 1, openers: openers - usize::from(!closes) };
            core::mem::replace(node, child).share(closes)
        })
    }
}
