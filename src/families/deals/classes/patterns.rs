//! The ways to split the hands among suits that have no names.
//!
//! A pattern is a table with a row for each suit, which is its shape. Rows never rise in
//! lexicographic order, and suits with no cards are left out. Patterns are listed from the greatest.

use alloc::{boxed::Box, vec::Vec};
use core::cmp::Ordering;

use hashbrown::HashMap;
use num_bigint::BigUint;

use super::super::fast::by_hands;
use crate::binomial::choose;
use crate::collections::Paged;
use crate::limits::{Account, Refusal};
use crate::num::{Count, cast, least, limb_bytes};

/// What it takes to list one cell of a pattern, and to look it up as part of a shape.
const WORK_PER_CELL: u64 = 128;

/// About what it takes to count the classes of one pattern, given the number of all `deals`.
#[inline]
fn work_per_pattern(deals: &impl Count) -> u64 {
    let limbs = deals.bit_len() / 64;
    24 * limbs * limbs.isqrt()
}

pub(super) struct SuitShape<C> {
    /// The number of cards in each hand.
    pub cards: Box<[usize]>,
    pub holdings: C,
}

/// Some suits of one shape.
#[derive(Clone, Copy)]
pub(super) struct EqualSuits {
    pub shape: u32,
    pub suits: u32,
}

pub(super) struct Patterns<C> {
    pub shapes: Vec<SuitShape<C>>,
    runs: Vec<EqualSuits>,
    /// Where each pattern's runs start, and the rank of its first class. One more marks the end.
    first_runs: Vec<u32>,
    pub first_ranks: Vec<C>,
}

impl<C: Count> Patterns<C> {
    /// For hands that are not empty. `deals` is the number of ways to deal them.
    pub fn new(sizes: &[usize], ranks: usize, suits: usize, deals: &C) -> Result<Self, Refusal> {
        let list = |visit: &mut dyn FnMut(&[usize]) -> Result<(), Refusal>| {
            if deals.is_zero() { Ok(()) } else { each_pattern(sizes, ranks, suits, visit) }
        };
        // A first pass keeps nothing, so that too many are refused quickly.
        let mut len = 1;
        let mut rows = 0;
        let hands = sizes.len().max(1);
        list(&mut |cells| {
            len += 1;
            rows += cells.len();
            Ok(())
        })?;
        let mut account = Account::new();
        account.spend((len as u64 - 1).saturating_mul(work_per_pattern(deals)))?;
        if u32::try_from(rows / hands).is_err() {
            return Err(Refusal::Index);
        }
        let mut index = HashMap::<Vec<usize>, u32>::new();
        let runs = account.vec(rows / hands)?;
        let first_runs = account.vec(len)?;
        let first_ranks = account.vec(len)?;
        let mut all = Self { shapes: Vec::new(), runs, first_runs, first_ranks };
        all.first_runs.push(0);
        all.first_ranks.push(C::zero());
        list(&mut |cells| {
            let start = all.runs.len();
            for cards in cells.chunks(hands) {
                let shape = *index.entry_ref(cards).or_insert(all.shapes.len() as u32);
                if shape as usize == all.shapes.len() {
                    let holdings: C = by_hands::count(ranks, cards);
                    account.take(
                        2 * size_of_val(cards)
                            + 4 * size_of::<SuitShape<C>>()
                            + limb_bytes(&holdings),
                    )?;
                    all.shapes.push(SuitShape { cards: cards.into(), holdings: holdings.clone() });
                }
                match all.runs[start..].last_mut() {
                    Some(run) if run.shape == shape => run.suits += 1,
                    _ => all.runs.push(EqualSuits { shape, suits: 1 }),
                }
            }
            let end =
                all.runs[start..].iter().map(|&run| all.classes(run)).product::<C>() + all.count();
            let end = crate::num::paid_copy(&end, &mut account)?;
            all.first_runs.push(all.runs.len() as u32);
            all.first_ranks.push(end);
            Ok(())
        })?;
        Ok(all)
    }

    pub fn len(&self) -> usize {
        self.first_runs.len() - 1
    }

    pub fn count(&self) -> &C {
        &self.first_ranks[self.len()]
    }

    pub fn runs(&self, pattern: usize) -> &[EqualSuits] {
        &self.runs[self.first_runs[pattern] as usize..self.first_runs[pattern + 1] as usize]
    }

    pub fn shape(&self, run: EqualSuits) -> &SuitShape<C> {
        &self.shapes[run.shape as usize]
    }

    /// The number of ways for a run's suits to have holdings.
    pub fn classes(&self, run: EqualSuits) -> C {
        multisets(&self.shape(run).holdings, run.suits as usize)
    }

    /// The number of the pattern that has these shapes, each with its number of suits.
    pub fn find<'a>(&'a self, runs: impl Iterator<Item = (&'a [usize], usize)> + Clone) -> usize {
        least(0, self.len(), |pattern| {
            let own =
                self.runs(pattern).iter().map(|&run| (&*self.shape(run).cards, run.suits as usize));
            own.cmp(runs.clone()) != Ordering::Greater
        })
    }
}

/// The number of multisets of `len` numbers below `end`, which `C` holds: C(end + len − 1, len).
pub(super) fn multisets<C: Count>(end: &C, len: usize) -> C {
    if len == 1 {
        return end.clone();
    }
    match end.to_usize().and_then(|end| end.checked_add(len - 1)) {
        Some(n) => choose(n, len).expect("no more than the count"),
        None => cast((0..len).fold(BigUint::ONE, |ways, i| ways * (&*end.as_big() + i) / (i + 1))),
    }
}

/// What the cells before it in a row leave for one.
#[derive(Clone, Copy)]
struct Cell {
    /// The suit's cards that are not yet given out.
    room: usize,
    /// The cards that the earlier hands still need from later suits.
    owed: usize,
    /// Whether the row has had no card so far.
    is_blank: bool,
    /// Whether the row has equalled the row above so far, and so may not pass it.
    is_tied: bool,
}

/// Shows `visit` each pattern, row after row.
///
/// This is a backtracking search. It gives each cell the most cards that it can hold, and on the
/// way back tries one fewer, down to the fewest that still let the later suits fill every hand.
fn each_pattern(
    sizes: &[usize],
    ranks: usize,
    suits: usize,
    visit: &mut dyn FnMut(&[usize]) -> Result<(), Refusal>,
) -> Result<(), Refusal> {
    let hands = sizes.len();
    let mut needed = sizes.to_vec();
    let mut total = sizes.iter().sum::<usize>();
    let mut cells = Vec::new();
    let mut path = Paged::<(Cell, usize)>::new();
    let mut account = Account::new();
    let mut cell = Cell { room: ranks, owed: 0, is_blank: true, is_tied: false };
    // The work of the last round, which is counted only if the search goes on.
    let mut cells_seen = 0;
    loop {
        account.spend(WORK_PER_CELL * core::mem::take(&mut cells_seen))?;
        // The most and the least that the next cell can hold. None will do after a whole pattern.
        let mut most = 0;
        let mut fewest = 1;
        if total == 0 && cells.len() % hands.max(1) == 0 {
            cells_seen += cells.len() as u64;
            visit(&cells)?;
        } else {
            let hand = cells.len() % hands;
            let later = suits - 1 - cells.len() / hands;
            let above = if cell.is_tied { cells[cells.len() - hands] } else { usize::MAX };
            most = needed[hand].min(cell.room).min(above);
            fewest = (cell.owed + needed[hand]).saturating_sub(later * ranks);
            if cell.is_blank && cell.owed == 0 {
                // No later row can give this hand more than this one does.
                fewest = fewest.max(needed[hand].div_ceil(later + 1));
            }
        }
        while most < fewest {
            let Some((cell_before, its_fewest)) = path.pop_after(0, &mut account) else {
                return Ok(());
            };
            let cards: usize = cells.pop().expect("it is as long as the path");
            cell = cell_before;
            total += cards;
            needed[cells.len() % hands] += cards;
            if cards > 0 {
                most = cards - 1;
                fewest = its_fewest;
            }
        }
        let hand = cells.len() % hands;
        let is_tied = cell.is_tied && cells[cells.len() - hands] == most;
        path.push((cell, fewest), &mut account)?;
        cells.push(most);
        needed[hand] -= most;
        total -= most;
        cells_seen += 1;
        cell = if hand + 1 == hands {
            Cell { room: ranks, owed: 0, is_blank: true, is_tied: true }
        } else {
            Cell {
                room: cell.room - most,
                owed: cell.owed + needed[hand],
                is_blank: cell.is_blank && most == 0,
                is_tied,
            }
        };
    }
}
