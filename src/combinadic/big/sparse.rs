//! Big ranks with digits far apart: guess each digit from a root, then correct it exactly.
//!
//! This is the method of [`root`](crate::combinadic::word::root) on big numbers. Each digit costs
//! one binomial, moved from the last one if that is near and computed afresh if not, so the cost
//! does not follow n. A guess c stands only once 0 ≤ x − C(c, j) < C(c, j − 1) holds exactly.

use num_bigint::BigUint;

use super::fill_highest;
use crate::binomial::{Binomial, exceeds};
use crate::combinadic::word::root::{correct, digit_from_root};
use crate::num::big::leading_bits;
use crate::num::float::{exp2, log2_big, log2_choose, log2_factorial};
use crate::num::least;

/// The way to the leading digits of a number below C(n, j).
#[derive(Clone, Copy)]
pub(super) enum Leap {
    /// This many of them are n − 1, n − 2, ….
    Consecutive(usize),
    /// The first is about this far below n.
    Gap(usize),
}

impl Leap {
    /// Where the leading bits of x and C(n, j) are this close, their logarithms cannot place x.
    const NEAR_THE_TOP: u64 = 1 << 48;

    /// Estimates the way to the leading digits of `x` < `ways`, from their leading bits.
    pub fn foresee(x: &BigUint, ways: &Binomial) -> Self {
        let Binomial { n, k: j, ref value } = *ways;
        let shorter_by = (value.bits() - x.bits()).min(64) as u32;
        let distance = leading_bits(value) - leading_bits(x).unbounded_shr(shorter_by);
        if distance >= Self::NEAR_THE_TOP {
            return Self::Gap(n - guess(x, j, n));
        }
        // Near the top, count from there. Each of the highest values is the leading digit of about
        // j / n of the numbers, which tells how many of those values the later numbers use up.
        let later = value - x - 1u8;
        let passed = exp2(log2_big(&later) - log2_big(value)) * (n as f64 / j as f64);
        if passed < 0.5 {
            // The last C(n − j + i, i) numbers differ only in their last i digits.
            let run = j - least(0, j, |i| exceeds(n - j + i, i, &later));
            if run > 0 {
                return Self::Consecutive(run);
            }
        }
        Self::Gap((passed + 1.0) as usize)
    }

    /// How far a walk would have to go instead.
    pub fn steps(self) -> usize {
        let (Self::Consecutive(steps) | Self::Gap(steps)) = self;
        steps
    }

    /// Writes the leading digits, and takes them out of `x` < `ways`.
    pub fn take(self, x: &mut BigUint, ways: &mut Binomial, digits: &mut [usize]) {
        match self {
            Self::Gap(gap) => digits[0] = take_near(x, ways, ways.n.saturating_sub(gap)),
            Self::Consecutive(run) => {
                let from_x_up = &ways.value - &*x;
                fill_highest(&mut digits[..run], ways.n);
                ways.move_diagonally(run);
                *x = &ways.value - from_x_up;
            }
        }
    }
}

/// Roughly the leading digit of `x` < C(n, j).
fn guess(x: &BigUint, j: usize, n: usize) -> usize {
    if x.bits() == 0 {
        return j - 1;
    }
    let log2_x = log2_big(x);
    let c = digit_from_root(exp2((log2_x + log2_factorial(j)) / j as f64), j).min(n - 1);
    // The root leaves out a term of about j⁴ / (600 c³). Where that matters, search by logarithms.
    let share = j as f64 / c as f64;
    let error = share * share * share * j as f64 / 600.0;
    if error < 1.0 {
        return c;
    }
    least(j + 1, n, |c| log2_choose(c, j) > log2_x) - 1
}

/// Takes the leading digit c out of `x` < `ways` = C(n, j), and moves `ways` to C(c, j − 1).
pub(crate) fn take(x: &mut BigUint, ways: &mut Binomial) -> usize {
    let gap = match Leap::foresee(x, ways) {
        Leap::Consecutive(_) => 1,
        Leap::Gap(gap) => gap,
    };
    take_near(x, ways, ways.n.saturating_sub(gap))
}

/// [`take`], given a guess.
fn take_near(x: &mut BigUint, ways: &mut Binomial, mut c: usize) -> usize {
    let j = ways.k;
    let mut highest = ways.n - 1;
    if x.bits() == 0 {
        *ways = Binomial::new(j - 1, j - 1);
        return j - 1;
    }
    if c >= highest {
        // The ways split into those with the highest digit and all the lower ones.
        let mut lower = ways.value.clone();
        ways.move_diagonally(1);
        lower -= &ways.value;
        if lower <= *x {
            *x -= lower;
            return highest;
        }
        ways.k = j;
        ways.value = lower;
        highest -= 1;
    }
    loop {
        ways.move_to(c.clamp(j, highest));
        let slope = ways.slope();
        if ways.value <= *x && &*x - &ways.value < slope {
            *x -= &ways.value;
            ways.k = j - 1;
            ways.value = slope;
            return ways.n;
        }
        c = correct(x, j, ways.n, ways.value.clone(), slope);
    }
}

/// Adds the terms of some leading `digits`, none of them 0, and moves `term` to the next column.
pub(super) fn add_terms(x: &mut BigUint, term: &mut Binomial, digits: &[usize]) {
    for run in digits.chunk_by(|a, b| *a == b + 1) {
        if let [c] = *run {
            term.move_to(c);
            *x += &term.value;
            term.move_diagonally(1);
        } else {
            // The terms of consecutive digits telescope.
            term.move_to(run[0] + 1);
            *x += &term.value;
            term.move_diagonally(run.len());
            *x -= &term.value;
        }
    }
}
