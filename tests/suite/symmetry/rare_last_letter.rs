//! The orbits that are listed by renaming their letters and sorting.

use combirank::*;

use crate::allocator::{MIB, measure};
use crate::checks::flood_fill::*;
use crate::checks::sharing::*;
use crate::checks::symmetries::{crystal, crystal_symmetry};

#[test]
fn against_a_flood_fill() {
    let on_crystal = |counts: &[usize], letters: &[&[usize]]| Case {
        letters: letters.iter().map(|names| names.to_vec()).collect(),
        ..Case::new(Items::Counts(counts.to_vec()), &crystal(2).1)
    };
    for case in [
        on_crystal(&[30, 2], &[]),
        on_crystal(&[0, 30, 0, 2, 0], &[&[2, 1, 4, 3, 0]]),
        on_crystal(&[1, 30, 1], &[]),
        on_crystal(&[1, 30, 1], &[&[2, 1, 0]]),
        on_crystal(&[30, 1, 1], &[&[0, 2, 1]]),
        // The first of these rings is sorted, and the second just not.
        Case::new(Items::Choose(32, 30), &ring(32)),
        Case::new(Items::Choose(31, 29), &ring(31)),
    ] {
        assert!(case.check().len() > 1);
        let orbits = case.build(0).0;
        let all = all_of(&orbits);
        check_shards(&orbits, &all, 3);
        #[cfg(feature = "rayon")]
        check_threads(&orbits, &all, &pool(2));
    }
}

#[test]
fn a_huge_space_starts_with_no_table() {
    let crystal = crystal_symmetry(3);
    for k in [70, 100, 101] {
        let orbits = Combinations::<u128>::new(108, k).unwrap().up_to(&crystal).unwrap();
        let usage = measure(|| assert!(orbits.iter().take(20).is_sorted()));
        assert!(usage.peak < 4 * MIB, "{usage:?}");
    }
}
