use combirank::{BigUint, Combinations, Count, Space};

use crate::laws;
use crate::oracle::{assert_uniform, big};

/// The rank that the shuffle of `count` ranks puts at `rank`.
fn shuffled<C: Count>(count: &BigUint, seed: u64, rank: &BigUint) -> Option<BigUint> {
    let narrow = |x: &BigUint| C::try_from(x.clone()).ok();
    // The widest space of each type: C(usize::MAX, k).
    let ranks = [6, 2, 1].into_iter().find_map(|k| Combinations::<C>::colex(usize::MAX, k).ok())?;
    let ranks = ranks.range(..narrow(count)?).ok()?;
    let view = ranks.shuffled(seed);
    let rank = narrow(rank)?;
    let item = view.unrank(&rank).unwrap();
    assert_eq!(view.rank(&item), Ok(rank));
    Some(ranks.rank(&item).unwrap().into())
}

fn order(count: usize, seed: u64) -> Vec<usize> {
    Combinations::<u64>::new(count, 1).unwrap().shuffled(seed).iter().map(|item| item[0]).collect()
}

/// Users store these orders. The values come from a separate program that follows the recipe in
/// `docs/formats.md`.
#[test]
fn orders_are_pinned_in_every_count_type() {
    assert_eq!(order(10, 42), [6, 8, 2, 5, 3, 1, 9, 4, 7, 0]);
    let pins = [
        ("10", 42, "0", "6"),
        ("2048", 1, "7", "620"),
        ("2049", 1, "7", "482"),
        ("2598960", 42, "0", "885869"),
        ("18446744073709551615", 18446744073709551615, "12345", "6259942521849536140"),
        ("18446744073709551617", 0, "18446744073709551616", "9760393988823908585"),
        (
            "340282366920938463463374607431768211455",
            7,
            "1",
            "51946426356320942501530685331883543150",
        ),
        (
            "340282366920938463463374607431768211456",
            7,
            "1",
            "51946426356320942501530685331883543150",
        ),
        (
            "340282366920938463463374607431768211457",
            7,
            "340282366920938463463374607431768211456",
            "129870409084162768384791357594936827597",
        ),
        (
            "100000000000000000000000000000000000000000000000000000000000000000000000000000000",
            42,
            "10000000000000000000000000000000000000000000000000000000000000000000000000000000",
            "85264631398959233134909565205530433054169613551790880477067937262100756817807744",
        ),
    ];
    for (count, seed, rank, right) in pins {
        let count = big(count);
        let rank = big(rank);
        let right = Some(big(right));
        assert_eq!(shuffled::<BigUint>(&count, seed, &rank), right);
        assert_eq!(
            shuffled::<u128>(&count, seed, &rank),
            right.clone().filter(|_| count.bits() < 127)
        );
        assert_eq!(shuffled::<u64>(&count, seed, &rank), right.filter(|_| count.bits() <= 64));
    }
}

#[test]
fn a_shuffle_is_a_space_of_the_same_items() {
    for count in (0..20).chain([255, 256, 257, 2048, 2049]) {
        let shuffled = order(count, 3);
        let mut sorted = shuffled.clone();
        sorted.sort_unstable();
        assert!(sorted.into_iter().eq(0..count));
        let expected: Vec<_> = shuffled.into_iter().map(|element| vec![element]).collect();
        word_and_big!(C => laws::check(&Combinations::<C>::new(count, 1).unwrap().shuffled(3), &expected));
    }
    laws::spot_check(&Combinations::<u128>::new(131, 65).unwrap().shuffled(3));
    laws::spot_check(&Combinations::<BigUint>::new(1000, 500).unwrap().shuffled(3));
}

#[test]
fn tiny_spaces_take_every_order_equally_often() {
    for (count, orders) in [(2, 2), (3, 6), (4, 24), (5, 120), (6, 720)] {
        assert_uniform((0..40 * orders as u64 + 2000).map(|seed| order(count, seed)), orders);
    }
    // A full power of two has no cycle walking to hide a bias in pairs, or in parity.
    let orders: Vec<_> = (0..20_000).map(|seed| order(16, seed)).collect();
    assert_uniform(orders.iter().map(|order| (order[0], order[1])), 16 * 15);
    let inversions = |order: &Vec<usize>| {
        (0..16).map(|i| order[..i].iter().filter(|&&e| e > order[i]).count()).sum::<usize>()
    };
    assert_uniform(orders.iter().map(|order| inversions(order) % 2), 2);
}

#[test]
fn neighbours_land_independently() {
    for count in
        [BigUint::from(40_000u32), BigUint::from(10u8).pow(15), BigUint::from(10u8).pow(70)]
    {
        let at = |i: u32| shuffled::<BigUint>(&count, 5, &i.into()).unwrap();
        let ranks: Vec<_> = (0..6000).map(at).collect();
        assert_uniform(ranks.chunks(2).map(|pair| [0, 1].map(|i| &pair[i] * 8u8 / &count)), 64);
        assert_uniform(ranks.chunks(2).map(|pair| [0, 1].map(|i| &pair[i] % 8u8)), 64);
    }
}
