//! The calls that give the ranks of a combination's neighbours.

use super::Combinations;
use crate::combinadic::Terms;
use crate::error::Error;
use crate::num::{Count, Element};
use crate::space::{Cofacets, Facets, HasTree, refusal};

impl<C: Count> Combinations<C> {
    /// Each element of `item`, rising, with the rank of the item without it.
    ///
    /// The ranks are those of the space with the same `n`, order and count type, and k − 1 elements.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidItem`] if `item` is not in this space, and [`Error::Overflow`] if
    /// C(n, k − 1) does not fit in `C`.
    ///
    /// # Complexity
    ///
    /// About one rank to start, and then two look-ups for each facet. Where the counts fit a word,
    /// it allocates nothing but the [shared tables](crate::combinadic#shared-tables).
    ///
    /// # Examples
    ///
    /// ```
    /// use combirank::{Combinations, Space};
    ///
    /// let triangles = Combinations::<u64>::colex(5, 3)?;
    /// let edges: Vec<_> = triangles.facets(&[1, 3, 4])?.collect();
    /// assert_eq!(edges, [(1, 9), (3, 7), (4, 4)]);
    /// assert_eq!(Combinations::<u64>::colex(5, 2)?.unrank(7)?, [1, 4]);
    /// # Ok::<(), combirank::Error>(())
    /// ```
    #[doc(alias = "faces", alias = "boundary")]
    #[inline(always)]
    pub fn facets<'a, T: Element>(&self, item: &'a [T]) -> Result<Facets<'a, T, C>, Error> {
        // With no element there is no facet, and any k will do.
        let terms = self.terms(self.n().min(self.k().saturating_sub(1)));
        let mut terms = terms.map_err(|overflow| self.check(item).err().unwrap_or(overflow))?;
        let front_sum = match terms.checked_sum_after_first(item) {
            Some(sum) if item.len() == self.k() => sum,
            _ => {
                self.check(item)?;
                let first_facet = item.get(1..).unwrap_or_default();
                terms.sum::<false>(first_facet, first_facet.len())
            }
        };
        Ok(Facets::new(item, terms, front_sum))
    }

    /// Each element that `item` lacks, rising, with the rank of the item with it.
    ///
    /// The ranks are those of the space with the same `n`, order and count type, and k + 1 elements.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidItem`] if `item` is not in this space, and [`Error::Overflow`] if
    /// C(n, k + 1) does not fit in `C`.
    ///
    /// # Complexity
    ///
    /// About one rank to start, and then a look-up for each cofacet and two for each element that
    /// is passed. It allocates as [`facets`](Self::facets) does.
    ///
    /// # Examples
    ///
    /// ```
    /// let edges = combirank::Combinations::<u64>::colex(5, 2)?;
    /// let triangles: Vec<_> = edges.cofacets(&[1, 3])?.rev().collect();
    /// assert_eq!(triangles, [(4, 8), (2, 3), (0, 1)]);
    /// # Ok::<(), combirank::Error>(())
    /// ```
    #[doc(alias = "cofaces", alias = "coboundary")]
    #[inline(always)]
    pub fn cofacets<'a, T: Element>(&self, item: &'a [T]) -> Result<Cofacets<'a, T, C>, Error> {
        self.check(item)?;
        // With every element there is no cofacet, and any k will do.
        Ok(Cofacets::new(item, self.terms(self.n().min(item.len() + 1))?))
    }

    #[inline(always)]
    fn check(&self, item: &[impl Element]) -> Result<(), Error> {
        let is_item = item.len() == self.k()
            && item.is_sorted_by(|a, b| a < b)
            && item.first().is_none_or(|first| first.fits_usize())
            && item.last().is_none_or(|last| last.fits_usize() && last.index() < self.n());
        if is_item { Ok(()) } else { Err(refusal(&self.0, item)) }
    }

    #[inline(always)]
    fn terms(&self, k: usize) -> Result<Terms<C>, Error> {
        Terms::new(self.n(), k, self.0.is_lexicographic())
    }
}
