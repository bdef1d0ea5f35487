use combirank::BigUint;
use combirank::counting::*;

use crate::binomial::assert_exact;

#[test]
fn factorials() {
    let mut right = BigUint::ONE;
    for n in 0..=1500 {
        right *= n.max(1);
        each_count!(C => assert_exact(factorial::<C>(n), &right));
    }
    for n in [0, 1, 21, 35, 200, 1 << 32, usize::MAX] {
        let mut right = BigUint::ONE;
        for k in 0..=60 {
            each_count!(C => assert_exact(falling_factorial::<C>(n, k), &right));
            right *= n.saturating_sub(k);
        }
    }
}
