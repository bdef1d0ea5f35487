//! Users' own families. The known values are from brute force or a formula.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use combirank::*;
use num_bigint::BigInt;

use crate::checks::over::check_over;
use crate::laws::{self, spot_check};
use crate::oracle::{self, Item, big};

/// Paths of steps down (0), level (1) and up (2) that end at height 0 and never go below it.
#[derive(Debug)]
pub struct Motzkin<C> {
    /// By position and then by height.
    ways: Vec<Vec<C>>,
    steps: AtomicUsize,
}

impl<C: Count> Motzkin<C> {
    pub fn new(len: usize) -> Self {
        let mut ways = vec![vec![C::zero(); len + 2]; len + 1];
        ways[len][0] = C::one();
        for (position, height) in (0..len).rev().flat_map(|p| (0..=p).map(move |h| (p, h))) {
            ways[position][height] =
                ways[position + 1][height.max(1) - 1..=height + 1].iter().cloned().sum();
        }
        Self { ways, steps: AtomicUsize::new(0) }
    }
}

impl<C: Count> Family for Motzkin<C> {
    type State = usize;
    type Count = C;

    fn length(&self) -> usize {
        self.ways.len() - 1
    }

    fn universe(&self) -> usize {
        3
    }

    fn start(&self) -> usize {
        0
    }

    fn step(&self, height: &usize, _: usize, step: usize) -> Option<usize> {
        self.steps.fetch_add(1, Relaxed);
        (height + step).checked_sub(1)
    }

    fn completions(&self, &height: &usize, position: usize) -> C {
        self.ways[position][height].clone()
    }
}

fn paths(len: usize) -> Vec<Item> {
    let stays_up = oracle::sequences(3, len, |path| path.iter().sum::<usize>() >= path.len());
    stays_up.into_iter().filter(|path| path.iter().sum::<usize>() == len).collect()
}

#[test]
fn motzkin_paths_obey_the_laws() {
    for len in 0..=7 {
        let space = Custom::new(Motzkin::<u64>::new(len)).unwrap();
        let expected = paths(len);
        each_count!(C => laws::check_order(&Custom::new(Motzkin::<C>::new(len)).unwrap(), &expected));
        laws::check(&space, &expected);
        laws::check_tree(&space, &expected);
        check_over(&space, 3);
        space.verify().unwrap();
        let varied =
            expected.into_iter().filter(|path| path.windows(2).all(|pair| pair[0] != pair[1]));
        assert!(space.such_that(constraint::max_run(1)).unwrap().iter().eq(varied));
    }
    let space = Custom::new(Motzkin::<u64>::new(45)).unwrap();
    assert_eq!((space.count(), space.family().steps.load(Relaxed)), (13603677110519480289, 0));
    space.verify().unwrap();
    assert!(space.family().steps.load(Relaxed) <= 3 * 45 * 23, "each state is visited once");
    spot_check(&space);
    for len in [46, 86, 87, 200] {
        spot_check(&Custom::new(Motzkin::<BigUint>::new(len)).unwrap());
    }
    #[cfg(feature = "rayon")]
    assert_eq!(
        Custom::new(Motzkin::<u64>::new(12)).unwrap().par_fold(|| 0, |n, _| n + 1, |a, b| a + b),
        15511
    );
}

/// The permutations that are their own inverses, with the number of those of each length.
#[derive(Debug)]
struct Involutions(Vec<BigUint>);

impl Involutions {
    fn space(n: usize) -> Custom<Self> {
        let mut ways = vec![BigUint::ONE; 2];
        (2..=n).for_each(|i| ways.push(&ways[i - 1] + &ways[i - 2] * (i - 1)));
        ways.truncate(n + 1);
        Custom::new(Self(ways)).unwrap()
    }
}

impl Family for Involutions {
    /// For each later position, the earlier one that has chosen it.
    type State = Vec<Option<usize>>;
    type Count = BigUint;

    fn length(&self) -> usize {
        self.0.len() - 1
    }

    fn universe(&self) -> usize {
        self.length()
    }

    fn start(&self) -> Self::State {
        vec![None; self.length()]
    }

    fn step(&self, partners: &Self::State, position: usize, element: usize) -> Option<Self::State> {
        let mut next = partners.clone();
        match next[position].take() {
            Some(partner) => (element == partner).then_some(next),
            None if element == position => Some(next),
            None => {
                (element > position && next[element].replace(position).is_none()).then_some(next)
            }
        }
    }

    fn completions(&self, partners: &Self::State, position: usize) -> BigUint {
        self.0[partners[position..].iter().filter(|partner| partner.is_none()).count()].clone()
    }

    fn next_bounds(
        &self,
        partners: &Self::State,
        position: usize,
    ) -> std::ops::RangeInclusive<usize> {
        partners[position].map_or(position..=usize::MAX, |partner| partner..=partner)
    }
}

#[test]
fn involutions_use_their_bounds() {
    for n in 0..=6 {
        let is_own_inverse = |item: &Item| (0..n).all(|i| item[item[i]] == i);
        let expected =
            Vec::from_iter(oracle::permutations(n, n).into_iter().filter(is_own_inverse));
        laws::check_ranks(&Involutions::space(n), &expected);
        laws::check_prefixes(&Involutions::space(n), &expected);
        Involutions::space(n).verify().unwrap();
    }
    assert_eq!(Involutions::space(7).unrank(big("143")).unwrap(), [3, 4, 2, 0, 1, 6, 5]);
    assert_eq!(Involutions::space(16).count(), big("46206736"));
    let long = Involutions::space(200);
    assert_eq!(long.count() % 1_000_000_007u32, big("222147632"));
    assert_eq!(long.rank(&long.unrank(long.count() / 3u8).unwrap()), Ok(long.count() / 3u8));
}

/// Arrangements of so many letters, with so many copies each, and no equal neighbours.
#[derive(Debug)]
struct Unrepeated(usize, usize);

/// By inclusion and exclusion: each letter is glued into j runs, which are arranged freely.
fn unrepeated(copies: &[usize]) -> BigInt {
    let mut by_runs = vec![BigInt::from(1)];
    for &copies in copies.iter().filter(|&&copies| copies > 0) {
        let mut next = vec![BigInt::ZERO; by_runs.len() + copies];
        for ((runs, ways), j) in
            by_runs.iter().enumerate().flat_map(|old| (1..=copies).map(move |j| (old, j)))
        {
            let term = ways
                * BigInt::from(oracle::choose(copies - 1, j - 1) * oracle::choose(runs + j, j));
            next[runs + j] += if (copies - j) % 2 == 0 { term } else { -term };
        }
        by_runs = next;
    }
    by_runs.into_iter().sum()
}

impl Family for Unrepeated {
    /// The copies that are left, and the last letter.
    type State = (Vec<usize>, Option<usize>);
    type Count = u128;

    fn length(&self) -> usize {
        self.0 * self.1
    }

    fn universe(&self) -> usize {
        self.0
    }

    fn start(&self) -> Self::State {
        (vec![self.1; self.0], None)
    }

    fn step(&self, (copies, last): &Self::State, _: usize, letter: usize) -> Option<Self::State> {
        let mut copies = copies.clone();
        copies[letter] = copies[letter].checked_sub(1)?;
        (*last != Some(letter)).then_some((copies, Some(letter)))
    }

    /// All the words of those copies, less those that start with the last letter.
    fn completions(&self, (copies, last): &Self::State, _: usize) -> u128 {
        let repeating = last.and_then(|last| self.step(&(copies.clone(), None), 0, last));
        u128::try_from(unrepeated(copies)).unwrap()
            - repeating.map_or(0, |state| self.completions(&state, 0))
    }
}

#[test]
fn a_family_with_too_many_states_for_a_table() {
    let small = Custom::new(Unrepeated(3, 3)).unwrap();
    let by_rule =
        MultisetPermutations::<u128>::new(&[3; 3]).unwrap().such_that(constraint::max_run(1));
    assert!(small.verify().is_ok() && small.iter().eq(by_rule.unwrap()));
    let large = Custom::new(Unrepeated(10, 4)).unwrap();
    assert_eq!(large.count(), 568598490353320413296928514444800);
    assert_eq!(large.rank(&large.unrank(1 << 100).unwrap()), Ok(1 << 100));
    assert!(Custom::new(Unrepeated(1, 2)).unwrap().is_empty());
}

fn miscounted(position: usize, height: usize, count: u64) -> Custom<Motzkin<u64>> {
    let mut family = Motzkin::new(6);
    family.ways[position][height] = count;
    Custom::new(family).unwrap()
}

#[test]
fn verify_names_the_first_wrong_prefix() {
    for (space, words) in [
        (
            miscounted(3, 1, 6),
            "the prefix [1, 1, 2] has 6 completions, but those of its children add up to 5",
        ),
        (miscounted(0, 0, 50), "the prefix [] has 50"),
        (miscounted(0, 0, 0), "the prefix [] has 0"),
        (miscounted(2, 2, u64::MAX), "the prefix [2, 2] has"),
        (
            miscounted(6, 0, 2),
            "[1, 1, 1, 1, 1, 1] has 2 completions, but a whole item must have 0 or 1",
        ),
    ] {
        let Err(error @ Error::InvalidParameters { .. }) = space.verify() else {
            panic!("{words}")
        };
        assert!(error.to_string().contains(words), "{error}");
    }
    let too_many = Involutions::space(40);
    assert_error!(crate::allocator::capped(1 << 24, || too_many.verify()), TooLarge);
}

#[test]
fn wrong_counts_end_or_name_verify() {
    let places = [(0, 0), (1, 1), (3, 1), (4, 3), (5, 0), (6, 0), (6, 1)];
    for ((position, height), count) in
        places.into_iter().flat_map(|place| [0, 1, 99, u64::MAX].map(|n| (place, n)))
    {
        let space = miscounted(position, height, count);
        let calls: [&dyn Fn(); 7] = [
            &|| _ = space.iter().take(999).fold(0, |n, _| n + 1),
            &|| space.iter().rev().take(999).for_each(drop),
            &|| (0..space.count().min(120)).for_each(|m| _ = space.unrank(m)),
            &|| {
                paths(6)
                    .iter()
                    .for_each(|path| _ = (space.rank(path), space.count_with_prefix(&path[..3])))
            },
            &|| space.shard(1, 2).unwrap().for_each(|_| ()),
            &|| space.reversed().shard(0, 1).unwrap().for_each(|_| ()),
            &|| _ = space.such_that(constraint::max_run(2)).map(|kept| kept.iter().last()),
        ];
        for call in calls {
            if let Err(panic) = catch_unwind(AssertUnwindSafe(call)) {
                assert!(
                    panic.downcast_ref::<&str>().is_some_and(|text| text.contains("verify")),
                    "{space:?}"
                );
            }
        }
    }
}

/// Binary words of 64 that claim one completion for every shorter prefix.
#[derive(Debug)]
struct Undercounted {
    has_only_zeros: bool,
}

impl Family for Undercounted {
    type State = bool;
    type Count = u64;

    fn length(&self) -> usize {
        64
    }

    fn universe(&self) -> usize {
        2
    }

    fn start(&self) -> bool {
        true
    }

    fn step(&self, &is_zero: &bool, _: usize, digit: usize) -> Option<bool> {
        Some(is_zero && digit == 0)
    }

    fn completions(&self, &is_zero: &bool, position: usize) -> u64 {
        u64::from(position < 64 || is_zero || !self.has_only_zeros)
    }
}

#[test]
fn counts_that_are_too_low_end_a_listing() {
    for has_only_zeros in [true, false] {
        let space = Custom::new(Undercounted { has_only_zeros }).unwrap();
        let panic = std::panic::catch_unwind(|| space.for_each(|_| ())).unwrap_err();
        assert!(panic.downcast_ref::<&str>().unwrap().contains("verify"));
    }
}
