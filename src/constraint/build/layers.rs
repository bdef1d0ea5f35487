//! Builds a diagram a layer at a time, merging the prefixes that are alike.
//!
//! Two prefixes are alike if they have one length, one node of the family and one state of the
//! constraint. It takes two passes, and these words:
//!
//! | Word | Is |
//! | --- | --- |
//! | layer | one position of the items |
//! | row | all the prefixes of one layer that are alike, and the ways on from them |
//! | arrow | an element that the constraint allows after a row, and the row of the next layer that it leads to |
//! | edge | an arrow that is known to lead to an item |
//!
//! The first pass goes forwards, and gives each row its arrows. The second goes back, and turns arrows
//! into edges. It frees them as it does, so the diagram is never held twice. For two bits that add up
//! to 1, where the state is the sum:
//!
//! ```text
//! layer 0   row a (sum 0)   arrows 0 → b, 1 → c
//! layer 1   row b (sum 0)   arrow  1 → leaf
//!           row c (sum 1)   arrow  0 → leaf
//! ```
//!
//! Rows are shared in two more ways, each of which saves a factor of n:
//!
//! - Where elements never fall, prefixes that differ only in their last element have one row. Each
//!   arrow says at which element it [enters](Entry) that.
//! - A row that differs from another only in its first arrow is a [`Head`], which keeps just that one.

use core::ops::Range;

use super::entrances::Entrances;
use super::states::States;
use crate::collections::Paged;
use crate::constraint::Constraint;
use crate::diagram::{Edges, LEAF};
use crate::limits::{Account, Refusal};
use crate::tree::{Children, Merging};

/// No row.
const NONE: u32 = LEAF - 1;

#[derive(Clone, Copy)]
struct Arrow {
    element: usize,
    /// Where the element leads: to the row with this number in the next layer, or to a [`LEAF`] if
    /// it ends an item. A [`Head`] keeps its arrow even if the constraint refuses it, with [`NONE`].
    target: u32,
    entry: Entry,
}

/// Where an arrow enters its target.
#[derive(Clone, Copy)]
enum Entry {
    Start,
    AtElement,
    AboveElement,
}

/// A row that keeps only its first `arrow`, and borrows the others from the row `tail` of its own layer.
/// That is [`NONE`] if there are no others. See [`Merging::without_first`].
struct Head {
    row: u32,
    arrow: Arrow,
    tail: u32,
}

/// The rows of all the layers, in order, before it is known which lead to an item.
struct Draft {
    arrows: Paged<Arrow>,
    /// For each row, its range of `arrows`. The second pass overwrites that with its range of edges.
    rows: Paged<Range<u32>>,
    heads: Paged<Head>,
    /// The first row and the first head of each layer.
    layers: Paged<[u32; 2]>,
    shares_rows: bool,
}

pub(super) fn edges<T: Merging, K: Constraint>(
    tree: &T,
    constraint: &K,
    account: &mut Account,
) -> Result<Edges, Refusal> {
    let mut draft = Draft {
        arrows: Paged::new(),
        rows: Paged::new(),
        heads: Paged::new(),
        layers: Paged::new(),
        shares_rows: false,
    };
    let mut states = States::new();
    let root = tree.root();
    let longest = tree.bounds().longest;
    let from = tree.first_child(&root, longest);
    states.find(&(root, constraint.start()), from, account)?;
    while states.list.len() > 0 {
        let position = draft.layers.len();
        let remaining = longest - position;
        let next = States::new();
        let layer =
            Layer { tree, constraint, account, position, remaining, next, shares_rows: false };
        states = layer.expand(states, &mut draft)?;
    }
    draft.prune(tree.bounds().universe, account)
}

type Pairs<T, K> = States<(<T as crate::tree::Tree>::Node, <K as Constraint>::State)>;

/// One position of the items, while its rows are made.
struct Layer<'a, T: Merging, K: Constraint> {
    tree: &'a T,
    constraint: &'a K,
    account: &'a mut Account,
    position: usize,
    remaining: usize,
    next: Pairs<T, K>,
    /// Whether some arrow enters its row past the start.
    shares_rows: bool,
}

impl<T: Merging, K: Constraint> Layer<'_, T, K> {
    /// Adds a row for each of `pairs`, and returns the pairs of the next layer.
    fn expand(mut self, mut pairs: Pairs<T, K>, draft: &mut Draft) -> Result<Pairs<T, K>, Refusal> {
        let tree = self.tree;
        let remaining = self.remaining;
        let first_head = draft.heads.len();
        let first_row = draft.rows.len();
        draft.layers.push([first_row as u32, first_head as u32], self.account)?;
        self.add_heads(&mut pairs, draft)?;
        pairs.close(self.account);

        let mut head = first_head;
        for (row, ((node, state), from)) in pairs.list.iter().enumerate() {
            let is_head = head < draft.heads.len() && draft.heads[head].row as usize == row;
            let start = draft.arrows.len() as u32;
            let bounds = self.constraint.next_bounds(state, self.position);
            let mut child = tree.child_within(node, remaining, *from, &bounds).filter(|_| !is_head);
            while let Some(element) = child {
                if let Some(arrow) = self.arrow(node, state, element)? {
                    draft.arrows.push(arrow, self.account)?;
                }
                child =
                    tree.next_child(node, remaining, element).filter(|next| next <= bounds.end());
            }
            head += usize::from(is_head);
            draft.rows.push(start..draft.arrows.len() as u32, self.account)?;
        }
        pairs.free(self.account);
        draft.shares_rows |= self.shares_rows;
        Ok(self.next)
    }

    /// Heads come first, because they may add or lengthen the rows that they go on in.
    fn add_heads(&mut self, pairs: &mut Pairs<T, K>, draft: &mut Draft) -> Result<(), Refusal> {
        for row in 0..pairs.list.len() {
            let ((node, state), first_child) = &pairs.list[row];
            let element = *first_child;
            let Some(later) = self.tree.without_first(node) else { continue };
            let refused = Arrow { element, target: NONE, entry: Entry::Start };
            let arrow = self.arrow(node, state, element)?.unwrap_or(refused);
            let tail = match self.tree.next_child(node, self.remaining, element) {
                Some(from) => pairs.find(&(later, state.clone()), from, self.account)?,
                None => NONE,
            };
            draft.heads.push(Head { row: row as u32, arrow, tail }, self.account)?;
        }
        Ok(())
    }

    #[inline(always)]
    fn arrow(
        &mut self,
        node: &T::Node,
        state: &K::State,
        element: usize,
    ) -> Result<Option<Arrow>, Refusal> {
        let tree = self.tree;
        let remaining = self.remaining;
        self.account.step(1)?;
        let Some(next) = self.constraint.step(state, self.position, element) else {
            return Ok(None);
        };
        if tree.ends(node, remaining, element) {
            let leaf = Arrow { element, target: LEAF, entry: Entry::Start };
            return Ok(self.constraint.accepts(&next).then_some(leaf));
        }
        let mut below = node.clone();
        tree.descend(&mut below, remaining, element);
        let from = tree.first_child(&below, remaining - 1);
        let entry = match tree.canonicalize(&mut below, remaining - 1) {
            false => Entry::Start,
            true if from == element => Entry::AtElement,
            true => Entry::AboveElement,
        };
        self.shares_rows |= !matches!(entry, Entry::Start);
        let pair = (below, next);
        let target = self.next.find(&pair, from, self.account)?;
        Ok(Some(Arrow { element, target, entry }))
    }
}

impl Draft {
    /// Turns the arrows that lead to an item into edges, from the last layer to the first.
    /// Every element is below the `universe`.
    fn prune(mut self, universe: usize, account: &mut Account) -> Result<Edges, Refusal> {
        let mut edges = Edges::new();
        // The first row of the layer below, which is already pruned.
        let mut below = self.rows.len();
        let mut entrances = Entrances::default();
        while let Some(layer) = self.layers.pop_after(0, account) {
            let first_edge = edges.len();
            let [first_row, first_head] = layer.map(|first| first as usize);
            for row in (first_row..below).rev() {
                let first_arrow = self.rows[row].start as usize;
                let start = edges.len();
                while let Some(arrow) = self.arrows.pop_after(first_arrow, account) {
                    if let Some(child) = self.node(&edges, &entrances, below, arrow) {
                        edges.push(start, arrow.element, child, account)?;
                    }
                }
                self.rows[row] = start as u32..edges.len() as u32;
            }
            // A head's tail is a row of this same layer, so the heads come after all its rows.
            while let Some(Head { row, arrow, tail }) = self.heads.pop_after(first_head, account) {
                let to_tail = Arrow { target: tail, entry: Entry::AboveElement, ..arrow };
                let tail = self.node(&edges, &Entrances::default(), first_row, to_tail);
                let own = edges.len();
                match (self.node(&edges, &entrances, below, arrow), tail) {
                    (Some(child), Some(tail)) => {
                        edges.push_head(tail, arrow.element, child, account)?
                    }
                    (Some(child), None) => edges.push(own, arrow.element, child, account)?,
                    (None, _) => {}
                }
                let node = if edges.len() > own { Some(own as u32) } else { tail };
                self.rows[first_row + row as usize] = node.map_or(0..0, |node| node..node + 1);
            }
            if self.shares_rows && first_row > 0 {
                core::mem::take(&mut entrances).free(account);
                let rows = (first_row..below).map(|row| self.rows[row].clone());
                entrances =
                    Entrances::new(&edges, rows, universe, edges.len() - first_edge, account);
            }
            below = first_row;
        }
        // If the root leads to no item, no edge is reached.
        Ok(if self.rows[0].is_empty() { Edges::new() } else { edges })
    }

    /// The node that `arrow` leads to, in a pruned layer that starts at `first_row`, if there is an
    /// item under it.
    #[inline(always)]
    fn node(
        &self,
        edges: &Edges,
        entrances: &Entrances,
        first_row: usize,
        arrow: Arrow,
    ) -> Option<u32> {
        let Range { start, end } = match arrow.target {
            NONE => return None,
            LEAF => return Some(LEAF),
            row => self.rows[first_row + row as usize].clone(),
        };
        let lowest = match arrow.entry {
            Entry::Start => return (start < end).then(|| end - 1),
            Entry::AtElement => arrow.element,
            Entry::AboveElement => arrow.element + 1,
        };
        match entrances.edges_from(arrow.target as usize, lowest) {
            Some(from_there) => Some(start + from_there.checked_sub(1)?),
            None if start == end => None,
            None => edges.ceiling(end as usize - 1, lowest).map(|edge| edge as u32),
        }
    }
}
