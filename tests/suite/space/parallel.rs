use std::sync::Mutex;

use combirank::{BigUint, Combinations, Compositions, Permutations, Space};
use rayon::prelude::*;

fn check(space: &impl Space) {
    let expected: Vec<_> = space.iter().collect();
    assert_eq!(space.par_iter().collect::<Vec<_>>(), expected);

    let push = |mut items: Vec<_>, item: &[usize]| {
        items.push(item.to_vec());
        items
    };
    assert_eq!(space.par_fold(Vec::new, push, |a, b| [a, b].concat()), expected);

    let ranks = Mutex::new(Vec::new());
    space.par_for_each(|item| ranks.lock().unwrap().push(space.rank(item).unwrap()));
    let mut ranks = ranks.into_inner().unwrap();
    ranks.sort();
    assert!(ranks.into_iter().eq((0..expected.len()).map(crate::laws::rank)));

    // 768 and 1536 are where the first two waves of three threads end.
    for first in [0, 1, 767, 768, 1535, 1536, expected.len().saturating_sub(1), expected.len()] {
        let from_first = |item: &[usize]| space.rank(item).unwrap() >= crate::laws::rank(first);
        assert_eq!(space.par_find_first(from_first).as_ref(), expected.get(first));
    }
}

#[test]
fn threads_see_every_item_once_and_keep_the_order() {
    rayon::ThreadPoolBuilder::new().num_threads(3).build().unwrap().install(|| {
        for (n, k) in [(2, 3), (0, 0), (5, 3), (15, 6)] {
            each_count!(C => check(&Combinations::<C>::new(n, k).unwrap()));
        }
        check(&Permutations::<u64>::new(7).unwrap());
        check(&Compositions::<u64>::any_length(12).unwrap().shuffled(1));
        let middle = Combinations::<BigUint>::new(300, 150).unwrap().shard(1, 2).unwrap();
        check(&middle.range(..BigUint::from(500u32)).unwrap());
    });
}

#[test]
fn searches_end_early_in_spaces_too_large_to_list() {
    let space = Combinations::<BigUint>::new(300, 150).unwrap();
    let target = space.unrank(BigUint::from(20_000u32)).unwrap();
    assert_eq!(space.par_find_first(|item| item >= &target[..]).as_ref(), Some(&target));
    assert_eq!(space.par_iter().find_first(|item| *item >= target), Some(target));
}
