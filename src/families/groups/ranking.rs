//! Counts and ranks groups.
//!
//! A leader is the lowest of the t elements that its class still needs, and each choice of those t
//! has equally many endings. So has each choice of the rest of its group, from the elements above
//! it. A group is thus the first element of one combination, and then the whole of another.
//!
//! For the sizes 2, 2 and 3, the class of pairs needs t = 4 of the 7 elements:
//!
//! ```text
//! leader 1     the 4 are from 1 up: C(6, 4) − C(5, 4) = 10 choices start with it, of 3 pairings each
//! its partner  any of the 5 above it, with 30 / 5 = 6 endings each
//! ```

use alloc::vec::Vec;

use num_bigint::BigUint;

use super::tree::{Drawn, GroupTree, Position};
use crate::binomial::{self, choose};
use crate::combinadic;
use crate::num::big::product_of;
use crate::num::float::{self, log2_choose};
use crate::num::{Cost, Count, Slot, cast, dual, least};
use crate::tree::{CountOf, LeafCounts, Misfit, Ranking, is_leaf};

impl GroupTree {
    /// The n and k of each binomial in the count from the leader at `remaining` on: the elements of
    /// each class, and then the rest of each group from among them.
    #[inline]
    fn choices(&self, remaining: usize) -> impl Iterator<Item = (usize, usize)> + Clone {
        let mut size_before = 0;
        let of_group =
            move |(remaining, Position { size, remaining_in_class, .. }): (usize, Position)| {
                let starts_class = core::mem::replace(&mut size_before, size) != size;
                [
                    (remaining, if starts_class { remaining_in_class } else { 0 }),
                    (remaining_in_class - 1, size - 1),
                ]
            };
        self.leaders(remaining).flat_map(of_group).filter(|&(n, k)| 0 < k && k < n)
    }

    #[inline]
    fn count_from(&self, remaining: usize) -> BigUint {
        product_of(&Vec::from_iter(self.choices(remaining).map(|(n, k)| binomial::big(n, k))))
    }
}

fn ways<W: Count>(n: usize, k: usize) -> W {
    choose(n, k).expect("no more than the count")
}

impl LeafCounts for GroupTree {
    type Table<W: Count> = ();

    fn table<W: Count>(&self) -> Result<(W, ()), Misfit> {
        let log2 = float::sum(self.choices(self.n).map(|(n, k)| log2_choose(n, k)));
        Ok((Cost::bits(log2).compute(CountOf(self), || self.count_from(self.n))?, ()))
    }

    fn leaves<W: Count>(&self, (): &(), drawn: &Drawn, remaining: usize) -> W {
        let (position, from) =
            (self.position(remaining), |lowest| remaining - drawn.unused.count_below(lowest));
        let rest = if position.leads() { 0 } else { position.remaining_in_group };
        let (later, in_class) = (remaining - rest, position.remaining_in_class - rest);
        // Of the ways to draw the rest of the class, only those above the last leader are left.
        let allowed = binomial::big(from(drawn.lowest_leader) - rest, in_class);
        let endings = self.count_from(later) / binomial::big(later, in_class) * allowed;
        cast(endings * binomial::big(from(drawn.lowest), rest))
    }
}

impl Ranking for GroupTree {
    /// Each group takes a few binomials and divisions of the count's size.
    #[inline]
    fn unrank_moves(&self, limbs: f64) -> f64 {
        self.leaders(self.n).count() as f64 * (32.0 + 2.0 * limbs)
    }

    fn rank<W: Count>(&self, (): &(), count: &W, item: &[impl Slot]) -> Option<W> {
        // For each element, how many unused ones are above it, and how many could have stood there.
        let mut places = Vec::with_capacity(item.len());
        let whole = is_leaf(self, item, |drawn, remaining, child| {
            places.push(
                [child + 1, drawn.lowest].map(|end| remaining - drawn.unused.count_below(end)),
            );
        });
        if !whole {
            return None;
        }
        let (mut after, mut leaves) = (W::zero(), count.clone());
        for (remaining, Position { size, remaining_in_class, .. }) in self.leaders(self.n) {
            let (&[above, candidates], rest) =
                places[self.n - remaining..][..size].split_first()?;
            let each = leaves / ways::<W>(candidates, remaining_in_class);
            after += ways::<W>(above, remaining_in_class) * &each;
            leaves = ways::<W>(above, remaining_in_class - 1) * each / ways::<W>(above, size - 1);
            let digits = Vec::from_iter(rest.iter().map(|&[above, _]| above));
            after += combinadic::value::<W>(&digits).ok()? * &leaves;
        }
        Some(dual(count, &after))
    }

    fn unrank<W: Count>(&self, (): &(), count: &W, rank: &W, item: &mut Vec<usize>) {
        let (mut after, mut leaves) = (dual(count, rank), count.clone());
        let (mut unused, mut candidates) = (Vec::from_iter(0..self.n), self.n);
        item.clear();
        for (remaining, Position { size, remaining_in_class, .. }) in self.leaders(self.n) {
            let each = leaves / ways::<W>(candidates, remaining_in_class);
            let passed = |above| ways::<W>(above, remaining_in_class) * &each;
            let above = candidates
                - least(1, candidates + 1 - remaining_in_class, |gap| {
                    passed(candidates - gap) <= after
                });
            after -= passed(above);
            leaves = ways::<W>(above, remaining_in_class - 1) * each / ways::<W>(above, size - 1);
            let choice;
            (choice, after) = after.div_rem(&leaves);
            let digits = combinadic::digits(choice, size - 1).expect("no more than the count");

            // Each digit counts the unused elements above its own. Those are moved down over the
            // gaps.
            let (mut taken, mut kept) =
                ([above].into_iter().chain(digits).peekable(), remaining - 1 - above);
            let later = kept..remaining;
            for i in later {
                if taken.next_if_eq(&(remaining - 1 - i)).is_some() {
                    item.push(unused[i]);
                } else {
                    (unused[kept], kept) = (unused[i], kept + 1);
                }
            }
            candidates =
                if remaining_in_class > size { above + 1 - size } else { remaining - size };
        }
    }
}
