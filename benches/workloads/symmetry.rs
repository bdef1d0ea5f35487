//! Items up to symmetry, against a filter that finds each image by a look-up for each byte.

use std::collections::BTreeSet;
use std::hint::black_box;

use combirank::symmetry::Orbits;
use combirank::{Combinations, MultisetPermutations, Product, Space, Symmetry};
use rand::{SeedableRng, rngs::StdRng};

use super::checks::{same_answer, yardstick};
use crate::harness::{Race, Sides};

type Generators = Vec<Vec<usize>>;

const FILTER: &str = "a filter that leaves at the first earlier image";

pub fn races() -> Vec<Race> {
    let mut races = Vec::new();
    for (name, k, generators) in
        [("8 of the crystal's 32", 8, crystal(2)), ("9 of the 6 × 6 torus", 9, board(6, true))]
    {
        let for_listing = generators.clone();
        races.push(Race::new(format!("`for_each` orbit: {name}"), FILTER, 35.0, move || {
            let (space, orbits) = choices(&for_listing, k);
            let (images, top) = (Images::new(&for_listing, 1), space.n() - 1);
            let filter = move || {
                let mut sum = 0;
                let visit = |item: &[usize], &mask: &u64| {
                    if images.all(mask).all(|image| image <= mask) {
                        sum += item[k - 1];
                    }
                };
                space.scan(0, |mask, _, site| mask | 1 << (top - site), visit);
                sum
            };
            same_answer(orbits.count() as usize, move || sum_of_last(&orbits), filter)
        }));
        races.push(Race::new(
            format!("`canonicalize` {name}"),
            "the first of all images",
            4.0,
            move || canonical(&generators, k),
        ));
    }
    races.extend(all_cores_and_masks());
    races.extend([
        Race::new("`for_each` orbit: sixteen threes on a grid", FILTER, 3.0, || {
            let space = Product::<u64>::new(&[3; 16]).unwrap();
            words(&board(4, false), space.up_to(&symmetry(&board(4, false))).unwrap(), space)
        }),
        Race::new("`for_each` orbit: 4, 4, 24 on the crystal", FILTER, 35.0, || {
            let space = MultisetPermutations::<u64>::new(&[4, 4, 24]).unwrap();
            words(&crystal(2), space.up_to(&symmetry(&crystal(2))).unwrap(), space)
        }),
        representatives("16 of the crystal's 32", crystal(2), 16),
        representatives("18 of the torus", board(6, true), 18),
        Race::new(
            "group, count and 1000 orbits drawn: 54 of the crystal's 108",
            "a round trip in C(10^5, 50000)",
            1.0,
            || {
                let (generators, mut rng) = (crystal(3), StdRng::seed_from_u64(1));
                let ours = move || {
                    let orbits = Combinations::<u128>::new(108, 54)
                        .unwrap()
                        .up_to(&symmetry(&generators))
                        .unwrap();
                    (0..1000)
                        .for_each(|_| _ = black_box((orbits.count(), orbits.sample(&mut rng))));
                };
                Sides::new(1, ours, yardstick)
            },
        ),
    ]);
    races
}

fn all_cores_and_masks() -> Vec<Race> {
    let spins =
        || Combinations::new(32, 16).unwrap().up_to(&Symmetry::dihedral(32).unwrap()).unwrap();
    let listing = |orbits: Orbits| move || _ = black_box(sum_of_last(&orbits));
    let arrangements = |counts: &[usize]| {
        MultisetPermutations::new(counts).unwrap().up_to(&symmetry(&crystal(2))).unwrap()
    };
    vec![
        #[cfg(feature = "rayon")]
        Race::new(
            "`par_for_each` orbit, 2 threads: 16 of a ring of 32",
            "our `for_each`",
            1.6,
            move || {
                let pool = rayon::ThreadPoolBuilder::new().num_threads(2).build().unwrap();
                let orbits = spins();
                let visit = |item: &[usize], size| _ = black_box((item, size));
                let ours = move || pool.install(|| orbits.par_for_each(visit));
                Sides::new(spins().count() as usize, ours, listing(spins()))
            },
        ),
        Race::new("one shard of 8: 16 of a ring of 32", "our `for_each` of all", 5.0, move || {
            let shard = spins().shard(3, 8).unwrap();
            let ours = move || shard.for_each(|item, size| _ = black_box((item, size)));
            Sides::new(1, ours, listing(spins()))
        }),
        Race::new(
            "`canonical_mask`: 16 of a ring of 32",
            "the best of all rotations",
            0.6,
            move || {
                let n = black_box(32);
                masks(spins(), move |mask| best_rotation(mask.into(), n) as u32)
            },
        ),
        Race::new(
            "`canonical_mask`: the same",
            "the same, for a ring that is exactly a `u32`",
            None,
            move || masks(spins(), best_rotation_of_u32),
        ),
        Race::new("`for_each` orbit: 103 of the crystal's 108", "5 of 108", 0.1, move || {
            let [most, few] = [103, 5].map(|k| choices(&crystal(3), k).1);
            Sides::new(most.count() as usize, listing(most), listing(few))
        }),
        Race::new("`for_each` orbit: 24, 4, 4 on the crystal", "4, 4, 24", 0.1, move || {
            let [rare_last, rare_first] = [arrangements(&[24, 4, 4]), arrangements(&[4, 4, 24])];
            Sides::new(rare_last.count() as usize, listing(rare_last), listing(rare_first))
        }),
    ]
}

fn masks(orbits: Orbits, by_hand: impl Fn(u32) -> u32 + 'static) -> Sides {
    let space = Combinations::<u64>::new(32, 16).unwrap();
    let ranks = super::random_ranks(space.count());
    let masks = Vec::from_iter(ranks.iter().map(|m| space.unrank_mask::<u32>(m).unwrap()));
    let copies = masks.clone();
    let ours =
        move || masks.iter().fold(0, |sum, &mask| sum ^ orbits.canonical_mask(mask).unwrap());
    same_answer(copies.len(), ours, move || copies.iter().fold(0, |sum, &mask| sum ^ by_hand(mask)))
}

/// Site 0 is the highest bit of the reversed word, so the first item is the greatest of those.
#[inline(always)]
fn best_rotation(mask: u64, n: u32) -> u64 {
    let reverse = |word: u64| word.reverse_bits() >> (64 - n);
    let all = u64::MAX >> (64 - n);
    // A word that is written twice has each of its rotations as a window.
    let [forwards, backwards] = [mask, reverse(mask)].map(|word| word << n | word);
    reverse((0..n).fold(0, |best, by| (forwards >> by & all).max(backwards >> by & all).max(best)))
}

#[inline(always)]
fn best_rotation_of_u32(mask: u32) -> u32 {
    let reversed = mask.reverse_bits();
    let best =
        (0..32).fold(0, |best, by| mask.rotate_left(by).max(reversed.rotate_left(by)).max(best));
    best.reverse_bits()
}

fn symmetry(generators: &Generators) -> Symmetry {
    Symmetry::new(generators[0].len(), generators).unwrap()
}

fn choices(generators: &Generators, k: usize) -> (Combinations, Orbits) {
    let space = Combinations::new(generators[0].len(), k).unwrap();
    (space.clone(), space.up_to(&symmetry(generators)).unwrap())
}

fn sum_of_last(orbits: &Orbits) -> usize {
    let mut sum = 0;
    orbits.for_each(|item, size| sum += black_box((item, size)).0[item.len() - 1]);
    sum
}

fn canonical(generators: &Generators, k: usize) -> Sides {
    let ((space, orbits), images) = (choices(generators, k), Images::new(generators, 1));
    let items =
        Vec::from_iter(super::random_ranks(space.count()).iter().map(|m| space.unrank(m).unwrap()));
    let (copies, top) = (items.clone(), space.n() - 1);
    let ours = move || {
        let mut item = vec![0; k];
        let last = |from: &Vec<usize>| {
            item.copy_from_slice(from);
            orbits.canonicalize(&mut item).unwrap();
            item[k - 1]
        };
        items.iter().map(last).sum::<usize>()
    };
    let last = move |item: &Vec<usize>| {
        let mask = item.iter().fold(0, |mask, site| mask | 1 << (top - site));
        top - images.all(mask).fold(mask, u64::max).trailing_zeros() as usize
    };
    same_answer(copies.len(), ours, move || copies.iter().map(&last).sum())
}

fn words(generators: &Generators, orbits: Orbits, space: impl Space + 'static) -> Sides {
    let (images, top) = (Images::new(generators, 2), generators[0].len() - 1);
    let filter = move || {
        let mut sum = 0;
        let visit = |item: &[usize], &word: &u64| {
            if images.all(word).all(|image| image >= word) {
                sum += item[top];
            }
        };
        space.scan(0, |word, site, letter| word | (letter as u64) << (2 * (top - site)), visit);
        sum
    };
    same_answer(orbits.count() as usize, move || sum_of_last(&orbits), filter)
}

fn representatives(name: &str, generators: Generators, k: usize) -> Race {
    Race::new(format!("`representatives` {name}"), "our `for_each`", 0.25, move || {
        let orbits = choices(&generators, k).1;
        let (len, listed) = (orbits.count() as usize, orbits.clone());
        Sides::new(
            len,
            move || _ = black_box(orbits.representatives().unwrap()),
            move || _ = black_box(sum_of_last(&listed)),
        )
    })
}

/// For each symmetry but the identity, what each byte of a word adds to its image. The first site
/// has the highest bits.
struct Images {
    tables: Vec<[u64; 256]>,
    bytes: usize,
}

impl Images {
    fn new(generators: &Generators, bits: usize) -> Self {
        let n = generators[0].len();
        let mut group = vec![Vec::from_iter(0..n)];
        let (mut seen, mut next) = (BTreeSet::from_iter(group.clone()), 0);
        while let Some(map) = group.get(next).cloned() {
            let products = generators.iter().map(|g| Vec::from_iter(map.iter().map(|&i| g[i])));
            group.extend(products.filter(|product| seen.insert(product.clone())));
            next += 1;
        }
        let bytes = (n * bits).div_ceil(8);
        let table = |(map, byte): (&Vec<usize>, usize)| {
            let moved = |bit: usize| 1 << ((n - 1 - map[n - 1 - bit / bits]) * bits + bit % bits);
            let within = 8 * byte..(8 * byte + 8).min(n * bits);
            std::array::from_fn(|value| {
                within.clone().filter(|bit| value >> (bit % 8) & 1 == 1).map(moved).sum()
            })
        };
        Self { tables: itertools::iproduct!(&group[1..], 0..bytes).map(table).collect(), bytes }
    }

    #[inline(always)]
    fn all(&self, word: u64) -> impl Iterator<Item = u64> {
        self.tables.chunks_exact(self.bytes).map(move |tables| {
            tables
                .iter()
                .zip(word.to_le_bytes())
                .fold(0, |image, (table, byte)| image | table[usize::from(byte)])
        })
    }
}

/// The symmetries of a face-centred cubic crystal with so many `cells` each way.
fn crystal(cells: usize) -> Generators {
    let side = 2 * cells;
    let all = itertools::iproduct!(0..side, 0..side, 0..side).map(<[usize; 3]>::from);
    let sites = Vec::from_iter(all.filter(|site| site.iter().sum::<usize>() % 2 == 0));
    let moved = |which: usize, [x, y, z]: [usize; 3]| {
        let image = [[y, z, x], [y, x, z], [side - x, y, z], [x + 1, y + 1, z]][which];
        sites.binary_search(&image.map(|c| c % side)).unwrap()
    };
    (0..4).map(|which| sites.iter().map(|&site| moved(which, site)).collect()).collect()
}

fn board(side: usize, wraps: bool) -> Generators {
    let moved = |which: usize, site: usize| {
        let (row, column) = (site / side, site % side);
        let (row, column) =
            [(column, row), (side - 1 - row, column), ((row + 1) % side, column)][which];
        row * side + column
    };
    (0..2 + usize::from(wraps))
        .map(|which| (0..side * side).map(|site| moved(which, site)).collect())
        .collect()
}
