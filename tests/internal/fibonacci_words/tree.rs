//! The tree of Fibonacci words: a 0 can always come next, and a 1 only after a 0.

use alloc::{sync::Arc, vec::Vec};
use core::fmt;
use core::ops::RangeInclusive;

use crate::limits::Account;
use crate::num::{Count, limb_bytes};
use crate::tree::{Bounds, LeafCounts, Misfit, Tree};

#[derive(Clone)]
pub(crate) struct FibonacciWordTree {
    pub length: usize,
}

impl Tree for FibonacciWordTree {
    /// The last bit, or 0 at the root.
    type Node = usize;

    fn bounds(&self) -> Bounds {
        Bounds::fixed(self.length, 2)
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

impl LeafCounts for FibonacciWordTree {
    /// The number of words of each length up to this one. None is above the count.
    type Table<W: Count> = Arc<Vec<W>>;

    fn table<W: Count>(&self) -> Result<(W, Self::Table<W>), Misfit> {
        // The table grows with the input, so it is paid for, and refused past the limit on memory.
        let mut account = Account::new();
        let mut words: Vec<W> = account.vec(self.length + 2)?;
        words.extend([W::one(), W::from(2)]);
        for len in 2..=self.length {
            // A word starts with 0, or with 1 0.
            let sum = words[len - 1].checked_add(&words[len - 2]).ok_or(Misfit::OVERFLOW)?;
            account.take(limb_bytes(&sum))?;
            words.push(sum);
        }
        Ok((words[self.length].clone(), Arc::new(words)))
    }

    /// After a 1 the next bit is forced, so one fewer of the `remaining` is free.
    fn leaves<W: Count>(&self, words: &Self::Table<W>, &last: &usize, remaining: usize) -> W {
        words[remaining - last].clone()
    }
}

impl fmt::Display for FibonacciWordTree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} bits with no two ones adjacent", self.length)
    }
}
