//! Shards and threads, against `for_each`.

use combirank::*;
use rand::prelude::*;

use crate::checks::flood_fill::*;
use crate::checks::sharing::*;
use crate::checks::symmetries::on_pairs;

fn check(cases: impl IntoIterator<Item = Case>) {
    #[cfg(feature = "rayon")]
    let pools = [1, 2, 5].map(pool);
    for case in cases {
        let orbits = case.build(0).0;
        let all = all_of(&orbits);
        for parts in [1, 2, 3, all.len().min(30) + 5] {
            check_shards(&orbits, &all, parts);
        }
        #[cfg(feature = "rayon")]
        pools.iter().for_each(|pool| check_threads(&orbits, &all, pool));
    }
}

#[test]
fn random_groups() {
    let mut rng = StdRng::seed_from_u64(6);
    check((0..200).map(|_| random_case(&mut rng)));
}

/// With so many orbits, a piece is a whole subtree, and not one word.
#[test]
fn spaces_with_larger_pieces() {
    let swap = |a: usize, b: usize| {
        let mut names = vec![0, 1, 2];
        names.swap(a, b);
        vec![names]
    };
    check([
        Case::new(Items::Choose(18, 9), &ring(18)),
        Case::new(Items::Choose(40, 3), &ring(40)[1..]),
        Case::new(Items::Radices(vec![2; 15]), &on_pairs(6)[..1]),
        Case::new(Items::Radices(vec![3, 50, 1, 50, 3]), &ring(5)[1..]),
        Case::new(Items::Counts(vec![3, 0, 4, 4, 0]), &ring(11)),
        Case { letters: swap(0, 1), ..Case::new(Items::Radices(vec![3; 9]), &ring(9)) },
        Case { letters: swap(1, 2), ..Case::new(Items::Radices(vec![3; 9]), &ring(9)) },
        Case { letters: swap(0, 2), ..Case::new(Items::Counts(vec![4; 3]), &ring(12)) },
    ]);
}

#[test]
fn spaces_with_no_item_or_only_the_empty_one() {
    check([
        Case::new(Items::Choose(3, 4), &ring(3)),
        Case::new(Items::Choose(3, 0), &ring(3)),
        Case::new(Items::Radices(vec![0; 3]), &ring(3)),
        Case::new(Items::Radices(vec![]), &[]),
        Case::new(Items::Counts(vec![0, 0]), &[]),
    ]);
}

#[test]
fn any_number_of_parts() {
    let orbits = Case::new(Items::Choose(8, 4), &ring(8)).build(0).0;
    assert_error!(orbits.shard(0, 0), InvalidParameters);
    assert_error!(orbits.shard(usize::MAX, usize::MAX), InvalidParameters);
    assert_eq!(orbits.shard(0, usize::MAX).unwrap().into_iter().next(), orbits.iter().next());
    assert_eq!(orbits.shard(usize::MAX - 1, usize::MAX).unwrap().iter().count(), 0);
}

#[test]
fn a_shard_of_more_orbits_than_could_be_listed_starts_soon() {
    let torus = Symmetry::torus(10, 10).unwrap();
    let spins = Combinations::<u128>::new(100, 50).unwrap().up_to(&torus).unwrap();
    let firsts = Vec::from_iter(
        (0..4).map(|index| spins.shard(index, 1000).unwrap().iter().next().unwrap()),
    );
    assert!(firsts.is_sorted_by(|a, b| a < b));
    for first in firsts {
        let mut canonical = first.clone();
        spins.canonicalize(&mut canonical).unwrap();
        assert_eq!(canonical, first);
    }
}

#[test]
fn the_count_type_does_not_change_a_shard() {
    let ring = Symmetry::dihedral(16).unwrap();
    let narrow = Combinations::<u64>::new(16, 8).unwrap().up_to(&ring).unwrap();
    let big = Combinations::<BigUint>::new(16, 8).unwrap().up_to(&ring).unwrap();
    assert!(narrow.shard(1, 3).unwrap().iter().eq(big.shard(1, 3).unwrap()));
}
