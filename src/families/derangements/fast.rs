//! Faster loops and ranks for derangements.
//!
//! | Override | Benchmark rows that pay for it |
//! | --- | --- |
//! | `ascend`, `list_low` | `cursor` and `for_each` derangements of 11 |
//! | `rank`, `unrank`, `sample` | `rank` and `unrank_into` derangements of 20 |

use alloc::vec::Vec;
use core::hint::select_unpredictable as select;
use core::ops::ControlFlow;

use super::tree::DerangementTree;
use super::tree::counts::Offers;
use crate::bitmask::elements;
use crate::collections::{BitSet, set_len};
use crate::factoradic::Shortlist;
use crate::num::{Count, Slot, from_usize};
use crate::tree::{Lister, Listing, Merging, Ranking, Reader, Stepping, Visitor, build, is_leaf};

impl Stepping for DerangementTree {
    const ASCENDS: bool = true;

    #[inline]
    fn ascend(&self, unused: &mut BitSet, _: &[usize], child: usize) {
        unused.toggle(child);
    }
}

impl Listing for DerangementTree {
    /// Of the 24 orders of the last four elements, a mask keeps those that move them all.
    #[inline(always)]
    fn list_low<V: Visitor>(
        &self,
        unused: &BitSet,
        remaining: usize,
        from: usize,
        lister: &mut Lister<'_, V>,
    ) -> Option<ControlFlow<V::Break>> {
        if remaining != 4 {
            return None;
        }
        let depth = lister.depth(4);
        let mut four = [0; 4];
        let mut next = 0;
        let mut kept = (1u32 << ORDERS.len()) - 1;
        for (element, placing) in four.iter_mut().zip(&PLACING) {
            *element = unused.lowest_from(next)?;
            next = *element + 1;
            // It may not stand in its own position, nor first if it is below `from`.
            let own_place = element.wrapping_sub(depth).min(4);
            kept &= !placing[own_place];
            kept &= !select(*element < from, placing[0], 0);
        }

        let mut before = [u8::MAX; 4];
        Some(elements(kept).try_for_each(|order| {
            let order = ORDERS[order];
            for (i, index) in order.into_iter().enumerate() {
                lister.item[depth + i] = four[usize::from(index) % 4];
            }
            // The first byte that differs is the first position that changed.
            let changes = u32::from_le_bytes(order) ^ u32::from_le_bytes(before);
            before = order;
            lister.show(depth + changes.trailing_zeros() as usize / 8)
        }))
    }
}

impl Merging for DerangementTree {
    /// Away from both ends, any set can be the used one, and it bars at most one more element.
    fn least_entries(&self) -> f64 {
        crate::families::shared::used_sets::entries(self.n, 2..self.n.saturating_sub(2), 1)
    }
}

impl Ranking for DerangementTree {
    /// Each element takes a few divisions of the count's size.
    #[inline]
    fn unrank_moves(&self, limbs: f64) -> f64 {
        if limbs > 2.0 { self.n as f64 * limbs } else { 0.0 }
    }

    fn rank<W: Count>(&self, table: &Self::Table<W>, _: &W, item: &[impl Slot]) -> Option<W> {
        let mut rank = W::zero();
        let mut orders = table.read(self);
        let whole = is_leaf(self, item, |unused, remaining, child| {
            let Offers { low, high, each_low, each_high } =
                self.weigh(&mut orders, unused, remaining);
            let index = unused.count_below(child);
            rank += from_usize::<W>(index.min(low)) * each_low;
            rank += from_usize::<W>(index.saturating_sub(high)) * each_high;
        });
        whole.then_some(rank)
    }

    fn unrank<W: Count>(&self, table: &Self::Table<W>, _: &W, rank: &W, item: &mut Vec<usize>) {
        let mut rank = rank.clone();
        let mut orders = table.read(self);
        let (Reader::Table(grid), ..=Shortlist::MAX_LEN) = (&orders, self.n) else {
            return build(self, item, |unused, remaining| {
                unused.nth(self.weigh(&mut orders, unused, remaining).take(&mut rank))
            });
        };
        set_len(item, self.n);
        let mut list = Shortlist::ALL;
        let mut used = 0u32;
        let mut low = 0;
        for (position, element) in item.iter_mut().enumerate() {
            // `low` unused elements are below the position. Its own is passed over, if it is unused.
            let is_own_unused = used & (1 << position) == 0;
            let high = low + usize::from(is_own_unused);
            let index = Offers::new(grid, self.n - position, low, high).take(&mut rank);
            *element = list.take(index);
            used |= 1 << *element;
            low = high - usize::from(index < low);
        }
    }

    /// More than a third of all permutations are derangements.
    #[cfg(feature = "rand")]
    fn sample(&self, rng: &mut (impl rand::Rng + ?Sized)) -> Option<Vec<usize>> {
        core::iter::repeat_with(|| crate::families::shared::draws::permutation(rng, self.n))
            .find(|item| item.iter().enumerate().all(|(i, &element)| i != element))
    }
}

/// The permutations of 4, in order.
static ORDERS: [[u8; 4]; 24] = {
    let mut orders = [[0; 4]; 24];
    let mut found = 0;
    let mut digits = 0u8;
    while found < orders.len() {
        // Count in base 4, and keep the numbers whose digits all differ.
        let [a, b, c, d] = [digits / 64, digits / 16 % 4, digits / 4 % 4, digits % 4];
        if a != b && a != c && a != d && b != c && b != d && c != d {
            orders[found] = [a, b, c, d];
            found += 1;
        }
        digits += 1;
    }
    orders
};

/// At (i, p), a bit for each of the [`ORDERS`] that has i at position p. There are none at p = 4.
static PLACING: [[u32; 5]; 4] = {
    let mut masks = [[0; 5]; 4];
    let mut order = 0;
    while order < ORDERS.len() {
        let mut position = 0;
        while position < 4 {
            masks[ORDERS[order][position] as usize][position] |= 1 << order;
            position += 1;
        }
        order += 1;
    }
    masks
};

#[test]
fn neighbours_give_what_the_table_does() {
    use crate::tree::{LazyTable, Rolling};

    for tree in [3, 4, 5, 6, 7, 20, 40].map(|n| DerangementTree { n }) {
        crate::tests::check_rows(&tree, &LazyTable::holding(Err(tree.first_row())));
    }
}
