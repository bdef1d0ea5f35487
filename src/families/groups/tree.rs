//! The tree of groups. A group's first element is its *leader*, and the groups of one size a
//! *class*.

use alloc::{sync::Arc, vec::Vec};
use core::fmt;
use core::ops::RangeInclusive;

use num_bigint::BigUint;

use super::fast::patterns::Patterns;
use crate::binomial;
use crate::collections::{BitSet, Once};
use crate::error::List;
use crate::num::big::product_of;
use crate::num::float::log2_choose;
use crate::num::{Count, Estimate, cast, float};
use crate::tree::{Bounds, CountOf, LeafCounts, Misfit, Tree};

#[derive(Clone)]
pub(crate) struct GroupTree {
    pub n: usize,
    /// The smallest size first.
    pub classes: Arc<[Class]>,
    /// Shared by clones, and built when first needed.
    pub patterns: Arc<Once<Patterns>>,
}

#[derive(Clone, Copy)]
pub(crate) struct Class {
    pub size: usize,
    /// The elements in all the later classes.
    pub later: usize,
}

/// What one position is. Its numbers count the position itself.
#[derive(Clone, Copy)]
pub(crate) struct Position {
    pub size: usize,
    pub remaining_in_group: usize,
    pub remaining_in_class: usize,
}

impl Position {
    #[inline]
    pub fn leads(self) -> bool {
        self.remaining_in_group == self.size
    }

    /// How many unused elements must be as high as this one. A leader is below the rest of its
    /// class.
    #[inline]
    pub fn as_high(self) -> usize {
        if self.leads() { self.remaining_in_class } else { self.remaining_in_group }
    }
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Drawn {
    pub unused: BitSet,
    /// The least that the next element can be.
    pub lowest: usize,
    /// The least that the next leader can be.
    pub lowest_leader: usize,
}

impl GroupTree {
    /// Needs the `sizes` sorted.
    pub fn new(sizes: &[usize]) -> Self {
        let n = sizes.iter().sum();
        let class = |later: &mut usize, equal: &[usize]| {
            *later -= equal[0] * equal.len();
            Some(Class { size: equal[0], later: *later })
        };
        Self {
            n,
            classes: sizes.chunk_by(|a, b| a == b).scan(n, class).collect(),
            patterns: Arc::new(Once::new()),
        }
    }

    #[inline]
    pub fn position(&self, remaining: usize) -> Position {
        let Class { size, later } =
            self.classes[self.classes.partition_point(|class| class.later >= remaining)];
        // An item's length fits 32 bits, which divide faster.
        let remaining_in_group = ((remaining - later - 1) as u32 % size as u32) as usize + 1;
        Position { size, remaining_in_group, remaining_in_class: remaining - later }
    }

    /// Whether enough unused elements are as high as `element` for it to come next.
    #[inline]
    fn leaves_enough(&self, drawn: &Drawn, remaining: usize, element: usize) -> bool {
        drawn.unused.count_below(element) + self.position(remaining).as_high() <= remaining
    }

    #[inline]
    pub fn sizes(&self) -> Vec<usize> {
        self.leaders(self.n).map(|(_, position)| position.size).collect()
    }

    /// What remains at each leader from `remaining` on, which is one, and its place.
    #[inline]
    pub fn leaders(&self, remaining: usize) -> impl Iterator<Item = (usize, Position)> + Clone {
        let at = |remaining: usize| (remaining > 0).then(|| (remaining, self.position(remaining)));
        core::iter::successors(at(remaining), move |(remaining, position)| {
            at(remaining - position.size)
        })
    }
}

impl Tree for GroupTree {
    type Node = Drawn;

    #[inline]
    fn bounds(&self) -> Bounds {
        Bounds::fixed(self.n, self.n)
    }

    #[inline]
    fn root(&self) -> Drawn {
        Drawn { unused: BitSet::full(self.n), lowest: 0, lowest_leader: 0 }
    }

    #[inline]
    fn children(&self, drawn: &Drawn, _: usize) -> RangeInclusive<usize> {
        drawn.lowest..=self.n - 1
    }

    #[inline]
    fn child_from(&self, drawn: &Drawn, remaining: usize, element: usize) -> Option<usize> {
        drawn.unused.lowest_from(element).filter(|&next| self.leaves_enough(drawn, remaining, next))
    }

    fn child_up_to(&self, drawn: &Drawn, remaining: usize, element: usize) -> Option<usize> {
        let highest = if self.leaves_enough(drawn, remaining, element) {
            drawn.unused.highest_below(element + 1)?
        } else {
            drawn.unused.nth(remaining - self.position(remaining).as_high())
        };
        (highest >= drawn.lowest).then_some(highest)
    }

    #[inline]
    fn descend(&self, drawn: &mut Drawn, remaining: usize, child: usize) {
        let position = self.position(remaining);
        drawn.unused.toggle(child);
        if position.leads() {
            drawn.lowest_leader =
                if position.remaining_in_class > position.size { child + 1 } else { 0 };
        }
        drawn.lowest =
            if position.remaining_in_group > 1 { child + 1 } else { drawn.lowest_leader };
    }
}

impl GroupTree {
    /// The n and k of each binomial in the count from the leader at `remaining` on: the elements of
    /// each class, and then the rest of each group from among them.
    fn choices(&self, remaining: usize) -> impl Iterator<Item = (usize, usize)> + Clone {
        let mut size_before = 0;
        let of_group =
            move |(remaining, Position { size, remaining_in_class, .. }): (usize, Position)| {
                let starts_class = core::mem::replace(&mut size_before, size) != size;
                [
                    (remaining, if starts_class { remaining_in_class } else { 0 }),
                    (remaining_in_class - 1, size - 1),
                ]
            };
        self.leaders(remaining).flat_map(of_group).filter(|&(n, k)| 0 < k && k < n)
    }

    #[inline]
    fn count_from(&self, remaining: usize) -> BigUint {
        product_of(&Vec::from_iter(self.choices(remaining).map(|(n, k)| binomial::big(n, k))))
    }
}

impl LeafCounts for GroupTree {
    type Table<W: Count> = ();

    fn table<W: Count>(&self) -> Result<(W, ()), Misfit> {
        let log2 = float::sum(self.choices(self.n).map(|(n, k)| log2_choose(n, k)));
        Ok((Estimate::bits(log2).compute(CountOf(self), || self.count_from(self.n))?, ()))
    }

    fn leaves<W: Count>(&self, (): &(), drawn: &Drawn, remaining: usize) -> W {
        let position = self.position(remaining);
        let from = |lowest| remaining - drawn.unused.count_below(lowest);
        let rest = if position.leads() { 0 } else { position.remaining_in_group };
        let later = remaining - rest;
        let in_class = position.remaining_in_class - rest;
        // Of the ways to draw the rest of the class, only those above the last leader are left.
        let allowed = binomial::big(from(drawn.lowest_leader) - rest, in_class);
        let endings = self.count_from(later) / binomial::big(later, in_class) * allowed;
        cast(endings * binomial::big(from(drawn.lowest), rest))
    }
}

impl fmt::Display for GroupTree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "each number below {} once, in sorted groups of sizes {}",
            self.n,
            List(&self.sizes())
        )
    }
}
