//! The last three digits of a small number, in one look-up.
//!
//! Like the digits themselves, the table is free of n, so the whole process shares it.

use alloc::{boxed::Box, vec::Vec};

use crate::collections::Once;
use crate::combinadic::layout::Layout;
use crate::num::Slot;

/// The digits in each table are below this. They take 2 KiB and 127 KiB, so a program with only
/// tiny spaces is spared the larger.
const ENDS: [usize; 2] = [16, 59];

static TABLES: [Once<Box<[[u8; 4]]>>; 2] = [const { Once::new() }; 2];

/// The three digits of each number, largest first, or nothing where there would be too many.
#[derive(Clone, Copy)]
pub(super) struct Triples(&'static [[u8; 4]]);

impl Triples {
    /// The table for what is left of a number below C(n, k), once all but three digits are taken.
    #[inline]
    pub fn covering(n: usize, k: usize) -> Self {
        if k < 3 || n - k > ENDS[1] - 3 {
            return Self(&[]);
        }
        let size = usize::from(n - k > ENDS[0] - 3);
        Self(TABLES[size].get_or_init(|| all_below(ENDS[size] as u8)))
    }

    /// How many digits [`Self::finish`] writes. With no table it is the last, which is the number.
    #[inline]
    pub fn digits(self) -> usize {
        if self.0.is_empty() { 1 } else { 3 }
    }

    /// Writes the last digits of `item`, given what the others leave of the number.
    #[inline]
    pub fn finish<L: Layout>(self, n: usize, x: usize, item: &mut [impl Slot]) {
        match self.0.get(x) {
            Some(triple) => {
                let last =
                    if L::DUAL { item.last_chunk_mut::<3>() } else { item.first_chunk_mut() };
                let last = last.expect("there are three digits");
                for i in 0..3 {
                    last[L::position(3, i)] = L::element(n, triple[i].into());
                }
            }
            None => item[L::position(item.len(), item.len() - 1)] = L::element(n, x),
        }
    }
}

#[cold]
fn all_below(end: u8) -> Box<[[u8; 4]]> {
    let mut triples = Vec::new();
    for (high, middle) in (0..end).flat_map(|high| (0..high).map(move |middle| (high, middle))) {
        triples.extend((0..middle).map(|low| [high, middle, low, 0]));
    }
    triples.into()
}
