//! The value types, `Combination` and `Permutation`, which build no space.

use std::hint::black_box;

use combirank::{Combination, Combinations, Permutation, Permutations, Space, combinadic};

use super::combinations::baselines::{PascalTable, ratio_walk};
use super::families::cursors::{next_arrangement, next_combination};
use super::{RANKS, len, random_ranks};
use crate::harness::{Race, Sides, Work};

pub fn races() -> Vec<Race> {
    let mut races = Vec::new();
    let sizes = [(52, 5, 2.0), (49, 6, 2.0), (200, 10, 2.0), (64, 32, 3.5), (7, 4, 1.0)];
    races.extend(sizes.map(|(n, k, target)| element(n, k, target)));
    races.extend(sizes.map(|(n, k, _)| rank(n, k)));
    races.extend([element_with_no_table(200, 10), free_unrank(52, 5), free_unrank(200, 10)]);
    races.extend([8, 12, 20].into_iter().flat_map(permutations));
    races.extend([(52, 5), (26, 13)].map(|(n, k)| advance_combination(n, k)));
    races.push(advance_permutation(10));
    races
}

/// Runs `call` on each of the `inputs`.
fn each<T: 'static, R>(inputs: Vec<T>, call: impl Fn(&T) -> R + 'static) -> Work {
    Box::new(move || inputs.iter().for_each(|input| _ = black_box(&call(input))))
}

/// The first combination, and random ranks of its n and k.
fn inputs(n: usize, k: usize) -> (Combination, Vec<u64>) {
    let count = Combinations::<u64>::new(n, k).unwrap().count();
    (Combination::new(n, k).unwrap(), random_ranks(count))
}

fn search_into_new_vec(n: usize, k: usize) -> Work {
    let ((first, ranks), table) = (inputs(n, k), PascalTable::<u64>::new(n, k));
    assert_eq!(table.unrank_new(ranks[0]), first.element(ranks[0]).unwrap().as_slice());
    each(ranks, move |&m| table.unrank_new(m))
}

fn elements(n: usize, k: usize) -> Work {
    let (first, ranks) = inputs(n, k);
    each(ranks, move |&m| black_box(&first).element(m).unwrap())
}

fn element(n: usize, k: usize, target: f64) -> Race {
    let name = format!("`Combination::element` C({n},{k})");
    Race::new(name, "table search into a new `Vec`", target, move || {
        Sides::new(RANKS, elements(n, k), search_into_new_vec(n, k))
    })
}

fn free_unrank(n: usize, k: usize) -> Race {
    let name = format!("`combinadic::unrank` C({n},{k})");
    Race::new(name, "table search into a new `Vec`", None, move || {
        let unrank = move |&m: &u64| combinadic::unrank(black_box(n), black_box(k), m).unwrap();
        Sides::new(RANKS, each(inputs(n, k).1, unrank), search_into_new_vec(n, k))
    })
}

fn element_with_no_table(n: usize, k: usize) -> Race {
    Race::new(format!("`Combination::element` C({n},{k})"), "ratio walk", 3.0, move || {
        let (first, ranks) = inputs(n, k);
        let walk = move |&m: &u64| ratio_walk(black_box(n as u64), black_box(k as u64), m);
        assert_eq!(first.element(ranks[0]).unwrap().as_slice(), walk(&ranks[0]));
        Sides::new(RANKS, elements(n, k), each(ranks, walk))
    })
}

fn rank(n: usize, k: usize) -> Race {
    let name = format!("`Combination::rank` C({n},{k})");
    Race::new(name, "bare sum of table entries", 0.45, move || {
        let ((first, ranks), table) = (inputs(n, k), PascalTable::<u64>::new(n, k));
        let values = Vec::from_iter(ranks.iter().map(|m| first.element(m).unwrap()));
        let flat = Vec::from_iter(values.iter().flatten().copied());
        let sum = move |item: &[usize]| table.rank(item.iter().copied());
        assert_eq!(sum(&values[0]), values[0].rank::<u64>().unwrap());
        Sides::new(RANKS, each(values, |c| c.rank::<u64>().unwrap()), move || {
            flat.chunks_exact(k).for_each(|item| _ = black_box(sum(item)))
        })
    })
}

fn permutations(n: usize) -> [Race; 2] {
    let inputs = move || {
        let space = Permutations::<u64>::new(n).unwrap();
        let (first, ranks) = (Permutation::new(n).unwrap(), random_ranks(space.count()));
        assert_eq!(first.element(ranks[0]).unwrap().as_slice(), space.unrank(ranks[0]).unwrap());
        (space, first, ranks)
    };
    [
        Race::new(
            format!("`Permutation::element` of {n}"),
            "our space's `unrank`",
            0.8,
            move || {
                let (space, first, ranks) = inputs();
                let ours = each(ranks.clone(), move |&m| black_box(&first).element(m).unwrap());
                Sides::new(RANKS, ours, each(ranks, move |m| black_box(&space).unrank(m).unwrap()))
            },
        ),
        Race::new(format!("`Permutation::rank` of {n}"), "our space's `rank`", 0.7, move || {
            let (space, first, ranks) = inputs();
            let values = Vec::from_iter(ranks.iter().map(|m| first.element(m).unwrap()));
            let ours = each(values.clone(), |p| p.rank::<u64>().unwrap());
            Sides::new(RANKS, ours, each(values, move |p| space.rank(p).unwrap()))
        }),
    ]
}

/// Goes from `first` to the last value, and shows each.
fn stepping<T: Clone + AsRef<[usize]>>(first: T, next: impl Fn(&mut T) -> bool) -> impl FnMut() {
    move || {
        let mut value = black_box(first.clone());
        while next(&mut value) {
            black_box(value.as_ref());
        }
    }
}

fn advance_combination(n: usize, k: usize) -> Race {
    let name = format!("`Combination::advance` C({n},{k})");
    Race::new(name, "the textbook successor", 0.8, move || {
        let (first, n) = (Combination::new(n, k).unwrap(), black_box(n));
        let textbook = stepping(first.to_vec(), move |item| next_combination(n, item));
        let steps = len(&Combinations::<u64>::new(n, k).unwrap());
        Sides::new(steps, stepping(first, Combination::advance), textbook)
    })
}

fn advance_permutation(n: usize) -> Race {
    Race::new(format!("`Permutation::advance` of {n}"), "the textbook successor", 0.8, move || {
        let first = Permutation::new(n).unwrap();
        let textbook = stepping(first.to_vec(), |item| next_arrangement(item));
        let steps = len(&Permutations::<u64>::new(n).unwrap());
        Sides::new(steps, stepping(first, Permutation::advance), textbook)
    })
}
