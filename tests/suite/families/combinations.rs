use crate::checks::combinations::*;
use crate::oracle::{self};
use combirank::{BigUint, Combinations, Space};
use proptest::prelude::*;

#[test]
fn lex_obeys_the_laws() {
    for (n, k) in oracle::small_pairs(9).chain([(3, 7), (12, 6), (24, 3), (70, 2), (300, 1)]) {
        tree_laws!(Combinations::new(n, k), oracle::combinations(n, k));
    }
}

#[test]
fn both_sides_of_every_word_threshold() {
    // The ends of the built-in triangles, each density at which the scan takes over, complements.
    for n in [66, 67, 68, 130, 131, 132] {
        for k in [3, 4, 5, 8, 9, 22, 23, 43, 44, n / 2, n / 2 + 1, n - 5, n - 1, n] {
            each_count!(C => check_large::<C>(n, k));
        }
    }
    // The most triples that are looked up.
    for (n, k) in [(16, 3), (17, 3), (59, 3), (60, 3), (61, 5), (62, 5)] {
        each_count!(C => check_large::<C>(n, k));
    }
    // The end of the shared guides.
    for (n, k) in [256, 257].into_iter().flat_map(|n| [1, 2, 10, 11, n - 11].map(|k| (n, k))) {
        each_count!(C => check_large::<C>(n, k));
    }
    // The largest guides, the rough root's reach, and the guide's 16-bit digits.
    for n in [16_384, 16_385, 32_767, 32_768, 32_769, 65_534, 65_535, 65_536] {
        for k in 2..=8 {
            check_large::<u128>(n, k);
        }
    }
}

#[test]
fn every_rank_of_a_guided_space_in_one_batch() {
    let space = Combinations::<u64>::new(200, 3).unwrap();
    let mut stepped = Vec::new();
    let mut unranked = Vec::new();
    space.for_each(|item| stepped.extend_from_slice(item));
    space.unrank_many(&Vec::from_iter(0..1_313_400), &mut unranked).unwrap();
    assert!(stepped.len() == 3 * 1_313_400 && stepped == unranked);
}

#[test]
fn iterators_jump_and_tell_the_truth_past_usize() {
    let space = Combinations::<BigUint>::new(1000, 500).unwrap();
    let mut items = space.iter();
    assert_eq!(items.size_hint(), (usize::MAX, None));
    assert_eq!(items.nth(usize::MAX), space.unrank(BigUint::from(usize::MAX)).ok());
    assert_eq!(items.next(), space.unrank(BigUint::from(usize::MAX) + 1u8).ok());
    assert_eq!(items.last(), Some((500..1000).collect()));

    let mut just_past = Combinations::<u128>::new(68, 34).unwrap().iter();
    just_past.nth(usize::MAX);
    let left = 28453041475240576740 - (1u128 << 64);
    assert_eq!(just_past.size_hint(), (left as usize, Some(left as usize)));
}

#[test]
fn lex_is_not_colex_nor_its_dual() {
    assert_eq!(Combinations::<u64>::new(4, 2).unwrap().unrank(2), Ok(vec![0, 3]));
    let tickets = Combinations::<u64>::new(49, 6).unwrap();
    assert_eq!(tickets.rank(&[3, 6, 15, 17, 18, 35].map(|ball| ball - 1)), Ok(3602583));
    assert_eq!((tickets.n(), tickets.k()), (49, 6));
}

#[test]
fn try_for_each_takes_results_and_options() {
    let space = Combinations::<u64>::new(4, 2).unwrap();
    assert_eq!(space.try_for_each(|item| if item[0] < 2 { Ok(()) } else { Err(item[1]) }), Err(3));
    assert_eq!(space.try_for_each(|_| Ok::<(), ()>(())), Ok(()));
    assert_eq!(space.try_for_each(|item| (item[0] < 2).then_some(())), None);
    assert_eq!(space.try_for_each(|_| Some(())), Some(()));
    assert!((&space).into_iter().eq(space.clone()));
}

proptest! {
    #![proptest_config(crate::seeded(100))]

    #[test]
    fn few_of_any_n(n in any::<usize>(), shift in 0..60u32, k in 1..16usize) {
        each_count!(C => check_large::<C>((n >> shift).max(k), k));
    }

    #[test]
    fn any_share_of_a_moderate_n(n in 1..260usize, share in 0.0..1.0) {
        each_count!(C => check_large::<C>(n, 1 + (share * n as f64) as usize));
    }
}
