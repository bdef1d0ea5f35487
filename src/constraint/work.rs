//! What a step of a constraint costs, in the word operations of
//! [`MAX_WORK`](crate::limits::MAX_WORK).
//!
//! A step may take a nanosecond, or run a thousand rules and copy a long list. So counting steps
//! does not bound the time. Each rule that runs is counted, and so is each state that it makes. A
//! state's type is the user's, so its size is judged by what it hashes.

use core::hash::{Hash, Hasher};

/// A call of one rule, and its arithmetic on each of the first few words of its state.
const PER_RULE: u64 = 16;
const PER_FIRST_WORD: u64 = 40;
const FIRST_WORDS: usize = 3;

/// Copying a word of a state, and copying a field that is hashed on its own.
const TO_COPY: [u64; 2] = [2, 8];

/// Hashing each of those, and comparing it with that of an equal state. A list that states share
/// stays in the cache, and needs no comparing.
const TO_LOOK_UP: [u64; 2] = [6, 16];
const TO_LOOK_UP_SHARED: [u64; 2] = [1, 16];

/// The work so far. Users cannot name this type, so they cannot override the method that takes it.
#[derive(Debug, Default)]
pub struct Work(pub(super) u64);

impl Work {
    /// Counts a step of one rule. A step that refuses has made no state, and one that shares the
    /// list of the state `before` has copied none.
    #[inline]
    pub(super) fn step<S: Hash>(&mut self, before: &S, after: Option<&S>) {
        self.0 += PER_RULE + PER_FIRST_WORD * (size_of::<S>() / 8).min(FIRST_WORDS) as u64;
        if let Some(size) = after.map(Size::of).filter(|size| !size.shares_list_of(before)) {
            self.0 += size.cost(TO_COPY);
        }
    }

    /// Counts the search for a `state` among the others of its layer. It was made from `before`.
    #[inline]
    pub(super) fn look_up(&mut self, before: &impl Hash, state: &impl Hash) {
        let size = Size::of(state);
        self.0 +=
            size.cost(if size.shares_list_of(before) { TO_LOOK_UP_SHARED } else { TO_LOOK_UP });
    }
}

/// About what a state owns on the heap.
#[inline]
pub(super) fn state_bytes<S: Hash>(state: &S) -> usize {
    // Half as much again, for the allocator's overhead and for what is held but not hashed.
    if core::mem::needs_drop::<S>() { Size::of(state).bytes * 3 / 2 } else { 0 }
}

/// A hasher that only measures.
#[derive(Default)]
struct Size {
    bytes: usize,
    fields: usize,
    /// The address of the last long list that was hashed whole, or 0.
    list: usize,
}

impl Size {
    /// No integer is as long, so this many bytes at once are a list in its own place.
    const MIN_LIST_BYTES: usize = 64;

    #[inline]
    fn of<S: Hash>(state: &S) -> Self {
        if !core::mem::needs_drop::<S>() {
            return Self { bytes: size_of::<S>(), ..Self::default() };
        }
        let mut size = Self::default();
        state.hash(&mut size);
        size
    }

    #[inline]
    fn shares_list_of(&self, other: &impl Hash) -> bool {
        self.list != 0 && self.list == Self::of(other).list
    }

    #[inline]
    fn cost(&self, [per_word, per_field]: [u64; 2]) -> u64 {
        self.bytes as u64 / 8 * per_word + self.fields as u64 * per_field
    }
}

impl Hasher for Size {
    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        self.bytes += bytes.len();
        self.fields += 1;
        if bytes.len() >= Self::MIN_LIST_BYTES {
            self.list = bytes.as_ptr().addr();
        }
    }

    #[inline]
    fn finish(&self) -> u64 {
        self.bytes as u64
    }
}
