//! Tables that find the first image of a bit mask.
//!
//! A symmetry moves each bit on its own, so the image of a mask is a sum of look-ups, one for each few
//! bits. That is still too slow to do for every symmetry. So, as in [`keys`](super::keys), only the
//! leading 15 bits of every image are looked up, 64 images at a time. The few images that tie for the
//! best of those are then looked up whole.

use alloc::vec::Vec;
use core::hint::select_unpredictable;

use super::group::Group;
use super::keys::{Block, KEY_BITS, LANES, least_of, maps_with, slot};
use crate::limits::Account;

/// The bits of a mask that one look-up takes: for keys, and for a whole image.
const KEY_CHUNK: usize = 6;
const IMAGE_CHUNK: usize = 4;

/// Past this, the tables would miss the cache so often that they gained nothing.
const MAX_BYTES: usize = 8 << 20;

pub(super) struct MaskTables {
    pub all_sites: u64,
    order: usize,
    /// For each block of maps and each chunk of a mask: what each value of it adds to the keys. An
    /// element at position 0 adds the most that is negative, so the first image has the least key.
    keys: Vec<[Block; 1 << KEY_CHUNK]>,
    key_chunks: usize,
    /// For each map and each chunk: what each value of it adds to the image.
    images: Vec<[u64; 1 << IMAGE_CHUNK]>,
    image_chunks: usize,
}

impl MaskTables {
    /// `None` if they would be too large.
    #[cold]
    pub fn new(group: &Group) -> Option<Self> {
        let Group { n, order, .. } = *group;
        if !(1..=u64::BITS as usize).contains(&n) {
            return None;
        }
        let blocks = order.div_ceil(LANES);
        let key_chunks = n.div_ceil(KEY_CHUNK);
        let image_chunks = n.div_ceil(IMAGE_CHUNK);
        let mut account = Account::of_bytes(MAX_BYTES);
        let mut keys = account.vec(blocks * key_chunks).ok()?;
        let mut images = account.vec(order * image_chunks).ok()?;
        keys.resize(blocks * key_chunks, [Block::ZERO; 1 << KEY_CHUNK]);
        images.resize(order * image_chunks, [0; 1 << IMAGE_CHUNK]);

        for map in 0..order {
            for (site, &position) in group.map(map).iter().enumerate() {
                let position = position as usize;
                let chunk = &mut images[map * image_chunks + site / IMAGE_CHUNK];
                with_bit(chunk, site % IMAGE_CHUNK).for_each(|image| *image |= 1 << position);
                if position < KEY_BITS {
                    let place = 1 << (KEY_BITS - 1 - position);
                    let chunk = &mut keys[map / LANES * key_chunks + site / KEY_CHUNK];
                    with_bit(chunk, site % KEY_CHUNK).for_each(|keys| keys.0[slot(map)] -= place);
                }
            }
        }
        let all_sites = u64::MAX >> (u64::BITS as usize - n);
        Some(Self { all_sites, order, keys, key_chunks, images, image_chunks })
    }

    /// The first image of `mask`, and the index of a map that takes it there.
    #[inline(always)]
    pub fn first_image(&self, mask: u64) -> (u64, usize) {
        let mut first = (0, 0);
        let mut least_key = 0;
        let mut keys = Block::ZERO;
        for (block, chunks) in self.keys.chunks(self.key_chunks).enumerate() {
            let key = sum_keys(chunks, mask, &mut keys);
            if key > least_key {
                continue;
            }
            least_key = key;
            for lane in maps_with(&keys, key, self.order - block * LANES) {
                let map = block * LANES + lane;
                let image = self.image(map, mask);
                first = select_unpredictable(is_earlier(image, first.0), (image, map), first);
            }
        }
        first
    }

    #[inline(always)]
    fn image(&self, map: usize, mut mask: u64) -> u64 {
        let mut image = 0;
        for chunk in &self.images[map * self.image_chunks..][..self.image_chunks] {
            image |= chunk[mask as usize % chunk.len()];
            mask >>= IMAGE_CHUNK;
        }
        image
    }
}

/// The entries whose index has this `bit`.
fn with_bit<T>(entries: &mut [T], bit: usize) -> impl Iterator<Item = &mut T> {
    entries.chunks_mut(1 << bit).skip(1).step_by(2).flatten()
}

/// Writes the `keys` of one block, and returns the least. Spare lanes have 0, and none is higher.
#[inline(never)]
fn sum_keys(chunks: &[[Block; 1 << KEY_CHUNK]], mut mask: u64, keys: &mut Block) -> i16 {
    let mut sums = [0i16; LANES];
    for chunk in chunks {
        for (sum, term) in sums.iter_mut().zip(&chunk[mask as usize % chunk.len()].0) {
            *sum += term;
        }
        mask >>= KEY_CHUNK;
    }
    keys.0 = sums;
    least_of(keys)
}

/// Of two combinations, the earlier has the lowest element that is in only one of them.
#[inline(always)]
fn is_earlier(a: u64, b: u64) -> bool {
    let different = a ^ b;
    let lowest = different & different.wrapping_neg();
    a & lowest != 0
}
