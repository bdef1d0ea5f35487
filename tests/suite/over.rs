use combirank::{Combinations, Indices, Permutations, Space};

#[derive(Debug, PartialEq)]
struct Card(usize);

/// Checks `over` against the space's own items, for elements that cannot be cloned.
pub fn check_over(space: &impl Indices<Count = u64>, universe: usize) {
    let deck: Vec<_> = (0..=universe).map(Card).collect();
    assert_error!(space.over(&deck), InvalidParameters);
    let over = space.over(&deck[..universe]).unwrap();
    let expected: Vec<Vec<&Card>> =
        space.iter().map(|item| item.iter().map(|&i| &deck[i]).collect()).collect();

    let mut seen = Vec::new();
    over.for_each(|hand| seen.push(hand.to_vec()));
    assert_eq!((&seen, over.count()), (&expected, over.space().count()));
    assert_eq!(over.try_for_each(|hand| Err(hand.to_vec())), Err(expected[0].clone()));
    assert!(
        (&over).into_iter().eq(seen)
            && over.clone().into_iter().rev().eq(expected.iter().rev().cloned())
    );
    for (hand, rank) in expected.iter().zip(0..) {
        let copies: Vec<_> = hand.iter().map(|card| Card(card.0)).collect();
        assert_eq!((over.rank(hand), over.rank(&copies)), (Ok(rank), Ok(rank)));
        assert_eq!(over.unrank(rank).as_ref(), Ok(hand));
        assert_eq!(over.iter().clone().nth(rank as usize).as_ref(), Some(hand));
    }
    assert_error!(over.rank(&[&deck[universe]]), InvalidItem);
    assert_error!(over.unrank(over.count()), RankOutOfRange);
}

#[test]
fn families_and_views_show_the_users_elements() {
    let hands = Combinations::<u64>::new(6, 3).unwrap();
    check_over(&hands, 6);
    check_over(&hands.shuffled(1).reversed().shard(1, 2).unwrap(), 6);
    check_over(&Combinations::revolving_door(5, 2).unwrap(), 5);
    check_over(&Permutations::partial(4, 2).unwrap(), 4);
}

#[test]
fn equal_elements_are_told_apart_by_reference_only() {
    let letters = ['a', 'a', 'b'];
    let pairs = Combinations::<u64>::new(3, 2).unwrap().over(&letters).unwrap();
    assert!(pairs.iter().map(|pair| pairs.rank(&pair).unwrap()).eq(0..3));
    assert_error!(pairs.rank(&['a', 'b']), InvalidItem);
    assert_eq!(Combinations::<u64>::new(1, 1).unwrap().over(&[()]).unwrap().rank(&[()]), Ok(0));
}

#[test]
fn a_reference_across_two_elements_is_neither() {
    let bytes = [10u8, 11, 12, 10, 11, 12];
    let singles = Combinations::<u64>::new(3, 1).unwrap().over(bytes.as_chunks::<2>().0).unwrap();
    let at = |start: usize| singles.rank(&[bytes[start..].first_chunk::<2>().unwrap()]);
    assert_eq!([0, 1, 2, 3, 4].map(at), [0, 2, 1, 0, 2].map(Ok));

    let bytes = [1u8, 2, 3, 4];
    let singles = Combinations::<u64>::new(2, 1).unwrap().over(bytes.as_chunks::<2>().0).unwrap();
    assert_error!(singles.rank(&[bytes[1..].first_chunk::<2>().unwrap()]), InvalidItem);
}

#[test]
fn zero_sized_elements_are_named_as_the_cause() {
    let singles = Combinations::<u64>::new(3, 1).unwrap().over(&[(); 3]).unwrap();
    let message = singles.rank(&singles.unrank(1).unwrap()).unwrap_err().to_string();
    assert!(message.contains("zero-sized") && !message.contains("reference"), "{message}");
}
