//! What a table merges, and what it keeps apart.

use combirank::space::PrefixTree;
use combirank::*;

/// With no state of its own, a constraint takes a step for each child of each different node.
#[test]
fn a_family_forgets_what_no_longer_matters() {
    fn steps(space: Result<impl PrefixTree<Count = u64>, Error>) -> usize {
        let space = space.unwrap();
        let steps = std::cell::Cell::new(0);
        let count = |_, _| steps.replace(steps.get() + 1) < usize::MAX;
        let all = space.such_that(constraint::allowed(&count as &dyn Fn(usize, usize) -> bool));
        assert_eq!(all.unwrap().count(), space.count());
        steps.get()
    }
    // Positions times elements, times the sums for partitions and the subsets for permutations.
    assert!(steps(Combinations::new(100, 8)) <= 8 * 100);
    assert!(steps(MultisetCombinations::new(&[8; 100], 8)) <= 8 * 100);
    assert!(steps(MultisetCombinations::new(&[3; 100], 8)) <= 8 * 100 * 3);
    assert!(steps(Partitions::with_parts(400, 4)) <= 400 * 400 / 2);
    assert!(steps(MultisetPermutations::partial(&[9; 10], 8)) <= 8 * 10);
    assert!(steps(Permutations::new(10)) <= 10 << 9);
}

#[test]
fn states_with_one_hash_stay_apart() {
    #[derive(Clone, PartialEq, Eq)]
    struct Total(usize);
    impl std::hash::Hash for Total {
        fn hash<H: std::hash::Hasher>(&self, _: &mut H) {}
    }
    let add = |total: &Total, _, element| Some(Total(total.0 + element));
    let triples = Combinations::<u64>::new(12, 3).unwrap();
    let kept = triples.such_that(constraint::from_fn(Total(0), add, |total| total.0 == 17));
    assert!(
        kept.unwrap().iter().eq(triples.iter().filter(|item| item.iter().sum::<usize>() == 17))
    );
}
