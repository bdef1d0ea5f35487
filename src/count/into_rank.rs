//! Ranks given in any integer type.

use alloc::format;

use num_bigint::BigUint;

use crate::error::Error;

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
    fn widen(&self) -> Result<BigUint, Error>;
}

impl IntoRank for BigUint {}
impl Widen for BigUint {
    fn widen(&self) -> Result<BigUint, Error> {
        Ok(self.clone())
    }
}

impl<T: IntoRank> IntoRank for &T {}
impl<T: IntoRank> Widen for &T {
    #[inline]
    fn widen(&self) -> Result<BigUint, Error> {
        T::widen(self)
    }
}

macro_rules! primitives {
    ($($integer:ty)*) => {$(
        impl IntoRank for $integer {}
        impl Widen for $integer {
            #[inline]
            fn widen(&self) -> Result<BigUint, Error> {
                num_traits::ToPrimitive::to_u128(self).map(BigUint::from).ok_or_else(|| {
                    Error::out_of_range(format!("rank {self} is negative; ranks start at 0"))
                })
            }
        }
    )*};
}

primitives!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
