//! The loops on slices against itertools, with building the iterator as part of the work. The body
//! sums the values and tests the sum.

use std::hint::black_box;

use combirank::{Combinations, Combinatorics, Pooled, Space};
use itertools::Itertools;

use crate::harness::{Race, Sides};

/// Small loops are repeated until they have about this many items.
const ITEMS: usize = 20_000;

/// Each side gets the values and k, and returns its hits.
fn race(
    name: String,
    against: &'static str,
    target: f64,
    (n, k, items): (usize, usize, usize),
    ours: impl Fn(&[u32], usize) -> u32 + 'static,
    theirs: impl Fn(&[u32], usize) -> u32 + 'static,
) -> Race {
    Race::new(name, against, target, move || {
        let values = Vec::from_iter((0..n as u32).map(|i| (7 * i * i + 3 * i) % 10 + 1));
        assert_eq!(ours(&values, k), theirs(&values, k));
        let (same, loops) = (values.clone(), ITEMS.div_ceil(items));
        Sides::new(
            loops * items,
            move || (0..loops).for_each(|_| _ = black_box(ours(black_box(&values), black_box(k)))),
            move || (0..loops).for_each(|_| _ = black_box(theirs(black_box(&same), black_box(k)))),
        )
    })
}

#[inline(always)]
fn hit<T: std::borrow::Borrow<u32>>(item: impl AsRef<[T]>) -> u32 {
    u32::from(item.as_ref().iter().map(|value| value.borrow()).sum::<u32>() == 15)
}

#[inline(always)]
fn hit_at(values: &[u32], indices: impl AsRef<[usize]>) -> u32 {
    u32::from(indices.as_ref().iter().map(|&i| values[i]).sum::<u32>() == 15)
}

#[inline(always)]
fn by_for<I: Iterator>(items: I, hit: impl Fn(I::Item) -> u32) -> u32 {
    let mut hits = 0;
    for item in items {
        hits += hit(item);
    }
    hits
}

fn sizes<const K: usize>(n: usize) -> Vec<Race> {
    const ARRAYS: &str = "`array_combinations`";
    const SAME: &str = "the same call of itertools";
    let (size, name) =
        ((n, K, (0..n).combinations(K).count()), |work| format!("{work}, {K} of {n}"));
    let their_for = |v: &[u32], _| by_for(v.iter().array_combinations::<K>(), hit);
    let their_sum = |v: &[u32], _| v.iter().array_combinations::<K>().map(hit).sum();
    let space = |v: &[u32], k| Combinations::<u64>::new(v.len(), k).unwrap().arrays::<K>().unwrap();
    let mut races = vec![
        race(
            name("slice arrays by `for`"),
            ARRAYS,
            2.5,
            size,
            |v, _| by_for(v.array_combinations::<K>(), hit),
            their_for,
        ),
        race(
            name("slice arrays by `sum`"),
            ARRAYS,
            3.0,
            size,
            |v, _| v.array_combinations::<K>().map(hit).sum(),
            their_sum,
        ),
        race(
            name("space arrays by `for`"),
            ARRAYS,
            2.5,
            size,
            move |v, k| by_for(space(v, k), |item| hit_at(v, item)),
            their_for,
        ),
        race(
            name("space arrays by `sum`"),
            ARRAYS,
            2.5,
            size,
            move |v, k| space(v, k).map(|item| hit_at(v, item)).sum(),
            their_sum,
        ),
        race(
            name("slice `combinations`"),
            SAME,
            1.5,
            size,
            |v, k| by_for(v.combinations(k), hit),
            |v, k| by_for(v.iter().combinations(k), hit),
        ),
        race(
            name("pooled `combinations`"),
            SAME,
            1.3,
            size,
            |v, k| by_for(v.iter().copied().pooled().combinations(k), hit),
            |v, k| by_for(v.iter().copied().combinations(k), hit),
        ),
        race(
            name("slice first item"),
            SAME,
            1.0,
            (n, K, 1),
            |v, k| by_for(v.combinations(k).take(1), hit),
            |v, k| by_for(v.iter().combinations(k).take(1), hit),
        ),
    ];
    if K == 2 {
        #[allow(deprecated, reason = "it is still the fastest way to list pairs")]
        let theirs = |v: &[u32], _| by_for(v.iter().tuple_combinations(), |(a, b)| hit([a, b]));
        let ours = |v: &[u32], _| by_for(v.array_combinations::<2>(), hit);
        races.push(race(
            name("slice pairs by `for`"),
            "`tuple_combinations`",
            0.8,
            size,
            ours,
            theirs,
        ));
    }
    races
}

/// The other calls that give a `Vec`.
macro_rules! same_call {
    ($n:literal, $k:literal, $name:literal, |$v:ident, $len:pat_param| $ours:expr, $theirs:expr) => {{
        let items = {
            let ($v, $len) = (&[0u32; $n][..], $k);
            $ours.count()
        };
        let (name, against) = (format!("slice {}", $name), "the same call of itertools");
        race(
            name,
            against,
            1.5,
            ($n, $k, items),
            |$v, $len| by_for($ours, hit),
            |$v, $len| by_for($theirs, hit),
        )
    }};
}

pub fn races() -> Vec<Race> {
    let others = vec![
        same_call!(
            4,
            2,
            "`permutations`, 2 of 4",
            |v, k| v.permutations(k),
            v.iter().permutations(k)
        ),
        same_call!(
            7,
            5,
            "`permutations`, 5 of 7",
            |v, k| v.permutations(k),
            v.iter().permutations(k)
        ),
        same_call!(
            8,
            8,
            "`permutations`, 8 of 8",
            |v, k| v.permutations(k),
            v.iter().permutations(k)
        ),
        same_call!(
            40,
            3,
            "`permutations`, 3 of 40",
            |v, k| v.permutations(k),
            v.iter().permutations(k)
        ),
        same_call!(
            6,
            3,
            "`combinations_with_replacement`, 3 of 6",
            |v, k| v.combinations_with_replacement(k),
            v.iter().combinations_with_replacement(k)
        ),
        same_call!(5, 0, "`powerset` of 5", |v, _| v.powerset(), v.iter().powerset()),
        same_call!(14, 0, "`powerset` of 14", |v, _| v.powerset(), v.iter().powerset()),
        same_call!(
            6,
            0,
            "`multi_cartesian_product`, 3 of 6",
            |v, _| [v; 3].multi_cartesian_product(),
            [v; 3].into_iter().multi_cartesian_product()
        ),
        race(
            "slice `visit`, 5 of 52".into(),
            "`combinations`",
            15.0,
            (52, 5, 2_598_960),
            visit,
            |v, k| by_for(v.iter().combinations(k), hit),
        ),
    ];
    let sized = [
        sizes::<2>(4),
        sizes::<3>(6),
        sizes::<5>(7),
        sizes::<2>(20),
        sizes::<3>(200),
        sizes::<5>(52),
    ];
    sized.into_iter().flatten().chain(others).collect()
}

fn visit(values: &[u32], k: usize) -> u32 {
    let mut hits = 0;
    values.combinations(k).visit(|item| hits += hit(item));
    hits
}
