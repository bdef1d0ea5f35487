use crate::checks::counting::*;
use crate::laws::assert_exact;
use crate::oracle::choose;
use combirank::BigUint;
use combirank::counting::*;

#[test]
fn factorials() {
    let mut right = BigUint::ONE;
    for n in 0..=1500 {
        right *= n.max(1);
        each_count!(C => assert_exact(factorial::<C>(n), &right));
    }
    for n in [0, 1, 21, 35, 200, 1 << 32, usize::MAX] {
        let mut right = BigUint::ONE;
        for k in 0..=60 {
            each_count!(C => assert_exact(falling_factorial::<C>(n, k), &right));
            right *= n.saturating_sub(k);
        }
    }
}

#[test]
fn subfactorials_and_catalan_numbers_follow_their_recurrences() {
    let mut derangements = BigUint::ONE;
    let mut brackets = vec![BigUint::ONE];
    for n in 0..=200usize {
        each_count!(C => assert_exact(subfactorial::<C>(n), &derangements));
        each_count!(C => assert_exact(catalan::<C>(n), &brackets[n]));
        derangements = derangements * (n + 1) + n % 2 * 2 - 1u8;
        brackets.push((0..=n).map(|i| &brackets[i] * &brackets[n - i]).sum());
    }
}

#[test]
fn stirling_and_bell_numbers_follow_the_triangle() {
    let mut row = vec![BigUint::ONE];
    for n in 0..=90 {
        row.push(BigUint::ZERO);
        for (k, right) in row.iter().enumerate() {
            each_count!(C => assert_exact(stirling2::<C>(n, k), right));
        }
        each_count!(C => assert_exact(bell::<C>(n), &row.iter().sum()));
        row = (0..row.len())
            .map(|k| if k == 0 { BigUint::ZERO } else { &row[k] * k + &row[k - 1] })
            .collect();
    }
    for n in [1_000_000_000, usize::MAX] {
        each_count!(C => assert_exact(stirling2::<C>(n, n - 1), &choose(n, 2)));
        each_count!(C => assert_exact(stirling2::<C>(n, n - 2), &(choose(n, 3) + choose(n, 4) * 3u8)));
        assert_eq!((stirling2::<u64>(n, n), stirling2::<u64>(n, 1)), (Ok(1), Ok(1)));
    }
    assert_eq!(stirling2(100_000, 2), Ok((BigUint::ONE << 99_999) - 1u8));
}

#[test]
fn partition_numbers_up_to_where_each_word_overflows() {
    let right = partition_numbers(1460);
    for n in (0..=60).chain(414..=419).chain(1456..=1460) {
        each_count!(C => assert_exact(partitions::<C>(n), &right[n]));
    }
}

#[test]
fn multinomials() {
    assert_error!(multinomial::<u64>(&[15, 15, 15]), Overflow);
    let lists: [&[usize]; 8] =
        [&[], &[0], &[7], &[15; 3], &[13; 4], &[3, 0, 90, 1, 2], &[1; 40], &[usize::MAX - 2, 1, 1]];
    for counts in lists {
        let right =
            (0..counts.len()).map(|i| choose(counts[..=i].iter().sum(), counts[i])).product();
        each_count!(C => assert_exact(multinomial::<C>(counts), &right));
    }
}

#[test]
fn cycle_counts_follow_their_triangle() {
    let mut row = vec![BigUint::ONE];
    for n in 0..=60usize {
        row.push(BigUint::ZERO);
        for (k, right) in row.iter().enumerate() {
            each_count!(C => assert_exact(stirling1::<C>(n, k), right));
        }
        row = (0..row.len())
            .map(|k| if k == 0 { BigUint::ZERO } else { &row[k] * n + &row[k - 1] })
            .collect();
    }
    for n in [1_000_000_000, usize::MAX] {
        let right = choose(n, 3) * 2u8 + choose(n, 4) * 3u8;
        each_count!(C => assert_exact(stirling1::<C>(n, n - 2), &right));
    }
}

#[test]
fn the_series_for_partitions_agrees_with_adding_them_up() {
    let right = partition_numbers(2500);
    for n in (990..=1300).chain(2400..=2500) {
        assert_eq!(partitions(n).as_ref(), Ok(&right[n]), "{n}");
    }
}

#[test]
fn big_counts_keep_their_congruences() {
    // Ramanujan's three at once: 369 is 4 modulo 5, 5 modulo 7 and 6 modulo 11.
    for multiple in [10, 333, 1234, 5000, 31_415] {
        assert_eq!(partitions::<BigUint>(385 * multiple + 369).unwrap() % 385u32, BigUint::ZERO);
    }
    // Touchard's.
    let bell = |n| bell::<BigUint>(n).unwrap();
    for (n, prime) in [(900, 1009), (2000, 97)] {
        assert_eq!(bell(n + prime) % prime, (bell(n) + bell(n + 1)) % prime);
    }
}
