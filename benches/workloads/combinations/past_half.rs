//! What is built on combinations, where most values are elements. The plane has the words themselves.

use std::hint::black_box;

use combirank::{BigUint, Combinations, CombinationsWithReplacement, Compositions, Space, bitmask};

use crate::harness::{Race, Sides};
use crate::workloads::checks::same_answer;
use crate::workloads::{RANKS, random_ranks, unranking};

pub fn races() -> Vec<Race> {
    let big = |k| Combinations::<BigUint>::new(200, k).unwrap();
    let door = |k| Combinations::<u64>::revolving_door(66, k).unwrap();
    // Both of these rank as some k of 60.
    let repeated = |k| CombinationsWithReplacement::<u64>::new(61 - k, k).unwrap();
    let parts = |k| Compositions::<u64>::new(61, k + 1).unwrap();
    let families = [
        either_side("C(200,101) as `BigUint`", big, [101, 100]),
        either_side("revolving door C(66,40)", door, [40, 26]),
        either_side("31 of 30 with replacement", repeated, [31, 29]),
        either_side("61 in 32 parts", parts, [31, 29]),
    ];
    families.into_iter().flatten().chain([33, 44, 56].map(mask_ranks)).collect()
}

/// Races the space for a k past half against that for one below it.
fn either_side<S: Space>(
    name: &str,
    space: fn(usize) -> S,
    [above, below]: [usize; 2],
) -> [Race; 2] {
    fn ranking(space: impl Space) -> impl FnMut() {
        let ranks = random_ranks(space.count());
        let items = Vec::from_iter(ranks.iter().map(|rank| space.unrank(rank).unwrap()));
        move || items.iter().for_each(|item| _ = black_box(space.rank(item).unwrap()))
    }
    let race = |call| format!("past half: `{call}` {name}");
    [
        Race::new(race("unrank_into"), "ours below half", 0.6, move || {
            Sides::new(RANKS, unranking(space(above)), unranking(space(below)))
        }),
        Race::new(race("rank"), "ours below half", 0.6, move || {
            Sides::new(RANKS, ranking(space(above)), ranking(space(below)))
        }),
    ]
}

fn mask_ranks(k: usize) -> Race {
    Race::new(
        format!("past half: `bitmask::rank` {k} of 64"),
        "a loop over the bits",
        1.0,
        move || {
            let ranks = random_ranks(Combinations::<u64>::new(64, k).unwrap().count());
            let masks =
                Vec::from_iter(ranks.iter().map(|&m| bitmask::unrank::<u64>(k, m).unwrap()));
            let same_masks = masks.clone();
            let row =
                |c| std::array::from_fn(|j| combirank::binomial::choose_u64(c, j + 1).unwrap());
            let table: [[u64; 64]; 64] = std::array::from_fn(row);
            let by_hand = move |mut mask: u64| {
                let mut rank = 0;
                let mut ones = 0;
                while mask != 0 {
                    rank += table[mask.trailing_zeros() as usize][ones % 64];
                    ones += 1;
                    mask &= mask - 1;
                }
                rank
            };
            same_answer(
                RANKS,
                move || black_box(&masks).iter().fold(0, |all, &mask| all ^ bitmask::rank(mask)),
                move || black_box(&same_masks).iter().fold(0, |all, &mask| all ^ by_hand(mask)),
            )
        },
    )
}
