//! Every call against a flood fill, which knows only the generators.

use crate::allocator;
use crate::checks::flood_fill::*;
use rand::prelude::*;
use std::collections::{BTreeMap, BTreeSet};

/// Keys start at 24 maps, fill blocks of 64, and end past 128 rare sites and 2¹⁵ letters. Scratch
/// memory moves at 128 sites and at 1024.
#[test]
fn canonical_forms_on_both_sides_of_each_threshold() {
    let mut rng = StdRng::seed_from_u64(3);
    for n in [23, 24, 63, 64, 65, 128, 129, 258, 1024, 1025] {
        for letters in [2, 3, 4, 5, 128, 129, 1 << 15, (1 << 15) + 1, usize::MAX] {
            let case = Case::new(Items::Radices(vec![letters; n]), &ring(n)[..1]);
            let orbits = case.build(0).0;
            let period = [n, n / 3, n / 2][letters % 3];
            let word = Vec::from_iter((0..period).map(|_| letters - 1 - rng.random_range(0..2)));
            let mut item = Vec::from_iter(word.into_iter().cycle().take(n));
            let orbit = case.orbit(&item);
            assert_eq!(orbits.orbit_size(&item), Ok(orbit.len()));
            orbits.canonicalize(&mut item).unwrap();
            assert_eq!(Some(&item), orbit.first());
            if cfg!(feature = "std") {
                assert_eq!(allocator::measure(|| orbits.canonicalize(&mut item)).calls, 0);
            }
        }
        for k in [1, 3, n / 2, n - 2] {
            let case = Case::new(Items::Choose(n, k), &ring(n));
            let item =
                Vec::from_iter(BTreeSet::from_iter(rand::seq::index::sample(&mut rng, n, k)));
            case.check_item(&case.build(0).0, &item, &case.orbit(&item));
        }
    }
}

#[cfg(feature = "rand")]
#[test]
fn every_orbit_is_as_likely() {
    let mut rng = StdRng::seed_from_u64(4);
    // One chi-square over all the cases, since one of so many would stray by chance.
    let mut tried = 0;
    let mut chi_square = 0.0;
    let mut freedom = 0.0;
    while tried < 60 {
        let case = random_case(&mut rng);
        let orbits = case.build(0).0;
        let firsts = BTreeSet::from_iter(&orbits);
        assert_eq!(orbits.sample(&mut rng).is_none(), firsts.is_empty());
        if (3..=40).contains(&firsts.len()) && case.sites.len() + case.letters.len() > 1 {
            let mut drawn = BTreeMap::from_iter(firsts.iter().map(|item| (item, 0.0f64)));
            (0..500 * firsts.len())
                .for_each(|_| *drawn.get_mut(&orbits.sample(&mut rng).unwrap()).unwrap() += 1.0);
            chi_square += drawn.values().map(|times| (times - 500.0).powi(2) / 500.0).sum::<f64>();
            freedom += (firsts.len() - 1) as f64;
            tried += 1;
        }
    }
    assert!(
        (chi_square - freedom).abs() < 4.0 * (2.0 * freedom).sqrt(),
        "{chi_square} for {freedom}"
    );
}
