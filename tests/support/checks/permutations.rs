use crate::laws::check_at;
use crate::oracle;
use combirank::{BigUint, Count, Permutations, Space};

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
