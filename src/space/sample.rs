//! Uniform samples.

use alloc::{collections::BTreeMap, format, vec::Vec};

use num_bigint::BigRng010;
use rand::Rng;
use rand::distr::{Distribution, Uniform};

use super::order::Order;
use crate::count::{Arithmetic, Count, bytes_per_number, cast, from_usize};
use crate::error::{Error, Number};
use crate::limits::MAX_TABLE_BYTES;

/// A uniform number below `bound` ≥ 1. The draws depend on the bound, not on its type.
fn below<C: Count>(bound: &C, rng: &mut (impl Rng + ?Sized)) -> C {
    // `Uniform` rejects draws until it is exact; `random_range` settles for a tiny bias.
    if let Some(Ok(narrow)) = bound.to_u64().map(|bound| Uniform::new(0, bound)) {
        C::from(narrow.sample(rng))
    } else if let Some(Ok(wide)) = bound.to_u128().map(|bound| Uniform::new(0, bound)) {
        cast::<u128, C>(wide.sample(rng))
    } else {
        cast(rng.random_biguint_below(&bound.as_big()))
    }
}

fn unrank<O: Order>(order: &O, rank: &O::Count) -> Vec<usize> {
    let mut item = Vec::new();
    order.unrank(rank, &mut item);
    item
}

/// The item at a uniform rank. There is one.
pub(super) fn by_rank<O: Order>(order: &O, rng: &mut (impl Rng + ?Sized)) -> Vec<usize> {
    unrank(order, &below(order.count(), rng))
}

/// The first `amount` steps of a Fisher–Yates shuffle of the ranks, storing only those that moved.
pub(super) fn sample_distinct<O: Order>(
    order: &O,
    rng: &mut (impl Rng + ?Sized),
    amount: usize,
) -> Result<Vec<Vec<usize>>, Error> {
    let count = order.count();
    if from_usize::<O::Count>(amount) > *count {
        return Err(Error::parameters(format!(
            "there are not {amount} different items; ask for at most the count, {}",
            Number(&count.as_big())
        )));
    }
    let bytes_of = |len: usize| size_of::<usize>().saturating_mul(len.saturating_add(3));
    let too_large = || Error::tables_too_large(format_args!("a sample of {amount} items"));
    if amount.saturating_mul(bytes_of(*order.lengths().start())) > MAX_TABLE_BYTES {
        return Err(too_large());
    }

    // Items may be longer than the shortest, so their bytes are counted as they come.
    let (mut moved, mut item_bytes) = (BTreeMap::new(), 0);
    let bytes_per_move = 2 * bytes_per_number::<O::Count>(count.bit_len());
    let draw = |i| {
        let front = from_usize::<O::Count>(i);
        let place = below(&(count.clone() - &front), rng) + &front;
        let mut rank = moved.remove(&front).unwrap_or_else(|| front.clone());
        if place != front {
            rank = moved.insert(place.clone(), rank).unwrap_or(place);
        }
        let mut item = unrank(order, &rank);
        item.shrink_to_fit();
        item_bytes += bytes_of(item.len());
        let fits = item_bytes + moved.len() * bytes_per_move <= MAX_TABLE_BYTES;
        fits.then_some(item).ok_or_else(too_large)
    };
    (0..amount).map(draw).collect()
}
