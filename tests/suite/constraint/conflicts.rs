//! Pairs that may not meet.

use super::count_and_steps;
use combirank::*;

#[test]
fn conflicts_forget_the_elements_that_have_passed() {
    let pairs = Vec::from_iter((0..53).step_by(2).map(|e| (e, e + 7)).chain([(3, 50)]));
    let teams = Combinations::<u64>::new(60, 8).unwrap();
    let (count, steps) = count_and_steps(&teams, constraint::conflicts(&pairs));
    // A state is the bar on 50, and at most four more that are within 7 of the last element.
    assert!(count == 1_562_670_772 && steps < 8 * 60 * 60 * 2 * 16, "{count} {steps}");
}
