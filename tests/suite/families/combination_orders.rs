//! Colex and the revolving door.

use combirank::space::{MinimalChange, Swap};
use combirank::{BigUint, Combinations, Count, Space};

use crate::laws::{check_at, check_prefixes};
use crate::oracle::{self, Item, choose};

pub fn revolving_door(n: usize, k: usize) -> Vec<Item> {
    if k == 0 || k >= n {
        return oracle::combinations(n, k);
    }
    let with_last =
        revolving_door(n - 1, k - 1).into_iter().rev().map(|item| [item, vec![n - 1]].concat());
    revolving_door(n - 1, k).into_iter().chain(with_last).collect()
}

#[test]
fn both_orders_obey_the_laws() {
    for (n, k) in oracle::small_pairs(9).chain([(12, 6), (40, 2)]) {
        laws!(Combinations::colex(n, k), oracle::colex(oracle::combinations(n, k)));
        laws!(Combinations::revolving_door(n, k), revolving_door(n, k));
    }
    check_prefixes(&Combinations::<u64>::colex(6, 3).unwrap(), &oracle::combinations(6, 3));
    assert_eq!(Combinations::<u64>::colex(4, 2).unwrap().unrank(2), Ok(vec![1, 2]));
}

pub fn check_swaps(space: &impl MinimalChange) {
    let mut cursor = space.cursor();
    let mut before = None::<Item>;
    while let Some((item, swap)) = cursor.next_with_swap() {
        let only_in =
            |a: &[usize], b: &[usize]| Vec::from_iter(a.iter().copied().filter(|e| !b.contains(e)));
        let change = before.map(|before| (only_in(&before, item), only_in(item, &before)));
        assert_eq!(swap.map(|Swap { left, entered }| (vec![left], vec![entered])), change);
        before = Some(item.to_vec());
    }
    assert_eq!(before, space.iter().last());
}

#[test]
fn each_step_of_the_door_is_the_swap_reported() {
    for (n, k) in oracle::small_pairs(9) {
        check_swaps(&Combinations::<u64>::revolving_door(n, k).unwrap());
    }
}

#[test]
fn large_spaces_match_their_definitions() {
    fn check<C: Count>(n: usize, k: usize) {
        let Ok(colex) = Combinations::<C>::colex(n, k) else {
            return assert_error!(Combinations::<C>::revolving_door(n, k), Overflow);
        };
        let door = Combinations::<C>::revolving_door(n, k).unwrap();
        let ranks = oracle::sample_ranks(&choose(n, k), 4);
        let narrow = |m: &BigUint| C::try_from(m.clone()).unwrap();
        for m in &ranks {
            let item = colex.unrank(narrow(m)).unwrap();
            assert_eq!(&item.iter().zip(1..).map(|(&c, j)| choose(c, j)).sum::<BigUint>(), m);
            let item = door.unrank(narrow(m)).unwrap();
            let nested = |inner: BigUint, (&c, j): (&usize, usize)| choose(c + 1, j) - 1u8 - inner;
            assert_eq!(&item.iter().zip(1..).fold(BigUint::ZERO, nested), m);
        }
        let ranks = Vec::from_iter(ranks.iter().map(narrow));
        check_at(&colex, &ranks);
        check_at(&door, &ranks);
    }
    let sizes = [(67, 33), (68, 34), (131, 65), (132, 66), (200, 10), (300, 295), (400, 250)];
    for (n, k) in sizes.into_iter().chain([(6074001000, 2), (usize::MAX, 2), (usize::MAX, 9)]) {
        each_count!(C => check::<C>(n, k));
    }
}
