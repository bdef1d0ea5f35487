//! Every public constructor and function at 0, 1, each limit ± 1 and `usize::MAX`, with overflow
//! checks on and memory capped at 2 GiB.
//!
//! Each call must answer or refuse. The three count types must agree, a space must round-trip, and
//! an error must be one short line with a remedy. With `--nocapture` it prints the slowest refusal.

use std::cell::RefCell;
use std::time::{Duration, Instant};

use combirank::limits::{MAX_COUNT_BITS, MAX_ITEM_LEN};
use combirank::*;
use itertools::iproduct;
use rand::{RngExt, SeedableRng, rngs::StdRng, seq::IndexedRandom};

use crate::allocator::{MIB, measure};
use crate::erased;

const LIMIT: usize = MAX_ITEM_LEN;
const TOP: usize = usize::MAX;
const EDGES: [usize; 11] = [0, 1, 2, 3, 70, LIMIT - 1, LIMIT, LIMIT + 1, TOP / 2, TOP - 1, TOP];

thread_local!(static SLOWEST: RefCell<(Duration, String)> = RefCell::default());

fn report() {
    SLOWEST.with_borrow(|(time, message)| println!("slowest refusal, {time:?}: {message}"));
}

/// Whether the message is one short line with a remedy.
fn is_clear(error: &Error) -> bool {
    let message = error.to_string();
    let advice = [
        "use ",
        "give ",
        "keep ",
        "ask ",
        "put ",
        "take ",
        "may make it fit",
        "need no",
        "expected ",
        "ranks start at 0",
        "no rank is valid",
    ];
    let has_remedy =
        message.split("; ").skip(1).any(|clause| advice.iter().any(|words| clause.contains(words)));
    has_remedy && message.len() < 450 && !message.contains('\n')
}

/// Makes a call, and checks the form of its error if it has one.
fn attempt<T>(call: impl FnOnce() -> Result<T, Error>) -> Result<T, Error> {
    fn record(error: &Error, start: Instant) {
        assert!(is_clear(error), "{error}");
        let refusal = (start.elapsed(), error.to_string());
        SLOWEST.with_borrow_mut(|slowest| *slowest = slowest.clone().max(refusal));
    }
    let start = Instant::now();
    call().inspect_err(|error| record(error, start))
}

/// Each type must give the same count, or `Overflow` if that does not fit, unless it is too large.
fn agree(call: &str, answers: [Result<BigUint, Error>; 3]) {
    for (answer, bits) in answers.iter().zip([64, 128]) {
        match (answer, &answers[2]) {
            (Ok(count), Ok(right)) => assert_eq!(count, right, "{call}"),
            (Err(Error::Overflow { .. }), Ok(right)) => assert!(right.bits() > bits, "{call}"),
            (Err(Error::Overflow { .. } | Error::TooLarge { .. }), Err(Error::TooLarge { .. })) => {
            }
            (Err(error), Err(right)) => assert_eq!(error, right, "{call}"),
            (answer, right) => {
                panic!("{call}: {:?} and {:?}", answer.as_ref().err(), right.as_ref().err())
            }
        }
    }
}

/// `in_each_type!(C => result, (arguments))`, where the result is a count.
macro_rules! in_each_type {
    ($C:ident => $count:expr, $arguments:expr) => {
        agree(
            &format!("{} for {:?}", stringify!($count), $arguments),
            [
                attempt(|| {
                    type $C = u64;
                    $count
                })
                .map(BigUint::from),
                attempt(|| {
                    type $C = u128;
                    $count
                })
                .map(BigUint::from),
                attempt(|| {
                    type $C = BigUint;
                    $count
                }),
            ],
        )
    };
}

macro_rules! spaces {
    ($($family:ident::$constructor:ident $arguments:tt),* ; $longest:expr) => {$(
        in_each_type!(
            C => $family::<C>::$constructor $arguments.map(|space| probe(&space, $longest)),
            $arguments
        );
    )*};
}

/// Refuses bad input, and returns the count. If items are at most `longest`, and that is short,
/// it also visits some.
fn probe<C: Count>(space: &dyn erased::Stepped<C>, longest: usize) -> C {
    let count = space.count();
    assert!(attempt(|| space.unrank(&count)).is_err());
    assert!(attempt(|| space.rank(&[TOP, TOP, 0])).is_err());
    if longest <= 70 || count.is_zero() {
        visit_ends_and_middle(space);
    }
    count
}

fn visit_ends_and_middle<C: Count>(space: &dyn erased::Stepped<C>) {
    let mut front = space.cursor();
    let mut back = space.cursor();
    let mut within = space.cursor();
    assert!(within.seek(&(space.count() / C::from(2))).is_ok());
    for _ in 0..2 {
        for item in [front.next(), back.next_back(), within.next()].into_iter().flatten() {
            assert_eq!(space.unrank(&space.rank(item).unwrap()).unwrap(), item);
        }
    }
}

/// Views and buffers do not know their family, so one that has every count will do.
#[test]
fn views_and_buffers() {
    fn check<C: Count>(radices: &[usize]) {
        let Ok(space) = Product::<C>::new(radices) else { return };
        let count = space.count();
        let mut buffer = vec![7];
        assert!(attempt(|| space.unrank_into(&count, &mut buffer)).is_err() && buffer == [7]);
        assert!(attempt(|| space.unrank_into(&count, &mut [0u8])).is_err());
        assert!(attempt(|| space.shard(TOP, TOP)).is_err());
        assert!(attempt(|| space.range(..=count.clone())).is_err());
        visit_ends_and_middle(&space.range(count.clone()..).unwrap());
        visit_ends_and_middle(&space.shard(TOP / 2, TOP).unwrap());
        let is_longer = count > C::from(TOP as u64);
        assert_eq!(space.shuffled(u64::MAX).iter().nth(TOP).is_some(), is_longer);
    }
    for radices in lists() {
        each_count!(C => check::<C>(&radices));
    }
}

/// Seeded lists of edge values.
fn lists() -> Vec<Vec<usize>> {
    let mut rng = StdRng::seed_from_u64(1);
    let mut list =
        |_| (0..rng.random_range(0..5)).map(|_| *EDGES.choose(&mut rng).unwrap()).collect();
    (0..120).map(&mut list).collect()
}

#[test]
fn constructors_of_numbers() {
    for n in EDGES {
        spaces!(Permutations::new(n), Derangements::new(n), DyckWords::new(n), Subsets::new(n),
            SetPartitions::new(n), Partitions::new(n), Compositions::any_length(n),
            Permutations::plain_changes(n); n);
    }
    for (n, k) in iproduct!(EDGES, EDGES) {
        spaces!(Combinations::new(n, k), Combinations::colex(n, k),
            Combinations::revolving_door(n, k),
            CombinationsWithReplacement::new(n, k), CombinationsWithReplacement::colex(n, k),
            Permutations::partial(n, k), Compositions::new(n, k), Compositions::weak(n, k); k);
        // Long necklaces of many letters take seconds to unrank.
        let effort = if n > 70 { k.saturating_mul(k) } else { k };
        spaces!(Necklaces::new(k, n), Necklaces::lyndon(k, n); effort);
    }
    report();
}

#[test]
fn constructors_with_tables() {
    for (n, k) in iproduct!(EDGES, EDGES) {
        spaces!(Partitions::with_parts(n, k), Partitions::distinct(n, k); k);
        spaces!(SetPartitions::with_blocks(n, k); n);
    }
    let mut rng = StdRng::seed_from_u64(2);
    for _ in 0..600 {
        let [sum, k, min, max] = [(); 4].map(|()| *EDGES.choose(&mut rng).unwrap());
        let min = if rng.random() { min } else { min.min(1) };
        spaces!(Compositions::bounded(sum, k, min..=max); k);
        spaces!(Partitions::bounded(sum, k, min..=max); k);
        spaces!(SetPartitions::bounded(sum, min..=max); sum);
    }
    report();
}

#[test]
fn constructors_of_lists() {
    for list in &lists() {
        spaces!(Product::new(list), Product::gray(list); list.len());
        let total = list.iter().fold(0, |sum, &count| count.saturating_add(sum));
        spaces!(MultisetPermutations::new(list), Groups::new(list); total);
        for n in [0, 1, 6, 70, TOP] {
            spaces!(Deals::new(n, list); total);
        }
        // Between these totals a table may take seconds.
        if !(12..=LIMIT).contains(&total) {
            spaces!(MultisetPartitions::new(list), MultisetNecklaces::new(list); total);
            for k in [0, 1, 3, TOP] {
                spaces!(MultisetPartitions::with_blocks(list, k); total);
            }
        }
        for k in [0, 1, 3, LIMIT + 1, TOP] {
            spaces!(MultisetCombinations::new(list, k), MultisetPermutations::partial(list, k); k);
        }
    }
    let long = vec![0; LIMIT + 1];
    assert!(matches!(attempt(|| Deals::<u64>::new(1, &long)), Err(Error::TooLarge { .. })));
    assert!(matches!(attempt(|| Product::<u64>::new(&long)), Err(Error::TooLarge { .. })));
    assert!(matches!(
        attempt(|| MultisetCombinations::<u64>::new(&long, 0)),
        Err(Error::TooLarge { .. })
    ));
    assert!(matches!(
        attempt(|| MultisetPermutations::<u64>::partial(&long, 0)),
        Err(Error::TooLarge { .. })
    ));
    assert!(matches!(
        attempt(|| MultisetPermutations::<BigUint>::partial(&[LIMIT; 2], 100_000)),
        Err(Error::TooLarge { .. })
    ));
    report();
}

#[test]
fn counts_and_digits() {
    for n in EDGES {
        in_each_type!(C => counting::factorial::<C>(n), n);
        in_each_type!(C => counting::subfactorial::<C>(n), n);
        in_each_type!(C => counting::catalan::<C>(n), n);
        in_each_type!(C => counting::bell::<C>(n), n);
        in_each_type!(C => counting::partitions::<C>(n), n);
        for k in EDGES {
            in_each_type!(C => binomial::choose::<C>(n, k), (n, k));
            in_each_type!(C => counting::stirling1::<C>(n, k), (n, k));
            in_each_type!(C => counting::falling_factorial::<C>(n, k), (n, k));
            if !(k == 2 && (LIMIT - 1..=LIMIT + 1).contains(&n)) {
                in_each_type!(C => counting::stirling2::<C>(n, k), (n, k));
            }
            assert_eq!(attempt(|| bitmask::masks::<u128>(n, k)).is_ok(), n <= 128);
        }
        assert_eq!(attempt(|| bitmask::unrank(n, 0u64)).is_ok(), n <= 64);
        assert!(attempt(|| bitmask::unrank(n, u128::MAX)).is_err());
    }
    for list in &lists() {
        in_each_type!(C => counting::multinomial::<C>(list), list);
        in_each_type!(C => combinadic::value::<C>(list), list);
        in_each_type!(C => factoradic::value::<C>(list), list);
        in_each_type!(C => Permutation::from_slice_unchecked(list).rank::<C>(), list);
        for n in EDGES {
            let value = Combination::from_slice_unchecked(n, list);
            in_each_type!(C => value.rank::<C>(), value);
            assert_eq!(value.is_valid(), attempt(|| Combination::from_slice(n, list)).is_ok());
            assert!(
                value
                    .successor()
                    .into_iter()
                    .chain(value.predecessor())
                    .all(|next| next.is_valid())
            );
        }
    }
    report();
}

#[test]
fn huge_ranks() {
    let past_the_limit = BigUint::ONE << MAX_COUNT_BITS;
    let ranks = [
        BigUint::ZERO,
        BigUint::ONE,
        u64::MAX.into(),
        u128::MAX.into(),
        BigUint::ONE << 4000,
        past_the_limit,
    ];
    for (k, m) in iproduct!([0, 1, 2, 3, 70, LIMIT + 1, TOP], &ranks) {
        if let Ok(digits) = attempt(|| combinadic::digits(m.clone(), k)) {
            assert_eq!(combinadic::value(&digits).as_ref(), Ok(m));
        }
        if let Ok(p) = attempt(|| Permutation::new(k)?.element(m)) {
            assert_eq!(p.rank().as_ref(), Ok(m));
        }
        for n in EDGES {
            match attempt(|| Combination::new(n, k)?.element(m)) {
                Ok(c) => assert_eq!(c.rank().as_ref(), Ok(m)),
                Err(Error::RankOutOfRange { .. }) => assert!(*m >= binomial::choose(n, k).unwrap()),
                Err(_) => assert!(k > n.min(LIMIT)),
            }
        }
    }
    let error = attempt(|| factoradic::digits(ranks[5].clone(), 4_000_000));
    assert!(matches!(error, Err(Error::TooLarge { .. })));
    // These counts would take seconds, and the rank is refused without them.
    let error = attempt(|| Combination::new(LIMIT / 2, LIMIT / 4)?.element(&ranks[5]));
    assert!(matches!(error, Err(Error::RankOutOfRange { .. })));
    assert!(matches!(
        attempt(|| factoradic::digits(ranks[5].clone(), 3_000_000)),
        Err(Error::RankOutOfRange { .. })
    ));
    report();
}

#[test]
fn items_of_the_greatest_length() {
    let usage = measure(|| {
        let second = Combination::new(TOP, LIMIT).unwrap().element(1).unwrap();
        assert_eq!((second[LIMIT - 1], second.rank::<u64>()), (LIMIT, Ok(1)));
    });
    assert!(usage.peak <= 1100 * MIB, "{usage:?}");

    let mut flat = vec![7];
    let space = Combinations::<u64>::new(LIMIT, LIMIT).unwrap();
    assert!(matches!(
        attempt(|| space.unrank_many(&[0; 1000], &mut flat)),
        Err(Error::TooLarge { .. })
    ));
    assert_eq!(flat, [7]);

    let word = DyckWords::<BigUint>::new(300_000).unwrap().iter().nth(1).unwrap();
    assert_eq!(word[299_998..300_002], [0, 1, 0, 1]);
}

#[test]
fn constraints_that_explode_or_refuse_everything() {
    fn refused(result: impl FnOnce() -> Option<Error>, limit: &str) {
        let message = attempt(|| result().map_or(Ok(()), Err)).unwrap_err().to_string();
        assert!(message.contains(limit) && message.contains("iter_such_that"), "{message}");
    }
    let singles = Combinations::<u64>::new(1_000_000_000_000_000, 1).unwrap();
    refused(|| singles.such_that(constraint::allowed(|_, _| false)).err(), "MAX_CONSTRAINT_STEPS");

    // Each state is the whole prefix, in place and then on the heap.
    let words = Product::<u64>::new(&[4; 30]).unwrap();
    let in_place =
        constraint::from_fn([0; 16], |s: &[usize; 16], _, e| Some([4 * s[0] + e; 16]), |_| true);
    refused(|| words.such_that(in_place).err(), "MAX_TABLE_BYTES");
    let longer = |prefix: &Vec<usize>, _, element| {
        let mut prefix = prefix.clone();
        prefix.push(element);
        Some(prefix)
    };
    refused(
        || words.such_that(constraint::from_fn(vec![0; 100], longer, |_| true)).err(),
        "MAX_TABLE_BYTES",
    );
    report();
}
