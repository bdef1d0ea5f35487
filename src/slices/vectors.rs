//! Items as vectors, or as one buffer that is lent.

use alloc::{vec, vec::Vec};

use super::engine::{Element, Engine, LastLoop, Loop};
use super::source::Elements;

impl<F: Loop<Indices = Vec<usize>>> Engine<F> {
    /// A short item is written out, which takes a fifth fewer instructions than `collect`.
    #[inline(always)]
    fn to_vec(&self) -> Vec<Element<F>> {
        let indices = &self.indices[..self.family.len(&self.indices)];
        let at = |position: usize| self.element(position, indices[position]);
        match indices.len() {
            2 => vec![at(0), at(1)],
            3 => vec![at(0), at(1), at(2)],
            4 => vec![at(0), at(1), at(2), at(3)],
            5 => vec![at(0), at(1), at(2), at(3), at(4)],
            len => {
                let mut item = Vec::with_capacity(len);
                item.extend((0..len).map(at));
                item
            }
        }
    }

    #[inline(always)]
    pub fn next(&mut self) -> Option<Vec<Element<F>>> {
        if !self.has_item {
            return None;
        }
        let item = self.to_vec();
        self.advance();
        Some(item)
    }

    #[inline]
    pub fn fold<A>(self, init: A, mut add: impl FnMut(A, Vec<Element<F>>) -> A) -> A {
        self.fold_slices::<false, A>(init, |sum, item| add(sum, item.to_vec()))
    }

    /// Folds the items in one buffer, in which only the elements that changed are written.
    ///
    /// If it is `UNROLLED`, each short length has an innermost loop of its own. The compiler then
    /// knows the length inside `add`, and lifts out the work on the elements that stay.
    #[inline(always)]
    pub fn fold_slices<const UNROLLED: bool, A>(
        mut self,
        mut sum: A,
        mut add: impl FnMut(A, &[Element<F>]) -> A,
    ) -> A {
        let mut item = Vec::new();
        let mut changed = self.has_item.then_some(0);
        while let Some(from) = changed {
            if item.len() == self.family.len(&self.indices) {
                for (position, slot) in (from..).zip(&mut item[from..]) {
                    *slot = self.element(position, self.indices[position]);
                }
            } else {
                item = self.to_vec();
            }
            sum = match item.len() {
                0 => add(sum, &[]),
                2 if UNROLLED => self.last_loop(&mut item[..2], sum, &mut add),
                3 if UNROLLED => self.last_loop(&mut item[..3], sum, &mut add),
                4 if UNROLLED => self.last_loop(&mut item[..4], sum, &mut add),
                5 if UNROLLED => self.last_loop(&mut item[..5], sum, &mut add),
                6 if UNROLLED => self.last_loop(&mut item[..6], sum, &mut add),
                _ => self.last_loop(&mut item, sum, &mut add),
            };
            changed = self.advance();
        }
        sum
    }

    #[inline(always)]
    fn last_loop<A>(
        &mut self,
        item: &mut [Element<F>],
        mut sum: A,
        add: &mut impl FnMut(A, &[Element<F>]) -> A,
    ) -> A {
        let last = item.len() - 1;
        let mut run: LastLoop<F> = self.take_last_loop(last);
        while let Some(element) = self.family.source(last).next_in(&mut run) {
            item[last] = element;
            sum = add(sum, item);
        }
        sum
    }
}
