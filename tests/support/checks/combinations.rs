use crate::laws::check_at;
use crate::oracle::{choose, rank_by_sum, sample_ranks};
use combirank::{BigUint, Combinations, Count, Space, combinadic};

/// Random ranks, the ends, and both sides of a border between subtrees at several depths.
pub fn telling_ranks(n: usize, k: usize) -> Vec<BigUint> {
    let count = choose(n, k);
    let mut ranks = sample_ranks(&count, 4);
    let item = combinadic::unrank(n, k, ranks[0].clone()).unwrap();
    for depth in [0, 1, k / 2, k.saturating_sub(2)].into_iter().filter(|&depth| depth < k) {
        let lowest = item[..depth].iter().copied().chain(item[depth]..).take(k);
        let border = rank_by_sum(n, &Vec::from_iter(lowest));
        ranks.extend([(&border + &count - 1u8) % &count, border]);
    }
    ranks
}

/// Holds the space, its batch call and the table-free functions to the textbook sum.
pub fn check_large<C: Count>(n: usize, k: usize) {
    let space = match C::try_from(choose(n, k)) {
        Ok(_) => Combinations::<C>::new(n, k).unwrap(),
        Err(_) => return assert_error!(Combinations::<C>::new(n, k), Overflow),
    };
    let ranks: Vec<C> = telling_ranks(n, k).into_iter().map(|m| m.try_into().unwrap()).collect();
    let mut rows = Vec::new();
    for m in &ranks {
        let item = space.unrank(m).unwrap();
        assert_eq!(rank_by_sum(n, &item), m.clone().into(), "C({n}, {k})");
        assert_eq!(combinadic::unrank(n, k, m.clone()).as_ref(), Ok(&item));
        assert_eq!(combinadic::rank(n, &item).as_ref(), Ok(m));
        rows.extend_from_slice(&item);
        for (i, wrong) in [(0, item[k - 1]), (k - 1, item[0]), (k - 1, n), (k / 2, usize::MAX)] {
            let mut stranger = item.clone();
            stranger[i] = wrong;
            assert_eq!(space.rank(&stranger).is_ok(), stranger == item);
        }
    }
    let many = vec![ranks.clone(); 7].concat();
    let mut flat = Vec::new();
    space.unrank_many(&many, &mut flat).unwrap();
    assert_eq!(flat, rows.repeat(7));
    check_at(&space, &ranks);
}
