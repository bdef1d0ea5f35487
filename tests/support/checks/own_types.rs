//! Items in the user's own integer types, and as masks.

use crate::oracle::{self, sample_ranks};
use combirank::bitmask::Mask;
use combirank::*;

pub fn check_masks<M: Mask, C: Count>(space: &Combinations<C>, ranks: &[BigUint]) {
    let width = M::zero().count_zeros() as usize;
    for m in ranks.iter().map(|m| C::try_from(m.clone()).unwrap()) {
        let item = space.unrank(&m).unwrap();
        if item.last() >= Some(&width) {
            assert_error!(space.unrank_mask::<M>(&m), Overflow);
            continue;
        }
        let mask = item.iter().fold(M::zero(), |mask, &element| mask | M::one() << element);
        assert_eq!((space.unrank_mask(&m), space.rank_mask(mask)), (Ok(mask), Ok(m)), "{space:?}");
        for bit in (0..width).filter(|bit| bit % 8 == 0 || bit % 8 == 7) {
            assert_error!(space.rank_mask(mask ^ M::one() << bit), InvalidItem);
        }
        if let Some(&lowest) = item.first().filter(|_| space.n() < width) {
            assert_error!(
                space.rank_mask(mask ^ M::one() << lowest | M::one() << space.n()),
                InvalidItem
            );
        }
    }
    assert_error!(space.unrank_mask::<M>(space.count()), RankOutOfRange);
}

pub fn check_masks_of(sizes: impl Iterator<Item = (usize, usize)>) {
    for (n, k) in sizes {
        let count = oracle::choose(n, k);
        let ranks = match u32::try_from(&count) {
            Ok(few @ ..300) if n <= 10 || few == 0 => (0..few).map(Into::into).collect(),
            _ => sample_ranks(&count, 3),
        };
        for space in [Combinations::<u128>::new(n, k), Combinations::colex(n, k)] {
            let space = space.unwrap();
            check_masks::<u8, _>(&space, &ranks);
            check_masks::<u16, _>(&space, &ranks);
            check_masks::<u32, _>(&space, &ranks);
            check_masks::<u64, _>(&space, &ranks);
            check_masks::<u128, _>(&space, &ranks);
            assert_eq!(
                space.rank_mask(u64::MAX >> (64 - n.clamp(1, 64))).is_ok(),
                k == n.min(64) && n > 0
            );
        }
    }
}
