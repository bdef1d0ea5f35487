//! What is refused, and in which words.

use combirank::symmetry::Orbits;
use combirank::*;

use crate::checks::symmetries::on_pairs;

#[track_caller]
fn refused<T: std::fmt::Debug>(result: Result<T, Error>, variant: &str, words: &str) {
    let error = result.unwrap_err();
    assert!(
        format!("{error:?}").starts_with(variant) && error.to_string().contains(words),
        "{error:?}"
    );
}

#[test]
fn generators_that_are_not_permutations() {
    for wrong in [&[0, 1][..], &[0, 1, 1], &[1, 2, 3], &[0, 1, 2, 3], &[0, 1, usize::MAX]] {
        refused(Symmetry::new(3, &[&[1, 0, 2], wrong]), "InvalidParameters", "generator 1, [");
    }
}

#[test]
fn groups_past_the_limits() -> Result<(), Error> {
    assert_eq!(Symmetry::symmetric(9)?.order(), 362_880);
    let swaps = |pairs: usize| {
        let swap = |pair| Vec::from_iter((0..2 * pairs).map(|i| i ^ usize::from(i / 2 == pair)));
        Symmetry::new(2 * pairs, &Vec::from_iter((0..pairs).map(swap)))
    };
    assert_eq!(swaps(20)?.order(), limits::MAX_GROUP_ORDER);
    for symmetry in [swaps(21), Symmetry::symmetric(10), Symmetry::new(435, &on_pairs(30))] {
        refused(symmetry, "TooLarge", "use a subgroup");
    }
    for n in [11_586, 1 << 26, (1 << 26) + 1, usize::MAX] {
        let named = [Symmetry::cyclic, Symmetry::dihedral, Symmetry::symmetric];
        named.into_iter().for_each(|group| refused(group(n), "TooLarge", "limits::"));
        refused(Symmetry::torus(n, 1), "TooLarge", "limits::");
        refused(Symmetry::grid(n, n), "TooLarge", "; use");
    }
    let boards = Product::<u64>::new(&[9; 9])?.up_to(&Symmetry::grid(3, 3)?)?;
    refused(boards.with_letters(&Symmetry::symmetric(9)?), "TooLarge", "MAX_GROUP_ORDER");
    let many = Product::<u64>::new(&[2; 36])?.up_to(&Symmetry::grid(6, 6)?)?;
    refused(many.representatives(), "TooLarge", "the table of 8590557312 representatives");
    Ok(())
}

#[test]
fn symmetries_that_do_not_fit() -> Result<(), Error> {
    let ring = Symmetry::cyclic(4)?;
    let swap = Symmetry::new(3, &[[0, 2, 1]])?;
    let misfit = |result: Result<Orbits, Error>, words| refused(result, "InvalidParameters", words);
    misfit(Combinations::new(5, 2)?.up_to(&ring), "has 4 sites, and the space 5");
    misfit(Combinations::colex(4, 2)?.up_to(&ring), "not colex");
    misfit(Product::new(&[2, 2, 3, 2])?.up_to(&ring), "of radix 3");
    misfit(MultisetPermutations::partial(&[3, 3], 4)?.up_to(&ring), "not partial");
    misfit(Combinations::new(4, 2)?.up_to(&ring)?.with_letters(&swap), "no letters");
    misfit(
        Product::new(&[2; 4])?.up_to(&ring)?.with_letters(&swap),
        "has 3 letters, and the space 2",
    );
    misfit(Product::new(&[2, 3, 3])?.up_to(&swap)?.with_letters(&swap), "takes only one of them");
    misfit(MultisetPermutations::new(&[1, 1, 2])?.up_to(&ring)?.with_letters(&swap), "same count");
    Ok(())
}

#[test]
fn items_that_are_not_in_the_space() -> Result<(), Error> {
    let ring = Symmetry::cyclic(4)?;
    let check = |orbits: Orbits, item: &[usize], words: &str| {
        let mut copy = item.to_vec();
        refused(orbits.canonicalize(&mut copy), "InvalidItem", words);
        assert_eq!(copy, item);
        refused(orbits.orbit_size(item), "InvalidItem", words);
        refused(orbits.transporter(item), "InvalidItem", words);
    };
    for (item, words) in
        [(&[3][..], "length is 1"), (&[2, 2], "position 1"), (&[2, 4], "position 1")]
    {
        check(Combinations::new(4, 2)?.up_to(&ring)?, item, words);
    }
    check(Combinations::new(4, 5)?.up_to(&ring)?, &[0, 1, 2, 3, 4], "the space is empty");
    check(Product::new(&[0; 4])?.up_to(&ring)?, &[0; 4], "the space is empty");
    check(Product::new(&[2; 4])?.up_to(&ring)?, &[1, 0, 2, 0], "position 2");
    check(Product::new(&[2; 4])?.up_to(&ring)?, &[0; 5], "length is 5");
    check(MultisetPermutations::new(&[2, 2])?.up_to(&ring)?, &[1, 1, 1, 0], "position 2");
    check(MultisetPermutations::new(&[2, 2])?.up_to(&ring)?, &[1, 1, usize::MAX, 0], "position 2");
    let pairs = Combinations::<u64>::new(4, 2)?.up_to(&ring)?;
    refused(pairs.representatives()?.rank(&[0, 3]), "InvalidItem", "as from canonicalize");
    assert_eq!(format!("{ring:?}"), "Symmetry { n: 4, order: 4 }");
    assert!(format!("{pairs:?}").ends_with("symmetries: 4, count: 2 }"));
    Ok(())
}
