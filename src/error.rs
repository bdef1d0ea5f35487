//! The error type and the wording of its messages.

use alloc::{boxed::Box, format, string::String};
use core::fmt::{self, Display};

use num_bigint::BigUint;
use num_traits::{Float, ToPrimitive};

use crate::limits::{
    MAX_CONSTRAINT_STEPS, MAX_COUNT_BITS, MAX_ITEM_LEN, MAX_TABLE_BYTES, MAX_WORK,
};

/// Why a call was refused.
///
/// Match on the variant, as `Error::Overflow { .. }`. The message gives the values, the cause and
/// the remedy; it is for people, and its wording may change.
///
/// # Examples
///
/// ```
/// use combirank::{Error, binomial};
///
/// let error = binomial::choose::<u64>(70, 30).unwrap_err();
/// assert!(matches!(error, Error::Overflow { .. }));
/// assert_eq!(error.to_string(), "C(70, 30) does not fit in u64; use u128 or BigUint");
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The answer does not fit in the type asked for. A step on the way never causes this.
    #[error("{message}")]
    #[non_exhaustive]
    Overflow {
        /// The text that [`Display`] prints.
        message: Box<str>,
    },
    /// A rank is negative, or not below the count.
    #[error("{message}")]
    #[non_exhaustive]
    RankOutOfRange {
        /// The text that [`Display`] prints.
        message: Box<str>,
    },
    /// An item does not belong to the space, or digits are not those of any number.
    #[error("{message}")]
    #[non_exhaustive]
    InvalidItem {
        /// The text that [`Display`] prints.
        message: Box<str>,
    },
    /// The arguments contradict each other or the space.
    #[error("{message}")]
    #[non_exhaustive]
    InvalidParameters {
        /// The text that [`Display`] prints.
        message: Box<str>,
    },
    /// The call would pass one of the [`limits`](crate::limits).
    #[error("{message}")]
    #[non_exhaustive]
    TooLarge {
        /// The text that [`Display`] prints.
        message: Box<str>,
    },
}

impl Error {
    #[cold]
    pub(crate) fn overflow(message: String) -> Self {
        let message = message.into();
        Self::Overflow { message }
    }

    #[cold]
    pub(crate) fn out_of_range(message: String) -> Self {
        let message = message.into();
        Self::RankOutOfRange { message }
    }

    #[cold]
    pub(crate) fn item(message: String) -> Self {
        let message = message.into();
        Self::InvalidItem { message }
    }

    #[cold]
    pub(crate) fn parameters(message: String) -> Self {
        let message = message.into();
        Self::InvalidParameters { message }
    }

    #[cold]
    pub(crate) fn too_large(message: String) -> Self {
        let message = message.into();
        Self::TooLarge { message }
    }

    /// `rank` is not below the `count`, which is `None` for 0.
    #[cold]
    pub(crate) fn rank(rank: impl Display, count: Option<impl Display>) -> Self {
        Self::out_of_range(match count {
            Some(count) => {
                format!("rank {rank} is out of range; give a rank below the count, {count}")
            }
            None => format!("rank {rank} is out of range; there are no items, so no rank is valid"),
        })
    }

    /// `item` has `flaw`, and should have been `expected`.
    #[cold]
    pub(crate) fn flawed(item: &[usize], flaw: Flaw, expected: impl Display) -> Self {
        let cause = match flaw {
            Flaw::Length => format!("its length is {}", item.len()),
            Flaw::NoItems => "the space is empty".into(),
            Flaw::Refused(i) => format!("the constraint refuses {} at position {i}", item[i]),
            Flaw::At(i) => format!("{} cannot stand at position {i}", item[i]),
        };
        let item = List(item);
        Self::item(format!("{item} is invalid: {cause}; expected {expected}"))
    }

    #[cold]
    pub(crate) fn outside_view(item: &[usize]) -> Self {
        Self::item(format!(
            "{} is outside this view; rank it in the space that the view was taken from",
            List(item)
        ))
    }
}

/// One of the [`limits`](crate::limits) on a computation.
#[derive(Clone, Copy)]
pub(crate) enum Limit {
    CountBits,
    TableBytes,
    Work,
    ConstraintSteps,
}

/// The remedy for most errors at a limit.
pub(crate) const SMALLER: &str = "use smaller arguments";

impl Limit {
    pub fn name(self) -> &'static str {
        match self {
            Self::CountBits => "limits::MAX_COUNT_BITS",
            Self::TableBytes => "limits::MAX_TABLE_BYTES",
            Self::Work => "limits::MAX_WORK",
            Self::ConstraintSteps => "limits::MAX_CONSTRAINT_STEPS",
        }
    }

    /// The error for `what`, which would pass this limit.
    #[cold]
    pub fn error(self, what: impl Display, remedy: &str) -> Error {
        self.worded(&what, remedy)
    }

    fn worded(self, what: &dyn Display, remedy: &str) -> Error {
        let cause = match self {
            Self::CountBits => format!("{what} has more than {MAX_COUNT_BITS} bits"),
            Self::TableBytes => format!("{what} needs more than {MAX_TABLE_BYTES} bytes"),
            Self::Work => format!("finding {what} would take more than {MAX_WORK} operations"),
            Self::ConstraintSteps => format!("{what} needs more than {MAX_CONSTRAINT_STEPS} steps"),
        };
        Error::too_large(format!("{cause} ({}); {remedy}", self.name()))
    }
}

/// Refuses an item longer than [`MAX_ITEM_LEN`].
pub(crate) fn check_item_len(len: usize) -> Result<(), Error> {
    if len <= MAX_ITEM_LEN {
        return Ok(());
    }
    Err(Error::too_large(format!(
        "an item of {len} elements is too long; use at most {MAX_ITEM_LEN} (limits::MAX_ITEM_LEN)"
    )))
}

/// `n + k`, for a family that maps onto the combinations of that many.
pub(crate) fn checked_sum(n: usize, k: usize) -> Result<usize, Error> {
    n.checked_add(k).ok_or_else(|| {
        Error::too_large(format!("{n} + {k} does not fit in usize; use smaller arguments"))
    })
}

/// Refuses a slice of the user's own elements that does not have one for each index below `n`.
pub(crate) fn check_slice_len(len: usize, n: usize) -> Result<(), Error> {
    if len == n {
        return Ok(());
    }
    Err(Error::parameters(format!(
        "the slice has {len} elements; give exactly {n}, one for each index"
    )))
}

/// What is wrong with a would-be item.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Flaw {
    /// It has too few or too many elements.
    Length,
    /// No item continues with the element at this position.
    At(usize),
    /// The family has items that continue with the element at this position, but none that meets
    /// the constraint.
    Refused(usize),
    /// The space has no items at all.
    NoItems,
}

/// Prints a number in full if it fits a line, and otherwise by its magnitude.
pub(crate) struct Number<'a>(pub &'a BigUint);

impl Display for Number<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const MOST_BITS_IN_FULL: u64 = 200;
        if self.0.bits() <= MOST_BITS_IN_FULL {
            return self.0.fmt(f);
        }
        let shift = self.0.bits() - 64;
        let leading = (self.0 >> shift).to_f64().unwrap_or_default();
        Magnitude(Float::log2(leading) + shift as f64).fmt(f)
    }
}

/// Prints the number with this log₂, roughly.
pub(crate) struct Magnitude(pub f64);

impl Display for Magnitude {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        /// Keeps a power of ten, or what rounds to one, from printing as 10.000.
        const NUDGE: f64 = 3e-5;
        let log10 = self.0 * core::f64::consts::LOG10_2 + NUDGE;
        let mantissa = Float::powf(10.0, Float::fract(log10) - NUDGE);
        write!(f, "about {mantissa:.3}e{}", log10 as u64)
    }
}

/// Prints a short slice in full, and a long one by its ends.
pub(crate) struct List<'a>(pub &'a [usize]);

impl Display for List<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const MOST_IN_FULL: usize = 12;
        match self.0 {
            [a, b, c, .., y, z] if self.0.len() > MOST_IN_FULL => {
                write!(f, "[{a}, {b}, {c}, … {} more …, {y}, {z}]", self.0.len() - 5)
            }
            short => write!(f, "{short:?}"),
        }
    }
}
