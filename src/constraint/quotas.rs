//! Bounds on how many elements there are of each category.

use alloc::{boxed::Box, format, string::String, vec, vec::Vec};
use core::ops::RangeInclusive;

use super::{Constraint, Outline, check_covers};
use crate::limits::MAX_ITEM_LEN;

/// The number of elements with `category_of[element] == c` is in `quotas[c]`, for every c.
///
/// The state is those numbers, so the cost follows the product of the quotas' upper ends. One that
/// no item can pass, such as `usize::MAX`, costs only as much as its lower end.
///
/// [`such_that`](crate::Space::such_that) refuses it unless every element has a category, and every
/// such category a quota. A space that shows your own things needs exactly one category for each.
///
/// # Examples
///
/// ```
/// use combirank::{Combinations, Space, constraint};
///
/// // Four of two keepers and five defenders, with exactly one keeper.
/// let roles = constraint::quotas(&[0, 0, 1, 1, 1, 1, 1], &[1..=1, 0..=5]);
/// assert_eq!(Combinations::<u64>::new(7, 4)?.such_that(roles)?.count(), 20);
/// # Ok::<(), combirank::Error>(())
/// ```
pub fn quotas(category_of: &[usize], quotas: &[RangeInclusive<usize>]) -> Quotas {
    let mut next_bit = 0;
    let field = |quota: &RangeInclusive<usize>| {
        let min = *quota.start();
        let max = *quota.end();
        let bits = (usize::BITS - max.min(MAX_ITEM_LEN).leading_zeros()).max(1) as usize;
        // No field lies across two words.
        if next_bit % 64 + bits > 64 {
            next_bit = usize::next_multiple_of(next_bit, 64);
        }
        next_bit += bits;
        Field { min, max, first_bit: next_bit - bits, mask: (1 << bits) - 1 }
    };
    let fields = quotas.iter().map(field).collect();
    Quotas {
        category_of: category_of.into(),
        fields,
        words: next_bit.div_ceil(64),
        longest: usize::MAX,
    }
}

/// The constraint that [`quotas`] makes. See there for an example.
#[derive(Clone, Debug)]
#[must_use = "a constraint does nothing until it is given to a space"]
pub struct Quotas {
    category_of: Vec<usize>,
    fields: Vec<Field>,
    /// The words that the fields fill.
    words: usize,
    /// The most elements in an item.
    longest: usize,
}

/// A quota, and where a state holds its category's number.
#[derive(Clone, Copy, Debug)]
struct Field {
    min: usize,
    max: usize,
    first_bit: usize,
    mask: u64,
}

/// The state of [`Quotas`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct QuotasState {
    /// How many more elements the lower ends need.
    missing: usize,
    /// The first word of numbers, which is usually the only one.
    first: u64,
    /// An empty slice would cost a slow call of `memcmp` in every comparison.
    more: Option<Box<[u64]>>,
}

impl Constraint for Quotas {
    type State = QuotasState;

    fn start(&self) -> QuotasState {
        let missing = self.fields.iter().fold(0, |sum, field| field.min.saturating_add(sum));
        QuotasState {
            missing,
            first: 0,
            more: (self.words > 1).then(|| vec![0; self.words - 1].into()),
        }
    }

    #[inline]
    fn step(&self, state: &QuotasState, position: usize, element: usize) -> Option<QuotasState> {
        let Field { min, max, first_bit, mask } =
            *self.fields.get(*self.category_of.get(element)?)?;
        let shift = first_bit % 64;
        // The index of its word among `more`, unless it is in the first.
        let in_more = (first_bit / 64).checked_sub(1);
        let word = state.more.as_ref().zip(in_more).map_or(state.first, |(more, i)| more[i]);
        let number = ((word >> shift) & mask) as usize;
        let missing = state.missing - usize::from(number < min);
        if number >= max || missing >= self.longest.saturating_sub(position) {
            return None;
        }
        let mut next = QuotasState { missing, ..state.clone() };
        let word =
            next.more.as_mut().zip(in_more).map_or(&mut next.first, |(more, i)| &mut more[i]);
        // Past its lower end, only an upper end that can be reached needs the number.
        let is_needed = number < min || max < self.longest;
        *word += u64::from(is_needed) << shift;
        Some(next)
    }

    #[inline]
    fn accepts(&self, state: &QuotasState) -> bool {
        state.missing == 0
    }

    #[inline]
    fn is_settled(&self, state: &QuotasState) -> bool {
        state.missing == 0 && self.fields.iter().all(|field| field.max >= self.longest)
    }

    fn prepare(&mut self, outline: &Outline) -> Result<(), String> {
        outline.shown.check_one_each(self.category_of.len(), "categories")?;
        check_covers(self.category_of.len(), "categories", outline.elements_below, "element")?;
        let highest = self.category_of[..outline.elements_below].iter().max();
        if let Some(category) = highest.filter(|&&category| category >= self.fields.len()) {
            return Err(format!(
                "there are {} quotas, and none for category {category}; give one for each category",
                self.fields.len()
            ));
        }
        self.longest = *outline.lengths.end();
        Ok(())
    }
}
