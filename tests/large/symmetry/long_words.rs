//! Counts on very many sites or letters, which must take work in step with what the limit counts.

use combirank::*;

use crate::allocator::{MIB, capped, measure};
use crate::oracle::choose;

fn reversal(n: usize) -> Symmetry {
    Symmetry::new(n, &[Vec::from_iter((0..n).rev())]).unwrap()
}

#[test]
fn half_of_the_sites_swapped_in_pairs() {
    let orbits = |n: usize| {
        let swaps = Vec::from_iter((0..n).map(|site| if site < n / 2 { site ^ 1 } else { site }));
        Combinations::<BigUint>::new(n, n / 2)?.up_to(&Symmetry::new(n, &[swaps])?)
    };
    let fixed: BigUint =
        (0..=300).map(|pairs| choose(300, pairs) * choose(600, 600 - 2 * pairs)).sum();
    assert_eq!(orbits(1200).unwrap().count(), (choose(1200, 600) + fixed) / 2u8);

    // A fresh binomial for each share would allocate hundreds of times.
    let usage = measure(|| orbits(20_000).unwrap());
    assert!(usage.calls < 40 * 20_000, "{usage:?}");
    assert_error!(orbits(200_000), TooLarge);
}

#[test]
fn many_letters_on_many_sites() {
    let words = Product::<BigUint>::new(&vec![65_536; 100_000]).unwrap();
    let orbits = words.up_to(&reversal(100_000)).unwrap().with_letters(&reversal(65_536)).unwrap();
    // Reversing the sites fixes the square root of all words, with or without the letters.
    let root = BigUint::ONE << (16 * 50_000u32);
    assert_eq!(orbits.count(), (words.count() + root * 2u8) / 4u8);
}

#[test]
fn many_different_radices() {
    let words = Product::<BigUint>::new(&Vec::from_iter(1..=600_000)).unwrap();
    let none = Symmetry::new::<[usize; 0]>(600_000, &[]).unwrap();
    let usage = measure(|| assert!(words.up_to(&none).unwrap().count() == words.count()));
    // A product from left to right would copy 400 GB.
    assert!(usage.bytes < 4 << 30, "{usage:?}");
}

/// All 2¹⁸ symmetries tie at every site, so the search keeps a megabyte for each placement.
#[test]
fn the_stacks_of_a_search_are_counted() {
    let swap = |pair| Vec::from_iter((0..48).map(|site| site ^ usize::from(site / 2 == pair)));
    let swaps = Symmetry::new(48, &Vec::from_iter((6..24).map(swap))).unwrap();
    let orbits = |k| Combinations::<u64>::new(48, k).unwrap().up_to(&swaps).unwrap();

    let few = orbits(2);
    assert_error!(capped(3 * MIB, || few.representatives()), TooLarge);
    #[cfg(feature = "std")]
    assert_error!(
        limits::Limits::default().table_bytes(3 << 20).apply(|| few.representatives()),
        TooLarge
    );

    // With the letters renamed, it makes one placement where it would make 47.
    let most = orbits(47);
    assert_error!(capped(2 * MIB, || most.representatives()), TooLarge);
    assert_eq!(capped(12 * MIB, || most.representatives()).unwrap().count(), 30);
}
