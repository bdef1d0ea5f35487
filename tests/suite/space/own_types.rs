//! Items in the user's own integer types, and as masks.

use crate::checks::own_types::*;
use crate::laws::check_own_type;
use crate::oracle::{self};
use combirank::*;

fn check<T: Element>(space: Result<impl Space<Count = u128>, Error>) {
    let space = space.unwrap();
    for m in oracle::ranks_in(&space.count(), 8) {
        check_own_type::<_, T>(&space, m, &space.unrank(m).unwrap());
    }
}

fn check_at_the_top<T: Element>(highest: usize) {
    for n in [highest, highest.saturating_add(1), highest.saturating_add(2)] {
        check::<T>(Combinations::new(n, 2));
        check::<T>(Permutations::partial(n, 2));
        check::<T>(Product::new(&[3, n]));
        check::<T>(CombinationsWithReplacement::colex(n - 1, 2));
        check::<T>(Compositions::weak(n - 1, 2));
    }
}

#[test]
fn every_type_up_to_its_highest_value_and_past_it() {
    check_at_the_top::<u8>(u8::MAX.into());
    check_at_the_top::<u16>(u16::MAX.into());
    check_at_the_top::<u32>(u32::MAX as usize);
    check_at_the_top::<u64>(usize::MAX);
    // The combinations behind these pass 255, though their own elements do not.
    check::<u8>(CombinationsWithReplacement::new(256, 9));
    check::<u8>(CombinationsWithReplacement::new(3, 400));
    for k in [127, 128, 129, 254] {
        check::<u8>(Combinations::new(k + 3, k));
    }
    check::<u8>(Combinations::new(200, 5).and_then(|all| all.shuffled(1).reversed().shard(1, 3)));
}

#[test]
fn an_element_that_does_not_fit_names_a_type_that_works() {
    let message = |element| {
        let space = Combinations::<u64>::new(usize::MAX, 1).unwrap();
        space.unrank_to(element, &mut [0u8]).unwrap_err().to_string()
    };
    assert_eq!(message(256), "element 256 does not fit in u8; use u16");
    assert_eq!(message(65_536), "element 65536 does not fit in u8; use u32");
}

#[test]
fn masks_of_small_and_wide_spaces_in_both_orders() {
    let wide = [(64, 20), (100, 2), (128, 64), (128, 128), (129, 1), (131, 65), (140, 139)];
    check_masks_of(oracle::small_pairs(9).chain(wide));
    each_count!(C => check_masks::<u64, C>(&Combinations::new(52, 26).unwrap(), &[12_345u32.into()]));
    let big = Combinations::<BigUint>::colex(1000, 100).unwrap();
    check_masks::<u128, _>(&big, &[BigUint::ZERO, BigUint::ONE << 80, BigUint::ONE << 200]);
}
