//! Each error's message gives the values, the cause and the remedy.

use combirank::*;

#[test]
fn advice_says_where_it_may_fail() {
    let message = |error: Option<Error>| error.unwrap().to_string();
    let pairs = message(MultisetPartitions::<u64>::new(&[2; 60]).err());
    assert!(pairs.ends_with("use BigUint, though its table may then be too large"), "{pairs}");

    let words = MultisetPermutations::<BigUint>::new(&[50; 10]).unwrap();
    let table = message(crate::allocator::capped(1 << 23, || {
        words.such_that(constraint::max_run(1)).err()
    }));
    assert!(table.contains("a smaller space") && table.contains("If a fair share"), "{table}");
    // The family alone is too large for a table of scores.
    assert!(!table.contains("highest_first"), "{table}");
    #[cfg(feature = "rand")]
    {
        let draw = message(words.sample_such_that(constraint::max_run(1), &mut rand::rng()).err());
        assert!(draw.contains("may be too large as well"), "{draw}");
    }
}
