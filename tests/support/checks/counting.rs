use combirank::BigUint;

/// p(n) for every n up to `most`, by letting in one size of part at a time.
pub fn partition_numbers(most: usize) -> Vec<BigUint> {
    let mut ways = [vec![BigUint::ONE], vec![BigUint::ZERO; most]].concat();
    for part in 1..=most {
        (part..=most).for_each(|sum| ways[sum] = &ways[sum] + &ways[sum - part]);
    }
    ways
}
