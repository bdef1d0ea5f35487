//! Bounds on a total.
//!
//! After each element, the positions that are left can add only so little and so much. A prefix
//! that cannot reach the range is refused, and those that cannot leave it all share one state.

mod spans;
mod state;

use alloc::{format, string::String, vec, vec::Vec};
use core::ops::{RangeBounds, RangeInclusive};

use super::shown::SliceId;
use super::{Constraint, Outline, check_covers, elements_between, inclusive};
use spans::{distinct, onwards, sum_or_far, sums_of_elements};
use state::SETTLED;

pub use state::SumState;

/// The elements add up to a value in `range`.
///
/// A space that shows your own things refuses it, since it would add up their indices. Use [`sum_by`].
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
    Sum::new(Summands::Elements, inclusive(&range, |end| end as i128))
}

/// `weights[element]`, over the elements, adds up to a value in `range`. The sum never wraps.
///
/// [`such_that`](crate::Space::such_that) refuses it unless every element has a weight. A space
/// that shows your own things needs exactly one for each.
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
    Sum::new(Summands::Weights(weights.into()), inclusive(&range, i128::from))
}

/// The `value` of `things[element]`, over the elements, adds up to a value in `range`.
///
/// A value is of any integer type, or a `bool`, which counts as 0 or 1. This is [`weighted_sum`] of
/// those values, and [`such_that`](crate::Space::such_that) refuses it if one does not fit in
/// `i64`. A space that shows your own things refuses it unless `things` is that very slice. For a
/// [`Multiset`](crate::Multiset), that is its [`values`](crate::Multiset::values).
///
/// # Examples
///
/// ```
/// use combirank::Combinations;
/// use combirank::constraint::{Constraint, sum_by};
///
/// let menu = [("soup", 6u32), ("pie", 9), ("tea", 2), ("cake", 4)];
/// let rule = sum_by(&menu, |dish| dish.1, ..=11).and(sum_by(&menu, |dish| dish.1 > 5, 1..));
/// assert_eq!(Combinations::<u64>::of(&menu, 2)?.such_that(rule)?.count(), 3);
/// # Ok::<(), combirank::Error>(())
/// ```
pub fn sum_by<'a, T, V: TryInto<i64>>(
    things: &'a [T],
    mut value: impl FnMut(&'a T) -> V,
    range: impl RangeBounds<i64>,
) -> Sum {
    let weights =
        things.iter().enumerate().map(|(i, thing)| value(thing).try_into().map_err(|_| i));
    let terms = weights.collect::<Result<_, _>>().map_or_else(Summands::Unfit, Summands::Weights);
    Sum { source: Some(SliceId::of(things)), ..Sum::new(terms, inclusive(&range, i128::from)) }
}

/// `weights[position] * element`, over the positions, adds up to a value in `range`. The sum never
/// wraps.
///
/// [`such_that`](crate::Space::such_that) refuses it unless every position has a weight. A space
/// that shows your own things refuses it, since it would multiply their indices.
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
    Sum::new(Summands::Products(weights.into()), inclusive(&range, i128::from))
}

/// The constraint that [`sum`], [`sum_by`], [`weighted_sum`] and [`dot`] make. See there for
/// examples.
///
/// Its state is the total so far, so the cost follows the number of different totals.
#[derive(Clone, Debug)]
#[must_use = "a constraint does nothing until it is given to a space"]
pub struct Sum {
    terms: Summands,
    /// The things whose values the weights are, if `sum_by` made it.
    source: Option<SliceId>,
    range: Span,
    /// `None` until it is prepared.
    outline: Option<Outline>,
    /// For weights, the least and the greatest from each element on, or of all if elements may
    /// fall.
    extremes: Vec<(i64, i64)>,
    /// For products, what all the positions from each one on can add.
    onwards: Vec<Span>,
    /// For products whose totals are all [`NARROW`], the same as each position needs it.
    places: Vec<Place>,
    /// For weights of increasing elements, if it is small: at `[len][element]`, what that many
    /// different ones from that one on can add.
    distinct: Vec<Vec<Span>>,
}

#[derive(Clone, Debug)]
enum Summands {
    Elements,
    Weights(Vec<i64>),
    Products(Vec<i64>),
    /// The value of the thing at this index is no `i64`.
    Unfit(usize),
}

/// The lowest value and the highest.
type Span = (i128, i128);

/// A position of a product: its weight, and bounds on the total up to it and with it.
#[derive(Clone, Debug)]
struct Place {
    weight: i64,
    /// The totals from which the range can be reached.
    alive: (i64, i64),
    /// Those from which it cannot be missed.
    settled: (i64, i64),
}

/// Totals below this take one word, with room for a difference of two.
const NARROW: i128 = 1 << 61;

/// What the later products can add may not fit in `i128`. A bound that comes near this is replaced
/// by this, which then stands for "no bound".
const FAR: i128 = 1 << 125;

/// Stands for an open end of the range. No [moderate](SumState::moderate) total reaches it, even
/// with [`FAR`] added, and the sum of all three still fits in `i128`.
const OPEN: i128 = 2 * FAR;

/// The most bounds to keep for different weights: 2 MiB of them.
const MAX_DISTINCT_SPANS: usize = 1 << 16;

impl Sum {
    #[inline]
    fn new(terms: Summands, (lowest, highest): Span) -> Self {
        Self {
            terms,
            source: None,
            range: (lowest.max(-OPEN), highest.min(OPEN)),
            outline: None,
            extremes: Vec::new(),
            onwards: Vec::new(),
            places: Vec::new(),
            distinct: Vec::new(),
        }
    }

    fn check_shown(&self, Outline { shown, .. }: &Outline) -> Result<(), String> {
        match (&self.terms, self.source) {
            (_, Some(source)) => shown.check_source(source),
            (Summands::Weights(weights), _) => shown.check_one_each(weights.len(), "weights"),
            (Summands::Products(_), _) => shown.check_arithmetic("dot"),
            _ => shown.check_arithmetic("sum"),
        }
    }

    /// [`Constraint::next_bounds`] for a sum of the elements themselves.
    fn element_bounds(
        &self,
        outline: &Outline,
        total: i128,
        position: usize,
    ) -> RangeInclusive<usize> {
        let Some(rest) = self.rest(outline, position, 0) else { return 0..=usize::MAX };
        // Where elements never fall, each that must follow adds this one once more.
        let times = outline
            .least_rise
            .map_or(1, |_| outline.lengths.start().saturating_sub(position).max(1));
        elements_between(
            self.range.0 - total - rest.1,
            (self.range.1 - total - rest.0).div_euclid(times as i128),
        )
    }

    /// Bounds on what the positions after this one can add, or `None` if they cannot be filled.
    #[inline(always)]
    fn rest(&self, outline: &Outline, position: usize, element: usize) -> Option<Span> {
        let most = outline.lengths.end().checked_sub(position + 1)?;
        let fewest = outline.lengths.start().saturating_sub(position + 1);
        let next = outline.least_rise.map_or(0, |rise| element.saturating_add(rise));
        let times = |len: usize, value: i128| len as i128 * value;
        Some(match &self.terms {
            _ if most == 0 => (0, 0),
            Summands::Products(_) => self.onwards[position + 1],
            Summands::Weights(_) if most < self.distinct.len() => *self.distinct[most].get(next)?,
            Summands::Weights(_) => {
                let (light, heavy) = self.extremes.get(next).copied().unwrap_or_default();
                let low = times(if light < 0 { most } else { fewest }, light.into());
                (low, times(if heavy > 0 { most } else { fewest }, heavy.into()))
            }
            _ => sums_of_elements(outline, next, fewest, most),
        })
    }
}

impl Constraint for Sum {
    type State = SumState;

    #[inline]
    fn start(&self) -> SumState {
        SumState::new(0, 0)
    }

    #[inline(always)]
    fn step(&self, state: &SumState, position: usize, element: usize) -> Option<SumState> {
        if self.is_settled(state) {
            return Some(SETTLED);
        }
        if let Some(&Place { weight, alive, settled }) = self.places.get(position) {
            let total = (state.total() as i64).wrapping_add(weight.wrapping_mul(element as i64));
            let is_in = |(low, high)| low <= total && total <= high;
            return is_in(alive)
                .then(|| if is_in(settled) { SETTLED } else { SumState::new(total.into(), 0) });
        }
        let term = match &self.terms {
            Summands::Elements => element as i128,
            Summands::Weights(weights) => (*weights.get(element)?).into(),
            Summands::Products(weights) => i128::from(*weights.get(position)?) * element as i128,
            Summands::Unfit(_) => return None,
        };
        let (total, wrapped) = state.total().overflowing_add(term);
        let next =
            SumState::new(total, state.wraps + if wrapped { term.signum() as i32 } else { 0 });
        let (Some(outline), Some(total)) = (&self.outline, next.moderate()) else {
            return Some(next);
        };
        let rest = self.rest(outline, position, element)?;
        let low = total + rest.0;
        let high = total + rest.1;
        if low > self.range.1 || high < self.range.0 {
            return None;
        }
        Some(if self.range.0 <= low && high <= self.range.1 { SETTLED } else { next })
    }

    #[inline]
    fn accepts(&self, state: &SumState) -> bool {
        let total =
            if state.wraps == 0 { state.total() } else { OPEN * state.wraps.signum() as i128 };
        self.is_settled(state) || (self.range.0..=self.range.1).contains(&total.clamp(-OPEN, OPEN))
    }

    fn prepare(&mut self, outline: &Outline) -> Result<(), String> {
        self.check_shown(outline)?;
        let elements = outline.elements_below;
        let longest = *outline.lengths.end();
        match &self.terms {
            Summands::Elements => {}
            Summands::Weights(weights) => {
                check_covers(weights.len(), "weights", elements, "element")?;
                let weights = &weights[..elements];
                let widest =
                    |span: (i64, i64), &weight: &i64| (span.0.min(weight), span.1.max(weight));
                self.extremes = if outline.least_rise.is_some() && longest > 1 {
                    onwards(weights.iter(), (i64::MAX, i64::MIN), widest)
                } else {
                    vec![weights.iter().fold((i64::MAX, i64::MIN), widest)]
                };
                let increasing =
                    outline.least_rise > Some(0) && outline.lengths == (longest..=longest);
                let is_small = elements.saturating_mul(longest) <= MAX_DISTINCT_SPANS;
                self.distinct =
                    if increasing && is_small { distinct(weights, longest) } else { vec![] };
            }
            Summands::Products(weights) => {
                check_covers(weights.len(), "weights", longest, "position")?;
                let add = |(low, high): Span, (position, &weight): (usize, &i64)| {
                    let (lowest, highest) = outline.bounds_at(position).into_inner();
                    // An item may end before this position, which then adds nothing.
                    let lowest = if position < *outline.lengths.start() { lowest } else { 0 };
                    let [a, b] =
                        [lowest, highest].map(|element| i128::from(weight) * element as i128);
                    (sum_or_far(low, a.min(b), -FAR), sum_or_far(high, a.max(b), FAR))
                };
                self.onwards = onwards(weights[..longest].iter().enumerate(), (0, 0), add);
                let is_narrow = |span: &Span| -NARROW / 2 < span.0 && span.1 < NARROW / 2;
                let word = |bound: i128| bound.clamp(-NARROW, NARROW) as i64;
                let place = |(&weight, rest): (&i64, &Span)| Place {
                    weight,
                    alive: (word(self.range.0 - rest.1), word(self.range.1 - rest.0)),
                    settled: (word(self.range.0 - rest.0), word(self.range.1 - rest.1)),
                };
                let rests = self.onwards.iter().skip(1).chain([&(0, 0)]);
                self.places = if self.onwards.iter().all(is_narrow) {
                    weights[..longest].iter().zip(rests).map(place).collect()
                } else {
                    Vec::new()
                };
            }
            Summands::Unfit(i) => {
                return Err(format!(
                    "the value of thing {i} does not fit in i64; give smaller values"
                ));
            }
        }
        self.outline = Some(outline.clone());
        Ok(())
    }

    /// Solves for the element: what it adds must bring the total within reach of the range.
    #[inline(always)]
    fn next_bounds(&self, state: &SumState, position: usize) -> RangeInclusive<usize> {
        let Some(outline) = self.outline.as_ref().filter(|_| !self.is_settled(state)) else {
            return 0..=usize::MAX;
        };
        match self.places.get(position) {
            Some(&Place { weight, alive, .. }) if weight != 0 => {
                let total = state.total() as i64;
                // Bounds on weight · element, and then on |weight| · element.
                let least = alive.0.wrapping_sub(total);
                let most = alive.1.wrapping_sub(total);
                let (least, most) = if weight > 0 { (least, most) } else { (-most, -least) };
                let highest = most.max(0) as u64 / weight.unsigned_abs();
                // Most tries for the last element end here, which saves a division.
                if most < 0 || ((highest * weight.unsigned_abs()) as i64) < least {
                    return elements_between(0, -1);
                }
                elements_between(
                    (least.max(0) as u64).div_ceil(weight.unsigned_abs()).into(),
                    highest.into(),
                )
            }
            None if matches!(self.terms, Summands::Elements) => {
                self.element_bounds(outline, state.total(), position)
            }
            _ => 0..=usize::MAX,
        }
    }

    #[inline]
    fn is_settled(&self, state: &SumState) -> bool {
        state.wraps == SETTLED.wraps
    }

    fn has_weights(&self) -> bool {
        !matches!(self.terms, Summands::Elements)
    }
}
