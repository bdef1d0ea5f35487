//! Whether a rank fits its space, and whether a computation fits its type and the limits.
//!
//! Whatever is costly states its [`Estimate`] beforehand, and is admitted or refused here. An estimate
//! refuses only what is surely too large: an answer near the edge is computed, and [`narrow`]
//! decides by its exact size.

use alloc::format;
use core::fmt::Display;

use num_bigint::BigUint;

use super::{Count, cast, float};
use crate::error::{Error, Magnitude, Number, SMALLER};
use crate::limits::MAX_COUNT_BITS;
use crate::limits::{Account, Refusal};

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

/// What is known of a computation before it starts.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Estimate {
    /// A lower bound on log₂ of the answer.
    pub log2: f64,
    /// Its word operations, where those are far more than the size of the answer suggests.
    pub work: f64,
    /// Its memory, likewise.
    pub bytes: f64,
}

impl Estimate {
    pub const NOTHING: Self = Self::bits(0.0);

    /// For an answer of at least 2^`log2` that costs no more than its size suggests.
    pub const fn bits(log2: f64) -> Self {
        Self { log2, work: 0.0, bytes: 0.0 }
    }

    pub fn surely_overflows<C: Count>(self) -> bool {
        self.log2 - ESTIMATE_ERROR >= C::MOST_BITS as f64
    }

    /// Checks its memory and work against the limits in force.
    #[inline]
    fn foresee(self) -> Result<(), Refusal> {
        if self.work == 0.0 && self.bytes == 0.0 {
            return Ok(());
        }
        Account::new().foresee(self.work, self.bytes)
    }

    pub fn is_affordable(self) -> bool {
        self.foresee().is_ok()
    }

    /// Refuses the answer `what` if it surely cannot fit in `C`, or passes a limit.
    pub fn admit<C: Count>(self, what: impl Display) -> Result<(), Error> {
        self.admit_task::<C>(&what, &what)
    }

    /// As [`Self::admit`], where the memory and work are those of some other `task`.
    pub fn admit_task<C: Count>(self, what: &dyn Display, task: &dyn Display) -> Result<(), Error> {
        // Up to 128 bits the answer is cheap, and its exact size names the right remedy.
        if self.surely_overflows::<C>() && self.surely_overflows::<u128>() {
            return Err(self.past_u128::<C>(what));
        }
        self.foresee().map_err(|refusal| refusal.error(task, SMALLER))
    }

    /// The answer `what`, computed as a big number if it is admitted.
    pub fn compute<C: Count>(
        self,
        what: impl Display,
        compute: impl FnOnce() -> BigUint,
    ) -> Result<C, Error> {
        self.admit::<C>(&what)?;
        narrow(compute(), what)
    }

    /// The error for an answer that fits neither `C` nor `u128`. It advises `BigUint` only if that
    /// would work.
    #[cold]
    pub fn past_u128<C: Count>(self, what: &dyn Display) -> Error {
        if C::MOST_BITS > 128 {
            return crate::error::too_many_bits(what);
        }
        let has_too_many_bits = self.log2 >= MAX_COUNT_BITS as f64;
        let remedy = match self.foresee().map_err(Refusal::setting) {
            _ if has_too_many_bits => {
                format!("it is past limits::MAX_COUNT_BITS too, so {SMALLER}")
            }
            Ok(()) => "use BigUint".into(),
            Err(Some(limit)) => {
                format!("it is past {limit} too, so {SMALLER}{}", limit.how_to_raise())
            }
            Err(None) => format!("it is too large for BigUint too, so {SMALLER}"),
        };
        overflow::<C>(what, &remedy)
    }
}

/// The error for an answer that does not fit in `u64`, but does in `u128`.
#[cold]
pub(crate) fn past_u64(what: &dyn Display) -> Error {
    overflow::<u64>(what, &"use u128 or BigUint")
}

/// The error for an answer that fits no word, and whose cost as a big number is not known.
#[cold]
pub(crate) fn past_words<C: Count>(what: &dyn Display) -> Error {
    overflow::<C>(what, &"use BigUint, though its table may then be too large")
}

fn overflow<C: Count>(what: &dyn Display, remedy: &dyn Display) -> Error {
    Error::overflow(format!("{what} does not fit in {}; {remedy}", C::TYPE_NAME))
}

/// The answer `what` in the caller's type, or the reason that it cannot be.
pub(crate) fn narrow<A: Count, C: Count>(x: A, what: impl Display) -> Result<C, Error> {
    match x.bit_len() {
        bits if bits <= C::MOST_BITS => Ok(cast(x)),
        ..=128 => Err(past_u64(&what)),
        bits => Err(Estimate::bits(bits as f64 - 1.0).past_u128::<C>(&what)),
    }
}

/// 2^`exponent`, which is the answer `what`.
pub(crate) fn power_of_two<C: Count>(exponent: usize, what: impl Display) -> Result<C, Error> {
    Estimate::bits(exponent as f64).compute(what, || BigUint::ONE << exponent)
}

/// The memory that a number holds beyond its own place, if it has no room to spare. One limb needs
/// none.
pub(crate) fn limb_bytes<C: Count>(x: &C) -> usize {
    // A limb is as wide as a pointer.
    let limbs = x.bit_len().div_ceil(usize::BITS.into()) as usize;
    if C::MOST_BITS > 128 && limbs > 1 { limbs * size_of::<usize>() } else { 0 }
}

/// Pays for a number that is to be kept, and gives a copy of it. Arithmetic leaves spare room in a big
/// number, up to as much again, and a copy has none.
pub(crate) fn paid_copy<C: Count>(x: &C, account: &mut Account) -> Result<C, Refusal> {
    account.take(limb_bytes(x))?;
    Ok(x.clone())
}

/// Adds `term` to a `sum` that is kept. A carry doubles a big number's room, which is given back.
#[inline]
pub(crate) fn add_to_kept<C: Count>(sum: &mut C, term: &C) {
    if C::MOST_BITS > 128 && sum.is_zero() {
        *sum = term.clone();
        return;
    }
    let before = limb_bytes(sum);
    *sum += term;
    if limb_bytes(sum) > before {
        *sum = sum.clone();
    }
}

#[test]
fn a_number_is_counted_by_the_limbs_of_its_target() {
    let limb = size_of::<usize>();
    let one_limb = BigUint::from(usize::MAX);
    assert_eq!([limb_bytes(&one_limb), limb_bytes(&(one_limb + 1u8))], [0, 2 * limb]);
    assert_eq!(limb_bytes(&u128::MAX), 0);
}
