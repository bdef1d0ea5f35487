//! Rules at sizes that need their states merged, their elements skipped, or no table at all.
//!
//! The known values are from brute force or a separate dynamic program.

use std::cell::Cell;
use std::ops::Bound::{Included, Unbounded};
use std::ops::RangeBounds;

use combirank::constraint::{self, Outline};
use combirank::*;
use itertools::Itertools;
use num_bigint::BigInt;

/// The number of items, and the steps that their table took.
fn count_and_steps(space: &impl PrefixTree<Count = u64>, rule: impl Constraint) -> (u64, usize) {
    let steps = Cell::new(0);
    let counter = constraint::allowed(|_, _| steps.replace(steps.get() + 1) < usize::MAX);
    (space.such_that(counter.and(rule)).unwrap().count(), steps.get())
}

#[test]
fn a_sum_skips_the_elements_that_cannot_reach_it() {
    const N: usize = 100_000_000;
    let pairs = Combinations::<u64>::new(N, 2).unwrap();
    let lightest = Vec::from_iter((0..6).combinations(2).filter(|pair| pair[0] + pair[1] <= 5));
    assert_eq!(lightest.len(), 9);
    assert!(pairs.such_that(constraint::sum(..=5)).unwrap().iter().eq(lightest.clone()));
    assert!(pairs.iter_such_that(constraint::sum(..=5)).unwrap().eq(lightest));

    let ends = || constraint::sum(..=2).or(constraint::sum(..=1));
    let (count, steps) = count_and_steps(&pairs, constraint::all([ends()]));
    assert!(count == 2 && steps < 10, "{count} {steps}");
    let (count, steps) = count_and_steps(&pairs, constraint::sum(2 * N - 5..));
    assert!(count == 4 && steps < 20, "{count} {steps}");
    let words = Product::<u64>::new(&[2, N, N]).unwrap();
    let close = constraint::allowed(|_, _| true).and(constraint::differences(-1..=1));
    let (count, steps) = count_and_steps(&words, close);
    assert!(count == 13 && steps < 20, "{count} {steps}");
}

#[test]
fn the_formulas_of_a_mass() {
    let atoms = [12_000_000, 14_003_074, 15_994_915, 30_973_762, 31_972_071, 1_007_825];
    for (mass, error, right) in [(390_222_684, 3902, 470), (1_370_562_660, 13_705, 502_116)] {
        let counts = Product::<u64>::new(&atoms.map(|atom| ((mass + error) / atom + 1) as usize));
        let near = constraint::dot(&atoms, mass - error..=mass + error);
        assert_eq!(counts.unwrap().iter_such_that(near).unwrap().count(), right);
    }
}

#[test]
fn conflicts_forget_the_elements_that_have_passed() {
    let pairs = Vec::from_iter((0..53).step_by(2).map(|e| (e, e + 7)).chain([(3, 50)]));
    let teams = Combinations::<u64>::new(60, 8).unwrap();
    let (count, steps) = count_and_steps(&teams, constraint::conflicts(&pairs));
    // A state is the bar on 50, and at most four more that are within 7 of the last element.
    assert!(count == 1_562_670_772 && steps < 8 * 60 * 60 * 2 * 16, "{count} {steps}");
}

#[test]
fn conflicts_among_more_elements_than_a_word_has_bits() {
    let pairs = Vec::from_iter((0..70).flat_map(|e| [(e, (e + 1) % 70), (e, (e + 33) % 70)]));
    let meets =
        |item: &Vec<usize>| !pairs.iter().any(|(a, b)| item.contains(a) && item.contains(b));
    let rising = CombinationsWithReplacement::<u64>::new(70, 3).unwrap();
    assert!(
        rising
            .such_that(constraint::conflicts(&pairs))
            .unwrap()
            .iter()
            .eq(rising.iter().filter(meets))
    );
    let free = Product::<u64>::new(&[70, 70, 70]).unwrap();
    assert!(
        free.iter_such_that(constraint::conflicts(&pairs)).unwrap().eq(free.iter().filter(meets))
    );
}

/// The tables of all three would have over 3^20 states if every club's number were kept.
#[test]
fn a_rule_that_has_decided_is_dropped() {
    let clubs = Vec::from_iter((0..80).map(|player| player / 4));
    let teams = Combinations::<u64>::new(80, 12).unwrap();
    let few_from = |club| constraint::sum_by(&clubs, move |&theirs| theirs == club, ..=2);
    let fair = || constraint::all((0..20).map(few_from));
    // So many clubs give two players in 6 ways, and the others one in 4.
    let choose = |n: u32, k: u32| binomial::choose::<u64>(n as usize, k as usize).unwrap();
    let ways = |twos: u32| {
        let (clubs, ones) = (choose(20, twos), 12 - 2 * twos);
        clubs * 6u64.pow(twos) * choose(20 - twos, ones) * 4u64.pow(ones)
    };
    let right: u64 = (0..=6).map(ways).sum();
    let found = [
        count_and_steps(&teams, fair()),
        count_and_steps(&teams, constraint::not(fair())),
        count_and_steps(&teams, fair().or(constraint::not(fair()))),
    ];
    assert_eq!(found.map(|(count, _)| count), [right, teams.count() - right, teams.count()]);
    assert!(found.iter().all(|&(_, steps)| steps < 12 * 80 * 80), "{found:?}");
}

/// What a constraint is told of a space.
fn outline(space: Result<impl PrefixTree, Error>) -> Outline {
    struct Keeps(Option<Outline>);
    impl Constraint for Keeps {
        type State = ();
        fn start(&self) {}
        fn step(&self, (): &(), _: usize, _: usize) -> Option<()> {
            None
        }
        fn accepts(&self, (): &()) -> bool {
            false
        }
        fn prepare(&mut self, outline: &Outline) -> Result<(), String> {
            self.0 = Some(outline.clone());
            Err("seen".into())
        }
    }
    let mut keeps = Keeps(None);
    assert_eq!(space.unwrap().iter_such_that(&mut keeps).unwrap_err().to_string(), "seen");
    keeps.0.unwrap()
}

#[test]
fn a_constraint_is_told_the_outline_of_its_family() {
    let fields = |outline: Outline| (outline.lengths, outline.elements_below, outline.least_rise);
    assert_eq!(fields(outline(Combinations::<u64>::new(5, 3))), (3..=3, 5, Some(1)));
    assert_eq!(fields(outline(Partitions::<u64>::new(6))), (1..=6, 7, Some(0)));
    assert_eq!(fields(outline(SetPartitions::<u64>::bounded(7, 2..=4))), (7..=7, 3, None));
    assert_eq!(fields(outline(Compositions::<u64>::new(9, 3))), (3..=3, 8, None));

    let bounds = |outline: Outline| [0, 1, 2].map(|position| outline.bounds_at(position));
    assert_eq!(bounds(outline(Combinations::<u64>::new(10, 3))), [0..=7, 1..=8, 2..=9]);
    assert_eq!(
        bounds(outline(CombinationsWithReplacement::<u64>::new(4, 3))),
        [0..=3, 0..=3, 0..=3]
    );
    let product = Product::<u64>::new(&[2, 7, 1]);
    assert_eq!(bounds(outline(product.clone())), [0..=1, 0..=6, 0..=0]);
    assert_eq!(
        bounds(outline(product.unwrap().such_that(constraint::sum(..)))),
        [0..=1, 0..=6, 0..=0]
    );
}

/// No space with such elements can be listed, so this takes the steps itself.
#[test]
fn products_whose_totals_pass_a_word_or_two() {
    let (top, bottom) = (i64::MAX, i64::MIN);
    for radix in [3, 1 << 20, usize::MAX] {
        let outline = outline(Product::<BigUint>::new(&[radix; 5]));
        let items =
            Vec::from_iter(vec![[0, 1, radix - 1]; 5].into_iter().multi_cartesian_product());
        let signs = [[1, 1, -1, 1, -1], [1; 5], [-1; 5]].into_iter().cartesian_product(56..=61);
        let scaled = signs.map(|(signs, bits)| signs.map(|sign: i64| sign << bits));
        let ends = [
            [top, top, bottom, bottom, 1],
            [bottom, bottom, bottom, top, top],
            [top; 5],
            [bottom; 5],
        ];
        let ranges = [
            (Unbounded, Included(0)),
            (Included(1), Unbounded),
            (Included(bottom), Included(top)),
            (Included(9 << 58), Unbounded),
            (Unbounded, Included(-9 << 58)),
        ];
        for (weights, range) in scaled.chain(ends).cartesian_product(ranges) {
            let mut rule = constraint::dot(&weights, range);
            rule.prepare(&outline).unwrap();
            for item in &items {
                let total: BigInt =
                    item.iter().zip(weights).map(|(&e, w)| BigInt::from(e) * w).sum();
                let last = item.iter().enumerate().try_fold(rule.start(), |state, (i, element)| {
                    rule.step(&state, i, *element)
                        .filter(|_| rule.next_bounds(&state, i).contains(element))
                });
                let meets = (range.0.map(BigInt::from), range.1.map(BigInt::from)).contains(&total);
                assert_eq!(
                    last.is_some_and(|state| rule.accepts(&state)),
                    meets,
                    "{weights:?} {item:?}"
                );
            }
        }
    }
}

#[test]
fn a_quota_whose_number_would_lie_across_two_words() {
    let quotas = [vec![0..=1; 63], vec![0..=2]].concat();
    let words = Product::<u64>::new(&[2; 4]).unwrap();
    let kept = words.such_that(constraint::quotas(&[63, 63], &quotas)).unwrap();
    assert_eq!(kept.count(), 0);
}

/// At its first layer this table points far past the limit on steps.
#[test]
fn a_forecast_alone_refuses_nothing() {
    let words = Product::<u64>::new(&[vec![100_000], vec![1; 1000]].concat()).unwrap();
    assert_eq!(words.such_that(constraint::allowed(|_, _| true)).unwrap().count(), 100_000);
}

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
            pair.sample_such_that(constraint::sum(5..), &mut rng),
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
        for k in [0, 1000] {
            let error = draw(1000, k, constraint::sum(1..=1)).unwrap_err();
            assert!(matches!(error, Error::TooLarge { .. }), "{error}");
            assert!(error.to_string().contains("iter_such_that"), "{error}");
        }
    }
}
