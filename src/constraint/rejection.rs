//! One item that meets a constraint, by drawing until one does.
//!
//! Every item of the space is equally likely in each draw, so every one that is kept is too. Where
//! the draws keep failing and the space is small, it is listed instead. That choice does not depend
//! on which item it will give, so the item is as uniform either way.

use alloc::vec::Vec;

use num_traits::ToPrimitive;

use super::outline::outline;
use super::{Constraint, Shown};
use crate::error::Error;
use crate::limits::Account;
use crate::num::random_below;
use crate::space::{Order, PrefixTree, Shape};

/// The word operations that a [move](Order::unrank_moves) of an unrank is counted as.
const WORK_PER_MOVE: u64 = 32;

pub(crate) fn sample_such_that(
    space: &impl PrefixTree,
    mut constraint: impl Constraint,
    shown: Shown,
    rng: &mut (impl rand::Rng + ?Sized),
) -> Result<Option<Vec<usize>>, Error> {
    constraint.prepare(&outline(space, shown)).map_err(Error::parameters)?;
    let meets = |item: &[usize]| {
        let step = |state, (position, &element)| constraint.step(&state, position, element);
        let last = item.iter().enumerate().try_fold(constraint.start(), step);
        last.is_some_and(|state| constraint.accepts(&state))
    };

    let mut draws_before_listing = draws_before_listing(space);
    let mut account = Account::new();
    while draws_before_listing != Some(0) {
        let mut moves = 0;
        let item = space.order().sample(rng, &mut moves);
        if meets(&item) {
            return Ok(Some(item));
        }
        let paid = account.step(item.len().max(1) as u64);
        paid.and_then(|()| account.spend(moves.saturating_mul(WORK_PER_MOVE))).map_err(|refusal| {
            let remedy = "few items meet it, if any. such_that draws from those if it has few \
                          states, but may be too large as well. iter_such_that lists them in order, but \
                          may search without end before it finds one";
            refusal.error("a draw that meets this constraint", remedy)
        })?;
        draws_before_listing = draws_before_listing.map(|draws| draws - 1);
    }

    // The i-th item that meets it replaces the one before with the chance 1 / i.
    let mut chosen = None;
    let mut found = 0u64;
    let mut cursor = space.cursor();
    while let Some(item) = cursor.next() {
        if meets(item) {
            found += 1;
            if random_below(&found, rng) == 0 {
                chosen = Some(item.to_vec());
            }
        }
    }
    Ok(chosen)
}

/// How many draws take about as long as listing the space, or `None` if that would pass the limit.
fn draws_before_listing(space: &impl PrefixTree) -> Option<u64> {
    let len = space.order().shape().bounds().longest.max(1) as u64;
    let elements = space.count().to_u64()?.checked_mul(len)?;
    Account::new().step(elements).ok()?;
    Some(elements.div_ceil(space.order().unrank_moves().max(len)))
}
