//! The account of what one call spends: memory, work, and steps of a constraint. Every comparison
//! with one of those three limits is made here.
//!
//! Large blocks are reserved through the account, so the allocator can refuse them. Small ones, such
//! as the limbs of a big number, are allocated by code that would abort on a refusal. For those the
//! account *probes*: it asks the allocator for a large block, and gives it straight back. If that
//! works, the small allocations that follow most likely will too. Should one fail, it aborts, as
//! anywhere in Rust.

use alloc::vec::Vec;

use super::{InForce, MAX_TABLE_BYTES};

/// After a probe, this many bytes may be allocated before the next.
const BYTES_PER_PROBE: usize = 1 << 20;

/// A probe asks for this many times as much, to cover the allocator's own overhead.
const OVERHEAD: usize = 4;

/// Why a call cannot go on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Refusal {
    Bytes,
    Work,
    Steps,
    /// The allocator has no more memory.
    Allocator,
    /// A table has more entries than its index can number.
    Index,
}

/// What is left of each limit.
pub(crate) struct Account {
    bytes: usize,
    work: u64,
    steps: u64,
    /// How much more may be allocated before the next probe.
    probed: usize,
}

impl Account {
    /// With all of the limits that are in force.
    pub fn new() -> Self {
        Self::of(InForce::now())
    }

    /// For a space that exists, whose work does not depend on the limits.
    pub fn unlimited() -> Self {
        Self::of(InForce::NONE)
    }

    /// The same, for a table that is only worth so many `bytes`.
    pub fn of_bytes(bytes: usize) -> Self {
        Self::of(InForce { table_bytes: bytes, ..InForce::NONE })
    }

    /// With the limit on memory that is in force, and no other.
    pub fn of_memory() -> Self {
        Self::of_bytes(InForce::now().table_bytes)
    }

    fn of(InForce { table_bytes, work, constraint_steps }: InForce) -> Self {
        // No allocation is larger, so a size that has saturated is always refused.
        let bytes = table_bytes.min(isize::MAX as usize);
        Self { bytes, work, steps: constraint_steps, probed: BYTES_PER_PROBE }
    }

    /// Refuses a task that is expected to take so much `work` and so many `bytes`. It spends nothing.
    pub fn foresee(&self, work: f64, bytes: f64) -> Result<(), Refusal> {
        if bytes > self.bytes as f64 {
            return Err(Refusal::Bytes);
        }
        if work > self.work as f64 {
            return Err(Refusal::Work);
        }
        // Where the limit is lifted, only the allocator can say what is too much.
        if bytes > MAX_TABLE_BYTES as f64 { probe(bytes as usize) } else { Ok(()) }
    }

    /// Counts so many word operations.
    #[inline]
    pub fn spend(&mut self, work: u64) -> Result<(), Refusal> {
        self.work = self.work.checked_sub(work).ok_or(Refusal::Work)?;
        Ok(())
    }

    /// Counts so many steps of a constraint.
    #[inline]
    pub fn step(&mut self, steps: u64) -> Result<(), Refusal> {
        self.steps = self.steps.checked_sub(steps).ok_or(Refusal::Steps)?;
        Ok(())
    }

    /// The bytes that are left.
    pub fn unspent(&self) -> usize {
        self.bytes
    }

    /// Pays for `bytes` that are allocated in a way that cannot fail.
    #[inline]
    pub fn take(&mut self, bytes: usize) -> Result<(), Refusal> {
        if bytes > self.probed.min(self.bytes) {
            self.probe_for(bytes)?;
        }
        self.bytes -= bytes;
        self.probed -= bytes;
        Ok(())
    }

    #[cold]
    fn probe_for(&mut self, bytes: usize) -> Result<(), Refusal> {
        let beyond = self.bytes.checked_sub(bytes).ok_or(Refusal::Bytes)?;
        probe(bytes + beyond.min(OVERHEAD * BYTES_PER_PROBE))?;
        self.probed = bytes + BYTES_PER_PROBE;
        Ok(())
    }

    /// Pays for `bytes` that are already held, or are allocated in a way that can be refused.
    pub fn pay(&mut self, bytes: usize) -> Result<(), Refusal> {
        self.bytes = self.bytes.checked_sub(bytes).ok_or(Refusal::Bytes)?;
        self.probed = self.probed.saturating_sub(bytes);
        Ok(())
    }

    /// Makes the next [`take`](Self::take) probe, after an allocation that it was not told of.
    pub fn forget_probe(&mut self) {
        self.probed = 0;
    }

    pub fn give_back(&mut self, bytes: usize) {
        self.bytes += bytes;
    }

    /// An empty vector with room for exactly `len` values.
    pub fn vec<T>(&mut self, len: usize) -> Result<Vec<T>, Refusal> {
        self.pay(len.saturating_mul(size_of::<T>()))?;
        let mut values = Vec::new();
        values.try_reserve_exact(len).map_err(|_| Refusal::Allocator)?;
        Ok(values)
    }

    /// Makes room for so many `more` values in a vector that is paid for. Like `reserve`, it takes
    /// some to spare.
    #[inline]
    pub fn reserve<T>(&mut self, values: &mut Vec<T>, more: usize) -> Result<(), Refusal> {
        let spare = values.capacity() - values.len();
        if more <= spare {
            return Ok(());
        }
        let growth = more.max(values.capacity() / 4);
        self.pay(growth.saturating_mul(size_of::<T>()))?;
        values.try_reserve_exact(spare + growth).map_err(|_| Refusal::Allocator)
    }

    /// Frees what [`Self::vec`] made.
    pub fn free<T>(&mut self, values: Vec<T>) {
        self.give_back(values.capacity() * size_of::<T>());
    }
}

fn probe(bytes: usize) -> Result<(), Refusal> {
    let mut block = Vec::<u8>::new();
    block.try_reserve_exact(bytes).map_err(|_| Refusal::Allocator)?;
    // The optimiser would drop a block that nobody sees.
    core::hint::black_box(block);
    Ok(())
}

#[test]
fn it_has_what_was_not_spent_or_came_back() {
    let mut account = Account::of_bytes(1000);
    let mut values = account.vec::<u32>(100).unwrap();
    assert_eq!(account.unspent(), 600);

    // A full vector grows by a quarter.
    values.resize(100, 0);
    account.reserve(&mut values, 1).unwrap();
    assert_eq!((account.unspent(), values.capacity()), (500, 125));
    assert_eq!(account.reserve(&mut values, 126), Err(Refusal::Bytes));

    account.free(values);
    assert_eq!(account.foresee(0.0, 1000.0), Ok(()));
    assert_eq!(account.foresee(0.0, 1001.0), Err(Refusal::Bytes));
}
