use crate::checks::shuffle::*;
use crate::laws;
use crate::oracle::assert_uniform;
use combirank::{BigUint, Combinations, Space};

#[test]
fn a_large_shuffle_is_a_space_of_the_same_items() {
    check_shuffles([255, 256, 257, 2048, 2049]);
    laws::spot_check(&Combinations::<u128>::new(131, 65).unwrap().shuffled(3));
    laws::spot_check(&Combinations::<BigUint>::new(1000, 500).unwrap().shuffled(3));
}

#[test]
fn tiny_spaces_take_every_order_equally_often() {
    for (count, orders) in [(2, 2), (3, 6), (4, 24), (5, 120), (6, 720)] {
        assert_uniform((0..40 * orders as u64 + 2000).map(|seed| order(count, seed)), orders);
    }
    // A full power of two has no cycle walking to hide a bias in pairs, or in parity.
    let orders: Vec<_> = (0..20_000).map(|seed| order(16, seed)).collect();
    assert_uniform(orders.iter().map(|order| (order[0], order[1])), 16 * 15);
    let inversions = |order: &Vec<usize>| {
        (0..16).map(|i| order[..i].iter().filter(|&&e| e > order[i]).count()).sum::<usize>()
    };
    assert_uniform(orders.iter().map(|order| inversions(order) % 2), 2);
}
