use crate::checks::necklaces::*;
use crate::checks::over::check_over;
use crate::oracle::{Item, sequences};
use combirank::*;
use itertools::Itertools;

#[test]
fn necklaces() {
    for (len, letters) in
        (0..=6).cartesian_product(0..=3).chain([(1, 9), (4, 5), (8, 2), (9, 2), (12, 2)])
    {
        let keep = |beats: fn(&Item, &Item) -> bool| {
            let is_least =
                |word: &Item| (1..len).all(|i| beats(word, &[&word[i..], &word[..i]].concat()));
            Vec::from_iter(sequences(letters, len, |_| true).into_iter().filter(is_least))
        };
        tree_laws!(Necklaces::new(len, letters), keep(|word, rotation| word <= rotation));
        tree_laws!(Necklaces::lyndon(len, letters), keep(|word, rotation| word < rotation));
    }
    check_over(&Necklaces::new(4, 3).unwrap(), 3);
}

#[test]
fn fixed_content_obeys_the_laws() {
    for counts in [&[][..], &[0], &[3], &[4, 1], &[1; 5], &[0, 2, 0, 3, 0], &[4, 4], &[2, 2, 2]] {
        tree_laws!(MultisetNecklaces::new(counts), least_rotations(counts));
    }
    check_over(&MultisetNecklaces::new(&[2, 0, 3]).unwrap(), 3);
}

#[test]
fn fixed_content_past_the_limits_is_refused() {
    for counts in [&[1000, 1000][..], &[2; 30], &[1; 5000], &[usize::MAX], &[usize::MAX, 1]] {
        assert_error!(MultisetNecklaces::<BigUint>::new(counts), TooLarge);
    }
    assert_error!(MultisetNecklaces::<u64>::new(&[1000, 1000]), Overflow);
    for counts in [[100_000, 1], [1, 100_000], [0, 100_000]] {
        let only = MultisetNecklaces::<u64>::new(&counts).unwrap();
        assert!(only.iter().eq([[vec![0; counts[0]], vec![1; counts[1]]].concat()]));
    }
}

/// With two of one letter, an item is the length of the shorter or the longer gap between them.
#[test]
fn few_long_rings_are_ranked_by_stepping() {
    for n in [64, 65, 66, 67, 131, 500, 2400, 10_000] {
        let zeros = |len| vec![0; len];
        let ones = |len| vec![1; len];
        let many_low = |m| [zeros(n - m), ones(1), zeros(m), ones(1)].concat();
        let many_high = |m| [zeros(1), ones(m), zeros(1), ones(n - m)].concat();
        let shapes: [(_, &dyn Fn(usize) -> Item); 2] = [([n, 2], &many_low), ([2, n], &many_high)];
        for (counts, item) in shapes {
            let rings = MultisetNecklaces::<u64>::new(&counts).unwrap();
            assert_eq!(rings.count(), n as u64 / 2 + 1);
            assert!(n > 500 || rings.iter().eq((0..=n / 2).map(item)));
            assert!(n > 500 || rings.iter().rev().eq((0..=n / 2).rev().map(item)));
            assert!(rings.unrank(30) == Ok(item(30)) && rings.rank(&item(30)) == Ok(30));
        }
    }
}
