//! Looks for cliffs: races `BigUint` rank and unrank against the ratio walk on `num-bigint`, over
//! n, k / n and kinds of rank, and prints the worst ratio for each n and k. A number among the
//! arguments is the highest n. Then it times sparse and clustered items in spaces too large to walk,
//! where a cliff shows as a jump from one k to the next, and the other families of long items.

use std::hint::black_box;
use std::time::{Duration, Instant};

use crate::harness::{Sides, duration};
use combirank::*;
use rand::{RngExt, SeedableRng, rngs::StdRng};

/// A walk is given up, and has lost, once it has taken this many times as long as we do.
const GIVE_UP: u32 = 10;

pub fn run() {
    println!("| n | k | Random unrank | Worst ratio | At |\n| --: | --: | --: | --: | --- |");
    let most = std::env::args().find_map(|arg| arg.parse().ok()).unwrap_or(usize::MAX);
    for n in [100, 1000, 10_000, 100_000, 1_000_000].into_iter().filter(|&n| n <= most) {
        let mut ks = vec![2, 10, 30, 100, 300, 1000, 3000, n / 100, n / 10, n / 2];
        ks.retain(|&k| (2..=n / 2).contains(&k));
        ks.extend(ks.clone().iter().map(|k| n - k));
        ks.sort_unstable();
        ks.dedup();
        ks.into_iter().for_each(|k| sweep(n, k));
    }
    println!("\n| n | k | Count | {} |", SHAPES.map(|(name, _)| name).join(" | "));
    println!("|{}", " --: |".repeat(3 + SHAPES.len()));
    for n in [200_000, 20_000_000, 1 << 40] {
        [3200, 6200, 6400, 12_800].into_iter().for_each(|k| shapes(n, k));
    }
    println!("\n| Space | Size | Random | Slowest | At |\n| --- | --: | --: | --: | --- |");
    for n in [1000, 10_000, 100_000] {
        family("4 kinds of letter", n, MultisetPermutations::new(&[n / 4; 4]));
        family("250 kinds of letter", n, MultisetPermutations::new(&[n / 250; 250]));
        family("Dyck words", n, DyckWords::new(n / 2));
        family("revolving door, half", n, Combinations::revolving_door(n, n / 2));
    }
    for n in [400, 800, 1600] {
        family("derangements", n, Derangements::new(n));
        family("set partitions", n, SetPartitions::new(n));
        family("partitions", 5 * n, Partitions::new(5 * n));
    }
}

fn random_rank(count: &BigUint) -> BigUint {
    let mut rng = StdRng::seed_from_u64(1);
    BigUint::new((0..count.bits() / 32 + 3).map(|_| rng.random()).collect()) % count
}

/// Prints the time of a round trip at a random rank, and at the slowest of the kinds of rank.
fn family(name: &str, size: usize, space: Result<impl Space<Count = BigUint> + 'static, Error>) {
    let space = space.unwrap();
    let count = space.count();
    // Where the first element treats its choices alike, the middle is a border.
    let ranks = [
        ("random", random_rank(&count)),
        ("second", BigUint::ONE),
        ("last but one", &count - 2u8),
        ("middle", &count / 2u8),
        ("middle − 1", &count / 2u8 - 1u8),
    ];
    let times = ranks.map(|(kind, m)| {
        let space = space.clone();
        let trip = move || assert!(space.rank(&space.unrank(&m).unwrap()).unwrap() == m);
        (Sides::alone(1, trip).measure(Duration::ZERO).0, kind)
    });
    let (slowest, kind) = times.into_iter().max_by(|a, b| a.0.total_cmp(&b.0)).unwrap();
    println!("| {name} | {size} | {} | {} | {kind} |", duration(times[0].0), duration(slowest));
}

/// Element i of an item, given n and k.
type Shape = fn(usize, usize, usize) -> usize;

const SHAPES: [(&str, Shape); 5] = [
    ("One far", |n, k, i| if i + 1 < k { i } else { n - 1 }),
    ("Ten far", |n, k, i| if i + 10 < k { i } else { n - 1 - (k - 1 - i) * (n / 20) }),
    ("One cluster", |n, _, i| n / 2 + 3 * i),
    ("Two ends", |n, k, i| if i < k / 2 { 2 * i } else { n - 2 * (k - i) }),
    ("Ten clusters", |n, k, i| i * 10 / k * (n / 20) + 3 * i),
];

/// Prints the time to count a space, and then that of a round trip for each shape.
fn shapes(n: usize, k: usize) {
    let time = |work: Box<dyn FnMut()>| duration(Sides::alone(1, work).measure(Duration::ZERO).0);
    let build = move || Combinations::<BigUint>::colex(n, k).unwrap();
    let times = SHAPES.map(|(_, shape)| {
        let (space, item) = (build(), Vec::from_iter((0..k).map(|i| shape(n, k, i))));
        time(Box::new(move || assert!(space.unrank(space.rank(&item).unwrap()).unwrap() == item)))
    });
    println!(
        "| {n} | {k} | {} | {} |",
        time(Box::new(move || _ = black_box(build()))),
        times.join(" | ")
    );
}

fn sweep(n: usize, k: usize) {
    let space = Combinations::<BigUint>::new(n, k).unwrap();
    let (count, random) = (space.count(), random_rank(&space.count()));
    let item = space.unrank(&random).unwrap();
    let middle = item[..k / 2].iter().copied().chain(item[k / 2]..).take(k);
    let (border, second_subtree) = (space.rank(&Vec::from_iter(middle)).unwrap(), &count * k / n);
    let ranks = [
        ("random", random),
        ("first", BigUint::ZERO),
        ("last", &count - 1u8),
        ("top border", second_subtree.clone()),
        ("top border − 1", second_subtree - 1u8),
        ("middle border", border.clone()),
        ("middle border − 1", border.max(BigUint::ONE) - 1u8),
    ];
    let mut results = Vec::new();
    for (kind, m) in ranks {
        let (ours, item) = (space.clone(), space.unrank(&m).unwrap());
        let (theirs, same_m, mut buffer) = (count.clone(), m.clone(), Vec::new());
        let unrank = race(
            move || ours.unrank_into(&m, black_box(&mut buffer)).unwrap(),
            move |deadline| black_box(unrank_walk(n, k, &theirs, &same_m, deadline)).is_some(),
        );
        let (ours, theirs, same_item) = (space.clone(), count.clone(), item.clone());
        let rank = race(
            move || _ = black_box(ours.rank(&item)),
            move |deadline| black_box(rank_walk(n, &theirs, &same_item, deadline)).is_some(),
        );
        results.extend([(unrank, "unrank", kind), (rank, "rank", kind)]);
    }
    let random = duration(results[0].0.0);
    let ((_, worst), call, kind) =
        results.into_iter().min_by(|a, b| a.0.1.total_cmp(&b.0.1)).unwrap();
    let worst =
        if worst.is_finite() { format!("{worst:.2}×") } else { format!("over {GIVE_UP}×") };
    println!("| {n} | {k} | {random} | {worst} | {call}, {kind} |");
}

/// Our seconds, and the walk's time divided by them.
fn race(
    mut ours: impl FnMut() + 'static,
    mut walk: impl FnMut(Option<Instant>) -> bool + 'static,
) -> (f64, f64) {
    let start = Instant::now();
    ours();
    let once = start.elapsed();
    if !walk(Some(Instant::now() + once * GIVE_UP + Duration::from_millis(2))) {
        return (once.as_secs_f64(), f64::INFINITY);
    }
    let (ours, walk) =
        Sides::new(1, ours, move || _ = walk(None)).measure(Duration::from_millis(30));
    (ours, walk.unwrap() / ours)
}

/// Steps down n, and lets `takes` decide each element from the number of items that have it.
/// Returns the lowest that the last element can be, or `None` at the deadline.
fn walk(
    n: usize,
    k: usize,
    count: &BigUint,
    deadline: Option<Instant>,
    mut takes: impl FnMut(usize, &BigUint) -> bool,
) -> Option<usize> {
    let (mut c, mut j, mut with_this) = (n - 1, k - 1, count * k / n);
    while j > 0 {
        if c % 64 == 0 && deadline.is_some_and(|deadline| Instant::now() > deadline) {
            return None;
        }
        let taken = takes(n - 1 - c, &with_this);
        with_this *= if taken { j } else { c - j };
        with_this /= c;
        (c, j) = (c - 1, j - usize::from(taken));
    }
    Some(n - 1 - c)
}

fn unrank_walk(
    n: usize,
    k: usize,
    count: &BigUint,
    m: &BigUint,
    deadline: Option<Instant>,
) -> Option<Vec<usize>> {
    let (mut m, mut item) = (m.clone(), Vec::with_capacity(k));
    let lowest = walk(n, k, count, deadline, |element, with_this| {
        let taken = m < *with_this;
        if taken {
            item.push(element)
        } else {
            m -= with_this
        }
        taken
    })?;
    item.push(lowest + usize::try_from(m).unwrap());
    Some(item)
}

fn rank_walk(
    n: usize,
    count: &BigUint,
    item: &[usize],
    deadline: Option<Instant>,
) -> Option<BigUint> {
    let (mut m, mut i) = (BigUint::ZERO, 0);
    let lowest = walk(n, item.len(), count, deadline, |element, with_this| {
        let taken = item[i] == element;
        if taken {
            i += 1
        } else {
            m += with_this
        }
        taken
    })?;
    Some(m + (item[i] - lowest))
}
