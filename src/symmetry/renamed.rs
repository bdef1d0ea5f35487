//! Lists the orbits another way, where the last letter is rare.
//!
//! The search prunes by the letters that it has placed, and never places the last. If the letters
//! before that are common, it has written most of a word before any image can differ from it. With the
//! letters *renamed*, so that the commonest is last, it finds the same orbits far sooner. But it finds
//! other words of them, and in another order. So each word is named back and canonicalised, and a table
//! of their ranks is sorted.

use alloc::{sync::Arc, vec, vec::Vec};

use super::action::{Action, Content};
use super::orderly::OrderlySearch;
use super::ranks::Ranks;
use super::symmetric_space::SymmetricSpace;
use super::{Symmetry, canonical};
use crate::collections::sorted_by_key;
use crate::limits::{Account, Refusal};

/// Whether this way is the quicker. It depends on sizes alone.
///
/// It does where one letter, not the last, fills most of the sites. The larger the group, the less of a
/// majority that takes: 3 sites in 4 for a group of 192, and 3 in 5 for one of 1200. The constant is
/// from timing both ways on rings, boards, tori and crystals.
pub(super) fn is_quicker(space: &SymmetricSpace) -> bool {
    const BREAK_EVEN: u128 = 48;
    let counts = space.action.counts();
    let Some(last) = counts.iter().rposition(|&count| count > 0) else { return false };
    let commonest = counts[..last].iter().max().map_or(0, |&count| count as u128);
    let n = space.action.n() as u128;
    let majority = (2 * commonest).saturating_sub(n);
    space.orbits > 1
        && majority.pow(2) * space.action.sites.order() as u128 >= BREAK_EVEN * n.pow(2)
}

pub(super) struct Renamed<'a> {
    space: &'a SymmetricSpace,
    /// The action on the renamed words, whose counts rise.
    pub action: Action,
    /// The true letter for each new name.
    letters: Vec<usize>,
}

/// Room to name a word back, and to write its representative.
#[derive(Default)]
pub(super) struct Scratch {
    word: Vec<usize>,
    item: Vec<usize>,
}

impl<'a> Renamed<'a> {
    /// `None` where it is no quicker, or the limits leave no room for it.
    pub fn new(space: &'a SymmetricSpace) -> Option<Self> {
        if !is_quicker(space) {
            return None;
        }
        let counts = space.action.counts();
        let letters = sorted_by_key(&Vec::from_iter(0..counts.len()), |&letter| counts[letter]);
        let mut names = vec![0; letters.len()];
        for (name, &letter) in letters.iter().enumerate() {
            names[letter] = name;
        }

        let mut action = space.action.clone();
        action.content = Content::Counts(letters.iter().map(|&letter| counts[letter]).collect());
        let generators = &space.action.letters.0.generators;
        if !generators.is_empty() {
            let image =
                |which: usize, name: usize| names[generators[which][letters[name]] as usize];
            action.letters =
                Symmetry::generated(letters.len(), 1, generators.len(), &image).ok()?;
        }
        Some(Self { space, action, letters })
    }

    /// The representative of the orbit that a search of the renamed words has reached.
    pub fn representative<'s>(
        &self,
        search: &OrderlySearch,
        scratch: &'s mut Scratch,
    ) -> &'s [usize] {
        let SymmetricSpace { action, keys, .. } = self.space;
        let Scratch { word, item } = scratch;
        word.clear();
        word.extend(search.word().iter().map(|&name| self.letters[name]));
        item.resize(action.item_len(), 0);
        canonical::least(action, keys.as_ref(), word).write(action, word, item);
        item
    }

    /// All the orbits, in order. The `account` pays for the table and for the search.
    pub fn table(&self, account: &mut Account) -> Result<Table, Refusal> {
        let (format, mut entries) = self.empty_table(account)?;
        let mut scratch = Scratch::default();
        OrderlySearch::run_within(&self.action, account, &mut |search, account| {
            // Naming a word back and canonicalising it takes a few passes over it.
            account.spend(4 * search.word().len() as u64)?;
            entries
                .push(format.entry(self.representative(search, &mut scratch), search.orbit_size()));
            Ok(())
        })?;
        entries.sort_unstable();
        Ok(Table { format, entries: Arc::new(entries) })
    }

    /// How to write the table's entries, and room for them all.
    pub fn empty_table(&self, account: &mut Account) -> Result<(EntryFormat, Vec<u64>), Refusal> {
        let format = EntryFormat::new(self.space).ok_or(Refusal::Index)?;
        let len = usize::try_from(self.space.orbits).map_err(|_| Refusal::Index)?;
        Ok((format, account.vec(len)?))
    }
}

#[derive(Clone)]
pub(super) struct Table {
    pub format: EntryFormat,
    /// One for each orbit, sorted.
    pub entries: Arc<Vec<u64>>,
}

/// Writes an orbit in a word: the rank of its representative, and below that its size.
#[derive(Clone)]
pub(super) struct EntryFormat {
    ranks: Arc<dyn Ranks>,
    size_bits: u32,
}

impl EntryFormat {
    /// `None` if the two do not fit a word.
    fn new(space: &SymmetricSpace) -> Option<Self> {
        let ranks = (space.make_ranks)(&space.action)?;
        let size_bits = space.action.order().ilog2() + 1;
        (ranks.items().leading_zeros() >= size_bits).then_some(Self { ranks, size_bits })
    }

    pub fn entry(&self, item: &[usize], orbit_size: usize) -> u64 {
        self.ranks.rank_of_item(item) << self.size_bits | orbit_size as u64
    }

    /// Writes the representative, and returns the size of its orbit.
    pub fn read(&self, entry: u64, item: &mut Vec<usize>) -> usize {
        self.ranks.item_at(entry >> self.size_bits, item);
        (entry % (1 << self.size_bits)) as usize
    }
}
