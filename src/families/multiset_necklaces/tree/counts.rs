//! Counts necklaces of fixed content from a prefix on.
//!
//! As for all necklaces, a ring with no rotation below the repeats of a word falls into pieces that
//! follow those for a while and then go higher. Here the rows of pieces are counted for each
//! content, in a table whose index has a digit for each letter.

use alloc::{vec, vec::Vec};

use num_bigint::BigUint;
use num_integer::gcd;

use super::{Beads, MultisetNecklaceTree};
use crate::counting::multinomial;
use crate::families::product;
use crate::families::shared::rotations::orbits;
use crate::num::float::exp2;
use crate::num::{Count, Estimate, cast, float, from_usize, narrow};
use crate::tree::{CountOf, LeafCounts, Misfit, admit_ranks};

/// The word operations in moving one element of a necklace.
const WORK_PER_MOVE: f64 = 16.0;

/// A letter that pieces may have at some place.
struct Turn {
    /// Its digit in the table, and how often the piece has it before.
    digit: usize,
    used: usize,
    /// The index of the piece's content up to here.
    offset: usize,
    /// The length of the piece if it ends here, by going higher.
    ends: Option<usize>,
}

/// The pieces that fit in `content`, each as its length and its index.
#[inline]
fn pieces<'a>(turns: &'a [Turn], content: &'a [usize]) -> impl Iterator<Item = (usize, usize)> {
    let fits = |turn: &Turn| content[turn.digit] > turn.used;
    let reached = turns.iter().take_while(move |turn| turn.ends.is_some() || fits(turn));
    reached.filter(move |turn| fits(turn)).filter_map(|turn| Some((turn.ends?, turn.offset)))
}

impl MultisetNecklaceTree {
    pub fn most_repeats(&self) -> usize {
        self.counts.iter().copied().fold(0, gcd)
    }

    /// The items with no rotation below the repeats of a Lyndon word, whose last letter may be one
    /// that they lack.
    fn repeating<V: Count>(&self, period: &[usize]) -> V {
        let (letters, counts): (Vec<_>, Vec<_>) =
            self.counts.iter().copied().enumerate().filter(|&(_, count)| count > 0).unzip();
        let index = |content: &[usize]| {
            content.iter().zip(&counts).fold(0, |i, (n, count)| i * (count + 1) + n)
        };
        let stride =
            |digit: usize| counts[digit + 1..].iter().map(|count| count + 1).product::<usize>();

        // Follow the repeats of the period, and note at each place how a piece may go on or end.
        let mut turns = Vec::new();
        let mut used = vec![0; counts.len()];
        let mut offset = 0;
        for (len, &repeat) in (1..).zip(period.iter().cycle()) {
            let turn = |digit, ends| Turn {
                digit,
                used: used[digit],
                offset: offset + stride(digit),
                ends,
            };
            let unspent = |&digit: &usize| used[digit] < counts[digit];
            let higher = letters.partition_point(|&letter| letter <= repeat)..letters.len();
            turns.extend(higher.filter(unspent).map(|digit| turn(digit, Some(len))));
            let Some(digit) = letters.binary_search(&repeat).ok().filter(unspent) else { break };
            turns.push(turn(digit, None));
            used[digit] += 1;
            offset += stride(digit);
        }

        // By content, the ways to put whole pieces in a row.
        let mut rows = vec![V::one()];
        let mut content = vec![0; counts.len()];
        while product::next(&mut content, &counts, |count| count + 1).is_some() {
            let shorter = pieces(&turns, &content).map(|(_, piece)| &rows[rows.len() - piece]);
            rows.push(shorter.fold(V::zero(), |sum, rows| sum + rows));
        }
        orbits(self.len, self.most_repeats(), false, |repeats| {
            let content = Vec::from_iter(counts.iter().map(|count| count / repeats));
            // The ring starts anywhere in its first piece, or is all repeats of the period.
            let rings = pieces(&turns, &content)
                .map(|(len, piece)| from_usize::<V>(len) * &rows[index(&content) - piece]);
            let all_repeats = period.iter().cycle().take(self.len / repeats);
            let has = |(letter, &count)| {
                all_repeats.clone().filter(|&other| other == letter).count() == count
            };
            let closes = (self.len / repeats).is_multiple_of(period.len())
                && letters.iter().zip(&content).all(has);
            rings.sum::<V>() + from_usize::<V>(if closes { period.len() } else { 0 })
        })
    }

    /// The size of the count, and what a rank costs.
    pub fn cost(&self) -> Estimate {
        let used = || self.counts.iter().filter(|&&count| count > 0);
        let len = self.len as f64;
        let letters = used().count() as f64;
        let bits = float::log2_factorial(self.len)
            - float::sum(used().map(|&count| float::log2_factorial(count)));
        let log2 = bits - float::log2(len);
        if self.counts[self.lowest] == 1 {
            // A multinomial for each letter that is passed.
            let work = len * letters * (letters * 128.0 + bits * 64.0 + len);
            return Estimate { work, ..Estimate::bits(log2) };
        }
        let cells: f64 = used().map(|&count| count as f64 + 1.0).product();
        let words = if log2 < 64.0 { 2.0 } else { 8.0 + bits / 64.0 };
        Estimate {
            log2,
            work: len * letters * cells * len / 8.0 * words,
            bytes: cells * words * 8.0,
        }
    }
}

impl LeafCounts for MultisetNecklaceTree {
    type Table<W: Count> = ();

    fn table<W: Count>(&self) -> Result<(W, ()), Misfit> {
        let most = self.counts.iter().copied().max().unwrap_or(0);
        if most + 1 >= self.len {
            return Ok((W::one(), ()));
        }
        let by_table = self.cost();
        // A few items are ranked by stepping through them.
        let steps = exp2(by_table.log2) * self.len as f64 * WORK_PER_MOVE;
        let by_steps = Estimate { work: steps, ..Estimate::bits(by_table.log2) };
        admit_ranks::<W>(self, if self.ranks_by_table { by_table } else { by_steps })?;
        let count = orbits(self.len, self.most_repeats(), false, |repeats| {
            let content = Vec::from_iter(self.counts.iter().map(|count| count / repeats));
            multinomial::<BigUint>(&content).expect("it is admitted")
        });
        Ok((narrow(count, CountOf(self))?, ()))
    }

    fn leaves<W: Count>(&self, (): &(), node: &Beads, _: usize) -> W {
        let mut word = node.prefix.word();
        let period = node.prefix.period();
        if node.left[self.lowest] == 0 && (period == word.len() || node.run == word.len()) {
            // No later rotation can compete.
            return multinomial(&node.left).expect("it is a part of the count");
        }
        // The rings are about `len` times the necklaces.
        let from = |period: &[usize]| -> W {
            if W::MOST_BITS == 64 {
                cast(self.repeating::<u128>(period))
            } else {
                cast(self.repeating::<BigUint>(period))
            }
        };
        let from_here = from(&word[..period]);
        if let Some(last) = word.last_mut() {
            *last += 1;
        }
        from_here - from(&word)
    }
}
