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
    let mut added = V::zero();
    let mut subtracted = V::zero();
    for Divisor { value, totient, moebius } in divisors(most_repeats) {
        match moebius {
            _ if !lyndon => added += rings(value) * from_usize::<V>(totient),
            1 => added += rings(value),
            -1 => subtracted += rings(value),
            _ => {}
        }
    }
    (added - subtracted) / from_usize::<V>(len)
}

/// A divisor, with Euler's φ and Möbius's μ of it.
#[derive(Clone, Copy)]
struct Divisor {
    value: usize,
    totient: usize,
    moebius: i8,
}

/// The divisors of `number`. Each power of each prime factor multiplies all those found before it.
fn divisors(mut number: usize) -> alloc::vec::Vec<Divisor> {
    let mut divisors = alloc::vec![Divisor { value: 1, totient: 1, moebius: 1 }];
    let mut prime = 2;
    while number > 1 {
        if prime * prime > number {
            prime = number;
        }
        let coprime = divisors.len();
        let mut lower_power = 1;
        while number.is_multiple_of(prime) {
            for i in 0..coprime {
                let Divisor { value, totient, moebius } = divisors[i];
                divisors.push(Divisor {
                    value: value * lower_power * prime,
                    totient: totient * lower_power * (prime - 1),
                    moebius: if lower_power == 1 { -moebius } else { 0 },
                });
            }
            lower_power *= prime;
            number /= prime;
        }
        prime += 1;
    }
    divisors
}

/// Where the least rotation of a `ring` that is not empty starts, and its period. O(len).
///
/// Two candidates are compared. If they agree for m letters and then one is greater, so is each of
/// the m starts after it, and all of those are passed. If they never differ, they are a period apart.
#[cfg(feature = "rand")]
pub(crate) fn least(ring: &[usize]) -> (usize, usize) {
    let len = ring.len();
    let mut first = 0;
    let mut second = 1;
    while second < len {
        let letters = |m: usize| (ring[(first + m) % len], ring[(second + m) % len]);
        let Some((agreed, (a, b))) = (0..len).map(letters).enumerate().find(|(_, (a, b))| a != b)
        else {
            return (first, second - first);
        };
        if a < b {
            second += agreed + 1;
        } else {
            first = second.max(first + agreed + 1);
            second = first + 1;
        }
    }
    (first, len)
}
