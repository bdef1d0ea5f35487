//! `facets` and `cofacets`, against a textbook rank for each neighbour.

use combirank::{BigUint, Combinations, Count, Space};

use crate::allocator::measure;
use crate::oracle::{choose, combinations, rank_by_sum, ranks_in, small_pairs};

fn space<C: Count>(n: usize, k: usize, is_lex: bool) -> Combinations<C> {
    if is_lex { Combinations::new(n, k) } else { Combinations::colex(n, k) }.unwrap()
}

/// `element`, and the rank of `item` with it added or taken out.
fn neighbour<C: Count>(n: usize, is_lex: bool, item: &[usize], element: usize) -> (usize, C) {
    let mut other = item.to_vec();
    match other.binary_search(&element) {
        Ok(i) => _ = other.remove(i),
        Err(i) => other.insert(i, element),
    }
    let colex_rank = || other.iter().zip(1..).map(|(&c, j)| choose(c, j)).sum::<BigUint>();
    (element, if is_lex { rank_by_sum(n, &other) } else { colex_rank() }.try_into().unwrap())
}

/// Takes `items` from the front, from the back and from both ends in turn.
#[track_caller]
fn check_ends<I>(items: I, right: &[I::Item])
where
    I: DoubleEndedIterator<Item: PartialEq + std::fmt::Debug + Clone> + ExactSizeIterator + Clone,
{
    assert_eq!(items.clone().count(), right.len());
    assert_eq!(items.clone().last().as_ref(), right.last());
    for pattern in [&[true][..], &[false], &[true, false], &[false, false, true]] {
        let mut items = items.clone();
        let mut right = right.iter().cloned();
        for &from_front in pattern.iter().cycle().take(right.len() + 3) {
            assert_eq!(items.len(), right.len());
            match from_front {
                true => assert_eq!(items.next(), right.next()),
                false => assert_eq!(items.next_back(), right.next_back()),
            }
        }
    }
}

fn check_item<C: Count>(space: &Combinations<C>, is_lex: bool, item: &[usize]) {
    let n = space.n();
    let right = |element| neighbour::<C>(n, is_lex, item, element);
    check_ends(space.facets(item).unwrap(), &Vec::from_iter(item.iter().copied().map(right)));
    let others = (0..n).filter(|element| !item.contains(element));
    check_ends(space.cofacets(item).unwrap(), &Vec::from_iter(others.map(right)));
}

#[test]
fn known_answers() {
    let facets = space::<u64>(5, 3, false).facets(&[1u8, 3, 4]).unwrap();
    assert_eq!(format!("{facets:?}"), "Facets { item: [1, 3, 4], len: 3 }");
    assert_eq!(Vec::from_iter(facets), [(1, 9), (3, 7), (4, 4)]);
    let cofacets = space::<u64>(5, 2, false).cofacets(&[1u32, 3]).unwrap();
    assert_eq!(format!("{cofacets:?}"), "Cofacets { item: [1, 3], len: 3 }");
    assert_eq!(Vec::from_iter(cofacets), [(0, 1), (2, 3), (4, 8)]);
}

#[test]
fn every_small_item_in_both_orders() {
    for (n, k) in small_pairs(7) {
        for is_lex in [true, false] {
            each_count!(C => {
                let space = space::<C>(n, k, is_lex);
                combinations(n, k).iter().for_each(|item| check_item(&space, is_lex, item));
            });
        }
    }
}

/// Checks some neighbours next to each end and to each of the first and last elements.
fn check_sample<C: Count>(n: usize, k: usize) {
    const MOST_WALKED: usize = 1500;
    let fits = |k| C::try_from(choose(n, k)).is_ok();
    if !fits(k) {
        return;
    }
    for is_lex in [true, false] {
        let space = space::<C>(n, k, is_lex);
        let huddled =
            Vec::from_iter((0..k).map(|i| if i < k / 2 { 2 * i } else { n - 2 * (k - i) }));
        let items = ranks_in(&space.count(), 1).into_iter().map(|m| space.unrank(m).unwrap());
        for item in items.chain((n > 4 * k).then_some(huddled)) {
            let check = |found: Vec<(usize, C)>| {
                let ends = found.iter().take(3).chain(found.iter().rev().take(2));
                for (element, rank) in ends {
                    let right = neighbour::<C>(n, is_lex, &item, *element).1;
                    assert!(*rank == right, "{element} in C({n}, {k})");
                }
            };
            match space.facets(&item) {
                Ok(facets) => {
                    check(facets.clone().collect());
                    check(facets.rev().collect());
                }
                refused => {
                    assert_error!(refused, Overflow);
                    assert!(!fits(k - 1));
                }
            }
            match space.cofacets(&item) {
                Ok(cofacets) => {
                    assert_eq!(cofacets.len(), n - k);
                    check(cofacets.clone().take(MOST_WALKED).collect());
                    check(cofacets.rev().take(MOST_WALKED).collect());
                }
                refused => {
                    assert_error!(refused, Overflow);
                    assert!(!fits(k + 1));
                }
            }
        }
    }
}

#[test]
fn both_sides_of_every_tier() {
    let ends = [32, 67, 131, 256, 1024, 4868, 18_580, 32_768, 49_152, 145_056, 4_801_280];
    for n in ends.into_iter().flat_map(|end| [end, end + 1]) {
        let few = [1, 2, 3, 4, 6, 8, 11, 12];
        let many = if n <= 257 { vec![n / 2, n - 12, n - 5, n - 1] } else { vec![] };
        for k in few.into_iter().chain(many) {
            check_sample::<u64>(n, k);
            check_sample::<u128>(n, k);
            if choose(n, k + 1).bits() > 120 || k == 3 {
                check_sample::<BigUint>(n, k);
            }
        }
    }
}

#[test]
fn the_largest_n() {
    check_sample::<u64>(usize::MAX, 1);
    check_sample::<u128>(usize::MAX, 1);
    check_sample::<BigUint>(usize::MAX, 3);
    let singles = space::<u64>(usize::MAX, 0, true).cofacets::<u8>(&[]).unwrap();
    assert_eq!(singles.last(), Some((usize::MAX - 1, usize::MAX as u64 - 1)));
}

#[test]
fn a_neighbouring_count_that_does_not_fit_is_an_overflow() {
    assert_error!(space::<u64>(68, 30, true).cofacets(&Vec::from_iter(0..30usize)), Overflow);
    assert_error!(space::<u64>(68, 38, false).facets(&Vec::from_iter(0..38usize)), Overflow);
}

#[test]
fn strangers_are_refused() {
    let strangers = [
        &[0, 1][..],
        &[0, 1, 2, 3],
        &[1, 1, 2],
        &[2, 1, 3],
        &[0, 1, 6],
        &[0, 9, 2],
        &[-1, 1, 2],
        &[0, -1, 2],
    ];
    for triples in [space::<u64>(6, 3, true), space(6, 3, false)] {
        for stranger in strangers {
            assert_error!(triples.facets(stranger), InvalidItem);
            assert_error!(triples.cofacets(stranger), InvalidItem);
        }
    }
    // It is refused as a stranger, though the neighbours' count does not fit either.
    assert_error!(space::<u64>(68, 38, false).facets(&[0]), InvalidItem);
    assert_error!(space::<u64>(68, 30, false).cofacets(&[0]), InvalidItem);
    assert_error!(space::<u64>(2, 3, true).cofacets(&[0u8, 1, 2]), InvalidItem);
}

#[test]
fn words_allocate_nothing() {
    for (n, k) in [(24, 12), (500, 5), (200, 16), (1_000_000, 2), (1_000_000, 5), (600, 595)] {
        let space = space::<u128>(n, k, true);
        let item = space.unrank(space.count() / 3).unwrap();
        let both = || {
            let neighbours = space.facets(&item).unwrap().chain(space.cofacets(&item).unwrap());
            neighbours.take(2000).map(|(_, rank)| rank).max()
        };
        // The first time may build a shared table.
        both();
        assert_eq!(measure(both).calls, 0, "C({n}, {k})");
    }
}
