//! A running total that never loses a digit.

/// The state of [`Sum`](super::Sum).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct SumState {
    /// The total, as its low half and its high half. Words need less padding than an `i128`.
    halves: [u64; 2],
    /// How often that has passed the top, less how often the bottom. Only products can.
    pub(super) wraps: i32,
}

/// The total ends in the range whatever follows.
pub(super) const SETTLED: SumState = SumState { halves: [0; 2], wraps: i32::MAX };

impl SumState {
    #[inline]
    pub(super) fn new(total: i128, wraps: i32) -> Self {
        Self { halves: [total as u64, (total >> 64) as u64], wraps }
    }

    #[inline]
    pub(super) fn total(&self) -> i128 {
        (u128::from(self.halves[1]) << 64 | u128::from(self.halves[0])) as i128
    }

    /// The total, if it is so far from the ends of `i128` that a sum with a bound decides rightly.
    #[inline]
    pub(super) fn moderate(&self) -> Option<i128> {
        /// Such a total is below about 2^123.
        const MAX_HIGH_HALF: u64 = 1 << 59;
        let high_half = (self.halves[1] as i64).unsigned_abs();
        (self.wraps == 0 && high_half < MAX_HIGH_HALF).then(|| self.total())
    }
}
