use combirank::BigUint;
use combirank::combinadic::{digits, rank, unrank, value};
use proptest::prelude::*;

use crate::laws::assert_exact;
use crate::oracle::{self, choose};

fn sum(digits: &[usize]) -> BigUint {
    digits.iter().rev().zip(1..).map(|(&c, j)| choose(c, j)).sum()
}

#[test]
fn small_numbers_count_through_the_digits() {
    for k in 0..=6 {
        let mut all = oracle::combinations(10, k);
        all.iter_mut().for_each(|item| item.reverse());
        all.sort();
        for (x, right) in all.iter().enumerate() {
            each_count!(C => {
                assert_eq!(digits(C::from(x as u64), k).as_ref(), Ok(right));
                assert_eq!(value(right), Ok(C::from(x as u64)));
            });
        }
    }
}

#[test]
fn rank_and_unrank_match_the_listing() {
    for (n, k) in oracle::small_pairs(9) {
        let all = oracle::combinations(n, k);
        each_count!(C => {
            for (m, item) in all.iter().enumerate() {
                assert_eq!(unrank(n, k, C::from(m as u64)).as_ref(), Ok(item));
                assert_eq!(rank(n, item), Ok(C::from(m as u64)));
            }
            assert_error!(unrank(n, k, C::from(all.len() as u64)), RankOutOfRange);
        });
    }
}

#[test]
fn bad_digits_and_items_are_refused() {
    assert_error!(digits(1u64, 0), RankOutOfRange);
    assert_error!(digits(0u64, usize::MAX), TooLarge);
    assert_error!(value::<u64>(&[3, 3]), InvalidItem);
    assert_error!(value::<u64>(&[1, 2]), InvalidItem);
    assert_error!(rank::<u64>(5, &[2, 0, 4]), InvalidItem);
    assert_error!(rank::<u64>(5, &[0, 5]), InvalidItem);
    assert_error!(rank::<u64>(0, &[0]), InvalidItem);
}

#[test]
fn too_long_an_item_is_refused_before_it_is_read() {
    // Zeroed memory costs nothing until it is touched.
    let too_long = vec![0; combirank::limits::MAX_ITEM_LEN + 1];
    assert_error!(value::<u64>(&too_long), TooLarge);
    assert_error!(rank::<u64>(usize::MAX, &too_long), TooLarge);
    assert_error!(combirank::Combination::try_from((usize::MAX, too_long)), TooLarge);
    assert_error!(unrank(usize::MAX, usize::MAX / 2, 0u64), TooLarge);
}

#[test]
fn a_digit_may_be_the_largest_usize() {
    const TOP: usize = usize::MAX;
    for highest in [vec![TOP], vec![TOP, TOP - 1], vec![TOP, TOP - 1, TOP - 2]] {
        let x = sum(&highest);
        assert_eq!(digits(x.clone(), highest.len()).as_ref(), Ok(&highest));
        each_count!(C => assert_exact(value::<C>(&highest), &x));
        assert_error!(digits(x + 1u8, highest.len()), Overflow);
    }
    for first_to_need_it in [vec![TOP, 0], vec![TOP, 1, 0]] {
        let k = first_to_need_it.len();
        assert_eq!(digits(sum(&first_to_need_it), k), Ok(first_to_need_it));
    }
}

#[test]
fn small_numbers_need_no_big_count() {
    let k = 1_000_000;
    for n in [2 * k, usize::MAX] {
        let mut right: Vec<_> = (0..k).collect();
        right[k - 1] += 5;
        assert_eq!(unrank(n, k, 5u64).as_ref(), Ok(&right));
        assert_eq!(rank::<u64>(n, &right), Ok(5));
        assert_error!(rank::<u128>(n, &Vec::from_iter(1..=k)), Overflow);
    }
    assert_eq!(value::<u64>(&digits(u64::MAX, k).unwrap()), Ok(u64::MAX));

    // C(usize::MAX, 2k) is past the limit, and a big rank does not need it either.
    let m = BigUint::ONE << 200u8;
    assert_eq!(rank(usize::MAX, &unrank(usize::MAX, 2 * k, m.clone()).unwrap()), Ok(m));
}

proptest! {
    #![proptest_config(crate::seeded(256))]

    #[test]
    fn digits_sum_to_their_number(
        limbs in prop::collection::vec(any::<u32>(), 0..12),
        k in 7..200usize,
    ) {
        let x = BigUint::new(limbs);
        let found = digits(x.clone(), k).unwrap();
        prop_assert!(found.len() == k && found.is_sorted_by(|a, b| a > b));
        prop_assert_eq!(&sum(&found), &x);
        each_count!(C => assert_exact(value::<C>(&found), &x));
    }

    #[test]
    fn a_rank_overflows_only_if_it_does_not_fit(
        n in 130..400usize,
        k in 30..100usize,
        m in any::<u128>(),
        shift in 0..80u32,
        up in 0..3u32,
    ) {
        let m = (BigUint::from(m >> shift) << up) % choose(n, k);
        let item = unrank(n, k, m.clone()).unwrap();
        prop_assert_eq!(&item, &oracle::unrank_by_walk(n, k, &m));
        each_count!(C => assert_exact(rank::<C>(n, &item), &m));
    }
}

#[test]
fn word_ranks_in_spaces_whose_count_is_wider() {
    for (n, k) in
        [(68, 34), (90, 50), (131, 66), (300, 280), (300, 20), (1 << 40, 2), (usize::MAX, 3)]
    {
        for m in [0, 1, 1 << 20, 1 << 63, u64::MAX] {
            let item = combirank::combinadic::unrank(n, k, m).unwrap();
            assert_eq!(crate::oracle::rank_by_sum(n, &item), m.into(), "C({n}, {k})");
        }
    }
}
