//! Each error's message gives the values, the cause and the remedy.

use combirank::*;

#[track_caller]
fn says<T>(result: Result<T, Error>, message: &str) {
    assert_eq!(result.err().map(|error| error.to_string()).as_deref(), Some(message));
}

#[test]
fn overflow_names_the_type_that_would_fit() {
    says(Combinations::<u64>::new(68, 34), "C(68, 34) does not fit in u64; use u128 or BigUint");
    says(Combinations::<u64>::new(132, 66), "C(132, 66) does not fit in u64; use BigUint");
    says(counting::factorial::<u128>(35), "35! does not fit in u128; use BigUint");
    says(
        counting::bell::<u64>(1_000_000),
        "Bell number 1000000 does not fit in u64; it is past limits::MAX_WORK too, so use smaller arguments. Limits::work can raise the limit",
    );
    says(bitmask::masks::<u32>(65, 2), "a mask of 32 bits cannot hold 65 elements; use u128");
    says(
        Combination::from_slice(99, &[63]).unwrap().to_mask::<u32>(),
        "element 63 does not fit in a mask of 32 bits; use u64",
    );
    let remedy =
        |error: Option<Error>| error.unwrap().to_string().split("; ").nth(1).unwrap().to_owned();
    assert_eq!(remedy(SetPartitions::<u64>::new(40).err()), "use u128 or BigUint");
    assert_eq!(remedy(SetPartitions::<u64>::new(43).err()), "use BigUint");
    assert_eq!(remedy(Compositions::<u64>::bounded(100, 40, 0..=5).err()), "use u128 or BigUint");
    assert_eq!(remedy(Partitions::<u64>::new(1400).err()), "use u128 or BigUint");
    assert_eq!(remedy(Partitions::<u64>::new(1459).err()), "use BigUint");
    assert_eq!(
        remedy(MultisetPermutations::<u64>::partial(&[127; 2], 127).err()),
        "use u128 or BigUint"
    );
    assert_eq!(remedy(MultisetPermutations::<u64>::partial(&[128; 2], 128).err()), "use BigUint");
    assert!(remedy(SetPartitions::<u64>::new(9000).err()).contains("MAX_WORK too"));
    assert!(
        remedy(Partitions::<u64>::with_parts(300_000, 90_000).err())
            .contains("MAX_TABLE_BYTES too")
    );
    says(Subsets::<u64>::new(127), "2^127 does not fit in u64; use u128 or BigUint");
    says(Subsets::<u64>::new(128), "2^128 does not fit in u64; use BigUint");
    says(
        Subsets::<u64>::new(1 << 26),
        "2^67108864 does not fit in u64; it is past limits::MAX_COUNT_BITS too, so use smaller arguments",
    );
    says(
        Partitions::<u64>::new(500),
        "the number of partitions of 500 does not fit in u64; use u128 or BigUint",
    );
    says(
        Derangements::<u64>::new(40),
        "the number of ways to have each number below 40 once and away from its own position does not fit in u64; use BigUint",
    );
}

#[test]
fn ranks_and_items_are_shown_and_abbreviated() {
    let triples = Combinations::<u64>::new(5, 3).unwrap();
    says(triples.unrank(10), "rank 10 is out of range; give a rank below the count, 10");
    says(
        combinadic::unrank(2, 3, 0u64),
        "rank 0 is out of range; there are no items, so no rank is valid",
    );
    says(
        combinadic::unrank(1000, 500, BigUint::from(10u8).pow(400)),
        "rank about 1.000e400 is out of range; give a rank below the count, about 2.703e299",
    );
    says(
        triples.rank(&[2, 0, 4]),
        "[2, 0, 4] is invalid: 0 cannot stand at position 1; expected 3 strictly increasing elements below 5",
    );
    says(
        triples.rank(&Vec::from_iter(0..100)),
        "[0, 1, 2, … 95 more …, 98, 99] is invalid: its length is 100; expected 3 strictly increasing elements below 5",
    );
    says(
        triples.range(..2).unwrap().rank(&[2, 3, 4]),
        "[2, 3, 4] is outside this view; rank it in the space that the view was taken from",
    );
    says(
        Compositions::<u64>::bounded(9, 2, 1..=4).unwrap().rank(&[4, 5]),
        "[4, 5] is invalid: the space is empty; expected 2 parts of 1 to 4 that sum to 9",
    );
}

#[test]
fn parameters_and_limits_are_named() {
    let triples = Combinations::<u64>::new(5, 3).unwrap();
    says(triples.arrays::<4>(), "items of 3 elements do not fit arrays of 4; use arrays::<3>()");
    says(triples.over(&[0; 4]), "the slice has 4 elements; give exactly 5, one for each index");
    says(
        Permutation::new(1 << 27),
        "an item of 134217728 elements is too long; use at most 67108864 (limits::MAX_ITEM_LEN)",
    );
    says(
        counting::factorial::<BigUint>(4_000_000),
        "4000000! has more than 67108864 bits (limits::MAX_COUNT_BITS); use smaller arguments",
    );
    says(
        counting::bell::<BigUint>(100_000),
        "finding Bell number 100000 would take more than 17179869184 operations (limits::MAX_WORK); use smaller arguments. Limits::work can raise the limit",
    );
    says(
        SetPartitions::<BigUint>::new(9000),
        "finding a rank among the ways to have 9000 elements in blocks that are numbered by first use would take more than 17179869184 operations (limits::MAX_WORK); use smaller arguments. Limits::work can raise the limit",
    );
    says(
        Partitions::<BigUint>::with_parts(300_000, 90_000),
        "counting the ways to have 90000 non-decreasing parts of at least 1 that sum to 300000 needs more than 1073741824 bytes (limits::MAX_TABLE_BYTES); use smaller arguments. Limits::table_bytes can raise the limit",
    );
}

#[test]
fn estimates_do_not_blur_what_is_cheap_to_know() {
    says(
        combinadic::unrank(200, 10, u128::MAX),
        &format!(
            "rank {} is out of range; give a rank below the count, 22451004309013280",
            u128::MAX
        ),
    );
    says(
        Compositions::<u64>::bounded(480, 64, 0..=15),
        "the number of ways to have 64 parts of 0 to 15 that sum to 480 does not fit in u64; use BigUint",
    );
}

#[test]
fn each_family_says_what_its_items_are() {
    #[track_caller]
    fn expects(space: Result<impl Space<Count = u64>, Error>, items: &str) {
        let message = space.unwrap().rank(&[99]).unwrap_err().to_string();
        assert_eq!(message.split_once("; expected ").unwrap().1, items);
    }
    expects(CombinationsWithReplacement::new(3, 2), "2 non-decreasing elements below 3");
    expects(
        MultisetCombinations::new(&[2, 0, 1], 2),
        "2 non-decreasing elements within the counts [2, 0, 1]",
    );
    expects(MultisetPermutations::new(&[2, 1]), "3 elements within the counts [2, 1]");
    expects(Permutations::partial(4, 2), "2 different elements below 4");
    expects(Permutations::plain_changes(4), "4 different elements below 4");
    expects(Groups::new(&[3, 2]), "each number below 5 once, in sorted groups of sizes [2, 3]");
    expects(Necklaces::new(4, 2), "4 elements below 2, no greater than their other rotations");
    expects(Necklaces::lyndon(4, 2), "4 elements below 2, less than their other rotations");
    expects(Partitions::distinct(9, 2), "2 increasing parts of at least 1 that sum to 9");
    expects(
        SetPartitions::with_blocks(4, 2),
        "4 elements in 2 blocks that are numbered by first use",
    );
    expects(
        SetPartitions::bounded(4, 2..=3),
        "4 elements in blocks of 2 to 3 that are numbered by first use",
    );
    expects(DyckWords::new(2), "2 balanced pairs of 0 (open) and 1 (close)");
    expects(Subsets::new(3), "strictly increasing elements below 3");

    let bit = Product::<u64>::new(&[2]).unwrap();
    let one = "one element below each of [2]";
    expects(bit.times(&bit), &format!("{one}, and then {one}"));
    expects(bit.such_that(constraint::sum(..)), &format!("{one} that meet the constraint"));
    expects(Chain::new([bit]), &format!("an item of one of the chain's spaces, such as {one}"));
}

#[test]
fn an_error_about_things_says_that_its_numbers_are_indices() {
    let pairs = Combinations::<u64>::of(&["ant", "bee", "cow"], 2).unwrap();
    let weighted = pairs.weighted(|_, _| 1.0).unwrap();
    for error in [
        pairs.rank(&["cow", "ant"]).unwrap_err(),
        weighted.probability(&["cow", "ant"]).unwrap_err(),
    ] {
        let message = error.to_string();
        assert!(message.starts_with("[2, 0] is invalid"), "{message}");
        assert!(message.ends_with("indices into your slice of 3 things"), "{message}");
    }
    let negative = pairs.weighted(|_, &name| if name == "cow" { -1.0 } else { 1.0 }).unwrap_err();
    assert!(negative.to_string().contains("the thing at index 2"), "{negative}");
}
