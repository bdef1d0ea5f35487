//! The different states of one layer, numbered as they are first met. So nothing depends on the
//! order of a hash table.

use core::hash::{BuildHasher, Hash};

use hashbrown::{DefaultHashBuilder, HashTable};

use super::state_size::state_bytes;
use crate::collections::{Paged, spread};
use crate::limits::{Account, Refusal};

pub(crate) struct States<S> {
    /// Each with the lowest element at which its row is entered.
    pub list: Paged<(S, usize)>,
    /// Half of a state's hash, and its number.
    index: HashTable<(u32, u32)>,
    hasher: DefaultHashBuilder,
    /// What the states hold on the heap.
    bytes: usize,
}

impl<S: Clone + Eq + Hash> States<S> {
    pub fn new() -> Self {
        let list = Paged::new();
        let index = HashTable::new();
        Self { list, index, hasher: DefaultHashBuilder::default(), bytes: 0 }
    }

    /// The number of `state`, whose row is made to start at `from` or lower.
    #[inline(always)]
    pub fn find(&mut self, state: &S, from: usize, account: &mut Account) -> Result<u32, Refusal> {
        let hash = self.hash(state);
        let is_it = |&(other, i): &(u32, u32)| other == hash && self.list[i as usize].0 == *state;
        let Some(&(_, i)) = self.index.find(spread(hash), is_it) else {
            return self.add(state, hash, from, account);
        };
        let start = &mut self.list[i as usize].1;
        *start = from.min(*start);
        Ok(i)
    }

    #[inline]
    fn hash(&self, state: &S) -> u32 {
        (self.hasher.hash_one(state) >> 32) as u32
    }

    fn add(
        &mut self,
        state: &S,
        hash: u32,
        from: usize,
        account: &mut Account,
    ) -> Result<u32, Refusal> {
        let i = self.list.len() as u32;
        let bytes = state_bytes(state);
        account.take(bytes)?;
        self.bytes += bytes;
        if self.index.len() == self.index.capacity() {
            self.grow_index(account)?;
        }
        // A clone has no spare capacity.
        self.list.push((state.clone(), from), account)?;
        self.index.insert_unique(spread(hash), (hash, i), rehash);
        Ok(i)
    }

    /// Doubles the index. Both the old and the new are held for a moment.
    #[cold]
    fn grow_index(&mut self, account: &mut Account) -> Result<(), Refusal> {
        let old = self.index.allocation_size();
        account.pay(2 * old)?;
        self.index.try_reserve(1, rehash).map_err(|_| Refusal::Allocator)?;
        account.give_back(3 * old);
        account.pay(self.index.allocation_size())
    }

    /// Frees the index, once all the states are known.
    pub fn close(&mut self, account: &mut Account) {
        account.give_back(core::mem::take(&mut self.index).allocation_size());
    }

    pub fn free(self, account: &mut Account) {
        account.give_back(self.bytes);
        self.list.free(account);
    }
}

/// Not a closure, which would have the table's growth compiled anew for each type of state.
#[inline]
fn rehash(&(hash, _): &(u32, u32)) -> u64 {
    spread(hash)
}
