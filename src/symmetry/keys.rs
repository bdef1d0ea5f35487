//! Narrows down the images that may be the least, for many maps at a time.
//!
//! Each image gets a *key* of 15 bits, such that the least image has the least key. Only the images
//! that tie for it are then compared in full. A key is put together from the sites that do not have the
//! commonest letter, which are the *rare* sites, in one of two ways:
//!
//! | The key is | For 0 0 2 0 1 | It suits |
//! | --- | --- | --- |
//! | the leading letters, as one number | 00201, in base 4 | most words |
//! | minus the position of the first rare letter | −2 | words that are mostly their lowest letter, since many of their images lead with nothing else |

use alloc::{vec, vec::Vec};
use core::cmp::Ordering;

use super::action::{Action, rename};
use super::least::Least;

/// The keys that are worked out together. They fill half of the vector registers.
pub(super) const LANES: usize = 64;
pub(super) const KEY_BITS: usize = 15;

/// A key, or a term of one, for each of so many maps. It fills two cache lines, and no more.
#[derive(Clone, Copy)]
#[repr(align(64))]
pub(super) struct Block(pub [i16; LANES]);

impl Block {
    pub const ZERO: Self = Self([0; LANES]);
}

/// Keys are worth it from this many maps of the sites, and while a word has at most so many rare sites.
const MIN_KEYED_ORDER: usize = 24;
const MAX_RARE_SITES: usize = 128;
/// Their table may have this many entries: 32 MiB.
const MAX_KEY_TERMS: usize = 1 << 24;

pub(super) struct Keys {
    kind: Kind,
    /// What each site gives to the key, for each block of maps.
    terms: Vec<Block>,
    /// The commonest letter.
    common: usize,
}

#[derive(Clone, Copy)]
enum Kind {
    /// The sum of each site's letter times its term, which is a place value or 0. It starts from the
    /// key of a word that has only the common letter, which is that letter times `all_places`.
    Leading { letters: usize, all_places: i16 },
    /// The highest term of any rare site. A term is minus the position that the site goes to.
    FirstRare,
}

/// A rare site, and how far its letter is above the common one.
type RareSite = (u32, i16);

impl Keys {
    /// `None` where they would not be worth it.
    pub fn new(action: &Action) -> Option<Self> {
        let group = &action.sites.0;
        let n = action.n();
        let counts = action.counts();
        let commonest = counts.iter().enumerate().max_by_key(|&(_, count)| count);
        let (common, common_sites) = commonest.map_or((0, 0), |(letter, &count)| (letter, count));
        let bits = action.alphabet().checked_sub(1)?.checked_ilog2()? as usize + 1;
        let is_small = n - common_sites <= MAX_RARE_SITES && group.order * n <= MAX_KEY_TERMS;
        if group.order < MIN_KEYED_ORDER || bits > KEY_BITS || !is_small {
            return None;
        }

        let is_lowest = counts[..common].iter().all(|&count| count == 0);
        let is_most = 3 * common_sites >= 2 * n && common_sites < n;
        let letters = n.min(KEY_BITS / bits);
        let (kind, by_position) = if is_lowest && is_most && n <= 1 << KEY_BITS {
            (Kind::FirstRare, Vec::from_iter((0..n).map(|position| -(position as i16))))
        } else {
            let places = Vec::from_iter((0..letters).rev().map(|place| 1 << (bits * place)));
            (Kind::Leading { letters, all_places: places.iter().sum() }, places)
        };

        let blocks = group.order.div_ceil(LANES);
        let mut terms = vec![Block::ZERO; blocks * n];
        for lane in 0..blocks * LANES {
            // Spare lanes repeat the last map, and are never compared.
            let sources = group.map(lane.min(group.order - 1));
            for (&site, &term) in sources.iter().zip(&by_position) {
                terms[lane / LANES * n + site as usize].0[slot(lane)] = term;
            }
        }
        Some(Self { kind, terms, common })
    }

    pub fn least<'a>(&self, action: &'a Action, word: &[usize]) -> Least<'a> {
        let mut rare_sites: [RareSite; MAX_RARE_SITES + 1] = [(0, 0); MAX_RARE_SITES + 1];
        let mut len = 0;
        // Every site is written, and only a rare one is kept, which takes no branch.
        for (site, &letter) in word.iter().enumerate() {
            rare_sites[len].0 = site as u32;
            len += usize::from(letter != self.common);
        }
        let rare_sites = &mut rare_sites[..len];

        let group = &action.sites.0;
        let mut keys = Block::ZERO;
        let mut least = None::<Least>;
        let mut least_key = i16::MAX;
        for names in (0..action.letters.order()).map(|index| action.letters.0.map(index)) {
            let common = rename(names, self.common) as i16;
            for (site, excess) in &mut *rare_sites {
                *excess = rename(names, word[*site as usize]) as i16 - common;
            }
            for (first, terms) in (0..).step_by(LANES).zip(self.terms.chunks_exact(word.len())) {
                // Images with the least key are known to agree on so many letters.
                let (key, agreed) = match self.kind {
                    Kind::Leading { letters, all_places } => {
                        (sum_keys(terms, common * all_places, rare_sites, &mut keys), letters)
                    }
                    Kind::FirstRare => {
                        let key = highest_terms(terms, rare_sites, &mut keys);
                        (key, key.unsigned_abs().into())
                    }
                };
                match key.cmp(&least_key) {
                    Ordering::Greater => continue,
                    Ordering::Less => {
                        least = None;
                        least_key = key;
                    }
                    Ordering::Equal => {}
                }
                for map in maps_with(&keys, key, group.order - first) {
                    let other = Least { sources: group.map(first + map), names, ties: 1 };
                    match &mut least {
                        Some(least) => least.meet(other, word, agreed),
                        None => least = Some(other),
                    }
                }
            }
        }
        least.expect("some map has the least key")
    }
}

/// Writes the `keys` of one block, and returns the least. Out of line, they stay in registers.
#[inline(never)]
fn sum_keys(terms: &[Block], start: i16, rare_sites: &[RareSite], keys: &mut Block) -> i16 {
    let mut sums = [start; LANES];
    for &(site, excess) in rare_sites {
        for (sum, place) in sums.iter_mut().zip(&terms[site as usize].0) {
            *sum = sum.wrapping_add(excess.wrapping_mul(*place));
        }
    }
    keys.0 = sums;
    least_of(keys)
}

/// As [`sum_keys`], for the other kind.
#[inline(never)]
fn highest_terms(terms: &[Block], rare_sites: &[RareSite], keys: &mut Block) -> i16 {
    let mut highest = [i16::MIN; LANES];
    for &(site, _) in rare_sites {
        for (highest, &term) in highest.iter_mut().zip(&terms[site as usize].0) {
            *highest = term.max(*highest);
        }
    }
    keys.0 = highest;
    least_of(keys)
}

#[inline(always)]
pub(super) fn least_of(keys: &Block) -> i16 {
    keys.0.iter().fold(i16::MAX, |least, &key| least.min(key))
}

/// A block is 8 vectors of 8 lanes.
const SIDE: usize = 8;

/// Where in its block the `map` with this number has its key. With this layout, [`maps_with`] gets the
/// maps in order at no cost.
pub(super) fn slot(map: usize) -> usize {
    const LANE_OF_BYTE: [usize; SIDE] = [0, 4, 1, 5, 2, 6, 3, 7];
    let vector = map % SIDE;
    vector * SIDE + LANE_OF_BYTE[map % LANES / SIDE]
}

/// The maps that have this `key`, among the first `len` of a block.
#[inline(always)]
pub(super) fn maps_with(keys: &Block, key: i16, len: usize) -> impl Iterator<Item = usize> + use<> {
    let mut found = [0; SIDE];
    find(keys, key, &mut found);
    // Each lane uses only its low byte, so the second four fit between the first four.
    let word = |lanes: &[u16]| lanes.iter().rfold(0, |word, &lane| word << 16 | u64::from(lane));
    let maps = word(&found[..4]) | word(&found[4..]) << 8;
    crate::bitmask::elements(maps & (u64::MAX >> LANES.saturating_sub(len)))
}

/// Gives each lane a bit for each vector, which is set where that has `key`. It is vectorised well only
/// if it is out of line.
#[inline(never)]
fn find(keys: &Block, key: i16, bits_by_lane: &mut [u16; SIDE]) {
    let mut found = [0u16; SIDE];
    for vector in keys.0.as_chunks::<SIDE>().0.iter().rev() {
        for (bits, &own) in found.iter_mut().zip(vector) {
            *bits = 2 * *bits + u16::from(own == key);
        }
    }
    *bits_by_lane = found;
}
