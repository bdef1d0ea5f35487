//! An item of each of two spaces.

use combirank::constraint::Constraint;
use combirank::space::PrefixTree;
use combirank::*;
use itertools::Itertools;

use crate::checks::over::check_over;
use crate::laws::{self, spot_check};
use crate::oracle::{self, Item, sequences};

fn pairs(first: &[Item], second: &[Item]) -> Vec<Item> {
    first.iter().cartesian_product(second).map(|(a, b)| [&a[..], b].concat()).collect()
}

#[test]
fn products_of_spaces() {
    for ((n, k), m) in [(4, 2), (3, 0), (2, 3), (3, 3)].into_iter().cartesian_product(0..=3) {
        let subsets = Vec::from_iter((0..=m).flat_map(|k| oracle::combinations(m, k)));
        let expected = pairs(&oracle::combinations(n, k), &subsets);
        word_and_big!(C => {
        let slow = Combinations::<C>::new(n, k).unwrap();
        let fast = Subsets::new(m).unwrap();
                let space = slow.times(&fast).unwrap();
                laws::check_ranks(&space, &expected);
                laws::folds(&space, &expected);
                laws::folds(&space.reversed(), &Vec::from_iter(expected.iter().rev().cloned()));
            });
    }
    let light = Combinations::<u64>::new(6, 2).unwrap().such_that(constraint::sum(..=4)).unwrap();
    let orders = Permutations::new(3).unwrap().reversed();
    let bits = Product::new(&[2]).unwrap();
    let nested = light.times(&Chain::new([orders.times(&bits).unwrap()]).unwrap()).unwrap();
    laws::check(
        &nested,
        &pairs(&laws::listed(&light), &pairs(&laws::listed(&orders), &laws::listed(&bits))),
    );
    assert!(nested.rank(&[0, 1, 2, 2, 0, 0]).unwrap_err().to_string().contains("position 3"));
    let refusal = bits.times(&light).unwrap().rank(&[1, 1, 5]).unwrap_err();
    assert!(refusal.to_string().contains("refuses 5 at position 2"), "{refusal}");

    let three = Combinations::<u64>::new(4, 3).unwrap();
    let six = Product::new(&[2; 6]).unwrap();
    let mut expected = pairs(&oracle::combinations(4, 3), &sequences(2, 6, |_| true));
    expected.reverse();
    laws::folds(&three.times(&six).unwrap().reversed(), &expected);

    let longest = Combinations::<u64>::new(1 << 26, 1 << 26).unwrap();
    assert_error!(longest.times(&three), TooLarge);
    let none = Combinations::<u64>::new(0, usize::MAX).unwrap().times(&three).unwrap();
    assert!(none.is_empty() && none.arrays::<2>().is_err());
    let wide = Product::<u64>::new(&[1 << 32]).unwrap();
    assert_error!(wide.times(&wide), Overflow);
    assert_error!(Subsets::<u64>::new(2).unwrap().times(&wide), InvalidParameters);
    let big = Permutations::<BigUint>::new(30).unwrap();
    spot_check(&big.times(&big).unwrap());
    check_over(&light.times(&bits).unwrap(), 6);
}

/// Two trees make a tree, and a rule's positions run through both.
#[test]
fn products_of_trees() {
    fn check<A: PrefixTree<Count = u64>, B: PrefixTree<Count = u64>>(
        a: Result<A, Error>,
        b: Result<B, Error>,
    ) {
        let a = a.unwrap();
        let b = b.unwrap();
        let space = a.times(&b).unwrap();
        let expected = pairs(&laws::listed(&a), &laws::listed(&b));
        laws::check_tree(&space, &expected);
        let fits = |position: usize, element: usize| (position + 2 * element) % 7 != 5;
        let rule = constraint::allowed(fits).and(constraint::sum(..=13));
        let meets = |item: &&Item| {
            item.iter().sum::<usize>() <= 13 && (0..item.len()).all(|i| fits(i, item[i]))
        };
        let kept = Vec::from_iter(expected.iter().filter(meets).cloned());
        laws::check_order(&space.such_that(rule.clone()).unwrap(), &kept);
        assert!(space.iter_such_that(rule).unwrap().eq(kept));
    }
    for [(n, k), (m, j)] in
        [(6, 3), (3, 0), (2, 3), (3, 3), (4, 1)].into_iter().array_combinations()
    {
        check(Combinations::new(n, k), Combinations::new(m, j));
        check(Combinations::new(m, j), Combinations::new(n, k));
    }
    // Each side with and without a way up, rows that are shared, and items that vary in length.
    check(MultisetCombinations::new(&[2, 0, 3, 1], 3), Partitions::new(7));
    check(Permutations::new(3), MultisetCombinations::new(&[1, 3, 2], 4));
    let light = Combinations::new(6, 2).and_then(|all| all.such_that(constraint::sum(..=5)));
    check(SetPartitions::new(3).and_then(|all| all.times(&Product::new(&[2])?)), light);
}

/// If each last element had a row of its own, these would take over 2²⁶ steps.
#[test]
fn a_product_of_combinations_shares_their_rows() {
    let guards = Combinations::<u128>::new(400, 3).unwrap();
    let forwards = Combinations::new(400, 4).unwrap();
    let teams = guards.times(&forwards).unwrap();
    let by_total = |space: &Combinations<u128>| space.totals(|_, e| e as i64).unwrap();
    let both = by_total(&guards).into_iter().cartesian_product(by_total(&forwards));
    let right: u128 = both.filter(|(a, b)| a.0 + b.0 == 1000).map(|(a, b)| a.1 * b.1).sum();
    assert_eq!(teams.such_that(constraint::sum(1000..=1000)).unwrap().count(), right);

    let colex = guards.times(&Combinations::colex(4, 2).unwrap()).unwrap();
    assert_error!(colex.such_that(constraint::sum(..)), InvalidParameters);
}
