use crate::checks::necklaces::*;
use crate::laws::{self, assert_count, check_against_prefix_counts, spot_check};
use crate::oracle::Item;
use combirank::*;

#[test]
fn necklaces_at_the_edge_of_each_count_type() {
    // By Fermat's little theorem, for a prime length.
    for (len, letters) in [
        (67, 2),
        (71, 2),
        (131, 2),
        (137, 2),
        (2, 6_074_000_999),
        (2, 6_074_001_000),
        (3, usize::MAX),
    ] {
        let lyndon = (BigUint::from(letters).pow(len as u32) - letters) / len;
        each_count!(C => {
            assert_count(Necklaces::<C>::lyndon(len, letters), &lyndon);
            assert_count(Necklaces::<C>::new(len, letters), &(&lyndon + letters));
        });
    }
    spot_check(&Necklaces::<u64>::new(70, 2).unwrap());
    spot_check(&Necklaces::<u64>::lyndon(2, 6_074_001_000).unwrap());
    check_against_prefix_counts(Necklaces::<u128>::lyndon(30, 7));
    let beads = Necklaces::<BigUint>::new(100, 4).unwrap();
    laws::check_at(&beads, &[beads.count() / 7u8]);
}

#[test]
fn longer_fixed_content_obeys_the_laws() {
    for counts in [&[6, 6][..], &[4, 2, 2], &[13, 5]] {
        tree_laws!(MultisetNecklaces::new(counts), least_rotations(counts));
    }
}

/// A walk would meet any prefix that leads nowhere.
#[test]
fn every_small_content() {
    let of_few_letters = |(len, letters)| crate::oracle::compositions(len, letters, 1..=len);
    for counts in [(18, 2), (12, 3), (10, 4), (8, 5), (8, 6)].into_iter().flat_map(of_few_letters) {
        let space = MultisetNecklaces::<u64>::new(&counts).unwrap();
        let items = least_rotations(&counts);
        assert_eq!(
            (space.count(), &laws::listed(&space)),
            (items.len() as u64, &items),
            "{counts:?}"
        );
        assert!(
            space.iter().eq(items.clone()) && space.iter().rev().eq(items.iter().rev().cloned()),
            "{counts:?}"
        );
        for (rank, item) in (0..).zip(&items).step_by(items.len() / 9 + 1) {
            assert_eq!((space.rank(item), &space.unrank(rank).unwrap()), (Ok(rank), item));
        }
    }
}

/// The values are from brute force or a formula.
#[test]
fn known_answers_of_fixed_content() {
    let rings = MultisetNecklaces::<u64>::new(&[6, 6]).unwrap();
    assert_eq!((rings.count(), rings.rank(&[0, 0, 0, 1, 1, 1, 0, 1, 0, 0, 1, 1])), (80, Ok(49)));
    let rings = MultisetNecklaces::<u64>::new(&[4; 3]).unwrap();
    assert_eq!(
        (rings.count(), rings.unrank(1789)),
        (2896, Ok(vec![0, 0, 2, 1, 0, 2, 1, 0, 2, 2, 1, 1]))
    );
    for (counts, right) in [(&[32, 32][..], 28_634_752_211_620_266u64), (&[8; 3], 394_397_776)] {
        assert_count(MultisetNecklaces::<u64>::new(counts), &right.into());
        check_against_prefix_counts(MultisetNecklaces::<u64>::new(counts));
    }
    // With counts that share no factor, no ring has a shorter period.
    for (a, b) in [(36, 37), (37, 38), (68, 69), (69, 70), (200, 3)] {
        let right = crate::oracle::choose(a + b, a) / (a + b);
        each_count!(C => assert_count(MultisetNecklaces::<C>::new(&[a, b]), &right));
    }
    for counts in [[36, 37], [37, 38]] {
        let rings = MultisetNecklaces::<u128>::new(&counts).unwrap();
        laws::check_at(&rings, &[rings.count() / 7]);
    }
    spot_check(&MultisetNecklaces::<u64>::new(&[40, 8]).unwrap());
    spot_check(&MultisetNecklaces::<BigUint>::new(&[1; 40]).unwrap());

    let beads = Multiset::from_iter("abab".chars());
    assert!(beads.necklaces::<u64>().unwrap().iter().map(String::from_iter).eq(["aabb", "abab"]));
}

/// Long prefixes remember how far their period can repeat, and short ones search for it.
#[test]
fn long_rings_are_their_least_rotations() {
    for counts in [&[70, 3][..], &[3, 70], &[1, 68, 2], &[66, 1, 1, 1]] {
        let is_least =
            |word: &Item| (1..word.len()).all(|i| word[i..].iter().chain(&word[..i]).ge(word));
        let words = combirank::MultisetPermutations::<u64>::new(counts).unwrap();
        let right = Vec::from_iter(words.iter().filter(is_least));
        let rings = MultisetNecklaces::<u64>::new(counts).unwrap();
        assert!(rings.iter().eq(right.iter().cloned()), "{counts:?}");
        assert!(rings.iter().rev().eq(right.into_iter().rev()), "{counts:?}");
    }
    // Near the end of the order, a period can only just repeat.
    for counts in [&[10, 60][..], &[14, 61], &[9, 4, 60]] {
        let rings = MultisetNecklaces::<u64>::new(counts).unwrap();
        let last = rings.range(rings.count() - 3000..).unwrap();
        assert!(laws::listed(&last).into_iter().rev().eq(rings.iter().rev().take(3000)));
    }
}
