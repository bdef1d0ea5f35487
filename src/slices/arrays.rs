//! Items as arrays. Most differ from the one before only in their last element, so that is a loop
//! over the source, and the engine is asked only when the loop ends.

use core::fmt::{self, Debug};

use super::engine::{Element, Engine, LastLoop, Loop};
use super::source::Elements;

pub(super) struct Arrays<F: Loop, const K: usize> {
    /// At the item after the loop.
    engine: Engine<F>,
    /// The item that started the loop.
    item: Option<[Element<F>; K]>,
    run: LastLoop<F>,
}

impl<F: Loop<Indices = [usize; K]>, const K: usize> Arrays<F, K> {
    #[inline]
    pub fn new(family: F, first: [usize; K], has_item: bool) -> Self {
        let run = family.source(0).run(0..0);
        Self { engine: Engine::new(family, first, has_item), item: None, run }
    }

    #[inline(always)]
    fn next_in_loop(&mut self) -> Option<[Element<F>; K]> {
        let element = self.engine.family.source(0).next_in(&mut self.run)?;
        let Some(item) = &mut self.item else { return None };
        item[K - 1] = element;
        Some(item.clone())
    }

    /// The engine's item, which is not empty, and the loop that starts there.
    #[inline(always)]
    fn take_loop(engine: &mut Engine<F>) -> ([Element<F>; K], LastLoop<F>) {
        let item = core::array::from_fn(
            #[inline(always)]
            |i| engine.element(i, engine.indices[i]),
        );
        (item, engine.take_last_loop(K - 1))
    }

    #[inline(always)]
    pub fn next(&mut self) -> Option<[Element<F>; K]> {
        if K == 0 {
            let empty = || core::array::from_fn(|_| unreachable!("it has no element"));
            return core::mem::take(&mut self.engine.has_item).then(empty);
        }
        loop {
            if let item @ Some(_) = self.next_in_loop() {
                return item;
            }
            if !self.engine.has_item {
                return None;
            }
            let (item, run) = Self::take_loop(&mut self.engine);
            self.item = Some(item);
            self.run = run;
            self.engine.advance();
        }
    }

    #[inline(always)]
    pub fn fold<A>(mut self, mut sum: A, mut add: impl FnMut(A, [Element<F>; K]) -> A) -> A {
        while let Some(item) = if K == 0 { self.next() } else { self.next_in_loop() } {
            sum = add(sum, item);
        }
        let mut engine = self.engine;
        while engine.has_item {
            let (mut item, mut run) = Self::take_loop(&mut engine);
            while let Some(element) = engine.family.source(0).next_in(&mut run) {
                item[K - 1] = element;
                sum = add(sum, item.clone());
            }
            engine.advance();
        }
        sum
    }

    pub fn skip(&mut self, steps: usize) {
        let in_loop = steps.min(self.run.len());
        if in_loop > 0 {
            self.run.nth(in_loop - 1);
        }
        self.engine.skip(steps - in_loop);
    }

    pub fn skip_to_last(&mut self) {
        self.skip(self.run.len().saturating_sub(usize::from(!self.engine.has_item)));
        self.engine.skip_to_last();
    }

    pub fn size_hint(&self) -> (usize, Option<usize>) {
        let len = self.engine.size_hint().1.and_then(|len| len.checked_add(self.run.len()));
        (len.unwrap_or(usize::MAX), len)
    }
}

impl<F: Loop<Indices: Clone> + Clone, const K: usize> Clone for Arrays<F, K> {
    fn clone(&self) -> Self {
        Self { engine: self.engine.clone(), item: self.item.clone(), run: self.run.clone() }
    }
}

impl<F: Loop<Indices: Debug> + Debug, const K: usize> Debug for Arrays<F, K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Arrays")
            .field("in_loop", &self.run.len())
            .field("then", &self.engine)
            .finish()
    }
}
