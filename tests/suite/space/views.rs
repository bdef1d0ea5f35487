use std::ops::Bound;

use combirank::{BigUint, Combinations, Compositions, Count, Permutations, Space};

use crate::laws::{self, rank};
use crate::oracle::{self, Item};

fn check_views<S: Space>(space: &S, all: &[Item]) {
    let mut backwards = all.to_vec();
    backwards.reverse();
    laws::check(&space.reversed(), &backwards);
    for start in 0..=all.len() {
        for end in (start..=all.len()).step_by(3) {
            let view = space.range(rank::<S::Count>(start)..rank(end)).unwrap();
            laws::check(&view, &all[start..end]);
            for outside in all[..start].iter().chain(&all[end..]) {
                assert_error!(view.rank(outside), InvalidItem);
                assert!(!view.reversed().contains(outside) && !view.shuffled(1).contains(outside));
            }
        }
    }
}

#[test]
fn every_cut_of_a_space_obeys_the_laws() {
    word_and_big!(C => check_views(&Combinations::<C>::new(6, 3).unwrap(), &oracle::combinations(6, 3)));
    check_views(
        &Combinations::<u64>::colex(7, 4).unwrap(),
        &oracle::colex(oracle::combinations(7, 4)),
    );
    check_views(&Combinations::<u64>::new(2, 3).unwrap(), &[]);
    check_views(&Permutations::<u64>::new(4).unwrap(), &oracle::permutations(4, 4));
    check_views(
        &Compositions::<u64>::any_length(5).unwrap(),
        &oracle::compositions_of_any_length(5),
    );
}

#[test]
fn views_compose() {
    let shuffled = Combinations::<u64>::new(8, 3).unwrap().shuffled(9);
    let mut expected: Vec<_> = shuffled.iter().skip(28).collect();
    expected.reverse();
    laws::check(
        &shuffled.shard(1, 2).unwrap().reversed().range(3..=20).unwrap(),
        &expected[3..=20],
    );
    crate::families::combination_orders::check_swaps(
        &Combinations::<u64>::revolving_door(8, 3).unwrap().reversed().shard(1, 3).unwrap(),
    );

    let tickets = Combinations::<u64>::new(49, 6).unwrap().reversed();
    assert_eq!(tickets.rank(&[2, 5, 14, 16, 17, 34]), Ok(10381232));
}

#[test]
fn shards_tile_the_space_up_to_the_top_of_the_type() {
    fn check<C: Count>(n: usize, k: usize) {
        let space = Combinations::<C>::new(n, k).unwrap();
        for parts in [1, 2, 7, 13, 1000] {
            let mut next = C::zero();
            let size = space.count() / rank::<C>(parts);
            for index in 0..parts {
                let shard = space.shard(index, parts).unwrap();
                let longer = rank::<C>(index) < space.count() % rank::<C>(parts);
                assert_eq!(shard.count(), rank::<C>(longer.into()) + &size);
                assert_eq!(shard.bounds().start, next);
                next = shard.bounds().end;
            }
            assert_eq!(next, space.count());
        }
        assert_eq!(space.shard(usize::MAX - 1, usize::MAX).unwrap().bounds().end, space.count());
        assert_error!(space.shard(3, 3), InvalidParameters);
        assert_error!(space.shard(0, 0), InvalidParameters);
    }
    check::<u64>(5, 3);
    check::<u64>(usize::MAX, 1);
    check::<u128>(131, 65);
    check::<BigUint>(300, 150);
}

#[test]
fn every_form_of_range() {
    let space = Combinations::<u64>::new(usize::MAX, 1).unwrap();
    assert_eq!(space.range(..).unwrap().bounds(), 0..u64::MAX);
    assert_eq!(space.range(5..=u64::MAX - 1).unwrap().bounds(), 5..u64::MAX);
    assert_eq!(space.range((Bound::Excluded(4), Bound::Included(6))).unwrap().bounds(), 5..7);
    assert!(space.range(u64::MAX..).unwrap().is_empty());
    assert_error!(space.range(..=u64::MAX), RankOutOfRange);

    let ten = space.range(..10).unwrap();
    let high = 5;
    let low = 3;
    assert_error!(ten.range(..11), RankOutOfRange);
    assert_error!(ten.range(11..), RankOutOfRange);
    assert_error!(ten.range(high..low), InvalidParameters);
}
