//! Lists a group from its generators, by the method of Schreier and Sims.
//!
//! Pick a site, the *base*. The permutations that keep it in place are a smaller group. Every other
//! one brings some site to the base, and is one fixed permutation that does so, followed by one of
//! the smaller group. Repeating this gives a chain of levels, and the order as the product of their
//! sizes. So a group that is too large is refused before it is listed.

use alloc::{format, vec, vec::Vec};

use hashbrown::HashMap;

use crate::error::Error;
use crate::limits::MAX_GROUP_ORDER;
use crate::limits::{Account, Refusal};

/// For each symmetry and site: the list takes half of this, and a search the rest.
const BYTES_PER_ENTRY: usize = 8;

/// A search keeps the numbers of two maps and of a site in 32 bits, and each may round up by one.
const MAX_ENTRIES: usize = 1 << 29;

const REMEDY: &str = "use a subgroup, such as that of fewer generators";

/// Every permutation of a group. The first is the identity.
pub(super) struct Group {
    pub n: usize,
    pub order: usize,
    maps: Vec<u32>,
    /// Some of them, which generate it.
    pub generators: Vec<Vec<u32>>,
}

impl Group {
    pub fn new(
        n: usize,
        generators: usize,
        image: &dyn Fn(usize, usize) -> usize,
    ) -> Result<Self, Error> {
        let mut chain = StabiliserChain { n, levels: Vec::new(), account: Account::new() };
        for which in 0..generators {
            let generator = chain.map(|site| image(which, site) as u32)?;
            chain.add(0, generator)?;
        }
        let order = chain.order();
        let generators = chain.levels.first_mut().map(|top| core::mem::take(&mut top.generators));
        let mut maps = Account::new().vec(order * n).map_err(no_room)?;
        maps.extend(0..n as u32);
        for level in chain.levels.iter().rev() {
            let smaller_group = maps.len();
            for coset in &level.cosets[1..] {
                for start in (0..smaller_group).step_by(n) {
                    for &site in coset.iter() {
                        maps.push(maps[start + site as usize]);
                    }
                }
            }
        }
        Ok(Self { n, order, maps, generators: generators.unwrap_or_default() })
    }

    #[inline]
    pub fn map(&self, index: usize) -> &[u32] {
        &self.maps[index * self.n..][..self.n]
    }
}

/// Refuses a group on `n` sites that has at least this `order`.
pub(super) fn check_size(order: usize, n: usize) -> Result<(), Error> {
    if order > MAX_GROUP_ORDER {
        return Err(Error::too_large(format!(
            "the group has more than {MAX_GROUP_ORDER} symmetries (limits::MAX_GROUP_ORDER); {REMEDY}"
        )));
    }
    let refused = |refusal: Refusal| {
        refusal.error(format_args!("a list of {order} or more symmetries of {n} sites"), REMEDY)
    };
    let entries = order.saturating_mul(n);
    if entries > Account::new().unspent() / BYTES_PER_ENTRY {
        return Err(refused(Refusal::Bytes));
    }
    if entries > MAX_ENTRIES { Err(refused(Refusal::Index)) } else { Ok(()) }
}

fn no_room(cause: Refusal) -> Error {
    cause.error("the list of this group's symmetries", REMEDY)
}

/// A group that keeps the bases of all earlier levels in place.
struct Level {
    base: u32,
    generators: Vec<Vec<u32>>,
    /// One permutation for each site that can be brought to the base. The first is the identity.
    cosets: Vec<Vec<u32>>,
    coset_of_site: HashMap<usize, usize>,
}

impl Level {
    /// The site that `map` brings to the base.
    fn source(&self, map: &[u32]) -> usize {
        map.iter().position(|&site| site == self.base).expect("it is a permutation")
    }
}

struct StabiliserChain {
    n: usize,
    levels: Vec<Level>,
    account: Account,
}

impl StabiliserChain {
    fn order(&self) -> usize {
        self.levels.iter().map(|level| level.cosets.len()).product()
    }

    fn map(&mut self, image: impl FnMut(usize) -> u32) -> Result<Vec<u32>, Error> {
        let mut map = self.account.vec(self.n).map_err(no_room)?;
        map.extend((0..self.n).map(image));
        Ok(map)
    }

    /// What is left of `map` after the coset of its source, if this level has that coset. The
    /// result keeps the base in place.
    fn divide(&mut self, depth: usize, map: &[u32]) -> Result<Option<Vec<u32>>, Error> {
        let Some(level) = self.levels.get(depth) else { return Ok(None) };
        let Some(&coset) = level.coset_of_site.get(&level.source(map)) else { return Ok(None) };
        let mut rest = self.map(|_| 0)?;
        for (&middle, &end) in self.levels[depth].cosets[coset].iter().zip(map) {
            rest[middle as usize] = end;
        }
        Ok(Some(rest))
    }

    /// Whether the group at this `depth` has `map`.
    fn has(&mut self, depth: usize, map: &[u32]) -> Result<bool, Error> {
        let Some(rest) = self.divide(depth, map)? else { return Ok(first_moved(map).is_none()) };
        let has = self.has(depth + 1, &rest);
        self.account.free(rest);
        has
    }

    /// Makes `generator` a member of the group at this `depth`.
    fn add(&mut self, depth: usize, generator: Vec<u32>) -> Result<(), Error> {
        if self.has(depth, &generator)? {
            self.account.free(generator);
            return Ok(());
        }
        if depth == self.levels.len() {
            let base = first_moved(&generator).expect("every group has the identity");
            let cosets = vec![self.map(|site| site as u32)?];
            let coset_of_site = HashMap::from([(base as usize, 0)]);
            self.levels.push(Level { base, generators: Vec::new(), cosets, coset_of_site });
        }
        let level = &mut self.levels[depth];
        let newest = level.generators.len();
        let old_cosets = level.cosets.len();
        level.generators.push(generator);
        // Each product of a coset and a generator is a new coset, or else leaves a member of the
        // next level (Schreier's lemma).
        let mut coset = 0;
        while coset < self.levels[depth].cosets.len() {
            for generator in if coset < old_cosets { newest } else { 0 }..=newest {
                let mut product = self.map(|_| 0)?;
                let level = &self.levels[depth];
                for (end, &middle) in product.iter_mut().zip(&level.generators[generator]) {
                    *end = level.cosets[coset][middle as usize];
                }
                if let Some(rest) = self.divide(depth, &product)? {
                    self.account.free(product);
                    self.add(depth + 1, rest)?;
                } else {
                    let level = &mut self.levels[depth];
                    level.coset_of_site.insert(level.source(&product), level.cosets.len());
                    level.cosets.push(product);
                    check_size(self.order(), self.n)?;
                }
            }
            coset += 1;
        }
        Ok(())
    }
}

fn first_moved(map: &[u32]) -> Option<u32> {
    (0..).zip(map).find(|&(site, &image)| site != image).map(|(site, _)| site)
}
