//! One file for each family: its order, its step, its rank and unrank.

mod combinations;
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
mod with_replacement;

pub(crate) mod shared;

pub use combinations::Combinations;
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
pub use set_partitions::{BoundedSetPartitions, SetPartitions};
pub use subsets::Subsets;
pub use with_replacement::CombinationsWithReplacement;
