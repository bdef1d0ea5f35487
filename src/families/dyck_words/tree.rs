//! The tree of Dyck words: a bracket can open while any are left to, and close while any is open.

use alloc::{sync::Arc, vec};
use core::fmt;
use core::ops::RangeInclusive;

use crate::binomial;
use crate::counting::catalan;
use crate::num::{Count, cast};
use crate::tree::{Bounds, LeafCounts, Misfit, Tree};

#[derive(Clone, Copy)]
pub(crate) struct DyckWordTree {
    pub pairs: usize,
}

impl Tree for DyckWordTree {
    /// How many brackets are still to open.
    type Node = usize;

    #[inline]
    fn bounds(&self) -> Bounds {
        Bounds::fixed(self.pairs.saturating_mul(2), 2)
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
}

impl DyckWordTree {
    /// Where the table holds the endings that have these brackets left and open next.
    #[inline]
    pub fn cell(&self, openers: usize, closers: usize) -> usize {
        (openers + 1) * (self.pairs + 1) + closers
    }
}

impl LeafCounts for DyckWordTree {
    /// See [`Self::cell`]. A big count has no table.
    type Table<W: Count> = Option<Arc<[W]>>;

    fn table<W: Count>(&self) -> Result<(W, Self::Table<W>), Misfit> {
        let count = catalan(self.pairs)?;
        if W::MOST_BITS > 128 {
            return Ok((count, None));
        }
        let mut cells = vec![W::zero(); self.cell(self.pairs + 1, 0)];
        for openers in 1..=self.pairs {
            for closers in openers..=self.pairs {
                // After the opener come some closers, and then another opener or the end.
                let rests = &cells[self.cell(openers - 1, 0)..=self.cell(openers - 1, closers)];
                let endings = if openers == 1 { W::one() } else { rests.iter().cloned().sum() };
                cells[self.cell(openers, closers)] = endings;
            }
        }
        Ok((count, Some(cells.into())))
    }

    fn leaves<W: Count>(&self, _: &Self::Table<W>, &openers: &usize, remaining: usize) -> W {
        cast(
            binomial::big(remaining, openers) * (remaining - 2 * openers + 1)
                / (remaining - openers + 1),
        )
    }
}

impl fmt::Display for DyckWordTree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} balanced pairs of 0 (open) and 1 (close)", self.pairs)
    }
}
