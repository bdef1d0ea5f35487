//! Orbits on rayon's threads.
//!
//! Each thread has a search of its own, which is cut into pieces. It claims a run of them, skips to it,
//! searches it, and claims the next that is free. So a thread with slow orbits holds up no other.

use alloc::{sync::Arc, vec::Vec};
use core::ops::Range;
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::Mutex;

use rayon::prelude::*;

use super::Orbits;
use super::action::Action;
use super::orderly::{OrderlySearch, Reached};
use super::renamed::{Renamed, Scratch, Table};
use crate::limits::{Account, InForce, under_callers_limits};
use crate::num::Count;

/// The number of pieces is not known, so runs grow: each is this share of one thread's part of all the
/// pieces before it. That keeps them few, and the last one short.
const RUNS_PER_THREAD: u64 = 16;

impl<C: Count> Orbits<C> {
    /// As [`for_each`](Self::for_each), on rayon's threads and in no set order. Needs the feature `rayon`.
    pub fn par_for_each(&self, visit: impl Fn(&[usize], usize) + Sync) {
        let space = &*self.space;
        if let Some(renamed) = Renamed::new(space) {
            // With no order to keep, there is no need for a table.
            fold_runs(&renamed.action, space.orbits, Scratch::default, |mut scratch, search| {
                visit(renamed.representative(search, &mut scratch), search.orbit_size());
                scratch
            });
        } else {
            fold_runs(
                &space.action,
                space.orbits,
                || (),
                |(), search| visit(search.item(), search.orbit_size()),
            );
        }
    }

    /// Folds each representative and the size of its orbit, on rayon's threads. Needs the feature `rayon`.
    ///
    /// Each run of orbits starts from `identity()` and is taken in by `add`. `merge` joins the results
    /// in the orbits' order, so it must be associative, but need not commute.
    ///
    /// # Examples
    ///
    /// ```
    /// # use combirank::{Combinations, Symmetry};
    /// let basis = Combinations::<u64>::new(20, 10)?.up_to(&Symmetry::dihedral(20)?)?;
    /// let states = basis.par_fold(|| 0, |total, _item, orbit_size| total + orbit_size, |a, b| a + b);
    /// assert_eq!(states, 184_756);
    /// # Ok::<(), combirank::Error>(())
    /// ```
    pub fn par_fold<T: Send>(
        &self,
        identity: impl Fn() -> T + Sync,
        add: impl Fn(T, &[usize], usize) -> T + Sync,
        merge: impl Fn(T, T) -> T + Sync,
    ) -> T {
        let space = &*self.space;
        let Some(table) = Renamed::new(space).and_then(|renamed| par_table(&renamed, space.orbits))
        else {
            let add =
                |total, search: &OrderlySearch| add(total, search.item(), search.orbit_size());
            let totals = fold_runs(&space.action, space.orbits, &identity, add);
            return under_callers_limits(totals.into_par_iter()).reduce(&identity, &merge);
        };

        let fold_entries = |entries: &[u64]| {
            let mut item = Vec::new();
            entries.iter().fold(identity(), |total, &entry| {
                let orbit_size = table.format.read(entry, &mut item);
                add(total, &item, orbit_size)
            })
        };
        let runs = RUNS_PER_THREAD as usize * rayon::current_num_threads();
        let runs = table.entries.par_chunks(table.entries.len().div_ceil(runs));
        under_callers_limits(runs).map(fold_entries).reduce(&identity, &merge)
    }
}

/// As [`Renamed::table`], or `None` if there is no room for it.
fn par_table(renamed: &Renamed, orbits: u64) -> Option<Table> {
    /// A thread adds its entries so many at a time, and so seldom waits for another.
    const BATCH: usize = 256;
    let (format, entries) = renamed.empty_table(&mut Account::new()).ok()?;
    let entries = Mutex::new(entries);
    let hand_in =
        |batch: &mut Vec<u64>| entries.lock().expect("appending does not panic").append(batch);
    let add = |(mut scratch, mut batch): (Scratch, Vec<u64>), search: &OrderlySearch| {
        batch.push(format.entry(renamed.representative(search, &mut scratch), search.orbit_size()));
        if batch.len() == BATCH {
            hand_in(&mut batch);
        }
        (scratch, batch)
    };
    for (_, mut batch) in fold_runs(&renamed.action, orbits, Default::default, add) {
        hand_in(&mut batch);
    }
    let mut entries = entries.into_inner().ok()?;
    // While it waits for the sort, this thread may work for another job.
    InForce::DEFAULT.apply(|| entries.par_sort_unstable());
    Some(Table { format, entries: Arc::new(entries) })
}

/// The fold of each run that has an orbit, in order.
fn fold_runs<T: Send>(
    action: &Action,
    orbits: u64,
    identity: impl Fn() -> T + Sync,
    add: impl Fn(T, &OrderlySearch) -> T + Sync,
) -> Vec<T> {
    let threads = if orbits == 0 { 0 } else { rayon::current_num_threads() };
    let claimed = AtomicUsize::new(0);
    let work = |_| {
        let mut worker = Worker::new(action, orbits, threads, &claimed);
        let mut totals = Vec::new();
        let mut next = worker.advance();
        while let Some(run) = next {
            let mut total = identity();
            while next == Some(run) {
                total = add(total, &worker.search);
                next = worker.advance();
            }
            totals.push((run, total));
        }
        totals
    };
    let workers = under_callers_limits((0..threads).into_par_iter().with_max_len(1));
    let mut totals: Vec<_> = workers.flat_map_iter(work).collect();
    totals.sort_unstable_by_key(|&(run, _)| run);
    totals.into_iter().map(|(_, total)| total).collect()
}

/// One thread's search.
struct Worker<'a> {
    search: OrderlySearch,
    threads: u64,
    /// How many runs all the threads have claimed.
    claimed: &'a AtomicUsize,
    /// The run that this one claimed last, counted from 1, and its pieces.
    run: usize,
    pieces: Range<u64>,
}

impl<'a> Worker<'a> {
    fn new(action: &Action, orbits: u64, threads: usize, claimed: &'a AtomicUsize) -> Self {
        let mut search = OrderlySearch::new(action);
        search.cut(orbits, threads);
        Self { search, threads: threads as u64, claimed, run: 0, pieces: 0..0 }
    }

    /// Moves to this thread's next orbit, if there is one, and returns its run.
    fn advance(&mut self) -> Option<usize> {
        let mut takes = |piece: u64| {
            if piece == self.pieces.end {
                let run = self.claimed.fetch_add(1, Relaxed) + 1;
                for _ in self.run..run {
                    let start = self.pieces.end;
                    self.pieces = start..start + 1 + start / (RUNS_PER_THREAD * self.threads);
                }
                self.run = run;
            }
            self.pieces.contains(&piece)
        };
        (self.search.advance(&mut takes) == Reached::Orbit).then_some(self.run)
    }
}
