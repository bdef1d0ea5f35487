//! Ranks too big for one step at a time, and spaces too big for a table.

use combirank::*;

use crate::laws::check_against_prefix_counts;
use crate::laws::{assert_count, check_at, spot_check};
use crate::oracle::{choose, sample_ranks};

/// For each decision: of `whole` shares of the leaves, it passes `start` and keeps `width`.
type Shares = Vec<[usize; 3]>;

/// The first rank under each prefix, one multiplication and division at a time.
fn borders(count: &BigUint, shares: Shares) -> Vec<BigUint> {
    let mut leaves = count.clone();
    let mut rank = BigUint::ZERO;
    let stride = shares.len() / 3;
    let last = shares.len() - 1;
    let mut borders = Vec::new();
    for (i, [start, width, whole]) in shares.into_iter().enumerate() {
        rank += &leaves * start / whole;
        leaves = leaves * width / whole;
        if i % stride == 3 || i == last {
            borders.push(rank.clone());
        }
    }
    assert_eq!(leaves, BigUint::ONE);
    borders
}

/// Checks a random rank, both sides of borders near the root and far from it, and both ends.
fn check_by_shares(
    space: Result<impl Space<Count = BigUint>, Error>,
    shares: impl Fn(&[usize]) -> Shares,
) {
    let space = space.unwrap();
    let count = space.count();
    let random = space.unrank(&sample_ranks(&count, 1)[0]).unwrap();
    let sides = borders(&count, shares(&random))
        .into_iter()
        .flat_map(|m| [(&m + &count - 1u8) % &count, m]);
    for m in sides.chain([BigUint::ZERO, BigUint::ONE, &count - 2u8, &count - 1u8]) {
        let item = space.unrank(&m).unwrap();
        assert!(borders(&count, shares(&item)).pop() == Some(m.clone()), "{} bits", count.bits());
        assert!(space.rank(&item) == Ok(m), "{} bits", count.bits());
    }
}

#[test]
fn anagrams() {
    let skewed = vec![3000, 0, 1, 12, 2];
    for counts in [
        vec![1; 34],
        vec![1; 35],
        vec![17; 4],
        vec![18; 4],
        skewed,
        vec![1; 3000],
        vec![3300; 4],
        vec![30; 256],
    ] {
        check_by_shares(MultisetPermutations::new(&counts), |item| {
            let mut left = counts.clone();
            let share = |(i, &letter): (usize, &usize)| {
                left[letter] -= 1;
                [left[..letter].iter().sum(), left[letter] + 1, item.len() - i]
            };
            item.iter().enumerate().map(share).collect()
        });
    }
}

#[test]
fn brackets() {
    (68..=72).for_each(|pairs| check_against_prefix_counts(DyckWords::<BigUint>::new(pairs)));
    for pairs in [70, 500, 13_500] {
        check_by_shares(DyckWords::new(pairs), |item| {
            let mut openers = pairs;
            let mut closers = pairs;
            let share = |&bracket: &usize| {
                let depth = closers - openers;
                let [up, down] = [(depth + 2) * openers, depth * (closers + 1)];
                openers = openers - (1 - bracket);
                closers -= bracket;
                [bracket * up, [up, down][bracket], up + down]
            };
            item.iter().map(share).collect()
        });
    }
}

#[test]
fn revolving_doors() {
    for (n, k) in [
        (132, 66),
        (300, 270),
        (439, 40),
        (440, 40),
        (19_499, 300),
        (19_500, 300),
        (27_000, 13_001),
    ] {
        check_by_shares(Combinations::revolving_door(n, k), |item| {
            let mut j = k;
            let share = |c: usize| {
                let taken = j > 0 && item[j - 1] == c - 1;
                let reversed = (k - j) % 2 == 1;
                let width = if taken { j } else { c - j };
                j -= usize::from(taken);
                [if taken == reversed { 0 } else { c - width }, width, c]
            };
            (1..=n).rev().map(share).collect()
        });
    }
}

#[test]
fn partial_words_by_either_method() {
    let rising = Vec::from_iter(1..=14);
    for (counts, k) in [
        (&[5; 9][..], 30),
        (&rising, 14),
        (&rising, 103),
        (&[100, 2], 101),
        (&[100, 1, 2], 80),
        (&[140, 1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2], 150),
        (&[40, 40], 50),
    ] {
        check_against_prefix_counts(MultisetPermutations::<BigUint>::partial(counts, k));
    }
    let long = MultisetPermutations::<u64>::partial(&[1_000_000, 2], 30_000).unwrap();
    assert_eq!(long.rank(&long.unrank(123_456_789).unwrap()), Ok(123_456_789));
}

/// A round trip, and a step against the next rank.
fn check_middle(space: Result<impl Space<Count = BigUint>, Error>) {
    let space = space.unwrap();
    let m = space.count() / 3u8;
    let items = Vec::from_iter(space.range(m.clone()..).unwrap().iter().take(2));
    assert_eq!(space.rank(&items[1]), Ok(m + 1u8));
}

#[test]
fn spaces_on_both_sides_of_a_table_that_pays() {
    for n in [450, 900] {
        spot_check(&Derangements::<BigUint>::new(n).unwrap());
        spot_check(&SetPartitions::<BigUint>::new(n).unwrap());
    }
    spot_check(&SetPartitions::<BigUint>::with_blocks(1500, 300).unwrap());
    for sum in [2000, 4000] {
        let space = Partitions::<BigUint>::new(sum).unwrap();
        spot_check(&space);
        assert_eq!(space.unrank(space.count() - 2u8), Ok(vec![sum / 2; 2]));
    }
    check_middle(Compositions::bounded(1400, 1400, 0..=3));
    check_middle(MultisetCombinations::new(&[3; 1400], 1400));
    check_middle(Partitions::with_parts(5000, 600));
    check_middle(Partitions::bounded(4000, 75, 1..=150));
    let one_pair = SetPartitions::<u64>::with_blocks(3_000_000, 2_999_999).unwrap();
    assert_eq!(one_pair.rank(&one_pair.unrank(1u64 << 41).unwrap()), Ok(1 << 41));
    assert_error!(Derangements::<BigUint>::new(100_000), TooLarge);
    assert_error!(Partitions::<BigUint>::new(200_000), TooLarge);
    assert_error!(SetPartitions::<BigUint>::with_blocks(1_000_000, 2), TooLarge);
}

#[test]
fn a_few_huge_parts() {
    let sum = 1_000_000_000;
    let most = 500_000_000;
    let space = Compositions::<u128>::bounded(sum, 5, 0..=most).unwrap();
    // At most one part can pass half of the sum.
    assert_eq!(BigUint::from(space.count()), choose(sum + 4, 4) - choose(sum - most + 3, 4) * 5u8);
    spot_check(&space);
    assert_error!(Compositions::<u64>::bounded(sum, 5, 0..=most), Overflow);

    let three = Partitions::<u64>::with_parts(sum, 3).unwrap();
    assert_eq!(three.count(), 83_333_333_333_333_333);
    check_at(&three, &[499_999_998, 499_999_999, 1 << 55]);
    assert_eq!(three.unrank(499_999_999), Ok(vec![2, 2, sum - 4]));
    for sum in [14_878_203_147, 14_878_203_148, usize::MAX] {
        let nearest = (BigUint::from(sum).pow(2) + 6u8) / 12u8;
        assert_count(Partitions::<u64>::with_parts(sum, 3), &nearest);
    }
    spot_check(&Partitions::<u128>::distinct(usize::MAX, 3).unwrap());
}
