use std::iter::successors;

use combirank::{BigUint, Permutation};
use rand::{SeedableRng, rngs::StdRng, seq::SliceRandom};

use crate::checks::permutations::naive_rank;
use crate::laws::assert_exact;
use crate::oracle;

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

#[test]
fn both_sides_of_each_word() {
    let factorial = |n: usize| (1..=n).map(BigUint::from).product::<BigUint>();
    for n in [2, 15, 16, 17, 19, 20, 21, 22, 33, 34, 35, 36, 37] {
        let first = Permutation::new(n).unwrap();
        let count = factorial(n);
        let edges = [factorial(20), factorial(34), BigUint::ONE << 64u8, BigUint::ONE << 128u8];
        let edges = edges.into_iter().flat_map(|edge| [&edge - 1u8, edge]);
        for m in edges.filter(|m| *m < count).chain(oracle::sample_ranks(&count, 8)) {
            let p = first.element(&m).unwrap();
            assert!(p.is_valid() && naive_rank(n, &p) == m);
            each_count!(C => assert_exact(p.rank::<C>(), &m));
            assert!(u64::try_from(&m).into_iter().all(|m| first.element(m).as_ref() == Ok(&p)));
        }
        assert_error!(first.element(count), RankOutOfRange);
    }
}

/// Holds every call to its definition.
fn check_algebra(p: &Permutation, q: &Permutation) {
    let n = p.n();
    let identity = Permutation::new(p.n()).unwrap();
    let mut things = identity.to_vec();
    [p, q].iter().for_each(|each| each.apply(&mut things).unwrap());
    assert_eq!(p.compose(q).unwrap().as_slice(), things);

    let pairs = (0..n).flat_map(|j| (0..j).map(move |i| (i, j)));
    let inversions = pairs.filter(|&(i, j)| p[i] > p[j]).count() as u64;
    assert_eq!((p.inversions(), p.is_even()), (inversions, inversions.is_multiple_of(2)));

    let next = |power: &Permutation| power.compose(p).ok().filter(|next| *next != identity);
    let powers = Vec::from_iter(successors(Some(identity.clone()), next));
    let order = powers.len() as i64;
    each_count!(C => assert_eq!(p.order(), Ok(C::from(order as u64))));
    for exponent in (-7..=7).chain([order, i64::MIN, i64::MAX]) {
        assert_eq!(p.pow(exponent), powers[exponent.rem_euclid(order) as usize]);
    }

    let cycles = p.cycles();
    assert!(cycles.is_sorted() && cycles.iter().all(|cycle| cycle.iter().min() == cycle.first()));
    assert_eq!(cycles.concat().len(), n);
    assert_eq!(Permutation::from_cycles(n, &cycles).as_ref(), Ok(p));
}

#[test]
fn products_powers_and_cycles_match_their_definitions() {
    for n in 0..=5 {
        let all = oracle::permutations(n, n);
        let mut p = Permutation::new(n).unwrap();
        for (m, item) in all.iter().enumerate() {
            assert_eq!(p.as_slice(), item);
            check_algebra(&p, &p.element(m * m % all.len()).unwrap());
            assert_eq!(p.advance(), m + 1 < all.len());
        }
        assert_eq!(Some(&p.to_vec()), all.last());
    }
    let mut rng = StdRng::seed_from_u64(1);
    for n in [31, 32, 33, 63, 64, 65, 129] {
        let mut shuffled = || {
            let mut elements = Vec::from_iter(0..n);
            elements.shuffle(&mut rng);
            Permutation::try_from(elements).unwrap()
        };
        check_algebra(&shuffled(), &shuffled());
    }
}

#[test]
fn known_products_and_cycles() {
    let read = |text: &str| text.parse::<Permutation>().unwrap();
    assert_eq!(read("1 2 0").compose(&read("0 2 1")), Ok(read("1 0 2")));
    let p = read("3 1 0 2");
    assert_eq!(p.cycles(), [vec![0, 3, 2], vec![1]]);
    assert_eq!(
        (p.inversions(), p.is_even(), p.order(), p.pow(2)),
        (4, true, Ok(3u64), read("2 1 3 0"))
    );

    let mut elements = 0..;
    let primes = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53];
    let cycles = primes.map(|len| Vec::from_iter(elements.by_ref().take(len)));
    let long = Permutation::from_cycles(381, &cycles).unwrap();
    each_count!(C => assert_exact(long.order::<C>(), &oracle::big("32589158477190044730")));

    let reversed = Permutation::try_from(Vec::from_iter((0..200_000).rev())).unwrap();
    assert_eq!(reversed.inversions(), 200_000 * 199_999 / 2);
}

#[test]
fn bad_cycles_and_factors_are_refused() {
    for cycles in [[[0, 1], [1, 2]], [[0, 0], [1, 2]], [[0, 1], [2, 4]], [[usize::MAX, 1], [2, 3]]]
    {
        assert_error!(Permutation::from_cycles(4, &cycles), InvalidItem);
    }
    let message = |last| Permutation::from_cycles(4, &[[3, last]]).unwrap_err().to_string();
    assert!(message(3).contains("has come before") && message(4).contains("is not below 4"));
    assert_error!(Permutation::from_cycles(usize::MAX, &[[0, 1]]), TooLarge);
    assert_eq!(Permutation::from_cycles(2, &[[]]), Permutation::new(2));
    let two = Permutation::new(2).unwrap();
    assert_error!(two.compose(&Permutation::new(3).unwrap()), InvalidParameters);
    for elements in [[0, 0], [1, 2], [usize::MAX, 0]] {
        let mut invalid = Permutation::from_slice_unchecked(&elements);
        assert_error!(two.compose(&invalid), InvalidItem);
        assert_error!(invalid.compose(&two), InvalidItem);
        assert_error!(invalid.order::<u64>(), InvalidItem);
        assert!(invalid.pow(-5) == invalid && invalid.cycles().is_empty());
        assert!(invalid.is_even() && invalid.inversions() == 0);
        assert!(!(invalid.advance() && invalid.advance()));
    }
}
