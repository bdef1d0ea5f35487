use crate::checks::partitions::*;
use combirank::*;
use itertools::Itertools;

use crate::laws::spot_check;

#[test]
fn partitions() {
    for sum in (0..=12).chain([19]) {
        let any_length = (0..=sum).flat_map(|k| naive_partitions(sum, k, 1..=sum));
        tree_laws!(Partitions::new(sum), Vec::from_iter(any_length.sorted()));
        for k in 0..=6 {
            let all = naive_partitions(sum, k, 1..=sum);
            tree_laws!(Partitions::with_parts(sum, k), all);
            tree_laws!(
                Partitions::distinct(sum, k),
                Vec::from_iter(all.into_iter().filter(|item| item.iter().all_unique()))
            );
            for (min, max) in [(0, 0), (0, 1), (0, 5), (1, 3), (2, 2), (2, 7), (0, 30)] {
                tree_laws!(
                    Partitions::bounded(sum, k, min..=max),
                    naive_partitions(sum, k, min..=max)
                );
            }
        }
    }
}

#[test]
fn bounded_partitions_add_up_to_a_binomial() {
    let counts = (0..=12 * 15).map(|sum| Partitions::<u64>::bounded(sum, 12, 0..=15).unwrap());
    assert_eq!(counts.inspect(spot_check).map(|space| space.count()).sum::<u64>(), 17_383_860);
}
