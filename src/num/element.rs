//! The integer types that hold an item's elements.

use alloc::{format, vec::Vec};
use core::fmt::{Debug, Display};
use core::hash::Hash;

use crate::error::Error;

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be an element of an item",
    label = "use `usize`, `u8`, `u16`, `u32`, `u64`, `i32` or `i64`",
    note = "to rank your own things, take the space `over` them"
)]
/// A type for the elements of your own items: `u8`, `u16`, `u32`, `u64`, `usize`, `i32` or `i64`.
///
/// See [`Space::unrank_into`](crate::Space::unrank_into) and [`rank`](crate::Space::rank). A negative
/// element is in no item. The trait is sealed.
///
/// # Examples
///
/// ```
/// use combirank::space::Element;
/// use combirank::{Error, Permutations, Space};
///
/// fn coordinate<T: Element>(pieces: &[T]) -> Result<u64, Error> {
///     Permutations::new(pieces.len())?.rank(pieces)
/// }
///
/// assert_eq!((coordinate(&[2u8, 0, 1])?, coordinate(&[2u32, 0, 1])?), (4, 4));
/// # Ok::<(), Error>(())
/// ```
#[allow(private_bounds, reason = "the private bound seals the trait")]
pub trait Element:
    Slot
    + Copy
    + Default
    + Ord
    + Hash
    + Debug
    + Display
    + From<u8>
    + TryFrom<usize, Error: Debug>
    + TryInto<usize, Error: Debug>
    + Send
    + Sync
    + 'static
{
}

/// What the crate needs of an element beyond its public bounds.
pub(crate) trait Slot: Copy + Display {
    const NAME: &'static str;
    /// The highest index that it holds.
    const HIGHEST: usize;

    /// The lowest bits of `index`.
    fn holding(index: usize) -> Self;
    /// Needs a value that [fits](Self::fits_usize).
    fn index(self) -> usize;
    fn fits_usize(self) -> bool;
}

macro_rules! elements {
    ($($integer:ident)*) => {$(
        impl Element for $integer {}
        impl Slot for $integer {
            const NAME: &'static str = stringify!($integer);
            const HIGHEST: usize = $integer::MAX as usize;

            #[inline]
            fn holding(index: usize) -> Self {
                index as Self
            }

            #[inline]
            fn index(self) -> usize {
                self as usize
            }

            #[inline]
            fn fits_usize(self) -> bool {
                usize::try_from(self).is_ok()
            }
        }
    )*};
}

elements!(u8 u16 u32 u64 usize i32 i64);

pub(crate) fn widened(item: &[impl Slot]) -> Vec<usize> {
    item.iter().map(|element| element.index()).collect()
}

/// Copies `item` into a buffer, unless that has another length or an element does not fit.
pub(crate) fn copy_narrowed<E: Slot>(item: &[usize], buffer: &mut [E]) -> Result<(), Error> {
    if item.len() != buffer.len() {
        return Err(Error::parameters(format!(
            "the slice has {} elements; give exactly {}, the length of this item",
            buffer.len(),
            item.len()
        )));
    }
    if let Some(&largest) = item.iter().max().filter(|&&largest| largest > E::HIGHEST) {
        let wider = match largest {
            ..=u16::HIGHEST => "u16",
            _ if largest <= u32::HIGHEST => "u32",
            _ => "u64 or usize",
        };
        let name = E::NAME;
        return Err(Error::overflow(format!(
            "element {largest} does not fit in {name}; use {wider}"
        )));
    }
    for (slot, &element) in buffer.iter_mut().zip(item) {
        *slot = E::holding(element);
    }
    Ok(())
}
