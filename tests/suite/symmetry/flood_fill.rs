//! Every call against a flood fill, which knows only the generators.

use std::collections::{BTreeMap, BTreeSet};

use combirank::*;
use rand::prelude::*;

use super::{crystal, on_pairs};
use crate::oracle::{self, Item};
use crate::{allocator, laws};

/// A space, and the generators that move its sites and rename its letters.
#[derive(Clone, Debug)]
struct Case {
    items: Items,
    sites: Vec<Item>,
    letters: Vec<Item>,
}

#[derive(Clone, Debug)]
enum Items {
    Choose(usize, usize),
    Radices(Item),
    Counts(Item),
}

fn moved(is_set: bool, sites: &[usize], item: &[usize]) -> Item {
    if is_set {
        return BTreeSet::from_iter(item.iter().map(|&e| sites[e])).into_iter().collect();
    }
    BTreeMap::from_iter(sites.iter().zip(item)).into_values().copied().collect()
}

fn flood(start: &[usize], neighbours: impl Fn(&[usize]) -> Vec<Item>) -> BTreeSet<Item> {
    let mut seen = BTreeSet::from([start.to_vec()]);
    let mut waiting = vec![start.to_vec()];
    while let Some(item) = waiting.pop() {
        waiting.extend(neighbours(&item).into_iter().filter(|next| seen.insert(next.clone())));
    }
    seen
}

fn group(n: usize, generators: &[Item]) -> BTreeSet<Item> {
    let times = |map: &[usize], g: &Item| map.iter().map(|&i| g[i]).collect();
    flood(&Vec::from_iter(0..n), |map| generators.iter().map(|g| times(map, g)).collect())
}

impl Case {
    fn new(items: Items, sites: &[Item]) -> Self {
        Self { items, sites: sites.to_vec(), letters: Vec::new() }
    }

    fn is_set(&self) -> bool {
        matches!(self.items, Items::Choose(..))
    }

    fn orbit(&self, item: &[usize]) -> BTreeSet<Item> {
        flood(item, |item| {
            let renamed = self.letters.iter().map(|names| item.iter().map(|&x| names[x]).collect());
            self.sites.iter().map(|map| moved(self.is_set(), map, item)).chain(renamed).collect()
        })
    }

    /// The orbits, and the first items of the space.
    fn build(&self, most: usize) -> (Orbits<BigUint>, Vec<Item>) {
        let symmetry = |n| Symmetry::new(n, &self.sites).unwrap();
        macro_rules! of {
            ($space:expr, $n:expr) => {{
                let space = $space.unwrap();
                (space.up_to(&symmetry($n)).unwrap(), space.iter().take(most).collect())
            }};
        }
        let (orbits, items) = match &self.items {
            Items::Choose(n, k) => of!(Combinations::new(*n, *k), *n),
            Items::Radices(radices) => of!(Product::new(radices), radices.len()),
            Items::Counts(counts) => of!(MultisetPermutations::new(counts), counts.iter().sum()),
        };
        let letters = self.letters.first().map(|g| Symmetry::new(g.len(), &self.letters).unwrap());
        (letters.map_or(orbits.clone(), |letters| orbits.with_letters(&letters).unwrap()), items)
    }

    fn check_item(&self, orbits: &Orbits<BigUint>, item: &[usize], orbit: &BTreeSet<Item>) {
        let mut first = item.to_vec();
        orbits.canonicalize(&mut first).unwrap();
        assert_eq!(
            (Some(&first), orbits.orbit_size(item)),
            (orbit.first(), Ok(orbit.len())),
            "{self:?}"
        );
        let (s, l) = orbits.transporter(item).unwrap();
        assert!(s.is_valid() && l.is_valid() && (l.n() == 0 || !self.is_set()));
        let renamed = item.iter().map(|&x| if self.is_set() { x } else { l.as_slice()[x] });
        assert_eq!(moved(self.is_set(), s.as_slice(), &Vec::from_iter(renamed)), first);
    }

    /// Returns the representatives.
    fn check(&self) -> Vec<Item> {
        let (orbits, items) = self.build(usize::MAX);
        let mut seen = BTreeSet::new();
        let mut expected = Vec::new();
        let mut listed = Vec::new();
        for item in items {
            if !seen.contains(&item) {
                let orbit = self.orbit(&item);
                let some = orbit.iter().rev().step_by(orbit.len().div_ceil(3));
                some.for_each(|other| self.check_item(&orbits, other, &orbit));
                expected.push((item, orbit.len()));
                seen.extend(orbit);
            }
        }
        orbits.for_each(|item, size| listed.push((item.to_vec(), size)));
        assert_eq!((&listed, orbits.count()), (&expected, expected.len().into()), "{self:?}");
        let firsts = Vec::from_iter(&orbits);
        let index = orbits.representatives().unwrap();
        assert!(firsts.iter().eq(expected.iter().map(|(item, _)| item)));
        assert!(index.iter().eq(firsts.clone()), "{self:?}");
        assert!(
            seen.iter()
                .filter_map(|item| index.rank(item).ok())
                .eq((0..firsts.len()).map(BigUint::from))
        );
        firsts
    }
}

/// A permutation that keeps each point's kind, and moves only some.
fn random_map(kinds: &[usize], rng: &mut StdRng) -> Item {
    let mut map = Vec::from_iter(0..kinds.len());
    let share = rng.random_range(0.3..=1.0);
    for kind in BTreeSet::from_iter(kinds) {
        let from = Vec::from_iter(
            (0..kinds.len()).filter(|&i| kinds[i] == *kind && rng.random_bool(share)),
        );
        let mut to = from.clone();
        to.shuffle(rng);
        from.iter().zip(to).for_each(|(&a, b)| map[a] = b);
    }
    map
}

fn random_case(rng: &mut StdRng) -> Case {
    let mut some = |len: usize, values: &[usize]| {
        Vec::from_iter((0..rng.random_range(0..=len)).map(|_| *values.choose(rng).unwrap()))
    };
    let radices = some(6, &[1, 2, 3, 3, 3, 3, 4]);
    let counts = some(4, &[0, 1, 1, 2, 2, 2]);
    let equal = vec![rng.random_range(1..=4); rng.random_range(0..=5)];
    let n = rng.random_range(0..=8);
    let kind = rng.random_range(0..4);
    let takers = |radices: &Item| {
        let taking = |x: usize| radices.iter().filter(|&&radix| radix > x).count();
        (0..radices.iter().copied().max().unwrap_or(0)).map(taking).collect()
    };
    let (items, sites, letters): (_, _, Item) = match kind {
        0 => (Items::Choose(n, rng.random_range(0..=n + 1)), vec![0; n], Vec::new()),
        1 => (Items::Radices(radices.clone()), radices.clone(), takers(&radices)),
        2 => (Items::Radices(equal.clone()), equal.clone(), takers(&equal)),
        _ => (Items::Counts(counts.clone()), vec![0; counts.iter().sum()], counts),
    };
    let mut maps =
        |kinds: &Item| (0..rng.random_range(0..=2)).map(|_| random_map(kinds, rng)).collect();
    Case {
        items,
        sites: maps(&sites),
        letters: if kind == 0 { Vec::new() } else { maps(&letters) },
    }
}

fn ring(n: usize) -> Vec<Item> {
    vec![(0..n).map(|i| (i + 1) % n).collect(), (0..n).rev().collect()]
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
fn orders_and_transporters_are_those_of_the_group() {
    let mut rng = StdRng::seed_from_u64(2);
    for n in (0..=7).cycle().take(120) {
        let generators = Vec::from_iter((0..n % 4).map(|_| random_map(&vec![0; n], &mut rng)));
        let symmetry = Symmetry::new(n, &generators).unwrap();
        let all = group(n, &generators);
        assert_eq!((symmetry.n(), symmetry.order()), (n, all.len()));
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

#[test]
fn representatives_meet_the_laws() {
    let case = Case::new(Items::Counts(vec![2, 2, 2]), &ring(6));
    let orbits =
        MultisetPermutations::<u64>::new(&[2; 3]).unwrap().up_to(&Symmetry::dihedral(6).unwrap());
    laws::check_tree(&orbits.unwrap().representatives().unwrap(), &case.check());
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
