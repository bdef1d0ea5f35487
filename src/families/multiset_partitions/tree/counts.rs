//! Counts the ways to finish a partition of a multiset.
//!
//! They depend on the sizes of the classes of equal blocks, and not on their order. So the classes
//! are served from the largest, then the empty blocks, and last all the blocks that have no equal,
//! which a binomial counts at once. Within a class, the next block either takes exactly the cap, or
//! the cap falls by one. Each [`Task`] is thus the sum of two others, and is worked out once.

use alloc::{sync::Arc, vec::Vec};

use hashbrown::HashMap;

use super::{MultisetPartitionTree, Serving};
use crate::binomial::choose;
use crate::counting::{log2_bell_least, log2_partitions_least, log2_stirling2_bounds};
use crate::limits::{Account, Refusal};
use crate::num::{Count, Estimate};
use crate::tree::{LeafCounts, Misfit, Tree, admit_ranks};

/// What the allocator takes for a task's two lists, besides their entries.
const BYTES_PER_TASK: usize = 48;

/// The number of classes of each size, from the smallest.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
struct Classes(Vec<(u32, u32)>);

impl Classes {
    /// No more blocks can take anything than there are `elements`, so larger classes are all alike.
    fn add(&mut self, size: u32, number: u32, elements: u32) {
        let size = size.min(elements);
        match self.0.binary_search_by_key(&size, |class| class.0) {
            _ if size == 0 || number == 0 => {}
            Ok(i) => self.0[i].1 += number,
            Err(i) => self.0.insert(i, (size, number)),
        }
    }

    /// Takes the largest class, unless it is a single block.
    #[inline]
    fn take_largest(&mut self) -> Option<u32> {
        let (size, number) = self.0.pop_if(|class| class.0 > 1)?;
        self.add(size, number - 1, size);
        Some(size)
    }
}

/// What is left to do.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(crate) struct Task {
    /// The next kind, the elements of this one, and those of all the later ones.
    next_kind: u32,
    left: u32,
    later: u32,
    /// The blocks of the present class that are not yet served. It is `None` for the empty blocks.
    unserved: Option<u32>,
    /// The most that the next block may take, and how many before it took just that.
    cap: u32,
    run: u32,
    /// How many more blocks must be opened, if that is fixed.
    unopened: Option<u32>,
    waiting: Classes,
    served: Classes,
}

/// So many times the ways to do a task, or just so many.
type Term<W> = (W, Option<Task>);

impl Task {
    fn take_cap(mut self) -> Self {
        self.left -= self.cap;
        self.run = (self.run + 1).min(self.later);
        if let Some(blocks) = self.unserved.as_mut().or(self.unopened.as_mut()) {
            *blocks -= 1;
        }
        self
    }

    fn lower_cap(mut self, cap: u32) -> Self {
        if cap < self.cap {
            self.served.add(self.run, 1, self.later);
            self.cap = cap;
            self.run = 0;
        }
        self
    }

    /// Moves on to the next choice that there is. `None` means that a factor overflows.
    fn settle<W: Count>(mut self, counts: &[usize]) -> Option<Term<W>> {
        let mut factor = W::one();
        loop {
            let blocks = self.unserved.or(self.unopened);
            let most = if blocks == Some(0) { 0 } else { self.left };
            self = self.lower_cap(most);
            let singles = self.waiting.0.first().map_or(0, |class| class.1);
            let holds = |blocks| u64::from(blocks) * u64::from(self.cap) >= self.left.into();
            let is_last = self.unserved.is_none() && singles == 0;
            let has_too_few = self.unopened > Some(self.left + self.later);
            let has_too_many = is_last && !holds(blocks.unwrap_or(self.left));
            if has_too_few || has_too_many {
                return Some((W::zero(), None));
            }
            if self.cap > 0 {
                // A block that took the cap would leave too little for those that must be opened.
                let others =
                    self.unopened.map_or(0, |n| n.saturating_sub(self.unserved.is_none().into()));
                match self.left + self.later - others {
                    most if most < self.cap => self = self.lower_cap(most),
                    _ => return Some((factor, Some(self))),
                }
                continue;
            }
            // This class is served. Go on to the next, or after the empty blocks to the next kind.
            if let Some(with_none) = self.unserved {
                self.served.add(with_none, 1, self.later);
            } else if self.unopened > Some(self.later) {
                // This comes before the factor, which could overflow though it counts nothing.
                return Some((W::zero(), None));
            } else {
                let shares =
                    choose((singles + self.left).saturating_sub(1) as usize, self.left as usize);
                factor = factor.checked_mul(&shares.ok()?)?;
                self.served.add(1, singles, self.later);
                let Some(&count) = counts.get(self.next_kind as usize) else {
                    return Some((factor, None));
                };
                self.waiting = core::mem::take(&mut self.served);
                self.next_kind += 1;
                self.left = count as u32;
                self.later -= count as u32;
            }
            self.unserved = self.waiting.take_largest();
            self.cap = self.left;
        }
    }
}

/// Adds up terms, with a stack of its own, and remembers each task that is not yet `known`.
struct Solver<'a, W> {
    tree: &'a MultisetPartitionTree,
    known: &'a HashMap<Task, W>,
    found: HashMap<Task, W>,
    account: Account,
}

impl<W: Count> Solver<'_, W> {
    /// The value of a term, or `None` if its task is not yet solved.
    fn value(&self, (factor, task): &Term<W>) -> Result<Option<W>, Misfit> {
        let Some(task) = task else { return Ok(Some(factor.clone())) };
        let ways = self.found.get(task).or_else(|| self.known.get(task));
        ways.map(|ways| ways.checked_mul(factor).ok_or(Misfit::OVERFLOW)).transpose()
    }

    fn term(&self, task: Task) -> Result<Term<W>, Misfit> {
        task.settle(&self.tree.counts).ok_or(Misfit::OVERFLOW)
    }

    fn solve(&mut self, task: Task) -> Result<W, Misfit> {
        // Each task on the stack has the terms that it is waiting for, the first on top.
        let root = self.term(task)?;
        let mut stack = Vec::<(Task, [Term<W>; 2])>::new();
        loop {
            let terms = stack.last().map_or(core::slice::from_ref(&root), |(_, terms)| terms);
            let mut sum = W::zero();
            let mut unknown = None;
            for term in terms {
                match self.value(term)? {
                    Some(value) => sum = sum.checked_add(&value).ok_or(Misfit::OVERFLOW)?,
                    None => unknown = term.1.clone(),
                }
            }
            if let Some(task) = unknown {
                self.pay(&task)?;
                let terms = [
                    self.term(task.clone().take_cap())?,
                    self.term(task.clone().lower_cap(task.cap - 1))?,
                ];
                stack.try_reserve(1).map_err(|_| Refusal::Allocator)?;
                stack.push((task, terms));
            } else if let Some((task, _)) = stack.pop() {
                let sum = crate::num::paid_copy(&sum, &mut self.account)?;
                self.found.try_reserve(1).map_err(|_| Refusal::Allocator)?;
                self.found.insert(task, sum);
            } else {
                return Ok(sum);
            }
        }
    }

    /// A table that has just doubled is at most half full, and the old one is still held.
    fn pay(&mut self, task: &Task) -> Result<(), Misfit> {
        let lists = 8 * (task.waiting.0.capacity() + task.served.0.capacity());
        self.account.pay(4 * size_of::<(Task, W)>())?;
        self.account.take(BYTES_PER_TASK + lists)?;
        Ok(())
    }
}

impl MultisetPartitionTree {
    /// The task of a node, if its current block had taken nothing yet.
    fn task(&self, node: &Serving, remaining: usize) -> Task {
        let left = (node.left + node.has) as u32;
        let later = (remaining - node.left) as u32;
        let mut task = Task { next_kind: node.kind as u32 + 1, left, later, ..Task::default() };
        let mut start = 0;
        let current = node.current as u32;
        while let Some(end) = node.starts.lowest_from(start as usize + 1).map(|end| end as u32) {
            if end <= current {
                task.served.add(end - start, 1, later);
            } else if start > current {
                task.waiting.add(end - start, 1, left + later);
            } else {
                task.run = current - start;
                task.unserved = Some(end - current);
            }
            start = end;
        }
        if task.unserved.is_none() {
            task.run = current - start;
        }
        task.cap = node.cap.min(left as usize + 1) as u32;
        task.unopened = self.blocks.map(|k| k as u32 - start.max(current));
        task
    }

    /// What is known of the count and its table beforehand.
    fn cost(&self) -> Estimate {
        let len = self.len as f64;
        let kinds = self.counts.len();
        // A cursor keeps a node for each position.
        let path = len * (size_of::<Serving>() as f64 + self.most_blocks() as f64 / 4.0);
        let (log2, tasks) = match self.blocks {
            Some(k) => {
                (if 1 < k && k < kinds { log2_stirling2_bounds(kinds, k).0 } else { 0.0 }, 0.0)
            }
            None => {
                let side = self.counts.iter().fold(kinds, |side, &count| side.max(count)) as f64;
                (log2_bell_least(kinds).max(log2_partitions_least(self.len)), side * side / 4.0)
            }
        };
        Estimate { bytes: path.max(tasks * 4.0 * size_of::<Task>() as f64), ..Estimate::bits(log2) }
    }
}

impl LeafCounts for MultisetPartitionTree {
    type Table<W: Count> = Arc<HashMap<Task, W>>;

    fn table<W: Count>(&self) -> Result<(W, Self::Table<W>), Misfit> {
        // The cost is only a lower bound, so it cannot promise that a wider type would do.
        let cost = self.cost();
        if cost.is_affordable() && cost.surely_overflows::<W>() && cost.surely_overflows::<u128>() {
            return Err(Misfit::OVERFLOW);
        }
        admit_ranks::<W>(self, cost)?;
        let known = HashMap::new();
        let found = HashMap::new();
        if self.len < 2 || self.blocks.is_some_and(|k| k == 1 || k == self.len) {
            return Ok((W::one(), Arc::new(found)));
        }
        let mut solver = Solver { tree: self, known: &known, found, account: Account::new() };
        let count = solver.solve(self.task(&self.root(), self.len))?;
        Ok((count, Arc::new(solver.found)))
    }

    /// The current block takes at most its cap, and not less than it has. A prefix may serve the
    /// classes in any order, so the tasks up to the end of its kind may be new.
    fn leaves<W: Count>(&self, known: &Self::Table<W>, node: &Serving, remaining: usize) -> W {
        let found = HashMap::new();
        let account = Account::unlimited();
        let mut solver = Solver { tree: self, known, found, account };
        let mut ways = |task| solver.solve(task).expect("it is a part of the count");
        let task = self.task(node, remaining);
        match node.has.checked_sub(1) {
            Some(fewer) => ways(task.clone()) - ways(task.lower_cap(fewer as u32)),
            None => ways(task),
        }
    }
}
