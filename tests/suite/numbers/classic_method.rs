//! Every faster way to find digits, held against the classic method as `combinadic` shows it.
//!
//! A guess goes wrong first at a digit's border, and a table at the ends of its tier. So the numbers
//! are those next to a binomial, and the sizes those next to a threshold.

use combirank::{BigUint, Combination, Combinations, Count, Space, combinadic};
use proptest::prelude::*;

use crate::oracle::{Item, choose, sample_ranks};

/// The greedy digits of `x`, each found by bisection.
fn classic_digits(n: usize, k: usize, x: &BigUint) -> Item {
    let mut x = x.clone();
    let mut digits = Vec::new();
    for j in (1..=k).rev() {
        let mut fits = j - 1;
        let mut too_high = digits.last().map_or(n, |&above| above);
        while too_high - fits > 1 {
            let middle = fits.midpoint(too_high);
            if choose(middle, j) <= x { fits = middle } else { too_high = middle }
        }
        x -= choose(fits, j);
        digits.push(fits);
    }
    digits
}

/// Checks every call on the item whose digits are those of `x`.
fn check<C: Count>(n: usize, k: usize, x: &BigUint) {
    let digits = classic_digits(n, k, x);
    let own = |number: BigUint| C::try_from(number).unwrap();
    let m = own(choose(n, k) - 1u8 - x);
    let x = own(x.clone());
    let lex = Vec::from_iter(digits.iter().map(|c| n - 1 - c));
    let colex = Vec::from_iter(digits.iter().rev().copied());

    let value = Combination::new(n, k).unwrap().element(&m).unwrap();
    assert_eq!((value.as_slice(), value.rank()), (&lex[..], Ok(m.clone())), "{k} of {n}");
    assert_eq!(combinadic::unrank(n, k, m.clone()).as_ref(), Ok(&lex));
    assert_eq!(combinadic::digits(x.clone(), k).as_ref(), Ok(&digits));
    assert_eq!(combinadic::value(&digits), Ok(x.clone()));

    for (space, rank, item) in
        [(Combinations::<C>::new(n, k), m, lex), (Combinations::colex(n, k), x, colex)]
    {
        let space = space.unwrap();
        assert_eq!(space.unrank(&rank).as_ref(), Ok(&item), "{space:?}");
        assert_eq!(space.rank(&item), Ok(rank), "{space:?}");
    }
}

fn check_in_its_word(n: usize, k: usize, x: &BigUint) {
    match choose(n, k).bits() {
        ..=64 => check::<u64>(n, k, x),
        65..=128 => check::<u128>(n, k, x),
        _ => check::<BigUint>(n, k, x),
    }
}

/// Checks the numbers round C(c, j), after leading digits that are as high as they can be.
fn check_border(n: usize, k: usize, j: usize, c: usize) {
    let leading = choose(n, k) - choose(n - (k - j), j);
    let border = leading + choose(c, j);
    let lowest = border.clone().max(BigUint::ONE) - 1u8;
    for x in [lowest, border.clone(), border + 1u8].iter().filter(|&x| *x < choose(n, k)) {
        check_in_its_word(n, k, x);
    }
}

/// For each k from 2, the largest n whose count fits `u64`.
const LARGEST: [usize; 10] =
    [6_074_001_000, 4_801_280, 145_056, 18_580, 4868, 1913, 967, 577, 386, 282];

#[test]
fn known_answers() {
    let element = |n, k, m: u64| Vec::from(Combination::new(n, k).unwrap().element(m).unwrap());
    assert_eq!(element(100_000, 2, 3_000_000_000), [36_754, 83_390]);
    assert_eq!(element(1_000_000, 3, 10u64.pow(17)), [263_194, 501_520, 659_091]);
    let m = choose(6_074_001_000, 2) - choose(4_000_000_000, 2);
    assert_eq!(element(6_074_001_000, 2, m.try_into().unwrap()), [2_074_001_000, 2_074_001_001]);
}

#[test]
fn both_sides_of_the_largest_n_for_each_k() {
    for (k, largest) in (2..).zip(LARGEST) {
        for n in [largest, largest + 1] {
            for j in 2..=k {
                let top = n - (k - j) - 1;
                for c in [j - 1, j, j + 1, top / 2, top - 1, top] {
                    check_border(n, k, j, c);
                }
            }
        }
    }
}

#[test]
fn both_sides_of_every_tier() {
    for n in [67, 131, 256, 1024, 4868, 18_580].into_iter().flat_map(|end| [end, end + 1]) {
        let lengths = (0..=13).chain([22, 23, 29, 30, 33, 34, 43, 44, 65]);
        for k in lengths.filter(|&k| choose(n, k).bits() <= 140) {
            for x in sample_ranks(&choose(n, k), 1) {
                check_in_its_word(n, k, &x);
            }
        }
    }
}

/// Floating point is at its worst for the largest digits, and a first guess for the smallest.
#[test]
fn the_formulas_are_exact_at_each_border() {
    for (k, n) in (2..=4).zip(LARGEST) {
        let space = Combinations::<u64>::colex(n, k).unwrap();
        let spread = (k..n).step_by(n / 5000);
        for c in (k..2000).chain(spread).chain(n - 2000..n) {
            let border = u64::try_from(choose(c, k)).unwrap();
            let first = Vec::from_iter((0..k - 1).chain([c]));
            assert_eq!(space.unrank(border).as_ref(), Ok(&first));
            assert_eq!(space.rank(&first), Ok(border));
            assert!(space.unrank(border - 1).unwrap().into_iter().eq(c - k..c));
            assert_eq!(space.unrank(border + 1).unwrap()[k - 2..], [k - 1, c]);
        }
    }
}

/// Each length has its own copy of the checks.
#[test]
fn every_flaw_is_refused_at_every_length() {
    for (k, n) in (2..).zip(LARGEST).flat_map(|(k, n)| [(k, 30), (k, 200), (k, n), (k, n + 1)]) {
        let space = Combinations::<u128>::new(n, k).unwrap();
        let item = space.unrank(space.count() / 3).unwrap();
        for i in 0..k {
            let neighbour = item[if i == 0 { 1 } else { i - 1 }];
            for wrong in [neighbour, n, n + 1, usize::MAX] {
                let mut spoiled = item.clone();
                spoiled[i] = wrong;
                assert_error!(space.rank(&spoiled), InvalidItem);
                assert_error!(combinadic::rank::<u64>(n, &spoiled), InvalidItem);
            }
        }
    }
}

#[test]
fn batches_agree_with_single_calls_in_every_tier() {
    let sizes = [(9, 7), (52, 5), (64, 32), (60, 50), (200, 3), (1000, 3), (350, 10), (2000, 6)];
    for (n, k) in sizes.into_iter().chain([(10_000, 5), (200, 16), (128, 64)]) {
        for space in [Combinations::<u128>::new(n, k), Combinations::colex(n, k)] {
            let space = space.unwrap();
            let ranks = crate::oracle::ranks_in(&space.count(), 68);
            let mut flat = Vec::new();
            space.unrank_many(&ranks, &mut flat).unwrap();
            assert!(ranks.iter().flat_map(|m| space.unrank(m).unwrap()).eq(flat), "{space:?}");
        }
    }
}

proptest! {
    #![proptest_config(crate::seeded(150))]

    #[test]
    fn any_border_of_any_size(k in 2..=14usize, bits in 5..34u32, shares: [u32; 3]) {
        let share = |i: usize, whole: usize| ((u128::from(shares[i]) * whole as u128) >> 32) as usize;
        let n = k + share(0, 1 << bits);
        let j = 1 + share(1, k);
        check_border(n, k, j, j - 1 + share(2, n - k + 1));
    }
}
