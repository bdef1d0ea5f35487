//! Calls that the default limits refuse, and higher ones allow.

use combirank::constraint::{allowed, sum};
use combirank::limits::{Limits, MAX_CONSTRAINT_STEPS};
use combirank::*;

use crate::allocator::{MIB, capped};

#[test]
fn more_steps() {
    let n = MAX_CONSTRAINT_STEPS as usize + 1;
    let singles = Combinations::<u64>::new(n, 1).unwrap();
    let last = || singles.such_that(allowed(|_, element| element == n - 1));
    assert_error!(last(), TooLarge);
    let kept = Limits::default().constraint_steps(n as u64).apply(last).unwrap();
    assert!(kept.iter().eq([vec![n - 1]]));
}

#[test]
fn more_work() {
    let build = || Partitions::<BigUint>::new(140_000);
    assert_error!(build(), TooLarge);
    let space = Limits::default().work(1 << 35).apply(build).unwrap();
    // It keeps working under the default limits.
    assert_eq!(space.count(), counting::partitions(140_000).unwrap());
    assert_eq!(space.iter().next_back(), Some(vec![140_000]));
}

#[test]
fn more_memory() {
    let build = || Necklaces::<BigUint>::new(132_000, 2);
    assert_error!(build(), TooLarge);
    let space = Limits::default().table_bytes(3 << 29).apply(build).unwrap();
    assert_eq!(space.count().bits(), 132_000 - 17);

    let spaces = || std::iter::repeat_n(Subsets::<u64>::new(1).unwrap(), (1 << 20) + 1);
    assert_error!(Chain::new(spaces()), TooLarge);
    assert_eq!(Limits::none().apply(|| Chain::new(spaces())).unwrap().count(), (2 << 20) + 2);
}

#[test]
fn with_no_limit_the_allocator_or_the_index_still_refuses() {
    #[track_caller]
    fn refused<T>(cause: &str, call: impl FnOnce() -> Result<T, Error>) {
        let error = capped(64 * MIB, || Limits::none().apply(call)).err().unwrap();
        assert!(
            matches!(error, Error::TooLarge { .. }) && error.to_string().contains(cause),
            "{error}"
        );
        assert!(!error.to_string().contains("Limits"), "{error}");
    }
    let memory = "not enough memory";
    refused(memory, || Permutations::<u64>::partial(5000, 3)?.such_that(sum(..=10_000)));
    refused(memory, || Necklaces::<BigUint>::new(10_000_000, 2));
    refused(memory, || SetPartitions::<BigUint>::new(100_000));
    refused("never end", || MultisetNecklaces::<BigUint>::new(&[1000; 3]));
    refused(memory, || counting::stirling1::<BigUint>(1_000_000, 500_000));
    refused(memory, || Product::<u64>::new(&[1 << 30])?.weighted(|_, _| 1.0));
    refused(memory, || Symmetry::cyclic(20_000));
    refused("32 bits", || Symmetry::cyclic(100_000));
    refused(memory, || Partitions::<u128>::with_parts(1 << 33, 4));
    #[cfg(feature = "rand")]
    for amount in [1 << 33, usize::MAX] {
        refused(memory, || Subsets::<u128>::new(100)?.sample_distinct(&mut rand::rng(), amount));
    }
}
