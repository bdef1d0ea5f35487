//! Counts and ranks that are known from elsewhere. Those of graphs are OEIS A000088 and A008406.

use crate::checks::orbits::*;
use crate::checks::symmetries::on_pairs;
use combirank::*;

#[test]
fn boards_and_cubes() -> Result<(), Error> {
    let boards = Product::<u64>::new(&[3; 9])?.up_to(&Symmetry::grid(3, 3)?)?;
    assert_eq!(listed(&boards), (2862, 19683));
    assert_eq!(boards.representatives()?.unrank(1769)?, [0, 1, 1, 2, 1, 1, 2, 1, 1]);
    assert_eq!(listed(&boards.with_letters(&Symmetry::new(3, &[[0, 2, 1]])?)?), (1444, 19683));

    let turns = Symmetry::new(6, &[[0, 2, 3, 4, 1, 5], [1, 5, 2, 0, 4, 3]])?;
    let cubes = Product::<u64>::new(&[3; 6])?.up_to(&turns)?;
    assert_eq!((turns.order(), listed(&cubes)), (24, (57, 729)));
    assert_eq!(listed(&cubes.with_letters(&Symmetry::symmetric(3)?)?), (15, 729));

    assert_eq!(listed(&rows(&[1, 1, 1, 61], &Symmetry::grid(8, 8)?)), (31332, 64 * 63 * 62));
    assert_eq!(rows(&[1, 1, 1, 1, 60], &Symmetry::grid(8, 8)?).count(), 1_906_548);
    Ok(())
}

#[test]
fn rings() -> Result<(), Error> {
    assert_eq!(listed(&rows(&[6, 6], &Symmetry::dihedral(12)?)), (50, 924));
    assert_eq!(listed(&rows(&[4, 4, 4], &Symmetry::dihedral(12)?)), (1493, 34650));
    assert_eq!(rows(&[15, 15], &Symmetry::dihedral(30)?).count(), 2_587_018);
    for counts in [&[4, 4, 4][..], &[7, 1, 2], &[2, 0, 8], &[3, 3, 0]] {
        let necklaces = rows(counts, &Symmetry::cyclic(counts.iter().sum())?);
        assert!(necklaces.iter().eq(MultisetNecklaces::<u64>::new(counts)?));
    }
    let turns = Symmetry::cyclic(120)?;
    let counts = [60, 60];
    let long = MultisetPermutations::<u128>::new(&counts)?.up_to(&turns)?;
    assert_eq!(long.count(), MultisetNecklaces::<u128>::new(&counts)?.count());
    let free = Product::<BigUint>::new(&[5; 120])?.up_to(&turns)?;
    assert_eq!(free.count(), Necklaces::<BigUint>::new(120, 5)?.count());
    Ok(())
}

#[test]
fn graphs() -> Result<(), Error> {
    let seven = Product::<u64>::new(&[2; 21])?.up_to(&Symmetry::new(21, &on_pairs(7))?)?;
    assert_eq!(listed(&seven), (1044, 1 << 21));
    assert_eq!(seven.try_for_each(|_, _| Ok::<_, ()>(())), Ok(()));
    assert_eq!(choices(28, 14, &Symmetry::new(28, &on_pairs(8))?).count(), 1646);
    Ok(())
}

/// The counts for each content add up to that of the product, which another formula gives. These
/// cycles of many lengths make the table of shares run both ways.
#[test]
fn contents_add_up_to_the_product() -> Result<(), Error> {
    let cycles = [1..3, 3..6, 6..9, 9..13, 13..19, 19..21, 21..25].map(Vec::from_iter);
    let symmetry = Symmetry::new(26, &[Permutation::from_cycles(26, &cycles)?.as_slice()])?;
    let each =
        Compositions::<u64>::weak(26, 3)?.iter().map(|counts| rows(&counts, &symmetry).count());
    assert_eq!(each.sum::<u64>(), Product::<u64>::new(&[3; 26])?.up_to(&symmetry)?.count());
    Ok(())
}

#[test]
fn a_ring_of_spins_with_a_fixed_sum() -> Result<(), Error> {
    let ring = Symmetry::cyclic(20)?;
    let orbits_of = |counts| crate::checks::orbits::rows(counts, &ring).iter().count();
    assert_eq!(orbits_of(&[18, 2, 0]) + orbits_of(&[19, 0, 1]), 11);
    Ok(())
}

#[test]
fn five_different_pieces_need_a_higher_limit() -> Result<(), Error> {
    let boards = crate::checks::orbits::rows(&[1, 1, 1, 1, 1, 59], &Symmetry::grid(8, 8)?);
    assert_eq!(boards.count(), 114_369_360);
    assert_error!(boards.representatives(), TooLarge);
    Ok(())
}
