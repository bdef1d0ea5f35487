//! The memory of a constraint's state. Its type is the user's, so its size is judged by what it hashes.

use core::hash::{Hash, Hasher};

/// About what a state owns on the heap.
#[inline]
pub(super) fn state_bytes<S: Hash>(state: &S) -> usize {
    if !core::mem::needs_drop::<S>() {
        return 0;
    }
    let mut hashed = HashedBytes(0);
    state.hash(&mut hashed);
    // Half as much again, for the allocator's overhead and for what is held but not hashed.
    hashed.0 * 3 / 2
}

/// A hasher that only measures.
struct HashedBytes(usize);

impl Hasher for HashedBytes {
    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        self.0 += bytes.len();
    }

    fn finish(&self) -> u64 {
        self.0 as u64
    }
}
