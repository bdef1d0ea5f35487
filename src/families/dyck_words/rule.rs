//! Ranks Dyck words: by a table in a word, and by [`shares`] past that.

use alloc::vec::Vec;
use core::hint::select_unpredictable as select;
use core::ops::Deref;

use super::Brackets;
use crate::binomial;
use crate::count::{Count, Slot, cast};
use crate::counting::catalan;
use crate::shares::{self, Block, Path, Search, one_by_one};
use crate::space::set_len;
use crate::space::tree::{Misfit, Rule, Sheet, is_leaf};

impl Brackets {
    /// Where the table holds the endings that have these brackets left and open next.
    #[inline]
    fn cell(&self, openers: usize, closers: usize) -> usize {
        (openers + 1) * (self.pairs + 1) + closers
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
        let leaf = Place { left: 0, openers: 0 };
        (W::MOST_BITS > 128 && is_leaf(self, item, |_, _, _| {}))
            .then(|| cast(shares::rank(&Written(item), leaf, item.len(), &count.as_big())))
    }

    #[inline]
    fn unrank<W: Count>(&self, table: &Self::Table<W>, count: &W, rank: &W, item: &mut Vec<usize>) {
        set_len(item, 2 * self.pairs);
        let Some(Sheet { cells: table, .. }) = table else {
            let root = Place { left: item.len(), openers: self.pairs };
            return shares::unrank(
                &mut Written(&mut item[..]),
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

/// A word, as a path.
struct Written<I>(I);

/// The brackets that are `left`, of which `openers` open.
#[derive(Clone, Copy)]
struct Place {
    left: usize,
    openers: usize,
}

impl Place {
    /// The leaves number (open + 1) / (closers + 1) · C(left, closers), so a share is a ratio of
    /// words.
    #[inline]
    fn share(self, closes: bool) -> Block<u64> {
        let open = (self.left - 2 * self.openers) as u64;
        let (opening, whole) = ((open + 2) * self.openers as u64, (open + 1) * self.left as u64);
        let (start, width) = select(closes, (opening, whole - opening), (0, opening));
        Block { start, width, whole }
    }
}

impl<S: Slot, I: Deref<Target = [S]>> Path for Written<I> {
    type Place = Place;

    #[inline]
    fn left(place: Place) -> usize {
        place.left
    }

    #[inline]
    fn back(&self, place: &mut Place) -> Block<u64> {
        let closes = self.0[self.0.len() - 1 - place.left].index() == 1;
        *place = Place { left: place.left + 1, openers: place.openers + usize::from(!closes) };
        place.share(closes)
    }
}

impl Search for Written<&mut [usize]> {
    fn bits_per_step(&self, _: Place) -> f64 {
        1.0
    }

    #[inline]
    fn decide(
        &mut self,
        place: &mut Place,
        scaled: impl Fn(u64) -> u64,
        exact: bool,
    ) -> Block<u64> {
        let whole = |place: Place| place.share(false).whole;
        one_by_one(place, scaled, exact, whole, |place, unit| {
            let Place { left, openers } = *place;
            let closes = unit >= place.share(false).width;
            self.0[self.0.len() - left] = closes.into();
            let child = Place { left: left - 1, openers: openers - usize::from(!closes) };
            core::mem::replace(place, child).share(closes)
        })
    }
}
