//! The last few elements of an item always fall into groups in the same ways, whatever they are. So
//! those ways are listed once, as indices, and then only read.

use alloc::vec::Vec;
use core::ops::ControlFlow;

use super::tree::{Drawn, Teams};
use crate::families::shared::pool::Pool;
use crate::space::Visitor;
use crate::space::tree::{Listing, Tree};

const MAX_LEN: usize = 15;
const MAX_PATTERNS: usize = 2048;

#[derive(Debug, Default)]
pub(super) struct Patterns {
    /// How many of the last positions they fill.
    pub len: usize,
    /// The indices, and last the first position at which they differ from those before.
    all: Vec<[u8; MAX_LEN + 1]>,
}

impl Patterns {
    /// The longest that are few enough.
    pub fn new(teams: &Teams) -> Self {
        // In mid-group, an earlier leader must not bar any element from the later groups.
        let is_free = |&len: &usize| {
            let place = teams.place(len);
            place.leads()
                || place.left_in_class == len
                || place.left_in_class == place.left_in_group
        };
        let of_len = |len| {
            let (mut all, root) =
                (Vec::new(), Drawn { unused: Pool::full(len), lowest: 0, lowest_leader: 0 });
            extend(teams, &root, len, 0, [0; MAX_LEN + 1], &mut all)?;
            Some(Self { len, all })
        };
        (1..=teams.n.min(MAX_LEN)).filter(is_free).map_while(of_len).last().unwrap_or_default()
    }

    /// Lists the ways for the `unused` to end an item, with `from` or a higher one first.
    #[inline(always)]
    pub fn list<V: Visitor>(
        &self,
        unused: &Pool,
        from: usize,
        listing: &mut Listing<'_, V>,
    ) -> ControlFlow<V::Break> {
        let (mut elements, mut next, mut passed) = ([0; MAX_LEN + 1], 0, 0);
        for element in &mut elements[..self.len] {
            *element = unused.lowest_from(next).unwrap_or_default();
            (next, passed) = (*element + 1, passed + u8::from(*element < from));
        }
        let depth = listing.depth(self.len);
        for pattern in &self.all[self.all.partition_point(|pattern| pattern[0] < passed)..] {
            for (slot, &index) in listing.item[depth..].iter_mut().zip(pattern) {
                *slot = elements[usize::from(index) % (MAX_LEN + 1)];
            }
            listing.show(depth + usize::from(pattern[MAX_LEN]))?;
        }
        ControlFlow::Continue(())
    }
}

/// Adds the patterns that go on from `depth`, unless they become too many.
fn extend(
    teams: &Teams,
    node: &Drawn,
    left: usize,
    depth: usize,
    mut pattern: [u8; MAX_LEN + 1],
    all: &mut Vec<[u8; MAX_LEN + 1]>,
) -> Option<()> {
    if left == 0 {
        return (all.len() < MAX_PATTERNS).then(|| all.push(pattern));
    }
    let mut next = Some(teams.first_child(node, left));
    while let Some(child) = next {
        let mut below = node.clone();
        teams.enter(&mut below, left, child);
        pattern[depth] = child as u8;
        extend(teams, &below, left - 1, depth + 1, pattern, all)?;
        (pattern[MAX_LEN], next) = (depth as u8, teams.next_child(node, left, child));
    }
    Some(())
}
