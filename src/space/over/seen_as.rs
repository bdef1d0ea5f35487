//! What [`Over`](super::Over) and [`OverBlocks`](crate::multiset::OverBlocks) share: the calls of a space,
//! with each item shown in the user's own things.

/// Writes those calls for a struct with the fields `space` and `things`, and for its iterator, whose
/// fields are `cursor` and `things`. The closure shows an item of the space as an `$item`.
macro_rules! seen_as {
    ($name:ident<S: $bound:ident>, $iter:ident, $item:ty, |$things:ident, $indices:ident| $show:expr) => {
        impl<'a, S: $bound, T> $name<'a, S, T> {
            /// The space behind it, whose items are numbers. It has all the other calls.
            #[must_use]
            pub fn space(&self) -> &S {
                &self.space
            }

            /// As [`Space::count`].
            #[must_use]
            pub fn count(&self) -> S::Count {
                self.space.count()
            }

            /// As [`Space::is_empty`].
            #[must_use]
            pub fn is_empty(&self) -> bool {
                self.space.is_empty()
            }

            fn show(&self, $indices: &[usize]) -> $item {
                let $things = self.things;
                $show
            }

            /// As [`Space::unrank`].
            ///
            /// # Errors
            ///
            /// [`Error::RankOutOfRange`] unless `rank` is below the count.
            pub fn unrank(&self, rank: impl $crate::space::AsRank<S::Count>) -> Result<$item, Error> {
                Ok(self.show(&self.space.unrank(rank)?))
            }

            /// As [`Space::element`].
            ///
            /// # Errors
            ///
            /// [`Error::RankOutOfRange`] if `rank` is negative, or not below the count.
            pub fn element(&self, rank: impl $crate::IntoRank) -> Result<$item, Error> {
                Ok(self.show(&self.space.element(rank)?))
            }

            /// As [`Space::iter`].
            pub fn iter(&self) -> $iter<'a, S, T> {
                $iter { cursor: self.space.cursor(), things: self.things }
            }

            /// As [`Space::range`].
            ///
            /// # Errors
            ///
            /// As [`Space::range`].
            pub fn range(
                &self,
                ranks: impl core::ops::RangeBounds<S::Count>,
            ) -> Result<$name<'a, $crate::space::Ranged<S>, T>, Error> {
                Ok($name { space: self.space.range(ranks)?, things: self.things })
            }

            /// As [`Space::shard`].
            ///
            /// # Errors
            ///
            /// As [`Space::shard`].
            pub fn shard(
                &self,
                index: usize,
                parts: usize,
            ) -> Result<$name<'a, $crate::space::Ranged<S>, T>, Error> {
                Ok($name { space: self.space.shard(index, parts)?, things: self.things })
            }

            /// As [`Space::reversed`].
            #[must_use]
            pub fn reversed(&self) -> $name<'a, $crate::space::Reversed<S>, T> {
                $name { space: self.space.reversed(), things: self.things }
            }

            /// As [`Space::shuffled`].
            #[must_use]
            pub fn shuffled(&self, seed: u64) -> $name<'a, $crate::space::Shuffled<S>, T> {
                $name { space: self.space.shuffled(seed), things: self.things }
            }

            /// As [`Space::sample`]. Needs the feature `rand`.
            #[cfg(feature = "rand")]
            pub fn sample<R: rand::Rng + ?Sized>(&self, rng: &mut R) -> Option<$item> {
                Some(self.show(&self.space.sample(rng)?))
            }

            /// As [`Space::sample_distinct`]. Needs the feature `rand`.
            ///
            /// # Errors
            ///
            /// As [`Space::sample_distinct`].
            #[cfg(feature = "rand")]
            pub fn sample_distinct<R: rand::Rng + ?Sized>(
                &self,
                rng: &mut R,
                amount: usize,
            ) -> Result<Vec<$item>, Error> {
                let items = self.space.sample_distinct(rng, amount)?.into_iter();
                Ok(items.map(|item| self.show(&item)).collect())
            }
        }

        impl<S: Clone, T> Clone for $name<'_, S, T> {
            fn clone(&self) -> Self {
                Self { space: self.space.clone(), things: self.things }
            }
        }

        impl<'a, S: $bound, T> IntoIterator for $name<'a, S, T> {
            type Item = $item;
            type IntoIter = $iter<'a, S, T>;

            fn into_iter(self) -> Self::IntoIter {
                self.iter()
            }
        }

        impl<'a, S: $bound, T> IntoIterator for &$name<'a, S, T> {
            type Item = $item;
            type IntoIter = $iter<'a, S, T>;

            fn into_iter(self) -> Self::IntoIter {
                self.iter()
            }
        }

        impl<S: Space, T> Clone for $iter<'_, S, T> {
            fn clone(&self) -> Self {
                Self { cursor: self.cursor.clone(), things: self.things }
            }
        }

        impl<'a, S: Space, T> $iter<'a, S, T> {
            fn copier(&self) -> impl Fn(&[usize]) -> $item + use<'a, S, T> {
                let $things = self.things;
                move |$indices| $show
            }
        }

        $crate::space::cursor_iterator!(['a, S: Space, T] $iter<'a, S, T>, $item);
    };
}

pub(crate) use seen_as;
