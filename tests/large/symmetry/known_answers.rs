//! Counts and ranks that are known from elsewhere. Those of graphs are OEIS A000088 and A008406.

use crate::checks::orbits::*;
use crate::checks::symmetries::crystal_symmetry;
use crate::oracle::big;
use combirank::*;
use std::ops::ControlFlow;

#[test]
fn tori_and_crystals() -> Result<(), Error> {
    let small = Symmetry::torus(4, 4)?;
    let torus = Symmetry::torus(6, 6)?;
    assert_eq!((small.order(), listed(&choices(16, 8, &small))), (128, (153, 12870)));
    assert_eq!(choices(16, 8, &small).representatives()?.unrank(94)?, [0, 1, 2, 4, 6, 7, 9, 13]);
    assert_eq!(listed(&choices(36, 9, &torus)), (330_369, 94_143_280));
    assert_eq!(choices(36, 18, &torus).count(), 31_566_122);

    let two = crystal_symmetry(2);
    let three = crystal_symmetry(3);
    assert_eq!((two.order(), three.order()), (1536, 5184));
    assert_eq!(listed(&choices(32, 8, &two)), (8043, 10_518_300));
    assert_eq!(listed(&choices(32, 24, &two)), (8043, 10_518_300));
    assert_eq!(choices(32, 16, &two).count(), 404_582);
    assert_eq!(rows(&[4, 4, 24], &two).count(), 499_129);
    assert_eq!(choices(108, 6, &three).count(), 381_725);

    let alloys = Combinations::<u128>::new(108, 54)?.up_to(&three)?;
    assert_eq!(BigUint::from(alloys.count()), big("4795097317529877689237992790"));
    let first = alloys.try_for_each(|item, _| ControlFlow::Break(item.to_vec()));
    assert_eq!(first, ControlFlow::Break(Vec::from_iter(0..54)));
    for item in alloys.iter().take(300) {
        let mut canonical = item.clone();
        alloys.canonicalize(&mut canonical)?;
        assert_eq!(canonical, item);
    }
    Ok(())
}
