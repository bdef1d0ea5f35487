//! What a table merges, and what it keeps apart.

use combirank::constraint::Constraint;
use combirank::*;
use itertools::Itertools;

#[cfg(feature = "rand")]
mod draws {
    use rand::{SeedableRng, rngs::StdRng};

    use super::*;

    fn strangers(family: usize) -> impl Constraint {
        constraint::allowed(move |giver, taker| giver / family != taker / family)
    }

    #[test]
    fn every_item_is_drawn_as_often() {
        let mut rng = StdRng::seed_from_u64(1);
        let all = Permutations::<u64>::new(8).unwrap();
        // The second space holds a part of the rule in its table.
        let moved = all.such_that(strangers(1)).unwrap();
        let from_all = (0..95_040).map(|_| all.sample_such_that(strangers(2), &mut rng)).collect();
        let from_moved =
            (0..95_040).map(|_| moved.sample_such_that(strangers(2), &mut rng)).collect();
        for draws in [from_all, from_moved] {
            let counts = Vec::into_iter(draws).map(|draw| draw.unwrap().unwrap()).counts();
            assert!(counts.keys().cloned().sorted().eq(all.iter_such_that(strangers(2)).unwrap()));
            // With 4751 degrees of freedom, the standard deviation of this is 97.
            let chi_squared: f64 = counts.values().map(|&n| (n as f64 - 20.0).powi(2) / 20.0).sum();
            assert!(counts.len() == 4752 && (chi_squared - 4751.0).abs() < 400.0, "{chi_squared}");
        }
    }

    #[test]
    fn where_no_table_fits() {
        let mut rng = StdRng::seed_from_u64(1);
        for (people, family) in [(30, 2), (60, 5)] {
            let all = Permutations::<BigUint>::new(people).unwrap();
            let takers = all.sample_such_that(strangers(family), &mut rng).unwrap().unwrap();
            assert!(all.contains(&takers) && (0..people).all(|i| i / family != takers[i] / family));
        }
        let words = MultisetPermutations::<BigUint>::new(&[4; 10]).unwrap();
        let word = words.sample_such_that(constraint::max_run(1), &mut rng).unwrap().unwrap();
        assert!(words.contains(&word) && word.windows(2).all(|pair| pair[0] != pair[1]));

        let names = ["Ann", "Bo", "Cy", "Di"];
        let pair = Combinations::<u64>::of(&names, 2).unwrap();
        assert_eq!(
            pair.sample_such_that(constraint::weighted_sum(&[0, 1, 2, 3], 5..), &mut rng),
            Ok(Some(vec![&"Cy", &"Di"]))
        );
    }

    #[test]
    fn no_item_is_none_and_no_luck_is_an_error() {
        let mut rng = StdRng::seed_from_u64(1);
        let mut draw =
            |n, k, rule| Combinations::<u64>::new(n, k)?.sample_such_that(rule, &mut rng);
        assert_eq!(draw(2, 3, constraint::sum(..)), Ok(None));
        assert_eq!(draw(2, 0, constraint::sum(..)), Ok(Some(vec![])));
        assert_error!(draw(5, 2, constraint::dot(&[1], ..)), InvalidParameters);
        assert_eq!(draw(1000, 0, constraint::sum(1..=1)), Ok(None));
        assert_eq!(draw(1000, 1000, constraint::sum(1..=1)), Ok(None));
        let error = draw(1000, 997, constraint::sum(1..=1)).unwrap_err();
        assert!(matches!(error, Error::TooLarge { .. }), "{error}");
        assert!(error.to_string().contains("may search without end"), "{error}");
    }
}
