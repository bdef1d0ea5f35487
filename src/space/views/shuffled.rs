//! A space in an order fixed by a seed.

use core::fmt;

use super::feistel::Feistel;
use super::mapped::Mapped;
use crate::space::{Indices, Space, space};

/// Every item of a space once, in a random-looking order that a seed fixes.
///
/// Made by [`Space::shuffled`]. It takes constant memory, and ranks as well as it unranks, so a
/// search in random order can be sharded and resumed. Each item costs an unrank.
///
/// The order depends only on the seed and the count. It is the same on every platform, in every
/// count type and in every release. **It is not cryptographic**: do not use it to hide anything.
///
/// # Examples
///
/// ```
/// use combirank::{Combinations, Space};
///
/// let deals = Combinations::<u64>::new(52, 5)?.shuffled(42);
/// let hand = deals.unrank(7)?;
/// assert_eq!(deals.rank(&hand)?, 7);
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone)]
pub struct Shuffled<S: Space>(Mapped<S, Feistel>);

space!(Shuffled<S>, Mapped<S, Feistel>);
impl<S: Indices> Indices for Shuffled<S> {}

impl<S: Space> Shuffled<S> {
    pub(in crate::space) fn new(space: &S, seed: u64) -> Self {
        let count = space.count();
        Self(Mapped { space: space.clone(), map: Feistel::new(&count, seed), count })
    }
}

impl<S: Space> fmt::Debug for Shuffled<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Mapped { space, map, .. } = &self.0;
        f.debug_struct("Shuffled").field("space", space).field("seed", &map.seed).finish()
    }
}
