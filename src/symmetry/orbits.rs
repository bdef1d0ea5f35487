//! The orbits of a space under a symmetry.

use alloc::{format, string::ToString, sync::Arc, vec::Vec};
use core::fmt;

use super::action::{Action, Content};
use super::least::Least;
use super::listing::{Enumeration, OrbitsIter, Part};
use super::members::as_permutation;
use super::ranks::{MakeRanks, ranks_of};
use super::symmetric_space::SymmetricSpace;
use super::{Representatives, Symmetry};
use crate::diagram::{Diagram, Edges};
use crate::error::{Error, List};
use crate::families::{Combinations, MultisetPermutations, Product};
use crate::num::{Count, cast};
use crate::permutation::Permutation;
use crate::space::{Flow, HasTree, PrefixTree, Sealed};

/// The items of a space up to a [`Symmetry`]. Made by `up_to`, on
/// [`Combinations`](Combinations::up_to), [`Product`](Product::up_to) and
/// [`MultisetPermutations`](MultisetPermutations::up_to).
///
/// An *orbit* is all the items that symmetries take to each other. It is represented by its first
/// item in the space's order, and orbits come in the order of those items.
///
/// Nothing here needs a table of the orbits, so there may be any number of them. For ranks, build the
/// table of [`representatives`](Self::representatives). The [manual](crate::manual::symmetry) has
/// recipes.
///
/// # Complexity
///
/// With g symmetries of n sites, building takes O(g n). A canonical form looks at a few letters of
/// each of the g images. Listing takes about g / n steps for each orbit at best, and before its first
/// item it may take O(g n) time and memory. It is slower with thousands of sites. Where the last letter
/// is rare, as in combinations of most of the sites, it may sort the orbits in a table of 8 bytes each:
/// see [where it is slow](crate::manual::symmetry#where-it-is-slow).
///
/// # Examples
///
/// ```
/// use combirank::{Combinations, Symmetry};
///
/// // Two counters on a board of 3 × 3.
/// let pairs = Combinations::<u64>::new(9, 2)?.up_to(&Symmetry::grid(3, 3)?)?;
/// assert_eq!(pairs.count(), 8);
/// assert!(pairs.iter().take(3).eq([[0, 1], [0, 2], [0, 4]]));
///
/// let mut corner_and_centre = [4, 8];
/// pairs.canonicalize(&mut corner_and_centre)?;
/// assert_eq!((corner_and_centre, pairs.orbit_size(&[4, 8])?), ([0, 4], 4));
/// # Ok::<(), combirank::Error>(())
/// ```
#[doc(alias = "Burnside", alias = "Polya", alias = "bracelets", alias = "isomorph")]
#[derive(Clone)]
pub struct Orbits<C: Count = u64> {
    count: C,
    pub(super) space: Arc<SymmetricSpace>,
}

impl<C: Count> Combinations<C> {
    /// The combinations that differ under a `symmetry` of the `n` elements: see [`Orbits`].
    ///
    /// # Errors
    ///
    /// [`Error::InvalidParameters`] if the symmetry has another `n` or the order is
    /// colexicographic, and [`Error::TooLarge`] past the [`limits`](crate::limits).
    pub fn up_to(&self, symmetry: &Symmetry) -> Result<Orbits<C>, Error> {
        if !self.order().is_lexicographic() {
            let message = "up_to needs lexicographic order; use Combinations::new, not colex";
            return Err(Error::parameters(message.into()));
        }
        let content = Content::Choice([self.k(), self.n().saturating_sub(self.k())]);
        let make_ranks: MakeRanks =
            |action| ranks_of(Combinations::<u64>::new(action.n(), action.item_len()));
        Orbits::of(self, Action::new(content, self.n(), symmetry)?, make_ranks)
    }
}

impl<C: Count> Product<C> {
    /// The items that differ under a `symmetry` of their positions: see [`Orbits`].
    ///
    /// # Errors
    ///
    /// [`Error::InvalidParameters`] unless the symmetry has a site for each position, and takes
    /// each to one of the same radix. [`Error::TooLarge`] past the [`limits`](crate::limits).
    pub fn up_to(&self, symmetry: &Symmetry) -> Result<Orbits<C>, Error> {
        let content = Content::Radices(self.radices().into());
        // No letter of a product is rare, so its orbits are never sorted by rank.
        Orbits::of(self, Action::new(content, self.radices().len(), symmetry)?, |_| None)
    }
}

impl<C: Count> MultisetPermutations<C> {
    /// The arrangements that differ under a `symmetry` of their positions: see [`Orbits`].
    ///
    /// # Errors
    ///
    /// [`Error::InvalidParameters`] unless items use all the letters and the symmetry has a site
    /// for each, and [`Error::TooLarge`] past the [`limits`](crate::limits).
    pub fn up_to(&self, symmetry: &Symmetry) -> Result<Orbits<C>, Error> {
        let counts = self.counts();
        let k = self.k();
        if counts.iter().try_fold(k, |left, &count| left.checked_sub(count)) != Some(0) {
            return Err(Error::parameters(format!(
                "up_to needs items that use all the letters, but these have {k} of the counts {}; \
                 use MultisetPermutations::new, not partial",
                List(counts)
            )));
        }
        let make_ranks: MakeRanks =
            |action| ranks_of(MultisetPermutations::<u64>::new(action.counts()));
        Orbits::of(self, Action::new(Content::Counts(counts.into()), k, symmetry)?, make_ranks)
    }
}

impl<C: Count> Orbits<C> {
    fn of(space: &impl PrefixTree, action: Action, make_ranks: MakeRanks) -> Result<Self, Error> {
        let family = Diagram::new(space.order().tree(), Edges::new());
        Self::new(action, family, make_ranks, !space.is_empty())
    }

    fn new(
        action: Action,
        family: Diagram,
        make_ranks: MakeRanks,
        has_items: bool,
    ) -> Result<Self, Error> {
        let (space, count) = SymmetricSpace::new(action, family, make_ranks, has_items)?;
        Ok(Self { count: cast(count), space: Arc::new(space) })
    }

    /// The orbits when the letters may also be renamed by any member of `letters`, whatever the
    /// sites do. It replaces any that were given before.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidParameters`] for combinations, which have no letters, and unless `letters`
    /// has one site for each letter and maps the space to itself. [`Error::TooLarge`] if the product
    /// of the two orders is past the [`limits`](crate::limits).
    ///
    /// # Examples
    ///
    /// ```
    /// # use combirank::{Product, Symmetry};
    /// let boards = Product::<u64>::new(&[3; 9])?.up_to(&Symmetry::grid(3, 3)?)?;
    /// let either_side = boards.with_letters(&Symmetry::new(3, &[[0, 2, 1]])?)?;
    /// assert_eq!((boards.count(), either_side.count()), (2862, 1444));
    /// # Ok::<(), combirank::Error>(())
    /// ```
    pub fn with_letters(&self, letters: &Symmetry) -> Result<Self, Error> {
        let SymmetricSpace { action, family, make_ranks, .. } = &*self.space;
        Self::new(action.with_letters(letters)?, family.clone(), *make_ranks, !self.count.is_zero())
    }

    /// The number of orbits.
    #[must_use]
    pub fn count(&self) -> C {
        self.count.clone()
    }

    /// Lends `visit` each representative in order, with the size of its orbit.
    #[inline]
    pub fn for_each(&self, visit: impl FnMut(&[usize], usize)) {
        self.listing().for_each(visit);
    }

    /// As [`for_each`](Self::for_each), until `visit` returns an `Err` or a `Break`, which is then
    /// the result.
    pub fn try_for_each<R: Flow>(&self, visit: impl FnMut(&[usize], usize) -> R) -> R {
        self.listing().try_for_each(visit)
    }

    /// The representatives in order, each as a new `Vec`.
    pub fn iter(&self) -> OrbitsIter {
        OrbitsIter(self.listing())
    }

    fn listing(&self) -> Enumeration {
        Enumeration::new(&self.space, Part::WHOLE)
    }

    /// Replaces any item of the space with the representative of its orbit.
    ///
    /// It allocates nothing for up to 1024 sites and letters together. With the feature `std`, a
    /// thread that needs more keeps its memory for the next call, up to 8 MiB.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidItem`] if `item` is not in the space. It is then left as it was.
    pub fn canonicalize(&self, item: &mut [usize]) -> Result<(), Error> {
        self.space.canonicalize(item)
    }

    /// The number of items in the orbit of any item of the space.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidItem`] if `item` is not in the space.
    pub fn orbit_size(&self, item: &[usize]) -> Result<usize, Error> {
        Ok(self.space.action.order() / self.space.least(item)?.ties)
    }

    /// A symmetry that takes `item` to its representative: a map `s` of the sites and a map `l` of
    /// the letters, with `canonical[s[i]] == l[item[i]]`.
    ///
    /// For combinations, `s` takes the item's elements to the representative's, and `l` is empty.
    /// Where several symmetries do it, any of them may be returned.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidItem`] if `item` is not in the space, and [`Error::TooLarge`] if there are
    /// more letters than a [`Permutation`] holds.
    ///
    /// # Examples
    ///
    /// ```
    /// # use combirank::{Product, Symmetry};
    /// let necklaces = Product::<u64>::new(&[2; 3])?.up_to(&Symmetry::cyclic(3)?)?;
    /// let (s, l) = necklaces.transporter(&[1, 0, 0])?;
    /// assert_eq!((s.as_slice(), l.as_slice()), (&[2, 0, 1][..], &[0, 1][..]));
    /// # Ok::<(), combirank::Error>(())
    /// ```
    pub fn transporter(&self, item: &[usize]) -> Result<(Permutation, Permutation), Error> {
        let Least { sources, names, .. } = self.space.least(item)?;
        let action = &self.space.action;

        let letters = match action.content {
            Content::Radices(_) | Content::Counts(_) if names.is_empty() => {
                Permutation::new(action.alphabet())?
            }
            _ => as_permutation(names),
        };
        Ok((as_permutation(sources).inverse(), letters))
    }

    /// The representative of an exactly uniform orbit, or `None` if there is none. Needs the
    /// feature `rand`.
    ///
    /// The canonical form of a uniform *item* would favour the large orbits.
    #[cfg(feature = "rand")]
    pub fn sample<R: rand::Rng + ?Sized>(&self, mut rng: &mut R) -> Option<Vec<usize>> {
        let action = &self.space.action;
        let mut item = self.space.burnside.as_ref()?.draw(action, &mut rng);
        if let Content::Choice(_) = action.content {
            item = (0..action.n()).filter(|&site| item[site] == super::action::CHOSEN).collect();
        }
        self.canonicalize(&mut item).expect("the draw is an item");
        Some(item)
    }

    /// The representatives as a space, with ranks and all else. It lists them once, into a table.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`] past the [`limits`](crate::limits): at once if listing so many would
    /// take too long, which by default is from about 10⁸ on, or else once the search has used up its
    /// work, or the table its memory.
    pub fn representatives(&self) -> Result<Representatives<C>, Error> {
        Representatives::new(self)
    }
}

impl<C: Count> fmt::Debug for Orbits<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let SymmetricSpace { action, family, .. } = &*self.space;
        f.debug_struct("Orbits")
            .field("items", &family.expected.to_string())
            .field("symmetries", &action.order())
            .field("count", &self.count)
            .finish()
    }
}

impl<C: Count> IntoIterator for &Orbits<C> {
    type Item = Vec<usize>;
    type IntoIter = OrbitsIter;

    fn into_iter(self) -> OrbitsIter {
        self.iter()
    }
}

impl<C: Count> IntoIterator for Orbits<C> {
    type Item = Vec<usize>;
    type IntoIter = OrbitsIter;

    fn into_iter(self) -> OrbitsIter {
        self.iter()
    }
}
