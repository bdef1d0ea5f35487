//! The number types that hold counts and ranks.

mod admission;
pub(crate) mod big;
mod element;
pub(crate) mod fixed;
pub(crate) mod float;
mod into_rank;
mod scaled;
mod search;
mod width;
mod word;

use alloc::borrow::Cow;
use core::fmt::{Debug, Display};
use core::hash::Hash;
use core::iter::{Product, Sum};
use core::str::FromStr;

// `BigUint`'s parse error is an `Error` only with `std`.
#[cfg(feature = "std")]
use core::error::Error as ParseError;
#[cfg(not(feature = "std"))]
use core::fmt::Display as ParseError;

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{
    CheckedAdd, CheckedDiv, CheckedMul, CheckedSub, NumAssignRef, NumRef, ToPrimitive, Unsigned,
};

pub(crate) use admission::{
    ESTIMATE_ERROR, Estimate, add_to_kept, check_rank, check_rank_roughly, limb_bytes, narrow,
    paid_copy, past_u64, past_words, power_of_two,
};
pub use element::Element;
pub(crate) use element::{Slot, copy_narrowed, widened};
pub use into_rank::IntoRank;
pub(crate) use into_rank::rank_below;
pub(crate) use scaled::{Scaled, ScaledSum, add_with_loss};
pub(crate) use search::{least, least_nearby};
pub(crate) use width::{Width, by_width};
pub(crate) use word::{Word, odd_inverse};

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a type that combirank counts in",
    label = "use `u64`, `u128` or `BigUint`",
    note = "if you gave no type, name one, as in `rank::<u64>()`",
    note = "`usize` is not one, since its width differs between machines and ranks are stored",
    note = "to index a table by item with no cast, use `RankMap`; `element` takes a rank of any integer type",
    note = "a `BigUint` must be that of num-bigint 0.5, which is `combirank::BigUint`"
)]
/// A type for counts and ranks: `u64`, `u128` or [`BigUint`].
///
/// All three give the same answers; a word returns [`Error::Overflow`](crate::Error::Overflow)
/// where the answer does not fit. The trait is sealed. Its bounds are enough to count, compare,
/// print, parse and split ranks.
///
/// # Examples
///
/// ```
/// use combirank::{BigUint, Count};
///
/// fn midpoint<C: Count>(from: &str, to: &str) -> Option<C> {
///     let (from, to): (C, C) = (from.parse().ok()?, to.parse().ok()?);
///     Some(to.checked_sub(&from)? / C::from(2) + from)
/// }
///
/// assert_eq!(midpoint::<u64>("10", "20"), Some(15));
/// assert_eq!(midpoint::<BigUint>("10", "20"), Some(15u8.into()));
/// ```
#[allow(private_bounds, reason = "the private bound seals the trait")]
pub trait Count:
    Arithmetic
    + Clone
    + Default
    + Ord
    + Hash
    + Debug
    + Display
    + FromStr<Err: ParseError + Debug + Send + Sync + 'static>
    + From<u64>
    + Into<BigUint>
    + TryFrom<BigUint, Error: Debug>
    + IntoRank
    + Integer
    + Unsigned
    + NumRef
    + NumAssignRef
    + CheckedAdd
    + CheckedSub
    + CheckedMul
    + CheckedDiv
    + ToPrimitive
    + Sum
    + Product
    + Send
    + Sync
    + Unpin
    + 'static
{
}

impl Count for u64 {}
impl Count for u128 {}
impl Count for BigUint {}

/// What the crate needs of a count beyond its public bounds.
pub(crate) trait Arithmetic: Sized {
    const TYPE_NAME: &'static str;
    /// The most bits in a count of this type.
    const MOST_BITS: u64;

    fn from_wide(x: u128) -> Option<Self>;
    fn from_big(x: BigUint) -> Option<Self>;
    fn as_big(&self) -> Cow<'_, BigUint>;
    /// The lowest 128 bits: the whole value, where the caller knows that it fits.
    fn low_bits(&self) -> u128;
    fn bit_len(&self) -> u64;
    /// `self · factor / divisor` for a division known to be exact, if the result fits.
    fn mul_div(&self, factor: u64, divisor: u64) -> Option<Self>;
}

/// Converts a value that is known to fit in `C`, such as a rank below a count held in `C`.
#[inline]
pub(crate) fn cast<A: Count, C: Count>(x: A) -> C {
    let converted = if A::MOST_BITS == 64 {
        Some(C::from(x.low_bits() as u64))
    } else if A::MOST_BITS <= 128 || C::MOST_BITS <= 128 {
        debug_assert!(x.bit_len() <= 128);
        C::from_wide(x.low_bits())
    } else {
        C::from_big(x.into())
    };
    converted.expect("the value is bounded by a count of this type")
}

#[inline]
pub(crate) fn from_usize<C: Count>(x: usize) -> C {
    C::from(x as u64)
}

/// `count − 1 − rank`: the rank counted from the other end.
#[inline]
pub(crate) fn dual<C: Count>(count: &C, rank: &C) -> C {
    count.clone() - C::one() - rank
}

/// Subtracts `amount` if `wanted`. A word does so with no branch.
#[inline]
pub(crate) fn subtract_if<C: Count>(wanted: bool, from: &mut C, amount: &C) {
    if C::MOST_BITS <= 128 {
        *from -= core::hint::select_unpredictable(wanted, amount.clone(), C::zero());
    } else if wanted {
        *from -= amount;
    }
}

/// An exactly uniform number below `bound` ≥ 1. The draws depend on the bound, not on its type.
#[cfg(feature = "rand")]
pub(crate) fn random_below<C: Count>(bound: &C, rng: &mut (impl rand::Rng + ?Sized)) -> C {
    use num_bigint::BigRng010;
    use rand::distr::{Distribution, Uniform};
    // `Uniform` rejects draws until it is exact; `random_range` settles for a tiny bias.
    by_width!(C, Width::of(bound),
        bound => cast(Uniform::new(0, bound).expect("the bound is not 0").sample(rng)),
        () => cast(rng.random_biguint_below(&bound.as_big())),
    )
}
