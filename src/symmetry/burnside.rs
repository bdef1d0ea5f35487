//! Counts the orbits, and draws one.
//!
//! Take all pairs of a symmetry and an item that it fixes. Each orbit has as many of them as the
//! group has symmetries (Burnside's lemma). So their number gives the count, and the item of a
//! uniform pair lies in a uniform orbit (Dixon and Wilf).

use alloc::vec::Vec;

use hashbrown::HashMap;
use num_bigint::BigUint;

use super::action::{Action, Content};
use super::fixed::{self, Cycle};
use super::group::Group;
use crate::limits::{Account, Refusal};
use crate::num::limb_bytes;

/// The symmetries in classes by their cycles. All in one class fix equally many items.
#[cfg_attr(not(feature = "rand"), expect(dead_code, reason = "only a draw reads the classes"))]
pub(super) struct Burnside {
    of_sites: Vec<Vec<usize>>,
    of_letters: Vec<Vec<usize>>,
    /// The number of pairs in all classes up to each. That of the letters turns fastest.
    running_pairs: Vec<BigUint>,
}

impl Burnside {
    /// Returns the number of orbits too. There must be an item.
    pub fn new(action: &Action) -> Result<(Self, BigUint), Refusal> {
        let of_sites = classes(&action.sites.0, |index| site_cycles(action, index));
        let of_letters = classes(&action.letters.0, |index| letter_cycles(action, index));
        let mut running_pairs = Vec::new();
        let mut pairs = BigUint::ZERO;
        let mut account = Account::new();
        for sites in &of_sites {
            let cycles = site_cycles(action, sites[0]);
            for letters in &of_letters {
                let renamed = letter_cycles(action, letters[0]);
                let fixed = fixed::count(&action.content, &cycles, &renamed, &mut account)?;
                pairs += fixed * (sites.len() * letters.len());
                account.take(size_of::<BigUint>() + limb_bytes(&pairs))?;
                running_pairs.push(pairs.clone());
            }
        }
        Ok((Self { of_sites, of_letters, running_pairs }, pairs / action.order()))
    }

    /// Some word of a uniform orbit.
    #[cfg(feature = "rand")]
    pub fn draw(&self, action: &Action, rng: &mut dyn rand::Rng) -> Vec<usize> {
        use super::action::rename;
        use crate::num::random_below;

        let pair = random_below(self.running_pairs.last().expect("the identity has a class"), rng);
        let class = self.running_pairs.partition_point(|pairs| *pairs <= pair);
        let mut member = |class: &[usize]| class[random_below(&(class.len() as u64), rng) as usize];
        let sites = member(&self.of_sites[class / self.of_letters.len()]);
        let letters = member(&self.of_letters[class % self.of_letters.len()]);

        let sources = action.sites.0.map(sites);
        let names = action.letters.0.map(letters);
        let cycles = site_cycles(action, sites);
        let renamed = letter_cycles(action, letters);
        let mut word = alloc::vec![0; action.n()];
        for (cycle, mut letter) in fixed::draw(&action.content, &cycles, &renamed, names, rng) {
            // The word is its own image, so each site has its source's letter, renamed.
            let round = core::iter::successors(Some(cycle.first), |&p| Some(sources[p] as usize));
            for site in Vec::from_iter(round.take(cycle.len)).into_iter().rev() {
                word[site] = letter;
                letter = rename(names, letter);
            }
        }
        word
    }
}

/// The members of `group`, by how many cycles they have of each length and kind.
fn classes(group: &Group, cycles_of: impl Fn(usize) -> Vec<Cycle>) -> Vec<Vec<usize>> {
    let mut classes = Vec::new();
    let mut class_of_type = HashMap::new();
    for index in 0..group.order {
        let cycles = cycles_of(index);
        let runs = cycles.chunk_by(Cycle::is_like).map(|run| (run[0].len, run[0].kind, run.len()));
        let class = *class_of_type.entry(Vec::from_iter(runs)).or_insert_with(|| {
            classes.push(Vec::new());
            classes.len() - 1
        });
        classes[class].push(index);
    }
    classes
}

fn site_cycles(action: &Action, index: usize) -> Vec<Cycle> {
    let kind = |site: usize| match &action.content {
        Content::Radices(radices) => radices[site],
        _ => 0,
    };
    fixed::cycles(action.sites.0.map(index), action.n(), kind)
}

fn letter_cycles(action: &Action, index: usize) -> Vec<Cycle> {
    let names = action.letters.0.map(index);
    let letters = names.len().max(action.counts().len());
    fixed::cycles(names, letters, |letter| action.kind_of_letter(letter))
}
