//! Makes the limits follow a caller's work onto rayon's threads, and no other work.
//!
//! Limits are kept for each thread. But a rayon job runs on many threads, and a thread that waits for
//! its job takes on parts of other jobs meanwhile. So each part of ours runs under the limits of its
//! caller, and the caller waits under the default ones.

use rayon::iter::ParallelIterator;
use rayon::iter::plumbing::{Consumer, Folder, Reducer, UnindexedConsumer};

use super::InForce;

/// The same `items`. All that is chained onto them runs under the limits of the thread that ends the
/// chain.
pub(crate) fn under_callers_limits<I: ParallelIterator>(items: I) -> UnderCallersLimits<I> {
    UnderCallersLimits(items)
}

pub(crate) struct UnderCallersLimits<I>(I);

impl<I: ParallelIterator> ParallelIterator for UnderCallersLimits<I> {
    type Item = I::Item;

    fn drive_unindexed<C: UnindexedConsumer<I::Item>>(self, consumer: C) -> C::Result {
        let consumer = Under(InForce::now(), consumer);
        InForce::DEFAULT.apply(|| self.0.drive_unindexed(consumer))
    }

    fn opt_len(&self) -> Option<usize> {
        self.0.opt_len()
    }
}

/// A consumer, folder or reducer whose work is done under some limits.
struct Under<T>(InForce, T);

impl<T, C: Consumer<T>> Consumer<T> for Under<C> {
    type Folder = Under<C::Folder>;
    type Reducer = Under<C::Reducer>;
    type Result = C::Result;

    fn split_at(self, index: usize) -> (Self, Self, Self::Reducer) {
        let Self(limits, consumer) = self;
        let (left, right, reducer) = consumer.split_at(index);
        (Self(limits, left), Self(limits, right), Under(limits, reducer))
    }

    fn into_folder(self) -> Self::Folder {
        let Self(limits, consumer) = self;
        Under(limits, limits.apply(|| consumer.into_folder()))
    }

    fn full(&self) -> bool {
        self.1.full()
    }
}

impl<T, C: UnindexedConsumer<T>> UnindexedConsumer<T> for Under<C> {
    fn split_off_left(&self) -> Self {
        Self(self.0, self.1.split_off_left())
    }

    fn to_reducer(&self) -> Self::Reducer {
        Under(self.0, self.1.to_reducer())
    }
}

impl<T, F: Folder<T>> Folder<T> for Under<F> {
    type Result = F::Result;

    fn consume(self, item: T) -> Self {
        self.consume_iter([item])
    }

    fn consume_iter<I: IntoIterator<Item = T>>(self, items: I) -> Self {
        let Self(limits, folder) = self;
        Self(limits, limits.apply(|| folder.consume_iter(items)))
    }

    fn complete(self) -> F::Result {
        self.0.apply(|| self.1.complete())
    }

    fn full(&self) -> bool {
        self.1.full()
    }
}

impl<T, R: Reducer<T>> Reducer<T> for Under<R> {
    fn reduce(self, left: T, right: T) -> T {
        self.0.apply(|| self.1.reduce(left, right))
    }
}
