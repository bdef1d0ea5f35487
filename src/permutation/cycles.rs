//! Permutations as a group: products, powers and cycles.
//!
//! A permutation takes each i to p\[i\]. Following that from any i comes back to it, and the
//! elements on the way are a *cycle*. Powers, the order and the parity all follow from the cycles.

use alloc::{format, vec, vec::Vec};
use core::mem::replace;

use num_bigint::BigUint;
use num_integer::gcd;

use super::Permutation;
use crate::collections::{FenwickTree, for_each_cycle};
use crate::error::Error;
use crate::num::{Count, Word, narrow};

impl Permutation {
    /// The permutation of `n` that takes each element of a cycle to the next, and the last to the
    /// first. Elements in no cycle stay in place. O(n).
    ///
    /// # Errors
    ///
    /// [`Error::InvalidItem`] if an element is not below `n` or comes twice, and
    /// [`Error::TooLarge`] as for [`new`](Self::new). To multiply cycles that overlap, use
    /// [`compose`](Self::compose).
    ///
    /// # Examples
    ///
    /// ```
    /// use combirank::Permutation;
    ///
    /// assert_eq!(Permutation::from_cycles(5, &[[0, 3], [1, 4]])?.as_slice(), [3, 4, 2, 0, 1]);
    /// assert_eq!(Permutation::from_cycles(4, &[vec![0, 3, 2], vec![1]])?[..], [3, 1, 0, 2]);
    /// # Ok::<(), combirank::Error>(())
    /// ```
    pub fn from_cycles(n: usize, cycles: &[impl AsRef<[usize]>]) -> Result<Self, Error> {
        let mut result = Self::new(n)?;
        let mut seen = vec![false; n];
        for (index, cycle) in cycles.iter().map(AsRef::as_ref).enumerate() {
            for (&element, &next) in cycle.iter().zip(cycle.iter().cycle().skip(1)) {
                if element >= n || replace(&mut seen[element], true) {
                    return Err(misplaced(n, index, element));
                }
                result.elements[element] = next;
            }
        }
        Ok(result)
    }

    /// The cycles, each from its least element, in the order of those. An element that stays in
    /// place is a cycle of its own. An invalid value has none. O(n).
    ///
    /// # Examples
    ///
    /// ```
    /// let p = combirank::Permutation::from_slice(&[3, 1, 0, 2])?;
    /// assert_eq!(p.cycles(), [vec![0, 3, 2], vec![1]]);
    /// # Ok::<(), combirank::Error>(())
    /// ```
    #[must_use]
    pub fn cycles(&self) -> Vec<Vec<usize>> {
        let mut cycles = Vec::new();
        self.for_each_cycle(|cycle| cycles.push(cycle.to_vec()));
        cycles
    }

    /// Lends each of the [`cycles`](Self::cycles).
    fn for_each_cycle(&self, visit: impl FnMut(&[usize])) {
        if self.is_valid() {
            for_each_cycle(self.n(), |element| self[element], visit);
        }
    }

    /// The product that takes i to `self[other[i]]`. O(n).
    ///
    /// To [`apply`](Self::apply) it to a slice is to apply `self`, and then `other`.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidParameters`] unless both have the same `n`, and [`Error::InvalidItem`] for
    /// an invalid value.
    ///
    /// # Examples
    ///
    /// ```
    /// use combirank::Permutation;
    ///
    /// let (p, q): (Permutation, _) = ("1 2 0".parse()?, "0 2 1".parse()?);
    /// assert_eq!(p.compose(&q)?.as_slice(), [1, 0, 2]);
    /// # Ok::<(), combirank::Error>(())
    /// ```
    #[doc(alias = "multiply", alias = "product")]
    pub fn compose(&self, other: &Self) -> Result<Self, Error> {
        self.validate()?;
        other.validate()?;
        if self.n() != other.n() {
            return Err(Error::parameters(format!(
                "a permutation of {} cannot be composed with one of {}; give two of the same n",
                self.n(),
                other.n()
            )));
        }
        Ok(Self { elements: other.iter().map(|&i| self[i]).collect() })
    }

    /// This permutation composed with itself `exponent` times, or its inverse where that is
    /// negative. An invalid value is returned as it is. O(n), whatever the exponent.
    ///
    /// # Examples
    ///
    /// ```
    /// let p = combirank::Permutation::from_slice(&[3, 1, 0, 2])?;
    /// assert_eq!(p.pow(2).as_slice(), [2, 1, 3, 0]);
    /// assert_eq!(p.pow(-1), p.inverse());
    /// # Ok::<(), combirank::Error>(())
    /// ```
    #[must_use]
    pub fn pow(&self, exponent: i64) -> Self {
        let mut power = self.clone();
        self.for_each_cycle(|cycle| {
            // Each element moves this many places round its cycle.
            let shift = exponent.rem_euclid(cycle.len() as i64) as usize;
            let (front, back) = cycle.split_at(shift);
            for (&element, &image) in cycle.iter().zip(back.iter().chain(front)) {
                power.elements[element] = image;
            }
        });
        power
    }

    /// The least positive power that is the identity: the least common multiple of the lengths of
    /// the cycles. O(n), and a short multiplication for each different length.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if it does not fit in `C`, and [`Error::InvalidItem`] for an invalid
    /// value.
    ///
    /// # Examples
    ///
    /// ```
    /// let p = combirank::Permutation::from_cycles(5, &[&[0, 1][..], &[2, 3, 4]])?;
    /// assert_eq!(p.order::<u64>()?, 6);
    /// # Ok::<(), combirank::Error>(())
    /// ```
    pub fn order<C: Count>(&self) -> Result<C, Error> {
        self.validate()?;
        let mut order = BigUint::ONE;
        let mut has_length = vec![false; self.n() + 1];
        self.for_each_cycle(|cycle| {
            if !replace(&mut has_length[cycle.len()], true) {
                // lcm(a, b) = a · b / gcd(a, b), and the gcd needs only a modulo b.
                let len = cycle.len() as u64;
                let remainder = u64::of(&(&order % len));
                order *= len / gcd(len, remainder);
            }
        });
        narrow(order, "the order of this permutation")
    }

    /// Whether it is a product of an even number of swaps, so that its sign is +1. An invalid value
    /// counts as even. O(n).
    ///
    /// # Examples
    ///
    /// ```
    /// assert!(!combirank::Permutation::from_cycles(4, &[[1, 3]])?.is_even());
    /// # Ok::<(), combirank::Error>(())
    /// ```
    #[doc(alias = "parity", alias = "sign")]
    #[must_use]
    pub fn is_even(&self) -> bool {
        let mut swaps = 0;
        self.for_each_cycle(|cycle| swaps += cycle.len() - 1);
        swaps % 2 == 0
    }

    /// The number of pairs of elements in which the larger comes first. An invalid value has none.
    /// O(n log n).
    ///
    /// # Examples
    ///
    /// ```
    /// assert_eq!(combirank::Permutation::from_slice(&[3, 1, 0, 2])?.inversions(), 4);
    /// # Ok::<(), combirank::Error>(())
    /// ```
    #[must_use]
    pub fn inversions(&self) -> u64 {
        if !self.is_valid() {
            return 0;
        }
        let mut later = FenwickTree::new(self.iter().map(|_| 0));
        let smaller_later = self.iter().rev().map(|&element| {
            later.add(element, 1);
            later.below(element) as u64
        });
        smaller_later.sum()
    }
}

/// The error for an `element` of the cycle at `index` that is too high, or has come before.
#[cold]
fn misplaced(n: usize, index: usize, element: usize) -> Error {
    let cause = if element < n {
        "which has come before; give cycles that share no element".into()
    } else {
        format!("which is not below {n}; count the elements from 0")
    };
    Error::item(format!("cycle {index} has the element {element}, {cause}"))
}
