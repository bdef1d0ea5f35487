//! One space after another.

use combirank::*;

use crate::checks::over::check_over;
use crate::laws::{self};
use crate::oracle::{self};

#[test]
fn chains() {
    for sizes in [vec![], vec![7], vec![3], vec![2, 9, 0, 4, 3]] {
        let expected = Vec::from_iter(sizes.iter().flat_map(|&k| oracle::combinations(5, k)));
        each_count!(C => {
            let spaces = sizes.iter().map(|&k| Combinations::<C>::new(5, k).unwrap());
            laws::check_ranks(&Chain::new(spaces).unwrap(), &expected);
        });
    }
    // Each shard's own run goes on past its end.
    let parts = Compositions::<u64>::weak(7, 3).unwrap();
    let chain = Chain::new([4, 0, 2].map(|index| parts.shard(index, 5).unwrap())).unwrap();
    let all = oracle::compositions(7, 3, 0..=7);
    laws::check(&chain, &[&all[29..], &all[..8], &all[15..22]].concat());

    let twice = Chain::new([parts.clone(), parts]).unwrap();
    assert_eq!((twice.count(), twice.rank(&twice.unrank(40).unwrap())), (72, Ok(4)));
    let half = Subsets::<u64>::new(63).unwrap();
    assert_error!(Chain::new([half.clone(), half.clone()]), Overflow);
    assert_error!(Chain::new(std::iter::repeat(half)), TooLarge);
    check_over(&Chain::new([3, 4].map(|n| Combinations::new(n, n - 1).unwrap())).unwrap(), 4);
}

#[test]
fn a_chain_of_empty_spaces_keeps_their_length() {
    let none = Chain::new([Combinations::<u64>::new(2, 3).unwrap()]).unwrap();
    assert_eq!(none.arrays::<3>().unwrap().count(), 0);
}

#[test]
fn a_view_finds_every_item_that_it_lists() {
    fn check(view: impl Space, all: &[Vec<usize>]) {
        let listed = Vec::from_iter(view.iter());
        for item in all {
            let is_listed = listed.contains(item);
            let found = view.rank(item).and_then(|rank| view.unrank(rank));
            assert_eq!(found.as_ref().ok(), is_listed.then_some(item), "{view:?}");
            assert_eq!(view.contains(item), is_listed);
        }
    }
    fn check_views(space: impl Space) {
        let all = Vec::from_iter(space.iter());
        check(space.reversed(), &all);
        check(space.shuffled(1), &all);
        for index in 0..3 {
            check(space.shard(index, 3).unwrap(), &all);
            check(space.shuffled(1).shard(index, 3).unwrap().reversed(), &all);
        }
    }
    let chain = Chain::new([3, 4].map(|n| Combinations::<u64>::new(n, 2).unwrap())).unwrap();
    assert_eq!(chain.shard(1, 3).unwrap().rank(&[0, 1]), Ok(0));
    assert_eq!((chain.rank(&[0, 1]), chain.reversed().rank(&[0, 1])), (Ok(0), Ok(8)));
    check_views(chain.clone());
    check_views(chain.times(&chain.range(1..).unwrap()).unwrap());
    check_views(Chain::new([chain.range(2..).unwrap(), chain.range(..7).unwrap()]).unwrap());
}
