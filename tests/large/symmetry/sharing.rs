//! Shards, threads and sorted tables, on spaces with many orbits.

use combirank::*;

use crate::allocator::{MIB, measure};
use crate::checks::orbits::{choices, listed, rows};
use crate::checks::sharing::*;
use crate::checks::symmetries::{crystal_symmetry, on_pairs};

#[test]
fn no_shard_has_much_over_its_share() -> Result<(), Error> {
    let graphs = Symmetry::new(21, &on_pairs(7))?;
    let swap = Symmetry::cyclic(2)?;
    for orbits in [
        choices(24, 12, &Symmetry::dihedral(24)?),
        choices(36, 7, &Symmetry::torus(6, 6)?),
        choices(32, 9, &crystal_symmetry(2)),
        choices(32, 24, &crystal_symmetry(2)),
        choices(30, 24, &Symmetry::dihedral(30)?),
        choices(400, 2, &Symmetry::grid(20, 20)?),
        rows(&[1, 1, 1, 61], &Symmetry::grid(8, 8)?),
        Product::new(&[2; 21])?.up_to(&graphs)?,
        Product::new(&[2; 20])?.up_to(&Symmetry::cyclic(20)?)?.with_letters(&swap)?,
        Product::new(&[300; 2])?.up_to(&swap)?,
    ] {
        let all = all_of(&orbits);
        for parts in [2, 8, 61].into_iter().filter(|parts| all.len() > 100 * parts) {
            let largest = check_shards(&orbits, &all, parts).into_iter().max().unwrap();
            assert!(10 * largest * parts < 13 * all.len(), "{largest} in {parts} of {orbits:?}");
        }
        #[cfg(feature = "rayon")]
        check_threads(&orbits, &all, &pool(3));
    }
    Ok(())
}

#[test]
fn a_shard_keeps_nothing_for_each_orbit() -> Result<(), Error> {
    // The second has a rare last letter, and too many orbits for each shard to sort them.
    let torus = Symmetry::torus(6, 6)?;
    for orbits in [choices(36, 11, &torus), rows(&[28, 4, 4], &torus)] {
        let mut len = 0;
        let usage = measure(|| orbits.shard(5, 64).unwrap().for_each(|_, _| len += 1));
        assert!(usage.peak < MIB / 4, "{usage:?}");
        assert!(orbits.count().abs_diff(64 * len) < orbits.count() / 4, "{len} of {orbits:?}");
    }
    Ok(())
}

#[test]
fn a_rare_last_letter_on_the_crystals() -> Result<(), Error> {
    for (orbits, items) in [
        (choices(108, 103, &crystal_symmetry(3)), 111_469_176),
        (rows(&[24, 4, 4], &crystal_symmetry(2)), 736_281_000),
    ] {
        assert_eq!(listed(&orbits).1, items);
        let mut before = Vec::new();
        let index = orbits.representatives()?;
        for (item, rank) in orbits.iter().zip(0..) {
            assert!(before < item && index.rank(&item) == Ok(rank));
            before = item;
        }
    }
    Ok(())
}

/// Keys change their kind where the lowest letter fills two thirds of the sites.
#[test]
fn words_that_are_mostly_their_lowest_letter() {
    use crate::checks::flood_fill::*;
    use rand::prelude::*;

    let mut rng = StdRng::seed_from_u64(9);
    for counts in [
        &[19, 11][..],
        &[20, 10],
        &[0, 20, 5, 5],
        &[5, 20, 5],
        &[29, 1],
        &[30],
        &[300, 64, 64],
        &[300, 65, 64],
    ] {
        let n = counts.iter().sum();
        let mut case = Case::new(Items::Counts(counts.to_vec()), &ring(n));
        if let [.., a, b] = counts
            && a == b
        {
            let last = counts.len() - 1;
            case.letters.push((0..last - 1).chain([last, last - 1]).collect());
        }
        let (orbits, mut first) = case.build(1);
        for _ in 0..3000 / n {
            case.check_item(&orbits, &first[0], &case.orbit(&first[0]));
            first[0].shuffle(&mut rng);
        }
    }
}

/// There are enough orbits for the search to give the first few, and the table the rest.
#[cfg(feature = "std")]
#[test]
fn the_table_goes_on_where_the_search_was_and_may_be_refused() {
    let orbits = Combinations::<u64>::new(32, 24).unwrap().up_to(&crystal_symmetry(2)).unwrap();
    let no_table = limits::Limits::default().table_bytes(0);
    let by_search = no_table.apply(|| all_of(&orbits));
    assert!(all_of(&orbits) == by_search);
    let shard = orbits.shard(1, 2).unwrap();
    assert!(shard.iter().take(99).eq(no_table.apply(|| Vec::from_iter(shard.iter().take(99)))));

    let mut early = orbits.iter();
    let before_the_table = measure(|| early.nth(3));
    let copy = early.clone();
    let with_the_table = measure(|| early.nth(1000));
    assert!(before_the_table.peak < 8 * 8043 && with_the_table.peak >= 8 * 8043);
    assert!(copy.eq(by_search.into_iter().skip(4).map(|(item, _)| item)));
}
