//! A value that is made when it is first needed.

/// With `std`, one thread makes the value and the others wait for it.
#[cfg(feature = "std")]
pub(crate) type Once<T> = std::sync::OnceLock<T>;

/// Without `std` there is no way to wait, so threads that race may each make a value, of which one
/// is kept.
#[cfg(not(feature = "std"))]
#[derive(Debug)]
pub(crate) struct Once<T>(once_cell::race::OnceBox<T>);

#[cfg(not(feature = "std"))]
impl<T> Once<T> {
    pub fn new() -> Self {
        Self(once_cell::race::OnceBox::new())
    }

    #[inline]
    pub fn get_or_init(&self, make: impl FnOnce() -> T) -> &T {
        self.0.get_or_init(|| make().into())
    }
}
