//! A space seen over things.

use combirank::space::Indices;

#[derive(Debug, PartialEq)]
pub struct Card(pub usize);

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
    assert!(
        (&over).into_iter().eq(seen)
            && over.clone().into_iter().rev().eq(expected.iter().rev().cloned())
    );
    for (hand, rank) in expected.iter().zip(0..) {
        let copies: Vec<_> = hand.iter().map(|card| Card(card.0)).collect();
        assert_eq!((over.rank(hand), over.rank(&copies)), (Ok(rank), Ok(rank)));
        assert!(over.contains(&copies) && over.unrank(rank).as_ref() == Ok(hand));
        assert_eq!(over.iter().clone().nth(rank as usize).as_ref(), Some(hand));
    }
    assert_error!(over.rank(&[&deck[universe]]), InvalidItem);
    assert_error!(over.unrank(over.count()), RankOutOfRange);
}
