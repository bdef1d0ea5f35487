//! A model family, to copy into `src/families/`: the binary words with no two ones adjacent.

mod fast;
mod tree;

use crate::error::Error;
use crate::num::Count;
use crate::space::{Lexicographic, space};
use tree::FibonacciWordTree;

/// The words of `length` bits in which no two ones are adjacent, in lexicographic order.
#[derive(Clone)]
pub struct FibonacciWords<C: Count = u64>(Lexicographic<FibonacciWordTree, C>);

// This makes it a `Space`. `Debug` shows the getters in braces, and the marker traits come last.
space!(FibonacciWords<C> { length }, Lexicographic<FibonacciWordTree, C>, PrefixTree);

impl<C: Count> FibonacciWords<C> {
    /// The count is a Fibonacci number.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if the count does not fit in `C`, and [`Error::TooLarge`] past the
    /// [`limits`](crate::limits).
    pub fn new(length: usize) -> Result<Self, Error> {
        // A tree is never asked about children unless it has an item. Here all zeros is one.
        let has_items = true;
        Lexicographic::new(FibonacciWordTree { length }, has_items).map(Self)
    }

    /// The number of bits in an item.
    #[must_use]
    pub fn length(&self) -> usize {
        self.0.tree.length
    }
}
