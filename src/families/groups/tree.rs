//! The tree of groups. A group's first element is its *leader*, and the groups of one size a
//! *class*.

use alloc::{format, string::String, sync::Arc, vec::Vec};
use core::ops::{ControlFlow, RangeInclusive};

use once_cell::race::OnceBox;

use super::patterns::Patterns;
use crate::error::List;
use crate::families::shared::pool::Pool;
use crate::space::Visitor;
use crate::space::tree::{Listing, Tree};

#[derive(Clone, Debug)]
pub(crate) struct Teams {
    pub n: usize,
    /// The smallest size first.
    pub classes: Arc<[Class]>,
    /// Shared by clones, and built when first needed.
    patterns: Arc<OnceBox<Patterns>>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Class {
    pub size: usize,
    /// The elements in all the later classes.
    pub later: usize,
}

/// What one position is. Its numbers count the position itself.
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub size: usize,
    pub left_in_group: usize,
    pub left_in_class: usize,
}

impl Place {
    #[inline]
    pub fn leads(self) -> bool {
        self.left_in_group == self.size
    }

    /// How many unused elements must be as high as this one. A leader is below the rest of its
    /// class.
    #[inline]
    pub fn as_high(self) -> usize {
        if self.leads() { self.left_in_class } else { self.left_in_group }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Drawn {
    pub unused: Pool,
    /// The least that the next element can be.
    pub lowest: usize,
    /// The least that the next leader can be.
    pub lowest_leader: usize,
}

impl Teams {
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
            patterns: Arc::default(),
        }
    }

    #[inline]
    pub(super) fn place(&self, left: usize) -> Place {
        let Class { size, later } =
            self.classes[self.classes.partition_point(|class| class.later >= left)];
        // An item's length fits 32 bits, which divide faster.
        let left_in_group = ((left - later - 1) as u32 % size as u32) as usize + 1;
        Place { size, left_in_group, left_in_class: left - later }
    }

    /// What is left at each leader from `left` on, which is one, and its place.
    pub(super) fn leaders(&self, left: usize) -> impl Iterator<Item = (usize, Place)> + Clone {
        let at = |left: usize| (left > 0).then(|| (left, self.place(left)));
        core::iter::successors(at(left), move |(left, place)| at(left - place.size))
    }
}

impl Tree for Teams {
    type Node = Drawn;
    type Undo = (usize, usize);

    #[inline]
    fn lengths(&self) -> RangeInclusive<usize> {
        self.n..=self.n
    }

    fn universe(&self) -> usize {
        self.n
    }

    fn expected(&self) -> String {
        let sizes = Vec::from_iter(self.leaders(self.n).map(|(_, place)| place.size));
        format!("each number below {} once, in sorted groups of sizes {}", self.n, List(&sizes))
    }

    fn root(&self) -> Drawn {
        Drawn { unused: Pool::full(self.n), lowest: 0, lowest_leader: 0 }
    }

    #[inline]
    fn enter(&self, drawn: &mut Drawn, left: usize, child: usize) -> (usize, usize) {
        let (place, before) = (self.place(left), (drawn.lowest, drawn.lowest_leader));
        drawn.unused.toggle(child);
        if place.leads() {
            drawn.lowest_leader = if place.left_in_class > place.size { child + 1 } else { 0 };
        }
        drawn.lowest = if place.left_in_group > 1 { child + 1 } else { drawn.lowest_leader };
        before
    }

    #[inline]
    fn leave(&self, drawn: &mut Drawn, _: &[usize], child: usize, before: (usize, usize)) {
        drawn.unused.toggle(child);
        (drawn.lowest, drawn.lowest_leader) = before;
    }

    #[inline]
    fn first_child(&self, drawn: &Drawn, _: usize) -> usize {
        drawn.unused.lowest_from(drawn.lowest).unwrap_or_default()
    }

    #[inline]
    fn last_child(&self, drawn: &Drawn, left: usize) -> usize {
        drawn.unused.nth(left - self.place(left).as_high())
    }

    #[inline]
    fn next_child(&self, drawn: &Drawn, left: usize, child: usize) -> Option<usize> {
        drawn.unused.lowest_from(child + 1).filter(|&next| self.has_child(drawn, left, next))
    }

    #[inline]
    fn previous_child(&self, drawn: &Drawn, _: usize, child: usize) -> Option<usize> {
        drawn.unused.highest_below(child).filter(|&previous| previous >= drawn.lowest)
    }

    #[inline]
    fn has_child(&self, Drawn { unused, lowest, .. }: &Drawn, left: usize, element: usize) -> bool {
        let leaves_enough = || unused.count_below(element) + self.place(left).as_high() <= left;
        element >= *lowest && unused.contains(element) && leaves_enough()
    }

    #[inline(always)]
    fn list_low<V: Visitor>(
        &self,
        drawn: &Drawn,
        left: usize,
        from: usize,
        listing: &mut Listing<'_, V>,
    ) -> Option<ControlFlow<V::Break>> {
        let patterns = self.patterns.get_or_init(|| Patterns::new(self).into());
        (left == patterns.len).then(
            #[inline(always)]
            || patterns.list(&drawn.unused, from, listing),
        )
    }
}
