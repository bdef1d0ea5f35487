//! All that [`Orbits`](super::Orbits) holds but its count type.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::action::Action;
use super::burnside::Burnside;
use super::canonical;
use super::keys::Keys;
use super::least::Least;
use super::mask_tables::MaskTables;
use super::ranks::MakeRanks;
use crate::collections::Once;
use crate::diagram::Diagram;
use crate::error::{Error, Flaw};
use crate::limits::{Account, Refusal};
use crate::tree::Tree;

pub(super) struct SymmetricSpace {
    pub action: Action,
    /// The family's checks and wording, with no edges.
    pub family: Diagram,
    pub make_ranks: MakeRanks,
    /// The number of orbits, or `u64::MAX` if there are more.
    pub orbits: u64,
    /// `None` if there are no items.
    pub burnside: Option<Burnside>,
    pub keys: Option<Keys>,
    pub masks: Once<Option<MaskTables>>,
}

impl SymmetricSpace {
    /// Returns the exact number of orbits too.
    pub fn new(
        action: Action,
        family: Diagram,
        make_ranks: MakeRanks,
        has_items: bool,
    ) -> Result<(Self, BigUint), Error> {
        /// What a count, a search or a draw holds for each site.
        const BYTES_PER_SITE: usize = 128;
        let counted = has_items.then(|| {
            Account::new().take(action.n().saturating_mul(BYTES_PER_SITE))?;
            Burnside::new(&action)
        });
        let refusal = |refusal: Refusal| {
            refusal.error("the number of these orbits", "use fewer sites or letters")
        };
        let (burnside, count) = counted.transpose().map_err(refusal)?.unzip();
        let count = count.unwrap_or_default();
        let orbits = count.to_u64().unwrap_or(u64::MAX);
        let keys = burnside.as_ref().and_then(|_| Keys::new(&action));
        Ok((Self { action, family, make_ranks, orbits, burnside, keys, masks: Once::new() }, count))
    }

    /// Lends `work` room for a word, and for a count of each letter.
    fn with_word<R>(&self, mut work: impl FnMut(&mut [usize], &mut [usize]) -> R) -> R {
        let n = self.action.n();
        canonical::with_scratch(n + self.action.counts().len(), &mut |scratch| {
            let (word, spare) = scratch.split_at_mut(n);
            work(word, spare)
        })
    }

    #[inline]
    pub fn least(&self, item: &[usize]) -> Result<Least<'_>, Error> {
        self.with_word(|word, spare| self.spell_least(item, word, spare))
    }

    #[inline]
    pub fn canonicalize(&self, item: &mut [usize]) -> Result<(), Error> {
        self.with_word(|word, spare| {
            self.spell_least(item, word, spare).map(|least| least.write(&self.action, word, item))
        })
    }

    fn spell_least(
        &self,
        item: &[usize],
        word: &mut [usize],
        spare: &mut [usize],
    ) -> Result<Least<'_>, Error> {
        if canonical::spell(&self.action, item, word, spare) {
            return Ok(canonical::least(&self.action, self.keys.as_ref(), word));
        }
        let flaw = match self.burnside {
            None => Flaw::NoItems,
            Some(_) if item.len() != self.family.bounds().longest => Flaw::Length,
            Some(_) => self.family.check_in_family(item).err().unwrap_or(Flaw::Length),
        };
        Err(Error::flawed(item, flaw, &self.family.expected))
    }
}
