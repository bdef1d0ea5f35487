//! Groups, bounded blocks, necklaces, plain changes, chains and products of spaces.

use combirank::*;
use itertools::Itertools;

use crate::families::check_against_prefix_counts;
use crate::laws::{self, assert_count, spot_check};
use crate::oracle::{self, Item, choose, sequences};
use crate::over::check_over;

fn naive_groups(sizes: &[usize]) -> Vec<Item> {
    // For each position, the start of its group, and that of the group before if it is as large.
    let (mut starts, mut before) = (Vec::new(), None);
    for size in sizes.iter().copied().sorted() {
        let start = starts.len();
        starts.extend(vec![(start, before.filter(|&earlier| start - earlier == size)); size]);
        before = Some(start);
    }
    sequences(starts.len(), starts.len(), |item| {
        let (i, last) = (item.len() - 1, item[item.len() - 1]);
        let above = if starts[i].0 == i { starts[i].1 } else { Some(i - 1) };
        !item[..i].contains(&last) && above.is_none_or(|earlier| item[earlier] < last)
    })
}

#[test]
fn groups() {
    let small = (0..=7).flat_map(|n| Partitions::<u64>::new(n).unwrap());
    for sizes in small.chain([vec![3, 3, 3], vec![4, 2, 2], vec![2; 5], vec![2, 2, 1, 2, 3]]) {
        tree_laws!(Groups::new(&sizes), naive_groups(&sizes));
    }
    for sizes in
        [vec![2; 17], vec![9, 9, 20], vec![1, 1, 1, 30, 30, 7], vec![4; 5], vec![3, 3, 3, 4, 4]]
    {
        check_against_prefix_counts(Groups::<BigUint>::new(&sizes));
    }
    for pairs in (17..=19).chain(28..=30).chain([500]) {
        let right = (0..pairs).map(|i| BigUint::from(2 * i + 1)).product();
        each_count!(C => assert_count(Groups::<C>::new(&vec![2; pairs]), &right));
    }
    assert_eq!(Groups::<u64>::new(&[34, 34]).map(|space| space.count().into()), Ok(choose(67, 33)));
    spot_check(&Groups::<u64>::new(&[34, 34]).unwrap());
    let pairs = Groups::<BigUint>::new(&[2; 500]).unwrap();
    laws::check_at(&pairs, &[pairs.count() / 7u8]);
    assert_error!(Groups::<u64>::new(&[2, 0]), InvalidParameters);
    check_over(&Groups::new(&[1, 2, 2]).unwrap(), 5);
}

#[test]
fn blocks_of_bounded_size() {
    for n in 0..=7 {
        let all = sequences(n, n, |item| {
            item.iter().unique().copied().eq(0..item.iter().unique().count())
        });
        for (min, max) in [
            (0, 0),
            (0, 2),
            (1, 1),
            (1, 3),
            (2, 2),
            (2, 3),
            (3, 3),
            (3, 5),
            (4, 9),
            (2, usize::MAX),
        ] {
            let fits =
                |item: &&Item| item.iter().counts().values().all(|size| (min..=max).contains(size));
            tree_laws!(
                SetPartitions::bounded(n, min..=max),
                Vec::from_iter(all.iter().filter(fits).cloned())
            );
        }
    }
    for n in (24..=27).chain(41..=44) {
        let bell = counting::bell(n).unwrap();
        each_count!(C => assert_count(SetPartitions::<C>::bounded(n, 1..=n), &bell));
    }
    // The count fits, though C(68, 34) does not.
    assert_eq!(
        SetPartitions::<u64>::bounded(68, 34..=34).map(|space| space.count().into()),
        Ok(choose(67, 33))
    );
    check_against_prefix_counts(SetPartitions::<u128>::bounded(22, 2..=6));
    for (n, sizes) in [(60, 3..=5), (64, 1..=2)] {
        let space = SetPartitions::<BigUint>::bounded(n, sizes).unwrap();
        laws::check_at(&space, &[space.count() / 7u8, space.count() - 300u32]);
    }
    let (low, high) = (3, 2);
    assert_error!(SetPartitions::<u64>::bounded(5, low..=high), InvalidParameters);
}

/// The last five elements have loops of their own while they cannot make more than 32 blocks.
#[test]
fn both_sides_of_the_most_blocks_in_nested_loops() {
    for blocks in [27, 28, 33] {
        let space = SetPartitions::<u128>::bounded(blocks + 5, 1..=2).unwrap();
        let start = Vec::from_iter((0..blocks).chain(blocks - 1..blocks + 4));
        let rest = space.range(space.rank(&start).unwrap()..).unwrap();
        let (mut cursor, mut left) = (rest.cursor(), rest.count());
        crate::erased::Stepped::for_each(&rest, &mut |item| {
            assert_eq!(cursor.next(), Some(item));
            left -= 1;
        });
        assert_eq!(left, 0);
    }
}

#[test]
fn necklaces() {
    for (len, letters) in
        (0..=6).cartesian_product(0..=3).chain([(1, 9), (4, 5), (8, 2), (9, 2), (12, 2)])
    {
        let keep = |beats: fn(&Item, &Item) -> bool| {
            let is_least =
                |word: &Item| (1..len).all(|i| beats(word, &[&word[i..], &word[..i]].concat()));
            Vec::from_iter(sequences(letters, len, |_| true).into_iter().filter(is_least))
        };
        tree_laws!(Necklaces::new(len, letters), keep(|word, rotation| word <= rotation));
        tree_laws!(Necklaces::lyndon(len, letters), keep(|word, rotation| word < rotation));
    }
    // By Fermat's little theorem, for a prime length.
    for (len, letters) in [
        (67, 2),
        (71, 2),
        (131, 2),
        (137, 2),
        (2, 6_074_000_999),
        (2, 6_074_001_000),
        (3, usize::MAX),
    ] {
        let lyndon = (BigUint::from(letters).pow(len as u32) - letters) / len;
        each_count!(C => {
            assert_count(Necklaces::<C>::lyndon(len, letters), &lyndon);
            assert_count(Necklaces::<C>::new(len, letters), &(&lyndon + letters));
        });
    }
    spot_check(&Necklaces::<u64>::new(70, 2).unwrap());
    spot_check(&Necklaces::<u64>::lyndon(2, 6_074_001_000).unwrap());
    check_against_prefix_counts(Necklaces::<u128>::lyndon(30, 7));
    let beads = Necklaces::<BigUint>::new(100, 4).unwrap();
    laws::check_at(&beads, &[beads.count() / 7u8]);
    check_over(&Necklaces::new(4, 3).unwrap(), 3);
}

fn naive_changes(n: usize) -> Vec<Item> {
    (0..n).fold(vec![vec![]], |shorter, largest| {
        let sweep = |(i, item): (usize, &Item)| {
            let place = |step| if i % 2 == 0 { largest - step } else { step };
            Vec::from_iter(
                (0..=largest).map(place).map(|at| [&item[..at], &[largest], &item[at..]].concat()),
            )
        };
        shorter.iter().enumerate().flat_map(sweep).collect()
    })
}

#[test]
fn plain_changes() {
    fn check_swaps(space: &impl AdjacentSwaps) {
        let mut cursor = space.cursor();
        let (first, swapped) = cursor.next_with_adjacent_swap().unwrap();
        let mut row = first.to_vec();
        assert_eq!(swapped, None);
        while let Some((item, swapped)) = cursor.next_with_adjacent_swap() {
            row.swap(swapped.unwrap(), swapped.unwrap() + 1);
            assert_eq!(row, item);
        }
    }
    for n in 0..=6 {
        laws!(Permutations::plain_changes(n), naive_changes(n));
    }
    let changes = Permutations::<u64>::plain_changes(6).unwrap();
    check_swaps(&changes);
    check_swaps(&changes.reversed().shard(1, 3).unwrap());
    for n in [20, 21, 25, 26, 35, 48, 49, 65, 2000] {
        spot_check(&Permutations::<BigUint>::plain_changes(n).unwrap());
    }
    assert_error!(Permutations::<u64>::plain_changes(21), Overflow);
    check_over(&Permutations::plain_changes(3).unwrap(), 3);
}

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

/// These are from a recurrence, a formula and SymPy. `known-answers.tsv` has the ranks.
#[test]
fn known_counts() {
    assert_eq!(Groups::<u64>::new(&[2, 2, 3]).unwrap().count(), 105);
    assert_eq!(Permutations::<u64>::plain_changes(10).unwrap().count(), 3_628_800);
    assert_eq!(Groups::<u64>::new(&[3; 6]).unwrap().count(), 190_590_400);
    assert_eq!(SetPartitions::<u64>::bounded(13, 2..=13).unwrap().count(), 3_633_280);
    assert_eq!(SetPartitions::<u64>::bounded(20, 2..=4).unwrap().count(), 2_122_421_501_200);
    assert_eq!(Necklaces::<u64>::new(12, 3).unwrap().count(), 44_368);
    assert_eq!(Necklaces::<u64>::lyndon(12, 3).unwrap().count(), 44_220);
    assert_eq!(Necklaces::<u64>::new(64, 2).unwrap().count(), 288_230_376_218_822_676);
    assert_eq!(counting::stirling1::<u128>(26, 10), Ok(196_928_100_451_110_820_242_880));
}

#[test]
fn counts_on_both_sides_of_their_limits() {
    let bounded = |n, sizes| SetPartitions::<BigUint>::bounded(n, sizes).map(|all| all.count());
    assert_eq!(bounded(700, 1..=700), counting::bell(700));
    assert_eq!(bounded(8000, 2..=2), Ok((1..8000u32).step_by(2).map(BigUint::from).product()));
    assert_error!(bounded(4000, 1..=4000), TooLarge);
    assert_error!(bounded(1_000_000, 2..=3), TooLarge);

    assert_eq!(Necklaces::<BigUint>::new(130_000, 2).unwrap().count().bits(), 130_000 - 16);
    assert_error!(Necklaces::<BigUint>::new(132_000, 2), TooLarge);

    // Modulo a prime p, only the permutations of p with 1 cycle or p are left.
    assert_eq!(counting::stirling1::<BigUint>(2003, 700).unwrap() % 2003u32, BigUint::ZERO);
    assert_error!(counting::stirling1::<BigUint>(12_000, 6000), TooLarge);
    assert_error!(counting::partitions::<BigUint>((1 << 33) + 1), TooLarge);
}
