//! What `up_to` returns: the [`Orbits`] of a space under a [`Symmetry`], and their iterators, shards
//! and [`Representatives`].
//!
//! The [manual](crate::manual::symmetry) has a guide.

// | File | Its job |
// | --- | --- |
// | `group` | lists a group from its generators |
// | `action` | sees the items of three families as words, on which the group acts |
// | `burnside`, `fixed` | count the orbits and draw one, from the words that each symmetry fixes |
// | `canonical`, `least`, `keys`, `mask_tables` | find the first item of one orbit |
// | `orderly` | searches for the first item of every orbit |
// | `renamed` | finds them another way, where the last letter is rare |
// | `listing`, `parallel` | choose between those two, and share out the work |
// | `symmetric_space` | holds what all of these need |
// | `generators`, `members`, `orbits`, `masks`, `shard`, `representatives` | the public types |

mod action;
mod burnside;
mod canonical;
mod fixed;
pub(crate) mod generators;
mod group;
mod keys;
mod least;
mod listing;
mod mask_tables;
mod masks;
mod members;
mod orbits;
mod orderly;
#[cfg(feature = "rayon")]
mod parallel;
mod ranks;
mod renamed;
mod representatives;
mod shard;
mod symmetric_space;

use generators::Symmetry;
pub use listing::OrbitsIter;
pub use members::SymmetryIter;
pub use orbits::Orbits;
pub use representatives::Representatives;
pub use shard::OrbitsShard;
