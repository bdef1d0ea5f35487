//! The public type of a group, and the ways to make one.

use alloc::{format, sync::Arc, vec::Vec};
use core::fmt;

use super::group::{Group, check_size};
use crate::error::{Error, List, check_item_len};
use crate::permutation::Permutation;

/// A group of permutations of `n` sites, such as the turns and flips of a board.
///
/// Give it to `up_to`, on [`Combinations`](crate::Combinations::up_to),
/// [`Product`](crate::Product::up_to) or
/// [`MultisetPermutations`](crate::MultisetPermutations::up_to). Clones share their memory.
///
/// # Complexity
///
/// The group is listed, so time and memory go as its order times `n`. The order may reach
/// [`MAX_GROUP_ORDER`](crate::limits::MAX_GROUP_ORDER), and by default that product 2²⁷.
///
/// # Examples
///
/// ```
/// use combirank::{Product, Symmetry};
///
/// // Two quarter turns generate all the turns of a cube. Faces 0 and 5 are opposite.
/// let turns = Symmetry::new(6, &[[0, 2, 3, 4, 1, 5], [1, 5, 2, 0, 4, 3]])?;
/// assert_eq!(turns.order(), 24);
/// assert_eq!(Product::<u64>::new(&[3; 6])?.up_to(&turns)?.count(), 57);
/// # Ok::<(), combirank::Error>(())
/// ```
#[doc(alias = "permutation_group", alias = "automorphism")]
#[derive(Clone)]
pub struct Symmetry(pub(super) Arc<Group>);

impl Symmetry {
    /// The group that the `generators` make. Each takes site `i` to `generator[i]`.
    ///
    /// They may repeat, or be the whole group. With none, every item is an orbit of its own.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidParameters`] if a generator is not a permutation of `0..n`, and
    /// [`Error::TooLarge`] past the [`limits`](crate::limits).
    pub fn new<G: AsRef<[usize]>>(n: usize, generators: &[G]) -> Result<Self, Error> {
        let generators = Vec::from_iter(generators.iter().map(G::as_ref));
        check_generators(n, &generators)?;
        Self::generated(n, 1, generators.len(), &|which, site| generators[which][site])
    }

    /// The turns of a ring of `n` sites. Its orbits are necklaces.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`] past the [`limits`](crate::limits).
    pub fn cyclic(n: usize) -> Result<Self, Error> {
        Self::generated(n, n, 1, &|_, site| (site + 1) % n)
    }

    /// The turns and flips of a ring of `n` sites. Its orbits are bracelets.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`] past the [`limits`](crate::limits).
    pub fn dihedral(n: usize) -> Result<Self, Error> {
        let least_order = if n > 2 { n.saturating_mul(2) } else { 1 };
        Self::generated(n, least_order, 2, &|which, site| [(site + 1) % n, n - 1 - site][which])
    }

    /// Every permutation of `n` sites. Mostly for [letters](super::Orbits::with_letters) that can all be
    /// renamed.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`] from 10 sites on.
    pub fn symmetric(n: usize) -> Result<Self, Error> {
        let order = (1..=n).try_fold(1, usize::checked_mul).unwrap_or(usize::MAX);
        let swap = |site| if site < 2 && n > 1 { 1 - site } else { site };
        Self::generated(n, order, 2, &|which, site| [(site + 1) % n, swap(site)][which])
    }

    /// Both flips of a board, and its quarter turns if it is square. Sites are numbered by rows.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`] past the [`limits`](crate::limits).
    pub fn grid(rows: usize, columns: usize) -> Result<Self, Error> {
        Self::board(rows, columns, false)
    }

    /// The symmetries of a [`grid`](Self::grid) whose edges wrap round, and so all its shifts too.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`] past the [`limits`](crate::limits).
    pub fn torus(rows: usize, columns: usize) -> Result<Self, Error> {
        Self::board(rows, columns, true)
    }

    /// The number of sites.
    #[must_use]
    pub fn n(&self) -> usize {
        self.0.n
    }

    /// The number of different permutations in the group, the identity included.
    #[must_use]
    pub fn order(&self) -> usize {
        self.0.order
    }

    fn board(rows: usize, columns: usize, wraps: bool) -> Result<Self, Error> {
        let n = rows.checked_mul(columns).ok_or_else(|| {
            Error::too_large(format!(
                "{rows} × {columns} does not fit in usize; use a smaller board"
            ))
        })?;
        let (least_order, moves) = if wraps { (n, 5) } else { (1, 3) };
        Self::generated(n, least_order, moves, &|which, site| {
            let row = site / columns;
            let column = site % columns;
            let (row, column) = [
                (rows - 1 - row, column),
                (row, columns - 1 - column),
                if rows == columns { (column, row) } else { (row, column) },
                ((row + 1) % rows, column),
                (row, (column + 1) % columns),
            ][which];
            row * columns + column
        })
    }

    /// `image` gets the number of one of the `generators`, and a site. An order that the group is
    /// known to reach lets it be refused before any work.
    pub(super) fn generated(
        n: usize,
        least_order: usize,
        generators: usize,
        image: &dyn Fn(usize, usize) -> usize,
    ) -> Result<Self, Error> {
        check_item_len(n)?;
        check_size(least_order, n)?;
        Group::new(n, generators, image).map(|group| Self(Arc::new(group)))
    }
}

fn check_generators(n: usize, generators: &[&[usize]]) -> Result<(), Error> {
    let is_wrong = |map: &&[usize]| map.len() != n || Permutation::from_slice(map).is_err();
    let Some(which) = generators.iter().position(is_wrong) else { return Ok(()) };
    Err(Error::parameters(format!(
        "generator {which}, {}, is not a permutation of {n} sites; give {n} different numbers \
         below {n}, which say where each site goes",
        List(generators[which])
    )))
}

impl fmt::Debug for Symmetry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Symmetry").field("n", &self.n()).field("order", &self.order()).finish()
    }
}
