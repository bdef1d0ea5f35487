//! Deals, and their classes up to suits. The counts for Hold'em are from Kevin Waugh, "A Fast and
//! Optimal Hand Isomorphism Algorithm" (2013).

use crate::checks::deals::*;
use crate::laws;
use combirank::*;

#[test]
fn classes_of_many_deals_are_their_orbits() {
    check_classes(1501..=50_000);
}

#[test]
fn a_whole_deck_and_too_many_hands() -> Result<(), Error> {
    let classes = Deals::<u128>::new(52, &[13; 4])?.up_to_suits(4)?;
    laws::spot_check(&classes);
    assert!(classes.count() > classes.deals().count() / 24);
    assert_error!(Deals::<BigUint>::new(52, &[1; 52])?.up_to_suits(4), TooLarge);
    Ok(())
}

#[test]
fn the_last_class_of_a_huge_hand_costs_no_more_than_another() {
    let classes = Deals::<BigUint>::new(10usize.pow(12), &[4000]).unwrap().up_to_suits(2).unwrap();
    let calls = |m: BigUint| {
        let round_trip =
            || assert_eq!(classes.orbit_rank(&classes.unrank(&m).unwrap()).as_ref(), Ok(&m));
        crate::allocator::measure(round_trip).calls
    };
    assert!(calls(classes.count() - 12_345u32) < 3 * calls(classes.count() / 3u8));
}
