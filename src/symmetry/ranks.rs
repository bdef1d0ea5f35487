//! The ranks of a space's items, with its family hidden.
//!
//! Each family's `up_to` says how to make them. So a family's ranking is compiled only into a program
//! that takes its orbits, and not into every build of this crate.

use alloc::{sync::Arc, vec::Vec};
use core::panic::RefUnwindSafe;

use super::action::Action;
use crate::error::Error;
use crate::space::Space;

pub(super) trait Ranks: Send + Sync + RefUnwindSafe {
    fn items(&self) -> u64;

    /// The `item` must be in the space.
    fn rank_of_item(&self, item: &[usize]) -> u64;

    /// The `rank` must be an item's.
    fn item_at(&self, rank: u64, item: &mut Vec<usize>);
}

/// Gives the ranks of the space that a group acts on, or `None` if they do not fit `u64`.
pub(super) type MakeRanks = fn(&Action) -> Option<Arc<dyn Ranks>>;

/// The ranks of a `space`, if it could be built.
pub(super) fn ranks_of(space: Result<impl Ranks + 'static, Error>) -> Option<Arc<dyn Ranks>> {
    Some(Arc::new(space.ok()?))
}

impl<S: Space<Count = u64> + RefUnwindSafe> Ranks for S {
    fn items(&self) -> u64 {
        self.count()
    }

    fn rank_of_item(&self, item: &[usize]) -> u64 {
        self.rank(item).expect("it is an item")
    }

    fn item_at(&self, rank: u64, item: &mut Vec<usize>) {
        self.unrank_into(rank, item).expect("the rank is an item's");
    }
}
