//! Counts and ranks that are known from elsewhere. Those of graphs are OEIS A000088 and A008406.

use combirank::symmetry::Orbits;
use combirank::*;

pub fn choices(n: usize, k: usize, symmetry: &Symmetry) -> Orbits {
    Combinations::new(n, k).unwrap().up_to(symmetry).unwrap()
}

pub fn rows(counts: &[usize], symmetry: &Symmetry) -> Orbits {
    MultisetPermutations::new(counts).unwrap().up_to(symmetry).unwrap()
}

/// The number of orbits that are listed, and of the items in them.
pub fn listed(orbits: &Orbits) -> (u64, u64) {
    let mut sums = (0, 0);
    orbits.for_each(|_, size| sums = (sums.0 + 1, sums.1 + size as u64));
    assert_eq!(orbits.count(), sums.0);
    sums
}
