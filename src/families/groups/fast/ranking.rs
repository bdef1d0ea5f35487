//! Ranks groups.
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

use super::super::tree::{GroupTree, Position};
use crate::binomial::choose;
use crate::combinadic;
use crate::num::{Count, Slot, dual, least};
use crate::tree::{Ranking, is_leaf};

fn ways<W: Count>(n: usize, k: usize) -> W {
    choose(n, k).expect("no more than the count")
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
        let mut after = W::zero();
        let mut leaves = count.clone();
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
        let mut after = dual(count, rank);
        let mut leaves = count.clone();
        let mut unused = Vec::from_iter(0..self.n);
        let mut candidates = self.n;
        item.clear();
        for (remaining, Position { size, remaining_in_class, .. }) in self.leaders(self.n) {
            let each = leaves / ways::<W>(candidates, remaining_in_class);
            let passed = |above| ways::<W>(above, remaining_in_class) * &each;
            let widest_gap = candidates + 1 - remaining_in_class;
            let above = candidates - least(1, widest_gap, |gap| passed(candidates - gap) <= after);
            after -= passed(above);
            leaves = ways::<W>(above, remaining_in_class - 1) * each / ways::<W>(above, size - 1);
            let (choice, rest) = after.div_rem(&leaves);
            after = rest;
            let digits = combinadic::digits(choice, size - 1).expect("no more than the count");

            // Each digit counts the unused elements above its own. Those are moved down over the
            // gaps.
            let mut taken = [above].into_iter().chain(digits).peekable();
            let mut kept = remaining - 1 - above;
            let later = kept..remaining;
            for i in later {
                if taken.next_if_eq(&(remaining - 1 - i)).is_some() {
                    item.push(unused[i]);
                } else {
                    unused[kept] = unused[i];
                    kept += 1;
                }
            }
            candidates =
                if remaining_in_class > size { above + 1 - size } else { remaining - size };
        }
    }
}
