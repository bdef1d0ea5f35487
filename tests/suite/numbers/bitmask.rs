use combirank::bitmask::{Mask, masks, next, rank, unrank};
use combirank::{BigUint, Combination};
use proptest::prelude::*;

use crate::erased::Showing;
use crate::laws;
use crate::oracle::{self, choose};

fn bits<M: Mask>(mask: M) -> Vec<usize> {
    (0..128).filter(|i| mask.into() >> i & 1 == 1).collect()
}

fn check_word<M: Mask + 'static>(width: usize) {
    for (n, k) in oracle::small_pairs(8).chain([(width, 0), (width, 1), (width, 2)]) {
        let expected = oracle::colex(oracle::combinations(n, k));
        laws::iterator(&Showing(masks::<M>(n, k).unwrap(), bits), &expected);
        for (i, mask) in masks::<M>(n, k).unwrap().enumerate() {
            assert_eq!((rank(mask).into(), unrank(k, rank(mask))), (i as u128, Ok(mask)));
            let value = Combination::from_mask(n, mask).unwrap();
            assert_eq!((value.as_slice(), value.to_mask()), (&expected[i][..], Ok(mask)));
        }
    }
    assert_eq!(next(M::zero()), None);
    for k in 1..=width {
        let highest = M::max_value() << (width - k);
        assert_eq!((next(highest), masks(width, k).unwrap().next_back()), (None, Some(highest)));
        assert_eq!(BigUint::from(rank(highest).into()) + 1u8, choose(width, k));
        assert_error!(unrank(k, rank(highest) + M::one()), RankOutOfRange);
    }
    assert!(masks::<M>(width, width - 1).unwrap().map(|mask| bits(!mask)[0]).eq((0..width).rev()));
    assert_error!(unrank(width + 1, M::zero()), RankOutOfRange);
    assert_error!(masks::<M>(width + 1, 1), InvalidParameters);
    assert_error!(Combination::from_mask(3, M::one() << 3), InvalidItem);
    assert_error!(Combination::from_slice(200, &[0, width]).unwrap().to_mask::<M>(), Overflow);
}

#[test]
fn every_word_up_to_its_top_bit() {
    check_word::<u8>(8);
    check_word::<u16>(16);
    check_word::<u32>(32);
    check_word::<u64>(64);
    check_word::<u128>(128);
    assert_eq!(masks::<u128>(128, 64).unwrap().size_hint(), (usize::MAX, None));
}

fn check_mask<M: Mask>(mask: M) {
    let elements = bits(mask);
    let found = rank(mask);
    let right: BigUint = elements.iter().zip(1..).map(|(&c, j)| choose(c, j)).sum();
    assert_eq!(BigUint::from(found.into()), right);
    assert_eq!(unrank(elements.len(), found), Ok(mask));
    assert_eq!(next(mask), unrank(elements.len(), found + M::one()).ok());
}

/// A full byte chooses the method for a few zeros, which must also do for many.
#[test]
fn runs_of_ones_and_of_zeros() {
    for (len, shift) in (1..=17).flat_map(|len| (0..=64 - len).map(move |shift| (len, shift))) {
        let run = u64::MAX >> (64 - len) << shift;
        [run, !run].into_iter().for_each(check_mask);
    }
    // One zero in each of seven bytes, and in each of eight.
    [!0x0101_0101_0101_0100u64, !0x8080_8080_8080_8080].into_iter().for_each(check_mask);
}

proptest! {
    #![proptest_config(crate::seeded(256))]

    #[test]
    fn any_mask(mask in any::<u128>()) {
        check_mask(mask);
        check_mask(mask as u64);
        check_mask(mask as u32);
        check_mask(mask as u16);
        // Thinner and thicker, across the most bits that are ranked one by one.
        for turn in 1..5 {
            let thin = (1..=turn).fold(mask, |thin, i| thin & mask.rotate_left(17 * i));
            [thin, !thin].into_iter().for_each(check_mask);
            [thin as u64, !thin as u64].into_iter().for_each(check_mask);
            [thin as u32, !thin as u32].into_iter().for_each(check_mask);
        }
    }
}
