//! Scores and weights: the best items first, the distribution of totals, and unequal chances.
//!
//! All three are passes over a decision diagram, in [`by_diagram`]. A constrained space has its own, and
//! for any other one is built that refuses nothing and has no counts. Plain combinations need none for
//! the first and the last: see [`by_elements`].

mod by_diagram;
mod by_elements;
mod weighted;

use alloc::{sync::Arc, vec::Vec};
use core::any::Any;
use core::fmt::{self, Debug};
use core::iter::FusedIterator;

use num_traits::One;

use super::{allowed, build, check_order};
use crate::diagram::{Diagram, Edges};
use crate::error::Error;
use crate::limits::{Account, Refusal};
use crate::num::{Arithmetic, Width, by_width};
use crate::space::{HasTree, Order, PrefixTree, Shape};
use crate::tree::Merging;
use by_diagram::{BestPaths, Failure, Values};
use by_elements::{BestChoices, Choice};
pub use weighted::{OverWeighted, Weighted};

/// A closure would have a type for each space, and so compile the build again for each count type.
#[inline]
fn anything(_position: usize, _element: usize) -> bool {
    true
}

/// The edges of a space's diagram, and what they leave of the budget. There are none if it has no
/// item, or only the empty one.
fn edges_of<S: PrefixTree>(space: &S) -> Result<(Arc<Edges>, Account), Refusal> {
    let edges = match (&space.order().tree() as &dyn Any).downcast_ref::<Diagram>() {
        Some(diagram) => diagram.edges.clone(),
        None => {
            build::foresee_without_rule(space)?;
            build::edges(space, &allowed(anything))?.unwrap_or(Edges::new()).into()
        }
    };
    let mut account = Account::new();
    account.pay(edges.bytes())?;
    Ok((edges, account))
}

/// The size of `space`, if it is combinations with no constraint.
fn choice_of(space: &impl PrefixTree) -> Option<Choice> {
    space.order().tree().as_plain().and_then(Choice::new)
}

/// The items of a space with their totals, from the highest total or from the lowest. Made by
/// [`Space::highest_first`](crate::Space::highest_first), where there is an example, and by
/// [`lowest_first`](crate::Space::lowest_first).
///
/// Items that tie come in the space's own order.
///
/// # Complexity
///
/// An item takes a few searches among siblings for each of its elements, and three heap operations,
/// whether or not totals tie. The iterator keeps about 130 bytes for each item that it has given,
/// however long they are.
///
/// For [`Combinations`](crate::Combinations) with no constraint, and a score that ignores the position, it
/// keeps only the n elements in sorted order, and 64 bytes for each item given.
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct BestFirst {
    listing: Source,
    /// 1 for the highest first, and −1 for the lowest.
    sign: i128,
}

#[derive(Clone)]
enum Source {
    /// By the totals times the sign.
    Diagram(BestPaths),
    /// By the sum of the elements' [`cost`].
    Plain(BestChoices),
    /// A space with no elements in any item, and whether its empty item is still to come.
    EmptyItem(bool),
}

impl BestFirst {
    pub(crate) fn new<S: PrefixTree>(
        space: &S,
        sign: i128,
        mut score: impl FnMut(usize, usize) -> i64,
    ) -> Result<Self, Error> {
        check_order(space)?;
        let remedy = "scan lists the items with their totals, and iter_such_that those within a \
                      bound. Neither needs a table, but they have no limit on their time";
        let refused = |failure: Failure| failure.error("the table for these scores", remedy);

        if let Some(choice) = choice_of(space)
            && let Some(listing) = plain_listing(choice, sign, &mut score).map_err(refused)?
        {
            return Ok(Self { listing: Source::Plain(listing), sign });
        }
        let longest = space.order().shape().bounds().longest;
        if longest == 0 {
            return Ok(Self { listing: Source::EmptyItem(!space.is_empty()), sign });
        }
        let edges = edges_of(space).map_err(|refusal| refused(refusal.into()))?;
        let listing = listing(edges, longest, sign, &mut score).map_err(refused)?;
        Ok(Self { listing: Source::Diagram(listing), sign })
    }
}

/// The best score has the lowest cost. Where that is the highest, the cost is −1 − score, which unlike
/// −score always fits.
fn cost(score: i64, sign: i128) -> i64 {
    if sign > 0 { !score } else { score }
}

/// The total of an item of `k` elements, from the sum of their costs.
fn total_of(cost: i128, k: usize, sign: i128) -> i128 {
    if sign > 0 { -cost - k as i128 } else { cost }
}

/// `None` if the score depends on the position.
fn plain_listing(
    choice: Choice,
    sign: i128,
    score: &mut impl FnMut(usize, usize) -> i64,
) -> Result<Option<BestChoices>, Failure> {
    let mut account = Account::new();
    let Some(mut costs) = choice.values(score, &mut account)? else { return Ok(None) };
    costs.iter_mut().for_each(|score| *score = cost(*score, sign));
    let listing = BestChoices::new(costs, choice.k, &mut account)?;
    let fits = |cost| i64::try_from(total_of(cost, choice.k, sign)).is_ok();
    if listing.extremes().into_iter().all(fits) {
        Ok(Some(listing))
    } else {
        Err(Failure::Overflow)
    }
}

fn listing(
    (edges, mut account): (Arc<Edges>, Account),
    longest: usize,
    sign: i128,
    score: &mut impl FnMut(usize, usize) -> i64,
) -> Result<BestPaths, Failure> {
    // The values for one sign, unless the total of its best item overflows, and the largest score.
    let mut pass = |sign: i128, account: &mut Account| {
        let mut largest = 0;
        let signed = |position, element| {
            let score = score(position, element);
            largest = score.unsigned_abs().max(largest);
            if sign < 0 { -i128::from(score) } else { score.into() }
        };
        let values = Values::new(&edges, signed, account)?;
        let best =
            edges.len().checked_sub(1).map_or(0, |root| values.of(values.best_of_node(root)));
        i64::try_from(sign * best).map(|_| (values, largest)).map_err(|_| Failure::Overflow)
    };
    let (values, largest) = pass(sign, &mut account)?;
    if u128::from(largest) * longest as u128 > i64::MAX as u128 {
        // The total of the worst item might not fit.
        pass(-sign, &mut account)?;
    }
    Ok(BestPaths::new(edges, values))
}

impl Iterator for BestFirst {
    type Item = (Vec<usize>, i64);

    #[inline]
    fn next(&mut self) -> Option<(Vec<usize>, i64)> {
        let (item, total) = match &mut self.listing {
            Source::Diagram(listing) => {
                listing.next().map(|(item, signed)| (item, self.sign * signed))?
            }
            Source::Plain(listing) => {
                let (item, cost) = listing.next()?;
                let total = total_of(cost, item.len(), self.sign);
                (item, total)
            }
            Source::EmptyItem(is_due) => core::mem::take(is_due).then(|| (Vec::new(), 0))?,
        };
        Some((item, total as i64))
    }
}

impl FusedIterator for BestFirst {}

impl Debug for BestFirst {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("BestFirst")
            .field("is_highest_first", &(self.sign > 0))
            .finish_non_exhaustive()
    }
}

pub(crate) fn totals<S: PrefixTree>(
    space: &S,
    mut score: impl FnMut(usize, usize) -> i64,
) -> Result<Vec<(i64, S::Count)>, Error> {
    let bounds = space.order().shape().bounds();
    let count = space.count();
    let rise = bounds.least_rise.filter(|_| bounds.universe > bounds.longest);
    let what = "the distribution of these totals";
    let (edges, account) = edges_of(space).map_err(|refusal| {
        refusal.error(what, "use a smaller space, or estimate it from samples")
    })?;
    if edges.len() == 0 {
        return Ok(Vec::from_iter((!space.is_empty()).then(|| (0, One::one()))));
    }
    let totals = by_width!(S::Count, Width::of(&count),
        word => by_diagram::totals(&edges, rise, &word, &mut score, account),
        () => by_diagram::totals(&edges, rise, &count, &mut score, account),
    );
    let remedy = "coarser scores may make it fit; if not, estimate it from samples";
    totals.map_err(|failure| failure.error(what, remedy))
}
