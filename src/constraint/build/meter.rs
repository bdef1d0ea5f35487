//! What a build may spend: memory, steps of the constraint, and the work of copying long states.

use core::hash::{Hash, Hasher};

use crate::collections::Budget;
use crate::diagram::Stop;
use crate::limits::{MAX_CONSTRAINT_STEPS, MAX_WORK};

/// A step may copy, hash, compare and free each word of its state and node. That takes about as
/// long as this many operations.
const WORK_PER_WORD: u64 = 8;

#[derive(Default)]
pub(super) struct Meter {
    pub budget: Budget,
    pub steps: u64,
    work: u64,
}

impl Meter {
    /// Counts a step of the constraint.
    #[inline(always)]
    pub fn step(&mut self) -> Result<(), Stop> {
        self.steps += 1;
        if self.steps > MAX_CONSTRAINT_STEPS { Err(Stop::Steps) } else { Ok(()) }
    }

    /// Counts the work of some `steps` from a state that holds these `bytes`.
    ///
    /// With long states, the limit on steps alone would take minutes to reach. So once a build has
    /// done [`MAX_WORK`], it goes on only while its `forecast` of all its steps is within the
    /// limit.
    #[inline]
    pub fn work(
        &mut self,
        steps: u64,
        bytes: usize,
        forecast: impl FnOnce() -> u64,
    ) -> Result<(), Stop> {
        self.work += steps * (bytes as u64 / 8) * WORK_PER_WORD;
        if self.work > MAX_WORK && forecast() > MAX_CONSTRAINT_STEPS {
            Err(Stop::Steps)
        } else {
            Ok(())
        }
    }
}

/// About what a state owns on the heap. Its type is the user's, so this goes by how much it hashes.
#[inline]
pub(super) fn heap_bytes<S: Hash>(state: &S) -> usize {
    struct Counter(usize);
    impl Hasher for Counter {
        #[inline]
        fn write(&mut self, bytes: &[u8]) {
            self.0 += bytes.len();
        }

        #[inline]
        fn finish(&self) -> u64 {
            self.0 as u64
        }
    }
    if !core::mem::needs_drop::<S>() {
        return 0;
    }
    let mut counter = Counter(0);
    state.hash(&mut counter);
    // Half as much again, for the allocator's overhead and for what is held but not hashed.
    counter.0 + counter.0 / 2
}
