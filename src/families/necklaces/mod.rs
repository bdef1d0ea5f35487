//! Words up to rotation.

mod fast;
mod tree;

use crate::error::Error;
use crate::num::Count;
use crate::space::{Lexicographic, Over, Space, space};
use tree::NecklaceTree;

/// The words of `len` letters that differ by more than a rotation, each as its least rotation, in
/// lexicographic order.
///
/// # Complexity
///
/// A step is O(1) on average. Rank takes O(len²) multiplications by a word, and unrank that many
/// for each of O(len · log letters) trials. Both keep `len` counts. Under a constraint, no two
/// prefixes are alike.
///
/// # Examples
///
/// ```
/// use combirank::{Necklaces, Space};
///
/// let rings = Necklaces::<u64>::new(4, 2)?.over(&['o', 'x'])?;
/// let all: Vec<_> = rings.iter().map(String::from_iter).collect();
/// assert_eq!(all, ["oooo", "ooox", "ooxx", "oxox", "oxxx", "xxxx"]);
/// assert_eq!(Necklaces::<u64>::lyndon(4, 2)?.count(), 3);
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone)]
pub struct Necklaces<C: Count = u64>(Lexicographic<NecklaceTree, C>);

space!(Necklaces<C> { length, letters, is_lyndon }, Lexicographic<NecklaceTree, C>, PrefixTree, Indices);

impl<C: Count> Necklaces<C> {
    /// The necklaces of `len` beads in `letters` colours.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if the count does not fit in `C`, and [`Error::TooLarge`] past the
    /// [`limits`](crate::limits).
    pub fn new(len: usize, letters: usize) -> Result<Self, Error> {
        let tree = NecklaceTree { len, letters, lyndon: false };
        Lexicographic::new(tree, len == 0 || letters > 0).map(Self)
    }

    /// The Lyndon words: the necklaces that are less than every other rotation of themselves.
    ///
    /// # Errors
    ///
    /// As [`new`](Self::new).
    pub fn lyndon(len: usize, letters: usize) -> Result<Self, Error> {
        Lexicographic::new(NecklaceTree { len, letters, lyndon: true }, letters >= len.min(2))
            .map(Self)
    }

    /// The rings of `len` beads, each one of `things`: [`new`](Self::new) for their number, seen
    /// [`over`](crate::Space::over) them.
    ///
    /// # Errors
    ///
    /// As [`new`](Self::new).
    ///
    /// # Examples
    ///
    /// ```
    /// let rings = combirank::Necklaces::<u64>::of(&['o', 'x'], 4)?;
    /// assert_eq!(String::from_iter(rings.unrank(3)?), "oxox");
    /// # Ok::<(), combirank::Error>(())
    /// ```
    pub fn of<T>(things: &[T], len: usize) -> Result<Over<'_, Self, T>, Error> {
        Self::new(len, things.len())?.over(things)
    }

    /// The number of beads in an item.
    #[must_use]
    pub fn length(&self) -> usize {
        self.0.tree.len
    }

    /// The number of colours.
    #[must_use]
    pub fn letters(&self) -> usize {
        self.0.tree.letters
    }

    /// Whether it has only the Lyndon words.
    #[must_use]
    pub fn is_lyndon(&self) -> bool {
        self.0.tree.lyndon
    }
}
