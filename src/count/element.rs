//! The integer types that hold an item's elements.

/// An unsigned integer that holds an element.
pub(crate) trait Slot: Copy {
    fn index(self) -> usize;
}

impl Slot for usize {
    #[inline]
    fn index(self) -> usize {
        self
    }
}
