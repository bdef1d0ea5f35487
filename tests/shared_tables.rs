//! The tables that a process keeps. This is a program of its own, so that nothing has built them.

#[allow(dead_code, reason = "the suite uses the rest")]
#[path = "support/allocator.rs"]
mod allocator;

use std::sync::Barrier;

use allocator::measure;
use combirank::{Combination, Combinations, Space, binomial::choose_u64};

const KIB: isize = 1024;

/// Makes a round trip through the middle of every space whose count fits, up to past the tables.
fn visit_all_sizes() {
    for (n, k) in (0..=260).flat_map(|n| (0..=n).map(move |k| (n, k))) {
        if let Some(count) = choose_u64(n, k) {
            let middle = Combination::new(n, k).unwrap().element(count / 2).unwrap();
            assert_eq!(middle.rank(), Ok(count / 2), "C({n}, {k})");
        }
    }
}

#[test]
fn they_are_built_as_needed_by_any_thread_and_stay_small() {
    let tiny = measure(|| Combination::new(7, 4).unwrap().element(6).unwrap()).held;
    assert!((1..20 * KIB).contains(&tiny), "{tiny} bytes");

    // A barrier makes the threads meet each table before it is there.
    let start = Barrier::new(4);
    let work = || (start.wait(), measure(visit_all_sizes).held).1;
    let rest: isize = std::thread::scope(|scope| {
        [(); 4].map(|()| scope.spawn(work)).map(|thread| thread.join().unwrap()).iter().sum()
    });
    assert!((100 * KIB..300 * KIB).contains(&(tiny + rest)), "{} bytes", tiny + rest);

    // From then on, neither a small value nor a small space allocates at all.
    let mut hand = [0u8; 10];
    let usage = measure(|| {
        let c = Combination::new(200, 10).unwrap().element(999_999_999_999u64).unwrap();
        Combinations::<u64>::new(256, 10).unwrap().unrank_to(c.rank::<u64>().unwrap(), &mut hand)
    });
    assert_eq!(usage.calls, 0);
}
