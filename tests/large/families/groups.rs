use crate::checks::groups::*;
use crate::laws::{self, assert_count, check_against_prefix_counts, spot_check};
use crate::oracle::choose;
use combirank::*;

#[test]
fn larger_groups() {
    let of_seven = Partitions::<u64>::new(7).unwrap().into_iter();
    for sizes in of_seven.chain([vec![3, 3, 3], vec![4, 2, 2], vec![2; 5], vec![2, 2, 1, 2, 3]]) {
        tree_laws!(Groups::new(&sizes), naive_groups(&sizes));
    }
    for sizes in
        [vec![2; 17], vec![9, 9, 20], vec![1, 1, 1, 30, 30, 7], vec![4; 5], vec![3, 3, 3, 4, 4]]
    {
        check_against_prefix_counts(Groups::<BigUint>::new(&sizes));
    }
    for pairs in (17..=19).chain(28..=30).chain([500]) {
        let right = (0..pairs).map(|i| BigUint::from(2 * i + 1)).product();
        each_count!(C => assert_count(Groups::<C>::new(&vec![2; pairs]), &right));
    }
    assert_eq!(Groups::<u64>::new(&[34, 34]).map(|space| space.count().into()), Ok(choose(67, 33)));
    spot_check(&Groups::<u64>::new(&[34, 34]).unwrap());
    let pairs = Groups::<BigUint>::new(&[2; 500]).unwrap();
    laws::check_at(&pairs, &[pairs.count() / 7u8]);
}
