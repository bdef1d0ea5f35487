use std::iter::successors;

use combirank::{BigUint, Permutation};

use crate::laws::assert_exact;
use crate::oracle;
use crate::permutations::naive_rank;

#[test]
fn values_rank_step_invert_and_apply() {
    let mut every_n = Vec::new();
    for n in 0..=5 {
        let all: Vec<_> = successors(Permutation::new(n).ok(), Permutation::successor).collect();
        assert!(all.iter().map(Permutation::as_slice).eq(&oracle::permutations(n, n)));
        assert!(
            successors(all.last().cloned(), Permutation::predecessor).eq(all.iter().rev().cloned())
        );
        for (m, p) in all.iter().enumerate() {
            assert_eq!((all[0].element(m).as_ref(), p.rank::<u64>()), (Ok(p), Ok(m as u64)));
            assert_eq!(Permutation::from_slice(p).as_ref(), Ok(p));
            let mut things: Vec<_> = (0..n).collect();
            assert!(p.select(&things).unwrap().into_iter().eq(p));
            p.apply(&mut things).unwrap();
            assert_eq!(things, p.as_slice());
            p.inverse().apply(&mut things).unwrap();
            assert_eq!(things, all[0].as_slice());
        }
        assert_error!(all[0].element(all.len()), RankOutOfRange);
        every_n.extend(all);
    }
    assert!(every_n.is_sorted());
    assert_eq!(every_n[8].to_string(), "[ 2 0 1 ]");
    assert_eq!(every_n[0].to_string(), "[ ]");
}

#[test]
fn small_ranks_of_long_permutations() {
    let identity = Permutation::new(21).unwrap();
    assert_eq!((identity.element(0u64).as_ref(), identity.rank::<u64>()), (Ok(&identity), Ok(0)));
    for n in [100, 5_000_000] {
        let second = Permutation::new(n).unwrap().element(1).unwrap();
        assert!(second.iter().copied().eq((0..n - 2).chain([n - 1, n - 2])));
        assert_eq!(second.rank::<u64>(), Ok(1));
    }
    for bits in [64, 128, 300] {
        for m in [(BigUint::ONE << bits) - 1u8, BigUint::ONE << bits] {
            let p = Permutation::new(90).unwrap().element(&m).unwrap();
            assert_eq!(naive_rank(90, &p), m);
            each_count!(C => assert_exact(p.rank::<C>(), &m));
        }
    }
}

#[test]
fn invalid_values_are_harmless() {
    for elements in [&[0, 0][..], &[1, 2], &[usize::MAX, 0]] {
        assert_error!(Permutation::from_slice(elements), InvalidItem);
        assert_error!(Permutation::try_from(elements.to_vec()), InvalidItem);
        let invalid = Permutation::from_slice_unchecked(elements);
        assert!(!invalid.is_valid() && invalid.inverse() == invalid);
        assert_eq!((invalid.successor(), invalid.predecessor()), (None, None));
        assert_error!(invalid.rank::<u64>(), InvalidItem);
        assert_error!(invalid.select(&[0; 2]), InvalidItem);
        assert_error!(invalid.apply(&mut [0; 2]), InvalidItem);
    }
    let mut three = [1, 2, 3];
    assert_error!(Permutation::from_slice(&[1, 0]).unwrap().apply(&mut three), InvalidParameters);
    assert_eq!(three, [1, 2, 3]);
}
