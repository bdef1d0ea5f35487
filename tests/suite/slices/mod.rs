//! The everyday loops on slices.

mod in_place;
mod iterators;
