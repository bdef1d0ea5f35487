//! A cursor against the textbook successor, in place.

use std::hint::black_box;

use combirank::*;

use crate::harness::{Race, Sides};
use crate::workloads::{len, stepping};

pub fn races() -> Vec<Race> {
    let combinations = |(n, k): (usize, usize)| {
        let next = move || {
            let n = black_box(n);
            move |item: &mut [usize]| next_combination(n, item)
        };
        race(format!("C({n},{k})"), 1.2, move || (Combinations::new(n, k), next()))
    };
    let mut races = Vec::from([(52, 5), (200, 3), (26, 13), (30, 24)].map(combinations));
    races.extend([
        race("permutations of 10".into(), 1.2, || (Permutations::new(10), next_arrangement)),
        race("multiset (4,4,3,2)".into(), 1.0, || {
            (MultisetPermutations::new(&[4, 4, 3, 2]), next_arrangement)
        }),
        race("Dyck words of 13 pairs".into(), 1.0, || (DyckWords::new(13), next_dyck_word)),
    ]);
    races.extend([(52, 5), (26, 13)].map(|(n, k)| colex(n, k)));
    races
}

/// Knuth 7.2.1.3, Algorithm L, whose item has n and 0 behind it as sentinels.
fn colex(n: usize, k: usize) -> Race {
    #[inline(always)]
    fn next(item: &mut [usize]) -> bool {
        let mut j = 0;
        while item[j] + 1 == item[j + 1] {
            item[j] = j;
            j += 1;
        }
        item[j] += 1;
        j + 2 < item.len()
    }
    Race::new(format!("`cursor` colex C({n},{k})"), "the textbook successor", 1.0, move || {
        let space = Combinations::<u64>::colex(n, k).unwrap();
        let first = Vec::from_iter((0..k).chain([n, 0]));
        let mut item = first.clone();
        assert!(space.iter().skip(1).all(|ours| next(&mut item) && item[..k] == ours));
        Sides::new(len(&space), stepping(space), move || {
            let mut item = black_box(first.clone());
            black_box(&item[..k]);
            while next(&mut item) {
                black_box(&item[..k]);
            }
        })
    })
}

fn race<S: Space<Count = u64>, F: Fn(&mut [usize]) -> bool + 'static>(
    name: String,
    target: f64,
    make: impl FnOnce() -> (Result<S, Error>, F) + 'static,
) -> Race {
    Race::new(format!("`cursor` {name}"), "the textbook successor", target, move || {
        let (space, next) = make();
        let space = space.unwrap();
        let (first, mut item) = (space.unrank(0).unwrap(), space.unrank(0).unwrap());
        assert!(
            space.iter().skip(1).all(|ours| next(&mut item) && item == ours) && !next(&mut item)
        );
        Sides::new(len(&space), stepping(space), move || {
            let mut item = black_box(first.clone());
            black_box(&item[..]);
            while next(&mut item) {
                black_box(&item[..]);
            }
        })
    })
}

#[inline(always)]
pub fn next_combination(n: usize, item: &mut [usize]) -> bool {
    let k = item.len();
    let Some(i) = (0..k).rfind(|&i| item[i] < n - k + i) else { return false };
    item[i] += 1;
    (i + 1..k).for_each(|j| item[j] = item[j - 1] + 1);
    true
}

/// Knuth 7.2.1.2, Algorithm L.
#[inline(always)]
pub fn next_arrangement(item: &mut [usize]) -> bool {
    let Some(i) = (1..item.len()).rfind(|&i| item[i - 1] < item[i]) else { return false };
    let j = (i..item.len()).rfind(|&j| item[i - 1] < item[j]).unwrap();
    item.swap(i - 1, j);
    item[i..].reverse();
    true
}

/// The last opener that has a bracket open before it closes that instead.
#[inline(always)]
fn next_dyck_word(item: &mut [usize]) -> bool {
    let (mut openers, mut closers) = (0, 0);
    for i in (0..item.len()).rev() {
        if item[i] == 1 {
            closers += 1;
            continue;
        }
        openers += 1;
        if closers > openers {
            item[i] = 1;
            (i + 1..item.len()).for_each(|j| item[j] = usize::from(j > i + openers));
            return true;
        }
    }
    false
}
