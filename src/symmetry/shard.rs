//! One machine's part of the orbits.

use alloc::{sync::Arc, vec::Vec};
use core::fmt;

use super::Orbits;
use super::listing::{Enumeration, OrbitsIter, Part};
use super::symmetric_space::SymmetricSpace;
use crate::error::{Error, check_shard};
use crate::num::Count;
use crate::space::Flow;

/// A part of some [`Orbits`], for one process to list. Made by [`Orbits::shard`].
///
/// Together the shards have each orbit once, and each lists its own in the orbits' order. They need no
/// table of the orbits, and no word from each other, so a cluster can list what no machine could hold.
///
/// A shard is not a run of neighbours: it has many short runs, from all over the order. Where there are
/// many orbits to a shard, none has over 1.5 times its share, and mostly they are within a few percent.
///
/// Which shard has an orbit is the same on every machine and in every run of one version of this crate.
/// It may differ in the next, so give all processes the same version.
///
/// # Examples
///
/// ```
/// use combirank::{Combinations, Symmetry};
///
/// let basis = Combinations::<u64>::new(20, 10)?.up_to(&Symmetry::dihedral(20)?)?;
/// let mut states = 0;
/// for index in 0..4 {
///     basis.shard(index, 4)?.for_each(|_representative, orbit_size| states += orbit_size);
/// }
/// assert_eq!(states, 184_756);
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone)]
pub struct OrbitsShard {
    space: Arc<SymmetricSpace>,
    part: Part,
}

impl<C: Count> Orbits<C> {
    /// Part `index`, counted from 0, of `parts` parts: see [`OrbitsShard`].
    ///
    /// # Errors
    ///
    /// [`Error::InvalidParameters`] unless `index < parts`.
    pub fn shard(&self, index: usize, parts: usize) -> Result<OrbitsShard, Error> {
        check_shard(index, parts)?;
        Ok(OrbitsShard { space: self.space.clone(), part: Part { index, parts } })
    }
}

impl OrbitsShard {
    /// As [`Orbits::for_each`].
    #[inline]
    pub fn for_each(&self, visit: impl FnMut(&[usize], usize)) {
        self.listing().for_each(visit);
    }

    /// As [`Orbits::try_for_each`].
    pub fn try_for_each<R: Flow>(&self, visit: impl FnMut(&[usize], usize) -> R) -> R {
        self.listing().try_for_each(visit)
    }

    /// As [`Orbits::iter`].
    pub fn iter(&self) -> OrbitsIter {
        OrbitsIter(self.listing())
    }

    fn listing(&self) -> Enumeration {
        Enumeration::new(&self.space, self.part)
    }
}

impl IntoIterator for &OrbitsShard {
    type Item = Vec<usize>;
    type IntoIter = OrbitsIter;

    fn into_iter(self) -> OrbitsIter {
        self.iter()
    }
}

impl IntoIterator for OrbitsShard {
    type Item = Vec<usize>;
    type IntoIter = OrbitsIter;

    fn into_iter(self) -> OrbitsIter {
        self.iter()
    }
}

impl fmt::Debug for OrbitsShard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Part { index, parts } = self.part;
        f.debug_struct("OrbitsShard")
            .field("index", &index)
            .field("parts", &parts)
            .finish_non_exhaustive()
    }
}
