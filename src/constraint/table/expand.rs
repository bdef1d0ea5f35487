//! Going forwards: every row that a prefix reaches, a layer at a time.
//!
//! Rows are numbered as they are first met, so nothing depends on the order of a hash table.

use alloc::vec::Vec;
use core::hash::{BuildHasher, Hash, Hasher};
use core::ops::Range;

use hashbrown::{DefaultHashBuilder, HashTable};

use super::graph::{LEAF, NONE};
use super::{too_many_bytes, too_many_states};
use crate::constraint::Constraint;
use crate::error::Error;
use crate::limits::{MAX_CONSTRAINT_STEPS, MAX_TABLE_BYTES};
use crate::space::tree::Tree;

/// The rows for one position, before it is known which lead to an item.
#[derive(Default)]
pub(super) struct Draft {
    pub arrows: Vec<Arrow>,
    /// By the row's number.
    pub spans: Vec<Range<u32>>,
    /// The rows that have one arrow of their own, and go on in another.
    pub heads: Vec<Head>,
}

/// An element that the constraint did not refuse.
#[derive(Clone, Copy)]
pub(super) struct Arrow {
    pub element: usize,
    /// A row of the next layer, [`LEAF`], or in a head [`NONE`].
    pub target: u32,
    pub entry: Entry,
}

/// Where an arrow enters its target.
#[derive(Clone, Copy)]
pub(super) enum Entry {
    Start,
    AtElement,
    AboveElement,
}

pub(super) struct Head {
    pub row: u32,
    pub arrow: Arrow,
    /// The row that has the later children, or [`NONE`].
    pub tail: u32,
}

/// The drafts of every position that some prefix reaches. The tree has an item that is not empty.
pub(super) fn expand<T: Tree, K: Constraint>(
    tree: &T,
    constraint: &K,
) -> Result<Vec<Draft>, Error> {
    let longest = *tree.lengths().end();
    let mut search = Search { tree, constraint, steps: 0, budget: Budget(0), next: Rows::new() };
    let root = tree.root();
    let from = tree.first_child(&root, longest);
    search.next.find((root, constraint.start()), from, &mut search.budget)?;
    let mut drafts = Vec::new();
    while !search.next.rows.is_empty() {
        let rows = core::mem::replace(&mut search.next, Rows::new());
        let draft = search.layer(rows, drafts.len(), longest - drafts.len())?;
        search.budget.push(&mut drafts, draft)?;
    }
    Ok(drafts)
}

struct Search<'a, T: Tree, K: Constraint> {
    tree: &'a T,
    constraint: &'a K,
    steps: u64,
    budget: Budget,
    next: Rows<(T::Node, K::State)>,
}

impl<T: Tree, K: Constraint> Search<'_, T, K> {
    fn layer(
        &mut self,
        mut rows: Rows<(T::Node, K::State)>,
        position: usize,
        left: usize,
    ) -> Result<Draft, Error> {
        let (tree, mut draft) = (self.tree, Draft::default());
        // Heads come first, because they may lengthen the rows that they go on in.
        for row in 0..rows.rows.len() {
            let ((node, state), Some(element)) = &rows.rows[row] else { continue };
            let (element, Some(later)) = (*element, tree.without_first(node)) else { continue };
            let refused = Arrow { element, target: NONE, entry: Entry::Start };
            let arrow = self.arrow(node, state, position, left, element)?.unwrap_or(refused);
            let tail = match tree.next_child(node, left, element) {
                Some(from) => rows.find((later, state.clone()), from, &mut self.budget)?,
                None => NONE,
            };
            rows.rows[row].1 = None;
            self.budget.push(&mut draft.heads, Head { row: row as u32, arrow, tail })?;
        }
        for ((node, state), from) in &rows.rows {
            let (start, mut child) = (draft.arrows.len() as u32, *from);
            while let Some(element) = child {
                if let Some(arrow) = self.arrow(node, state, position, left, element)? {
                    self.budget.push(&mut draft.arrows, arrow)?;
                }
                child = tree.next_child(node, left, element);
            }
            self.budget.push(&mut draft.spans, start..draft.arrows.len() as u32)?;
        }
        self.budget.0 -=
            rows.bytes + size_of::<Arrow>() * (draft.arrows.capacity() - draft.arrows.len());
        draft.arrows.shrink_to_fit();
        Ok(draft)
    }

    #[inline(always)]
    fn arrow(
        &mut self,
        node: &T::Node,
        state: &K::State,
        position: usize,
        left: usize,
        element: usize,
    ) -> Result<Option<Arrow>, Error> {
        if self.steps == MAX_CONSTRAINT_STEPS {
            return Err(too_many_states(
                format_args!("{MAX_CONSTRAINT_STEPS} steps"),
                "MAX_CONSTRAINT_STEPS",
            ));
        }
        self.steps += 1;
        let Some(state) = self.constraint.step(state, position, element) else {
            return Ok(None);
        };
        if self.tree.ends(node, left, element) {
            return Ok(self.constraint.accepts(&state).then_some(Arrow {
                element,
                target: LEAF,
                entry: Entry::Start,
            }));
        }
        let mut below = node.clone();
        self.tree.enter(&mut below, left, element);
        let from = self.tree.first_child(&below, left - 1);
        self.tree.forget(&mut below, left - 1);
        let entry = match self.tree.least_rise() {
            None => Entry::Start,
            Some(_) if from == element => Entry::AtElement,
            Some(_) => Entry::AboveElement,
        };
        Ok(Some(Arrow {
            element,
            target: self.next.find((below, state), from, &mut self.budget)?,
            entry,
        }))
    }
}

/// The rows of one layer by their keys, each with the lowest element at which it is entered.
struct Rows<K> {
    rows: Vec<(K, Option<usize>)>,
    /// Half of a key's hash, and its row.
    index: HashTable<(u32, u32)>,
    hasher: DefaultHashBuilder,
    /// What all this has taken from the budget.
    bytes: usize,
}

impl<K: Eq + Hash> Rows<K> {
    fn new() -> Self {
        Self {
            rows: Vec::new(),
            index: HashTable::new(),
            hasher: DefaultHashBuilder::default(),
            bytes: 0,
        }
    }

    /// The row for `key`, which is made to start at `from` or lower.
    #[inline(always)]
    fn find(&mut self, key: K, from: usize, budget: &mut Budget) -> Result<u32, Error> {
        let hash = (self.hasher.hash_one(&key) >> 32) as u32;
        let is_it = |&(other, row): &(u32, u32)| other == hash && self.rows[row as usize].0 == key;
        let Some(&(_, row)) = self.index.find(spread(hash), is_it) else {
            return self.add(key, hash, from, budget);
        };
        let start = &mut self.rows[row as usize].1;
        *start = start.map(|start| start.min(from));
        Ok(row)
    }

    fn add(&mut self, key: K, hash: u32, from: usize, budget: &mut Budget) -> Result<u32, Error> {
        /// An entry of the index, which is at worst under half full.
        const INDEX_BYTES: usize = 20;
        let (before, row) = (budget.0, self.rows.len() as u32);
        budget.take(INDEX_BYTES + heap_bytes(&key))?;
        budget.push(&mut self.rows, (key, Some(from)))?;
        self.bytes += budget.0 - before;
        self.index.insert_unique(spread(hash), (hash, row), |&(hash, _)| spread(hash));
        Ok(row)
    }
}

/// The table takes its slots from the low bits of a hash, and its tags from the high ones.
#[inline]
fn spread(hash: u32) -> u64 {
    u64::from(hash) << 32 | u64::from(hash)
}

/// About what a key owns on the heap. Its type is the user's, so this goes by how much it hashes.
fn heap_bytes<K: Hash>(key: &K) -> usize {
    struct Counter(usize);
    impl Hasher for Counter {
        fn write(&mut self, bytes: &[u8]) {
            self.0 += bytes.len();
        }

        fn finish(&self) -> u64 {
            self.0 as u64
        }
    }
    if !core::mem::needs_drop::<K>() {
        return 0;
    }
    let mut counter = Counter(0);
    key.hash(&mut counter);
    // A vector that was cloned and then pushed to is half empty.
    counter.0 + counter.0 / 2
}

/// The bytes in use.
struct Budget(usize);

impl Budget {
    fn take(&mut self, bytes: usize) -> Result<(), Error> {
        self.0 = self.0.saturating_add(bytes);
        if self.0 > MAX_TABLE_BYTES { Err(too_many_bytes()) } else { Ok(()) }
    }

    #[inline(always)]
    fn push<T>(&mut self, values: &mut Vec<T>, value: T) -> Result<(), Error> {
        if values.len() == values.capacity() {
            self.grow(values)?;
        }
        values.push(value);
        Ok(())
    }

    /// Grows by half, or by half of what is left of the budget.
    #[cold]
    fn grow<T>(&mut self, values: &mut Vec<T>) -> Result<(), Error> {
        let room = (MAX_TABLE_BYTES - self.0) / size_of::<T>();
        let more = (values.len() / 2 + 4).min(room / 2 + 1);
        self.take(more * size_of::<T>())?;
        values.try_reserve_exact(more).map_err(|_| too_many_bytes())
    }
}
