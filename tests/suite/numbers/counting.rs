use combirank::BigUint;
use combirank::counting::*;

use crate::laws::assert_exact;
use crate::oracle::choose;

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

/// p(n) for every n up to `most`, by letting in one size of part at a time.
pub fn partition_numbers(most: usize) -> Vec<BigUint> {
    let mut ways = [vec![BigUint::ONE], vec![BigUint::ZERO; most]].concat();
    for part in 1..=most {
        (part..=most).for_each(|sum| ways[sum] = &ways[sum] + &ways[sum - part]);
    }
    ways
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
fn every_method_for_blocks_agrees_with_the_triangle() {
    let mut row = vec![BigUint::ONE];
    for n in 1..=700 {
        row.push(BigUint::ZERO);
        row = (0..=n)
            .map(|k| if k == 0 { BigUint::ZERO } else { &row[k] * k + &row[k - 1] })
            .collect();
        if n % 7 == 0 {
            assert_eq!(bell::<BigUint>(n), Ok(row.iter().sum()));
        }
        if n == 150 || n == 700 {
            (0..=n).for_each(|k| assert_eq!(stirling2(n, k).as_ref(), Ok(&row[k]), "{n} {k}"));
        }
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

/// The residues are those of FLINT's answers.
#[test]
fn big_counts_match_flint() {
    let residue = |count: Result<BigUint, _>| count.map(|count| count % 1_000_000_007u32);
    assert_eq!(residue(partitions(1_000_000)), Ok(419_139_981u32.into()));
    assert_eq!(residue(partitions(100_000_000)), Ok(524_037_933u32.into()));
    assert_eq!(residue(bell(10_000)), Ok(540_831_483u32.into()));
    assert_eq!(residue(stirling2(10_000, 5000)), Ok(909_305_378u32.into()));
}
