//! The number types that hold counts and ranks.

pub(crate) mod big;
pub(crate) mod fixed;
pub(crate) mod float;
mod into_rank;
mod search;
mod word;

use alloc::{borrow::Cow, format};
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

use crate::error::{Error, Magnitude};
use crate::limits::MAX_COUNT_BITS;

pub use into_rank::IntoRank;
pub(crate) use search::least;
pub(crate) use word::{Word, odd_inverse};

/// More than the error in any estimate of a count's log₂, up to the largest count allowed.
pub(crate) const ESTIMATE_ERROR: f64 = 1e-3;

/// A type for counts and ranks: `u64`, `u128` or [`BigUint`].
///
/// All three give the same answers; a word returns [`Error::Overflow`] where the answer does not
/// fit. The trait is sealed. Its bounds are enough to count, compare, print, parse and split ranks.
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
#[expect(private_bounds, reason = "the private bound seals the trait")]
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

/// Refuses a rank that is not below `count`.
#[inline]
pub(crate) fn check_rank<C: Count>(rank: &C, count: &C) -> Result<(), Error> {
    if rank < count {
        return Ok(());
    }
    Err(Error::rank(&rank.as_big(), &count.as_big()))
}

/// Refuses a rank that is clearly past a count of about 2^`log2`, where that count is so large that
/// it is worth not computing.
pub(crate) fn check_rank_roughly(rank: &BigUint, log2: f64) -> Result<(), Error> {
    const MIN_COSTLY_BITS: f64 = 10_000.0;
    if log2 < MIN_COSTLY_BITS || rank.bits() == 0 || float::log2_big(rank) < log2 + ESTIMATE_ERROR {
        return Ok(());
    }
    Err(Error::rank_past(rank, Magnitude(log2)))
}

/// The answer `what` in the caller's type, or the reason that it cannot be.
#[inline]
pub(crate) fn narrow<A: Count, C: Count>(x: A, what: impl Display) -> Result<C, Error> {
    match x.bit_len() {
        bits if bits <= C::MOST_BITS => Ok(cast(x)),
        bits => Err(misfit::<C>(bits, what)),
    }
}

/// Refuses an answer of about 2^`log2` before it is computed, if it clearly cannot fit in `C`.
///
/// An answer within the estimate's error of the edge passes, and [`narrow`] decides.
pub(crate) fn check_size<C: Count>(log2: f64, what: impl Display) -> Result<(), Error> {
    // Up to 128 bits the answer is cheap, and its exact size names the right remedy.
    if log2 - ESTIMATE_ERROR < C::MOST_BITS.max(128) as f64 {
        return Ok(());
    }
    Err(misfit::<C>((log2 as u64).saturating_add(1), what))
}

/// Computes the answer `what` as a big number, unless its log₂, which is at least `log2`, already
/// shows that it cannot fit in `C`.
pub(crate) fn exact<C: Count>(
    log2: f64,
    what: impl Display,
    compute: impl FnOnce() -> Result<BigUint, Error>,
) -> Result<C, Error> {
    check_size::<C>(log2, &what)?;
    narrow(compute()?, what)
}

/// 2^`exponent`, which is the answer `what`.
pub(crate) fn power_of_two<C: Count>(exponent: usize, what: impl Display) -> Result<C, Error> {
    if exponent as u64 >= C::MOST_BITS {
        return Err(misfit::<C>((exponent as u64).saturating_add(1), what));
    }
    Ok(cast(BigUint::ONE << exponent))
}

/// The error for an answer of `bits` bits, which is more than `C` holds.
#[cold]
pub(crate) fn misfit<C: Count>(bits: u64, what: impl Display) -> Error {
    if C::MOST_BITS == MAX_COUNT_BITS {
        return Error::count_too_large(what);
    }
    let remedy = match bits {
        ..=128 => "use u128 or BigUint",
        129..=MAX_COUNT_BITS => "use BigUint",
        _ => "it is past limits::MAX_COUNT_BITS too, so use smaller arguments",
    };
    Error::overflow(format!("{what} does not fit in {}; {remedy}", C::TYPE_NAME))
}

/// The memory that a number up to 2^`log2_bound` takes, with the allocator's overhead.
pub(crate) fn bytes_per_number<C: Count>(log2_bound: f64) -> usize {
    const HEAP_OVERHEAD: usize = 32;
    let on_heap = ((log2_bound / 8.0) as usize).saturating_add(HEAP_OVERHEAD);
    size_of::<C>().saturating_add(if C::MOST_BITS > 128 { on_heap } else { 0 })
}
