//! The partitions of each sum into parts of at least some value, for one value at a time.
//!
//! Along an item that value only rises, and each column follows from the last by taking away the
//! partitions that have it as a part. Once only a few parts fit, counting them by their number
//! skips all the columns to come.

use alloc::{vec, vec::Vec};

use crate::counting::partitions_up_to;
use crate::families::shared::series::{allow_part, bar_part};
use crate::num::{Count, cast};

const MOST_BY_NUMBER: usize = 16;

#[derive(Clone)]
pub(crate) enum Column<W> {
    /// By sum, the partitions into parts of at least `least`.
    ByLeast { least: usize, ways: Vec<W> },
    /// By j from 1 and then by sum, the partitions into at most j parts.
    ByNumber(Vec<Vec<W>>),
}

impl<W: Count> Column<W> {
    pub fn first(sum: usize) -> Self {
        Self::ByLeast { least: 1, ways: partitions_up_to(sum).into_iter().map(cast).collect() }
    }

    /// The partitions of `sum` into parts of at least `part`, which is at most that. From call to
    /// call, `sum` must not rise, nor `part` fall.
    pub fn get(&mut self, sum: usize, part: usize) -> W {
        if matches!(self, Self::ByLeast { .. }) && sum / part <= MOST_BY_NUMBER {
            *self = Self::by_number(sum, part);
        }
        match self {
            Self::ByLeast { least, ways } => {
                for barred in core::mem::replace(least, part)..part {
                    bar_part(&mut ways[..=sum], barred);
                }
                ways[sum].clone()
            }
            Self::ByNumber(rows) => {
                (1..=sum / part).map(|j| rows[j - 1][sum - j * part].clone()).sum()
            }
        }
    }

    fn by_number(sum: usize, part: usize) -> Self {
        let mut rows = vec![vec![W::one(); sum - part + 1]];
        for j in 2..=sum / part {
            let mut row = rows[j - 2][..=sum - j * part].to_vec();
            allow_part(&mut row, j);
            rows.push(row);
        }
        Self::ByNumber(rows)
    }
}
