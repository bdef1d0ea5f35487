//! Items in the user's own integer types, and as masks.

use crate::checks::own_types::*;
use crate::laws::check_own_type;
use crate::oracle::{self};
use combirank::space::Element;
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
        space.unrank_into(element, &mut [0u8]).unwrap_err().to_string()
    };
    assert_eq!(message(256), "element 256 does not fit in u8; use u16");
    assert_eq!(message(65_536), "element 65536 does not fit in u8; use u32");
}

#[test]
fn masks_of_small_and_wide_spaces_in_both_orders() {
    let wide =
        [(64, 40), (64, 20), (100, 2), (128, 64), (128, 128), (129, 1), (131, 65), (140, 139)];
    check_masks_of(oracle::small_pairs(9).chain(wide));
    each_count!(C => check_masks::<u64, C>(&Combinations::new(52, 26).unwrap(), &[12_345u32.into()]));
    let big = Combinations::<BigUint>::colex(1000, 100).unwrap();
    check_masks::<u128, _>(&big, &[BigUint::ZERO, BigUint::ONE << 80, BigUint::ONE << 200]);
}

#[test]
fn signed_elements_work_and_a_negative_one_is_in_no_item() {
    let triples = Combinations::<u64>::new(5, 3).unwrap();
    assert_eq!([triples.rank(&[0, 2, 4]), triples.rank(&[0i64, 2, 4])], [Ok(4), Ok(4)]);
    let mut item = [0; 3];
    triples.unrank_into(4, &mut item).unwrap();
    assert_eq!(item, [0i32, 2, 4]);

    // As a `usize`, −2 would be an element here.
    let singles = Combinations::<u64>::new(usize::MAX, 1).unwrap();
    for error in
        [singles.rank(&[-2]).err(), singles.rank(&[-2i64]).err(), singles.facets(&[-2]).err()]
    {
        let Some(error @ Error::InvalidItem { .. }) = error else { panic!("{error:?}") };
        assert!(error.to_string().starts_with("element -2 is in no item"), "{error}");
    }
    let mut single = [7i32];
    assert_error!(singles.unrank_into(1 << 31, &mut single), Overflow);
    singles.unrank_into((1 << 31) - 1, &mut single).unwrap();
    assert_eq!(single, [i32::MAX]);
}

#[test]
fn a_vector_is_resized_and_a_slice_is_not() {
    let triples = Combinations::<u64>::new(5, 3).unwrap();
    triples.unrank_into(4, &mut Vec::new()).unwrap();
    let mut item = vec![9; 5];
    assert_error!(triples.unrank_into(4, &mut item[..]), InvalidParameters);
    assert_eq!(item, [9; 5]);
    triples.unrank_into(4, &mut &mut item).unwrap();
    assert_eq!(item, [0, 2, 4]);
}
