//! Limits follow their caller's work onto rayon's threads, and no other work.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use combirank::limits::{Limits, MAX_WORK};
use combirank::{BigUint, Combinations, RankMap, Space, Symmetry, counting};
use rayon::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Job {
    Strict,
    Ordinary,
    Lifted,
}

/// Whose limits hold on this thread. The refusal of a hopeless call says.
fn in_force() -> Job {
    let message = counting::bell::<BigUint>(1_000_000).unwrap_err().to_string();
    let works = [(Job::Strict, 123_456), (Job::Ordinary, MAX_WORK), (Job::Lifted, 2 * MAX_WORK)];
    works.into_iter().find(|(_, work)| message.contains(&format!("than {work} "))).unwrap().0
}

/// Runs every parallel call, and checks the limits in each closure that it is given.
fn run_all(job: Job) {
    let check = || assert_eq!(in_force(), job);
    let pairs = Combinations::<u64>::new(7, 2).unwrap();
    let over = pairs.over(&[0; 7]).unwrap();
    let orbits =
        Combinations::<u64>::new(12, 4).unwrap().up_to(&Symmetry::cyclic(12).unwrap()).unwrap();
    pairs.par_for_each(|_| check());
    pairs.par_fold(check, |(), _| check(), |(), ()| check());
    pairs.par_iter().map(|_| check()).reduce(check, |(), ()| check());
    assert_eq!(pairs.par_find_first(|_| in_force() != job), None);
    RankMap::par_from_fn(&pairs, |_| check()).unwrap();
    over.par_for_each(|_| check());
    over.par_iter().for_each(|_| check());
    assert_eq!(over.par_find_first(|_| in_force() != job), None);
    orbits.par_for_each(|_, _| check());
    orbits.par_fold(check, |(), _, _| check(), |(), ()| check());
    check();
}

#[test]
fn a_strict_job_and_a_lifted_one_leave_an_ordinary_one_alone() {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(4).build().unwrap();
    let limits = [
        (Job::Strict, Limits::default().work(123_456)),
        (Job::Lifted, Limits::default().work(2 * MAX_WORK)),
    ];
    let is_done = AtomicBool::new(false);
    std::thread::scope(|threads| {
        let limited = limits.map(|(job, limits)| {
            let pool = &pool;
            threads
                .spawn(move || (0..30).for_each(|_| pool.install(|| limits.apply(|| run_all(job)))))
        });
        threads.spawn(|| {
            // These tasks are not the crate's, so nothing sets their limits.
            while !is_done.load(Relaxed) {
                pool.install(|| {
                    (0..64).into_par_iter().for_each(|_| assert_eq!(in_force(), Job::Ordinary))
                });
                pool.install(|| run_all(Job::Ordinary));
            }
        });
        let results = limited.map(|thread| thread.join());
        is_done.store(true, Relaxed);
        assert!(results.iter().all(Result::is_ok));
    });
}
