//! What keeps a constraint true to the user's own things.
//!
//! An [`Over`](crate::space::Over) shows things, and its constraints read their indices. A
//! constraint that was made for another slice, or that does arithmetic on the indices, would pick
//! the wrong things. So each ready-made constraint is told what is shown, and refuses if it does
//! not fit.

use alloc::{format, string::String};

/// Which slice this is, with no borrow of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct SliceId {
    address: usize,
    len: usize,
    bytes: usize,
}

impl SliceId {
    pub fn of<T>(things: &[T]) -> Self {
        let bytes = size_of_val(things);
        // A slice of no bytes may have any address.
        let address = if bytes == 0 { 0 } else { things.as_ptr().addr() };
        Self { address, len: things.len(), bytes }
    }
}

/// The things that a space shows, if it shows any.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Shown(Option<SliceId>);

impl Shown {
    pub const INDICES: Self = Self(None);

    pub fn things<T>(things: &[T]) -> Self {
        Self(Some(SliceId::of(things)))
    }

    /// Refuses values that `sum_by` took from any other slice.
    pub(super) fn check_source(self, source: SliceId) -> Result<(), String> {
        let Some(shown) = self.0.filter(|&shown| shown != source) else { return Ok(()) };
        Err(format!(
            "sum_by was given a slice of {} things that is not the one of {} that this space shows; \
             give it that very slice, which for a Multiset is values(), or give weighted_sum a \
             weight for each of its things",
            source.len, shown.len
        ))
    }

    /// Refuses a list of `len` `entries` that does not have exactly one for each thing.
    pub(super) fn check_one_each(self, len: usize, entries: &str) -> Result<(), String> {
        let Some(shown) = self.0.filter(|shown| shown.len != len) else { return Ok(()) };
        Err(format!(
            "there are {len} {entries}, and this space shows {} things; give exactly one for each of \
             them, which for a Multiset are its values()",
            shown.len
        ))
    }

    /// Refuses the constraint of this `name`, which does arithmetic on the elements themselves.
    pub(super) fn check_arithmetic(self, name: &str) -> Result<(), String> {
        self.0.map_or(Ok(()), |_| {
            Err(format!(
                "{name} would work on the indices of your things, and not on their values; use sum_by \
                 or from_fn for the values, or apply it before over if you mean the indices"
            ))
        })
    }
}
