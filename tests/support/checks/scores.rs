//! Scores in spaces too large to sort. The known values are from a separate dynamic program.

use crate::allocator::{MIB, capped, measure};
use crate::score_laws::check;
use combirank::*;
use itertools::Itertools;

pub const BY_ELEMENT: fn(usize, usize) -> i64 = |_, element| element as i64;
