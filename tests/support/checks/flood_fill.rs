//! Every call against a flood fill, which knows only the generators.

use crate::oracle::Item;
use combirank::symmetry::Orbits;
use combirank::*;
use rand::prelude::*;
use std::collections::{BTreeMap, BTreeSet};

/// A space, and the generators that move its sites and rename its letters.
#[derive(Clone, Debug)]
pub struct Case {
    pub items: Items,
    pub sites: Vec<Item>,
    pub letters: Vec<Item>,
}

#[derive(Clone, Debug)]
pub enum Items {
    Choose(usize, usize),
    Radices(Item),
    Counts(Item),
}

pub fn moved(is_set: bool, sites: &[usize], item: &[usize]) -> Item {
    if is_set {
        return BTreeSet::from_iter(item.iter().map(|&e| sites[e])).into_iter().collect();
    }
    BTreeMap::from_iter(sites.iter().zip(item)).into_values().copied().collect()
}

pub fn flood(start: &[usize], neighbours: impl Fn(&[usize]) -> Vec<Item>) -> BTreeSet<Item> {
    let mut seen = BTreeSet::from([start.to_vec()]);
    let mut waiting = vec![start.to_vec()];
    while let Some(item) = waiting.pop() {
        waiting.extend(neighbours(&item).into_iter().filter(|next| seen.insert(next.clone())));
    }
    seen
}

impl Case {
    pub fn new(items: Items, sites: &[Item]) -> Self {
        Self { items, sites: sites.to_vec(), letters: Vec::new() }
    }

    pub fn is_set(&self) -> bool {
        matches!(self.items, Items::Choose(..))
    }

    pub fn orbit(&self, item: &[usize]) -> BTreeSet<Item> {
        flood(item, |item| {
            let renamed = self.letters.iter().map(|names| item.iter().map(|&x| names[x]).collect());
            self.sites.iter().map(|map| moved(self.is_set(), map, item)).chain(renamed).collect()
        })
    }

    /// The orbits, and the first items of the space.
    pub fn build(&self, most: usize) -> (Orbits<BigUint>, Vec<Item>) {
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

    pub fn check_item(&self, orbits: &Orbits<BigUint>, item: &[usize], orbit: &BTreeSet<Item>) {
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
    pub fn check(&self) -> Vec<Item> {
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
pub fn random_map(kinds: &[usize], rng: &mut StdRng) -> Item {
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

pub fn random_case(rng: &mut StdRng) -> Case {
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

pub fn ring(n: usize) -> Vec<Item> {
    vec![(0..n).map(|i| (i + 1) % n).collect(), (0..n).rev().collect()]
}
