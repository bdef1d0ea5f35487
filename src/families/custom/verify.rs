//! Checks a user's counts, by a depth-first search that enters each state once.
//!
//! A state is checked as the search leaves it. All below it have then been found right, so a wrong
//! sum is its own fault, and not a child's.

use alloc::{format, vec::Vec};
use core::ops::Range;

use num_bigint::BigUint;

use super::Family;
use super::tree::CustomTree;
use crate::collections::Paged;
use crate::constraint::States;
use crate::error::{Error, List, Number, check_item_len};
use crate::limits::{Account, Refusal};

/// A state on the way down.
struct Open {
    /// Its number among the states that have been seen.
    state: usize,
    /// The element that led to it.
    element: usize,
    untried: Range<usize>,
    /// The completions of the children so far. Wrong counts may add up past the family's own type.
    sum: BigUint,
}

pub(super) fn verify<F: Family>(tree: &CustomTree<F>) -> Result<(), Error> {
    check_item_len(tree.len)?;
    let remedy = "verify it at a smaller size";
    first_fault(tree)
        .map_err(|refusal| refusal.error("a check of this family", remedy))?
        .map_or(Ok(()), Err)
}

fn first_fault<F: Family>(tree: &CustomTree<F>) -> Result<Option<Error>, Refusal> {
    let family: &F = &tree.family;
    let mut seen = States::new();
    let mut open = Paged::<Open>::new();
    let mut account = Account::new();
    let mut entered = Some((family.start(), 0));
    loop {
        if let Some((state, element)) = entered.take() {
            let pair = (open.len(), state);
            let number = seen.list.len();
            if seen.find(&pair, 0, &mut account)? as usize == number {
                let untried =
                    if pair.0 < tree.len { tree.candidates(&pair.1, pair.0) } else { 0..0 };
                open.push(
                    Open { state: number, element, untried, sum: BigUint::ZERO },
                    &mut account,
                )?;
            }
        }
        let Some(position) = open.len().checked_sub(1) else { return Ok(None) };
        let Open { state, untried, sum, .. } = &mut open[position];
        let ((_, state), _) = &seen.list[*state];
        if let Some(element) = untried.next() {
            account.step(1)?;
            let Some(below) = family.step(state, position, element) else { continue };
            let completions: BigUint = family.completions(&below, position + 1).into();
            if completions != BigUint::ZERO {
                entered = Some((below, element));
            }
            *sum += completions;
            continue;
        }
        let own: BigUint = family.completions(state, position).into();
        let expected = if position < tree.len {
            (own != *sum).then(|| format!("those of its children add up to {}", Number(sum)))
        } else {
            (own > BigUint::ONE).then(|| "a whole item must have 0 or 1".into())
        };
        if let Some(expected) = expected {
            let prefix = Vec::from_iter(open.iter().skip(1).map(|open| open.element));
            return Ok(Some(Error::parameters(format!(
                "the prefix {} has {} completions, but {expected}; correct the family's completions \
                 or its step",
                List(&prefix),
                Number(&own)
            ))));
        }
        open.pop_after(0, &mut account);
    }
}
