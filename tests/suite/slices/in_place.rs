//! The loops that work in place, against sorted lists of all the answers.

use combirank::Combinatorics;
use combirank::slices::{next_permutation, previous_permutation};

use crate::allocator::measure;
use crate::oracle;

/// It can only be compared and moved.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Tile(Box<usize>);

fn tiles(word: &[usize]) -> Vec<Tile> {
    word.iter().map(|&letter| Tile(Box::new(letter))).collect()
}

#[test]
fn every_short_word_steps_to_its_neighbours_among_its_anagrams() {
    for (letters, len) in [(1, 0), (1, 1), (2, 2), (3, 3), (4, 4), (5, 5), (4, 6), (3, 7)] {
        let sorted = |word: &Vec<usize>| {
            let mut sorted = word.clone();
            sorted.sort_unstable();
            sorted
        };
        let mut words = oracle::sequences(letters, len, |_| true);
        words.sort_by_cached_key(sorted);
        for anagrams in words.chunk_by(|a, b| sorted(a) == sorted(b)) {
            let last = anagrams.len() - 1;
            for (i, word) in anagrams.iter().enumerate() {
                let mut later = tiles(word);
                assert_eq!(next_permutation(&mut later), i < last);
                assert_eq!(later, tiles(&anagrams[last.min(i + 1)]));

                let mut earlier = tiles(word);
                assert_eq!(previous_permutation(&mut earlier), i > 0);
                assert_eq!(earlier, tiles(&anagrams[i.saturating_sub(1)]));
            }
        }
    }
}

#[test]
fn the_last_order_stays_as_it_is() {
    let mut word = ['b', 'a', 'b'];
    assert!(next_permutation(&mut word) && word == ['b', 'b', 'a']);
    assert!(!next_permutation(&mut word) && word == ['b', 'b', 'a']);
    assert!(!next_permutation(&mut [(); 9]) && !previous_permutation(&mut [(); 9]));
}

#[test]
fn a_long_tail_starts_again() {
    let falling = || (1..100_000).rev();
    let mut order = Vec::from_iter([0].into_iter().chain(falling()));
    assert!(next_permutation(&mut order));
    assert!(order.iter().copied().eq([1, 0].into_iter().chain(2..100_000)));
    assert!(previous_permutation(&mut order) && order[1..].iter().copied().eq(falling()));
}

#[test]
fn each_combination_is_lent_once_and_in_order() {
    fn check<const K: usize>() {
        for n in 0..9 {
            // Each element has its index, and counts its visits.
            let mut elements = Vec::from_iter((0..n).map(|i| (i, 0)));
            let mut seen = Vec::new();
            elements.visit_combinations_mut(|item: [_; K]| {
                seen.push(Vec::from_iter(item.iter().map(|element| element.0)));
                item.into_iter().for_each(|element| element.1 += 1);
            });
            assert_eq!(seen, oracle::combinations(n, K));
            for (i, visits) in elements {
                assert_eq!(visits, seen.iter().filter(|item| item.contains(&i)).count());
            }
        }
    }
    check::<0>();
    check::<1>();
    check::<2>();
    check::<3>();
    check::<5>();
    check::<8>();
    check::<9>();
}

#[test]
fn lending_allocates_nothing_and_takes_elements_of_no_size() {
    let mut visits = 0;
    let usage = measure(|| [(); 30].visit_combinations_mut(|[_, _, _]| visits += 1));
    assert_eq!((visits, usage.calls), (4060, 0));
}
