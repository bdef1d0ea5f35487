use crate::checks::shuffle::*;
use crate::oracle::{assert_uniform, big};
use combirank::BigUint;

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
    check_shuffles(0..20);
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
