//! The Cartesian product of ranges.

use alloc::{format, string::String, sync::Arc, vec::Vec};
use core::ops::{ControlFlow, RangeInclusive};

use crate::count::{Count, big, exact, float};
use crate::error::{Error, List, check_item_len};
use crate::factoradic::radix;
use crate::space::tree::{Lexical, Tree};
use crate::space::{PrefixTree, indices, set_len, space, sweep_by_runs};

/// Every sequence with `item[i] < radices[i]`, in lexicographic order: a mixed-radix counter.
///
/// No radices give one empty item, and a radix of 0 gives none. [`over`](crate::Space::over) takes
/// one slice for all the positions, as long as the largest radix.
///
/// # Complexity
///
/// A step is O(1) on average where radices are above 1. Rank and unrank are O(k), plus O(log k)
/// multiplications of the count's size.
///
/// # Examples
///
/// ```
/// use combirank::{Product, Space};
///
/// let seconds = Product::<u64>::new(&[24, 60, 60])?;
/// assert_eq!(seconds.unrank(45_296)?, [12, 34, 56]);
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Product<C: Count = u64>(Counter<C>);

space!(Product<C>, Counter<C>);
impl<C: Count> PrefixTree for Product<C> {}
indices!(Product, |space| space.0.radices.0.iter().copied().max().unwrap_or(0));

impl<C: Count> Product<C> {
    /// One position for each radix. The count is their product.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if the count does not fit in `C`, and [`Error::TooLarge`] past the
    /// [`limits`](crate::limits).
    pub fn new(radices: &[usize]) -> Result<Self, Error> {
        check_item_len(radices.len())?;
        Ok(Self(Counter { count: product(radices)?, radices: Radices(radices.into()) }))
    }
}

fn product<C: Count>(radices: &[usize]) -> Result<C, Error> {
    if radices.contains(&0) {
        return Ok(C::zero());
    }
    let log2_count = float::sum(radices.iter().map(|&radix| float::log2(radix as f64)));
    exact(log2_count, format_args!("the product of {}", List(radices)), || {
        Ok(big::product(radices.iter().map(|&radix| radix as u64)))
    })
}

#[derive(Clone, Debug)]
pub(crate) struct Counter<C> {
    radices: Radices,
    count: C,
}

impl<C: Count> Lexical for Counter<C> {
    type Count = C;
    type Tree = Radices;

    #[inline]
    fn shape(&self) -> &Radices {
        &self.radices
    }

    #[inline]
    fn total(&self) -> &C {
        &self.count
    }

    fn rank_leaf(&self, item: &[usize]) -> C {
        radix::join(item, |i| self.radices.0[i])
    }

    #[inline]
    fn unrank_leaf(&self, rank: &C, item: &mut Vec<usize>) {
        set_len(item, self.radices.0.len());
        radix::split_below(rank, &self.count, |i| self.radices.0[i], item);
    }

    fn leaves_under(&self, prefix: &[usize]) -> C {
        product(&self.radices.0[prefix.len()..]).expect("no more than the count")
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Radices(Arc<[usize]>);

impl Tree for Radices {
    type Node = ();

    fn lengths(&self) -> RangeInclusive<usize> {
        self.0.len()..=self.0.len()
    }

    fn expected(&self) -> String {
        format!("one element below each of {}", List(&self.0))
    }

    fn root(&self) {}

    #[inline]
    fn first_child(&self, (): &(), prefix: &[usize]) -> Option<usize> {
        (prefix.len() < self.0.len()).then_some(0)
    }

    #[inline]
    fn last_child(&self, (): &(), prefix: &[usize]) -> usize {
        self.0[prefix.len()] - 1
    }

    #[inline]
    fn advance(&self, item: &mut Vec<usize>, (): &mut ()) {
        increment(item, &self.0);
    }

    #[inline]
    fn run(&self, item: &[usize]) -> usize {
        item.last().zip(self.0.last()).map_or(0, |(last, radix)| radix - 1 - last)
    }

    #[inline]
    fn sweep<B>(
        &self,
        item: &mut Vec<usize>,
        (): &mut (),
        len: u64,
        visit: &mut impl FnMut(&[usize]) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let (radices, last) = (&*self.0, item.len().wrapping_sub(1));
        sweep_by_runs(item, last, len, visit, |_| radices[last], |item| increment(item, radices))
            .map_continue(drop)
    }
}

/// Adds 1, and says whether the counter had room.
#[inline]
fn increment(item: &mut [usize], radices: &[usize]) -> bool {
    item.iter_mut().zip(radices).rev().any(|(element, &radix)| {
        *element += 1;
        let fits = *element < radix;
        if !fits {
            *element = 0;
        }
        fits
    })
}
