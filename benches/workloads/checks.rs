//! Ways to set up a race, which first check that both sides give the same items.

use std::hint::black_box;

use combirank::*;

use crate::harness::{Race, Sides};

/// `$list` is called with its arguments and a visitor.
macro_rules! race {
    ($name:literal, $against:literal, $target:literal, $space:expr, $list:ident($($argument:expr),*)) => {
        Race::new(concat!("`for_each` ", $name), $against, $target, || {
            let space = $space.unwrap();
            let mut cursor = space.cursor();
            $list($($argument,)* &mut |item| assert_eq!(cursor.next(), Some(item)));
            assert_eq!(cursor.next(), None);
            let by_hand = || $list($(black_box($argument),)* &mut |item| _ = black_box(item));
            Sides::new(len(&space), listing(space), by_hand)
        })
    };
}

/// The number of values that a listing adds, and their sum.
#[derive(Default)]
pub struct Checksum(usize, usize);

impl Checksum {
    #[inline(always)]
    pub fn add(&mut self, value: usize) {
        *self = Self(self.0 + 1, self.1 + value);
    }
}

pub fn checksum(list: impl FnOnce(&mut Checksum)) -> Checksum {
    let mut checksum = Checksum::default();
    list(&mut checksum);
    checksum
}

pub fn same(
    ours: impl Fn() -> Checksum + 'static,
    theirs: impl Fn() -> Checksum + 'static,
    same_form: bool,
) -> Sides {
    let (a, b) = (ours(), theirs());
    assert!(a.0 == b.0 && (a.1 == b.1 || !same_form));
    Sides::new(a.0, move || _ = black_box(ours()), move || _ = black_box(theirs()))
}

fn there_and_back<S: Space>(space: S) {
    let rank = space.count() / S::Count::from(3);
    assert!(space.rank(&space.unrank(&rank).unwrap()) == Ok(rank));
}

/// For work that has no baseline of its own: about a tenth of a second, on whatever machine.
pub fn yardstick() {
    there_and_back(Combinations::<BigUint>::new(100_000, 50_000).unwrap());
}

pub fn round_trip<S: Space<Count = u64> + 'static>(
    name: &str,
    build: fn() -> Result<S, Error>,
) -> Race {
    Race::new(format!("build and round trip: {name}"), "one in C(10^5, 50000)", 0.1, move || {
        Sides::new(1, move || there_and_back(build().unwrap()), yardstick)
    })
}

/// Both sides must give the same answer.
pub fn same_answer<T: PartialEq>(
    units: usize,
    ours: impl Fn() -> T + 'static,
    baseline: impl Fn() -> T + 'static,
) -> Sides {
    assert!(ours() == baseline());
    Sides::new(units, move || _ = black_box(ours()), move || _ = black_box(baseline()))
}
