//! Set partitions with bounded blocks against a recursion.

use std::hint::black_box;

use combirank::*;

use crate::harness::{Race, Sides};
use crate::workloads::{len, listing};

pub fn races() -> Vec<Race> {
    vec![race!(
        "14 in blocks of 2 to 4",
        "recursion",
        1.0,
        SetPartitions::<u64>::bounded(14, 2..=4),
        blocks(14, 2, 4)
    )]
}

fn blocks(n: usize, min: usize, max: usize, visit: &mut impl FnMut(&[usize])) {
    /// The open blocks are `missing` this many elements.
    fn place(
        bounds: (usize, usize),
        i: usize,
        open: usize,
        missing: usize,
        sizes: &mut [usize; 32],
        item: &mut [usize],
        visit: &mut impl FnMut(&[usize]),
    ) {
        for block in 0..open + 1 {
            let size = sizes[block];
            let missing = if size == 0 {
                missing + bounds.0 - 1
            } else {
                missing - usize::from(size < bounds.0)
            };
            if size < bounds.1 && missing < item.len() - i {
                item[i] = block;
                if i + 1 == item.len() {
                    visit(item);
                } else {
                    sizes[block] += 1;
                    place(bounds, i + 1, open.max(block + 1), missing, sizes, item, visit);
                    sizes[block] -= 1;
                }
            }
        }
    }
    place((min, max), 0, 0, 0, &mut [0; 32], &mut vec![0; n], visit);
}
