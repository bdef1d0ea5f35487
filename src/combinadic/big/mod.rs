//! Picks the methods for ranks past 128 bits, and hands over to words once the rest fits.
//!
//! A space whose count is only a few words keeps Pascal's triangle in `rows`. All else needs no
//! table. The sparse method *leaps* to each digit, and pays for the digit. The dense one *walks* past
//! every value, and pays for the distance. One item may have both clusters and wide gaps, so the
//! choice is made afresh on the way down. Costs here are in steps of the walk, and decide only the
//! speed.

pub(super) mod dense;
mod rows;
pub(super) mod sparse;

use alloc::{sync::Arc, vec, vec::Vec};
use core::ops::Range;
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use num_bigint::BigUint;

use super::complement;
use super::order::{COLEX, ElementIter, digits_of, writer};
use super::word::wide;
use crate::arithmetic_coding::{self, Fraction, MIN_HALVING_BITS, Until};
use crate::binomial::{self, Binomial, Pascal};
use crate::collections::Once;
use crate::num::{Slot, Word, dual};
use dense::{Choice, Digits};
use rows::Rows;
use sparse::Leap;

/// What any leap costs, for its few passes over the rank.
const STEPS_PER_LEAP: usize = 30;

/// A leap costs more than a walk where the next digit is close. A few such leaps are put up with,
/// since wide gaps may follow and changing methods has a cost of its own. Together they may waste
/// no more than the longest walk that is left, divided by this.
const TRIAL_SHARE: usize = 64;

/// The most bytes in a space's rows.
const MAX_ROWS_BYTES: usize = 3 << 20;

/// A space's rows, if it may have any. Building them costs about as much as k calls do without
/// them, so they are built only once there have been that many. Clones share them.
#[derive(Clone, Default)]
pub(super) struct LazyRows(Option<Arc<RowsOnDemand>>);

struct RowsOnDemand {
    calls: AtomicUsize,
    /// `None` if they would be too large.
    rows: Once<Option<Rows>>,
}

impl LazyRows {
    pub fn allowed() -> Self {
        Self(Some(Arc::new(RowsOnDemand { calls: AtomicUsize::new(0), rows: Once::new() })))
    }

    /// The rows for `k` digits below `n`, for one more call.
    fn get(&self, n: usize, k: usize) -> Option<&Rows> {
        let RowsOnDemand { calls, rows } = self.0.as_deref()?;
        if calls.load(Relaxed) < k {
            calls.fetch_add(1, Relaxed);
            return None;
        }
        rows.get_or_init(|| Rows::fit(n, k, MAX_ROWS_BYTES).then(|| Rows::new(n, k))).as_ref()
    }
}

/// What each method costs from some place on.
#[derive(Clone, Copy)]
struct Costs {
    per_leap: usize,
    /// A fresh binomial, which is the most that moving one can cost.
    binomial: usize,
    /// Changing from one method to the other.
    switch: usize,
}

impl Costs {
    fn new(ways: &Binomial) -> Self {
        // Halving makes a step cheaper as the rank grows, and does nothing for a pass.
        let passes = (ways.value.bits() / MIN_HALVING_BITS).isqrt() as usize + 1;
        Self { per_leap: STEPS_PER_LEAP * passes, binomial: ways.k / 2, switch: 2 * ways.k + 256 }
    }

    fn leap(self, steps: usize) -> usize {
        self.per_leap + self.binomial.min(steps.saturating_mul(2))
    }
}

/// Fills `item` for a rank `m` below the `count`.
pub(super) fn unrank<const IS_LEX: bool>(
    n: usize,
    count: &BigUint,
    rows: &LazyRows,
    m: &BigUint,
    item: &mut [impl Slot],
) {
    fn put_all(digits: Vec<usize>, mut put: impl FnMut(usize, usize)) {
        digits.into_iter().enumerate().for_each(|(i, c)| put(i, c));
    }
    let k = item.len();
    let by_complement = complement::is_better(n, k);
    // The order and the complement each take a dual, and two cancel.
    let x = if IS_LEX == by_complement { m.clone() } else { dual(count, m) };
    if by_complement {
        let digits = digits(n, n - k, count, rows, x);
        complement::fill(n, item, |steps| put_all(digits, steps.writer::<IS_LEX>()));
    } else {
        put_all(digits(n, k, count, rows, x), writer::<IS_LEX>(n, item));
    }
}

/// The rank of `item`, whose `count` this is, unless it is not a combination of `n`.
pub(super) fn rank<const IS_LEX: bool>(
    n: usize,
    count: &BigUint,
    rows: &LazyRows,
    item: impl ElementIter,
) -> Option<BigUint> {
    let by_complement = complement::is_better(n, item.len());
    let digits = match by_complement {
        true => digits_of::<IS_LEX>(n, complement::others(n, item)?.iter().copied()),
        false => digits_of::<IS_LEX>(n, item),
    };
    let x = value(n, count, rows, &digits)?;
    Some(if IS_LEX == by_complement { x } else { dual(count, &x) })
}

/// The `k` ≤ n / 2 digits of `x` < `count` = C(n, k), largest first.
fn digits(n: usize, k: usize, count: &BigUint, rows: &LazyRows, x: BigUint) -> Vec<usize> {
    let mut digits = vec![0; k];
    if !rows.get(n, k).is_some_and(|rows| rows.digits(&x, &mut digits)) {
        leap_and_walk(n, count, x, &mut digits);
    }
    digits
}

/// [`digits`], with no table.
fn leap_and_walk(n: usize, count: &BigUint, mut x: BigUint, digits: &mut [usize]) {
    let k = digits.len();
    let mut ways = Binomial { n, k, value: count.clone() };
    // What the latest leaps have cost beyond a walk over the same values.
    let mut wasted = 0;
    while ways.value.bits() > 128 {
        let rest = &mut digits[k - ways.k..];
        let costs = Costs::new(&ways);
        let leap = Leap::foresee(&x, &ways);
        // A leap that is costlier than the walk adds to the waste, and a cheaper one pays some back.
        let cost_of_walk = leap.steps();
        let cost_of_leap = costs.leap(cost_of_walk);
        wasted = (wasted + cost_of_leap).saturating_sub(cost_of_walk);
        let is_tolerable = wasted <= costs.switch.min(ways.n / TRIAL_SHARE);
        let is_far = leap.steps() > costs.binomial;
        if is_tolerable || is_far {
            leap.take(&mut x, &mut ways, rest);
        } else {
            walk(&mut x, &mut ways, rest);
            wasted = 0;
        }
    }
    let tail = &mut digits[k - ways.k..];
    let x = u128::of(&x);
    let count = u128::of(&ways.value);
    if x == count - 1 {
        return fill_highest(tail, ways.n);
    }
    wide::unrank_once::<COLEX>(ways.n, count, x, tail);
    tail.reverse();
}

/// Makes `digits` the highest that are below `n`.
fn fill_highest(digits: &mut [usize], n: usize) {
    for (digit, c) in digits.iter_mut().zip((0..n).rev()) {
        *digit = c;
    }
}

/// Writes leading digits and takes them out of `x` < `ways`, until the rest fits a word or a
/// stretch has so few digits that leaping to them would have been much cheaper.
fn walk(x: &mut BigUint, ways: &mut Binomial, digits: &mut [usize]) {
    let costs = Costs::new(ways);
    let mut node = Choice { c: ways.n, j: ways.k };
    let mut u = Fraction::middle(x, &ways.value);
    loop {
        let before = node;
        let until = Until { remaining: node.c.saturating_sub(2 * costs.switch), bits: 128 };
        u = arithmetic_coding::descend(u, &mut node, until, &mut Digits::<_>(&mut *digits));
        // Where leaps would have been far cheaper than this stretch, the digits have thinned out.
        let by_leaps = (before.j - node.j).saturating_mul(costs.leap(costs.switch));
        if u.resolution.bits() <= 128 || node.c == 0 || by_leaps < costs.switch {
            break;
        }
    }
    *ways = Binomial::new(node.c, node.j);
    *x = u.index(&ways.value);
}

/// The number with these k ≤ n / 2 `digits`, given `count` = C(n, k), unless they do not strictly
/// decrease from below `n`.
fn value(n: usize, count: &BigUint, rows: &LazyRows, digits: &[usize]) -> Option<BigUint> {
    if digits[0] >= n || !digits.is_sorted_by(|a, b| a > b) {
        return None;
    }
    Some(match rows.get(n, digits.len()) {
        Some(rows) => rows.value(digits),
        None => add_terms(n, count, digits),
    })
}

/// [`value`], with no table, for valid digits.
fn add_terms(n: usize, count: &BigUint, digits: &[usize]) -> BigUint {
    let k = digits.len();
    // Last digits that are as low as they can be, …, 2, 1, 0, have terms of 0.
    let lowest = digits.iter().rev().zip(0..).take_while(|&(&c, lowest)| c == lowest).count();
    let end = k - lowest;
    let above = |i: usize| if i == 0 { n } else { digits[i - 1] };

    // `x` is the sum of the terms of `digits[..done]`, and `term` is in the column of the next.
    let mut x = BigUint::ZERO;
    let mut term = Binomial { n, k, value: count.clone() };
    let mut done = 0;
    while done < end {
        let cluster = first_cluster(above(done), &digits[done..end], Costs::new(&term));
        let start = done + cluster.start;
        sparse::add_terms(&mut x, &mut term, &digits[done..start]);
        done = start;
        if !cluster.is_empty() {
            term.move_to(above(start));
            x += climb(&mut term, &digits[start..], cluster.len());
            done = k - term.k;
        }
    }
    x
}

/// The first stretch of `digits` that is worth a walk, or else the empty one at their end.
///
/// Walking to a digit saves the cost of a leap, and costs its distance. The stretch is the one that
/// saves most, found as in Kadane's method for the greatest sum: it starts afresh whenever the
/// saving falls to 0. It must save more than a switch costs, and ends once that much is lost again.
fn first_cluster(mut above: usize, digits: &[usize], costs: Costs) -> Range<usize> {
    /// The cost of a digit that is next to the one before, since one leap passes a whole run.
    const STEPS_IN_A_RUN: usize = 2;

    // A long run of the highest values is left to a leap.
    let run = digits.iter().zip((0..above).rev()).take_while(|&(&digit, c)| digit == c).count();
    let first = if run > costs.binomial { run } else { 0 };
    above -= first;

    let mut best = first..first;
    let mut best_saving = 0;
    let mut saving = 0usize;
    for (i, &digit) in digits.iter().enumerate().skip(first) {
        let steps = above - digit;
        above = digit;
        let leap = if steps == 1 { STEPS_IN_A_RUN } else { costs.leap(steps) };
        saving = saving.saturating_add(leap).saturating_sub(steps);
        if saving >= best_saving {
            best_saving = saving;
            best.end = i + 1;
        }
        if best_saving > costs.switch && saving + costs.switch < best_saving {
            break;
        }
        if saving == 0 {
            best = i + 1..i + 1;
            best_saving = 0;
        }
    }
    if best_saving > costs.switch { best } else { digits.len()..digits.len() }
}

/// Adds up the terms of the first `len` of the `digits` of a number below `ways`, by a walk upwards
/// from the lowest of them. `ways` moves down to the digits that are left.
///
/// If the walk would start within the built-in triangle, it starts at the triangle's top instead.
/// All the digits below there are then added up by look-ups, and none is left.
fn climb(ways: &mut Binomial, digits: &[usize], len: usize) -> BigUint {
    let lowest = digits[len - 1];
    let c = ways.n.min(u128::LAST_ROW).max(lowest);
    let tail = &digits[digits.partition_point(|&digit| digit >= c)..];
    let start = Choice { c, j: tail.len() };
    let below = Binomial::new(start.c, start.j);

    let looked_up = if c > lowest { tail } else { &[] };
    let term = |(&c, j)| binomial::word::<u128>(c, j).expect("a row of the triangle");
    let tail_value: u128 = looked_up.iter().rev().zip(1..).map(term).sum();

    let at_start = Fraction::middle(&tail_value.into(), &below.value);
    let at_top = arithmetic_coding::climb(&at_start, start, ways.n, &Digits::<_>(digits));
    let x = at_top.index(&ways.value);
    *ways = if looked_up.is_empty() { below } else { Binomial::new(0, 0) };
    x
}
