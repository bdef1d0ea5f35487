//! Ranks partitions into any number of parts, from the far end: the items after one are, for each
//! of its parts, those that go on from there with larger parts only. After 1 2 3, among the
//! partitions of 6:
//!
//! ```text
//! 1 of 6    those of 6 into parts above 1 are 2 2 2, 2 4, 3 3 and 6
//! 2 of 5    that of 5 into parts above 2 is 5
//! 3 of 3    the last part has no sibling after it, so 4 + 1 items come later
//! ```

use alloc::vec::Vec;
use core::hint::select_unpredictable as select;

use super::super::tree::any_length::AnyLength;
use super::super::tree::column::Column;
use crate::num::{Count, Slot, subtract_if};
use crate::tree::{LazyTable, Reader};

/// The cell that has the partitions into parts above a `part` of at most half the `sum`.
#[inline]
fn beyond(sum: usize, part: usize) -> usize {
    // The rows up to that of the sum have this many cells.
    ((sum + 2) * (sum + 2) / 4).wrapping_sub(part + 1)
}

impl AnyLength {
    /// The number of items after `item`, if it is one.
    pub fn after<W: Count>(self, table: &LazyTable<Self, W>, item: &[impl Slot]) -> Option<W> {
        let mut after = W::zero();
        let whole = match table.read(&self) {
            Reader::Table(grid) => {
                let cells = grid.cells();
                self.follow(item, |sum, part| after += &cells[beyond(sum, part)])
            }
            Reader::Row(mut column) => {
                self.follow(item, |sum, part| after += column.get(sum, part + 1))
            }
        };
        whole.then_some(after)
    }

    /// Passes each part but the last to `add`, with what it and the later ones come to, while the
    /// item is valid. Says whether it all is.
    #[inline]
    fn follow(self, item: &[impl Slot], mut add: impl FnMut(usize, usize)) -> bool {
        let Some((last, leading)) = item.split_last() else { return false };
        let mut sum = self.0;
        let mut least = 1;
        for part in leading.iter().map(|part| part.index()) {
            if part < least || part > sum / 2 {
                return false;
            }
            add(sum, part);
            sum -= part;
            least = part;
        }
        last.index() == sum
    }

    /// Replaces `item` with the one that has this many `after` it.
    #[inline]
    pub fn find<W: Count>(self, table: &LazyTable<Self, W>, after: W, item: &mut Vec<usize>) {
        match table.read(&self) {
            Reader::Table(grid) => self.find_in_cells(grid.cells(), after, item),
            Reader::Row(column) => self.find_by_column(column, after, item),
        }
    }

    /// The last item under a node is its rest as one part. Until then, each round either takes the
    /// part or raises it, with no branch to mispredict.
    fn find_in_cells<W: Count>(self, cells: &[W], mut after: W, item: &mut Vec<usize>) {
        /// The item grows by this many parts at a time.
        const ROOM: usize = 48;
        let mut sum = self.0;
        let mut part = 1;
        let mut len = 0;
        let mut cell = beyond(sum, part);
        while !after.is_zero() {
            item.resize(self.0.min(len + ROOM), 0);
            let room = &mut item[..];
            while len < room.len() && !after.is_zero() {
                let taken = cells[cell] <= after;
                let if_taken = beyond(sum - part, part);
                room[len] = part;
                subtract_if(taken, &mut after, &cells[cell]);
                cell = select(taken, if_taken, cell - 1);
                sum = select(taken, sum - part, sum);
                part += usize::from(!taken);
                len += usize::from(taken);
            }
        }
        item.truncate(len);
        item.push(sum);
    }

    fn find_by_column<W: Count>(self, mut column: Column<W>, mut after: W, item: &mut Vec<usize>) {
        let mut sum = self.0;
        let mut part = 1;
        item.clear();
        while !after.is_zero() {
            let beyond = column.get(sum, part + 1);
            if beyond <= after {
                item.push(part);
                after -= beyond;
                sum -= part;
            } else {
                part += 1;
            }
        }
        item.push(sum);
    }
}
