//! The Gray code against the loopless method.

use std::hint::black_box;

use combirank::*;

use crate::harness::Race;
use crate::workloads::checks::{Checksum, checksum, same};

pub fn races() -> Vec<Race> {
    let gray = || Product::<u64>::gray(black_box(&[5; 10])).unwrap();
    vec![
        Race::new("`for_each` Gray code of ten fives", "focus pointers", 1.0, move || {
            same(
                move || checksum(|sum| gray().for_each(|item| sum.add(black_box(item)[9]))),
                loopless,
                true,
            )
        }),
        Race::new("cursor: Gray code of ten fives", "focus pointers", 1.0, move || {
            let ours = move || {
                checksum(|sum| {
                    let mut cursor = gray().cursor();
                    while let Some(item) = cursor.next() {
                        sum.add(black_box(item)[9]);
                    }
                })
            };
            same(ours, loopless, true)
        }),
    ]
}

/// Knuth 7.2.1.1, Algorithm H, with the last position the fastest.
fn loopless() -> Checksum {
    let radices: Vec<usize> = black_box(vec![5; 10]);
    let n = radices.len();
    let (mut item, mut by, mut focus) = (vec![0usize; n], vec![1usize; n], Vec::from_iter(0..=n));
    checksum(|sum| {
        loop {
            sum.add(black_box(&item[..])[9]);
            let j = std::mem::replace(&mut focus[n], n);
            let Some(i) = j.checked_sub(1) else { return };
            item[i] = item[i].wrapping_add(by[i]);
            if item[i] == 0 || item[i] == radices[i] - 1 {
                by[i] = by[i].wrapping_neg();
                focus[j] = std::mem::replace(&mut focus[i], i);
            }
        }
    })
}
