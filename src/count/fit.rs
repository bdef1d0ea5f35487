//! Whether a rank fits its space, and whether an answer fits its type and the limits.

use alloc::format;
use core::fmt::Display;

use num_bigint::BigUint;

use super::{Count, cast, float};
use crate::error::{Error, Magnitude, Number, check_work};
use crate::limits::MAX_COUNT_BITS;

/// More than the error in any estimate of a count's log₂, up to the largest count allowed.
pub(crate) const ESTIMATE_ERROR: f64 = 1e-3;

/// Refuses a rank that is not below `count`.
#[inline]
pub(crate) fn check_rank<C: Count>(rank: &C, count: &C) -> Result<(), Error> {
    if rank < count {
        return Ok(());
    }
    Err(if const { C::MOST_BITS > 128 } {
        Error::rank(
            Number(&rank.as_big()),
            Some(Number(&count.as_big())).filter(|_| !count.is_zero()),
        )
    } else {
        Error::rank(rank.low_bits(), Some(count.low_bits()).filter(|&count| count > 0))
    })
}

/// Refuses a rank that is clearly past a count of about 2^`log2`, where that count is so large that
/// it is worth not computing.
pub(crate) fn check_rank_roughly(rank: &BigUint, log2: f64) -> Result<(), Error> {
    const MIN_COSTLY_BITS: f64 = 10_000.0;
    if log2 < MIN_COSTLY_BITS || rank.bits() == 0 || float::log2_big(rank) < log2 + ESTIMATE_ERROR {
        return Ok(());
    }
    Err(Error::rank(Number(rank), Some(Magnitude(log2))))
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
    compute: impl FnOnce() -> BigUint,
) -> Result<C, Error> {
    check_size::<C>(log2, &what)?;
    narrow(compute(), what)
}

/// As [`exact`], for an answer that takes `work` word operations, far more than its size suggests.
pub(crate) fn exact_within<C: Count>(
    log2: f64,
    work: f64,
    what: impl Display,
    compute: impl FnOnce() -> BigUint,
) -> Result<C, Error> {
    check_effort::<C>(log2, work, &what)?;
    narrow(compute(), what)
}

/// As [`check_size`], and refuses too much `work` too.
pub(crate) fn check_effort<C: Count>(
    log2: f64,
    work: f64,
    what: impl Display,
) -> Result<(), Error> {
    match (check_size::<C>(log2, &what), check_work(work, &what)) {
        (Err(Error::Overflow { .. }), Err(_)) => Err(hopeless::<C>("MAX_WORK", what)),
        (size, work) => size.and(work),
    }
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
        ..=128 => "u128 or BigUint",
        129..=MAX_COUNT_BITS => "BigUint",
        _ => return hopeless::<C>("MAX_COUNT_BITS", what),
    };
    Error::overflow(format!("{what} does not fit in {}; use {remedy}", C::TYPE_NAME))
}

/// The error for an answer that does not fit in the word `C`, and that no wider type would give
/// because of a `limit`.
#[cold]
pub(crate) fn hopeless<C: Count>(limit: &str, what: impl Display) -> Error {
    Error::overflow(format!(
        "{what} does not fit in {}; it is past limits::{limit} too, so use smaller arguments",
        C::TYPE_NAME
    ))
}

/// The memory that a number of this many `bits` takes, in its place and on the heap.
pub(crate) fn bytes_per_number<C: Count>(bits: u64) -> usize {
    let on_heap = if C::MOST_BITS > 128 && bits > 64 { bits.div_ceil(64) * 8 } else { 0 };
    size_of::<C>() + on_heap as usize
}
