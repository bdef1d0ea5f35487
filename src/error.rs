//! The error type and the wording of its messages.

use alloc::{boxed::Box, format, string::String};
use core::fmt::{self, Display};

use num_bigint::BigUint;
use num_traits::{Float, ToPrimitive};

use crate::limits::{InForce, MAX_COUNT_BITS, MAX_ITEM_LEN, Refusal};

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

    /// The same error, with a `note` on what its numbers are, if it is one that shows an item.
    #[cold]
    pub(crate) fn explained(self, note: impl Display) -> Self {
        match self {
            Self::InvalidItem { message } => Self::item(format!("{message}. {note}")),
            other => other,
        }
    }

    #[cold]
    pub(crate) fn outside_view(item: &[usize]) -> Self {
        Self::item(format!(
            "{} is outside this view; rank it in the space that the view was taken from",
            List(item)
        ))
    }
}

/// The remedy for most errors at a limit.
pub(crate) const SMALLER: &str = "use smaller arguments";

/// The error for the number `what`, which has more than [`MAX_COUNT_BITS`].
#[cold]
pub(crate) fn too_many_bits(what: &dyn Display) -> Error {
    Error::too_large(format!(
        "{what} has more than {MAX_COUNT_BITS} bits (limits::MAX_COUNT_BITS); {SMALLER}"
    ))
}

/// One of the limits that a caller may set, as a message names it.
pub(crate) struct Setting {
    /// Its value on this thread.
    value: u64,
    /// The constant, unless another value is in force.
    default: Option<&'static str>,
    /// The method of `Limits` that sets it.
    method: &'static str,
}

impl Display for Setting {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.default {
            Some(constant) => write!(f, "limits::{constant}"),
            None => write!(f, "the Limits::{} in force", self.method),
        }
    }
}

impl Setting {
    /// Advice to follow any better remedy. Without `std` there is none to give.
    pub fn how_to_raise(&self) -> String {
        if cfg!(feature = "std") {
            format!(". Limits::{} can raise the limit", self.method)
        } else {
            String::new()
        }
    }
}

impl Refusal {
    /// The limit that was passed, unless none was or it is lifted altogether.
    pub fn setting(self) -> Option<Setting> {
        let (read, constant, method): (fn(InForce) -> u64, _, _) = match self {
            Self::Bytes => (|limits| limits.table_bytes as u64, "MAX_TABLE_BYTES", "table_bytes"),
            Self::Work => (|limits| limits.work, "MAX_WORK", "work"),
            Self::Steps => {
                (|limits| limits.constraint_steps, "MAX_CONSTRAINT_STEPS", "constraint_steps")
            }
            Self::Allocator | Self::Index => return None,
        };
        let value = read(InForce::now());
        let default = (value == read(InForce::DEFAULT)).then_some(constant);
        (value != read(InForce::NONE)).then_some(Setting { value, default, method })
    }

    /// The error for `what`, which cannot be had.
    #[cold]
    pub fn error(self, what: impl Display, remedy: &str) -> Error {
        self.worded(&what, remedy)
    }

    fn worded(self, what: &dyn Display, remedy: &str) -> Error {
        let Some(setting) = self.setting() else {
            return Error::too_large(match self {
                Self::Index => format!("{what} has more entries than 32 bits can number; {remedy}"),
                Self::Work | Self::Steps => format!("finding {what} would never end; {remedy}"),
                Self::Bytes | Self::Allocator => {
                    format!("there is not enough memory for {what}; {remedy}")
                }
            });
        };
        let limit = setting.value;
        let cause = match self {
            Self::Work => format!("finding {what} would take more than {limit} operations"),
            Self::Steps => format!("{what} needs more than {limit} steps"),
            _ => format!("{what} needs more than {limit} bytes"),
        };
        Error::too_large(format!("{cause} ({setting}); {remedy}{}", setting.how_to_raise()))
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

/// Refuses a shard past the last.
pub(crate) fn check_shard(index: usize, parts: usize) -> Result<(), Error> {
    if index < parts {
        return Ok(());
    }
    Err(Error::parameters(format!(
        "there is no shard {index} of {parts}; give an index from 0, below the number of parts"
    )))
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
