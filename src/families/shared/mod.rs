//! The shapes and steps that several families use.

mod colex;
#[cfg(feature = "rand")]
pub(super) mod draws;
pub(super) mod parts;
pub(super) mod pool;
pub(crate) mod rearranging;
pub(crate) mod rising;
mod selections;
pub(super) mod series;
pub(super) mod short_rows;
