//! Ranks any deal, as a number with one digit for each hand.
//!
//! Number the cards that earlier hands have left from 0. A hand is then a combination of those, and
//! its rank is the digit. The deal 1 3 | 0 4 from 5 cards is {1, 3} of 5, and then {0, 2} of 3.
//!
//! The Lehmer code does the renumbering. It counts the unused cards below each one, which leaves out
//! just the earlier cards of its own hand.

use alloc::vec::Vec;

use crate::binomial::choose;
use crate::combinadic;
use crate::factoradic::lehmer;
use crate::num::Count;

/// The rank of `item`, which may be anything, if it is a deal. `W` holds their number.
pub(in super::super) fn rank<W: Count>(n: usize, sizes: &[usize], item: &[usize]) -> Option<W> {
    if item.len() != sizes.iter().sum::<usize>() || lehmer::check(n, item).is_err() {
        return None;
    }
    let mut code = item.to_vec();
    lehmer::encode(n, &mut code);
    Some(join::<W>(n, sizes, &mut code)?.0)
}

/// The rank and the count of some hands. Halving them keeps the big multiplications few.
fn join<W: Count>(n: usize, sizes: &[usize], code: &mut [usize]) -> Option<(W, W)> {
    if sizes.len() <= 1 {
        // The code has left out the earlier cards of this hand, so they are counted back in.
        for (i, card) in code.iter_mut().enumerate() {
            *card = card.saturating_add(i);
        }
        return Some((combinadic::rank(n, code).ok()?, choose(n, code.len()).ok()?));
    }
    let (first_sizes, last_sizes) = sizes.split_at(sizes.len() / 2);
    let (first_code, last_code) = code.split_at_mut(first_sizes.iter().sum());
    let (first_rank, first_count) = join::<W>(n, first_sizes, first_code)?;
    let (last_rank, last_count) = join::<W>(n - first_code.len(), last_sizes, last_code)?;
    Some((first_rank * &last_count + last_rank, first_count * last_count))
}

/// Replaces `item` with the deal at a `rank` that is below the count.
pub(in super::super) fn unrank<W: Count>(
    n: usize,
    sizes: &[usize],
    rank: W,
    item: &mut Vec<usize>,
) {
    item.clear();
    split(n, sizes, rank, item);
    lehmer::decode(n, item);
}

fn split<W: Count>(n: usize, sizes: &[usize], rank: W, code: &mut Vec<usize>) {
    let (first, last) = sizes.split_at(sizes.len() / 2);
    if first.is_empty() {
        let hand = combinadic::unrank(n, last.iter().sum(), rank).expect("the rank is in range");
        return code.extend(hand.into_iter().enumerate().map(|(i, card)| card - i));
    }
    let left = n - first.iter().sum::<usize>();
    let (high, low) = rank.div_rem(&count(left, last));
    split(n, first, high, code);
    split(left, last, low, code);
}

/// The number of deals, which `W` holds.
pub(in super::super) fn count<W: Count>(n: usize, sizes: &[usize]) -> W {
    crate::counting::deals(n, sizes, "a part of the count").expect("no more than the count")
}
