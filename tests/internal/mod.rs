//! The tests that need the crate's private traits. They are compiled into its unit tests.

#![allow(dead_code, unused_macros, reason = "they use only a part of the suite's laws")]

#[macro_use]
#[path = "../support/laws.rs"]
mod laws;
#[path = "../support/erased.rs"]
mod erased;
#[path = "../support/oracle.rs"]
mod oracle;
#[path = "../support/score_laws.rs"]
mod score_laws;

mod fibonacci_words;
mod overrides;
mod rows;

use fibonacci_words::FibonacciWords;
pub(crate) use rows::check_rows;

use crate::{BigUint, Space, constraint};

#[test]
fn a_family_of_only_the_defaults_obeys_the_laws() {
    for len in 0..=9 {
        let expected = oracle::sequences(2, len, |word| !word.ends_with(&[1, 1]));
        each_count!(C => laws::check_order(&FibonacciWords::<C>::new(len).unwrap(), &expected));
        let words = FibonacciWords::<u64>::new(len).unwrap();
        laws::check_ranks(&words, &expected);
        laws::check_tree(&words, &expected);
        laws::check_iteration(&words, &expected);
        let with_two = expected.into_iter().filter(|word| word.iter().sum::<usize>() == 2);
        assert!(words.such_that(constraint::sum(2..=2)).unwrap().iter().eq(with_two));
    }
}

#[test]
fn a_family_of_only_the_defaults_counts_in_every_width() {
    assert_eq!(FibonacciWords::<u64>::new(91).unwrap().count(), 12_200_160_415_121_876_738);
    let remedy = |len| FibonacciWords::<u64>::new(len).unwrap_err().to_string();
    assert!(remedy(92).ends_with("use u128 or BigUint") && remedy(185).contains("use BigUint"));
    for len in [91, 92, 184, 185] {
        laws::spot_check(&FibonacciWords::<BigUint>::new(len).unwrap());
    }
}
