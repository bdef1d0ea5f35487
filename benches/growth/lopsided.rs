//! Tries every family, and rules and scores, at lopsided shapes: at a size and at ten times that.
//!
//! Each cell has the time at the larger size, and its growth: the exponent of the size in the time,
//! so 1 is linear and 2 is quadratic. Where a count grows with the size, one pass over it for each
//! element is growth 2.

use std::hint::black_box;
use std::time::{Duration, Instant};

use combirank::space::PrefixTree;
use combirank::*;

type Big = BigUint;

const COLUMNS: [&str; 5] =
    ["Build", "First steps", "Last steps", "`contains`", "Slowest round trip"];

/// The least of a few times, in seconds.
fn time<T>(mut work: impl FnMut() -> T) -> f64 {
    let (start, mut least) = (Instant::now(), f64::INFINITY);
    while start.elapsed() < Duration::from_millis(20) {
        let once = Instant::now();
        black_box(work());
        least = least.min(once.elapsed().as_secs_f64());
    }
    least
}

fn times<S: Space<Count = Big>>(build: impl Fn() -> Result<S, Error>) -> [f64; 5] {
    let space = build().unwrap();
    let (count, last) = (space.count(), space.iter().next_back().unwrap());
    let inner_ranks = [1u8.into(), &count / 3u8, count.clone().max(2u8.into()) - 2u8];
    let round_trip =
        |m: &Big| time(|| assert!(space.rank(&space.unrank(m).unwrap()).unwrap() == *m));
    [
        time(&build),
        time(|| space.iter().nth(20)),
        time(|| space.iter().nth_back(20)),
        time(|| assert!(space.contains(&last))),
        inner_ranks.iter().filter(|m| **m < count).map(round_trip).fold(1e-9, f64::max),
    ]
}

fn print_row<const N: usize>(name: &str, size: usize, times: impl Fn(usize) -> [f64; N]) {
    if crate::harness::is_wanted(name) {
        let (small, large) = (times(size), times(10 * size));
        let cell = |i: usize| {
            format!("{} ({:.1})", crate::harness::duration(large[i]), (large[i] / small[i]).log10())
        };
        println!("| {name} | {} | {} |", 10 * size, Vec::from_iter((0..N).map(cell)).join(" | "));
    }
}

fn row<S: Space<Count = Big>>(name: &str, size: usize, build: impl Fn(usize) -> Result<S, Error>) {
    print_row(name, size, |n| times(|| build(n)));
}

/// The times of a rule and of the scores, on a space of this `size`.
fn scored<S: PrefixTree>(space: S, score: fn(usize) -> i64) -> [f64; 3] {
    let (score, rule) =
        (|_, element| score(element), constraint::allowed(|at, element| at != 3 || element > 0));
    [
        time(|| space.such_that(rule).unwrap()),
        time(|| space.lowest_first(score).unwrap().nth(20)),
        time(|| space.totals(score).map(|totals| totals.len())),
    ]
}

fn scored_rows<S: PrefixTree>(name: &str, size: usize, build: impl Fn(usize) -> Result<S, Error>) {
    type Named = (&'static str, fn(usize) -> i64);
    let scores: [Named; 5] = [
        ("equal", |_| 1),
        ("rising", |element| element as i64),
        ("falling", |element| -(element as i64)),
        ("spaced", |element| 10 * element as i64),
        ("scattered", |element| {
            ((element as u64 + 1).pow(3).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 24) as i64
        }),
    ];
    for (kind, score) in scores {
        print_row(&format!("{name}, {kind} scores"), size, |n| scored(build(n).unwrap(), score));
    }
}

pub fn run() {
    println!("| Shape | n | {} |\n| --- | --: |{}", COLUMNS.join(" | "), " --: |".repeat(5));
    let (long, with) = (10_000, |first: &[usize], n, each| [first, &vec![each; n]].concat());
    row("n − 2 of n", long, |n| Combinations::new(n, n - 2));
    row("n − 2 of n, colex", long, |n| Combinations::colex(n, n - 2));
    row("n − 2 of n, revolving door", long, |n| Combinations::revolving_door(n, n - 2));
    row("2 of n, revolving door", long, |n| Combinations::revolving_door(n, 2));
    row("n of 3 with replacement", long, |n| CombinationsWithReplacement::new(3, n));
    row("n of one huge kind and two small", long, |n| MultisetCombinations::new(&[1, n, 2], n));
    row("n − 1 of n kinds", long, |n| MultisetCombinations::new(&vec![1; n], n - 1));
    row("2 of n kinds", long, |n| MultisetCombinations::new(&vec![2; n], 2));
    row("n − 1 of n in order", 1000, |n| Permutations::partial(n, n - 1));
    row("2 of n in order", long, |n| Permutations::partial(n, 2));
    row("plain changes", 1000, Permutations::plain_changes);
    row("one letter", long, |n| MultisetPermutations::new(&[n]));
    row("one huge letter and two small", long, |n| MultisetPermutations::new(&[1, n, 1]));
    row("n of one huge letter and two small", long, |n| {
        MultisetPermutations::partial(&[1, n, 1], n)
    });
    row("2 of n letters", long, |n| MultisetPermutations::partial(&vec![2; n], 2));
    row("derangements", 1000, Derangements::new);
    row("necklaces of one letter", long, |n| Necklaces::new(n, 1));
    row("necklaces of 2 beads", long, |n| Necklaces::new(2, n));
    row("Lyndon words of 2 letters", 20, |n| Necklaces::lyndon(n, 2));
    row("2 in n weak parts", long, |n| Compositions::weak(2, n));
    row("2n − 2 in n parts of 0 to 2", long, |n| Compositions::bounded(2 * n - 2, n, 0..=2));
    row("n in 3 parts of at most half", long, |n| Compositions::bounded(n, 3, 0..=n / 2));
    row("compositions of any length", long, Compositions::any_length);
    row("partitions", 4000, Partitions::new);
    row("n + 5 in n parts", long, |n| Partitions::with_parts(n + 5, n));
    row("n in 4 parts", long, |n| Partitions::with_parts(n, 4));
    row("2n − 5 in n sorted parts of 0 to 2", long, |n| Partitions::bounded(2 * n - 5, n, 0..=2));
    row("n in n parts of 0 to 2, sorted", 1000, |n| Partitions::bounded(n, n, 0..=2));
    row("n − 1 blocks", long, |n| SetPartitions::with_blocks(n, n - 1));
    row("2 blocks", 1000, |n| SetPartitions::with_blocks(n, 2));
    row("blocks of one", long, |n| SetPartitions::bounded(n, 1..=1));
    row("one block", long, |n| SetPartitions::bounded(n, n..=n));
    row("two blocks of half", 50, |n| SetPartitions::bounded(n, n / 2..=n / 2));
    row("blocks of 1 to 20", 40, |n| SetPartitions::bounded(n, 1..=20));
    row("one huge group", long, |n| Groups::new(&[1, n]));
    row("two huge hands", 1000, |n| Deals::new(3 * n, &[n, n]));
    row("two huge groups", 1000, |n| Groups::new(&[n, n]));
    row("groups of one, and a pair", 1000, |n| Groups::new(&with(&[2], n, 1)));
    row("a product of ones", long, |n| Product::new(&with(&[9], n, 1)));
    row("a Gray code of ones", long, |n| Product::gray(&with(&[9], n, 1)));
    row("necklaces of one huge letter and two small", 1000, |n| MultisetNecklaces::new(&[1, n, 1]));
    row("n equal things in 2 bags", 1000, |n| MultisetPartitions::with_blocks(&[n], 2));
    row("n equal things in n − 5 bags", 300, |n| MultisetPartitions::with_blocks(&[n], n - 5));
    row("subsets", 1000, Subsets::new);
    row("Dyck words", 1000, DyckWords::new);
    row("necklaces of n and 2", 300, |n| MultisetNecklaces::new(&[n, 2]));
    row("necklaces of 2 and n", 300, |n| MultisetNecklaces::new(&[2, n]));

    println!("\n| Shape | n | A rule | The best 20 | Totals |\n| --- |{}", " --: |".repeat(4));
    scored_rows("1 of n", 50_000, |n| Combinations::<u64>::new(n, 1));
    scored_rows("2 of n, which has n² / 2 items", 200, |n| Combinations::<u64>::new(n, 2));
    scored_rows("n − 1 of n", 1000, |n| Combinations::<u64>::new(n, n - 1));
    scored_rows("n bits, with n totals of n bits", 200, |n| Product::<Big>::new(&vec![2; n]));
    scored_rows("n in 2 parts", 20_000, |n| Compositions::<u64>::weak(n, 2));
    let rules = |n: usize| {
        let words = Product::<u64>::new(&[40; 4]).unwrap();
        let barring = |i| constraint::allowed(move |_, element| element != 40 + i);
        let keep_last = |state: &Vec<usize>, _, element| Some([&[element], &state[1..]].concat());
        [
            time(|| words.such_that(constraint::all((0..n).map(barring))).unwrap()),
            time(|| words.such_that(constraint::from_fn(vec![0; n], keep_last, |_| true)).unwrap()),
        ]
    };
    println!("\n| Shape | n | n rules | A state of n words |\n| --- |{}", " --: |".repeat(3));
    print_row("four elements of 40", 1000, rules);
}
