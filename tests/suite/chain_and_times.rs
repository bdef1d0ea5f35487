use combirank::*;
use itertools::Itertools;

use crate::laws::{self, spot_check};
use crate::oracle::{self, Item, sequences};
use crate::over::check_over;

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

fn pairs(first: &[Item], second: &[Item]) -> Vec<Item> {
    first.iter().cartesian_product(second).map(|(a, b)| [&a[..], b].concat()).collect()
}

#[test]
fn products_of_spaces() {
    for ((n, k), m) in [(4, 2), (3, 0), (2, 3), (3, 3)].into_iter().cartesian_product(0..=3) {
        let subsets = Vec::from_iter((0..=m).flat_map(|k| oracle::combinations(m, k)));
        let expected = pairs(&oracle::combinations(n, k), &subsets);
        each_count!(C => {
            let (slow, fast) = (Combinations::<C>::new(n, k).unwrap(), Subsets::new(m).unwrap());
            let space = slow.times(&fast).unwrap();
            laws::check_ranks(&space, &expected);
            laws::folds(&space, &expected);
            laws::folds(&space.reversed(), &Vec::from_iter(expected.iter().rev().cloned()));
        });
    }
    let light = Combinations::<u64>::new(6, 2).unwrap().such_that(constraint::sum(..=4)).unwrap();
    let (orders, bits) = (Permutations::new(3).unwrap().reversed(), Product::new(&[2]).unwrap());
    let nested = light.times(&Chain::new([orders.times(&bits).unwrap()]).unwrap()).unwrap();
    laws::check(
        &nested,
        &pairs(&laws::listed(&light), &pairs(&laws::listed(&orders), &laws::listed(&bits))),
    );
    assert!(nested.rank(&[0, 1, 2, 2, 0, 0]).unwrap_err().to_string().contains("position 3"));
    let refusal = bits.times(&light).unwrap().rank(&[1, 1, 5]).unwrap_err();
    assert!(refusal.to_string().contains("refuses 5 at position 2"), "{refusal}");

    let (three, six) = (Combinations::<u64>::new(4, 3).unwrap(), Product::new(&[2; 6]).unwrap());
    let mut expected = pairs(&oracle::combinations(4, 3), &sequences(2, 6, |_| true));
    expected.reverse();
    laws::folds(&three.times(&six).unwrap().reversed(), &expected);

    let wide = Product::<u64>::new(&[1 << 32]).unwrap();
    assert_error!(wide.times(&wide), Overflow);
    assert_error!(Subsets::<u64>::new(2).unwrap().times(&wide), InvalidParameters);
    let big = Permutations::<BigUint>::new(30).unwrap();
    spot_check(&big.times(&big).unwrap());
    check_over(&light.times(&bits).unwrap(), 6);
}
