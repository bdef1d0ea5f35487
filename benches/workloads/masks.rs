//! The subsets of a mask, and the symmetry that gives its representative.

use std::hint::black_box;

use combirank::{Combinations, Symmetry, bitmask};

use super::checks::same_answer;
use super::{RANKS, random_ranks};
use crate::harness::{Race, Sides};

pub fn races() -> Vec<Race> {
    vec![
        Race::new("`submasks` of 20 scattered bits", "`(x − mask) & mask`", 0.9, submasks),
        Race::new("`masks_within`, 5 of 47 scattered bits", "five nested loops", 0.5, hands),
        Race::new(
            "`mask_transporter`, 16 of a ring of 32",
            "our `canonical_mask`",
            0.7,
            transporters,
        ),
    ]
}

/// Shows `mask` to the optimiser as used, and counts it.
#[inline(always)]
fn see(mask: u64, seen: &mut usize) {
    black_box(mask);
    *seen += 1;
}

fn submasks() -> Sides {
    const MASK: u64 = 0x0249_2492_4924_9249;
    let ours = || {
        let mut seen = 0;
        for submask in bitmask::submasks(black_box(MASK)) {
            see(submask, &mut seen);
        }
        seen
    };
    let by_hand = || {
        let mask = black_box(MASK);
        let mut seen = 0;
        let mut submask = 0u64;
        loop {
            see(submask, &mut seen);
            submask = submask.wrapping_sub(mask) & mask;
            if submask == 0 {
                return seen;
            }
        }
    };
    same_answer(1 << MASK.count_ones(), ours, by_hand)
}

fn hands() -> Sides {
    const UNSEEN: u64 = (1 << 52) - 1 - 0x0100_4020_0108;
    let ours = || {
        let mut seen = 0;
        for hand in bitmask::masks_within(black_box(UNSEEN), black_box(5)) {
            see(hand, &mut seen);
        }
        seen
    };
    let by_hand = || {
        let unseen = black_box(UNSEEN);
        let cards = Vec::from_iter((0..64).map(|bit| unseen & 1 << bit).filter(|&card| card > 0));
        let mut seen = 0;
        for (i, a) in cards.iter().enumerate() {
            for (i, b) in cards[..i].iter().enumerate() {
                for (i, c) in cards[..i].iter().enumerate() {
                    for (i, d) in cards[..i].iter().enumerate() {
                        for e in &cards[..i] {
                            see(a | b | c | d | e, &mut seen);
                        }
                    }
                }
            }
        }
        seen
    };
    same_answer(1_533_939, ours, by_hand)
}

fn transporters() -> Sides {
    let space = Combinations::<u64>::new(32, 16).unwrap();
    let orbits = space.up_to(&Symmetry::cyclic(32).unwrap()).unwrap();
    let ranks = random_ranks(combirank::Space::count(&space));
    let masks = Vec::from_iter(ranks.iter().map(|m| space.unrank_mask::<u32>(m).unwrap()));
    let (same_orbits, same_masks) = (orbits.clone(), masks.clone());
    same_answer(
        RANKS,
        move || {
            masks
                .iter()
                .fold(0, |all, &mask| all ^ black_box(orbits.mask_transporter(mask).unwrap()).0)
        },
        move || {
            same_masks
                .iter()
                .fold(0, |all, &mask| all ^ black_box(same_orbits.canonical_mask(mask).unwrap()))
        },
    )
}
