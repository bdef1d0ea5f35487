use std::collections::HashSet;
use std::iter::successors;

use combirank::{BigUint, Combination};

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
        assert_error!(invalid.select(&[0; 3]), InvalidItem);
    }
}
