use combirank::*;
use itertools::Itertools;

use crate::laws::{self, assert_count, check_against_prefix_counts, spot_check};
use crate::oracle::{Item, sequences};
use crate::over::check_over;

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
    check_over(&Necklaces::new(4, 3).unwrap(), 3);
}
