use crate::checks::over::*;
use combirank::{Combinations, Permutations, Space};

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
    assert!(pairs.rank(&['a', 'b']).unwrap_err().to_string().contains("position 0 equals 2 of"));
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

#[test]
fn of_takes_the_length_from_the_slice() {
    use combirank::*;
    let spell =
        |items: Vec<Vec<&char>>| Vec::from_iter(items.into_iter().map(String::from_iter)).join(" ");
    let abc = ['a', 'b', 'c'];
    assert_eq!(spell(Combinations::<u64>::of(&abc, 2).unwrap().iter().collect()), "ab ac bc");
    assert_eq!(
        spell(CombinationsWithReplacement::<u64>::of(&abc[..2], 2).unwrap().iter().collect()),
        "aa ab bb"
    );
    assert_eq!(spell(Permutations::<u64>::of(&abc[..2]).unwrap().iter().collect()), "ab ba");
    assert_eq!(spell(Permutations::<u64>::partial_of(&abc, 1).unwrap().iter().collect()), "a b c");
    assert_eq!(spell(Derangements::<u64>::of(&abc).unwrap().iter().collect()), "bca cab");
    assert_eq!(spell(Subsets::<u64>::of(&abc[..2]).unwrap().iter().collect()), " a b ab");
    assert_error!(Permutations::<u64>::of(&[0; 21]), Overflow);

    let none = Combinations::<u64>::of(&abc, usize::MAX).unwrap();
    let mut visits = 0;
    none.for_each(|_| visits += 1);
    Subsets::<u64>::of(&abc[..0]).unwrap().for_each(|item| visits += 1 + item.len());
    assert!(none.is_empty() && visits == 1);
}

#[test]
fn things_have_arrays_views_scans_samples_and_threads() {
    let deck: Vec<_> = (0..14).map(Card).collect();
    let hands = Combinations::<u64>::of(&deck, 6).unwrap();
    let all: Vec<_> = hands.iter().collect();
    assert!(hands.arrays::<6>().unwrap().map(Vec::from).eq(all.clone()));
    assert!(hands.reversed().arrays::<6>().unwrap().rev().nth(77).unwrap() == all[77][..]);
    assert_error!(hands.arrays::<5>(), InvalidParameters);
    assert!(!hands.contains(&all[0][1..]) && !hands.contains(&[const { Card(99) }; 6]));
    let light =
        combirank::constraint::weighted_sum(&Vec::from_iter(0..hands.things().len() as i64), ..=16);
    assert!(hands.such_that(light.clone()).unwrap().iter().eq(all[..2].to_vec()));
    assert!(hands.iter_such_that(light).unwrap().clone().eq(all[..2].to_vec()));
    let stop_at_one = |hand: &[_]| if hand == all[1] { Err(hand.to_vec()) } else { Ok(()) };
    assert_eq!(hands.try_for_each(stop_at_one), Err(all[1].clone()));
    assert!(hands.range(5..9).unwrap().iter().eq(all[5..9].to_vec()));
    assert!(hands.shard(2, 3).unwrap().iter().eq(all[2002..].to_vec()));
    assert_eq!(
        hands.shuffled(3).rank(&all[9]),
        hands.space().shuffled(3).rank(&hands.space().unrank(9).unwrap())
    );

    let mut rest = all.iter();
    let step = |sum: &usize, position, card: &Card| sum + position * card.0;
    hands.scan(0, step, |hand, &sum| {
        assert_eq!(hand, &rest.next().unwrap()[..]);
        assert_eq!(sum, hand.iter().enumerate().map(|(i, card)| i * card.0).sum::<usize>());
    });
    assert!(rest.next().is_none());

    #[cfg(feature = "rand")]
    {
        let mut rng = <rand::rngs::StdRng as rand::SeedableRng>::seed_from_u64(1);
        let draws = (0..2000).map(|_| hands.range(..20).unwrap().sample(&mut rng).unwrap());
        crate::oracle::assert_uniform(draws.map(|hand| hands.rank(&hand).unwrap()), 20);
        let mut drawn = hands.sample_distinct(&mut rng, all.len()).unwrap();
        drawn.sort_by_key(|hand| hands.rank(hand).unwrap());
        assert_eq!(drawn, all);
    }
    #[cfg(feature = "rayon")]
    {
        use rayon::prelude::*;
        assert_eq!(hands.par_iter().collect::<Vec<_>>(), all);
        let joined = |a: Vec<_>, b| [a, b].concat();
        assert_eq!(
            hands.par_fold(Vec::new, |seen, hand| joined(seen, vec![hand.to_vec()]), joined),
            all
        );
        assert_eq!(
            hands.par_find_first(|hand| hand[0].0 == 2).as_ref(),
            all.iter().find(|hand| hand[0].0 == 2)
        );
        let total = std::sync::atomic::AtomicUsize::new(0);
        hands.par_for_each(|hand| {
            _ = total.fetch_add(hand[5].0, std::sync::atomic::Ordering::Relaxed)
        });
        assert_eq!(total.into_inner(), all.iter().map(|hand| hand[5].0).sum::<usize>());
    }
}
