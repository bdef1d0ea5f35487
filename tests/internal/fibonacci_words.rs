//! A complete family, with no override: the binary words in which no two ones are adjacent.

use std::{fmt, ops::RangeInclusive, sync::Arc};

use crate::space::{Lexicographic, space};
use crate::tree::{LeafCounts, Listing, Merging, Misfit, Ranking, Stepping, Tree};
use crate::{Count, Error};

#[derive(Clone, Debug)]
pub struct FibonacciWords<C: Count = u64>(Lexicographic<FibonacciTree, C>);

space!(FibonacciWords<C>, Lexicographic<FibonacciTree, C>, PrefixTree);

impl<C: Count> FibonacciWords<C> {
    pub fn new(len: usize) -> Result<Self, Error> {
        Lexicographic::new(FibonacciTree { len }, true).map(Self)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct FibonacciTree {
    len: usize,
}

impl Tree for FibonacciTree {
    /// The last element, or 0 at the root.
    type Node = usize;

    fn lengths(&self) -> RangeInclusive<usize> {
        self.len..=self.len
    }

    fn universe(&self) -> usize {
        2
    }

    fn root(&self) -> usize {
        0
    }

    fn children(&self, &last: &usize, _remaining: usize) -> RangeInclusive<usize> {
        0..=1 - last
    }

    fn descend(&self, last: &mut usize, _remaining: usize, child: usize) {
        *last = child;
    }
}

impl LeafCounts for FibonacciTree {
    /// The words of each length. One starts with 0, or with 1 0.
    type Table<W: Count> = Arc<[W]>;

    fn table<W: Count>(&self) -> Result<(W, Arc<[W]>), Misfit> {
        let mut words = vec![W::one(), W::from(2)];
        for len in 2..=self.len {
            words.push(words[len - 1].checked_add(&words[len - 2]).ok_or(Misfit::OVERFLOW)?);
        }
        Ok((words[self.len].clone(), words.into()))
    }

    fn leaves<W: Count>(&self, words: &Arc<[W]>, &last: &usize, remaining: usize) -> W {
        words[remaining - last].clone()
    }
}

impl Ranking for FibonacciTree {}
impl Stepping for FibonacciTree {}
impl Listing for FibonacciTree {}
impl Merging for FibonacciTree {}

impl fmt::Display for FibonacciTree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} bits with no two ones adjacent", self.len)
    }
}
