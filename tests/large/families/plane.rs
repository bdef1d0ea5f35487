//! Every k, for each n at which the way to rank or unrank changes.

use combirank::{BigUint, Combinations, CombinationsWithReplacement, Count, Space};

use crate::checks::combinations::check_large;
use crate::oracle::{choose, ranks_in};

fn check_colex<C: Count>(n: usize, k: usize) {
    let space = Combinations::<C>::colex(n, k).unwrap();
    for m in ranks_in(&space.count(), 3) {
        let item = space.unrank(&m).unwrap();
        let terms = item.iter().zip(1..).map(|(&c, j)| choose(c, j));
        assert_eq!(terms.sum::<BigUint>(), m.clone().into(), "C({n}, {k})");
        assert_eq!(space.rank(&item), Ok(m));
    }
}

#[test]
fn every_k_whose_count_fits_a_word_or_nearly() {
    let ends = [67, 131, 160, 256, 1024, 4868, 18_580, 32_768, 49_152];
    for n in (2..=40).chain(ends.into_iter().flat_map(|end| [end, end + 1])) {
        let below_half = (1..=n / 2).take_while(|&k| choose(n, k).bits() <= 136);
        let both_sides = below_half.flat_map(|k| [k, n - k]).filter(|&k| n <= 1025 || k <= n / 2);
        for k in both_sides {
            match choose(n, k).bits() {
                ..=64 => [check_large::<u64>, check_colex::<u64>],
                65..=128 => [check_large::<u128>, check_colex::<u128>],
                _ => [check_large::<BigUint>, check_colex::<BigUint>],
            }
            .iter()
            .for_each(|check| check(n, k));
        }
    }
}

/// With replacement, the combination behind an item has elements that pass the item's type.
#[test]
fn narrow_elements_may_wrap_on_the_way() {
    for (n, k) in [(3, 700), (10, 300), (40, 500)] {
        let space = CombinationsWithReplacement::<BigUint>::new(n, k).unwrap();
        for m in ranks_in(&space.count(), 5) {
            let mut bytes = vec![0u8; k];
            space.unrank_into(&m, &mut bytes[..]).unwrap();
            assert!(bytes.iter().map(|&byte| usize::from(byte)).eq(space.unrank(&m).unwrap()));
            assert_eq!(space.rank(&bytes), Ok(m));
        }
    }
}
