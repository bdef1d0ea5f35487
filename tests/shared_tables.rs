//! The tables that a process keeps. This is a program of its own, so that nothing has built them.

#[allow(dead_code, reason = "the suite uses the rest")]
#[path = "support/allocator.rs"]
mod allocator;

use std::sync::Barrier;

use allocator::measure;
use combirank::{Combination, Combinations, Space, binomial::choose_u128};

const KIB: isize = 1024;

/// The bytes that a round trip through the middle of a space leaves held, if its count fits a word.
fn round_trip(n: usize, k: usize) -> isize {
    let Some(count) = choose_u128(n, k) else { return 0 };
    let trip = || {
        let middle = Combination::new(n, k).unwrap().element(count / 2).unwrap();
        assert_eq!(middle.rank(), Ok(count / 2), "C({n}, {k})");
    };
    measure(trip).held
}

/// Uses every table that there is: each k, at both ends of each tier.
fn visit_all_sizes() -> isize {
    let ends = [
        16,
        58,
        67,
        68,
        131,
        132,
        256,
        257,
        1024,
        1025,
        4868,
        4869,
        18_580,
        18_581,
        32_769,
        1 << 30,
    ];
    ends.into_iter().flat_map(|n| (0..=n.min(70)).map(move |k| round_trip(n, k))).sum()
}

#[test]
fn they_are_built_as_needed_by_any_thread_and_stay_small() {
    assert_eq!([round_trip(100_000, 2), round_trip(1000, 3), round_trip(10_000, 4)], [0; 3]);
    let tiny = round_trip(7, 4);
    assert!((1..20 * KIB).contains(&tiny), "{tiny} bytes");
    let cards = round_trip(52, 5);
    assert!((1..160 * KIB).contains(&cards), "{cards} bytes");

    // A barrier makes the threads meet each table before it is there.
    let start = Barrier::new(4);
    let work = || {
        start.wait();
        visit_all_sizes()
    };
    let rest: isize = std::thread::scope(|scope| {
        [(); 4].map(|()| scope.spawn(work)).map(|thread| thread.join().unwrap()).iter().sum()
    });
    let all = tiny + cards + rest;
    assert!((1024 * KIB..24 * 1024 * KIB).contains(&all), "{all} bytes");

    // From then on, neither a short value nor a space allocates at all.
    for (n, k) in [(200, 10), (350, 10), (2000, 6), (10_000, 5)] {
        let item = &mut [0u16; 10][..k];
        let usage = measure(|| {
            let c = Combination::new(n, k).unwrap().element(999_999_999_999u64).unwrap();
            Combinations::<u128>::new(n, k).unwrap().unrank_into(c.rank::<u128>().unwrap(), item)
        });
        assert_eq!(usage.calls, 0, "C({n}, {k})");
    }
}
