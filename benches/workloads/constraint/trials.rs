//! The example `trials`, which has no baseline.

#[path = "../../../examples/trials/orders.rs"]
mod orders;

use std::hint::black_box;

use crate::harness::{Race, Sides};
use crate::workloads::checks::yardstick;

pub fn races() -> Vec<Race> {
    let name = "the example `trials`: ten letters, 50 of each";
    let ours = || {
        let orders = orders::Orders::new(black_box(&[50; 10])).unwrap();
        black_box(orders.unrank(orders.count() / 3u8).unwrap());
    };
    vec![Race::new(name, "a round trip in C(10^5, 50000)", 0.1, move || {
        Sides::new(1, ours, yardstick)
    })]
}
