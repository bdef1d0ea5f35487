//! A table by item, against a sorted map of the same entries.

use std::collections::BTreeMap;
use std::panic::catch_unwind;

use combirank::*;

use crate::allocator::{MIB, capped};
use crate::oracle::{self, Item};

/// The table of a space whose `items` are known, where each item's value is the item itself.
fn check<S: Space>(space: &S, items: &[Item]) {
    let mut table = RankMap::from_fn(space, <[usize]>::to_vec).unwrap();
    assert_eq!((table.values(), table.space().count()), (items, space.count()));
    #[cfg(feature = "rayon")]
    assert_eq!(RankMap::par_from_fn(space, <[usize]>::to_vec).unwrap().values(), items);

    let mut visited = Vec::new();
    table.for_each(|item, value| visited.push((item.to_vec(), value)));
    assert!(visited.into_iter().eq(items.iter().cloned().zip(items)));

    let known = BTreeMap::from_iter(items.iter().map(|item| (item, item)));
    for probe in (0..=3).flat_map(|len| oracle::sequences(6, len, |_| true)) {
        assert_eq!(table.get(&probe), known.get(&probe).copied());
        assert_eq!(table.get_mut(&probe).is_some(), known.contains_key(&probe));
    }
    assert_eq!(table.get([usize::MAX; 2]), None);

    let before = table.clone();
    for item in items {
        table[item].push(7);
        table.get_mut(item).unwrap().push(8);
    }
    table.values_mut().iter_mut().for_each(|value| value.push(9));
    let table = RankMap::from_values(space, table.into_values()).unwrap();
    for item in items {
        assert_eq!((&before[&item[..]], &table[item]), (item, &[item, &[7, 8, 9][..]].concat()));
    }
}

#[test]
fn any_space_and_count_type() {
    each_count!(C => {
        for (n, k) in [(0, 0), (2, 3), (5, 2), (40, 2), (12, 3)] {
            check(&Combinations::<C>::new(n, k).unwrap(), &oracle::combinations(n, k));
        }
    });
    let triples = oracle::combinations(6, 3);
    check(&Combinations::<u64>::colex(6, 3).unwrap(), &oracle::colex(triples.clone()));
    check(&Combinations::<u64>::new(6, 3).unwrap().range(4..9).unwrap(), &triples[4..9]);
    check(&Compositions::<u64>::any_length(5).unwrap(), &oracle::compositions_of_any_length(5));
}

#[test]
fn a_small_view_of_a_huge_space() {
    let huge = Combinations::<BigUint>::new(300, 150).unwrap();
    let last_few = huge.range(huge.count() - 3u8..).unwrap();
    check(&last_few, &Vec::from_iter(last_few.iter()));
}

#[test]
fn indexing_by_a_stranger_panics_with_the_cause() {
    let table = RankMap::from_fn(&Combinations::<u64>::new(9, 2).unwrap(), |_| 0).unwrap();
    let reading = catch_unwind(std::panic::AssertUnwindSafe(|| table[[7, 3]]));
    let writing = catch_unwind(std::panic::AssertUnwindSafe(|| table.clone()[[7, 3]] = 1));
    for panic in [reading.unwrap_err(), writing.unwrap_err()] {
        assert!(panic.downcast_ref::<String>().unwrap().starts_with("[7, 3] is invalid"));
    }
}

#[test]
fn values_must_be_as_many_as_the_items() {
    let pairs = Combinations::<u64>::new(4, 2).unwrap();
    for len in [0, 5, 7] {
        assert_error!(RankMap::from_values(&pairs, vec![0; len]), InvalidParameters);
    }
}

#[test]
fn only_usize_and_the_allocator_bound_it() {
    for n in [62, 63, 64, 300] {
        let subsets = Subsets::<BigUint>::new(n).unwrap();
        assert_error!(RankMap::<_, u8>::from_fn(&subsets, |_| unreachable!()), TooLarge);
        assert_error!(RankMap::<_, f64>::from_fn(&subsets, |_| unreachable!()), TooLarge);
        assert_error!(RankMap::<_, ()>::from_fn(&subsets, |_| unreachable!()), TooLarge);
        #[cfg(feature = "rayon")]
        assert_error!(RankMap::<_, u8>::par_from_fn(&subsets, |_| unreachable!()), TooLarge);
    }
    assert_error!(RankMap::from_values(&Subsets::<BigUint>::new(300).unwrap(), vec![0]), TooLarge);

    let pairs = Combinations::<u64>::new(1000, 2).unwrap();
    assert_error!(capped(MIB, || RankMap::from_fn(&pairs, |_| 0u32)), TooLarge);
    #[cfg(feature = "std")]
    assert!(
        limits::Limits::none().table_bytes(0).apply(|| RankMap::from_fn(&pairs, |_| 0)).is_ok()
    );
}
