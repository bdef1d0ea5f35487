//! Rules on a space that shows the user's own things: right, or refused.

use combirank::constraint::{
    Constraint, all, differences, dot, not, quotas, sum, sum_by, weighted_sum,
};
use combirank::space::{Indices, Over, PrefixTree};
use combirank::{Combinations, Error, Multiset, Space};
use rand::{SeedableRng, rngs::StdRng};

/// Every call that takes `rule` refuses it with this `advice`, alone and inside any other rule.
#[track_caller]
fn assert_refused<S: PrefixTree + Indices, T>(
    space: &Over<'_, S, T>,
    rule: impl Constraint + Clone,
    advice: &str,
) {
    let rng = &mut StdRng::seed_from_u64(1);
    let rule = || rule.clone();
    let anything = || combirank::constraint::allowed(|_, _| true);
    for error in [
        space.such_that(rule()).err(),
        space.iter_such_that(rule()).err(),
        space.sample_such_that(rule(), rng).err(),
        space.such_that(anything().and(rule())).err(),
        space.such_that(anything().or(rule())).err(),
        space.such_that(not(rule())).err(),
        space.such_that(all([Box::new(rule())])).err(),
        space.such_that(anything()).unwrap().such_that(&mut rule()).err(),
    ] {
        let Some(error @ Error::InvalidParameters { .. }) = error else { panic!("{error:?}") };
        assert!(error.to_string().contains(advice), "{error}");
    }
}

#[test]
fn sum_by_needs_the_very_slice_that_is_shown() {
    let coins = [10, 5, 5, 1];
    let purse = Multiset::from_iter(coins);
    let pairs = purse.combinations::<u64>(2).unwrap();
    assert_refused(&pairs, sum_by(&coins, |&coin| coin, 15..=15), "values()");
    let fifteens = pairs.such_that(sum_by(purse.values(), |&coin| coin, 15..=15)).unwrap();
    assert!(fifteens.iter().eq([[&5, &10]]));

    let all = vec![100, 1, 2, 3];
    let sorted = [1, 2, 3, 100];
    for shown in [&all[1..], &all[..3], &sorted[..]] {
        let pairs = Combinations::<u64>::of(shown, 2).unwrap();
        assert_refused(&pairs, sum_by(&all, |&x| x, ..=4), "that very slice");
    }
    let nothing = Combinations::<u64>::of(&all[4..], 0).unwrap();
    assert_eq!(nothing.such_that(sum_by(&sorted[..0], |&x| x, ..=4)).unwrap().count(), 1);
}

#[test]
fn a_list_needs_exactly_one_entry_for_each_thing() {
    let pairs = Combinations::<u64>::of(&['a', 'b', 'c'], 2).unwrap();
    for len in [2, 4] {
        assert_refused(&pairs, weighted_sum(&vec![1; len], ..=4), "exactly one for each");
        assert_refused(&pairs, quotas(&vec![0; len], &[0..=2]), "exactly one for each");
    }
    let rule = weighted_sum(&[1, 2, 3], ..=4).and(quotas(&[0, 0, 1], &[1..=1, 0..=1]));
    assert!(pairs.such_that(rule).unwrap().iter().eq([[&'a', &'c']]));
}

#[test]
fn arithmetic_on_indices_is_refused() {
    let things = [10, 20, 30, 40];
    let pairs = Combinations::<u64>::of(&things, 2).unwrap();
    for advice in ["use sum_by", "before over"] {
        assert_refused(&pairs, sum(..=30), advice);
        assert_refused(&pairs, dot(&[1, 1], ..=30), advice);
        assert_refused(&pairs, differences(2..), advice);
    }
    let apart = pairs.space().such_that(differences(3..)).unwrap();
    assert!(apart.over(&things).unwrap().iter().eq([[&10, &40]]));
}
