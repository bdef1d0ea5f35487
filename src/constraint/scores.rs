//! Items by their score: the best first, and the distribution of totals.
//!
//! Both are passes over a decision diagram. A constrained space has its own, and for any other one
//! is built that refuses nothing and has no counts.

use alloc::{sync::Arc, vec::Vec};
use core::any::Any;
use core::fmt::{self, Debug};
use core::iter::FusedIterator;

use num_traits::One;

use super::{allowed, build, check_order};
use crate::diagram::{self, Diagram, Edges, Failure, Values};
use crate::error::Error;
use crate::limits::{Account, Refusal};
use crate::num::{Arithmetic, Width, by_width};
use crate::space::{HasTree, Order, PrefixTree, Shape};

/// A closure would have a type for each space, and so compile the build again for each count type.
#[inline]
fn anything(_position: usize, _element: usize) -> bool {
    true
}

/// The edges of a space's diagram, and what they leave of the budget. There are none if it has no
/// item, or only the empty one.
pub(super) fn edges_of<S: PrefixTree>(space: &S) -> Result<(Arc<Edges>, Account), Refusal> {
    let edges = match (&space.order().tree() as &dyn Any).downcast_ref::<Diagram>() {
        Some(diagram) => diagram.edges.clone(),
        None => build::edges(space, &allowed(anything))?.unwrap_or(Edges::new()).into(),
    };
    let mut account = Account::new();
    account.pay(edges.bytes())?;
    Ok((edges, account))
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
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct BestFirst {
    listing: diagram::BestFirst,
    /// 1 for the highest first, and −1 for the lowest.
    sign: i128,
    has_empty_item: bool,
}

impl BestFirst {
    pub(crate) fn new<S: PrefixTree>(
        space: &S,
        sign: i128,
        mut score: impl FnMut(usize, usize) -> i64,
    ) -> Result<Self, Error> {
        check_order(space)?;
        let longest = space.order().shape().bounds().longest;
        let listing = edges_of(space)
            .map_err(Failure::from)
            .and_then(|edges| listing(edges, longest, sign, &mut score));
        let remedy = "scan lists the items with their totals, and iter_such_that those within a \
                      bound. Neither needs a table, but they have no limit on their time";
        let listing =
            listing.map_err(|refusal| refusal.error("the table for these scores", remedy))?;
        Ok(Self { listing, sign, has_empty_item: longest == 0 && !space.is_empty() })
    }
}

fn listing(
    (edges, mut account): (Arc<Edges>, Account),
    longest: usize,
    sign: i128,
    score: &mut impl FnMut(usize, usize) -> i64,
) -> Result<diagram::BestFirst, Failure> {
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
    Ok(diagram::BestFirst::new(edges, values))
}

impl Iterator for BestFirst {
    type Item = (Vec<usize>, i64);

    #[inline]
    fn next(&mut self) -> Option<(Vec<usize>, i64)> {
        if core::mem::take(&mut self.has_empty_item) {
            return Some((Vec::new(), 0));
        }
        self.listing.next().map(|(item, total)| (item, (self.sign * total) as i64))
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
    let totals =
        edges_of(space).map_err(Failure::from).and_then(|(edges, account)| match edges.len() {
            0 => Ok(Vec::from_iter((!space.is_empty()).then(|| (0, One::one())))),
            _ => by_width!(S::Count, Width::of(&count),
                word => diagram::totals(&edges, rise, &word, &mut score, account),
                () => diagram::totals(&edges, rise, &count, &mut score, account),
            ),
        });
    let remedy = "coarser scores may make it fit; if not, estimate it from samples";
    totals.map_err(|refusal| refusal.error("the distribution of these totals", remedy))
}
