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
