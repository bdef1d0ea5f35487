//! Plain combinations at the sizes that people have.

use combirank::*;

use crate::allocator::{MIB, measure};
use crate::score_laws::assert_close;

const MILLION: usize = 1_000_000;

/// The right values are from the hypergeometric sums for two kinds of element.
#[test]
fn a_survey_of_a_million() {
    let usage = measure(|| {
        let samples = Combinations::<BigUint>::new(MILLION, 100).unwrap();
        let survey = samples.weighted(|_, element| [2.0, 1.0][element % 2]).unwrap();
        assert_close(survey.ln_total(), 1_058.352_690_880_927_9);
        let chances = survey.expected_counts().unwrap();
        chances
            .iter()
            .skip(1)
            .step_by(2)
            .for_each(|&light| assert_close(light, 6.666_960_006_713_953e-5));
        assert_close(chances.iter().sum(), 100.0);
        assert_error!(survey.marginals(), TooLarge);
    });
    assert!(usage.peak < 200 * MIB, "{usage:?}");
}

/// Each element is drawn as often as its chance says, whether few are chosen or few are left out.
#[cfg(feature = "rand")]
#[test]
fn draws_down_the_tree_meet_the_chances() {
    use rand::SeedableRng;

    const DRAWS: usize = 3000;
    let mut rng = rand::rngs::StdRng::seed_from_u64(1);
    for (n, k) in [(3001, 60), (1001, 500), (1001, 950)] {
        let space = Combinations::<BigUint>::new(n, k).unwrap();
        let urn =
            space.weighted(|_, element| 1.0 + (element * 4 / n + element % 3) as f64).unwrap();
        let mut times = vec![0.0; n];
        for _ in 0..DRAWS {
            let item = urn.sample(&mut rng).unwrap();
            assert!(space.contains(&item));
            item.into_iter().for_each(|element| times[element] += 1.0);
        }
        let term = |(chance, times): (f64, f64)| {
            let expected = DRAWS as f64 * chance;
            (times - expected).powi(2) / (expected * (1.0 - chance))
        };
        let chi_square: f64 = urn.expected_counts().unwrap().into_iter().zip(times).map(term).sum();
        assert!((chi_square - n as f64).abs() < 5.0 * (2.0 * n as f64).sqrt(), "{chi_square}");
    }
}

/// Where the scores are 0, 1, 2, … in some order, so many items are above the best by d as there are
/// partitions of d.
#[test]
fn the_best_of_very_many() {
    for (n, k) in [(MILLION, 50), (20_000, 2000), (MILLION, MILLION - 30)] {
        let score = |_, element: usize| (element * 7919 % n) as i64;
        let space = Combinations::<BigUint>::new(n, k).unwrap();
        let usage = measure(|| {
            let mut items = space.lowest_first(score).unwrap();
            for (excess, len) in [1, 1, 2, 3, 5, 7, 11].into_iter().enumerate() {
                let mut before = Vec::new();
                for (item, total) in items.by_ref().take(len) {
                    assert_eq!(total as usize, k * (k - 1) / 2 + excess);
                    assert_eq!(total, item.iter().map(|&element| score(0, element)).sum());
                    assert!(space.contains(&item) && before < item);
                    before = item;
                }
            }
        });
        assert!(usage.peak < 64 * MIB, "{usage:?}");
    }
}

/// Every member moves, and all the items tie.
#[test]
fn ties_keep_the_order_however_many_members_move() {
    for (n, k) in [(3000, 2999), (200, 198), (40, 36)] {
        let space = Combinations::<u64>::new(n, k).unwrap();
        assert!(space.highest_first(|_, _| -1).unwrap().map(|(item, _)| item).eq(space.iter()));
    }
}
