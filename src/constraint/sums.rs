//! Bounds on a total.
//!
//! After each element, the positions that are left can add only so little and so much. A prefix
//! that cannot reach the range is refused, and those that cannot leave it all share one state.

use alloc::{string::String, vec, vec::Vec};
use core::ops::RangeBounds;

use super::{Constraint, Outline, check_covers, inclusive};

/// The elements add up to a value in `range`.
///
/// # Examples
///
/// ```
/// use combirank::{Combinations, Space, constraint};
///
/// let light = Combinations::<u64>::new(100, 3)?.such_that(constraint::sum(..=5))?;
/// assert!(light.iter().eq([[0, 1, 2], [0, 1, 3], [0, 1, 4], [0, 2, 3]]));
/// # Ok::<(), combirank::Error>(())
/// ```
pub fn sum(range: impl RangeBounds<usize>) -> Sum {
    Sum::new(Terms::Elements, inclusive(&range, |end| end as i128))
}

/// `weights[element]`, over the elements, adds up to a value in `range`. The sum never wraps.
///
/// [`such_that`](crate::Space::such_that) refuses it unless every element has a weight.
///
/// # Examples
///
/// ```
/// use combirank::{Combinations, Space, constraint};
///
/// let balanced = constraint::weighted_sum(&[-7, 2, 5, 3, -5], 0..=0);
/// let triples = Combinations::<u64>::new(5, 3)?.such_that(balanced)?;
/// assert!(triples.iter().eq([[0, 1, 2], [1, 3, 4]]));
/// # Ok::<(), combirank::Error>(())
/// ```
pub fn weighted_sum(weights: &[i64], range: impl RangeBounds<i64>) -> Sum {
    Sum::new(Terms::Weights(weights.into()), inclusive(&range, i128::from))
}

/// `weights[position] * element`, over the positions, adds up to a value in `range`. The sum never
/// wraps.
///
/// [`such_that`](crate::Space::such_that) refuses it unless every position has a weight.
///
/// # Examples
///
/// ```
/// use combirank::{Product, Space, constraint};
///
/// // The ways to pay 100 in coins.
/// let pays = constraint::dot(&[1, 2, 5, 10, 20, 50, 100], 100..=100);
/// assert_eq!(Product::<u64>::new(&[101, 51, 21, 11, 6, 3, 2])?.such_that(pays)?.count(), 4563);
/// # Ok::<(), combirank::Error>(())
/// ```
pub fn dot(weights: &[i64], range: impl RangeBounds<i64>) -> Sum {
    Sum::new(Terms::Products(weights.into()), inclusive(&range, i128::from))
}

/// The constraint that [`sum`], [`weighted_sum`] and [`dot`] make. See there for examples.
///
/// Its state is the total so far, so the cost follows the number of different totals.
#[derive(Clone, Debug)]
#[must_use = "a constraint does nothing until it is given to a space"]
pub struct Sum {
    terms: Terms,
    range: Span,
    /// `None` until it is prepared.
    outline: Option<Outline>,
    /// For weights, the least and the greatest from each element on. For products, what all the
    /// positions from each one on can add.
    onwards: Vec<Span>,
    /// For weights of increasing elements, if it is small: at `[len][element]`, what that many
    /// different ones from that one on can add.
    distinct: Vec<Vec<Span>>,
}

#[derive(Clone, Debug)]
enum Terms {
    Elements,
    Weights(Vec<i64>),
    Products(Vec<i64>),
}

/// The lowest value and the highest.
type Span = (i128, i128);

/// The state of [`Sum`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct SumState(i128);

/// The total ends in the range whatever follows.
const SETTLED: SumState = SumState(i128::MAX);

/// The most bounds to keep for different weights: 2 MiB of them.
const MAX_DISTINCT_SPANS: usize = 1 << 16;

impl Sum {
    fn new(terms: Terms, range: Span) -> Self {
        Self { terms, range, outline: None, onwards: Vec::new(), distinct: Vec::new() }
    }

    /// Bounds on what the positions after this one can add.
    #[inline]
    fn rest(&self, outline: &Outline, position: usize, element: usize) -> Option<Span> {
        let fewest = outline.lengths.start().saturating_sub(position + 1);
        let most = outline.lengths.end().checked_sub(position + 1)?;
        let next = outline.least_rise.map_or(0, |rise| element.saturating_add(rise));
        let times = |len: usize, value: i128| len as i128 * value;
        Some(match &self.terms {
            _ if most == 0 => (0, 0),
            Terms::Products(_) => self.onwards[position + 1],
            Terms::Elements => {
                let stairs = |len: usize| {
                    (outline.least_rise.unwrap_or(0) * len) as i128 * (len as i128 - 1) / 2
                };
                let descent = if fewest == most { stairs(most) } else { 0 };
                (
                    times(fewest, next as i128) + stairs(fewest),
                    times(most, highest(outline)) - descent,
                )
            }
            Terms::Weights(_) if most < self.distinct.len() => *self.distinct[most].get(next)?,
            Terms::Weights(_) => {
                let (light, heavy) = self.onwards.get(next).copied().unwrap_or_default();
                let low = times(if light < 0 { most } else { fewest }, light);
                let high = times(if heavy > 0 { most } else { fewest }, heavy);
                (low, high)
            }
        })
    }
}

impl Constraint for Sum {
    type State = SumState;

    fn start(&self) -> SumState {
        SumState(0)
    }

    /// Only products could pass 128 bits, and only if their elements added up to more than 2⁶⁴. No
    /// search gets that far, since it tries each element in turn.
    #[inline]
    fn step(&self, &state: &SumState, position: usize, element: usize) -> Option<SumState> {
        if state == SETTLED {
            return Some(SETTLED);
        }
        let total = state.0.checked_add(match &self.terms {
            Terms::Elements => element as i128,
            Terms::Weights(weights) => (*weights.get(element)?).into(),
            Terms::Products(weights) => i128::from(*weights.get(position)?) * element as i128,
        })?;
        let Some(outline) = &self.outline else {
            return Some(SumState(total));
        };
        let rest = self.rest(outline, position, element)?;
        let (low, high) = (total.saturating_add(rest.0), total.saturating_add(rest.1));
        if low > self.range.1 || high < self.range.0 {
            return None;
        }
        Some(if self.range.0 <= low && high <= self.range.1 { SETTLED } else { SumState(total) })
    }

    #[inline]
    fn accepts(&self, &state: &SumState) -> bool {
        state == SETTLED || (self.range.0..=self.range.1).contains(&state.0)
    }

    fn prepare(&mut self, outline: &Outline) -> Result<(), String> {
        let (elements, longest) = (outline.elements_below, *outline.lengths.end());
        match &self.terms {
            Terms::Elements => {}
            Terms::Weights(weights) => {
                check_covers(weights.len(), "weights", elements, "element")?;
                let weights = Vec::from_iter(weights[..elements].iter().map(|&w| i128::from(w)));
                let widest = |span: Span, weight: i128| (span.0.min(weight), span.1.max(weight));
                self.onwards = onwards(&weights, (i128::MAX, i128::MIN), widest);
                let increasing =
                    outline.least_rise > Some(0) && outline.lengths == (longest..=longest);
                let is_small = elements.saturating_mul(longest) <= MAX_DISTINCT_SPANS;
                self.distinct =
                    if increasing && is_small { distinct(&weights, longest) } else { vec![] };
            }
            Terms::Products(weights) => {
                check_covers(weights.len(), "weights", longest, "position")?;
                let extremes = weights[..longest].iter().map(|&w| i128::from(w) * highest(outline));
                let add = |(low, high): Span, extreme: i128| {
                    (low.saturating_add(extreme.min(0)), high.saturating_add(extreme.max(0)))
                };
                self.onwards = onwards(&Vec::from_iter(extremes), (0, 0), add);
            }
        }
        self.outline = Some(outline.clone());
        Ok(())
    }
}

/// For each value, the fold of it and all the later ones.
fn onwards(values: &[i128], mut span: Span, fold: impl Fn(Span, i128) -> Span) -> Vec<Span> {
    let mut spans = vec![span; values.len()];
    for (slot, &value) in spans.iter_mut().zip(values).rev() {
        span = fold(span, value);
        *slot = span;
    }
    spans
}

/// For each length below `longest` and each start that leaves that many, the least and the most
/// that different `weights` from there on add up to.
fn distinct(weights: &[i128], longest: usize) -> Vec<Vec<Span>> {
    let longer = |shorter: &Vec<Span>| {
        let with_each = weights.iter().zip(shorter.get(1..)?);
        let mut spans =
            Vec::from_iter(with_each.map(|(weight, rest)| (weight + rest.0, weight + rest.1)));
        for i in (1..spans.len()).rev() {
            spans[i - 1] = (spans[i - 1].0.min(spans[i].0), spans[i - 1].1.max(spans[i].1));
        }
        Some(spans)
    };
    core::iter::successors(Some(vec![(0, 0); weights.len() + 1]), longer).take(longest).collect()
}

/// No element is above this.
fn highest(outline: &Outline) -> i128 {
    match outline.elements_below {
        end @ 1..usize::MAX => end as i128 - 1,
        none_or_any => none_or_any as i128,
    }
}
