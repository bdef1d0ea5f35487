//! Deals, and their classes up to suits. The counts for Hold'em are from Kevin Waugh, "A Fast and
//! Optimal Hand Isomorphism Algorithm" (2013).

use crate::laws;
use crate::oracle::{self, Item};
use combirank::*;
use std::cmp::Reverse;
use std::collections::BTreeMap;

/// The hand of each position.
pub fn hands(sizes: &[usize]) -> Item {
    sizes.iter().enumerate().flat_map(|(hand, &size)| vec![hand; size]).collect()
}

pub fn naive(n: usize, sizes: &[usize]) -> Vec<Item> {
    let hands = hands(sizes);
    let rises =
        |deal: &Item| (1..deal.len()).all(|i| hands[i - 1] < hands[i] || deal[i - 1] < deal[i]);
    oracle::permutations(n, hands.len()).into_iter().filter(rises).collect()
}

pub fn sorted(sizes: &[usize], cards: impl Iterator<Item = usize>) -> Item {
    itertools::sorted(hands(sizes).into_iter().zip(cards)).map(|(_, card)| card).collect()
}

pub const SIZES: [&[usize]; 12] = [
    &[],
    &[0],
    &[2],
    &[1, 1],
    &[1, 2],
    &[2, 1],
    &[0, 3, 0],
    &[1, 1, 1],
    &[2, 0, 2],
    &[1, 3],
    &[2, 1, 1],
    &[2, 2, 2],
];

/// The place of a deal's class in the order of `docs/formats.md`, and the deal chosen for it.
pub fn by_definition(
    n: usize,
    suits: usize,
    sizes: &[usize],
    deal: &[usize],
) -> (impl Ord + use<>, Item) {
    let holding = |suit: usize| {
        let own = Vec::from_iter(
            hands(sizes).into_iter().zip(deal).filter(|(_, card)| *card % suits == suit),
        );
        let shape = Vec::from_iter(
            (0..sizes.len()).map(|h| own.iter().filter(|(hand, _)| *hand == h).count()),
        );
        (Reverse(shape), Vec::from_iter(own.iter().map(|(_, card)| *card / suits)), suit)
    };
    let holdings = Vec::from_iter(itertools::sorted((0..suits).map(holding)));
    let new_suit = |card: usize| holdings.iter().position(|own| own.2 == card % suits).unwrap();
    let chosen = sorted(sizes, deal.iter().map(|&card| card / suits * suits + new_suit(card)));
    assert!(chosen.iter().all(|&card| card < n));
    let shapes = Vec::from_iter(holdings.iter().map(|own| own.0.clone()));
    let runs = holdings.chunk_by(|a, b| a.0 == b.0).flat_map(|run| run.iter().rev());
    ((shapes, Vec::from_iter(runs.map(|own| own.1.clone()))), chosen)
}

/// Tries all orders of the suits, wherever n to the power of the cards dealt is in this `range`.
pub fn check_classes(range: std::ops::RangeInclusive<usize>) {
    let decks = [
        (0, 3),
        (4, 1),
        (6, 2),
        (6, 3),
        (4, 4),
        (8, 4),
        (12, 4),
        (5, 5),
        (10, 5),
        (6, 6),
        (32, 2),
        (34, 2),
    ];
    for ((n, suits), sizes) in itertools::iproduct!(decks, SIZES) {
        if !range.contains(&n.max(1usize).pow(sizes.iter().sum::<usize>() as u32)) {
            continue;
        }
        let classes = Deals::<u64>::new(n, sizes).unwrap().up_to_suits(suits).unwrap();
        let mut orbits = BTreeMap::<Item, Vec<Item>>::new();
        let orders = oracle::permutations(suits, suits);
        for deal in naive(n, sizes) {
            let image = |order: &Item| {
                sorted(sizes, deal.iter().map(|c| c / suits * suits + order[c % suits]))
            };
            orbits.entry(orders.iter().map(image).min().unwrap()).or_default().push(deal);
        }
        let mut orbits = Vec::from_iter(orbits.into_values());
        orbits.sort_by_cached_key(|orbit| by_definition(n, suits, sizes, &orbit[0]).0);
        let chosen =
            Vec::from_iter(orbits.iter().map(|orbit| by_definition(n, suits, sizes, &orbit[0]).1));
        assert!(classes.iter().eq(chosen.clone()), "{classes:?}");
        for (rank, orbit) in orbits.iter().enumerate() {
            for deal in orbit {
                assert_eq!(
                    (classes.orbit_rank(deal), classes.orbit_size(deal)),
                    (Ok(rank as u64), Ok(orbit.len()))
                );
                assert_eq!(classes.rank(deal).ok(), (*deal == chosen[rank]).then_some(rank as u64));
            }
        }
        if chosen.len() < 40 {
            laws::check(&classes, &chosen);
        }
    }
}
