//! Each family's listing, unrank and rank against the code that an expert would write for it.

use std::hint::black_box;

use combirank::*;

use super::by_hand::*;
use crate::harness::{Race, Sides};
use crate::workloads::{RANKS, len, listing, random_ranks, stepping, unranking};

/// Longer than any item here.
const ROOM: usize = 128;

pub fn races() -> Vec<Race> {
    let even = Some(1.0);
    let (rack, suits) = (&[4, 1, 3, 2, 4, 1, 2, 3], &[4; 13]);
    let groups = [
        lists("permutations of 11", None, || (Permutations::new(11), Arrangements(11, 11))),
        lists("5 of 30 in order", even, || (Permutations::partial(30, 5), Arrangements(30, 5))),
        lists("derangements of 11", even, || (Derangements::new(11), Displacements::new(11))),
        lists("multiset (4,4,4,3)", None, || {
            (MultisetPermutations::new(&[4, 4, 4, 3]), Anagrams(&[4, 4, 4, 3], 0))
        }),
        lists("8 letters of a rack of 20", even, move || {
            (MultisetPermutations::partial(rack, 8), Words::new(rack, 8))
        }),
        lists("product of 7 × 10", None, || (Product::new(&[10; 7]), Counter(vec![10; 7]))),
        lists("Dyck words of 15 pairs", even, || (DyckWords::new(15), Ballots::new(15))),
        lists("6 of 40 with replacement", None, || {
            (CombinationsWithReplacement::new(40, 6), Repeats::new(40, 6))
        }),
        lists("subsets of 23", None, || (Subsets::new(23), PowerSet::new(23))),
        lists("revolving door C(52,5)", None, || {
            (Combinations::revolving_door(52, 5), Door::new(52, 5))
        }),
        lists("13 of 13 kinds of 4", even, move || {
            (MultisetCombinations::new(suits, 13), Handfuls::new(suits, 13))
        }),
        lists("weak 40 in 7", even, || (Compositions::weak(40, 7), Shares::new(40, 7, 40))),
        lists("22 in 11 parts of 0 to 4", even, || {
            (Compositions::bounded(22, 11, 0..=4), Shares::new(22, 11, 4))
        }),
        lists("compositions of 24", None, || (Compositions::any_length(24), Cuts(24))),
        lists("partitions of 75", even, || (Partitions::new(75), Splits::new(75))),
        lists("partitions of 110 into 12", even, || {
            (Partitions::with_parts(110, 12), Stairs::<0>::new(110, 12))
        }),
        lists("160 in 8 distinct parts", even, || {
            (Partitions::distinct(160, 8), Stairs::<1>::new(160, 8))
        }),
        lists("set partitions of 13", even, || (SetPartitions::new(13), Blocks::new(13))),
        ranks("permutations of 8", [None, even], || (Permutations::new(8), Arrangements(8, 8))),
        ranks("permutations of 12", [None, even], || (Permutations::new(12), Arrangements(12, 12))),
        ranks("5 of 52 in order", [None; 2], || {
            (Permutations::partial(52, 5), Arrangements(52, 5))
        }),
        ranks("derangements of 20", [even; 2], || (Derangements::new(20), Displacements::new(20))),
        ranks("multiset (6,6,6,6)", [even, None], || {
            (
                MultisetPermutations::new(&[6; 4]),
                Anagrams(&[6; 4], counting::multinomial(&[6; 4]).unwrap()),
            )
        }),
        ranks("8 letters of a rack of 20", [None; 2], move || {
            (MultisetPermutations::partial(rack, 8), Words::new(rack, 8))
        }),
        ranks("product of 7 threes", [None, Some(0.7)], || {
            (Product::new(&[3; 7]), Counter(vec![3; 7]))
        }),
        ranks("Dyck words of 30 pairs", [even, None], || (DyckWords::new(30), Ballots::new(30))),
        ranks("5 of 48 with replacement", [None; 2], || {
            (CombinationsWithReplacement::new(48, 5), Repeats::new(48, 5))
        }),
        ranks("subsets of 40", [None; 2], || (Subsets::new(40), PowerSet::new(40))),
        ranks("revolving door C(52,5)", [None; 2], || {
            (Combinations::revolving_door(52, 5), Door::new(52, 5))
        }),
        ranks("13 of 13 kinds of 4", [even; 2], move || {
            (MultisetCombinations::new(suits, 13), Handfuls::new(suits, 13))
        }),
        ranks("weak 100 in 8", [None; 2], || {
            (Compositions::weak(100, 8), Shares::new(100, 8, 100))
        }),
        ranks("7 in 13 parts of 0 to 4", [even, None], || {
            (Compositions::bounded(7, 13, 0..=4), Shares::new(7, 13, 4))
        }),
        ranks("compositions of 40", [None; 2], || (Compositions::any_length(40), Cuts(40))),
        ranks("partitions of 100", [even; 2], || (Partitions::new(100), Splits::new(100))),
        ranks("partitions of 200 into 10", [even; 2], || {
            (Partitions::with_parts(200, 10), Stairs::<0>::new(200, 10))
        }),
        ranks("set partitions of 20", [even; 2], || (SetPartitions::new(20), Blocks::new(20))),
        big_shares(85, 64, 7),
        big_shares(500, 40, 25),
    ];
    groups.into_iter().flatten().collect()
}

/// `for_each` with an empty visitor and with one that reads the whole item, and `cursor`.
fn lists<S: Space<Count = u64>, H: ByHand>(
    name: &str,
    target: Option<f64>,
    make: impl Fn() -> (Result<S, Error>, H) + Copy + 'static,
) -> Vec<Race> {
    let make = move || {
        let (space, hand) = black_box(make());
        let (space, mut items) = (space.unwrap(), 0);
        let mut cursor = space.cursor();
        hand.list(&mut |item| {
            assert_eq!(cursor.next(), Some(item));
            items += 1;
        });
        assert_eq!(items, len(&space));
        (space, hand, items)
    };
    let theirs = |hand: H| move || black_box(&hand).list(&mut |item| _ = black_box(item));
    vec![
        Race::new(format!("`for_each` {name}"), H::METHODS[0], target, move || {
            let (space, hand, items) = make();
            Sides::new(items, listing(space), theirs(hand))
        }),
        Race::new(format!("`for_each` {name}, hashed"), H::METHODS[0], None, move || {
            let (space, hand, items) = make();
            let ours = move || {
                let mut total = 0;
                black_box(&space).for_each(|item| total ^= hash(item));
                black_box(total);
            };
            Sides::new(items, ours, move || {
                let mut total = 0;
                black_box(&hand).list(&mut |item| total ^= hash(item));
                black_box(total);
            })
        }),
        Race::new(format!("`cursor` {name}"), H::METHODS[0], None, move || {
            let (space, hand, items) = make();
            Sides::new(items, stepping(space), theirs(hand))
        }),
    ]
}

#[inline]
fn hash(item: &[usize]) -> usize {
    item.iter().fold(0, |hash, element| hash.rotate_left(5) ^ element)
}

fn ranks<S: Space<Count = u64>, H: ByHand>(
    name: &str,
    targets: [Option<f64>; 2],
    make: impl Fn() -> (Result<S, Error>, H) + Copy + 'static,
) -> Vec<Race> {
    let unrank = |hand: &H, rank: &u64, item: &mut [usize]| hand.unrank(*rank, item);
    both_ways(name, [H::METHODS[1], H::METHODS[2]], targets, make, unrank, H::rank)
}

fn big_shares(sum: usize, k: usize, max: usize) -> Vec<Race> {
    both_ways(
        &format!("{sum} in {k} parts of 0 to {max} as `BigUint`"),
        ["table scan"; 2],
        [Some(1.0); 2],
        move || (Compositions::<BigUint>::bounded(sum, k, 0..=max), Shares::new(sum, k, max)),
        |hand, rank, item| hand.item_at(rank.clone(), item),
        Shares::rank,
    )
}

fn both_ways<S: Space, H: 'static>(
    name: &str,
    methods: [&'static str; 2],
    targets: [Option<f64>; 2],
    make: impl Fn() -> (Result<S, Error>, H) + Copy + 'static,
    unrank: impl Fn(&H, &S::Count, &mut [usize]) -> usize + Copy + 'static,
    rank: impl Fn(&H, &[usize]) -> S::Count + Copy + 'static,
) -> Vec<Race> {
    let make = move || {
        let ((space, hand), mut buffer) = (black_box(make()), [0; ROOM]);
        let space = space.unwrap();
        let ranks = random_ranks(space.count());
        let items: Vec<_> = ranks.iter().map(|m| space.unrank(m).unwrap()).collect();
        for (m, item) in ranks.iter().zip(&items) {
            let len = unrank(&hand, m, &mut buffer);
            assert_eq!((&buffer[..len], &rank(&hand, item)), (&item[..], m));
        }
        (space, hand, ranks, items)
    };
    vec![
        Race::new(format!("`unrank_into` {name}"), methods[0], targets[0], move || {
            let ((space, hand, ranks, _), mut buffer) = (make(), [0; ROOM]);
            Sides::new(RANKS, unranking(space), move || {
                for m in &ranks {
                    let len = unrank(&hand, m, &mut buffer);
                    black_box(&buffer[..len]);
                }
            })
        }),
        Race::new(format!("`rank` {name}"), methods[1], targets[1], move || {
            let (space, hand, _, items) = make();
            let items = std::rc::Rc::new(items);
            let same = items.clone();
            Sides::new(
                RANKS,
                move || items.iter().for_each(|item| _ = black_box(space.rank(item).unwrap())),
                move || same.iter().for_each(|item| _ = black_box(rank(&hand, item))),
            )
        }),
    ]
}
