//! The first item of an orbit: the least of all the images of a word.
//!
//! Images are compared a position at a time, and most lose at once. A large group first packs the
//! leading letters of every image into a key of 15 bits, many at a time, and compares only the
//! images whose key is the least.

use alloc::{vec, vec::Vec};
use core::cmp::Ordering;

use super::action::{Action, CHOSEN, Content, LEFT_OUT, rename};

/// The keys that are worked out together. They fill half of the vector registers.
const LANES: usize = 64;
const KEY_BITS: usize = 15;

/// Keys pay from this many maps of the sites, and while a word has at most so many rare letters.
const MIN_KEYED_ORDER: usize = 24;
const MAX_RARE_SITES: usize = 128;
/// Their table may have this many entries: 32 MiB.
const MAX_KEY_TERMS: usize = 1 << 24;

/// The maps that give a word its least image, and how many symmetries give the same one.
#[derive(Clone, Copy)]
pub(super) struct Least<'a> {
    pub sources: &'a [u32],
    pub names: &'a [u32],
    pub ties: usize,
}

impl Least<'_> {
    #[inline]
    fn letter(&self, word: &[usize], position: usize) -> usize {
        rename(self.names, word[self.sources[position] as usize])
    }

    /// Takes on another symmetry, whose image is the same before the position `from`.
    #[inline(always)]
    fn meet(&mut self, other: Self, word: &[usize], from: usize) {
        let mut pairs = (from..word.len()).map(|p| (other.letter(word, p), self.letter(word, p)));
        match pairs.find(|(a, b)| a != b).map_or(Ordering::Equal, |(a, b)| a.cmp(&b)) {
            Ordering::Less => *self = other,
            Ordering::Equal => self.ties += 1,
            Ordering::Greater => {}
        }
    }

    /// Writes the image of `word` as an item.
    pub fn write(&self, action: &Action, word: &[usize], item: &mut [usize]) {
        if !matches!(action.content, Content::Choice(_)) {
            for (position, letter) in item.iter_mut().enumerate() {
                *letter = self.letter(word, position);
            }
            return;
        }
        // Every position is written, and only a chosen one is kept, which takes no branch.
        let mut len = 0;
        for (position, &source) in self.sources.iter().enumerate() {
            let Some(element) = item.get_mut(len) else { return };
            *element = position;
            len += usize::from(word[source as usize] == CHOSEN);
        }
    }
}

/// A key is a sum over the sites: each one's letter, times the place value that it gets.
pub(super) struct Keys {
    /// The place values of each site, for each block of maps. Most are 0.
    places: Vec<[i16; LANES]>,
    /// How many letters a key holds.
    leading: usize,
    /// The most common letter. Sums start from the key of a word that has only this, which is the
    /// letter times `all_places`, so that they can skip its sites.
    common: usize,
    all_places: i16,
}

impl Keys {
    /// `None` where they would not pay.
    pub fn new(action: &Action) -> Option<Self> {
        let group = &action.sites.0;
        let n = action.n();
        let commonest = action.counts().iter().enumerate().max_by_key(|&(_, count)| count);
        let (common, skipped) = commonest.map_or((0, 0), |(letter, &count)| (letter, count));
        let bits = action.alphabet().checked_sub(1)?.checked_ilog2()? as usize + 1;
        let is_small = n - skipped <= MAX_RARE_SITES && group.order * n <= MAX_KEY_TERMS;
        if group.order < MIN_KEYED_ORDER || bits > KEY_BITS || !is_small {
            return None;
        }
        let leading = n.min(KEY_BITS / bits);
        let blocks = group.order.div_ceil(LANES);
        let place = |position: usize| 1 << (bits * (leading - 1 - position));
        let mut places = vec![[0; LANES]; blocks * n];
        for lane in 0..blocks * LANES {
            // Spare lanes repeat the last map, and are never compared.
            for (position, &site) in
                group.map(lane.min(group.order - 1))[..leading].iter().enumerate()
            {
                places[lane / LANES * n + site as usize][lane % LANES] = place(position);
            }
        }
        Some(Self { places, leading, common, all_places: (0..leading).map(place).sum() })
    }

    fn least<'a>(&self, action: &'a Action, word: &[usize]) -> Least<'a> {
        let mut terms = [(0, 0); MAX_RARE_SITES + 1];
        let mut rare = 0;
        let mut keys = [0; LANES];
        // Every site is written, and only a rare letter's is kept, which takes no branch.
        for (site, &letter) in word.iter().enumerate() {
            terms[rare].0 = site as u32;
            rare += usize::from(letter != self.common);
        }
        let terms = &mut terms[..rare];
        let group = &action.sites.0;
        let mut least = None::<Least>;
        let mut least_key = i16::MAX;
        for names in (0..action.letters.order()).map(|index| action.letters.0.map(index)) {
            let common = rename(names, self.common) as i16;
            for (site, excess) in &mut *terms {
                *excess = rename(names, word[*site as usize]) as i16 - common;
            }
            for (first, places) in (0..).step_by(LANES).zip(self.places.chunks_exact(word.len())) {
                let key = sum_keys(places, common * self.all_places, terms, &mut keys);
                match key.cmp(&least_key) {
                    Ordering::Greater => continue,
                    Ordering::Less => {
                        least = None;
                        least_key = key;
                    }
                    Ordering::Equal => {}
                }
                let spare_lanes = (first + LANES).saturating_sub(group.order);
                let mut lanes = lanes_with(&keys, key) & (u64::MAX >> spare_lanes);
                while lanes != 0 {
                    let sources = group.map(first + lanes.trailing_zeros() as usize);
                    let other = Least { sources, names, ties: 1 };
                    match &mut least {
                        Some(least) => least.meet(other, word, self.leading),
                        None => least = Some(other),
                    }
                    lanes &= lanes - 1;
                }
            }
        }
        least.expect("some map has the least key")
    }
}

/// The keys of one block, and the least of them. Each of the `terms` is a site and its letter's
/// excess. Out of line, the keys stay in registers.
#[inline(never)]
fn sum_keys(
    places: &[[i16; LANES]],
    start: i16,
    terms: &[(u32, i16)],
    keys: &mut [i16; LANES],
) -> i16 {
    let mut sums = [start; LANES];
    for &(site, excess) in terms {
        for (sum, place) in sums.iter_mut().zip(&places[site as usize]) {
            *sum = sum.wrapping_add(excess.wrapping_mul(*place));
        }
    }
    *keys = sums;
    keys.iter().fold(i16::MAX, |least, &key| least.min(key))
}

/// A bit for each lane that holds `key`.
#[inline(never)]
fn lanes_with(keys: &[i16; LANES], key: i16) -> u64 {
    /// Multiplying by this gathers the low bits of eight bytes in the highest.
    const GATHER: u64 = 0x0102_0408_1020_4080;
    let flags: [u8; LANES] = core::array::from_fn(|lane| u8::from(keys[lane] == key));
    let of_eight = |flags: &[u8; 8]| u64::from_le_bytes(*flags).wrapping_mul(GATHER) >> 56;
    flags.as_chunks().0.iter().rfold(0, |bits, flags| bits << 8 | of_eight(flags))
}

/// The least image of `word`.
pub(super) fn least<'a>(action: &'a Action, keys: Option<&Keys>, word: &[usize]) -> Least<'a> {
    if let Some(keys) = keys {
        return keys.least(action, word);
    }
    let sites = &action.sites.0;
    let letters = &action.letters.0;
    let mut least = Least { sources: sites.map(0), names: letters.map(0), ties: 1 };
    for renaming in 0..letters.order {
        for moving in usize::from(renaming == 0)..sites.order {
            let other = Least { sources: sites.map(moving), names: letters.map(renaming), ties: 1 };
            least.meet(other, word, 0);
        }
    }
    least
}

/// Writes `item`, which may be anything, as a `word`, and returns whether it is an item. `spare` has
/// room to count each letter.
pub(super) fn spell(
    action: &Action,
    item: &[usize],
    word: &mut [usize],
    spare: &mut [usize],
) -> bool {
    if let Content::Choice([k, _]) = action.content {
        word.fill(LEFT_OUT);
        for &site in item {
            let Some(letter) = word.get_mut(site) else { return false };
            *letter = CHOSEN;
        }
        return item.len() == k && item.is_sorted_by(|a, b| a < b);
    }

    if item.len() != word.len() {
        return false;
    }
    word.copy_from_slice(item);
    if let Content::Radices(radices) = &action.content {
        return item.iter().zip(&**radices).all(|(letter, radix)| letter < radix);
    }

    let copies = &mut spare[..action.counts().len()];
    copies.copy_from_slice(action.counts());
    for &letter in item {
        match copies.get_mut(letter) {
            Some(left @ 1..) => *left -= 1,
            _ => return false,
        }
    }
    true
}

/// Lends `work` at least `len` words. They are on the stack if they are few, and otherwise kept by
/// the thread for its next call.
pub(super) fn with_scratch<R>(len: usize, work: &mut dyn FnMut(&mut [usize]) -> R) -> R {
    #[inline(never)]
    fn on_stack<const LEN: usize, R>(work: &mut dyn FnMut(&mut [usize]) -> R) -> R {
        work(&mut [0; LEN])
    }
    match len {
        ..=128 => on_stack::<128, R>(work),
        129..=1024 => on_stack::<1024, R>(work),
        #[cfg(feature = "std")]
        1025..=0x10_0000 => {
            std::thread_local!(static KEPT: core::cell::Cell<Vec<usize>> = const { core::cell::Cell::new(Vec::new()) });
            let mut words = KEPT.try_with(|kept| kept.take()).unwrap_or_default();
            words.resize(len, 0);
            let result = work(&mut words);
            _ = KEPT.try_with(|kept| kept.set(words));
            result
        }
        _ => work(&mut vec![0; len]),
    }
}
