//! The last few elements of an item always fall into groups in the same ways, whatever they are. So
//! those ways are listed once, as indices, and then only read.

use alloc::vec::Vec;
use core::ops::ControlFlow;

use crate::collections::BitSet;
use crate::tree::{Children, Lister, Tree, Visitor};

const MAX_LEN: usize = 15;
const MAX_PATTERNS: usize = 2048;

#[derive(Default)]
pub(crate) struct Patterns {
    /// How many of the last positions they fill.
    pub len: usize,
    /// The indices, and last the first position at which they differ from those before.
    all: Vec<[u8; MAX_LEN + 1]>,
}

impl Patterns {
    pub const MAX_LEN: usize = MAX_LEN;

    /// The leaves under a `node` whose unused elements are `0..len`, unless they are too many.
    pub fn under<T: Tree>(tree: &T, node: &T::Node, len: usize) -> Option<Self> {
        let mut all = Vec::new();
        extend(tree, node, len, 0, [0; MAX_LEN + 1], &mut all)?;
        Some(Self { len, all })
    }

    /// Lists the ways for the `unused` to end an item, with `from` or a higher one first.
    #[inline(always)]
    pub fn list<V: Visitor>(
        &self,
        unused: &BitSet,
        from: usize,
        lister: &mut Lister<'_, V>,
    ) -> ControlFlow<V::Break> {
        let mut elements = [0; MAX_LEN + 1];
        let mut next = 0;
        let mut passed = 0;
        for element in &mut elements[..self.len] {
            *element = unused.lowest_from(next).unwrap_or_default();
            next = *element + 1;
            passed += u8::from(*element < from);
        }
        let depth = lister.depth(self.len);
        for pattern in &self.all[self.all.partition_point(|pattern| pattern[0] < passed)..] {
            for (slot, &index) in lister.item[depth..].iter_mut().zip(pattern) {
                *slot = elements[usize::from(index) % (MAX_LEN + 1)];
            }
            lister.show(depth + usize::from(pattern[MAX_LEN]))?;
        }
        ControlFlow::Continue(())
    }
}

/// Adds the patterns that go on from `depth`, unless they become too many.
fn extend<T: Tree>(
    tree: &T,
    node: &T::Node,
    remaining: usize,
    depth: usize,
    mut pattern: [u8; MAX_LEN + 1],
    all: &mut Vec<[u8; MAX_LEN + 1]>,
) -> Option<()> {
    if remaining == 0 {
        return (all.len() < MAX_PATTERNS).then(|| all.push(pattern));
    }
    let mut next = Some(tree.first_child(node, remaining));
    while let Some(child) = next {
        let mut below = node.clone();
        tree.descend(&mut below, remaining, child);
        pattern[depth] = child as u8;
        extend(tree, &below, remaining - 1, depth + 1, pattern, all)?;
        pattern[MAX_LEN] = depth as u8;
        next = tree.next_child(node, remaining, child);
    }
    Some(())
}
