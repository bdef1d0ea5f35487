use combirank::{BigUint, Count, Permutations, Space};
use proptest::prelude::*;

use crate::laws::check_at;
use crate::oracle;

#[test]
fn whole_and_partial_obey_the_laws() {
    for n in 0..=6 {
        tree_laws!(Permutations::new(n), oracle::permutations(n, n));
    }
    for (n, k) in oracle::small_pairs(5).chain([(7, 3), (26, 2)]) {
        tree_laws!(Permutations::partial(n, k), oracle::permutations(n, k));
    }
}

/// The rank by its definition, in O(k²).
pub fn naive_rank(n: usize, item: &[usize]) -> BigUint {
    (0..item.len()).fold(BigUint::ZERO, |rank, i| {
        rank * (n - i) + (item[i] - item[..i].iter().filter(|&&earlier| earlier < item[i]).count())
    })
}

pub fn check_large<C: Count>(n: usize, k: usize) {
    let count: BigUint = (0..k).map(|i| BigUint::from(n - i)).product();
    if C::try_from(count.clone()).is_err() {
        return assert_error!(Permutations::<C>::partial(n, k), Overflow);
    }
    let space = Permutations::<C>::partial(n, k).unwrap();
    assert_eq!((space.n(), space.k()), (n, k));
    let mut ranks = oracle::sample_ranks(&count, 3);
    // Both sides of a border, where every later digit rolls over.
    for depth in [1, k / 4, k / 2, k - k / 8] {
        let subtree: BigUint = (depth..k).map(|i| BigUint::from(n - i)).product();
        let border = &ranks[0] - &ranks[0] % subtree;
        ranks.extend([(&border + &count - 1u8) % &count, border]);
    }
    let ranks: Vec<C> = ranks.into_iter().map(|m| m.try_into().unwrap()).collect();
    for m in &ranks {
        let mut item = space.unrank(m).unwrap();
        assert_eq!(naive_rank(n, &item), m.clone().into(), "{k} of {n}");
        item[k - 1] = if k > 1 { item[(k - 1) / 2] } else { n };
        assert_error!(space.rank(&item), InvalidItem);
    }
    check_at(&space, &ranks);
}

#[test]
fn both_sides_of_every_threshold() {
    let small = [15, 16, 17, 20, 21, 25, 26, 34, 35, 48, 49, 64, 65, 128, 129];
    for n in small.into_iter().chain([2047, 2048, 3071, 3072, 3199, 3200, usize::MAX]) {
        for k in [1, 2, 10, 48, 49, n].into_iter().filter(|&k| k <= n.min(200)) {
            each_count!(C => check_large::<C>(n, k));
        }
    }
}

/// Whole permutations are checked by their nibbles alone, so every word of a short length is tried.
#[test]
fn only_permutations_have_a_rank() {
    for n in 1..=5 {
        let space = Permutations::<u64>::new(n).unwrap();
        let words = oracle::sequences(7, n, |_| true).into_iter();
        assert!(words.filter(|word| space.rank(word).is_ok()).eq(oracle::permutations(n, n)));
    }
    for n in [8, 15, 16] {
        let space = Permutations::<u64>::new(n).unwrap();
        let item = Vec::from_iter((0..n).rev());
        for (i, wrong) in (0..n).flat_map(|i| (0..530).map(move |wrong| (i, wrong))) {
            let word = [&item[..i], &[wrong], &item[i + 1..]].concat();
            assert_eq!(space.rank(&word).is_ok(), word == item);
        }
    }
}

proptest! {
    #![proptest_config(crate::seeded(60))]

    #[test]
    fn any_k_of_any_n(n in any::<usize>(), shift in 0..64u32, k in 1..300usize) {
        check_large::<BigUint>((n >> shift).max(k), k);
    }
}
