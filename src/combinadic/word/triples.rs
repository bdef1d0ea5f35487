//! The last three digits of a small number, in one look-up.
//!
//! Like the digits themselves, the table is free of n, so the whole process shares it.

use alloc::{boxed::Box, vec::Vec};

use crate::collections::Once;

/// The digits in the table are below this. It takes 127 KiB.
const END: u8 = 59;

static TABLE: Once<Box<[[u8; 4]]>> = Once::new();

/// The three digits of each number, largest first.
#[derive(Clone, Copy)]
pub(super) struct Triples(&'static [[u8; 4]]);

impl Triples {
    /// The table for what is left of a number below C(n, k) once all but three digits are taken, if
    /// there is one.
    #[inline(always)]
    pub fn covering(n: usize, k: usize) -> Option<Self> {
        // The third digit from the end is below this.
        let end = n - k + 3;
        (k >= 3 && end <= END.into()).then(|| Self(TABLE.get_or_init(|| all_below(END))))
    }

    #[inline(always)]
    pub fn digits(self, x: u64, mut put: impl FnMut(usize, usize)) {
        let [high, middle, low, _] = self.0[x as usize];
        put(2, low.into());
        put(1, middle.into());
        put(0, high.into());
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
