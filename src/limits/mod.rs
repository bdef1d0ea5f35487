//! The sizes past which a call returns [`Error::TooLarge`](crate::Error::TooLarge).
//!
//! Each limit is checked before the work that it guards, wherever that can be known. `n` itself has
//! none: 2 of `usize::MAX` works, in memory that does not grow with `n`. Combinations with
//! replacement, weak compositions and multinomials are `TooLarge` where their total passes `usize`.
//!
//! The limits on memory, work and a constraint's steps are defaults. With the feature `std`, you can
//! lift or lower them for a call, by `Limits`. The other three are fixed.
//!
//! # Examples
//!
//! ```
//! use combirank::{Combination, Error, limits};
//!
//! let too_long = Combination::new(usize::MAX, limits::MAX_ITEM_LEN + 1);
//! assert!(matches!(too_long, Err(Error::TooLarge { .. })));
//! ```

mod account;
mod in_force;
#[cfg(feature = "rayon")]
mod parallel;

pub(crate) use account::{Account, Refusal};
pub(crate) use in_force::InForce;
#[cfg(feature = "std")]
pub use in_force::Limits;
#[cfg(feature = "rayon")]
pub(crate) use parallel::under_callers_limits;

/// The most elements in one item: 2²⁶.
pub const MAX_ITEM_LEN: usize = 1 << 26;

/// The most bits in a count: 2²⁶, about 20 million decimal digits.
///
/// It is for answers. A small rank is given even where the count of its space is too large.
pub const MAX_COUNT_BITS: u64 = 1 << 26;

/// By default, the most bytes of tables in one space or one call, or of items in one sample: 1 GiB.
///
/// It allows 2²⁴ kinds of element in a multiset, and 2²⁰ spaces in a chain. A space with few items
/// is not refused for lack of room for its table: it is counted by listing it, if that takes at
/// most 2²³ moves and the items have at most 2²⁷ elements in all.
///
/// Working memory counts too, and [`BigUint`](crate::BigUint)s count with the bytes that they hold.
/// Where the allocator refuses a table sooner, the result is the same error, or a slower way with no
/// table. If it refuses a small allocation, the process aborts, as anywhere in Rust.
pub const MAX_TABLE_BYTES: usize = 1 << 30;

/// By default, the most word operations in a call that takes far more work than the size of its
/// answer suggests: 2³⁴, some seconds.
///
/// As an estimate beforehand, it bounds [`bell`](crate::counting::bell),
/// [`stirling1`](crate::counting::stirling1), [`stirling2`](crate::counting::stirling2),
/// [`partitions`](crate::counting::partitions),
/// [`MultisetPermutations::partial`](crate::MultisetPermutations::partial),
/// [`representatives`](crate::symmetry::Orbits::representatives),
/// [`up_to_suits`](crate::Deals::up_to_suits) and
/// [`SetPartitions::bounded`](crate::SetPartitions::bounded). A family that has no room for its
/// table is refused when it is built, if each rank would then take more, and so is
/// [`MultisetNecklaces`](crate::MultisetNecklaces), unless stepping through its items takes less.
///
/// [`totals`](crate::Space::totals), the count of [`Orbits`](crate::symmetry::Orbits), the search
/// for their representatives, the draws of `sample_such_that`, and scores and weights on plain
/// combinations count their work as they go. It does not bound a constraint's own steps.
pub const MAX_WORK: u64 = 1 << 34;

/// By default, the most calls of a constraint's [`step`](crate::constraint::Constraint::step) in one
/// [`such_that`](crate::Space::such_that), and the most elements that one `sample_such_that` draws:
/// 2²⁶, some seconds.
///
/// Only steps that are taken count, never a forecast of them. Every step counts as one, whatever it
/// costs. So a step that copies a long state, or runs many constraints, makes a refusal slow. A
/// lower `Limits::constraint_steps` brings it sooner.
pub const MAX_CONSTRAINT_STEPS: u64 = 1 << 26;

/// The most symmetries in a [`Symmetry`](crate::Symmetry), and the most pairs of one of the sites
/// with one of the [letters](crate::symmetry::Orbits::with_letters): 2²⁰.
///
/// They are listed, so each also takes 8 bytes of [`MAX_TABLE_BYTES`] for each site.
pub const MAX_GROUP_ORDER: usize = 1 << 20;
