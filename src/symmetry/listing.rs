//! The orbits in order, all of them or one shard's, by whichever way is quicker.

use alloc::{sync::Arc, vec::Vec};
use core::fmt;
use core::iter::FusedIterator;

use super::orderly::{OrderlySearch, Reached};
use super::renamed::{self, Renamed, Table};
use super::symmetric_space::SymmetricSpace;
use crate::limits::Account;
use crate::space::Flow;

/// Where a [`Table`] would be quicker, the search still goes first, for one placement to every so
/// many orbits. That costs a small part of what the table does, and lets a caller who stops early
/// do without it.
const ORBITS_PER_EARLY_PLACEMENT: u64 = 64;

/// Where a table would be quicker, and has no more orbits than this, each shard reads it all. That
/// is quicker than its own part of the search.
const MAX_ORBITS_DEALT_SINGLY: u64 = 1 << 20;

/// One of some `parts`, which things are dealt to in turn.
#[derive(Clone, Copy)]
pub(super) struct Part {
    pub index: usize,
    pub parts: usize,
}

impl Part {
    pub const WHOLE: Self = Self { index: 0, parts: 1 };

    /// Whether it is dealt the thing with this `number`. Each round starts at a scrambled place, so that
    /// no pattern in the sizes of the things can favour one part.
    fn gets(self, number: u64) -> bool {
        /// 2^64 over the golden ratio. A product with it spreads every bit into the high half.
        const ODD: u64 = 0x9e37_79b9_7f4a_7c15;
        let parts = self.parts as u64;
        let round = number / parts;
        let hash = round.wrapping_mul(ODD);
        let start = (hash ^ (hash >> 32)).wrapping_mul(ODD) >> 32;
        (u128::from(number) + u128::from(start)) % u128::from(parts) == self.index as u128
    }
}

#[derive(Clone)]
pub(super) struct Enumeration {
    space: Arc<SymmetricSpace>,
    source: Source,
    part: Part,
    /// Whether the part is dealt single orbits, and not pieces of the search.
    is_dealt_singly: bool,
    /// How many orbits the source has given.
    given: u64,
}

#[derive(Clone)]
#[allow(clippy::large_enum_variant, reason = "there is only one, and it is mostly a search")]
enum Source {
    OrderlySearch(OrderlySearch),
    Table(Reader),
    Finished,
}

#[derive(Clone)]
struct Reader {
    table: Table,
    item: Vec<usize>,
    orbit_size: usize,
}

impl Reader {
    /// Moves to the orbit with this `number`, and reads it if it `is_wanted`.
    fn advance(&mut self, number: u64, is_wanted: bool) -> Reached {
        let Some(&entry) = self.table.entries.get(number as usize) else { return Reached::End };
        if is_wanted {
            self.orbit_size = self.table.format.read(entry, &mut self.item);
        }
        Reached::Orbit
    }
}

impl Enumeration {
    pub fn new(space: &Arc<SymmetricSpace>, part: Part) -> Self {
        let is_whole = part.parts == 1;
        let may_sort =
            renamed::is_quicker(space) && (is_whole || space.orbits <= MAX_ORBITS_DEALT_SINGLY);
        let mut source = Source::Finished;
        if space.orbits > 0 {
            let mut search = OrderlySearch::new(&space.action);
            if may_sort {
                search.allow(space.orbits / ORBITS_PER_EARLY_PLACEMENT);
            } else {
                search.cut(space.orbits, part.parts);
            }
            source = Source::OrderlySearch(search);
        }
        Self {
            space: space.clone(),
            source,
            part,
            is_dealt_singly: may_sort && !is_whole,
            given: 0,
        }
    }

    /// The next representative, and the size of its orbit.
    #[inline(always)]
    pub fn next(&mut self) -> Option<(&[usize], usize)> {
        loop {
            let is_wanted = !self.is_dealt_singly || self.part.gets(self.given);
            let reached = match &mut self.source {
                Source::OrderlySearch(search) => search.advance(&mut |piece| self.part.gets(piece)),
                Source::Table(reader) => reader.advance(self.given, is_wanted),
                Source::Finished => return None,
            };
            if reached != Reached::Orbit {
                self.change_source(reached);
                continue;
            }
            self.given += 1;
            if is_wanted {
                break;
            }
        }
        match &self.source {
            Source::OrderlySearch(search) => Some((search.item(), search.orbit_size())),
            Source::Table(reader) => Some((&reader.item, reader.orbit_size)),
            Source::Finished => None,
        }
    }

    /// After a pause, the table goes on where the search was, since it has the same orbits in the same
    /// order. If there is no room for it, the search goes on.
    #[cold]
    fn change_source(&mut self, reached: Reached) {
        let (Reached::Pause, Source::OrderlySearch(search)) = (reached, &mut self.source) else {
            self.source = Source::Finished;
            return;
        };
        match Renamed::new(&self.space)
            .and_then(|renamed| renamed.table(&mut Account::of_memory()).ok())
        {
            Some(table) => {
                self.source = Source::Table(Reader { table, item: Vec::new(), orbit_size: 0 })
            }
            None => search.allow(u64::MAX),
        }
    }

    #[inline]
    pub fn for_each(mut self, mut visit: impl FnMut(&[usize], usize)) {
        while let Some((item, orbit_size)) = self.next() {
            visit(item, orbit_size);
        }
    }

    #[inline]
    pub fn try_for_each<R: Flow>(mut self, mut visit: impl FnMut(&[usize], usize) -> R) -> R {
        while let Some((item, orbit_size)) = self.next() {
            let flow = visit(item, orbit_size);
            if flow.stops() {
                return flow;
            }
        }
        R::CARRY_ON
    }
}

/// The representative of each orbit, in order. Made by [`Orbits::iter`](super::Orbits::iter) and
/// [`OrbitsShard::iter`](super::OrbitsShard::iter).
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct OrbitsIter(pub(super) Enumeration);

impl Iterator for OrbitsIter {
    type Item = Vec<usize>;

    #[inline]
    fn next(&mut self) -> Option<Vec<usize>> {
        self.0.next().map(|(item, _)| item.to_vec())
    }
}

impl FusedIterator for OrbitsIter {}

impl fmt::Debug for OrbitsIter {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("OrbitsIter").finish_non_exhaustive()
    }
}
