use crate::checks::permutations::*;
use combirank::BigUint;
use proptest::prelude::*;

proptest! {
    #![proptest_config(crate::seeded(60))]

    #[test]
    fn any_k_of_any_n(n in any::<usize>(), shift in 0..64u32, k in 1..300usize) {
        check_large::<BigUint>((n >> shift).max(k), k);
    }
}
