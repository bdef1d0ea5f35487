//! What a family or view supplies. Everything on [`Space`](super::Space) is written on top of it.

use alloc::{string::String, vec::Vec};
use core::fmt::Debug;
use core::ops::{ControlFlow, RangeInclusive};

use crate::count::Count;
use crate::error::{Error, Flaw};

/// Ties a public space to its order.
pub(crate) trait Sealed {
    type Order: Order;

    fn order(&self) -> &Self::Order;
}

/// A list of items that is never stored.
///
/// Callers check ranks and count steps, so no method meets a rank out of range or a step past
/// either end. Cloning is cheap: tables are shared.
pub(crate) trait Order: Clone + Debug + Send + Sync + Unpin + 'static {
    type Count: Count;
    /// What stepping needs to know besides the item.
    type State: Clone + Debug + Send + Sync + Unpin;

    fn count(&self) -> &Self::Count;

    /// Bounds on the number of elements in an item.
    fn lengths(&self) -> RangeInclusive<usize>;

    /// The items, in words that complete "expected …".
    fn expected(&self) -> String;

    /// Whether `item` has the form of this family's items. A view may still leave it out.
    fn check(&self, item: &[usize]) -> Result<(), Flaw>;

    fn contains(&self, item: &[usize]) -> bool {
        self.check(item).is_ok()
    }

    /// The rank of `item`, if it is in the list.
    fn rank(&self, item: &[usize]) -> Option<Self::Count>;

    /// Replaces `item` with the one at `rank`.
    fn unrank(&self, rank: &Self::Count, item: &mut Vec<usize>);

    /// Fills one row of `flat` for each of one or more ranks. The items have one length, not 0.
    fn unrank_many(&self, ranks: &[Self::Count], flat: &mut [usize]) {
        let mut item = Vec::new();
        for (rank, row) in ranks.iter().zip(flat.chunks_exact_mut(*self.lengths().end())) {
            self.unrank(rank, &mut item);
            row.copy_from_slice(&item);
        }
    }

    /// Like [`Self::unrank`], to step from there.
    fn seek(&self, rank: &Self::Count, item: &mut Vec<usize>) -> Self::State;

    /// Steps to the next item.
    fn advance(&self, item: &mut Vec<usize>, state: &mut Self::State);

    /// Steps to the previous item.
    fn retreat(&self, item: &mut Vec<usize>, state: &mut Self::State);

    /// How many of the next items are reached by adding 1 to the last element, leaving the state
    /// as it is. Too low an answer only costs speed.
    #[inline]
    fn run(&self, _item: &[usize]) -> usize {
        0
    }

    /// Visits `len` ≥ 1 items from this one on, and may leave `item` and `state` in any condition.
    #[inline]
    fn sweep<B>(
        &self,
        item: &mut Vec<usize>,
        state: &mut Self::State,
        len: u64,
        visit: &mut impl FnMut(&[usize]) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        sweep_by_steps(item, len, visit, |item| self.advance(item, state))
    }

    /// The error for an item that has no rank.
    #[cold]
    fn refusal(&self, item: &[usize]) -> Error {
        match self.check(item) {
            Err(flaw) => Error::flawed(item, flaw, self.expected()),
            Ok(()) => Error::outside_view(item),
        }
    }
}

/// Gives a buffer that is about to be overwritten the right length. It usually has it.
#[inline]
pub(crate) fn set_len(item: &mut Vec<usize>, len: usize) {
    if item.len() != len {
        item.resize(len, 0);
    }
}

/// Visits `len` ≥ 1 items, with a `step` between each and the next.
#[inline]
pub(crate) fn sweep_by_steps<B>(
    item: &mut Vec<usize>,
    len: u64,
    visit: &mut impl FnMut(&[usize]) -> ControlFlow<B>,
    mut step: impl FnMut(&mut Vec<usize>),
) -> ControlFlow<B> {
    for _ in 1..len {
        visit(item)?;
        step(item);
    }
    visit(item)
}

/// Visits items of one length as an odometer turns: the element at `fast` counts up to `end(item)`
/// in a plain loop, and only then does `carry` find the next item, if there is one.
///
/// Returns how many of the `len` ≥ 1 visits were left when the items ran out.
#[inline(always)]
pub(crate) fn sweep_by_runs<B>(
    item: &mut [usize],
    fast: usize,
    mut len: u64,
    visit: &mut impl FnMut(&[usize]) -> ControlFlow<B>,
    end: impl Fn(&[usize]) -> usize,
    mut carry: impl FnMut(&mut [usize]) -> bool,
) -> ControlFlow<B, u64> {
    if fast >= item.len() {
        visit(item)?;
        return ControlFlow::Continue(len - 1);
    }
    loop {
        let mut element = item[fast];
        let run = ((end(item) - element) as u64).min(len);
        let stop = element + run as usize;
        loop {
            visit(item)?;
            element += 1;
            if element == stop {
                break;
            }
            item[fast] = element;
        }
        len -= run;
        if len == 0 || !carry(item) {
            return ControlFlow::Continue(len);
        }
    }
}

/// Makes a public space of a struct whose only field is its [`Order`].
macro_rules! space {
    ($name:ident<C>, $order:ty) => {
        $crate::space::space!($name<C: $crate::count::Count>, $order, C);
    };
    ($name:ident<S>, $order:ty) => {
        $crate::space::space!($name<S: $crate::space::Space>, $order, S::Count);
    };
    ($name:ident<$parameter:ident: $bound:path>, $order:ty, $count:ty) => {
        impl<$parameter: $bound> $crate::space::Space for $name<$parameter> {
            type Count = $count;
        }

        impl<$parameter: $bound> $crate::space::Sealed for $name<$parameter> {
            type Order = $order;

            #[inline]
            fn order(&self) -> &Self::Order {
                &self.0
            }
        }

        impl<$parameter: $bound> IntoIterator for $name<$parameter> {
            type Item = alloc::vec::Vec<usize>;
            type IntoIter = $crate::space::Iter<Self>;

            fn into_iter(self) -> Self::IntoIter {
                $crate::space::Space::iter(&self)
            }
        }

        impl<$parameter: $bound> IntoIterator for &$name<$parameter> {
            type Item = alloc::vec::Vec<usize>;
            type IntoIter = $crate::space::Iter<$name<$parameter>>;

            fn into_iter(self) -> Self::IntoIter {
                $crate::space::Space::iter(self)
            }
        }
    };
}

pub(crate) use space;
