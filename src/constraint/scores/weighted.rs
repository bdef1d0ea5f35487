//! Items with chances in proportion to their weights.

use alloc::{format, sync::Arc, vec::Vec};
use core::borrow::Borrow;
use core::fmt::{self, Debug};

use super::by_diagram::EdgeWeights;
use super::by_elements::{Choice, ElementWeights};
use super::{choice_of, edges_of};
#[cfg(doc)]
use crate::Space;
use crate::error::Error;
use crate::limits::{Account, Refusal};
use crate::num::Scaled;
use crate::space::{Indices, Order, Over, PrefixTree, Shape};
use crate::tree::Bounds;

/// The items of a space, each with a chance in proportion to the product of its elements' weights.
/// Made by [`Space::weighted`], where there is an example.
///
/// Nothing overflows or underflows on the way, and answers are within a relative 10⁻⁹. A chance that
/// is too small for an `f64` is 0.
///
/// # Complexity
///
/// It keeps the space's decision diagram, at 44 bytes an entry, and clones share it. A draw or a
/// probability takes a search among siblings for each element. The other chances take a pass over
/// the diagram.
///
/// For [`Combinations`](crate::Combinations) with no constraint, and a weight that ignores the
/// position, it keeps about 16 log₂ k bytes for each of the n elements instead, and at least 24.
/// Building it and [`expected_counts`](Self::expected_counts) each take about n · k operations, and
/// a draw k log n.
#[derive(Clone)]
pub struct Weighted<S> {
    space: S,
    weights: Arc<Weights>,
    total: Scaled,
}

enum Weights {
    Diagram(EdgeWeights),
    Plain(ElementWeights),
}

/// A weight that is negative, infinite or NaN, and where it was met.
struct Invalid {
    weight: f64,
    position: usize,
    element: usize,
}

fn is_valid(weight: f64) -> bool {
    (0.0..f64::INFINITY).contains(&weight)
}

/// The outer error is that there is no room, and the inner one the first invalid weight.
type Built = Result<Result<Weights, Invalid>, Refusal>;

impl Weights {
    fn new(space: &impl PrefixTree, mut weight: impl FnMut(usize, usize) -> f64) -> Built {
        if let Some(choice) = choice_of(space) {
            // By its bits, a NaN is equal to itself. Adding 0 makes −0 the same as 0.
            let bits = |position, element| (weight(position, element) + 0.0).to_bits();
            let mut account = Account::new();
            if let Some(bits) = choice.values(bits, &mut account)? {
                return Self::plain(
                    bits.into_iter().map(f64::from_bits).collect(),
                    choice,
                    account,
                );
            }
        }

        // The table is filled from its end, so the last that it meets is the first.
        let mut invalid = None;
        let mut checked = |position, element| match weight(position, element) {
            weight if is_valid(weight) => weight,
            weight => {
                invalid = Some(Invalid { weight, position, element });
                0.0
            }
        };
        let table = table_of(space, &mut checked)?;
        Ok(invalid.map_or(Ok(Self::Diagram(table)), Err))
    }

    fn plain(weights: Vec<f64>, choice: Choice, mut account: Account) -> Built {
        if let Some(element) = weights.iter().position(|&weight| !is_valid(weight)) {
            let position = choice.first_position(element);
            return Ok(Err(Invalid { weight: weights[element], position, element }));
        }
        Ok(Ok(Self::Plain(ElementWeights::new(weights, choice, &mut account)?)))
    }
}

fn table_of(
    space: &impl PrefixTree,
    weight: &mut dyn FnMut(usize, usize) -> f64,
) -> Result<EdgeWeights, Refusal> {
    let (edges, mut account) = edges_of(space)?;
    EdgeWeights::new(edges, weight, &mut account)
}

impl<S: PrefixTree> Weighted<S> {
    /// An error calls an element by this `noun`.
    pub(crate) fn new(
        space: &S,
        noun: &str,
        weight: impl FnMut(usize, usize) -> f64,
    ) -> Result<Self, Error> {
        let remedy = "use a smaller space";
        let weights = Weights::new(space, weight)
            .map_err(|refusal| refusal.error("the table for these weights", remedy))?
            .map_err(|Invalid { weight, position, element }| {
                Error::parameters(format!(
                    "the weight of {noun} {element} at position {position} is {weight:?}; give \
                     weights that are finite and not negative"
                ))
            })?;
        let total = match &weights {
            Weights::Plain(weights) => weights.total(),
            Weights::Diagram(_) if space.is_empty() => Scaled::ZERO,
            // With no edges there is only the empty item.
            Weights::Diagram(table) => table.total().unwrap_or(Scaled::ONE),
        };
        Ok(Self { space: space.clone(), weights: Arc::new(weights), total })
    }

    /// An item, drawn in proportion to its weight, or `None` if all weigh 0. One that weighs 0 is
    /// never drawn. Needs the feature `rand`.
    #[cfg(feature = "rand")]
    pub fn sample<R: rand::Rng + ?Sized>(&self, rng: &mut R) -> Option<Vec<usize>> {
        (self.total > Scaled::ZERO).then(|| match &*self.weights {
            Weights::Diagram(table) => table.draw(rng, self.bounds().shortest),
            Weights::Plain(weights) => weights.draw(rng),
        })
    }

    /// The chance of `item`: its weight, over the sum of all weights.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidItem`] if it is not in the space, and [`Error::InvalidParameters`] if all
    /// items weigh 0.
    pub fn probability(&self, item: &[usize]) -> Result<f64, Error> {
        self.check_total()?;
        let shape = self.space.order().shape();
        shape.check(item).map_err(|flaw| Error::flawed(item, flaw, shape))?;
        let weight = match &*self.weights {
            Weights::Diagram(table) => table.of_item(item),
            Weights::Plain(weights) => weights.of_item(item),
        };
        Ok(weight.share_of(self.total).min(1.0))
    }

    /// The natural logarithm of the sum of all weights. It is −∞ if all items weigh 0.
    #[doc(alias = "partition_function")]
    #[must_use]
    pub fn ln_total(&self) -> f64 {
        self.total.ln()
    }

    /// The chance of each element at each position, as `marginals[position][element]`.
    ///
    /// Where items vary in length, a row adds up to the chance that an item has that position.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidParameters`] if all items weigh 0, and [`Error::TooLarge`] past
    /// [`MAX_TABLE_BYTES`](crate::limits::MAX_TABLE_BYTES) or [`MAX_WORK`](crate::limits::MAX_WORK).
    pub fn marginals(&self) -> Result<Vec<Vec<f64>>, Error> {
        let mut rows = self.chances(self.bounds().longest)?;
        rows.iter_mut().flatten().for_each(|chance| *chance = chance.min(1.0));
        Ok(rows)
    }

    /// How often each element comes in an item, on average. For combinations, that is the chance
    /// that it is chosen.
    ///
    /// # Errors
    ///
    /// As [`marginals`](Self::marginals).
    #[doc(alias = "inclusion_probabilities")]
    pub fn expected_counts(&self) -> Result<Vec<f64>, Error> {
        Ok(self.chances(1)?.swap_remove(0))
    }

    fn bounds(&self) -> Bounds {
        self.space.order().shape().bounds()
    }

    fn check_total(&self) -> Result<(), Error> {
        if self.total > Scaled::ZERO {
            return Ok(());
        }
        Err(Error::parameters(if self.space.is_empty() {
            "the space is empty, so there are no chances; use one that has an item".into()
        } else {
            "every item weighs 0, so there are no chances; give some item a weight above \
                      0 at each of its positions"
                .into()
        }))
    }

    /// The chances of all elements, in a row for each position or added up in one.
    fn chances(&self, rows: usize) -> Result<Vec<Vec<f64>>, Error> {
        self.check_total()?;
        let elements = self.bounds().universe;
        let chances = match &*self.weights {
            Weights::Diagram(table) => table.chances(rows, elements),
            Weights::Plain(weights) if rows == 1 => weights.chances().map(|row| Vec::from([row])),
            Weights::Plain(weights) => self.marginals_by_table(weights),
        };
        chances.map_err(|cause| {
            let what = format!("a table of {rows} × {elements} chances");
            cause.error(what, "probability and sample need none")
        })
    }

    /// The answer is as large as the table would be, so here plain combinations build that after all.
    fn marginals_by_table(&self, weights: &ElementWeights) -> Result<Vec<Vec<f64>>, Refusal> {
        let choice = weights.choice();
        Account::new().foresee(0.0, choice.entries() as f64 * EdgeWeights::BYTES_PER_ENTRY)?;
        table_of(&self.space, &mut |_, element| weights.of_element(element))?
            .chances(choice.k, choice.n)
    }
}

impl<S: Debug> Debug for Weighted<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Weighted")
            .field("space", &self.space)
            .field("ln_total", &self.total.ln())
            .finish()
    }
}

impl<'a, S: Indices, T> Over<'a, S, T> {
    /// As [`Space::weighted`], where `weight` gets the thing: see [`OverWeighted`].
    ///
    /// # Errors
    ///
    /// As [`Space::weighted`].
    pub fn weighted(
        &self,
        weight: impl Fn(usize, &'a T) -> f64,
    ) -> Result<OverWeighted<'a, S, T>, Error>
    where
        S: PrefixTree,
    {
        let things = self.things();
        let weight = |position, i: usize| weight(position, &things[i]);
        let weighted = Weighted::new(self.space(), "the thing at index", weight)?;
        Ok(OverWeighted { weighted, over: self.clone() })
    }
}

/// A [`Weighted`] whose items are your own things. Chances are listed by the things' indices.
///
/// # Examples
///
/// ```
/// let towns = [("Ash", 1.0), ("Elm", 1.0), ("Oak", 2.0)];
/// let pairs = combirank::Combinations::<u64>::of(&towns, 2)?.weighted(|_, town| town.1)?;
/// assert_eq!(pairs.probability(&[&towns[0], &towns[1]])?, 0.2);
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Debug)]
pub struct OverWeighted<'a, S, T> {
    weighted: Weighted<S>,
    over: Over<'a, S, T>,
}

impl<'a, S: PrefixTree + Indices, T> OverWeighted<'a, S, T> {
    /// As [`Weighted::sample`]. Needs the feature `rand`.
    #[cfg(feature = "rand")]
    pub fn sample<R: rand::Rng + ?Sized>(&self, rng: &mut R) -> Option<Vec<&'a T>> {
        Some(crate::space::pick(self.over.things(), &self.weighted.sample(rng)?).collect())
    }

    /// As [`Weighted::probability`], for an item that [`Over::rank`] would take.
    ///
    /// # Errors
    ///
    /// As those two.
    pub fn probability(&self, item: &[impl Borrow<T>]) -> Result<f64, Error>
    where
        T: PartialEq,
    {
        let indices = self.over.indices(item)?;
        self.weighted.probability(&indices).map_err(|error| self.over.in_indices(error))
    }

    /// As [`Weighted::ln_total`].
    #[must_use]
    pub fn ln_total(&self) -> f64 {
        self.weighted.ln_total()
    }

    /// As [`Weighted::marginals`].
    ///
    /// # Errors
    ///
    /// As there.
    pub fn marginals(&self) -> Result<Vec<Vec<f64>>, Error> {
        self.weighted.marginals()
    }

    /// As [`Weighted::expected_counts`].
    ///
    /// # Errors
    ///
    /// As there.
    pub fn expected_counts(&self) -> Result<Vec<f64>, Error> {
        self.weighted.expected_counts()
    }
}

impl<S: Indices, T> Clone for OverWeighted<'_, S, T> {
    fn clone(&self) -> Self {
        Self { weighted: self.weighted.clone(), over: self.over.clone() }
    }
}
