//! Every override of every family, against the default that it stands in for.

use std::{fmt, ops::RangeInclusive};

use super::erased::{Stepped, listed};
use crate::space::{HasTree, Lexicographic, PrefixTree, Sealed, space};
use crate::tree::{
    Bounds, LeafCounts, Listing, Merging, Misfit, RankedTree, Ranking, Stepping, Tree,
};
use crate::*;

/// A family's shape and leaf counts, and nothing else of it.
#[derive(Clone)]
pub(crate) struct Plain<T>(T);

impl<T: Tree> Tree for Plain<T> {
    type Node = T::Node;

    fn bounds(&self) -> Bounds {
        self.0.bounds()
    }

    fn root(&self) -> T::Node {
        self.0.root()
    }

    fn children(&self, node: &T::Node, remaining: usize) -> RangeInclusive<usize> {
        self.0.children(node, remaining)
    }

    fn descend(&self, node: &mut T::Node, remaining: usize, child: usize) {
        self.0.descend(node, remaining, child);
    }

    fn child_from(&self, node: &T::Node, remaining: usize, element: usize) -> Option<usize> {
        self.0.child_from(node, remaining, element)
    }

    fn child_up_to(&self, node: &T::Node, remaining: usize, element: usize) -> Option<usize> {
        self.0.child_up_to(node, remaining, element)
    }

    fn ends(&self, node: &T::Node, remaining: usize, child: usize) -> bool {
        self.0.ends(node, remaining, child)
    }
}

impl<T: LeafCounts> LeafCounts for Plain<T> {
    type Table<W: Count> = T::Table<W>;

    fn table<W: Count>(&self) -> Result<(W, T::Table<W>), Misfit> {
        self.0.table()
    }

    fn leaves<W: Count>(&self, table: &T::Table<W>, node: &T::Node, remaining: usize) -> W {
        self.0.leaves(table, node, remaining)
    }
}

impl<T: LeafCounts> Ranking for Plain<T> {}
impl<T: Tree> Stepping for Plain<T> {}
impl<T: Tree> Listing for Plain<T> {}
impl<T: Tree> Merging for Plain<T> {}

impl<T: Tree> fmt::Display for Plain<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.0)
    }
}

#[derive(Clone)]
struct PlainSpace<T: RankedTree>(Lexicographic<Plain<T>, u64>);

space!([T: RankedTree] PlainSpace<T>, Lexicographic<Plain<T>, u64>, u64);

impl<T: RankedTree> fmt::Debug for PlainSpace<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.0)
    }
}

/// What a space answers, by each of its ways.
fn answers(space: &dyn Stepped<u64>, listed: Vec<Vec<usize>>) -> Vec<Vec<Vec<usize>>> {
    let mut front = space.cursor();
    let mut back = space.cursor();
    let near_misses = listed.iter().flat_map(|item| {
        (0..item.len()).map(|i| [&item[..i], &[item[i] + 1], &item[i + 1..]].concat())
    });
    let rank = |item: &Vec<usize>| Vec::from_iter(space.rank(item).ok().map(|rank| rank as usize));
    vec![
        listed.iter().map(rank).collect(),
        near_misses.map(|item| rank(&item)).collect(),
        (0..space.count()).map(|m| space.unrank(&m).unwrap()).collect(),
        std::iter::from_fn(|| front.next().map(Vec::from)).collect(),
        std::iter::from_fn(|| back.next_back().map(Vec::from)).collect(),
        listed,
    ]
}

#[track_caller]
fn check<S: PrefixTree<Count = u64, Order: HasTree<Tree: RankedTree>>>(space: Result<S, Error>) {
    let space = space.unwrap();
    let tree = Plain(space.order().tree());
    let plain = PlainSpace(Lexicographic::new(tree, true).unwrap());
    let mut items = listed(&plain);
    assert!(items.len() > 20, "{space:?}");
    assert!(answers(&space, listed(&space)) == answers(&plain, items.clone()), "{space:?}");
    assert!(listed(&space.reversed()).iter().eq(items.iter().rev()), "{space:?}");
    items.retain(|item| item.windows(2).all(|pair| pair[0] != pair[1]));
    assert!(listed(&space.such_that(constraint::max_run(1)).unwrap()) == items, "{space:?}");
}

#[test]
fn overrides_agree_with_the_defaults() {
    check(Combinations::new(9, 6));
    check(CombinationsWithReplacement::new(4, 6));
    check(MultisetCombinations::new(&[2, 0, 3, 1, 6, 2], 6));
    check(MultisetCombinations::new(&[14, 0, 3, 6], 15));
    check(Permutations::new(6));
    check(Permutations::partial(6, 4));
    check(Permutations::partial(300, 1));
    check(MultisetPermutations::new(&[2, 1, 0, 3]));
    check(MultisetPermutations::partial(&[4, 1, 2, 2], 5));
    check(MultisetPermutations::partial(&[9, 0, 1, 9, 2, 9], 4));
    check(Derangements::new(7));
    check(Compositions::weak(4, 7));
    check(Compositions::bounded(13, 7, 1..=3));
    check(Compositions::bounded(30, 3, 0..=14));
    check(Compositions::any_length(8));
    check(Partitions::new(16));
    check(Partitions::distinct(34, 6));
    check(Partitions::bounded(16, 6, 0..=6));
    check(SetPartitions::new(6));
    check(SetPartitions::with_blocks(7, 3));
    check(SetPartitions::bounded(8, 2..=5));
    check(Groups::new(&[2, 2, 3]));
    check(Deals::new(7, &[2, 1, 2]));
    check(Necklaces::new(6, 3));
    check(MultisetNecklaces::new(&[3, 4, 2]));
    check(MultisetPartitions::new(&[3, 2, 2]));
    check(MultisetPartitions::with_blocks(&[3, 2, 2], 3));
    check(Necklaces::lyndon(9, 2));
    check(Product::new(&[3, 1, 4, 2, 5]));
    check(DyckWords::new(6));
    check(Partitions::new(20).and_then(|all| all.such_that(constraint::max_run(2))));
}

/// A small space of these steps to its items, so its leaf counts are checked here.
#[test]
fn necklaces_count_the_leaves_that_they_list() {
    for counts in [&[2, 2][..], &[6, 6], &[4, 2, 2], &[1, 3, 2], &[0, 3, 3, 3], &[9, 3], &[2, 9]] {
        let space = MultisetNecklaces::<u64>::new(counts).unwrap();
        let tree = &space.order().tree;
        let count = Space::count(&space);
        for (m, item) in (0..).zip(space.iter()) {
            let mut found = Vec::new();
            tree.unrank(&(), &count, &m, &mut found);
            assert_eq!((tree.rank(&(), &count, &item), found), (Some(m), item));
        }
    }
}
