use std::collections::HashSet;
use std::iter::successors;

use combirank::{BigUint, Combination};

use crate::checks::combinations::telling_ranks;
use crate::laws::assert_exact;
use crate::oracle;

#[test]
fn values_step_and_sort_as_their_ranks_do() {
    for (n, k) in (0..=7).flat_map(|n| (0..=n).map(move |k| (n, k))) {
        let all: Vec<_> = successors(Combination::new(n, k).ok(), Combination::successor).collect();
        assert!(all.iter().map(Combination::as_slice).eq(&oracle::combinations(n, k)));
        assert!(
            successors(all.last().cloned(), Combination::predecessor).eq(all.iter().rev().cloned())
        );
        assert!(all.is_sorted() && HashSet::<_>::from_iter(&all).len() == all.len());
        for (m, c) in all.iter().enumerate() {
            assert_eq!(all[all.len() / 2].element(m).as_ref(), Ok(c));
            assert_eq!((c.rank::<u64>(), c.n(), c.k()), (Ok(m as u64), n, k));
            assert!(c.is_valid());
            assert_eq!(Combination::from_slice(n, c).as_ref(), Ok(c));
        }
        assert_error!(all[0].element(all.len()), RankOutOfRange);
    }
}

#[test]
fn element_takes_any_integer() {
    let first = Combination::new(5, 3).unwrap();
    let four = BigUint::from(4u8);
    let answers = [
        first.element(4),
        first.element(4u8),
        first.element(4i128),
        first.element(4usize),
        first.element(&four),
        first.element(four),
    ];
    for answer in answers {
        assert_eq!(answer.unwrap().to_string(), "{ 0 2 4 }");
    }
    assert_error!(first.element(-1), RankOutOfRange);
    assert_error!(first.element(i128::MIN), RankOutOfRange);
    assert_error!(first.element(u128::MAX), RankOutOfRange);
}

#[test]
fn conversions_keep_the_elements() {
    let c = Combination::try_from((5, vec![0, 2, 4])).unwrap();
    assert_eq!((c.as_ref(), c[1]), (&[0, 2, 4][..], 2));
    assert!((&c).into_iter().copied().eq(c.clone()));
    assert_eq!(c.select(&['a', 'b', 'c', 'd', 'e']), Ok(vec![&'a', &'c', &'e']));
    assert_error!(c.select(&[0; 6]), InvalidParameters);
    assert_eq!(Vec::from(c), [0, 2, 4]);
    assert_eq!(Combination::default().to_string(), "{ }");
}

#[test]
fn invalid_values_are_harmless() {
    assert_error!(Combination::new(3, 4), InvalidParameters);
    for elements in [&[2, 2][..], &[2, 0], &[3], &[0, usize::MAX], &[0, 1, 2, 3]] {
        assert_error!(Combination::from_slice(3, elements), InvalidItem);
        assert_error!(Combination::try_from((3, elements.to_vec())), InvalidItem);
        let invalid = Combination::from_slice_unchecked(3, elements);
        assert!(!invalid.is_valid());
        assert_eq!((invalid.successor(), invalid.predecessor()), (None, None));
        assert_error!(invalid.rank::<u64>(), InvalidItem);
        assert_error!(invalid.to_mask::<u64>(), InvalidItem);
        assert_error!(invalid.select(&[0; 3]), InvalidItem);
    }
}

#[test]
fn advance_and_complement_match_the_listing() {
    for (n, k) in (0..=12).flat_map(|n| (0..=n).map(move |k| (n, k))) {
        let all = oracle::combinations(n, k);
        let mut c = Combination::new(n, k).unwrap();
        for (m, item) in all.iter().enumerate() {
            assert_eq!(c.as_slice(), item);
            let others = c.complement().unwrap();
            assert!(others.n() == n && (0..n).filter(|e| !item.contains(e)).eq(others));
            assert_eq!(c.advance(), m + 1 < all.len());
        }
        assert_eq!(Some(&c.to_vec()), all.last());
    }
    assert_eq!(Combination::parse(7, "1 4 6").unwrap().complement().unwrap()[..], [0, 2, 3, 5]);
    assert_error!(Combination::new(usize::MAX, 2).unwrap().complement(), TooLarge);

    let mut top = Combination::from_slice(usize::MAX, &[usize::MAX - 3, usize::MAX - 1]).unwrap();
    assert!(top.advance() && !top.advance() && top[..] == [usize::MAX - 2, usize::MAX - 1]);
}

#[test]
fn invalid_values_stop_advancing() {
    let elements = [0, 1, 2, 3, usize::MAX];
    for (n, k) in oracle::small_pairs(3) {
        for item in oracle::sequences(elements.len(), k, |_| true) {
            let item = Vec::from_iter(item.iter().map(|&i| elements[i]));
            let mut c = Combination::from_slice_unchecked(n, &item);
            assert_eq!(c.complement().is_ok(), c.is_valid());
            assert!((0..100).any(|_| !c.advance()));
        }
    }
}

#[test]
fn a_value_is_the_same_however_it_was_made() {
    use std::hash::{BuildHasher, RandomState};
    let hasher = RandomState::new();
    for k in 9..=11 {
        let first = Combination::new(20, k).unwrap();
        let elements = Vec::from_iter(0..k);
        let from_vec = Combination::try_from((20, elements.clone())).unwrap();
        assert!(first == from_vec && from_vec < first.element(1).unwrap());
        assert_eq!(hasher.hash_one(&first), hasher.hash_one(&from_vec));
        assert_ne!(hasher.hash_one(&first), hasher.hash_one(first.element(1).unwrap()));
        assert_eq!(
            format!("{first:?}"),
            format!("Combination {{ n: 20, elements: {elements:?} }}")
        );
        assert!(Vec::from(first.clone()) == elements && first.into_iter().eq(elements));
    }
}

/// The tables end at n = 256, at 33 digits and where a count passes 64 bits. Short items, dense
/// ones and those that leave few out each have a method of their own.
#[test]
fn every_size_in_and_around_the_shared_tables() {
    let near_an_end = |n: usize, k: usize| k.min(n - k) <= 36 && (n <= 72 || k.min(n - k) <= 24);
    for n in (1..=72).chain([100, 131, 132, 206, 207, 255, 256, 257]) {
        for k in (1..=n).filter(|&k| near_an_end(n, k)) {
            let first = Combination::new(n, k).unwrap();
            for m in telling_ranks(n, k) {
                let c = first.element(&m).unwrap();
                assert!(c.is_valid() && oracle::rank_by_walk(n, &c) == m, "C({n}, {k})");
                assert_exact(c.rank::<u64>(), &m);
            }
            assert_error!(first.element(oracle::choose(n, k)), RankOutOfRange);
        }
    }
}
