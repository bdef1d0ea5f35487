//! Big ranks with many digits: walk past every value, as a model for the
//! [`coder`](crate::arithmetic_coding).
//!
//! With j digits left to choose below c, the C(c, j) numbers split in two: (c − j) / c of them skip
//! c − 1, and the rest take it. The wholes c, c − 1, … do not depend on the decisions, so every
//! border in a block is a multiple of 1 / whole, and the one word ⌊u · whole⌋ decides them all.

use core::hint::select_unpredictable as select;
use core::ops::Deref;

use crate::arithmetic_coding::{Block, Decoder, Model};
use crate::num::float::log2_choose;

/// The most steps in a block. More would fit only below c = 30.
const MAX_STEPS: usize = 12;

/// `j` digits are left to choose, all below `c`.
#[derive(Clone, Copy)]
pub(crate) struct Choice {
    pub c: usize,
    pub j: usize,
}

/// The digits, largest first. The numbers that skip a value come before those that take it, but if
/// `ALTERNATING` that is reversed after each digit.
pub(crate) struct Digits<D, const ALTERNATING: bool = false>(pub D);

impl<D: Deref<Target = [usize]>, const ALTERNATING: bool> Digits<D, ALTERNATING> {
    #[inline]
    fn takers_first(&self, j: usize) -> bool {
        ALTERNATING && (self.0.len() - j) % 2 == 1
    }
}

impl<D: Deref<Target = [usize]>, const ALTERNATING: bool> Model for Digits<D, ALTERNATING> {
    type Node = Choice;

    #[inline]
    fn remaining(node: Choice) -> usize {
        node.c
    }

    #[inline]
    fn back(&self, Choice { c, j }: &mut Choice) -> Block<u64> {
        let next_digit = self.0.get(self.0.len().wrapping_sub(*j + 1));
        let taken = next_digit == Some(c);
        *c += 1;
        *j += usize::from(taken);
        let whole = *c as u64;
        let width = select(taken, *j, *c - *j) as u64;
        let is_second = taken != self.takers_first(*j);
        Block { start: select(is_second, whole - width, 0), width, whole }
    }
}

impl<const ALTERNATING: bool> Decoder for Digits<&mut [usize], ALTERNATING> {
    fn bits_per_step(&self, Choice { c, j }: Choice) -> f64 {
        log2_choose(c, j) / c as f64
    }

    fn decide(&mut self, node: &mut Choice, scaled: impl Fn(u64) -> u64, _: bool) -> Block<u64> {
        let Choice { mut c, mut j } = *node;
        let Steps { len, whole, later } = Steps::new(c);
        let word = scaled(whole).min(whole - 1);
        let mut rest = word;
        let mut width = 1;
        // In units of 1 / whole, the decisions so far leave `width · later · c`, and u is `rest`
        // into that.
        for &later in &later[..len] {
            let skipping = width * (c - j) as u64;
            let taking = width * j as u64;
            let reversed = self.takers_first(j);
            let (first, second) = if reversed { (taking, skipping) } else { (skipping, taking) };
            let border = first * later;
            let is_second = rest >= border;
            c -= 1;
            // Overwritten until c is a digit.
            if let Some(digit) = self.0.get_mut(self.0.len() - j) {
                *digit = c;
            }
            (rest, width) = select(is_second, (rest.wrapping_sub(border), second), (rest, first));
            j -= usize::from(is_second != reversed);
        }
        *node = Choice { c, j };
        Block { start: word - rest, width, whole }
    }
}

/// The steps of one block, before they are decided.
struct Steps {
    len: usize,
    whole: u64,
    /// For each step, the product of the values of c at the steps after it.
    later: [u64; MAX_STEPS],
}

impl Steps {
    fn new(c: usize) -> Self {
        let mut len = 0;
        let mut whole = 1u64;
        while len < MAX_STEPS.min(c)
            && let Some(more) = whole.checked_mul((c - len) as u64)
        {
            len += 1;
            whole = more;
        }
        let mut later = [0; MAX_STEPS];
        let mut product = 1;
        for i in (0..len).rev() {
            later[i] = product;
            product *= (c - i) as u64;
        }
        Self { len, whole, later }
    }
}
