//! The tree of groups. A group's first element is its *leader*, and the groups of one size a
//! *class*.

use alloc::{sync::Arc, vec::Vec};
use core::fmt;
use core::ops::{ControlFlow, RangeInclusive};

use super::patterns::Patterns;
use crate::collections::{BitSet, Once};
use crate::error::List;
use crate::tree::{Lister, Listing, Merging, Stepping, Tree, Visitor};

#[derive(Clone)]
pub(crate) struct GroupTree {
    pub n: usize,
    /// The smallest size first.
    pub classes: Arc<[Class]>,
    /// Shared by clones, and built when first needed.
    patterns: Arc<Once<Patterns>>,
}

impl fmt::Debug for GroupTree {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("GroupTree").field("classes", &self.classes).finish_non_exhaustive()
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Class {
    pub size: usize,
    /// The elements in all the later classes.
    pub later: usize,
}

/// What one position is. Its numbers count the position itself.
#[derive(Clone, Copy)]
pub(super) struct Position {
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
    #[inline]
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
    pub(super) fn position(&self, remaining: usize) -> Position {
        let Class { size, later } =
            self.classes[self.classes.partition_point(|class| class.later >= remaining)];
        // An item's length fits 32 bits, which divide faster.
        let remaining_in_group = ((remaining - later - 1) as u32 % size as u32) as usize + 1;
        Position { size, remaining_in_group, remaining_in_class: remaining - later }
    }

    /// The patterns for as many of the last positions as have few enough.
    #[inline]
    fn patterns(&self) -> Patterns {
        // In mid-group, an earlier leader must not bar any element from the later groups.
        let is_free = |&len: &usize| {
            let position = self.position(len);
            position.leads()
                || [len, position.remaining_in_group].contains(&position.remaining_in_class)
        };
        let of_len = |len| {
            Patterns::under(
                self,
                &Drawn { unused: BitSet::full(len), lowest: 0, lowest_leader: 0 },
                len,
            )
        };
        (1..=self.n.min(Patterns::MAX_LEN))
            .filter(is_free)
            .map_while(of_len)
            .last()
            .unwrap_or_default()
    }

    /// What remains at each leader from `remaining` on, which is one, and its place.
    #[inline]
    pub(super) fn leaders(
        &self,
        remaining: usize,
    ) -> impl Iterator<Item = (usize, Position)> + Clone {
        let at = |remaining: usize| (remaining > 0).then(|| (remaining, self.position(remaining)));
        core::iter::successors(at(remaining), move |(remaining, position)| {
            at(remaining - position.size)
        })
    }
}

impl Tree for GroupTree {
    type Node = Drawn;

    #[inline]
    fn lengths(&self) -> RangeInclusive<usize> {
        self.n..=self.n
    }

    #[inline]
    fn universe(&self) -> usize {
        self.n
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

    #[inline]
    fn allows(&self, Drawn { unused, .. }: &Drawn, remaining: usize, element: usize) -> bool {
        let leaves_enough =
            || unused.count_below(element) + self.position(remaining).as_high() <= remaining;
        unused.contains(element) && leaves_enough()
    }

    #[inline]
    fn first_child(&self, drawn: &Drawn, _: usize) -> usize {
        drawn.unused.lowest_from(drawn.lowest).unwrap_or_default()
    }

    #[inline]
    fn last_child(&self, drawn: &Drawn, remaining: usize) -> usize {
        drawn.unused.nth(remaining - self.position(remaining).as_high())
    }

    #[inline]
    fn next_child(&self, drawn: &Drawn, remaining: usize, child: usize) -> Option<usize> {
        drawn.unused.lowest_from(child + 1).filter(|&next| self.allows(drawn, remaining, next))
    }

    #[inline]
    fn previous_child(&self, drawn: &Drawn, _: usize, child: usize) -> Option<usize> {
        drawn.unused.highest_below(child).filter(|&previous| previous >= drawn.lowest)
    }

    const ASCENDS: bool = true;

    #[inline]
    fn ascend(&self, drawn: &mut Drawn, prefix: &[usize], child: usize) {
        drawn.unused.toggle(child);
        // The bounds are those that the last element of the prefix, and its leader, left.
        (drawn.lowest, drawn.lowest_leader) = (0, 0);
        let Some(last) = prefix.last() else { return };
        let Position { size, remaining_in_group, remaining_in_class } =
            self.position(self.n + 1 - prefix.len());
        if remaining_in_class > remaining_in_group {
            drawn.lowest_leader = prefix[prefix.len() - 1 - (size - remaining_in_group)] + 1;
        }
        drawn.lowest = if remaining_in_group > 1 { last + 1 } else { drawn.lowest_leader };
    }
}

impl Stepping for GroupTree {}

impl Listing for GroupTree {
    #[inline(always)]
    fn list_low<V: Visitor>(
        &self,
        drawn: &Drawn,
        remaining: usize,
        from: usize,
        lister: &mut Lister<'_, V>,
    ) -> Option<ControlFlow<V::Break>> {
        let patterns = self.patterns.get_or_init(|| self.patterns());
        (remaining == patterns.len).then(
            #[inline(always)]
            || patterns.list(&drawn.unused, from, lister),
        )
    }
}

impl Merging for GroupTree {}

impl fmt::Display for GroupTree {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sizes = Vec::from_iter(self.leaders(self.n).map(|(_, position)| position.size));
        write!(f, "each number below {} once, in sorted groups of sizes {}", self.n, List(&sizes))
    }
}
