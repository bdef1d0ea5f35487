use crate::laws;
use combirank::{BigUint, Combinations, Count, Space};

/// The rank that the shuffle of `count` ranks puts at `rank`.
pub fn shuffled<C: Count>(count: &BigUint, seed: u64, rank: &BigUint) -> Option<BigUint> {
    let narrow = |x: &BigUint| C::try_from(x.clone()).ok();
    // The widest space of each type: C(usize::MAX, k).
    let ranks = [6, 2, 1].into_iter().find_map(|k| Combinations::<C>::colex(usize::MAX, k).ok())?;
    let ranks = ranks.range(..narrow(count)?).ok()?;
    let view = ranks.shuffled(seed);
    let rank = narrow(rank)?;
    let item = view.unrank(&rank).unwrap();
    assert_eq!(view.rank(&item), Ok(rank));
    Some(ranks.rank(&item).unwrap().into())
}

pub fn order(count: usize, seed: u64) -> Vec<usize> {
    Combinations::<u64>::new(count, 1).unwrap().shuffled(seed).iter().map(|item| item[0]).collect()
}

pub fn check_shuffles(counts: impl IntoIterator<Item = usize>) {
    for count in counts {
        let shuffled = order(count, 3);
        let mut sorted = shuffled.clone();
        sorted.sort_unstable();
        assert!(sorted.into_iter().eq(0..count));
        let expected: Vec<_> = shuffled.into_iter().map(|element| vec![element]).collect();
        word_and_big!(C => laws::check(&Combinations::<C>::new(count, 1).unwrap().shuffled(3), &expected));
    }
}
