//! Scores in spaces too large to sort. The known values are from a separate dynamic program.

pub const BY_ELEMENT: fn(usize, usize) -> i64 = |_, element| element as i64;
