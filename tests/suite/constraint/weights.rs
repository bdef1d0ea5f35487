//! Weights at large sizes and extreme scales. Every family meets the sums over all its items in
//! `score_laws`.

use combirank::space::PrefixTree;
use combirank::*;

use crate::score_laws::{assert_close, check_weights};

fn odds(element: usize) -> f64 {
    (1 + element * element % 17) as f64
}

#[test]
fn known_chances_at_any_scale() -> Result<(), Error> {
    let pairs = Combinations::<u64>::new(4, 2)?.weighted(|_, e| e as f64 + 1.0)?;
    assert_close(pairs.ln_total().exp(), 35.0);
    assert_close(pairs.expected_counts()?[0], 9.0 / 35.0);
    let samples = Combinations::<BigUint>::new(1000, 50)?;
    for scale in [1.0, 1e-300, 1e300, 5e-324] {
        let urn = samples.weighted(|_, e| odds(e) * scale)?;
        assert_close(urn.ln_total(), 305.088_406_305_116_7 + 50.0 * f64::ln(scale));
        assert_close(urn.expected_counts()?[7], 0.087_106_604_101_352_7);
    }
    Ok(())
}

#[test]
fn long_items_and_lopsided_weights() -> Result<(), Error> {
    let coins =
        Product::<BigUint>::new(&[2; 50_000])?.weighted(|_, side| [f64::MAX, 1e200][side])?;
    assert_close(coins.ln_total(), 50_000.0 * f64::MAX.ln());
    assert_close(coins.marginals()?[49_999][1], 1e200 / f64::MAX);
    assert_eq!(coins.probability(&[1; 50_000])?, 0.0);
    // The heavy start of the item 0 1 is cancelled by its light end.
    let weights = [[1e300, 1e-300], [1e300, 3e-300]];
    let orders = Permutations::<u64>::new(2)?.weighted(|position, e| weights[position][e])?;
    assert_close(orders.probability(&[0, 1])?, 0.75);
    let nearly_one = Product::<u64>::new(&[1])?.weighted(|_, _| 1.0 - 1e-12)?;
    assert_close(nearly_one.ln_total(), f64::ln(1.0 - 1e-12));
    Ok(())
}

#[test]
fn spaces_that_are_made_from_others() -> Result<(), Error> {
    fn check(space: impl PrefixTree) {
        check_weights(&Vec::from_iter(space.iter()), &|weight| {
            crate::score_laws::chances(&space, weight)
        });
    }
    let triples = Combinations::<u64>::new(8, 3)?;
    check(triples.such_that(constraint::sum(9..=12))?);
    check(triples.times(&Partitions::new(4)?)?);
    check(triples.up_to(&Symmetry::cyclic(8)?)?.representatives()?);
    check(Combinations::<u64>::colex(5, 2)?);
    Ok(())
}

#[test]
fn refusals() -> Result<(), Error> {
    let pairs = Combinations::<u64>::new(4, 2)?;
    for wrong in [-1.0, -5e-324, f64::INFINITY, f64::NEG_INFINITY, f64::NAN] {
        let result =
            pairs.weighted(|position, e| if (position, e) == (1, 2) { wrong } else { 1.0 });
        assert!(result.as_ref().unwrap_err().to_string().contains("element 2 at position 1"));
        assert_error!(result, InvalidParameters);
    }
    let weightless = pairs.weighted(|_, _| -0.0)?;
    assert_eq!(weightless.ln_total(), f64::NEG_INFINITY);
    assert_error!(weightless.probability(&[0, 1]), InvalidParameters);
    assert_error!(weightless.marginals(), InvalidParameters);
    for item in [&[][..], &[1], &[2, 1], &[1, 4], &[0, 1, 2]] {
        assert_error!(pairs.weighted(|_, _| 1.0)?.probability(item), InvalidItem);
    }
    let huge_part = Compositions::<u64>::new(usize::MAX, 1)?.weighted(|_, _| 2.0)?;
    assert_eq!(huge_part.probability(&[usize::MAX])?, 1.0);
    assert_error!(huge_part.expected_counts(), TooLarge);
    assert_error!(huge_part.marginals(), TooLarge);
    // The bytes of a row, and then of all the rows, would wrap to a few.
    for (parts, part) in [(1, (1 << 61) - 1), (8, (1 << 58) - 4)] {
        let only = Compositions::<u64>::bounded(parts * part, parts, part..=part)?;
        assert_error!(only.weighted(|_, _| 1.0)?.marginals(), TooLarge);
    }
    Ok(())
}

#[cfg(feature = "rand")]
#[test]
fn draws_follow_the_chances() -> Result<(), Error> {
    use rand::SeedableRng;

    let mut rng = rand::rngs::StdRng::seed_from_u64(1);
    let things = [3.0, 0.0, 1.0, 2.0, 0.5, 4.0, 0.0];
    let over = CombinationsWithReplacement::<u64>::of(&things, 3)?;
    let urn = over.weighted(|_, thing| thing * 1e-200)?;
    let mut drawn = [0.0; 84];
    for _ in 0..100_000 {
        drawn[over.rank(&urn.sample(&mut rng).unwrap())? as usize] += 1.0;
    }
    let mut chi_square = 0.0;
    let mut freedom = -1.0f64;
    for (item, times) in over.iter().zip(drawn) {
        match urn.probability(&item)? * 100_000.0 {
            0.0 => assert_eq!(times, 0.0),
            expected => {
                (chi_square, freedom) =
                    (chi_square + (times - expected).powi(2) / expected, freedom + 1.0)
            }
        }
    }
    assert!(freedom == 34.0 && chi_square < freedom + 4.0 * (2.0 * freedom).sqrt(), "{chi_square}");
    assert_eq!(over.weighted(|_, _| 0.0)?.sample(&mut rng), None);
    assert_eq!(Product::<u64>::new(&[])?.weighted(|_, _| 0.0)?.sample(&mut rng), Some(vec![]));
    Ok(())
}

/// The search reads 64 siblings in turn, and then bisects.
#[cfg(feature = "rand")]
#[test]
fn draws_from_long_rows() -> Result<(), Error> {
    let mut rng = <rand::rngs::StdRng as rand::SeedableRng>::seed_from_u64(2);
    let heavy = [0, 1, 63, 64, 65, 256, 257, 999];
    let urn = Product::<u64>::new(&[1000])?.weighted(|_, e| f64::from(heavy.contains(&e)))?;
    let draws = (0..4000).map(|_| urn.sample(&mut rng).unwrap()[0]);
    crate::oracle::assert_uniform(draws.inspect(|e| assert!(heavy.contains(e))), heavy.len());
    Ok(())
}

/// Rounding errors add up where many prefixes lead to one certain element.
#[test]
fn no_chance_is_above_one() -> Result<(), Error> {
    for n in 2..40 {
        let urn = Product::<u64>::new(&[n, n, 1])?.weighted(|_, e| odds(e) / 7.0)?;
        assert!(urn.marginals()?[2][0] <= 1.0);
    }
    Ok(())
}

/// The two ends of the generator's range fall on borders between items.
#[cfg(feature = "rand")]
#[test]
fn no_random_number_draws_an_item_that_weighs_nothing() -> Result<(), Error> {
    use std::convert::Infallible;

    struct Always(u64);
    impl rand::TryRng for Always {
        type Error = Infallible;
        fn try_next_u32(&mut self) -> Result<u32, Infallible> {
            Ok(self.0 as u32)
        }
        fn try_next_u64(&mut self) -> Result<u64, Infallible> {
            Ok(self.0)
        }
        fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
            bytes.fill(self.0 as u8);
            Ok(())
        }
    }
    let urn = Product::<u64>::new(&[5])?.weighted(|_, e| (e % 2) as f64)?;
    let ends = [0, u64::MAX].map(|number| urn.sample(&mut Always(number)).unwrap()[0]);
    assert_eq!(ends, [3, 1]);
    Ok(())
}

/// The standard library's logarithm may differ from this one in the last bit.
#[test]
fn the_logarithm_of_the_total_is_the_same_with_any_features() {
    let only = Product::<u64>::new(&[1]).unwrap();
    for weight in (1..2000).map(|i| 1.0 + f64::from(i) / 2000.0) {
        assert_eq!(only.weighted(|_, _| weight).unwrap().ln_total(), libm::log(weight));
    }
}
