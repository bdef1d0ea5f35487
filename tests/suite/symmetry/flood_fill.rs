//! Every call against a flood fill, which knows only the generators.

use crate::checks::flood_fill::*;
use crate::checks::symmetries::{crystal, on_pairs};
use crate::oracle::{self, Item};
use crate::{allocator, laws};
use combirank::*;
use rand::prelude::*;
use std::collections::BTreeSet;

fn group(n: usize, generators: &[Item]) -> BTreeSet<Item> {
    let times = |map: &[usize], g: &Item| map.iter().map(|&i| g[i]).collect();
    flood(&Vec::from_iter(0..n), |map| generators.iter().map(|g| times(map, g)).collect())
}

fn board(rows: usize, columns: usize, wraps: bool) -> Vec<Item> {
    let map = |image: &dyn Fn(usize, usize) -> (usize, usize)| {
        let sites = itertools::iproduct!(0..rows, 0..columns).map(|(r, c)| image(r, c));
        Vec::from_iter(sites.map(|(r, c)| r * columns + c))
    };
    let mut maps = vec![map(&|r, c| (rows - 1 - r, c)), map(&|r, c| (r, columns - 1 - c))];
    maps.extend((rows == columns).then(|| map(&|r, c| (c, rows - 1 - r))));
    if wraps {
        maps.extend([map(&|r, c| ((r + 1) % rows, c)), map(&|r, c| (r, (c + 1) % columns))]);
    }
    maps
}

#[test]
fn random_groups() {
    let mut rng = StdRng::seed_from_u64(1);
    for _ in 0..600 {
        random_case(&mut rng).check();
    }
}

#[test]
fn orders_members_and_transporters_are_those_of_the_group() {
    let mut rng = StdRng::seed_from_u64(2);
    for n in (0..=7).cycle().take(120) {
        let generators = Vec::from_iter((0..n % 4).map(|_| random_map(&vec![0; n], &mut rng)));
        let symmetry = Symmetry::new(n, &generators).unwrap();
        let all = group(n, &generators);
        assert_eq!((symmetry.n(), symmetry.order()), (n, all.len()));
        let members = Vec::from_iter(symmetry.iter().map(|member| member.as_slice().to_vec()));
        assert_eq!((symmetry.iter().len(), &members[0]), (members.len(), &Vec::from_iter(0..n)));
        assert!(members.len() == all.len() && BTreeSet::from_iter(members) == all);
        assert!(
            symmetry.iter().rev().eq((0..all.len()).rev().map(|i| symmetry.iter().nth(i).unwrap()))
        );
        let orbits = Product::<u64>::new(&vec![3; n]).unwrap().up_to(&symmetry).unwrap();
        let (s, _) =
            orbits.transporter(&Vec::from_iter((0..n).map(|_| rng.random_range(0..3)))).unwrap();
        assert!(all.contains(s.as_slice()));
        assert_eq!(Symmetry::new(n, &Vec::from_iter(&all)).unwrap().order(), all.len());
    }
}

#[test]
fn named_groups() {
    let check = |symmetry: Result<Symmetry, Error>, n: usize, generators: &[Item]| {
        let symmetry = symmetry.unwrap();
        assert_eq!((symmetry.n(), symmetry.order()), (n, group(n, generators).len()));
        let k = n.div_ceil(2).min(3);
        let orbits = Combinations::<u64>::new(n, k).unwrap().up_to(&symmetry).unwrap();
        assert!(orbits.into_iter().eq(Case::new(Items::Choose(n, k), generators).check()));
    };
    for n in 0..=7 {
        check(Symmetry::cyclic(n), n, &ring(n)[..1]);
        check(Symmetry::dihedral(n), n, &ring(n));
        check(Symmetry::symmetric(n.min(5)), n.min(5), &oracle::permutations(n.min(5), n.min(5)));
    }
    for (rows, columns) in itertools::iproduct!(0..=4, 0..=4) {
        check(Symmetry::grid(rows, columns), rows * columns, &board(rows, columns, false));
        check(Symmetry::torus(rows, columns), rows * columns, &board(rows, columns, true));
    }
}

#[test]
fn larger_groups_and_many_sites() {
    let swap_and_turn = vec![vec![1, 0, 2], vec![1, 2, 0]];
    for case in [
        Case::new(Items::Choose(32, 3), &crystal(2).1),
        Case::new(Items::Choose(32, 29), &crystal(2).1),
        Case::new(Items::Counts(vec![30, 1, 1]), &crystal(2).1),
        Case::new(Items::Counts(vec![1, 13, 2]), &board(4, 4, true)),
        Case::new(Items::Radices(vec![2; 10]), &on_pairs(5)),
        Case::new(Items::Choose(130, 2), &ring(130)),
        Case::new(Items::Choose(130, 128), &ring(130)[..1]),
        Case {
            letters: swap_and_turn.clone(),
            ..Case::new(Items::Radices(vec![3; 6]), &on_pairs(4))
        },
        Case { letters: swap_and_turn, ..Case::new(Items::Counts(vec![3; 3]), &board(3, 3, true)) },
    ] {
        assert!(case.check().len() > 3);
    }
}

#[test]
fn representatives_meet_the_laws() {
    let case = Case::new(Items::Counts(vec![2, 2, 2]), &ring(6));
    let orbits =
        MultisetPermutations::<u64>::new(&[2; 3]).unwrap().up_to(&Symmetry::dihedral(6).unwrap());
    laws::check_tree(&orbits.unwrap().representatives().unwrap(), &case.check());
}

/// In a small group, the items that some symmetry fixes are a large share of the draws.
#[cfg(feature = "rand")]
#[test]
fn draws_of_fixed_items_are_fair() {
    let mut rng = StdRng::seed_from_u64(5);
    let two_swaps = [vec![1, 0, 3, 2, 4, 5, 6, 7]];
    let two_turns = [vec![1, 2, 0, 4, 5, 3]];
    for case in [
        Case::new(Items::Choose(8, 4), &two_swaps),
        Case::new(Items::Counts(vec![4, 3, 1]), &two_swaps),
        Case { letters: vec![vec![1, 2, 0]], ..Case::new(Items::Counts(vec![2; 3]), &two_turns) },
    ] {
        let orbits = case.build(0).0;
        let cells = case.check().len();
        oracle::assert_uniform((0..200 * cells).map(|_| orbits.sample(&mut rng).unwrap()), cells);
    }
}

#[test]
fn listing_keeps_nothing_for_each_orbit() {
    let orbits = Combinations::<u64>::new(36, 7).unwrap().up_to(&Symmetry::torus(6, 6).unwrap());
    let orbits = orbits.unwrap();
    assert!(allocator::measure(|| orbits.for_each(|_, _| ())).peak < 32 << 10);
}
