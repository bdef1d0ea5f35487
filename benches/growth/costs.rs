//! Tries the costs that the docs state at their worst inputs, at two sizes. Growth is the exponent
//! of the size in the time, so 1 is linear and 2 is quadratic.

use std::hint::black_box;
use std::time::Duration;

use crate::harness::{Sides, Work, duration};
use combirank::space::PrefixTree;
use combirank::*;

type Big = BigUint;

/// The second size is this many times the first.
const FACTOR: usize = 4;

pub fn run() {
    println!("| Work | Size | Time | Growth |\n| --- | --: | --: | --: |");
    steps();
    checks();
    ranks();
    counts();
}

fn row(name: &str, size: usize, prepare: impl Fn(usize) -> Work) {
    let time = |size| Sides::alone(1, prepare(size)).measure(Duration::from_millis(100)).0;
    let (small, large) = (time(size), time(FACTOR * size));
    println!(
        "| {name} | {size} | {} | {:.1} |",
        duration(small),
        (large / small).log(FACTOR as f64)
    );
}

fn work<T>(mut call: impl FnMut() -> T + 'static) -> Work {
    Box::new(move || drop(black_box(call())))
}

/// A step each way across the last border between the root's subtrees, which changes every element.
fn carry<S: PrefixTree>(space: Result<S, Error>) -> Work {
    let space = space.unwrap();
    let last = space.iter().next_back().unwrap();
    let border = space.count() - space.count_with_prefix(&last[..1]);
    across(space, border)
}

fn across<S: Space>(space: S, border: S::Count) -> Work {
    let pair = space.range(border.clone() - S::Count::from(1)..=border).unwrap();
    let (mut forwards, mut backwards) = (pair.cursor(), pair.cursor());
    assert!(forwards.next().is_some() && backwards.next_back().is_some());
    work(move || forwards.clone().next().is_some() && backwards.clone().next_back().is_some())
}

fn steps() {
    row("step: n − 1 of n in order", 10_000, |n| carry(Permutations::<Big>::partial(n, n - 1)));
    row("step: k of 2⁴⁰ in order", 2000, |k| carry(Permutations::<Big>::partial(1 << 40, k)));
    row("step: permutations", 10_000, |n| carry(Permutations::<Big>::new(n)));
    row("step: combinations", 10_000, |k| carry(Combinations::<Big>::new(2 * k, k)));
    row("step: derangements", 200, |n| carry(Derangements::<Big>::new(n)));
    row("step: k − 1 of k kinds in order", 20, |k| {
        carry(MultisetPermutations::<Big>::partial(&vec![1; k], k - 1))
    });
    row("step: k of k + 1 kinds", 10_000, |k| {
        carry(MultisetCombinations::<u64>::new(&vec![1; k + 1], k))
    });
    row("step: compositions", 10_000, |k| carry(Compositions::<Big>::weak(2, k)));
    row("step: partitions", 300, |sum| across(Partitions::<Big>::new(sum).unwrap(), 1u8.into()));
    row("step: set partitions in two blocks", 2000, |n| {
        across(SetPartitions::<Big>::with_blocks(n, 2).unwrap(), (Big::ONE << (n - 2)) - 1u8)
    });
    row("step: Dyck words", 1000, |pairs| {
        let space = DyckWords::<Big>::new(pairs).unwrap();
        let border = space.count_with_prefix(&[0, 0]);
        across(space, border)
    });
    row("step: a product of ones", 10_000, |k| {
        carry(Product::<u64>::new(&[vec![2], vec![1; k]].concat()))
    });
    row("step: revolving door", 10_000, |k| {
        across(Combinations::<u64>::revolving_door(k + 1, k).unwrap(), 1)
    });
}

fn contains<S: Space>(space: Result<S, Error>) -> Work {
    let space = space.unwrap();
    let last = space.iter().next_back().unwrap();
    work(move || assert!(space.contains(&last)))
}

fn checks() {
    row("`contains`: k kinds in order", 40_000, |k| {
        contains(MultisetPermutations::<Big>::new(&vec![1; k]))
    });
    row("`contains`: k of k + 1 kinds", 40_000, |k| {
        contains(MultisetCombinations::<u64>::new(&vec![1; k + 1], k))
    });
    row("`contains`: k of 2⁴⁰ in order", 10_000, |k| {
        contains(Permutations::<Big>::partial(1 << 40, k))
    });
    row("`contains`: derangements", 200, |n| contains(Derangements::<Big>::new(n)));
    row("`contains`: set partitions", 40_000, |n| {
        contains(SetPartitions::<u64>::with_blocks(n, n - 1))
    });
    row("`Permutation::apply`", 40_000, |n| {
        let (mut things, shift) = (vec![0u8; n], Vec::from_iter((1..n).chain([0])));
        let shift = Permutation::try_from(shift).unwrap();
        work(move || shift.apply(&mut things))
    });
}

/// An unrank and a rank, a third of the way through.
fn round_trip<S: Space>(space: Result<S, Error>) -> Work {
    let space = space.unwrap();
    let rank =
        space.count() / S::Count::from(1_000_003) * S::Count::from(333_331) + S::Count::from(1);
    work(move || assert!(space.rank(&space.unrank(&rank).unwrap()).unwrap() == rank))
}

/// The count grows with the size too, so one pass over it for each element is growth 2.
fn ranks() {
    row("round trip: k of 2k", 50_000, |k| round_trip(Combinations::<Big>::new(2 * k, k)));
    row("round trip: k of 2⁴⁰", 200, |k| round_trip(Combinations::<Big>::new(1 << 40, k)));
    row("round trip: k of k + 2", 40_000, |k| round_trip(Combinations::<u64>::new(k + 2, k)));
    row("round trip: revolving door, k of 2k", 2000, |k| {
        round_trip(Combinations::<Big>::revolving_door(2 * k, k))
    });
    row("round trip: revolving door, k of k + 2", 40_000, |k| {
        round_trip(Combinations::<u64>::revolving_door(k + 2, k))
    });
    row("round trip: permutations", 10_000, |n| round_trip(Permutations::<Big>::new(n)));
    row("round trip: k kinds in order", 1000, |k| {
        round_trip(MultisetPermutations::<Big>::new(&vec![1; k]))
    });
    row("round trip: k of k kinds of 2 in order", 15, |k| {
        round_trip(MultisetPermutations::<Big>::partial(&vec![2; k], k))
    });
    row("round trip: 3 of m kinds", 10_000, |m| {
        round_trip(MultisetCombinations::<u64>::new(&vec![1; m], 3))
    });
    row("round trip: derangements", 200, |n| round_trip(Derangements::<Big>::new(n)));
    row("round trip: compositions of any length", 40_000, |sum| {
        round_trip(Compositions::<Big>::any_length(sum))
    });
    row("round trip: 4 bounded parts", 10_000, |max| {
        round_trip(Compositions::<u64>::bounded(2 * max, 4, 0..=max))
    });
    row("round trip: partitions", 500, |sum| round_trip(Partitions::<Big>::new(sum)));
    row("round trip: partitions into 4", 10_000, |sum| {
        round_trip(Partitions::<u64>::with_parts(sum, 4))
    });
    row("round trip: set partitions", 100, |n| round_trip(SetPartitions::<Big>::new(n)));
    row("round trip: people in pairs", 250, |n| round_trip(Groups::<Big>::new(&vec![2; n / 2])));
    row("round trip: blocks of 3 to 5", 15, |n| {
        round_trip(SetPartitions::<Big>::bounded(n, 3..=5))
    });
    row("round trip: necklaces in 4 colours", 25, |len| round_trip(Necklaces::<Big>::new(len, 4)));
    row("round trip: plain changes", 2500, |n| round_trip(Permutations::<Big>::plain_changes(n)));
    row("round trip: product", 40_000, |k| round_trip(Product::<Big>::new(&vec![3; k])));
    row("round trip: Dyck words", 2000, |pairs| round_trip(DyckWords::<Big>::new(pairs)));
    row("`rank`: a subset of a quarter", 10_000, |n| {
        let (space, item) = (Subsets::<Big>::new(n).unwrap(), Vec::from_iter(0..n / 4));
        work(move || space.rank(&item))
    });
    row("`combinadic::unrank`: a word rank", 40_000, |k| {
        work(move || combinadic::unrank(k + 3, k, 1u64 << 40))
    });
    row("`factoradic::digits`: a word", 40_000, |n| work(move || factoradic::digits(u64::MAX, n)));
}

fn counts() {
    row("`choose`: k of 25k", 10_000, |k| work(move || binomial::choose::<Big>(25 * k, k)));
    row("`factorial`", 20_000, |n| work(move || counting::factorial::<Big>(n)));
    row("`multinomial`: ones", 10_000, |n| work(move || counting::multinomial::<Big>(&vec![1; n])));
    row("`subfactorial`", 10_000, |n| work(move || counting::subfactorial::<Big>(n)));
    row("`bell`", 200, |n| work(move || counting::bell::<Big>(n)));
    row("`stirling2`: n / 2 blocks", 500, |n| work(move || counting::stirling2::<Big>(n, n / 2)));
    row("`partitions`", 3000, |n| work(move || counting::partitions::<Big>(n)));
}
