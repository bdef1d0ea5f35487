//! The words that one symmetry fixes.
//!
//! Round a cycle of sites, each letter of such a word is the one before it, renamed. So the cycle
//! holds one cycle of letters, a whole number of times, and is settled by the letter at its start.
//! In a product, each cycle of sites chooses freely. Where letters have counts, the cycles of sites
//! must be shared out so that each cycle of letters gets its due.

use alloc::{vec, vec::Vec};

use hashbrown::HashMap;
use num_bigint::BigUint;
use num_traits::Pow;

use super::action::{Content, rename};
use crate::binomial::choose;
use crate::collections::{Budget, for_each_cycle};
use crate::diagram::Refusal;
use crate::limits::MAX_WORK;
use crate::num::{float, limb_bytes};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Cycle {
    pub len: usize,
    /// For sites, their radix if they have one. For letters, see `Action::kind_of_letter`.
    pub kind: usize,
    pub first: usize,
}

impl Cycle {
    pub fn is_like(&self, other: &Self) -> bool {
        (self.len, self.kind) == (other.len, other.kind)
    }
}

/// The cycles of `map` on `n` points, sorted.
pub(super) fn cycles(map: &[u32], n: usize, kind: impl Fn(usize) -> usize) -> Vec<Cycle> {
    let mut cycles = Vec::new();
    let record = |points: &[usize]| {
        let first = points[0];
        cycles.push(Cycle { len: points.len(), kind: kind(first), first });
    };
    for_each_cycle(n, |point| rename(map, point), record);
    cycles.sort_unstable();
    cycles
}

/// The memory and the work of a count.
#[derive(Default)]
pub(super) struct Meter {
    pub budget: Budget,
    work: u64,
}

/// The number of fixed words, given the cycles of the `sites` and of the `letters`.
pub(super) fn count(
    content: &Content,
    sites: &[Cycle],
    letters: &[Cycle],
    meter: &mut Meter,
) -> Result<BigUint, Refusal> {
    if let Content::Radices(_) = content {
        let ways = sites.chunk_by(Cycle::is_like).map(|run| {
            let misfit = |of: &&Cycle| of.kind <= run[0].kind && run[0].len % of.len != 0;
            let barred: usize = letters.iter().filter(misfit).map(|cycle| cycle.len).sum();
            BigUint::from(run[0].kind - barred).pow(run.len())
        });
        return Ok(ways.product());
    }
    Ok(Sharing::new(sites, letters).solve(meter, None)?.0)
}

/// A uniform fixed word, of which there is one, as a letter for each cycle of sites.
#[cfg(feature = "rand")]
pub(super) fn draw(
    content: &Content,
    sites: &[Cycle],
    letters: &[Cycle],
    names: &[u32],
    rng: &mut dyn rand::Rng,
) -> Vec<(Cycle, usize)> {
    use crate::families::shared::draws::shuffled;
    use crate::num::random_below;

    let round = |from: usize| core::iter::successors(Some(from), |&x| Some(rename(names, x)));
    if let Content::Radices(_) = content {
        let mut draw_until_it_fits = |cycle: &Cycle| loop {
            let letter = random_below(&(cycle.kind as u64), rng) as usize;
            if round(letter).nth(cycle.len) == Some(letter) {
                return (*cycle, letter);
            }
        };
        return sites.iter().map(&mut draw_until_it_fits).collect();
    }
    let sharing = Sharing::new(sites, letters);
    let mut choose = |new: &BigUint, all: &BigUint| random_below(all, rng) < *new;
    let solved = sharing.solve(&mut Meter::default(), Some(&mut choose));
    let Ok((_, shares)) = solved else { unreachable!("the count did the same work") };
    // For each length, the cycles of letters that its cycles of sites get, in some order.
    let mut takers = vec![Vec::new(); sharing.lengths.len()];
    for ((length, taker), share) in sharing.cells().map(|cell| sharing.ends(cell)).zip(shares) {
        takers[length].extend(core::iter::repeat_n(taker, share));
    }
    let takers = Vec::from_iter(takers.iter().flat_map(|takers| shuffled(rng, takers)));
    let in_turn = sharing.lengths.iter().flat_map(|run| run.iter());
    let start = |(cycle, taker): (&Cycle, usize)| {
        let Cycle { first, len, .. } = sharing.takers[taker];
        let turn = if len == 1 { 0 } else { random_below(&(len as u64), rng) as usize };
        (*cycle, round(first).nth(turn).expect("it has no end"))
    };
    in_turn.zip(takers).map(start).collect()
}

/// Given the ways through a new step and through all so far, says whether to keep the new one.
type Choose<'a> = &'a mut dyn FnMut(&BigUint, &BigUint) -> bool;

/// The ways to share out cycles of sites among cycles of letters.
///
/// A sharing is a table, which says how many cycles of each length go to each taker. It is filled a
/// cell at a time, line by line, and partial tables that leave the same sums are counted together.
/// The lines run whichever way leaves fewer sums to tell apart.
struct Sharing<'a> {
    /// The cycles of sites, in runs of one length.
    lengths: Vec<&'a [Cycle]>,
    /// The cycles of letters.
    takers: Vec<Cycle>,
    line_is_taker: bool,
}

impl<'a> Sharing<'a> {
    fn new(sites: &'a [Cycle], letters: &[Cycle]) -> Self {
        // The last of each side takes what is left, so that should be the one with most choices.
        let mut lengths = Vec::from_iter(sites.chunk_by(Cycle::is_like));
        lengths.sort_by_key(|run| run.len());
        let mut takers = Vec::from_iter(letters.iter().copied().filter(|cycle| cycle.kind > 0));
        takers.sort_by_key(|cycle| cycle.len * cycle.kind);
        let bits = |choices: usize| float::log2(choices as f64 + 1.0);
        let of_lengths: f64 = lengths.iter().rev().skip(1).map(|run| bits(run.len())).sum();
        let of_takers: f64 = takers.iter().rev().skip(1).map(|cycle| bits(cycle.kind)).sum();
        Self { lengths, takers, line_is_taker: of_lengths <= of_takers }
    }

    /// The number of sites in each line, and in each column.
    fn sums(&self) -> (Vec<usize>, Vec<usize>) {
        let given = self.lengths.iter().map(|run| run.len() * run[0].len).collect();
        let due = self.takers.iter().map(|cycle| cycle.len * cycle.kind).collect();
        if self.line_is_taker { (due, given) } else { (given, due) }
    }

    /// The line and column of each cell, in turn.
    fn cells(&self) -> impl Iterator<Item = (usize, usize)> + use<> {
        let (lines, columns) = self.ends((self.lengths.len(), self.takers.len()));
        (0..lines).flat_map(move |line| (0..columns).map(move |column| (line, column)))
    }

    /// The length and the taker of a cell. It is its own inverse.
    fn ends(&self, (line, column): (usize, usize)) -> (usize, usize) {
        if self.line_is_taker { (column, line) } else { (line, column) }
    }

    /// The number of words. With a way to `choose`, it gives instead the cells of one table, each
    /// table as likely as its words are many.
    fn solve(
        &self,
        meter: &mut Meter,
        mut choose: Option<Choose<'_>>,
    ) -> Result<(BigUint, Vec<usize>), Refusal> {
        let (lines, columns) = self.sums();
        let mut budget = Budget::new(meter.budget.unspent());
        // A state is what each column still lacks, and what the line does.
        let mut states = vec![((columns, 0), BigUint::ONE)];
        // For each cell and each state after it: a state before it, and the share between them.
        let mut steps: Vec<Vec<(usize, usize)>> = Vec::new();
        let mut held = 0;
        for cell @ (line, column) in self.cells() {
            let (length, taker) = self.ends(cell);
            let len = self.lengths[length][0].len;
            let turns = self.takers[taker].len;
            let mut next = Vec::new();
            let mut back = Vec::new();
            let mut index = HashMap::new();
            let freed = core::mem::take(&mut held);
            for (before, ((columns, in_line), ways)) in states.iter().enumerate() {
                let in_line = if column == 0 { lines[line] } else { *in_line };
                let room_after: usize = columns[column + 1..].iter().sum();
                let least = in_line.saturating_sub(room_after).div_ceil(len);
                let most =
                    if len.is_multiple_of(turns) { in_line.min(columns[column]) / len } else { 0 };
                let on_offer = if self.line_is_taker { columns[column] } else { in_line } / len;
                for share in least..=most {
                    // A draw needs no number where it has no choice.
                    let is_forced = choose.is_some() && states.len() == 1 && least == most;
                    let ways = if is_forced {
                        BigUint::ONE
                    } else {
                        meter.extend(ways, on_offer, share, turns)?
                    };
                    let mut state = (columns.clone(), in_line - share * len);
                    state.0[column] -= share * len;
                    let after = *index.entry(state.clone()).or_insert(next.len());
                    if after < next.len() {
                        let (_, all): &mut (_, BigUint) = &mut next[after];
                        *all += &ways;
                        if choose.as_mut().is_some_and(|choose| choose(&ways, all)) {
                            back[after] = (before, share);
                        }
                        continue;
                    }
                    let bytes = STATE_BYTES + 2 * size_of_val(&columns[..]) + limb_bytes(&ways);
                    budget.take(bytes + 2 * size_of::<(usize, usize)>())?;
                    held += bytes;
                    next.push((state, ways));
                    back.push((before, share));
                }
            }
            budget.give_back(freed);
            states = next;
            steps.push(back);
        }
        let Some((_, ways)) = states.pop() else { return Ok((BigUint::ZERO, Vec::new())) };
        let mut shares = vec![0; steps.len()];
        let mut state = 0;
        for (share, back) in shares.iter_mut().zip(&steps).rev() {
            (state, *share) = back[state];
        }
        Ok((ways, shares))
    }
}

/// What a state takes in the list and the index, which may be half empty, besides its numbers.
const STATE_BYTES: usize = 256;

impl Meter {
    /// So many `ways`, each followed by taking a `share` of the cycles `on_offer`, and starting each
    /// of those at one of so many `turns` of the letters.
    fn extend(
        &mut self,
        ways: &BigUint,
        on_offer: usize,
        share: usize,
        turns: usize,
    ) -> Result<BigUint, Refusal> {
        const WORK_PER_STEP: u64 = 2048;
        let factor = choose::<BigUint>(on_offer, share).map_err(|_| Refusal::Work)?;
        let factor = factor * BigUint::from(turns).pow(share);
        self.work +=
            WORK_PER_STEP + (ways.bits() + factor.bits()) / 8 * (factor.bits() / 64 + 1).isqrt();
        if self.work > MAX_WORK { Err(Refusal::Work) } else { Ok(ways * factor) }
    }
}
