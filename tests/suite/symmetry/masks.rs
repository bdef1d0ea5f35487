//! The representatives of masks, against the least of all images.

use combirank::*;
use rand::prelude::*;

use crate::allocator::measure;
use crate::checks::flood_fill::{moved, random_map};
use crate::checks::orbits::choices;
use crate::checks::symmetries::crystal_symmetry;
use crate::oracle::{self, Item};

fn mask(item: &[usize]) -> u128 {
    item.iter().map(|element| 1 << element).sum()
}

fn check(symmetry: &Symmetry, k: usize, items: impl IntoIterator<Item = Item>) {
    let orbits = Combinations::<u128>::new(symmetry.n(), k).unwrap().up_to(symmetry).unwrap();
    let members = Vec::from_iter(symmetry);
    for item in items {
        let first =
            members.iter().map(|member| moved(true, member.as_slice(), &item)).min().unwrap();
        assert_eq!(orbits.canonical_mask(mask(&item)), Ok(mask(&first)), "{item:?}, {symmetry:?}");
    }
}

#[test]
fn every_mask_under_random_groups() {
    let mut rng = StdRng::seed_from_u64(7);
    for n in (0..=6).cycle().take(70) {
        let generators = [(); 2].map(|()| random_map(&vec![0; n], &mut rng));
        let symmetry = Symmetry::new(n, &generators).unwrap();
        (0..=n).for_each(|k| check(&symmetry, k, oracle::combinations(n, k)));
    }
}

/// Keys have 15 bits, and come in blocks of 64. Tables end past 64 sites, and past 8 MiB.
#[test]
fn both_sides_of_each_threshold() {
    let mut rng = StdRng::seed_from_u64(8);
    let sizes = [14, 15, 16, 31, 32, 33, 63, 64, 65, 128];
    let rings = sizes.into_iter().flat_map(|n| [Symmetry::cyclic(n), Symmetry::dihedral(n)]);
    let swaps = |pairs| {
        let swap = |pair: usize| {
            Vec::from_iter((0..64).map(|site| site ^ usize::from(site / 2 == 2 * pair)))
        };
        Symmetry::new(64, &Vec::from_iter((0..pairs).map(swap)))
    };
    for symmetry in
        rings.chain([Symmetry::grid(8, 8), Ok(crystal_symmetry(2)), swaps(11), swaps(12)])
    {
        let symmetry = symmetry.unwrap();
        let n = symmetry.n();
        for k in [1, 3, n / 2, n - 1, n] {
            let draw = |_| {
                let mut item = rand::seq::index::sample(&mut rng, n, k).into_vec();
                item.sort_unstable();
                item
            };
            let periodic = Vec::from_iter((0..k).map(|i| i * (n / k)));
            check(&symmetry, k, (0..=400 / symmetry.order()).map(draw).chain([periodic]));
        }
    }
}

#[test]
fn any_width_of_mask() {
    let pairs = choices(12, 2, &Symmetry::cyclic(12).unwrap());
    assert_eq!(pairs.canonical_mask(0b1010_0000u8), Ok(0b101));
    assert_eq!(pairs.canonical_mask(0b1000_0000_0001u16), Ok(0b11));
    assert_eq!(measure(|| pairs.canonical_mask(0b110u64)).calls, 0);

    // The representative of 1 2 is 0 and the last site.
    for n in [12, 200] {
        let map = Vec::from_iter([1, 0, n - 1].into_iter().chain(3..n - 1).chain([2]));
        let pairs = choices(n, 2, &Symmetry::new(n, &[map]).unwrap());
        assert_error!(pairs.canonical_mask(0b110u8), Overflow);
        assert_eq!(pairs.canonical_mask(0b1010u8), Ok(0b1001));
    }
}

#[test]
fn masks_that_are_not_in_the_space() {
    let ring = Symmetry::cyclic(6).unwrap();
    for wrong in [0, 0b1, 0b111, 0b100_0001, 1 << 63 | 1, 1 << 64 | 0b11, 1 << 127 | 1, u128::MAX] {
        assert_error!(choices(6, 2, &ring).canonical_mask(wrong), InvalidItem);
    }
    for n in [32, 40, 63] {
        let orbits = choices(n, 2, &Symmetry::cyclic(n).unwrap());
        assert_error!(orbits.canonical_mask(1u64 << 63 | 1 << n.min(62)), InvalidItem);
    }
    assert_error!(choices(6, 7, &ring).canonical_mask(0b111_1111u8), InvalidItem);
    assert!(
        choices(6, 2, &ring).canonical_mask(0b111u8).unwrap_err().to_string().contains("0b111")
    );

    let words = Product::<u64>::new(&[2; 6]).unwrap().up_to(&ring).unwrap();
    assert_error!(words.canonical_mask(0b11u8), InvalidParameters);
    assert_error!(
        crate::checks::orbits::rows(&[2, 4], &ring).canonical_mask(0b11u8),
        InvalidParameters
    );
}

#[test]
fn the_member_that_is_named_takes_a_mask_to_its_representative() {
    use combirank::Space;

    let groups = [
        Symmetry::cyclic(7),
        Symmetry::dihedral(64),
        Symmetry::symmetric(6),
        Symmetry::torus(6, 6),
        // These have no tables.
        Symmetry::dihedral(65),
        Symmetry::torus(8, 16),
    ];
    for symmetry in groups.map(Result::unwrap) {
        let n = symmetry.n();
        for k in [0, 1, 3, n / 2, n - 1, n] {
            let space = Combinations::<u128>::new(n, k).unwrap();
            let orbits = space.up_to(&symmetry).unwrap();
            for rank in crate::oracle::ranks_in(&space.count(), 12) {
                let mask: u128 = space.unrank_mask(rank).unwrap();
                let (first, index) = orbits.mask_transporter(mask).unwrap();
                let member = symmetry.iter().nth(index).unwrap();
                let image: u128 =
                    space.unrank(rank).unwrap().iter().map(|&site| 1 << member[site]).sum();
                assert_eq!([image, orbits.canonical_mask(mask).unwrap()], [first; 2], "{k} of {n}");
            }
            assert_error!(orbits.mask_transporter(if k == 1 { 3u8 } else { 1 }), InvalidItem);
        }
    }
}
