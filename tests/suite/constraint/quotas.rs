//! Bounds on each category.

use combirank::*;
use itertools::Itertools;

use crate::oracle::Item;

#[test]
fn quotas_whose_numbers_fill_several_words() {
    let triples = Combinations::<u64>::new(70, 3).unwrap();
    let category_of = Vec::from_iter((0..70).map(|element| element % 67));
    for most in [1, 2, 1 << 20] {
        let mut quotas = vec![0..=most; 67];
        quotas[0] = 0..=1;
        quotas[66] = 1..=most;
        let meets = |item: &Item| {
            let counts = item.iter().map(|&element| category_of[element]).counts();
            counts.contains_key(&66) && counts.iter().all(|(&c, count)| quotas[c].contains(count))
        };
        let kept = triples.such_that(constraint::quotas(&category_of, &quotas)).unwrap();
        assert!(kept.iter().eq(triples.iter().filter(meets)), "{most}");
    }
}

#[test]
fn a_quota_whose_number_would_lie_across_two_words() {
    let quotas = [vec![0..=1; 63], vec![0..=2]].concat();
    let words = Product::<u64>::new(&[2; 4]).unwrap();
    let kept = words.such_that(constraint::quotas(&[63, 63], &quotas)).unwrap();
    assert_eq!(kept.count(), 0);
}
