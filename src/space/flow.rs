//! The results that let a closure stop a loop.

use core::ops::ControlFlow;

/// What the closure of [`Space::try_for_each`](super::Space::try_for_each) may return:
/// `Result<(), E>`, `ControlFlow<B>` or `Option<()>`, as with [`Iterator::try_for_each`].
///
/// The trait is sealed.
///
/// # Examples
///
/// ```
/// use combirank::{Space, Subsets};
/// use std::ops::ControlFlow::{Break, Continue};
///
/// let second = |set: &[usize]| if set.len() < 2 { Continue(()) } else { Break(set[1]) };
/// assert_eq!(Subsets::<u64>::new(9)?.try_for_each(second), Break(1));
/// # Ok::<(), combirank::Error>(())
/// ```
#[allow(private_bounds, reason = "the private bound seals the trait")]
pub trait Flow: Branch {}

pub(crate) trait Branch: Sized {
    const CARRY_ON: Self;

    fn stops(&self) -> bool;

    #[inline]
    fn into_control_flow(self) -> ControlFlow<Self> {
        if self.stops() { ControlFlow::Break(self) } else { ControlFlow::Continue(()) }
    }
}

impl<E> Flow for Result<(), E> {}
impl<E> Branch for Result<(), E> {
    const CARRY_ON: Self = Ok(());

    fn stops(&self) -> bool {
        self.is_err()
    }
}

impl<B> Flow for ControlFlow<B> {}
impl<B> Branch for ControlFlow<B> {
    const CARRY_ON: Self = Self::Continue(());

    fn stops(&self) -> bool {
        self.is_break()
    }
}

impl Flow for Option<()> {}
impl Branch for Option<()> {
    const CARRY_ON: Self = Some(());

    #[inline]
    fn stops(&self) -> bool {
        self.is_none()
    }
}
