//! Ranks given in any integer type.

use alloc::format;

use num_bigint::BigUint;

use super::{Arithmetic, Count, cast};
use crate::error::{Error, Number};

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a rank",
    label = "not an integer type that combirank knows",
    note = "a rank is any primitive integer or a `combirank::BigUint`, by value or by reference",
    note = "a `BigUint` must be that of num-bigint 0.5; for one of 0.4, as from the crate `num`, see the recipe in `combirank::manual::recipes`",
    note = "a float is not exact past 2^53, so write `1_000_000` for `1e6`, or round it with `as u64`"
)]
/// Any primitive integer or [`BigUint`], by value or by reference, used as a rank.
///
/// A negative one is [`Error::RankOutOfRange`]. The trait is sealed.
///
/// # Examples
///
/// ```
/// use combirank::{BigUint, Combination};
///
/// let first = Combination::new(5, 3)?;
/// assert_eq!(first.element(4)?, first.element(&BigUint::from(4u8))?);
/// assert!(first.element(-1).is_err());
/// # Ok::<(), combirank::Error>(())
/// ```
#[allow(private_bounds, reason = "the private bound seals the trait")]
pub trait IntoRank: Widen {}

pub(crate) trait Widen {
    /// The narrowest count that holds every such rank.
    type Wide: Count;

    fn widen(&self) -> Result<Self::Wide, Error>;
}

/// `rank` in the type of the `count`, if it is below that.
#[inline]
pub(crate) fn rank_below<C: Count>(rank: impl IntoRank, count: &C) -> Result<C, Error> {
    let rank = rank.widen()?;
    if rank.bit_len() > C::MOST_BITS {
        let count = Some(count.as_big()).filter(|count| count.bits() > 0);
        return Err(Error::rank(Number(&rank.as_big()), count.as_deref().map(Number)));
    }
    let rank = cast(rank);
    super::check_rank(&rank, count).map(|()| rank)
}

impl IntoRank for BigUint {}
impl Widen for BigUint {
    type Wide = Self;

    #[inline]
    fn widen(&self) -> Result<Self, Error> {
        Ok(self.clone())
    }
}

impl<T: IntoRank> IntoRank for &T {}
impl<T: IntoRank> Widen for &T {
    type Wide = T::Wide;

    #[inline]
    fn widen(&self) -> Result<T::Wide, Error> {
        T::widen(self)
    }
}

macro_rules! primitives {
    ($count:ty: $($integer:ty)*) => {$(
        impl IntoRank for $integer {}
        impl Widen for $integer {
            type Wide = $count;

            #[inline]
            fn widen(&self) -> Result<$count, Error> {
                num_traits::NumCast::from(*self).ok_or_else(|| {
                    Error::out_of_range(format!("rank {self} is negative; ranks start at 0"))
                })
            }
        }
    )*};
}

primitives!(u64: u8 u16 u32 u64 usize i8 i16 i32 i64 isize);
primitives!(u128: u128 i128);
