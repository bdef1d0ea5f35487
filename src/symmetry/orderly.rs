//! Lists the first word of every orbit, by orderly generation (Read and Faradžev).
//!
//! A word starts out *blank*, with the highest letter at every site. The search places other
//! letters from left to right, and turns back as soon as some image is surely less than the word.
//!
//! Each symmetry compares its image with the word from the left, as far as it can, and is then in
//! one of four states:
//!
//! | Its image is | Then |
//! | --- | --- |
//! | less | the placement is refused |
//! | greater, whatever follows | it is dropped |
//! | equal up to the last placement | it is *tied*, and goes on after the next |
//! | equal up to a letter that it must read from a later site | it *watches* that site |
//!
//! A placement wakes only the tied symmetries and those that watch its site, which are few. Where
//! the word has a blank and the image reads a later site, a letter there would make the image less.
//! That site is *barred*, and the comparison goes on. Those still tied when the word is whole are
//! the ones that fix it, which give the size of its orbit.
//!
//! Where blanks are rare, they run out early, and the rest of the word is forced. Most such words
//! fail, so each is first tried whole, which is far quicker than a placement at a time.

use alloc::{vec, vec::Vec};
use core::iter::successors;

use super::action::{Action, Content, LEFT_OUT, rename};

/// Stands in for the blank where the highest letter may be renamed. Every site then gets a letter.
const NO_LETTER: usize = usize::MAX;

/// The end of a list of watches.
const END: u32 = u32::MAX;

/// How far one symmetry has compared: the numbers of its two maps and a position, in one word. The
/// limit on a group's size leaves room for all three.
type Comparison = u32;

/// Where a comparison keeps its map of the sites, and that of the letters.
#[derive(Clone, Copy)]
struct Packing {
    sites_shift: u32,
    letters_shift: u32,
}

impl Packing {
    #[inline]
    fn new(action: &Action) -> Self {
        let bits = |values: usize| values.next_power_of_two().ilog2();
        let sites_shift = bits(action.n());
        Self { sites_shift, letters_shift: sites_shift + bits(action.sites.order()) }
    }

    /// A comparison at position 0 for each symmetry.
    #[inline]
    fn comparisons(self, action: &Action) -> impl Iterator<Item = Comparison> {
        let maps = (0..action.sites.order() as u32).map(move |map| map << self.sites_shift);
        let names = (0..action.letters.order() as u32).map(move |map| map << self.letters_shift);
        names.flat_map(move |names| maps.clone().map(move |sources| names | sources))
    }

    /// The two maps of a comparison, and its position.
    #[inline(always)]
    fn unpack(self, action: &Action, comparison: Comparison) -> (&[u32], &[u32], usize) {
        let sites = &*action.sites.0;
        let letters = &*action.letters.0;
        let sources =
            sites.map(((comparison % (1 << self.letters_shift)) >> self.sites_shift) as usize);
        let names = if letters.order > 1 {
            letters.map((comparison >> self.letters_shift) as usize)
        } else {
            &[]
        };
        (sources, names, (comparison % (1 << self.sites_shift)) as usize)
    }
}

#[derive(Clone, Copy)]
struct Watch {
    comparison: Comparison,
    /// The one before it on the same site.
    next: u32,
}

/// The search after some placements.
#[derive(Clone, Copy, Default)]
struct Node {
    /// The next placement to try.
    site: usize,
    letter: usize,
    /// The sites from there on that are not barred.
    free: usize,
    /// Whether the rest of the word is forced, and is known to pass.
    is_certain: bool,
    // Where its own entries start in each stack.
    tied: usize,
    watches: usize,
    bars: usize,
}

#[derive(Clone)]
pub(super) struct Search {
    action: Action,
    word: Vec<usize>,
    blanks: Vec<usize>,
    /// The copies left of each letter, where letters have counts.
    copies: Vec<usize>,
    /// The sites of the placements, and how many of those a word needs.
    placed: Vec<usize>,
    needed: usize,
    /// Whether a word may have more, as in a product.
    is_open: bool,
    node: Node,
    ancestors: Vec<Node>,
    tied: Vec<Comparison>,
    watches: Vec<Watch>,
    last_watch: Vec<u32>,
    bars: Vec<u32>,
    is_barred: Vec<bool>,
    packing: Packing,
    /// How many symmetries fix the item that is shown, or 0 before the first.
    stabiliser: usize,
    /// Whether its last placement leaves room for no other, and so has no node of its own.
    is_at_leaf: bool,
}

impl Search {
    /// There must be an item.
    pub fn new(action: &Action) -> Self {
        let n = action.n();
        let counts = action.counts();
        let mut blanks = match &action.content {
            Content::Radices(radices) => radices.iter().map(|radix| radix - 1).collect(),
            Content::Counts(_) => vec![counts.iter().rposition(|&count| count > 0).unwrap_or(0); n],
            Content::Choice(_) => vec![LEFT_OUT; n],
        };
        let moves = |names: &Vec<u32>| blanks.iter().any(|&blank| rename(names, blank) != blank);
        let has_blanks = !action.letters.0.generators.iter().any(moves);
        let needed = match blanks.first().and_then(|&blank| counts.get(blank)) {
            _ if !has_blanks => n,
            Some(count) => n - count,
            None => 0,
        };
        if !has_blanks {
            blanks.fill(NO_LETTER);
        }
        let packing = Packing::new(action);
        Self {
            action: action.clone(),
            word: blanks.clone(),
            blanks,
            copies: counts.to_vec(),
            placed: Vec::new(),
            needed,
            is_open: has_blanks && counts.is_empty(),
            node: Node { free: n, ..Node::default() },
            ancestors: Vec::new(),
            // The identity would always tie.
            tied: packing.comparisons(action).skip(1).collect(),
            watches: Vec::new(),
            last_watch: vec![END; n],
            bars: Vec::new(),
            is_barred: vec![false; n],
            packing,
            stabiliser: 0,
            is_at_leaf: false,
        }
    }

    /// The item that [`Self::advance`] has reached.
    #[inline]
    pub fn item(&self) -> &[usize] {
        if let Content::Choice(_) = self.action.content { &self.placed } else { &self.word }
    }

    /// The size of its orbit.
    #[inline]
    pub fn orbit_size(&self) -> usize {
        if self.stabiliser == 1 {
            self.action.order()
        } else {
            self.action.order() / self.stabiliser
        }
    }

    /// Moves to the next orbit, if there is one. A word comes after all that have more placements
    /// on top of its own, since those have a lower letter where it has a blank.
    pub fn advance(&mut self) -> bool {
        if self.is_at_leaf {
            self.lift();
        } else if self.stabiliser > 0 && !self.retreat() {
            return false;
        }
        loop {
            if !self.find_placement() {
                if self.placed.len() >= self.needed {
                    self.stabiliser = 1 + self.tied.len() - self.node.tied;
                    self.is_at_leaf = false;
                    return true;
                } else if !self.retreat() {
                    return false;
                }
                continue;
            }
            let site = self.node.site;
            let tied = self.node.tied..self.tied.len();
            let resume = self.placed.last().map_or(0, |&last| last + 1);
            if self.is_newly_forced() && !self.try_whole(resume) {
                self.node.free = 0;
                continue;
            }
            self.place();
            if self.placed.len() == self.needed || site + 1 == self.word.len() {
                self.stabiliser = 1;
                self.is_at_leaf = true;
                if self.wake::<true>(site, tied, resume) {
                    return true;
                }
                self.lift();
            } else {
                self.descend();
                if !self.wake::<false>(site, tied, resume) {
                    self.retreat();
                }
            }
        }
    }

    /// Moves the node on to a placement that is on offer and leaves enough free sites.
    #[inline(always)]
    fn find_placement(&mut self) -> bool {
        let lacking = self.needed.saturating_sub(self.placed.len());
        if lacking == 0 && !self.is_open {
            return false;
        }
        let node = &mut self.node;
        while node.free >= lacking.max(1) {
            if !self.is_barred[node.site] {
                let end = match &self.action.content {
                    Content::Radices(radices) => radices[node.site],
                    _ => self.copies.len(),
                };
                while node.letter < end.min(self.blanks[node.site]) {
                    if self.copies.get(node.letter) != Some(&0) {
                        return true;
                    }
                    node.letter += 1;
                }
                node.free -= 1;
            }
            node.site += 1;
            node.letter = 0;
        }
        false
    }

    /// Whether several free sites are left, and all must get the node's letter.
    #[inline]
    fn is_newly_forced(&self) -> bool {
        let Node { free, letter, is_certain, .. } = self.node;
        self.copies.get(letter) == Some(&free) && free > 1 && !is_certain
    }

    /// Whether the forced word has no lesser image. The tied symmetries go on from `resume`.
    #[inline(never)]
    fn try_whole(&mut self, resume: usize) -> bool {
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
        self.word[site..].copy_from_slice(&self.blanks[site..]);
        self.node.is_certain
    }

    /// Makes the node's placement.
    #[inline]
    fn place(&mut self) {
        self.word[self.node.site] = self.node.letter;
        if let Some(copies) = self.copies.get_mut(self.node.letter) {
            *copies -= 1;
        }
        self.placed.push(self.node.site);
    }

    /// Takes it back, and goes on to the letter after it.
    #[inline]
    fn lift(&mut self) {
        self.placed.pop();
        self.word[self.node.site] = self.blanks[self.node.site];
        if let Some(copies) = self.copies.get_mut(self.node.letter) {
            *copies += 1;
        }
        self.node.letter += 1;
    }

    /// Enters the node that the placement leads to.
    #[inline]
    fn descend(&mut self) {
        let tied = self.tied.len();
        let watches = self.watches.len();
        let bars = self.bars.len();
        let site = self.node.site + 1;
        let free = self.node.free - 1;
        self.ancestors.push(self.node);
        self.node = Node { site, letter: 0, free, tied, watches, bars, ..self.node };
    }

    /// Wakes the symmetries after a placement at `site`, and returns whether all of them allow it.
    /// The `tied` ones go on from the position `resume`.
    ///
    /// `IS_WHOLE` says that no placement will follow, so that nothing need be watched or barred.
    #[inline(always)]
    fn wake<const IS_WHOLE: bool>(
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
            let (sources, names, mut position) = self.packing.unpack(&self.action, comparison);
            let symmetry = comparison - position as u32;
            loop {
                if position > site {
                    if IS_WHOLE {
                        self.stabiliser += 1
                    } else {
                        self.tied.push(symmetry)
                    }
                    break;
                }
                // A site that has no letter yet reads as a blank, which is never less.
                let source = sources[position] as usize;
                let image = rename(names, word[source]);
                let own = word[position];
                let is_open = !IS_WHOLE && (source > site) & !self.is_barred[source];
                if image < own {
                    return false;
                }
                if image > own {
                    if is_open {
                        let next = core::mem::replace(
                            &mut self.last_watch[source],
                            self.watches.len() as u32,
                        );
                        self.watches.push(Watch { comparison: symmetry | position as u32, next });
                    }
                    break;
                }
                if is_open {
                    self.is_barred[source] = true;
                    self.bars.push(source as u32);
                    self.node.free -= 1;
                }
                position += 1;
            }
        }
    }

    /// Goes back to the node before, if there is one, and lifts its placement.
    #[inline(always)]
    fn retreat(&mut self) -> bool {
        let Some(parent) = self.ancestors.pop() else { return false };
        self.tied.truncate(self.node.tied);
        for &Watch { comparison, next } in self.watches[self.node.watches..].iter().rev() {
            let (sources, _, position) = self.packing.unpack(&self.action, comparison);
            self.last_watch[sources[position] as usize] = next;
        }
        self.watches.truncate(self.node.watches);
        for &site in &self.bars[self.node.bars..] {
            self.is_barred[site as usize] = false;
        }
        self.bars.truncate(self.node.bars);
        self.node = parent;
        self.lift();
        true
    }
}
