//! Counts and unranks the orders of some letters in which no two neighbours are equal.
//!
//! An order is built one letter at a time. The letter's copies are cut into *runs*, and each run goes
//! into a different gap of the word so far. On the way there may be equal neighbours, or *doubles*. A
//! run of r makes r − 1 of them, and *splits* one if it goes between equal letters:
//!
//! ```text
//! 0 0 0            2 doubles
//! 0 1 1 0 0 1      the runs 1 1 and 1 make one and split one, which leaves 2
//! 0 1 2 1 0 2 0 1  the runs 2 and 2 split both
//! ```
//!
//! The ways to go on depend only on the number of doubles. So a table counts the words by that, after
//! each letter, and a rank is read back through the table from its last entry.

use std::ops::RangeInclusive;

use combirank::{BigUint, Combinations, Compositions, Error, Space};
use num_integer::Integer;

const MAX_TRIALS: usize = 20_000;
/// The word operations that counting may take: some ten seconds.
const MAX_WORK: f64 = 2e10;
const MAX_TABLE_BYTES: f64 = 5e8;

pub struct Orders {
    stages: Vec<Stage>,
    /// For each stage and after the last: the number of words, by their doubles.
    words: Vec<Vec<BigUint>>,
}

/// The putting in of one letter.
struct Stage {
    letter: usize,
    copies: usize,
    /// The length of the word before.
    len: usize,
    /// The doubles that it can have, and that this letter and the later ones can still split.
    before: RangeInclusive<usize>,
    after: RangeInclusive<usize>,
}

impl Orders {
    /// Letter i comes `counts[i]` times. It is an error if there is no such order.
    pub fn new(counts: &[usize]) -> Result<Self, String> {
        let total: u128 = counts.iter().map(|&count| count as u128).sum();
        if let Some(letter) = counts.iter().position(|&count| 2 * count as u128 > total + 1) {
            let count = counts[letter];
            return Err(format!(
                "there is no such order: letter {letter} comes {count} times, so it takes {} other \
                 trials to keep those apart, and there are {}",
                count - 1,
                total - count as u128
            ));
        }
        if total > MAX_TRIALS as u128 {
            return Err(format!("{total} trials are too many; give at most {MAX_TRIALS} in all"));
        }
        let stages = stages(counts);
        if !is_affordable(&stages) {
            return Err("these are too many to count; draw the trials in shorter blocks".into());
        }

        let mut words = vec![vec![BigUint::from(1u8)]];
        for stage in &stages {
            words.push(stage.count_words(&words[words.len() - 1]));
        }
        Ok(Self { stages, words })
    }

    pub fn count(&self) -> &BigUint {
        &self.words[self.stages.len()][0]
    }

    /// Each `rank` below the count gives a different order.
    pub fn unrank(&self, mut rank: BigUint) -> Result<Vec<usize>, Error> {
        let mut doubles = 0;
        let mut choices = Vec::new();
        for (stage, words) in self.stages.iter().zip(&self.words).rev() {
            let (insertion, ways) = stage.find_insertion(words, doubles, &mut rank);
            let (earlier_rank, way) = rank.div_rem(&ways);
            rank = earlier_rank;
            doubles = insertion.doubles;
            choices.push((stage, insertion, way));
        }

        let mut word = Vec::new();
        for (stage, insertion, way) in choices.into_iter().rev() {
            word = stage.insert(&word, insertion, way)?;
        }
        Ok(word)
    }
}

fn stages(counts: &[usize]) -> Vec<Stage> {
    let total: usize = counts.iter().sum();
    let mut stages = Vec::new();
    let mut len = 0;
    let mut commonest = 0;
    let mut before = 0..=0;
    for (letter, &copies) in counts.iter().enumerate().filter(|&(_, &copies)| copies > 0) {
        let longer = len + copies;
        commonest = copies.max(commonest);
        let fewest = (2 * commonest).saturating_sub(longer + 1);
        let most = (before.end() + copies - 1).min(total - longer);
        stages.push(Stage { letter, copies, len, before, after: fewest..=most });
        before = fewest..=most;
        len = longer;
    }
    stages
}

/// By a rough estimate, from the sizes of the loops and of their numbers.
fn is_affordable(stages: &[Stage]) -> bool {
    const WORK_PER_ALLOCATION: f64 = 50.0;
    let mut work = 0.0;
    let mut bytes = 0.0;
    for (kinds, stage) in (1..).zip(stages) {
        let copies = stage.copies as f64;
        let before = stage.before.clone().count() as f64;
        let after = stage.after.clone().count() as f64;
        let count_limbs = 1.0 + (stage.len as f64 + copies) * f64::from(kinds).log2() / 64.0;
        let binomial_limbs = 1.0 + copies * (2.0 + stage.len as f64 / copies).log2() / 64.0;
        let ways = copies / 2.0 * (WORK_PER_ALLOCATION + binomial_limbs * binomial_limbs);
        work += before * after.min(2.0 * copies) * (ways + 2.0 * count_limbs * binomial_limbs);
        bytes += 8.0 * after * count_limbs;
    }
    work <= MAX_WORK && bytes <= MAX_TABLE_BYTES
}

/// A letter goes into a word with so many `doubles`, in so many `runs`, of which some are `splits`.
#[derive(Clone, Copy)]
struct Insertion {
    doubles: usize,
    runs: usize,
    splits: usize,
}

impl Stage {
    /// The words after this stage, from those before it.
    fn count_words(&self, before: &[BigUint]) -> Vec<BigUint> {
        let mut words = vec![BigUint::ZERO; self.after.end() + 1];
        for doubles in self.before.clone() {
            let insertions = Insertions::new(self, doubles);
            for left in self.after.clone().filter(|left| left.abs_diff(doubles) <= self.copies) {
                let ways: BigUint = insertions.leaving(left).map(|(_, ways)| ways).sum();
                words[left] += ways * &before[doubles];
            }
        }
        words
    }

    /// Among the words with so many doubles `left`, finds how the one at `rank` was made, and in how
    /// many ways that can be done. `rank` becomes its rank among the words that are made so.
    fn find_insertion(
        &self,
        before: &[BigUint],
        left: usize,
        rank: &mut BigUint,
    ) -> (Insertion, BigUint) {
        for doubles in self.before.clone().filter(|doubles| doubles.abs_diff(left) <= self.copies) {
            for (insertion, ways) in Insertions::new(self, doubles).leaving(left) {
                let words = &ways * &before[doubles];
                if *rank < words {
                    return (insertion, ways);
                }
                *rank -= words;
            }
        }
        unreachable!("the rank is below the number of such words")
    }

    /// The `way` is three ranks in one: of the lengths of the runs, of the doubles that they split, and
    /// of the other gaps that they take.
    fn insert(
        &self,
        word: &[usize],
        insertion: Insertion,
        way: BigUint,
    ) -> Result<Vec<usize>, Error> {
        let Insertion { runs, splits, .. } = insertion;
        let is_double = |&gap: &usize| gap > 0 && word.get(gap) == Some(&word[gap - 1]);
        let (doubles, others): (Vec<_>, Vec<_>) = (0..=word.len()).partition(is_double);

        let lengths = Compositions::<BigUint>::new(self.copies, runs)?;
        let split = Combinations::<BigUint>::of(&doubles, splits)?;
        let unsplit = Combinations::<BigUint>::of(&others, runs - splits)?;
        let (way, lengths_rank) = way.div_rem(&lengths.count());
        let (unsplit_rank, split_rank) = way.div_rem(&split.count());
        let mut gaps = [split.unrank(split_rank)?, unsplit.unrank(unsplit_rank)?].concat();
        gaps.sort_unstable();

        let mut longer = Vec::new();
        let mut copied = 0;
        for (&gap, length) in gaps.into_iter().zip(lengths.unrank(lengths_rank)?) {
            longer.extend(&word[copied..gap]);
            longer.resize(longer.len() + length, self.letter);
            copied = gap;
        }
        longer.extend(&word[copied..]);
        Ok(longer)
    }
}

/// The ways to put a letter into one word, from three rows of Pascal's triangle.
struct Insertions {
    copies: usize,
    doubles: usize,
    /// To cut the letter's copies in so many places.
    to_cut: Vec<BigUint>,
    /// To choose so many of the doubles, and so many of the other gaps.
    to_split: Vec<BigUint>,
    to_fill: Vec<BigUint>,
}

impl Insertions {
    fn new(&Stage { copies, len, .. }: &Stage, doubles: usize) -> Self {
        let row = |n: usize| {
            let mut row = vec![BigUint::from(1u8)];
            (0..n.min(copies)).for_each(|k| row.push(&row[k] * (n - k) / (k + 1)));
            row
        };
        let [to_cut, to_split, to_fill] = [copies - 1, doubles, len + 1 - doubles].map(row);
        Self { copies, doubles, to_cut, to_split, to_fill }
    }

    /// Those after which so many doubles are `left`, each with the number of ways to make it.
    fn leaving(&self, left: usize) -> impl Iterator<Item = (Insertion, BigUint)> {
        (1..=self.copies).filter_map(move |runs| {
            let made = self.copies - runs;
            let splits = (self.doubles + made).checked_sub(left)?;
            let gaps = self.to_split.get(splits)? * self.to_fill.get(runs.checked_sub(splits)?)?;
            Some((Insertion { doubles: self.doubles, runs, splits }, gaps * &self.to_cut[runs - 1]))
        })
    }
}
