//! Many ranks or items in one call, with the items as the rows of one buffer.

use alloc::{format, vec::Vec};

use super::order::{Order, Shape, refusal};
use crate::error::Error;
use crate::num::{Count, check_rank};
use crate::tree::Bounds;

/// The length that all the items have.
pub(super) fn common_len(order: &impl Order) -> Result<usize, Error> {
    let bounds @ Bounds { shortest, longest, .. } = order.shape().bounds();
    bounds.fixed_len().ok_or_else(|| {
        Error::parameters(format!(
            "these items have from {shortest} to {longest} elements, so they do not fit arrays or \
             rows of one length; take them one at a time"
        ))
    })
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
    // Below 2^63, a difference has its top bit set just where it is negative. Vectors can subtract
    // words, though not all can compare them.
    let is_surely_in_range = count.to_i64().is_some_and(|count| {
        let signs = ranks.iter().fold(-1, |signs, rank| {
            let rank = rank.to_u64().map_or(-1, |rank| rank as i64);
            signs & !rank & rank.wrapping_sub(count)
        });
        signs < 0
    });
    if !is_surely_in_range {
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
    if rows > 0 && !order.rank_many(flat, k, ranks) {
        ranks.truncate(old);
        let stranger = flat.chunks_exact(k).find(|item| order.rank(item).is_none());
        return Err(refusal(order, stranger.expect("a row had no rank")));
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
