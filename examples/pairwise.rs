//! Prints few test cases in which every T columns show every tuple of their values.
//!
//! Each argument is the number of values of one column. Rows are first added greedily. Then the last
//! row is dropped and the others are repaired, for as long as that succeeds within a fixed effort.
//!
//! ```text
//! cargo run --release --example pairwise -- 3 3 3 3
//! cargo run --release --example pairwise -- --strength 3 4 4 2 2 2
//! ```

#[macro_use]
mod common;

use std::process::ExitCode;

use combirank::{Combinations, Product, Space};

const USAGE: &str = "usage: pairwise [--strength T] LEVELS…, such as: pairwise 3 3 2";
/// The most tuples to keep track of, times the strength.
const MAX_ENTRIES: usize = 1 << 23;
/// The look-ups that dropping rows may take.
const EFFORT: usize = 40_000_000;

/// The values that are tried for one column of a new row, so that its time does not grow with them.
const MOST_TRIED: usize = 64;

type Row = Vec<usize>;

fn main() -> ExitCode {
    let read_strength = |flags: &mut common::Flags| Ok(flags.number("--strength")?.unwrap_or(2));
    common::run_with_flags(USAGE, read_strength, |strength, levels| {
        if levels.is_empty() || levels.iter().any(|word| word.starts_with("--")) {
            return Err(USAGE.into());
        }
        let levels = levels.iter().map(|text| common::number("a number of levels", text));
        let levels = levels.collect::<common::Result<Vec<usize>>>()?;
        if levels.contains(&0) {
            return Err("a column has 0 levels; give each at least 1".into());
        } else if !(1..=levels.len()).contains(&strength) {
            let columns = levels.len();
            return Err(format!(
                "the strength is {strength}; give one from 1 to the number of columns, {columns}"
            )
            .into());
        }
        let mut coverage = Coverage::new(levels, strength)?;
        for row in coverage.rows() {
            say!("{}", Vec::from_iter(row.iter().map(usize::to_string)).join(" "));
        }
        Ok(())
    })
}

/// How many rows show each tuple.
///
/// A tuple is a set of columns and a value for each. Its number is the first of its set, by the
/// set's rank among the combinations, plus the rank of its values in their product.
struct Coverage {
    levels: Vec<usize>,
    sets: Vec<Vec<usize>>,
    firsts: Vec<usize>,
    /// The ranks of the sets that have each column.
    sets_with: Vec<Vec<usize>>,
    shown: Vec<u32>,
    /// Every tuple that no row shows, and some that have since been shown.
    missing: Vec<usize>,
    look_ups: usize,
    seed: u64,
}

impl Coverage {
    fn new(levels: Vec<usize>, strength: usize) -> common::Result<Self> {
        let too_many =
            || "there are too many tuples; use a lower strength, or fewer columns or levels";
        let mut sets = Vec::new();
        let mut firsts = Vec::new();
        let mut tuples = 0usize;
        let mut sets_with = vec![Vec::new(); levels.len()];
        for (rank, set) in Combinations::<u64>::new(levels.len(), strength)
            .map_err(|_| too_many())?
            .iter()
            .enumerate()
        {
            firsts.push(tuples);
            tuples = tuples
                .saturating_add(set.iter().fold(1, |all: usize, &c| all.saturating_mul(levels[c])));
            if tuples > MAX_ENTRIES / strength {
                return Err(too_many().into());
            }
            set.iter().for_each(|&column| sets_with[column].push(rank));
            sets.push(set);
        }
        let shown = vec![0; tuples];
        let missing = Vec::from_iter(0..tuples);
        Ok(Self { levels, sets, firsts, sets_with, shown, missing, look_ups: 0, seed: 1 })
    }

    fn rows(&mut self) -> Vec<Row> {
        if self.sets[0].len() == 1 {
            // Single values need no search: each column counts through its own.
            let row = |i| Vec::from_iter(self.levels.iter().map(|level| i % level));
            return (0..self.levels.iter().copied().max().unwrap_or(0)).map(row).collect();
        }
        let rows = self.grow();
        self.shrink(rows)
    }

    /// The same numbers on every run.
    fn below(&mut self, end: usize) -> usize {
        self.seed = self.seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (self.seed >> 33) as usize % end
    }

    fn tuple(&self, set: usize, row: &[usize]) -> usize {
        self.firsts[set] + self.sets[set].iter().fold(0, |rank, &c| rank * self.levels[c] + row[c])
    }

    /// The columns and values of some tuple that no row shows.
    fn pick_missing(&mut self) -> Option<Vec<(usize, usize)>> {
        while !self.missing.is_empty() {
            let place = self.below(self.missing.len());
            let tuple = self.missing[place];
            if self.shown[tuple] == 0 {
                let set = self.firsts.partition_point(|&first| first <= tuple) - 1;
                let levels = Vec::from_iter(self.sets[set].iter().map(|&c| self.levels[c]));
                let values = Product::<u64>::new(&levels)
                    .and_then(|all| all.element(tuple - self.firsts[set]));
                return Some(
                    self.sets[set].iter().copied().zip(values.expect("it is a tuple")).collect(),
                );
            }
            self.missing.swap_remove(place);
        }
        None
    }

    /// How many tuples with this `column` the row has that are shown so many `times`.
    fn tally(&mut self, row: &[usize], column: usize, times: u32) -> isize {
        self.look_ups += self.sets_with[column].len();
        let sets = self.sets_with[column].iter();
        sets.filter(|&&set| self.shown[self.tuple(set, row)] == times).count() as isize
    }

    /// Counts the row's tuple in one `set` once more, or once less.
    fn count(&mut self, set: usize, row: &[usize], change: i32) {
        let tuple = self.tuple(set, row);
        self.shown[tuple] = self.shown[tuple].wrapping_add_signed(change);
        if self.shown[tuple] == 0 {
            self.missing.push(tuple);
        }
    }

    /// Each row starts from a missing tuple, and gives each other column the value that shows most.
    fn grow(&mut self) -> Vec<Row> {
        let mut rows = Vec::new();
        while let Some(tuple) = self.pick_missing() {
            let mut row =
                Vec::from_iter((0..self.levels.len()).map(|c| self.below(self.levels[c])));
            tuple.iter().for_each(|&(column, value)| row[column] = value);
            let free = (0..row.len()).filter(|&column| tuple.iter().all(|fixed| fixed.0 != column));
            for column in free.clone().chain(free.clone()).chain(free) {
                let level = self.levels[column];
                let first = if level > MOST_TRIED { self.below(level) } else { 0 };
                let values = (first..first + level.min(MOST_TRIED)).map(|value| value % level);
                let gain = |&value: &usize| {
                    row[column] = value;
                    (self.tally(&row, column, 0), self.below(1 << 16))
                };
                row[column] = values.max_by_key(gain).unwrap_or(0);
            }
            (0..self.sets.len()).for_each(|set| self.count(set, &row, 1));
            rows.push(row);
        }
        rows
    }

    /// To show a missing tuple, it changes the row that is one value away and loses least by it.
    fn shrink(&mut self, mut rows: Vec<Row>) -> Vec<Row> {
        let mut best = Vec::new();
        let mut last_change = None;
        let mut levels = self.levels.clone();
        levels.sort_unstable();
        let fewest: usize = levels.iter().rev().take(self.sets[0].len()).product();
        self.look_ups = 0;
        while self.look_ups < EFFORT {
            let Some(tuple) = self.pick_missing() else {
                best.clone_from(&rows);
                let Some(row) = rows.pop().filter(|_| rows.len() >= fewest) else { break };
                (0..self.sets.len()).for_each(|set| self.count(set, &row, -1));
                self.look_ups += rows.len() * row.len();
                continue;
            };
            // Where no row is that near, any row comes a step nearer.
            let mut choice = (isize::MIN, self.below(rows.len()), tuple[self.below(tuple.len())]);
            self.look_ups += 64 + rows.len();
            for (i, row) in rows.iter_mut().enumerate() {
                let mut wrong = tuple.iter().filter(|&&(column, value)| row[column] != value);
                let (Some(&(column, value)), None) = (wrong.next(), wrong.next()) else { continue };
                let lost = self.tally(row, column, 1);
                let old = std::mem::replace(&mut row[column], value);
                let gain = 16 * (self.tally(row, column, 0) - lost) + self.below(16) as isize;
                row[column] = old;
                if gain > choice.0 && last_change != Some((i, column)) {
                    choice = (gain, i, (column, value));
                }
            }
            let (_, i, (column, value)) = choice;
            let old = rows[i].clone();
            rows[i][column] = value;
            last_change = Some((i, column));
            for set in self.sets_with[column].clone() {
                self.count(set, &rows[i], 1);
                self.count(set, &old, -1);
            }
        }
        best
    }
}
