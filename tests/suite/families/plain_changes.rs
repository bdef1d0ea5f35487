use combirank::space::AdjacentSwaps;
use combirank::*;

use crate::checks::over::check_over;
use crate::laws::spot_check;
use crate::oracle::Item;

fn naive_changes(n: usize) -> Vec<Item> {
    (0..n).fold(vec![vec![]], |shorter, largest| {
        let sweep = |(i, item): (usize, &Item)| {
            let place = |step| if i % 2 == 0 { largest - step } else { step };
            Vec::from_iter(
                (0..=largest).map(place).map(|at| [&item[..at], &[largest], &item[at..]].concat()),
            )
        };
        shorter.iter().enumerate().flat_map(sweep).collect()
    })
}

#[test]
fn plain_changes() {
    fn check_swaps(space: &impl AdjacentSwaps) {
        let mut cursor = space.cursor();
        let (first, swapped) = cursor.next_with_adjacent_swap().unwrap();
        let mut row = first.to_vec();
        assert_eq!(swapped, None);
        while let Some((item, swapped)) = cursor.next_with_adjacent_swap() {
            row.swap(swapped.unwrap(), swapped.unwrap() + 1);
            assert_eq!(row, item);
        }
    }
    for n in 0..=6 {
        laws!(Permutations::plain_changes(n), naive_changes(n));
    }
    let changes = Permutations::<u64>::plain_changes(6).unwrap();
    check_swaps(&changes);
    check_swaps(&changes.reversed().shard(1, 3).unwrap());
    for n in [20, 21, 25, 26, 35, 48, 49, 65, 2000] {
        spot_check(&Permutations::<BigUint>::plain_changes(n).unwrap());
    }
    assert_error!(Permutations::<u64>::plain_changes(21), Overflow);
    check_over(&Permutations::plain_changes(3).unwrap(), 3);
}
