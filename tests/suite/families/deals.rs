//! Deals, and their classes up to suits. The counts for Hold'em are from Kevin Waugh, "A Fast and
//! Optimal Hand Isomorphism Algorithm" (2013).

use crate::checks::deals::*;
use crate::laws;
use crate::oracle::{self, big};
use combirank::*;
use rand::prelude::*;
use std::collections::BTreeMap;

#[test]
fn deals_meet_the_laws() {
    for (n, sizes) in itertools::iproduct!(0..=6, SIZES) {
        let expected = naive(n, sizes);
        tree_laws!(Deals::new(n, sizes), expected);
        assert!(Deals::<BigUint>::new(n, sizes).unwrap().iter().eq(expected));
    }
    for n in [63, 64, 65, 129] {
        let deals = Deals::<u64>::new(n, &[1, 1]).unwrap();
        assert!(naive(n, &[1, 1]).iter().zip(0..).all(|(deal, rank)| deals.rank(deal) == Ok(rank)));
        let deals = Deals::<u64>::new(n.min(65), &[1, 2]).unwrap();
        let mut rank = 0;
        deals.for_each(|deal| {
            assert_eq!(deals.unrank(rank).unwrap(), deal);
            rank += 1;
        });
        assert_eq!(rank, deals.count());
    }
}

#[test]
fn large_deals() -> Result<(), Error> {
    assert_eq!(Deals::<u64>::new(9, &[2, 3, 1])?.unrank(3115)?, [3, 5, 0, 2, 8, 7]);
    assert_eq!(Deals::<u64>::new(52, &[2, 3])?.count(), 25_989_600);
    laws::assert_count(Deals::<u128>::new(52, &[13; 4]), &big("53644737765488792839237440000"));
    assert_error!(Deals::<u64>::new(52, &[13; 4]), Overflow);
    assert_error!(Deals::<BigUint>::new(usize::MAX, &[1 << 40]), TooLarge);
    let past_usize = Deals::<u64>::new(usize::MAX, &[usize::MAX, 1])?;
    assert!(past_usize.is_empty() && past_usize.arrays::<0>().is_err());
    for (n, sizes) in [
        (64, &[32, 32][..]),
        (64, &[2, 3, 1, 1]),
        (65, &[2, 3]),
        (42, &[14; 3]),
        (52, &[13; 4]),
        (90, &[9, 1, 20]),
    ] {
        laws::check_against_prefix_counts(Deals::<BigUint>::new(n, sizes));
    }
    laws::spot_check(&Deals::<BigUint>::new(usize::MAX, &[2, 1, 2])?);
    let singles = Deals::<BigUint>::new(300, &[1; 300])?;
    let orders = Permutations::<BigUint>::new(300)?;
    assert_eq!(singles.unrank(orders.count() / 7u8), orders.unrank(orders.count() / 7u8));
    Ok(())
}

#[test]
fn classes_of_few_deals_are_their_orbits() {
    check_classes(0..=1500);
}

#[test]
fn large_classes_follow_the_definition() {
    let mut rng = StdRng::seed_from_u64(1);
    let games: [(usize, usize, &[usize]); 14] = [
        (52, 4, &[2, 3, 1, 1]),
        (52, 4, &[4, 5]),
        (52, 4, &[26]),
        (64, 4, &[16]),
        (68, 4, &[16]),
        (64, 4, &[8, 8]),
        (36, 4, &[2, 2, 5]),
        (65, 5, &[2, 5]),
        (52, 4, &[26, 26]),
        (12, 2, &[1; 9]),
        (3000, 3, &[30]),
        // A suit's holdings pass 31 bits, with few patterns and a count that fits a word.
        (16, 1, &[2; 8]),
        (32, 2, &[2; 7]),
        // They pass a word, in two suits of one shape.
        (4000, 2, &[16]),
    ];
    for (n, suits, sizes) in games {
        let classes = Deals::<BigUint>::new(n, sizes).unwrap().up_to_suits(suits).unwrap();
        let mut places = BTreeMap::new();
        let drawn =
            (0..60).map(|_| rand::seq::index::sample(&mut rng, n, sizes.iter().sum()).into_vec());
        let by_rank = oracle::sample_ranks(&classes.count(), 30)
            .into_iter()
            .map(|m| classes.unrank(m).unwrap());
        for cards in Vec::from_iter(drawn.chain(by_rank)) {
            let (place, chosen) =
                by_definition(n, suits, sizes, &sorted(sizes, cards.iter().copied()));
            let rank = classes.orbit_rank(&cards).unwrap();
            assert_eq!(classes.unrank(&rank).unwrap(), chosen);
            places.insert(place, rank);
        }
        assert!(places.values().is_sorted_by(|a, b| a < b));
    }
}

/// By Burnside's lemma for two suits: all deals, and those that hold the same ranks in both.
#[test]
fn classes_of_two_suits_past_a_word_of_holdings() -> Result<(), Error> {
    let classes = Deals::<BigUint>::new(4000, &[16])?.up_to_suits(2)?;
    assert_eq!(classes.count(), (oracle::choose(4000, 16) + oracle::choose(2000, 8)) / 2u8);
    Ok(())
}

#[test]
fn known_classes() -> Result<(), Error> {
    let holdem: [(&[usize], u64); 7] = [
        (&[2], 169),
        (&[3], 1755),
        (&[13], 26_607_292_908),
        (&[2, 3], 1_286_792),
        (&[2, 3, 1], 55_190_538),
        (&[2, 3, 1, 1], 2_428_287_420),
        (&[2, 5], 123_156_254),
    ];
    for (sizes, count) in holdem {
        assert_eq!(Deals::<u64>::new(52, sizes)?.up_to_suits(4)?.count(), count);
    }
    assert_eq!(Deals::<u64>::new(6, &[1, 1, 1])?.up_to_suits(2)?.count(), 60);
    let pairs = Deals::<u64>::new(4, &[1, 1])?.up_to_suits(2)?;
    assert!(pairs.iter().eq([[0, 2], [2, 0], [0, 1], [0, 3], [2, 1], [2, 3]]));
    // There are few ways to split this hand, but each has a count of a million bits.
    assert_error!(Deals::<BigUint>::new(1_000_000, &[500_000])?.up_to_suits(2), TooLarge);
    let many_suits = Deals::<BigUint>::new(2 << 40, &[2, 1])?.up_to_suits(1 << 40)?;
    assert_eq!(many_suits.count(), 12u8.into());
    assert_error!(many_suits.orbit_size(&[0, 1, 2]), Overflow);
    Ok(())
}

#[test]
fn errors_name_the_card() -> Result<(), Error> {
    for (n, suits) in [(52, 4), (55, 5)] {
        let classes = Deals::<u64>::new(n, &[2, 1])?.up_to_suits(suits)?;
        for (cards, cause) in [
            (&[7, 3, 7][..], "card 7 is repeated"),
            (&[7, 7, 3], "card 7 is repeated"),
            (&[1, 99, 2], "card 99 is past the deck"),
            (&[1, n, 2], "is past the deck"),
            (&[1, 2], "its length is 2"),
            (&[1, 2, 3, 4], "its length is 4"),
        ] {
            assert!(classes.orbit_rank(cards).unwrap_err().to_string().contains(cause));
            assert_error!(classes.orbit_size(cards), InvalidItem);
            assert_error!(classes.rank(cards), InvalidItem);
            assert_error!(classes.deals().rank(cards), InvalidItem);
        }
        assert!(
            classes.rank(&[1, 2, 3]).unwrap_err().to_string().contains("orbit_rank takes any deal")
        );
        assert_error!(classes.deals().up_to_suits(0), InvalidParameters);
        assert_error!(classes.deals().up_to_suits(3), InvalidParameters);
    }
    Ok(())
}
