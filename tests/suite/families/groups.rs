use crate::checks::groups::*;
use crate::checks::over::check_over;
use combirank::*;

#[test]
fn groups() {
    for sizes in (0..=6).flat_map(|n| Partitions::<u64>::new(n).unwrap()) {
        tree_laws!(Groups::new(&sizes), naive_groups(&sizes));
    }
    assert_error!(Groups::<u64>::new(&[2, 0]), InvalidParameters);
    check_over(&Groups::new(&[1, 2, 2]).unwrap(), 5);
}
