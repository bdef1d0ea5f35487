//! The other families.

mod by_hand;
pub mod cursors;
mod custom;
mod deals;
mod each_by_hand;
mod gray_code;
mod groups;
mod long_items;
mod multiset_partitions;
mod necklaces;
mod other_crates;
mod plain_changes;
mod set_partitions;

pub fn races() -> Vec<crate::harness::Race> {
    let groups = [
        cursors::races(),
        custom::races(),
        deals::races(),
        each_by_hand::races(),
        gray_code::races(),
        groups::races(),
        long_items::races(),
        multiset_partitions::races(),
        necklaces::races(),
        other_crates::races(),
        plain_changes::races(),
        set_partitions::races(),
    ];
    groups.into_iter().flatten().collect()
}
