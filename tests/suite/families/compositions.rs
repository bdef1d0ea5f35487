use combirank::{BigUint, Compositions, Space};

use crate::laws::{assert_count, spot_check};
use crate::oracle::{self, choose};

#[test]
fn every_kind_obeys_the_laws() {
    for sum in 0..=7 {
        for k in 0..=5 {
            tree_laws!(Compositions::new(sum, k), oracle::compositions(sum, k, 1..=sum));
            tree_laws!(Compositions::weak(sum, k), oracle::compositions(sum, k, 0..=sum));
            for (min, max) in [(0, 0), (0, 1), (0, 3), (1, 2), (2, 2), (2, 4)] {
                let expected = oracle::compositions(sum, k, min..=max);
                tree_laws!(Compositions::bounded(sum, k, min..=max), expected);
            }
        }
        tree_laws!(Compositions::any_length(sum), oracle::compositions_of_any_length(sum));
    }
}

#[test]
fn known_counts() {
    assert_eq!(Compositions::<u64>::new(5, 3).unwrap().count(), 6);
    assert_eq!(Compositions::<u64>::bounded(7, 13, 0..=4).unwrap().count(), 49205);
    assert_eq!(Compositions::<u64>::weak(200, 5).unwrap().iter().count(), 70058751);
}

/// The ways for `k` parts of 0 to `max` to add up to `sum`, by inclusion and exclusion.
fn bounded_count(sum: usize, k: usize, max: usize) -> BigUint {
    let mut totals = [BigUint::ZERO; 2];
    for over in 0..=k.min(sum / (max + 1)) {
        totals[over % 2] += choose(k, over) * choose(sum - over * (max + 1) + k - 1, k - 1);
    }
    &totals[0] - &totals[1]
}

#[test]
fn bounded_overflows_only_if_its_count_does() {
    // Towards the top sum the count is small again, though the middle sums' counts are not.
    for sum in (0..=40).chain([480]).chain(920..=960) {
        let right = bounded_count(sum, 64, 15);
        each_count!(C => {
            let space = Compositions::<C>::bounded(sum, 64, 0..=15);
            space.iter().for_each(spot_check);
            assert_count(space, &right);
        });
    }
}

#[test]
fn signature_codes_rank_as_the_counts_of_their_prefixes_say() {
    let space = Compositions::<BigUint>::bounded(480, 64, 0..=15).unwrap();
    let rank = space.count() / 7u8;
    let item = space.unrank(&rank).unwrap();
    let mut rest = 480;
    let mut before = BigUint::ZERO;
    for (i, &part) in item[..63].iter().enumerate() {
        before += (0..part).map(|lower| bounded_count(rest - lower, 63 - i, 15)).sum::<BigUint>();
        rest -= part;
    }
    assert!(before == rank && rank.bits() > 128);
}

#[test]
fn large_spaces_round_trip() {
    for sum in [64, 65, 128, 129, 3000] {
        each_count!(C => {
            let space = Compositions::<C>::any_length(sum);
            space.iter().for_each(spot_check);
            assert_count(space, &(BigUint::ONE << (sum - 1)));
        });
    }
    spot_check(&Compositions::<BigUint>::new(1000, 300).unwrap());
    spot_check(&Compositions::<u128>::new(usize::MAX, 3).unwrap());
    spot_check(&Compositions::<u64>::weak(usize::MAX, 1).unwrap());
    spot_check(&Compositions::<u64>::bounded(usize::MAX, 2, 0..=usize::MAX / 2 + 5).unwrap());
    let large_parts = Compositions::<u64>::bounded(usize::MAX, 2, 1..=usize::MAX).unwrap();
    assert_error!(large_parts.rank(&[0, usize::MAX]), InvalidItem);
    let low = 3;
    let high = 2;
    assert_error!(Compositions::<u64>::bounded(5, 2, low..=high), InvalidParameters);
}

/// Wide parts are ranked by a table that has no cell for a rest that is too large.
#[test]
fn only_compositions_have_a_rank() {
    for sum in [14, 27, 33] {
        let space = Compositions::<u64>::bounded(sum, 3, 0..=13).unwrap();
        let ranked =
            oracle::sequences(15, 3, |_| true).into_iter().filter(|w| space.rank(w).is_ok());
        assert!(ranked.eq(oracle::compositions(sum, 3, 0..=13)));
    }
}
