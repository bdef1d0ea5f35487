//! One file or folder for each family: its order, its step, its rank and unrank.

mod bounded_set_partitions;
mod combinations;
mod combinations_with_replacement;
mod compositions;
mod derangements;
mod dyck_words;
mod groups;
mod multiset_combinations;
mod multiset_permutations;
mod necklaces;
mod partitions;
mod permutations;
mod plain_changes;
mod product;
mod revolving_door;
mod set_partitions;
mod subsets;

pub(crate) mod shared;

pub use bounded_set_partitions::BoundedSetPartitions;
pub use combinations::Combinations;
pub use combinations_with_replacement::CombinationsWithReplacement;
pub use compositions::Compositions;
pub use derangements::Derangements;
pub use dyck_words::DyckWords;
pub use groups::Groups;
pub use multiset_combinations::MultisetCombinations;
pub use multiset_permutations::MultisetPermutations;
pub use necklaces::Necklaces;
pub use partitions::Partitions;
pub use permutations::Permutations;
pub use plain_changes::PlainChanges;
pub use product::Product;
pub use revolving_door::RevolvingDoor;
pub use set_partitions::SetPartitions;
pub use subsets::Subsets;
