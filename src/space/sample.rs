//! Uniform samples.

use alloc::{collections::BTreeMap, format, vec::Vec};

use num_bigint::BigRng010;
use num_traits::Zero;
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

pub(super) fn sample<O: Order>(order: &O, rng: &mut (impl Rng + ?Sized)) -> Option<Vec<usize>> {
    (!order.count().is_zero()).then(|| unrank(order, &below(order.count(), rng)))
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
    let item_bytes = size_of::<usize>().saturating_mul(*order.lengths().end());
    let other_bytes =
        size_of::<Vec<usize>>() + 2 * bytes_per_number::<O::Count>(count.bit_len() as f64);
    if amount.saturating_mul(item_bytes.saturating_add(other_bytes)) > MAX_TABLE_BYTES {
        return Err(Error::tables_too_large(format_args!("a sample of {amount} items")));
    }

    let mut moved = BTreeMap::new();
    let draw = |i| {
        let front = from_usize::<O::Count>(i);
        let place = below(&(count.clone() - &front), rng) + &front;
        let at_front = moved.remove(&front).unwrap_or_else(|| front.clone());
        if place == front {
            return unrank(order, &at_front);
        }
        unrank(order, &moved.insert(place.clone(), at_front).unwrap_or(place))
    };
    Ok((0..amount).map(draw).collect())
}
