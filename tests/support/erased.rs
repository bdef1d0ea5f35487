//! Spaces and iterators behind pointers, so that a law is compiled once and not for every space.
//!
//! Each method only passes its call on. A pointer compiles every method of its trait, so there is a
//! trait for each set of calls that some law needs.

use std::fmt::Debug;
use std::ops::Range;

use combirank::space::{Cursor, Element};
use combirank::{Error, Space};

use super::oracle::Item;

pub trait Listed: Debug {
    fn for_each(&self, visit: &mut dyn FnMut(&[usize]));
}

impl<S: Space> Listed for S {
    fn for_each(&self, visit: &mut dyn FnMut(&[usize])) {
        Space::for_each(self, visit);
    }
}

/// The items, by `for_each`.
pub fn listed(space: &dyn Listed) -> Vec<Item> {
    let mut items = Vec::new();
    space.for_each(&mut |item| items.push(item.to_vec()));
    items
}

pub trait Cut<C>: Listed {
    fn range(&self, ranks: Range<C>) -> Box<dyn Listed>;
}

impl<S: Space> Cut<S::Count> for S {
    fn range(&self, ranks: Range<S::Count>) -> Box<dyn Listed> {
        Box::new(Space::range(self, ranks).unwrap())
    }
}

pub trait Indexed<C>: Debug {
    fn count(&self) -> C;
    fn rank(&self, item: &[usize]) -> Result<C, Error>;
    fn unrank(&self, rank: &C) -> Result<Item, Error>;
}

impl<S: Space> Indexed<S::Count> for S {
    fn count(&self) -> S::Count {
        Space::count(self)
    }

    fn rank(&self, item: &[usize]) -> Result<S::Count, Error> {
        Space::rank(self, item)
    }

    fn unrank(&self, rank: &S::Count) -> Result<Item, Error> {
        Space::unrank(self, rank)
    }
}

pub trait Stepped<C>: Indexed<C> {
    fn cursor(&self) -> Box<dyn Lending<C>>;
}

impl<S: Space> Stepped<S::Count> for S {
    fn cursor(&self) -> Box<dyn Lending<S::Count>> {
        Box::new(Space::cursor(self))
    }
}

pub trait Own<C, T>: Debug {
    fn unrank_own(&self, rank: &C, item: &mut [T]) -> Result<(), Error>;
    fn rank_own(&self, item: &[T]) -> Result<C, Error>;
}

impl<S: Space, T: Element> Own<S::Count, T> for S {
    fn unrank_own(&self, rank: &S::Count, item: &mut [T]) -> Result<(), Error> {
        Space::unrank_into(self, rank, item)
    }

    fn rank_own(&self, item: &[T]) -> Result<S::Count, Error> {
        Space::rank(self, item)
    }
}

pub trait Ranked<C>: Listed + Stepped<C> + Own<C, u8> {
    fn is_empty(&self) -> bool;
    fn contains(&self, item: &[usize]) -> bool;
    fn unrank_into(&self, rank: &C, item: &mut Item) -> Result<(), Error>;
    fn unrank_many(&self, ranks: &[C], flat: &mut Vec<usize>) -> Result<(), Error>;
    fn rank_many(&self, flat: &[usize], ranks: &mut Vec<C>) -> Result<(), Error>;

    #[cfg(feature = "rand")]
    fn sample(&self, rng: &mut rand::rngs::StdRng) -> Option<Item>;
}

impl<S: Space> Ranked<S::Count> for S {
    fn is_empty(&self) -> bool {
        Space::is_empty(self)
    }

    fn contains(&self, item: &[usize]) -> bool {
        Space::contains(self, item)
    }

    fn unrank_into(&self, rank: &S::Count, item: &mut Item) -> Result<(), Error> {
        Space::unrank_into(self, rank, item)
    }

    fn unrank_many(&self, ranks: &[S::Count], flat: &mut Vec<usize>) -> Result<(), Error> {
        Space::unrank_many(self, ranks, flat)
    }

    fn rank_many(&self, flat: &[usize], ranks: &mut Vec<S::Count>) -> Result<(), Error> {
        Space::rank_many(self, flat, ranks)
    }

    #[cfg(feature = "rand")]
    fn sample(&self, rng: &mut rand::rngs::StdRng) -> Option<Item> {
        Space::sample(self, rng)
    }
}

pub trait Lending<C> {
    fn next(&mut self) -> Option<&[usize]>;
    fn next_back(&mut self) -> Option<&[usize]>;
    fn position(&self) -> C;
    fn seek(&mut self, rank: &C) -> Result<(), Error>;
}

impl<S: Space> Lending<S::Count> for Cursor<S> {
    fn next(&mut self) -> Option<&[usize]> {
        Cursor::next(self)
    }

    fn next_back(&mut self) -> Option<&[usize]> {
        Cursor::next_back(self)
    }

    fn position(&self) -> S::Count {
        Cursor::position(self)
    }

    fn seek(&mut self, rank: &S::Count) -> Result<(), Error> {
        Cursor::seek(self, rank)
    }
}

/// An iterator, and the function that makes an item of what it gives.
pub struct Showing<I: Iterator>(pub I, pub fn(I::Item) -> Item);

/// The methods that consume an iterator work on a clone.
pub trait Items {
    fn next(&mut self) -> Option<Item>;
    fn next_back(&mut self) -> Option<Item>;
    fn nth(&mut self, n: usize) -> Option<Item>;
    fn nth_back(&mut self, n: usize) -> Option<Item>;
    fn size_hint(&self) -> (usize, Option<usize>);
    fn count(&self) -> usize;
    fn last(&self) -> Option<Item>;
    fn for_each(&self, visit: &mut dyn FnMut(Item));
    fn copy(&self) -> Box<dyn Items>;
}

impl<I: DoubleEndedIterator + Clone + 'static> Items for Showing<I> {
    fn next(&mut self) -> Option<Item> {
        self.0.next().map(self.1)
    }

    fn next_back(&mut self) -> Option<Item> {
        self.0.next_back().map(self.1)
    }

    fn nth(&mut self, n: usize) -> Option<Item> {
        self.0.nth(n).map(self.1)
    }

    fn nth_back(&mut self, n: usize) -> Option<Item> {
        self.0.nth_back(n).map(self.1)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }

    fn count(&self) -> usize {
        self.0.clone().count()
    }

    fn last(&self) -> Option<Item> {
        Iterator::last(self.0.clone()).map(self.1)
    }

    fn for_each(&self, visit: &mut dyn FnMut(Item)) {
        self.0.clone().for_each(|item| visit(self.1(item)));
    }

    fn copy(&self) -> Box<dyn Items> {
        Box::new(Self(self.0.clone(), self.1))
    }
}
