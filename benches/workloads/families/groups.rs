//! Groups against a recursion.

use std::hint::black_box;

use combirank::*;

use crate::harness::{Race, Sides};
use crate::workloads::{len, listing};

pub fn races() -> Vec<Race> {
    vec![
        race!(
            "15 in groups of 3",
            "recursion",
            1.0,
            Groups::<u64>::new(&[3; 5]),
            equal_groups(15, 3)
        ),
        race!("16 in pairs", "recursion", 1.0, Groups::<u64>::new(&[2; 8]), equal_groups(16, 2)),
        race!(
            "18 in groups of 6",
            "recursion",
            1.0,
            Groups::<u64>::new(&[6; 3]),
            equal_groups(18, 6)
        ),
    ]
}

fn equal_groups(n: usize, size: usize, visit: &mut impl FnMut(&[usize])) {
    /// `more` elements of this group are to come from `candidates`.
    fn place(
        size: usize,
        i: usize,
        more: usize,
        free: u64,
        mut candidates: u64,
        item: &mut [usize],
        visit: &mut impl FnMut(&[usize]),
    ) {
        if more == 0 && i + size == item.len() {
            let mut free = free;
            for slot in &mut item[i..] {
                (*slot, free) = (free.trailing_zeros() as usize, free & (free - 1));
            }
            visit(item);
        } else if more == 0 {
            item[i] = free.trailing_zeros() as usize;
            place(size, i + 1, size - 1, free & (free - 1), free & (free - 1), item, visit);
        } else {
            for _ in more..=candidates.count_ones() as usize {
                let element = candidates.trailing_zeros() as usize;
                (item[i], candidates) = (element, candidates & (candidates - 1));
                place(size, i + 1, more - 1, free ^ 1 << element, candidates, item, visit);
            }
        }
    }
    place(size, 0, 0, (1 << n) - 1, 0, &mut vec![0; n], visit);
}
