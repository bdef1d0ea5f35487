//! Faster loops for groups.
//!
//! | Override | Benchmark rows that pay for it |
//! | --- | --- |
//! | `ascend`, `list_low` | `for_each` 16 in pairs |
//! | [`ranking`] | the lopsided shape "two huge groups" |

pub(super) mod patterns;
mod ranking;

use core::ops::ControlFlow;

use super::tree::{Drawn, GroupTree, Position};
use crate::collections::BitSet;
use crate::tree::{Lister, Listing, Merging, Stepping, Visitor};
use patterns::Patterns;

impl Stepping for GroupTree {
    const ASCENDS: bool = true;

    #[inline]
    fn ascend(&self, drawn: &mut Drawn, prefix: &[usize], child: usize) {
        drawn.unused.toggle(child);
        // The bounds are those that the last element of the prefix, and its leader, left.
        drawn.lowest = 0;
        drawn.lowest_leader = 0;
        let Some(last) = prefix.last() else { return };
        let Position { size, remaining_in_group, remaining_in_class } =
            self.position(self.n + 1 - prefix.len());
        if remaining_in_class > remaining_in_group {
            drawn.lowest_leader = prefix[prefix.len() - 1 - (size - remaining_in_group)] + 1;
        }
        drawn.lowest = if remaining_in_group > 1 { last + 1 } else { drawn.lowest_leader };
    }
}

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

impl Merging for GroupTree {
    /// After some groups, the used set can be any that has as many of the lowest elements, to lead them.
    fn least_entries(&self) -> f64 {
        let mut most = 0.0;
        let mut used = 0;
        let mut groups = 0;
        for class in self.classes.iter() {
            while used + class.size <= self.n - class.later && used + class.size < self.n {
                used += class.size;
                groups += 1;
                most = crate::num::float::least_choose(self.n - groups, used - groups).max(most);
            }
        }
        most
    }
}

impl GroupTree {
    /// The patterns for as many of the last positions as have few enough.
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
}
