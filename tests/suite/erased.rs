//! Spaces and iterators behind pointers, so that a law is compiled once and not for every space.
//!
//! Each method only passes its call on.

use std::fmt::Debug;
use std::ops::Range;

use combirank::{Cursor, Element, Error, Space};

use super::oracle::Item;

pub trait Stepped<C>: Debug {
    fn for_each(&self, visit: &mut dyn FnMut(&[usize]));
    fn cursor(&self) -> Box<dyn Lending<C>>;

    fn listed(&self) -> Vec<Item> {
        let mut items = Vec::new();
        self.for_each(&mut |item| items.push(item.to_vec()));
        items
    }
}

impl<S: Space> Stepped<S::Count> for S {
    fn for_each(&self, visit: &mut dyn FnMut(&[usize])) {
        Space::for_each(self, visit);
    }

    fn cursor(&self) -> Box<dyn Lending<S::Count>> {
        Box::new(Space::cursor(self))
    }
}

pub trait Own<C, T>: Debug {
    fn unrank_to(&self, rank: &C, item: &mut [T]) -> Result<(), Error>;
    fn rank_of(&self, item: &[T]) -> Result<C, Error>;
}

impl<S: Space, T: Element> Own<S::Count, T> for S {
    fn unrank_to(&self, rank: &S::Count, item: &mut [T]) -> Result<(), Error> {
        Space::unrank_to(self, rank, item)
    }

    fn rank_of(&self, item: &[T]) -> Result<S::Count, Error> {
        Space::rank_of(self, item)
    }
}

pub trait Ranked<C>: Stepped<C> + Own<C, u8> {
    fn count(&self) -> C;
    fn is_empty(&self) -> bool;
    fn contains(&self, item: &[usize]) -> bool;
    fn rank(&self, item: &[usize]) -> Result<C, Error>;
    fn unrank(&self, rank: &C) -> Result<Item, Error>;
    fn unrank_into(&self, rank: &C, item: &mut Item) -> Result<(), Error>;
    fn unrank_many(&self, ranks: &[C], flat: &mut Vec<usize>) -> Result<(), Error>;
    fn rank_many(&self, flat: &[usize], ranks: &mut Vec<C>) -> Result<(), Error>;
    fn range(&self, ranks: Range<C>) -> Box<dyn Stepped<C>>;
    #[cfg(feature = "rand")]
    fn sample(&self, rng: &mut rand::rngs::StdRng) -> Option<Item>;
}

impl<S: Space> Ranked<S::Count> for S {
    fn count(&self) -> S::Count {
        Space::count(self)
    }

    fn is_empty(&self) -> bool {
        Space::is_empty(self)
    }

    fn contains(&self, item: &[usize]) -> bool {
        Space::contains(self, item)
    }

    fn rank(&self, item: &[usize]) -> Result<S::Count, Error> {
        Space::rank(self, item)
    }

    fn unrank(&self, rank: &S::Count) -> Result<Item, Error> {
        Space::unrank(self, rank)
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

    fn range(&self, ranks: Range<S::Count>) -> Box<dyn Stepped<S::Count>> {
        Box::new(Space::range(self, ranks).unwrap())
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
    fn copy(&self) -> Box<dyn Lending<C>>;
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

    fn copy(&self) -> Box<dyn Lending<S::Count>> {
        Box::new(self.clone())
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
