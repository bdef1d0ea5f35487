use combirank::*;
use rand::{SeedableRng, rngs::StdRng};

#[test]
fn a_sample_well_within_the_limit_is_given() {
    let space = Combinations::<u64>::new(3_000_000, 1).unwrap();
    let all = space.sample_distinct(&mut StdRng::seed_from_u64(4), 3_000_000).unwrap();
    assert_eq!(all.iter().map(|item| item[0]).sum::<usize>(), 3_000_000 * 2_999_999 / 2);
}

#[test]
fn a_sample_is_measured_by_its_items_and_not_by_the_longest() {
    // These have a few parts, of a possible 400.
    let short = Partitions::<u64>::new(400).unwrap().reversed().range(..400_000).unwrap();
    assert_eq!(
        short.sample_distinct(&mut StdRng::seed_from_u64(7), 400_000).unwrap().len(),
        400_000
    );
    // These could have one part, and have 100,000.
    let long = Compositions::<BigUint>::any_length(200_000).unwrap();
    assert_error!(long.sample_distinct(&mut StdRng::seed_from_u64(7), 1400), TooLarge);
}
