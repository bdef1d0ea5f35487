//! From rings to rings up to rotation.

use crate::num::{Count, from_usize};

/// Burnside's mean over the rotations of `len` beads. For `lyndon` words it is Möbius's.
///
/// `rings(d)` is the number of rings that are one word said d times. It is asked for the divisors
/// of `most_repeats`, and is 0 for any other.
pub(crate) fn orbits<V: Count>(
    len: usize,
    most_repeats: usize,
    lyndon: bool,
    rings: impl Fn(usize) -> V,
) -> V {
    // Each number of repeats, with its weight and whether that is subtracted.
    let mut terms = alloc::vec![(1, 1, false)];
    let mut rest = most_repeats;
    let mut prime = 2;
    while rest > 1 {
        let known = terms.len();
        let mut multiple = 1;
        while rest.is_multiple_of(prime) {
            let factor = if lyndon { usize::from(multiple == 1) } else { multiple * (prime - 1) };
            rest /= prime;
            multiple *= prime;
            for i in (0..known).filter(|_| factor > 0) {
                let (divisor, weight, negative) = terms[i];
                terms.push((divisor * multiple, weight * factor, negative != lyndon));
            }
        }
        prime = if prime * prime > rest { rest.max(prime + 1) } else { prime + 1 };
    }
    let mut sums = [V::zero(), V::zero()];
    for (divisor, weight, negative) in terms {
        sums[usize::from(negative)] += rings(divisor) * from_usize::<V>(weight);
    }
    let [added, subtracted] = sums;
    (added - subtracted) / from_usize::<V>(len)
}
