//! Whether some image is surely less than the word so far.

use core::iter::successors;

use super::{Node, OrderlySearch, Watch};
use crate::symmetry::action::rename;

impl OrderlySearch {
    /// Wakes the symmetries after a placement at `site`, and returns whether all of them allow it.
    /// The `tied` ones go on from the position `resume`.
    ///
    /// `IS_WHOLE` says that no placement will follow, so that nothing need be watched or barred.
    #[inline(always)]
    pub(super) fn wake<const IS_WHOLE: bool>(
        &mut self,
        site: usize,
        mut tied: core::ops::Range<usize>,
        resume: usize,
    ) -> bool {
        let word = &self.word[..];
        let mut watch = self.last_watch[site];
        loop {
            let comparison = match self.watches.get(watch as usize) {
                Some(&Watch { comparison, next }) => {
                    watch = next;
                    comparison
                }
                None => match tied.next() {
                    Some(index) => self.tied[index] | resume as u32,
                    None => return true,
                },
            };
            let (sources, names, start) = self.packing.unpack(&self.action, comparison);
            let symmetry = comparison - start as u32;
            let mut position = start;
            let is_less = loop {
                if position > site {
                    if IS_WHOLE {
                        self.stabiliser += 1
                    } else {
                        self.tied.push(symmetry)
                    }
                    break false;
                }
                // A site that has no letter yet reads as a blank, which is never less.
                let source = sources[position] as usize;
                let image = rename(names, word[source]);
                let own = word[position];
                let is_open = !IS_WHOLE && (source > site) & !self.is_barred[source];
                if image < own {
                    break true;
                }
                if image > own {
                    if is_open {
                        let next = core::mem::replace(
                            &mut self.last_watch[source],
                            self.watches.len() as u32,
                        );
                        self.watches.push(Watch { comparison: symmetry | position as u32, next });
                    }
                    break false;
                }
                if is_open {
                    self.is_barred[source] = true;
                    self.bars.push(source as u32);
                    self.node.free -= 1;
                }
                position += 1;
            };
            self.compared += (position - start) as u64 + 1;
            if is_less {
                return false;
            }
        }
    }

    /// Whether several free sites are left, and all must get the node's letter.
    #[inline]
    pub(super) fn is_newly_forced(&self) -> bool {
        let Node { free, letter, is_certain, .. } = self.node;
        self.copies.get(letter) == Some(&free) && free > 1 && !is_certain
    }

    /// Whether the forced word has no lesser image. The tied symmetries go on from `resume`.
    #[inline(never)]
    pub(super) fn try_whole(&mut self, resume: usize) -> bool {
        let Node { site, letter, tied, .. } = self.node;
        let free = (site..self.word.len()).filter(|&site| !self.is_barred[site]);
        free.clone().for_each(|site| self.word[site] = letter);
        let watch = |index: u32| self.watches.get(index as usize);
        let watches =
            free.flat_map(|site| successors(watch(self.last_watch[site]), |last| watch(last.next)));
        let tied = self.tied[tied..].iter().map(|symmetry| symmetry | resume as u32);
        self.node.is_certain =
            tied.chain(watches.map(|watch| watch.comparison)).all(|comparison| {
                let (sources, names, from) = self.packing.unpack(&self.action, comparison);
                let image =
                    sources[from..].iter().map(|&source| rename(names, self.word[source as usize]));
                image.ge(self.word[from..].iter().copied())
            });
        self.compared += (self.word.len() - site) as u64;
        self.word[site..].copy_from_slice(&self.blanks[site..]);
        self.node.is_certain
    }
}
