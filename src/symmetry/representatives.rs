//! The first items of all orbits, as a decision diagram.

use alloc::{format, string::ToString, vec::Vec};
use core::fmt;

use super::Orbits;
use super::orderly::OrderlySearch;
use super::renamed::Renamed;
use super::symmetric_space::SymmetricSpace;
use crate::diagram::{Diagram, Edges, FromSorted};
use crate::error::{Error, Number};
use crate::limits::{Account, Refusal};
use crate::num::Count;
use crate::space::{Lexicographic, Space, space};
use crate::tree::Tree;

const REMEDY: &str = "count, for_each, shard, canonicalize and sample need no table";

/// One item of each orbit, as a full [`Space`] and a [`PrefixTree`](crate::space::PrefixTree). Made by
/// [`Orbits::representatives`].
///
/// It has only the representatives. To rank any other item,
/// [`canonicalize`](Orbits::canonicalize) it first.
///
/// # Complexity
///
/// It is a decision diagram, as a [`Constrained`](crate::constraint::Constrained) is, and as fast.
/// Items that end alike share their memory, so it mostly takes a few bytes for each orbit.
///
/// # Examples
///
/// ```
/// use combirank::{Product, Space, Symmetry};
///
/// let boards = Product::<u64>::new(&[3; 9])?.up_to(&Symmetry::grid(3, 3)?)?;
/// let index = boards.representatives()?;
///
/// let mut board = [1, 1, 2, 1, 1, 2, 1, 1, 0];
/// boards.canonicalize(&mut board)?;
/// assert_eq!(board, [0, 1, 1, 2, 1, 1, 2, 1, 1]);
/// assert_eq!(index.rank(&board)?, 1769);
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone)]
pub struct Representatives<C: Count = u64>(Lexicographic<Diagram, C>);

space!(Representatives<C>, Lexicographic<Diagram, C>, PrefixTree, Indices);

impl<C: Count> Representatives<C> {
    pub(super) fn new(orbits: &Orbits<C>) -> Result<Self, Error> {
        let count = orbits.count();
        let space = &*orbits.space;
        let what = || format!("the table of {} representatives", Number(&count.as_big()));
        let work = count.to_u64().and_then(|count| count.checked_mul(work_per_orbit(space)));
        let edges = work
            .ok_or(Refusal::Work)
            .and_then(|work| Account::new().spend(work))
            .and_then(|()| edges(space))
            .map_err(|refusal| refusal.error(what(), REMEDY))?;
        Lexicographic::new(space.family.of_representatives(edges), !count.is_zero()).map(Self)
    }
}

/// The least that listing and storing an orbit takes: it wakes a site's share of the symmetries,
/// and is compared with the one before.
fn work_per_orbit(SymmetricSpace { action, family, .. }: &SymmetricSpace) -> u64 {
    (96 + 16 * action.order() / action.n().max(1) + family.bounds().longest.min(action.n())) as u64
}

fn edges(space: &SymmetricSpace) -> Result<Edges, Refusal> {
    if space.orbits == 0 {
        return Ok(Edges::new());
    }
    // The sorted table takes memory too, so where it has no room the plain search may still succeed.
    let by_table = Renamed::new(space).map(|renamed| edges_by_table(&renamed));
    if let Some(result @ (Ok(_) | Err(Refusal::Work))) = by_table {
        return result;
    }
    let mut account = Account::new();
    let mut diagram = FromSorted::new();
    OrderlySearch::run_within(&space.action, &mut account, &mut |search, account| {
        diagram.push(search.item(), account)
    })?;
    diagram.finish(&mut account)
}

fn edges_by_table(renamed: &Renamed) -> Result<Edges, Refusal> {
    let mut account = Account::new();
    let table = renamed.table(&mut account)?;
    let mut diagram = FromSorted::new();
    let mut item = Vec::new();
    for &entry in table.entries.iter() {
        table.format.read(entry, &mut item);
        diagram.push(&item, &mut account)?;
    }
    diagram.finish(&mut account)
}

impl<C: Count> fmt::Debug for Representatives<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let items = self.0.to_string();
        f.debug_struct("Representatives")
            .field("items", &items)
            .field("count", &self.count())
            .finish()
    }
}
