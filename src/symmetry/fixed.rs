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
use crate::collections::{for_each_cycle, sorted_by_key};
use crate::limits::{Account, Refusal};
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

/// The number of fixed words, given the cycles of the `sites` and of the `letters`.
pub(super) fn count(
    content: &Content,
    sites: &[Cycle],
    letters: &[Cycle],
    account: &mut Account,
) -> Result<BigUint, Refusal> {
    if let Content::Radices(_) = content {
        return count_in_product(sites, letters, account);
    }
    Ok(Sharing::new(sites, letters).solve(account, None)?.0)
}

/// [`count`], where each cycle of sites chooses freely. It may start with any letter below its radix
/// whose own cycle goes round a whole number of times in it.
fn count_in_product(
    sites: &[Cycle],
    letters: &[Cycle],
    account: &mut Account,
) -> Result<BigUint, Refusal> {
    /// About what a balanced product takes for each limb of its result.
    const WORK_PER_LIMB: u64 = 64;

    // Within one length, the cycles of letters are sorted by the least radix that takes them.
    let by_length = Vec::from_iter(letters.chunk_by(|a, b| a.len == b.len));
    let mut factors = Vec::new();
    for run in sites.chunk_by(Cycle::is_like) {
        let Cycle { len, kind: radix, .. } = run[0];
        let misfits = by_length.iter().filter(|cycles| len % cycles[0].len != 0);
        let below_radix =
            |cycles: &&[Cycle]| cycles[0].len * cycles.partition_point(|cycle| cycle.kind <= radix);
        let barred: usize = misfits.map(below_radix).sum();
        factors.push(BigUint::from(radix - barred).pow(run.len()));
    }
    account.spend(WORK_PER_LIMB * factors.iter().map(BigUint::bits).sum::<u64>() / 64)?;
    Ok(crate::num::big::product_of(&factors))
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
    let solved = sharing.solve(&mut Account::unlimited(), Some(&mut choose));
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
        let lengths = Vec::from_iter(sites.chunk_by(Cycle::is_like));
        let lengths = sorted_by_key(&lengths, |run| run.len());
        let takers = Vec::from_iter(letters.iter().copied().filter(|cycle| cycle.kind > 0));
        let takers = sorted_by_key(&takers, |cycle| cycle.len * cycle.kind);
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
        account: &mut Account,
        mut choose: Option<Choose<'_>>,
    ) -> Result<(BigUint, Vec<usize>), Refusal> {
        let (lines, columns) = self.sums();
        let unspent = account.unspent();
        let mut binomials = NearbyBinomials::new();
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
                        extend(ways, binomials.get(on_offer, share), share, turns, account)?
                    };
                    let mut state = (columns.clone(), in_line - share * len);
                    state.0[column] -= share * len;
                    let after = *index.entry(state.clone()).or_insert(next.len());
                    if after < next.len() {
                        let (_, all): &mut (_, BigUint) = &mut next[after];
                        crate::num::add_to_kept(all, &ways);
                        if choose.as_mut().is_some_and(|choose| choose(&ways, all)) {
                            back[after] = (before, share);
                        }
                        continue;
                    }
                    let bytes = STATE_BYTES + 2 * size_of_val(&columns[..]) + limb_bytes(&ways);
                    account.take(bytes + 2 * size_of::<(usize, usize)>())?;
                    held += bytes;
                    next.push((state, ways.clone()));
                    back.push((before, share));
                }
            }
            account.give_back(freed);
            states = next;
            steps.push(back);
        }
        account.give_back(unspent - account.unspent());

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

/// So many `ways`, each followed by one of the `choices` of a `share` of the cycles, and by starting
/// each of those at one of so many `turns` of the letters.
fn extend(
    ways: &BigUint,
    choices: &BigUint,
    share: usize,
    turns: usize,
    account: &mut Account,
) -> Result<BigUint, Refusal> {
    const WORK_PER_STEP: u64 = 2048;

    let factor = choices * BigUint::from(turns).pow(share);
    let product_work = (ways.bits() + factor.bits()) / 8 * (factor.bits() / 64 + 1).isqrt();
    account.spend(WORK_PER_STEP + product_work)?;
    Ok(crate::num::big::multiply(ways, &factor))
}

/// Gives binomials, each from the one before where that is near. The shares of a cell mostly go up
/// or down by ones, and a fresh binomial would cost a thousand times as much as such a step.
struct NearbyBinomials {
    n: usize,
    k: usize,
    value: BigUint,
}

impl NearbyBinomials {
    const MAX_STEPS: usize = 8;

    fn new() -> Self {
        Self { n: 0, k: 0, value: BigUint::ONE }
    }

    /// C(n, k), for k ≤ n.
    fn get(&mut self, n: usize, k: usize) -> &BigUint {
        if self.value.bits() <= 128 || n.abs_diff(self.n) + k.abs_diff(self.k) > Self::MAX_STEPS {
            *self = Self { n, k, value: crate::binomial::big(n, k) };
        }
        // In this order, k never passes n on the way.
        while self.n < n {
            self.n += 1;
            self.scale(self.n, self.n - self.k);
        }
        while self.k > k {
            self.scale(self.k, self.n - self.k + 1);
            self.k -= 1;
        }
        while self.k < k {
            self.scale(self.n - self.k, self.k + 1);
            self.k += 1;
        }
        while self.n > n {
            self.scale(self.n - self.k, self.n);
            self.n -= 1;
        }
        &self.value
    }

    fn scale(&mut self, factor: usize, divisor: usize) {
        self.value *= factor;
        self.value /= divisor;
    }
}
