//! `element` is `unrank`, for a rank of any integer type.

use combirank::*;

use crate::oracle;

#[test]
fn every_integer_type_in_every_count_type() {
    let items = oracle::permutations(4, 4);
    each_count!(C => {
        let space = Permutations::<C>::new(4).unwrap();
        for (rank, item) in items.iter().enumerate() {
            let found = [
                space.element(rank),
                space.element(rank as u8),
                space.element(rank as i32),
                space.element(rank as i128),
                space.element(BigUint::from(rank)),
            ];
            assert!(found.iter().all(|found| found.as_ref() == Ok(item)));
        }
        assert_error!(space.element(24), RankOutOfRange);
        assert_error!(space.element(-1), RankOutOfRange);
        assert_error!(space.element(i128::MIN), RankOutOfRange);
        // None of these may wrap round to 5.
        assert_error!(space.element((1u128 << 64) + 5), RankOutOfRange);
        assert_error!(space.element((BigUint::from(1u8) << 128) + 5u8), RankOutOfRange);
    });
}

#[test]
fn the_last_rank_of_each_count_type() {
    let in_u64 = Product::<u64>::new(&[usize::MAX]).unwrap();
    assert_eq!(in_u64.element(usize::MAX as u128 - 1), Ok(vec![usize::MAX - 1]));
    let in_u128 = Subsets::<u128>::new(127).unwrap();
    assert_eq!(in_u128.element(BigUint::from(u128::MAX / 2)), in_u128.unrank(u128::MAX / 2));
}

#[test]
fn a_rank_too_wide_for_the_count_type_is_told_the_count() {
    let message = |n| Combinations::<u64>::new(n, 2).unwrap().element(1u128 << 64).unwrap_err();
    assert_eq!(
        message(5).to_string(),
        "rank 18446744073709551616 is out of range; give a rank below the count, 10"
    );
    assert!(message(1).to_string().contains("there are no items"));
}

#[test]
fn over_things_and_blocks() {
    let pairs = Combinations::<BigUint>::of(&['a', 'b', 'c'], 2).unwrap();
    assert_eq!(pairs.element(1), Ok(vec![&'a', &'c']));
    assert_error!(pairs.element(3), RankOutOfRange);

    let primes = Multiset::from_iter([2, 2, 3]);
    let ways = primes.partitions::<u128>().unwrap();
    assert_eq!(ways.element(2usize), ways.unrank(2));
}
