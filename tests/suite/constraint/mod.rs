//! Constraints and scores.

mod build;
mod conflicts;
mod known_answers;
mod law;
mod logic;
mod plain;
mod prepare;
mod quotas;
#[cfg(feature = "rand")]
mod rejection;
mod scores;
mod sums;
#[cfg(feature = "rand")]
mod things;
mod weights;

use combirank::space::PrefixTree;
use combirank::*;

use crate::cases::{Case, Rule, cases};
use crate::checks::rules::*;
use crate::oracle::Item;
use crate::{erased, laws};

/// Returns how many cases kept some items and not all.
fn check_law<S: PrefixTree>(space: Result<S, Error>) -> usize {
    let space = space.unwrap();
    let both = |rule: &dyn Fn() -> Rule| -> Kept<S::Count> {
        let searched = space.iter_such_that(rule()).unwrap().collect();
        let kept = space.such_that(rule()).unwrap();
        (laws::listed(&kept), Box::new(kept), searched)
    };
    check_cases(&laws::listed(&space), &both)
}

/// The items of a constrained space, that space, and the items that the search finds.
type Kept<C> = (Vec<Item>, Box<dyn erased::Indexed<C>>, Vec<Item>);

type Constrain<'a, C> = &'a dyn Fn(&dyn Fn() -> Rule) -> Kept<C>;

fn check_cases<C: Count>(all: &[Item], constrain: Constrain<C>) -> usize {
    let check = |Case { rule, meets }: &Case| {
        let expected = Vec::from_iter(all.iter().filter(|item| meets(item)).cloned());
        let (listed, kept, searched) = constrain(&**rule);
        assert_eq!((&listed, &searched), (&expected, &expected), "{kept:?}");
        let ranks = Vec::from_iter(all.iter().filter_map(|item| kept.rank(item).ok()));
        assert_eq!(ranks, Vec::from_iter((0..expected.len()).map(laws::rank::<C>)));
        assert!(ranks.iter().map(|m| kept.unrank(m).unwrap()).eq(searched));
        (1..all.len()).contains(&expected.len())
    };
    let elements = all.iter().flatten().max().map_or(0, |highest| highest + 1);
    cases(elements).iter().filter(|case| check(case)).count()
}
