//! Naive answers that share no code with the library.

use combirank::{BigUint, Count};
use rand::{RngExt, SeedableRng, rngs::StdRng};

pub type Item = Vec<usize>;

/// Every sequence of `len` elements below `n` all of whose prefixes are `viable`, in lexicographic
/// order.
pub fn sequences(n: usize, len: usize, viable: impl Fn(&[usize]) -> bool) -> Vec<Item> {
    (0..len).fold(vec![vec![]], |prefixes, _| {
        let longer =
            prefixes.iter().flat_map(|prefix| (0..n).map(|next| [prefix, &[next][..]].concat()));
        longer.filter(|prefix| viable(prefix)).collect()
    })
}

pub fn combinations(n: usize, k: usize) -> Vec<Item> {
    sequences(n, k, |item| item.is_sorted_by(|a, b| a < b))
}

pub fn choose(n: usize, k: usize) -> BigUint {
    if k > n {
        return BigUint::ZERO;
    }
    (0..k.min(n - k)).fold(BigUint::ONE, |binomial, i| binomial * (n - i) / (i + 1))
}

/// The lexicographic rank by the textbook sum: O(k) binomials, whatever n is.
pub fn rank_by_sum(n: usize, item: &[usize]) -> BigUint {
    let k = item.len();
    let later: BigUint = item.iter().enumerate().map(|(i, e)| choose(n - 1 - e, k - i)).sum();
    choose(n, k) - 1u8 - later
}

/// The `m`-th combination by deciding each element of n in turn.
pub fn unrank_by_walk(n: usize, k: usize, m: &BigUint) -> Item {
    let mut item = Vec::new();
    let mut m = m.clone();
    let mut ways = choose(n, k);
    for element in 0..n {
        let with_it = &ways * (k - item.len()) / (n - element);
        if m < with_it {
            item.push(element);
            ways = with_it;
        } else {
            m -= &with_it;
            ways -= with_it;
        }
    }
    item
}

/// The first and last ranks below `count`, and `random` seeded ones between.
pub fn sample_ranks(count: &BigUint, random: usize) -> Vec<BigUint> {
    let mut rng = StdRng::seed_from_u64(count.bits());
    let mut draw =
        || BigUint::new((0..count.bits() / 32 + 3).map(|_| rng.random()).collect()) % count;
    (0..random).map(|_| draw()).chain([BigUint::ZERO, count - 1u8]).collect()
}

/// [`sample_ranks`], in the type of the `count`.
pub fn ranks_in<C: Count>(count: &C, random: usize) -> Vec<C> {
    sample_ranks(&count.clone().into(), random).into_iter().map(|m| m.try_into().unwrap()).collect()
}

pub fn big(digits: &str) -> BigUint {
    digits.parse().unwrap()
}

/// Every n up to `most`, with every k up to n + 1.
pub fn small_pairs(most: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..=most).flat_map(|n| (0..=n + 1).map(move |k| (n, k)))
}

pub fn colex(mut items: Vec<Item>) -> Vec<Item> {
    items.sort_by(|a, b| a.iter().rev().cmp(b.iter().rev()));
    items
}

pub fn permutations(n: usize, k: usize) -> Vec<Item> {
    sequences(n, k, |item| !item[..item.len() - 1].contains(&item[item.len() - 1]))
}

/// The sequences of `k` parts in `parts` that add up to `sum`.
pub fn compositions(sum: usize, k: usize, parts: std::ops::RangeInclusive<usize>) -> Vec<Item> {
    let viable =
        |item: &[usize]| parts.contains(&item[item.len() - 1]) && item.iter().sum::<usize>() <= sum;
    sequences(sum + 1, k, viable)
        .into_iter()
        .filter(|item| item.iter().sum::<usize>() == sum)
        .collect()
}

pub fn compositions_of_any_length(sum: usize) -> Vec<Item> {
    let mut all: Vec<_> = (0..=sum).flat_map(|k| compositions(sum, k, 1..=sum)).collect();
    all.sort();
    all
}

/// Asserts that `draws` could be uniform over `cells` outcomes: the chi-squared statistic is
/// at most five standard deviations above its mean.
#[track_caller]
pub fn assert_uniform<T: std::hash::Hash + Eq>(draws: impl Iterator<Item = T>, cells: usize) {
    let counts = itertools::Itertools::counts(draws);
    let expected = counts.values().sum::<usize>() as f64 / cells as f64;
    assert!(counts.len() == cells && expected >= 20.0, "{} of {cells} outcomes", counts.len());
    let statistic: f64 =
        counts.values().map(|&count| (count as f64 - expected).powi(2) / expected).sum();
    let freedom = cells as f64 - 1.0;
    assert!(
        statistic <= freedom + 5.0 * (2.0 * freedom).sqrt(),
        "{statistic} for {cells} outcomes"
    );
}

/// The lexicographic rank by passing each element of n in turn.
pub fn rank_by_walk(n: usize, item: &[usize]) -> BigUint {
    let mut rank = BigUint::ZERO;
    let mut ways = choose(n, item.len());
    let mut rest = item;
    for element in 0..n {
        let with_it = &ways * rest.len() / (n - element);
        if rest.first() == Some(&element) {
            ways = with_it;
            rest = &rest[1..];
        } else {
            ways -= &with_it;
            rank += with_it;
        }
    }
    rank
}
