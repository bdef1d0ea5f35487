//! The counting behind the example `trials`, against a filter of all orders.

#[path = "../../examples/trials/orders.rs"]
mod orders;

use combirank::BigUint;

use crate::oracle;
use orders::Orders;

#[test]
fn the_ranks_give_each_order_once() {
    let small = (0..=4).flat_map(|kinds| oracle::sequences(4, kinds, |_| true));
    for counts in small.filter(|counts| counts.iter().sum::<usize>() <= 8).chain([vec![1, 5, 1, 3]])
    {
        let is_viable = |word: &[usize]| {
            let copies = |letter| word.iter().filter(|&&other| other == letter).count();
            word.windows(2).all(|pair| pair[0] != pair[1])
                && word.iter().all(|&letter| copies(letter) <= counts[letter])
        };
        let expected = oracle::sequences(counts.len(), counts.iter().sum(), is_viable);
        let Ok(orders) = Orders::new(&counts) else {
            assert!(expected.is_empty(), "{counts:?}");
            continue;
        };
        assert_eq!(*orders.count(), expected.len().into());
        let mut found =
            Vec::from_iter((0..expected.len()).map(|m| orders.unrank(m.into()).unwrap()));
        found.sort();
        assert!(!found.is_empty() && found == expected, "{counts:?}");
    }
}

#[test]
fn known_counts() {
    assert_eq!(*Orders::new(&[2; 3]).unwrap().count(), BigUint::from(30u8));
    assert_eq!(*Orders::new(&[3; 10]).unwrap().count(), oracle::big("553269523327347306412800"));

    let experiment = Orders::new(&[50; 10]).unwrap();
    let count = experiment.count();
    assert_eq!((count.to_string().len(), count % 1_000_000_007u32), (467, 661_231_470u32.into()));
    let last = experiment.unrank(count - 1u8).unwrap();
    assert!(last.len() == 500 && last.windows(2).all(|pair| pair[0] != pair[1]));
}
