//! The partitions of a multiset.

use std::hint::black_box;

use combirank::*;

use crate::harness::Race;
use crate::workloads::checks::{checksum, round_trip, same};

pub fn races() -> Vec<Race> {
    vec![
        Race::new("`for_each` partitions of 3, 3, 3, 3, 2", "Knuth's Algorithm M", 1.0, || {
            let counts = [3, 3, 3, 3, 2];
            let space = MultisetPartitions::<u64>::new(&counts).unwrap();
            // The two write a partition differently. Both see the block of the last element.
            let ours = move || checksum(|sum| space.for_each(|item| sum.add(black_box(item)[13])));
            same(
                ours,
                move || {
                    checksum(|sum| {
                        algorithm_m(black_box(&counts), |parts, _| sum.add(black_box(parts).len()))
                    })
                },
                false,
            )
        }),
        round_trip("partitions of 5, 5, 5, 5", || MultisetPartitions::new(&[5; 4])),
        round_trip("partitions of eight pairs", || MultisetPartitions::new(&[2; 8])),
    ]
}

/// Knuth 7.2.1.5. `visit` gets where each part starts, and the (kind, unplaced, taken) of all
/// parts.
fn algorithm_m(counts: &[usize], mut visit: impl FnMut(&[usize], &[[usize; 3]])) {
    let (m, n) = (counts.len(), counts.iter().sum::<usize>());
    let (mut stack, mut f) = (vec![[0; 3]; m * n + 1], vec![0; n + 1]);
    (0..m).for_each(|j| stack[j] = [j, counts[j], counts[j]]);
    let (mut a, mut b, mut l) = (0, m, 0);
    f[1] = m;
    loop {
        loop {
            let (mut k, mut changed) = (b, false);
            for j in a..b {
                let [kind, unplaced, taken] = stack[j];
                let rest = unplaced - taken;
                if rest == 0 {
                    changed = true;
                } else {
                    stack[k] = [kind, rest, if changed { rest } else { rest.min(taken) }];
                    (k, changed) = (k + 1, changed || rest < taken);
                }
            }
            if k == b {
                break;
            }
            (a, b, l) = (b, k, l + 1);
            f[l + 1] = b;
        }
        visit(&f[..=l], &stack[..b]);
        loop {
            let mut j = b - 1;
            while stack[j][2] == 0 {
                j -= 1;
            }
            if j > a || stack[j][2] > 1 {
                stack[j][2] -= 1;
                stack[j + 1..b].iter_mut().for_each(|later| later[2] = later[1]);
                break;
            } else if l == 0 {
                return;
            }
            (l, b, a) = (l - 1, a, f[l - 1]);
        }
    }
}
