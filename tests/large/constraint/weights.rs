//! Sums of millions of weights, which must not drift.

use combirank::space::PrefixTree;
use combirank::*;

#[test]
fn many_tiny_weights_beside_a_large_one() {
    fn check(space: &impl PrefixTree, n: usize) {
        // Each tiny weight is less than half of the last bit of the sum.
        let weight = |_, element| if element == n - 1 { 1.0 } else { 1e-16 };
        let weighted = space.weighted(weight).unwrap();
        let right = 1.0 / (1.0 + (n - 1) as f64 * 1e-16);
        let chances = weighted.expected_counts().unwrap();
        for chance in [weighted.probability(&[n - 1]).unwrap(), chances[n - 1], chances[0] * 1e16] {
            assert!((chance / right - 1.0).abs() < 1e-12, "{chance} for {right}");
        }
    }
    check(&Combinations::<u64>::new(20_000_000, 1).unwrap(), 20_000_000);
    check(&Product::<u64>::new(&[2_000_000]).unwrap(), 2_000_000);
}
