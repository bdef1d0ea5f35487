//! Many ranks or items in one call, with the items as rows of one flat buffer.

use alloc::{format, vec::Vec};

use super::order::Order;
use crate::count::{Count, check_rank};
use crate::error::Error;

/// The length that all the items have.
pub(super) fn common_len(order: &impl Order) -> Result<usize, Error> {
    match order.lengths().into_inner() {
        (shortest, longest) if shortest == longest => Ok(longest),
        (shortest, longest) => Err(Error::parameters(format!(
            "these items have from {shortest} to {longest} elements, so they do not fit arrays or \
             rows of one length; take them one at a time"
        ))),
    }
}

pub(super) fn unrank_many<O: Order>(
    order: &O,
    ranks: &[O::Count],
    flat: &mut Vec<usize>,
) -> Result<(), Error> {
    let k = common_len(order)?;
    check_ranks(ranks, order.count())?;
    let len = ranks.len().saturating_mul(k);
    reserve(flat, len)?;
    flat.resize(len, 0);
    if len > 0 {
        order.unrank_many(ranks, flat);
    }
    Ok(())
}

fn check_ranks<C: Count>(ranks: &[C], count: &C) -> Result<(), Error> {
    // One pass with no branch clears a batch of words.
    if ranks.iter().fold(false, |any, rank| any | (rank >= count)) {
        ranks.iter().try_for_each(|rank| check_rank(rank, count))?;
    }
    Ok(())
}

pub(super) fn rank_many<O: Order>(
    order: &O,
    flat: &[usize],
    ranks: &mut Vec<O::Count>,
) -> Result<(), Error> {
    let k = common_len(order)?;
    let rows = flat.len().checked_div(k).unwrap_or(0);
    if rows * k != flat.len() {
        let len = flat.len();
        return Err(Error::item(format!(
            "{len} elements do not make whole rows of {k}; give a multiple of {k}"
        )));
    }
    // The new ranks go after the old, which stay whole until every row has passed.
    let old = ranks.len();
    reserve(ranks, old + rows)?;
    for item in flat.chunks_exact(k.max(1)) {
        let Some(rank) = order.rank(item) else {
            ranks.truncate(old);
            return Err(order.refusal(item));
        };
        ranks.push(rank);
    }
    ranks.drain(..old);
    Ok(())
}

/// Makes room for `len` values in all.
fn reserve<T>(buffer: &mut Vec<T>, len: usize) -> Result<(), Error> {
    buffer.try_reserve(len.saturating_sub(buffer.len())).map_err(|_| {
        Error::too_large(format!(
            "there is no memory for a batch of {len} values; use smaller batches"
        ))
    })
}
