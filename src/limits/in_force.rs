//! The three limits that a caller may set, and which values of them hold on this thread.

#[cfg(feature = "std")]
use core::cell::Cell;

use super::{MAX_CONSTRAINT_STEPS, MAX_TABLE_BYTES, MAX_WORK};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct InForce {
    pub table_bytes: usize,
    pub work: u64,
    pub constraint_steps: u64,
}

#[cfg(feature = "std")]
std::thread_local! {
    static IN_FORCE: Cell<InForce> = const { Cell::new(InForce::DEFAULT) };
}

impl InForce {
    pub const DEFAULT: Self = Self {
        table_bytes: MAX_TABLE_BYTES,
        work: MAX_WORK,
        constraint_steps: MAX_CONSTRAINT_STEPS,
    };

    pub const NONE: Self =
        Self { table_bytes: usize::MAX, work: u64::MAX, constraint_steps: u64::MAX };

    #[cfg(feature = "std")]
    pub fn now() -> Self {
        IN_FORCE.get()
    }

    /// Runs `call` with these in force on this thread.
    #[cfg(feature = "std")]
    pub fn apply<R>(self, call: impl FnOnce() -> R) -> R {
        struct Restore(InForce);

        impl Drop for Restore {
            fn drop(&mut self) {
                IN_FORCE.set(self.0);
            }
        }

        let _outer = Restore(IN_FORCE.replace(self));
        call()
    }

    #[cfg(not(feature = "std"))]
    pub fn now() -> Self {
        Self::DEFAULT
    }
}

/// Your own limits on memory, work and a constraint's steps. Needs the feature `std`.
///
/// Lift them for a job that has a large machine and time to spare, or lower them for sizes that come
/// from strangers. They hold within [`apply`](Self::apply).
///
/// They bound the building of a space, and the other calls that can return
/// [`Error::TooLarge`](crate::Error::TooLarge). A space that exists keeps working under any limits and
/// on any thread, and so do the tables that it builds later. No answer depends on them.
///
/// # Examples
///
/// ```
/// use combirank::limits::Limits;
/// use combirank::{BigUint, Combinations, Error, Space, constraint, counting};
///
/// let tickets = Combinations::<u64>::new(49, 6)?;
/// let strict = Limits::default().table_bytes(64 << 20).work(1 << 30).constraint_steps(1000);
/// let refused = strict.apply(|| tickets.such_that(constraint::sum(144..=144)));
/// assert!(matches!(refused, Err(Error::TooLarge { .. })));
///
/// let bell = Limits::none().apply(|| counting::bell::<BigUint>(100))?;
/// assert_eq!(bell.bits(), 385);
/// # Ok::<(), Error>(())
/// ```
#[cfg(feature = "std")]
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[must_use = "limits do nothing until they are applied"]
pub struct Limits(InForce);

#[cfg(feature = "std")]
impl Limits {
    /// No limit on memory, work or steps.
    ///
    /// A call is still `TooLarge` where the allocator refuses, or a table would outgrow its index of
    /// 32 bits. A system that promises more memory than it has may end the process instead.
    pub const fn none() -> Self {
        Self(InForce::NONE)
    }

    /// These limits, with `bytes` in place of [`MAX_TABLE_BYTES`].
    pub const fn table_bytes(self, bytes: usize) -> Self {
        Self(InForce { table_bytes: bytes, ..self.0 })
    }

    /// These limits, with so many word `operations` in place of [`MAX_WORK`].
    pub const fn work(self, operations: u64) -> Self {
        Self(InForce { work: operations, ..self.0 })
    }

    /// These limits, with `steps` in place of [`MAX_CONSTRAINT_STEPS`].
    pub const fn constraint_steps(self, steps: u64) -> Self {
        Self(InForce { constraint_steps: steps, ..self.0 })
    }

    /// Runs `call` under these limits, and returns its result.
    ///
    /// Each call of this crate within gets the whole of them. They replace those of an outer `apply`,
    /// which come back afterwards, even after a panic.
    ///
    /// They follow this crate's parallel calls onto rayon's threads, and reach no other job there.
    /// For a thread or a rayon call of your own, call `apply` inside its task.
    pub fn apply<R>(self, call: impl FnOnce() -> R) -> R {
        self.0.apply(call)
    }
}

/// [`MAX_TABLE_BYTES`], [`MAX_WORK`] and [`MAX_CONSTRAINT_STEPS`], whatever limits are in force.
#[cfg(feature = "std")]
impl Default for Limits {
    fn default() -> Self {
        Self(InForce::DEFAULT)
    }
}

#[cfg(feature = "std")]
impl core::fmt::Debug for Limits {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Limits")
            .field("table_bytes", &self.0.table_bytes)
            .field("work", &self.0.work)
            .field("constraint_steps", &self.0.constraint_steps)
            .finish()
    }
}
