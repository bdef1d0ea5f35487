//! What a search asks before a placement: whether it should pause, or leave that part to another.

use super::comparison::Comparison;
use super::pieces::Taker;
use super::{OrderlySearch, Reached};
use crate::limits::{Account, Refusal};
use crate::symmetry::action::Action;

/// The word operations in comparing one letter of an image with the word's.
const WORK_PER_LETTER: u64 = 4;

/// What has to be asked before each of a node's placements. Mostly it is nothing.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Supervision {
    #[default]
    None,
    /// Whether the allowance has run out.
    Metered,
    /// Whether it leads to one of the [`pieces`](super::pieces), and if so whether that is taken.
    Shared,
}

/// What to do with a placement.
pub(super) enum Verdict {
    /// Try it, and supervise the node that it leads to in this way.
    Try(Supervision),
    /// It leads to a piece that is not taken.
    Skip,
    Pause,
}

impl OrderlySearch {
    #[inline(always)]
    pub(super) fn supervise(&mut self, takes: Taker) -> Verdict {
        match self.node.supervision {
            Supervision::None => Verdict::Try(Supervision::None),
            Supervision::Metered if self.allowance == 0 => Verdict::Pause,
            Supervision::Metered => {
                self.allowance -= 1;
                Verdict::Try(Supervision::Metered)
            }
            Supervision::Shared if !self.leads_to_piece() => Verdict::Try(Supervision::Shared),
            Supervision::Shared if self.pieces.offer(takes) => Verdict::Try(Supervision::None),
            Supervision::Shared => Verdict::Skip,
        }
    }

    /// Makes it pause after so many more `placements`. A search that is cut has no pauses.
    pub fn allow(&mut self, placements: u64) {
        self.allowance = placements;
        self.node.supervision = Supervision::Metered;
    }

    /// Shows `visit` every orbit, with the `account` that pays for the search's work, and for its memory
    /// as it grows.
    pub fn run_within(
        action: &Action,
        account: &mut Account,
        visit: &mut dyn FnMut(&Self, &mut Account) -> Result<(), Refusal>,
    ) -> Result<(), Refusal> {
        account.take(action.order() * size_of::<Comparison>())?;
        let mut search = Self::new(action);
        search.make_room(account)?;
        loop {
            let reached = search.advance(&mut |_| true);
            account.spend(core::mem::take(&mut search.compared) * WORK_PER_LETTER)?;
            match reached {
                Reached::Orbit => visit(&search, account)?,
                Reached::Pause => search.make_room(account)?,
                Reached::End => break,
            }
        }
        account.free(search.tied);
        account.free(search.watches);
        Ok(())
    }

    /// Pays for room in the two stacks that grow with the group, and makes the search pause before it
    /// needs more. The others have an entry for each site at most.
    fn make_room(&mut self, account: &mut Account) -> Result<(), Refusal> {
        /// Room for so many entries keeps pauses rare where the group is small.
        const AMPLE: usize = 256;
        // After a placement, each symmetry is tied, or starts to watch one site, or neither.
        let per_placement = self.action.order();
        account.reserve(&mut self.tied, per_placement.max(AMPLE))?;
        account.reserve(&mut self.watches, per_placement.max(AMPLE))?;
        let spare = (self.tied.capacity() - self.tied.len())
            .min(self.watches.capacity() - self.watches.len());
        self.allow((spare / per_placement) as u64);
        Ok(())
    }
}
