//! Samples of different items.

use alloc::{format, vec::Vec};
use core::hash::BuildHasher;

use hashbrown::hash_table::Entry;
use hashbrown::{DefaultHashBuilder, HashTable};
use rand::Rng;

use super::order::{Order, Shape};
use crate::collections::Paged;
use crate::error::{Error, Number, SMALLER};
use crate::limits::{Account, Refusal};
use crate::num::{Arithmetic, Count, from_usize, limb_bytes, random_below};

pub(super) fn sample_distinct<O: Order>(
    order: &O,
    rng: &mut (impl Rng + ?Sized),
    amount: usize,
) -> Result<Vec<Vec<usize>>, Error> {
    if from_usize::<O::Count>(amount) > *order.count() {
        return Err(Error::parameters(format!(
            "there are not {amount} different items; ask for at most the count, {}",
            Number(&order.count().as_big())
        )));
    }
    let refusal = |cause: Refusal| cause.error(format_args!("a sample of {amount} items"), SMALLER);
    draw_items(order, rng, amount).map_err(refusal)
}

fn draw_items<O: Order>(
    order: &O,
    rng: &mut (impl Rng + ?Sized),
    amount: usize,
) -> Result<Vec<Vec<usize>>, Refusal> {
    let bytes_of = |len: usize| size_of::<usize>().saturating_mul(len);
    let mut account = Account::new();
    let least = bytes_of(order.shape().bounds().shortest.saturating_add(3));
    account.foresee(0.0, amount as f64 * least as f64)?;
    let mut ranks = draw_ranks(order.count(), rng, amount, &mut account)?;
    // Items may be longer than the shortest, so they are paid for as they come.
    let mut items = account.vec(amount)?;
    let mut item = Vec::new();
    while let Some(rank) = ranks.pop_after(0, &mut account) {
        order.unrank(&rank, &mut item);
        account.give_back(limb_bytes(&rank));
        account.take(bytes_of(item.len()))?;
        items.push(item.clone());
    }
    Ok(items)
}

/// `amount` different numbers below `count`, uniform both as a set and in their order.
fn draw_ranks<C: Count>(
    count: &C,
    rng: &mut (impl Rng + ?Sized),
    amount: usize,
    account: &mut Account,
) -> Result<Paged<C>, Refusal> {
    let mut ranks = Paged::new();
    if let Some(count) = count.to_usize().filter(|&count| count / 2 < amount) {
        // Most are wanted, so shuffle them all, from the inside out (Fisher and Yates).
        for i in 0..count {
            let place = random_below(&(i as u64 + 1), rng) as usize;
            ranks.push(C::zero(), account)?;
            ranks[i] = core::mem::take(&mut ranks[place]);
            ranks[place] = from_usize(i);
        }
        while ranks.pop_after(amount, account).is_some() {}
        return Ok(ranks);
    }
    // At least half of all draws are new. The others are found by their index, and drawn again.
    let mut index = HashTable::<u32>::new();
    let hasher = DefaultHashBuilder::default();
    account.pay(amount * INDEX_BYTES)?;
    index.try_reserve(amount, |_| 0).map_err(|_| Refusal::Allocator)?;
    while ranks.len() < amount {
        let rank = random_below(count, rng);
        let at = |&i: &u32| &ranks[i as usize];
        let entry =
            index.entry(hasher.hash_one(&rank), |i| *at(i) == rank, |i| hasher.hash_one(at(i)));
        if let Entry::Vacant(entry) = entry {
            entry.insert(ranks.len() as u32);
            ranks.push(crate::num::paid_copy(&rank, account)?, account)?;
        }
    }
    account.give_back(amount * INDEX_BYTES);
    Ok(ranks)
}

/// An entry of a hash table of `u32`, which is at worst just under half full.
const INDEX_BYTES: usize = 12;
