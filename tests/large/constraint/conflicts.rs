//! Pairs that may not meet.

use combirank::*;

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
