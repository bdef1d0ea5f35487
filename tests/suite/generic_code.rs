//! What users' generic code can do with only `C: Count` or `S: Space`.

use std::collections::{BTreeSet, HashSet};
use std::error::Error as StdError;
use std::fmt::Debug;

use combirank::*;
use itertools::Itertools;

fn split_ranks<C: Count>(
    text: &str,
    parts: u64,
) -> Result<Vec<String>, Box<dyn StdError + Send + Sync>> {
    let count: C = text.parse()?;
    let (size, extra) = count.div_rem(&C::from(parts));
    let mut borders = BTreeSet::new();
    for i in 0..=parts {
        let mut border = size.clone() * C::from(i);
        border += extra.clone().min(C::from(i));
        borders.insert(border);
    }
    assert_eq!(HashSet::<&C>::from_iter(&borders).len(), borders.len());
    assert!(count > C::zero() && count.to_f64().is_some());
    assert_eq!(Combination::new(200, 10)?.element(&count)?.rank::<C>()?, count);
    Ok(borders.iter().map(|border| format!("{border:>2}")).collect())
}

fn second_half<S: Space>(
    space: S,
) -> Result<impl Iterator<Item = Vec<usize>> + Send + 'static, Error> {
    let middle = space.count() / S::Count::from(2);
    assert_eq!(space.rank(&space.unrank(&middle)?)?.to_string(), middle.to_string());
    Ok(space.range(middle..)?.iter())
}

#[test]
fn counts_and_spaces_need_no_further_bounds() {
    each_count!(C => {
        assert_eq!(split_ranks::<C>("10", 3).unwrap(), [" 0", " 4", " 7", "10"]);
        assert!(split_ranks::<C>("ten", 3).is_err());
        assert!(second_half(Subsets::<C>::new(2).unwrap()).unwrap().eq([vec![1], vec![0, 1]]));
    });
}

#[test]
fn public_types_have_the_common_traits() {
    fn common<T: Clone + Debug + Send + Sync + Unpin>() {}
    fn space<S: Space>() {
        common::<(S, Cursor<S>, Iter<S>, Arrays<S, 2>, Slice<S>, Reversed<S>, Shuffled<S>)>();
        common::<(Over<'_, S, std::sync::Mutex<u8>>, OverIter<'_, S, std::sync::Mutex<u8>>)>();
        common::<OverArrays<'_, S, std::sync::Mutex<u8>, 2>>();
    }
    space::<Partitions<BigUint>>();
    common::<(Combination, Permutation, Multiset<u8>, Error, Step, Swap, bitmask::Masks<u32>)>();
    assert!(format!("{:?}", Partitions::<u64>::new(400).unwrap()).len() < 200);
}

#[test]
fn orders_match_itertools() {
    assert!(Combinations::<u64>::new(7, 3).unwrap().iter().eq((0..7).combinations(3)));
    assert!(Permutations::<u64>::partial(6, 3).unwrap().iter().eq((0..6).permutations(3)));
    assert!(
        CombinationsWithReplacement::<u64>::new(4, 5)
            .unwrap()
            .iter()
            .eq((0..4).combinations_with_replacement(5))
    );
    assert!(
        Product::<u64>::new(&[3, 2, 4])
            .unwrap()
            .iter()
            .eq([0..3, 0..2, 0..4].into_iter().multi_cartesian_product())
    );
    assert!(Subsets::<u64>::new(6).unwrap().iter().eq((0..6).powerset()));
}
