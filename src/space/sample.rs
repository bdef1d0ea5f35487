//! Samples of different items.

use alloc::{format, vec::Vec};
use core::hash::{BuildHasher, Hash};

use hashbrown::hash_table::Entry;
use hashbrown::{DefaultHashBuilder, HashTable};
use rand::Rng;

use super::order::{Order, Shape, least_unrank_moves};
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
    let mut account = Account::new();
    let least = bytes_of(order.shape().bounds().shortest.saturating_add(3));
    account.foresee(0.0, amount as f64 * least as f64)?;
    if is_better_drawn_whole(order, amount) {
        return draw_whole_items(order, rng, amount, &mut account);
    }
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

fn bytes_of(len: usize) -> usize {
    size_of::<usize>().saturating_mul(len)
}

/// Whether repeats are rare and an unrank is costly, so that a family's own draw may be far quicker.
fn is_better_drawn_whole<O: Order>(order: &O, amount: usize) -> bool {
    /// At most one draw in so many is a repeat.
    const RARE: usize = 8;
    let is_costly =
        order.count().bit_len() > 128 || order.unrank_moves() > least_unrank_moves(order);
    is_costly
        && !O::MAY_REPEAT
        && from_usize::<O::Count>(amount.saturating_mul(RARE)) <= *order.count()
}

fn draw_whole_items(
    order: &impl Order,
    rng: &mut (impl Rng + ?Sized),
    amount: usize,
    account: &mut Account,
) -> Result<Vec<Vec<usize>>, Refusal> {
    let mut items: Vec<Vec<usize>> = account.vec(amount)?;
    let mut seen = Seen::new(amount, account)?;
    while items.len() < amount {
        let item = order.sample(rng, &mut 0);
        if seen.insert(&item, items.len(), |i| &items[i]) {
            account.take(bytes_of(item.capacity()))?;
            items.push(item);
        }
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
    // At least half of all draws are new, and the others are drawn again.
    let mut seen = Seen::new(amount, account)?;
    while ranks.len() < amount {
        let rank = random_below(count, rng);
        if seen.insert(&rank, ranks.len(), |i| &ranks[i]) {
            ranks.push(crate::num::paid_copy(&rank, account)?, account)?;
        }
    }
    account.give_back(amount * Seen::BYTES_PER_VALUE);
    Ok(ranks)
}

/// A set of the values in a list, which holds only their indices.
struct Seen {
    indices: HashTable<u32>,
    hasher: DefaultHashBuilder,
}

impl Seen {
    /// The table is at worst just under half full.
    const BYTES_PER_VALUE: usize = 12;

    fn new(len: usize, account: &mut Account) -> Result<Self, Refusal> {
        account.pay(len * Self::BYTES_PER_VALUE)?;
        let mut indices = HashTable::new();
        indices.try_reserve(len, |_| 0).map_err(|_| Refusal::Allocator)?;
        Ok(Self { indices, hasher: DefaultHashBuilder::default() })
    }

    /// Whether `value` is new. If so, it is taken to be next in the list, at `index`.
    fn insert<'a, T: Hash + Eq + 'a>(
        &mut self,
        value: &T,
        index: usize,
        at: impl Fn(usize) -> &'a T,
    ) -> bool {
        let at = |&i: &u32| at(i as usize);
        let hash = |value: &T| self.hasher.hash_one(value);
        match self.indices.entry(hash(value), |i| at(i) == value, |i| hash(at(i))) {
            Entry::Vacant(entry) => _ = entry.insert(index as u32),
            Entry::Occupied(_) => return false,
        }
        true
    }
}
