//! The subsets of a mask, in every width.

use combirank::bitmask::{Mask, masks_within, submasks};

#[test]
fn known_answers() {
    assert!(submasks(0b11100u32).eq([0, 4, 8, 12, 16, 20, 24, 28]));
    assert!(masks_within(0b11100u32, 2).eq([12, 20, 24]));
}

#[track_caller]
fn check_items<M: Mask>(mut items: impl Iterator<Item = M> + Clone, right: &[M]) {
    for taken in 0..right.len() + 2 {
        let left = right.len().saturating_sub(taken);
        assert_eq!((items.size_hint(), items.clone().count()), ((left, Some(left)), left));
        assert_eq!(items.next().as_ref(), right.get(taken));
    }
}

/// For the mask with these `bits` set.
fn check<M: Mask>(bits: &[usize]) {
    let subset = |chosen: usize| {
        let set = bits.iter().enumerate().filter(|(i, _)| chosen >> i & 1 == 1);
        set.fold(M::zero(), |mask, (_, &bit)| mask | M::one() << bit)
    };
    let all = Vec::from_iter((0..1 << bits.len()).map(subset));
    let mask = all[all.len() - 1];
    check_items(submasks(mask), &all);
    check_items(submasks(mask).rev(), &Vec::from_iter(all.iter().rev().copied()));
    let mut middle = submasks(mask);
    _ = (middle.next(), middle.next_back());
    check_items(middle, all.get(1..all.len() - 1).unwrap_or_default());
    assert_eq!(submasks(mask).last(), Some(mask));
    for k in (0..bits.len() + 2).chain([usize::MAX]) {
        let with_k = all.iter().copied().filter(|subset| subset.count_ones() as usize == k);
        check_items(masks_within(mask, k), &Vec::from_iter(with_k));
    }
}

#[test]
fn every_mask_of_a_byte() {
    for mask in 0..256 {
        check::<u8>(&Vec::from_iter((0..8).filter(|bit| mask >> bit & 1 == 1)));
    }
}

#[test]
fn every_width_with_its_top_bit() {
    fn check_width<M: Mask>(width: usize) {
        let top = width - 1;
        check::<M>(&[top]);
        check::<M>(&[0, 1, 5, width / 2 - 1, width / 2, top - 3, top - 1, top]);
        check::<M>(&[2, 3, 4, top - 2, top - 1]);
        let full = M::max_value();
        assert!(masks_within(full, width).eq([full]));
        assert!(masks_within(full, 2).eq(combirank::bitmask::masks::<M>(width, 2).unwrap()));
        assert!(masks_within(full, top).eq((0..width).rev().map(|bit| full ^ M::one() << bit)));
    }
    check_width::<u16>(16);
    check_width::<u32>(32);
    check_width::<u64>(64);
    check_width::<u128>(128);
}

#[test]
fn more_subsets_than_a_usize_can_count() {
    assert_eq!(submasks(u64::MAX).size_hint(), (usize::MAX, None));
    assert_eq!(submasks(u128::MAX).size_hint(), (usize::MAX, None));
    assert_eq!(masks_within(u128::MAX, 64).size_hint(), (usize::MAX, None));
    assert!(std::panic::catch_unwind(|| submasks(u64::MAX).count()).is_err());
    assert!(std::panic::catch_unwind(|| masks_within(u128::MAX, 64).count()).is_err());
}
