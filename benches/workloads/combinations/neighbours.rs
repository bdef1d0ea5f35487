//! The ranks of an item's neighbours, against a running sum over a Pascal table that checks nothing.

use std::hint::black_box;

use combirank::{Combinations, Space};

use crate::harness::{Race, Sides};
use crate::workloads::checks::same_answer;
use crate::workloads::random_ranks;

const AGAINST: &str = "a running sum by hand";

/// About so many neighbours are taken in one run.
const NEIGHBOURS: usize = 1 << 18;

pub fn races() -> Vec<Race> {
    let cofacets =
        [(2000, 2), (2000, 3), (50_000, 3), (500, 5), (24, 12), (24, 18)].map(|(n, k)| {
            Race::new(format!("`cofacets` {k} of {n}"), AGAINST, 1.0, move || cofacets(n, k))
        });
    let facets = [(500, 5), (60, 8), (24, 12), (24, 18)].map(|(n, k)| {
        Race::new(format!("`facets` {k} of {n}"), AGAINST, 0.6, move || facets(n, k))
    });
    let tour = Race::new("Held–Karp by `facets`, 22 cities", AGAINST, 0.9, held_karp);
    cofacets.into_iter().chain(facets).chain([tour]).collect()
}

/// C(c, j) at `j * (n + 1) + c`.
struct Table {
    n: usize,
    cells: Vec<u64>,
}

impl Table {
    fn new(n: usize, k: usize) -> Self {
        let mut cells = vec![0u64; (k + 1) * (n + 1)];
        cells[..=n].fill(1);
        for i in (n + 1..cells.len()).filter(|i| i % (n + 1) > 0) {
            cells[i] = cells[i - 1] + cells[i - n - 2];
        }
        Self { n, cells }
    }

    #[inline(always)]
    fn choose(&self, c: usize, j: usize) -> u64 {
        self.cells[j * (self.n + 1) + c]
    }

    #[inline(always)]
    fn rank(&self, item: &[usize]) -> u64 {
        item.iter().enumerate().map(|(i, &element)| self.choose(element, i + 1)).sum()
    }

    #[inline(always)]
    fn facets(&self, item: &[usize], mut visit: impl FnMut(usize, u64)) {
        let mut rank = self.rank(&item[1..]);
        visit(item[0], rank);
        for i in 1..item.len() {
            rank = rank - self.choose(item[i], i) + self.choose(item[i - 1], i);
            visit(item[i], rank);
        }
    }

    /// From the highest element down.
    #[inline(always)]
    fn cofacets(&self, item: &[usize], mut visit: impl FnMut(usize, u64)) {
        let mut others = self.rank(item);
        let mut below = item.len();
        for value in (0..self.n).rev() {
            if below > 0 && item[below - 1] == value {
                others = others - self.choose(value, below) + self.choose(value, below + 1);
                below -= 1;
            } else {
                visit(value, others + self.choose(value, below + 1));
            }
        }
    }
}

/// Both sides add up the same neighbours of the same random items, which have so many `each`.
fn race(
    (n, k, each): (usize, usize, usize),
    ours: impl Fn(&Combinations, &[usize], &mut u64) + 'static,
    by_hand: impl Fn(&Table, &[usize], &mut u64) + 'static,
) -> Sides {
    fn total(flat: &[usize], k: usize, add_all: impl Fn(&[usize], &mut u64)) -> u64 {
        let mut total = 0;
        black_box(flat).chunks_exact(k).for_each(|item| add_all(item, &mut total));
        total
    }
    let (n, k) = black_box((n, k));
    let space = Combinations::<u64>::colex(n, k).unwrap();
    let table = Table::new(n, k + 1);
    let mut ranks = random_ranks(space.count());
    ranks.truncate(NEIGHBOURS / each);
    let mut flat = Vec::new();
    space.unrank_many(&ranks, &mut flat).unwrap();
    let same_flat = flat.clone();
    same_answer(
        ranks.len() * each,
        move || total(&flat, k, |item, total| ours(&space, item, total)),
        move || total(&same_flat, k, |item, total| by_hand(&table, item, total)),
    )
}

/// Each step depends on the one before, so neither side can skip a neighbour or merge two.
#[inline(always)]
fn add(total: &mut u64, element: usize, rank: u64) {
    *total = total.rotate_left(1) ^ rank.wrapping_add(element as u64);
}

fn facets(n: usize, k: usize) -> Sides {
    race(
        (n, k, k),
        |space, item, total| {
            for (element, rank) in space.facets(item).unwrap() {
                add(total, element, rank);
            }
        },
        |table, item, total| table.facets(item, |element, rank| add(total, element, rank)),
    )
}

fn cofacets(n: usize, k: usize) -> Sides {
    race(
        (n, k, n - k),
        |space, item, total| {
            for (element, rank) in space.cofacets(item).unwrap().rev() {
                add(total, element, rank);
            }
        },
        |table, item, total| table.cofacets(item, |element, rank| add(total, element, rank)),
    )
}

const CITIES: usize = 22;

/// The shortest tour from a home city, as the recipe finds it. `extend` fills the next layer, given
/// its k and the layer before.
fn shortest_tour(extend: impl Fn(usize, &Distances, &[u32], &mut Vec<u32>)) -> u32 {
    let distance = |a: usize, b: usize| ((a + 1) * (b + 1) * 7919 % 1009) as u32;
    let distances: Distances = black_box(Vec::from_iter(
        (0..CITIES).map(|a| Vec::from_iter((0..CITIES).map(|b| distance(a, b)))),
    ));
    let n = distances.len() - 1;
    let mut layer = distances[n][..n].to_vec();
    for k in 2..=n {
        let mut next = Vec::new();
        extend(k, &distances, &layer, &mut next);
        layer = next;
    }
    layer.iter().zip(&distances[n]).map(|(path, home)| path + home).min().unwrap()
}

type Distances = Vec<Vec<u32>>;

/// The shortest path through `set` that ends at the city in this `position`, given those through
/// the set without it.
#[inline(always)]
fn shortest_path(set: &[usize], position: usize, paths: &[u32], distances: &Distances) -> u32 {
    let to_last = &distances[set[position]];
    let others = set[..position].iter().chain(&set[position + 1..]);
    others.zip(paths).map(|(&city, path)| path + to_last[city]).min().unwrap()
}

fn held_karp() -> Sides {
    let ours = |k, distances: &Distances, layer: &[u32], next: &mut Vec<u32>| {
        let sets = Combinations::<u64>::colex(distances.len() - 1, k).unwrap();
        sets.for_each(|set| {
            for (position, (_, rank)) in sets.facets(set).unwrap().enumerate() {
                let paths = &layer[rank as usize * (k - 1)..][..k - 1];
                next.push(shortest_path(set, position, paths, distances));
            }
        });
    };
    let by_hand = |k, distances: &Distances, layer: &[u32], next: &mut Vec<u32>| {
        let n = distances.len() - 1;
        let table = Table::new(n, k);
        let mut set = Vec::from_iter(0..k);
        for _ in 0..table.choose(n, k) {
            let mut position = 0;
            table.facets(&set, |_, rank| {
                let paths = &layer[rank as usize * (k - 1)..][..k - 1];
                next.push(shortest_path(&set, position, paths, distances));
                position += 1;
            });
            let mut i = 0;
            while i + 1 < k && set[i] + 1 == set[i + 1] {
                set[i] = i;
                i += 1;
            }
            set[i] += 1;
        }
    };
    same_answer(1, move || shortest_tour(ours), move || shortest_tour(by_hand))
}
