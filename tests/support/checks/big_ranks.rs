//! Each big-number method against a naive oracle, at sizes where it is the one chosen, and on the
//! borders between subtrees, where a guess from leading bits goes wrong.

use crate::oracle::{Item, choose, sample_ranks};
use combirank::{BigUint, Combinations, Space};

/// The first and the last combination that start with `item[..=depth]`.
pub fn border(n: usize, item: &[usize], depth: usize) -> Vec<Item> {
    let k = item.len();
    let first = item[..depth].iter().copied().chain(item[depth]..).take(k).collect();
    let last = item[..=depth].iter().copied().chain(n - (k - 1 - depth)..n).collect();
    vec![first, last]
}

/// Ranks items by the oracle, and checks both directions against it.
pub fn check(n: usize, k: usize, depths: &[usize], oracle: fn(usize, &[usize]) -> BigUint) {
    let space = Combinations::<BigUint>::new(n, k).unwrap();
    assert_eq!(space.count(), choose(n, k));
    let mut ranks = sample_ranks(&space.count(), 1);
    // Near each end, both inside and outside the distance at which the space is trimmed.
    for shift in [70, space.count().bits() / 2] {
        let near = &ranks[0] >> shift;
        ranks.extend([space.count() - 1u8 - &near, near]);
    }
    let mut items: Vec<_> = ranks.iter().map(|m| space.unrank(m).unwrap()).collect();
    let random = items[0].clone();
    items.extend(depths.iter().flat_map(|&depth| border(n, &random, depth)));
    for (i, item) in items.iter().enumerate() {
        let right = oracle(n, item);
        assert!(ranks.get(i).is_none_or(|m| *m == right), "rank {i} of C({n}, {k})");
        assert!(space.rank(item).unwrap() == right, "item {i} of C({n}, {k})");
        assert!(space.unrank(&right).unwrap() == *item, "item {i} of C({n}, {k})");
    }
}

/// Clusters of `len` elements that are `stride` apart, one from each start.
pub fn clusters(starts: &[usize], len: usize, stride: usize) -> Item {
    starts.iter().flat_map(|start| (0..len).map(move |i| start + i * stride)).collect()
}
