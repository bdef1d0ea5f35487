//! Pairs that may not meet.

use combirank::*;

use super::count_and_steps;

#[test]
fn conflicts_forget_the_elements_that_have_passed() {
    let pairs = Vec::from_iter((0..53).step_by(2).map(|e| (e, e + 7)).chain([(3, 50)]));
    let teams = Combinations::<u64>::new(60, 8).unwrap();
    let (count, steps) = count_and_steps(&teams, constraint::conflicts(&pairs));
    // A state is the bar on 50, and at most four more that are within 7 of the last element.
    assert!(count == 1_562_670_772 && steps < 8 * 60 * 60 * 2 * 16, "{count} {steps}");
}

#[test]
fn conflicts_among_more_elements_than_a_word_has_bits() {
    let pairs = Vec::from_iter((0..70).flat_map(|e| [(e, (e + 1) % 70), (e, (e + 33) % 70)]));
    let meets =
        |item: &Vec<usize>| !pairs.iter().any(|(a, b)| item.contains(a) && item.contains(b));
    let rising = CombinationsWithReplacement::<u64>::new(70, 3).unwrap();
    assert!(
        rising
            .such_that(constraint::conflicts(&pairs))
            .unwrap()
            .iter()
            .eq(rising.iter().filter(meets))
    );
    let free = Product::<u64>::new(&[70, 70, 70]).unwrap();
    assert!(
        free.iter_such_that(constraint::conflicts(&pairs)).unwrap().eq(free.iter().filter(meets))
    );
}
