//! Races rank and unrank at every k, and prints the worst cells: `cargo bench --bench plane`.
//!
//! Cliffs hide between chosen sizes, so this chooses none. It takes every k whose count fits a word,
//! for a spread of n on both sides of each tier. Arguments name other values of n, and `--all` prints
//! every cell.

mod harness;

use std::hint::{black_box, select_unpredictable as select};
use std::time::Duration;

use combirank::{Combination, Combinations, Count, Space, binomial::choose_u128};
use harness::{Sides, Work, duration};
use rand::{RngExt, SeedableRng, rngs::StdRng};

const SPREAD: [usize; 31] = [
    6, 12, 16, 20, 26, 33, 40, 52, 66, 67, 68, 80, 100, 131, 132, 160, 161, 200, 256, 257, 500,
    1024, 1025, 2500, 4868, 4869, 18_580, 18_581, 32_768, 32_769, 49_153,
];

/// No one would write a larger table by hand.
const MAX_TABLE_BYTES: usize = 4 << 20;

/// The elements in one run: too many for the branch predictor to learn, but within the cache.
const ELEMENTS: usize = 1 << 15;

const TIME_PER_CELL: Duration = Duration::from_millis(6);

/// A cell that seems short is measured again for longer, since noise alone may have made it so.
const TIME_PER_SHORT_CELL: Duration = Duration::from_millis(40);

const WORST_SHOWN: usize = 8;

/// Each call, and the least ratio of the baseline's time to ours.
const CALLS: [(&str, f64); 6] = [
    ("a space's `rank`, lex", 0.7),
    ("a space's `rank`, colex", 0.7),
    ("`Combination::rank`", 0.6),
    ("`unrank_into`, lex", 1.3),
    ("`unrank_into`, colex", 1.3),
    ("`Combination::element`", 1.0),
];

/// The baseline: one flat Pascal table, with C(c, j) at `j * (n + 1) + c`.
#[derive(Clone)]
struct Table<W> {
    n: usize,
    k: usize,
    cells: Vec<W>,
    last_rank: W,
}

impl<W: Count + Copy> Table<W> {
    fn new(n: usize, k: usize) -> Self {
        // A cell that does not fit is above every rank, which is all that a search asks of it.
        let most = W::try_from((combirank::BigUint::ONE << (8 * size_of::<W>())) - 1u8).unwrap();
        let mut cells = vec![W::zero(); (k + 1) * (n + 1)];
        cells[..=n].fill(W::one());
        for i in (n + 1..cells.len()).filter(|i| i % (n + 1) > 0) {
            cells[i] = cells[i - 1].checked_add(&cells[i - n - 2]).unwrap_or(most);
        }
        Self { n, k, last_rank: cells[cells.len() - 1] - W::one(), cells }
    }

    #[inline(always)]
    fn rank<const IS_LEX: bool>(&self, item: &[usize]) -> Option<W> {
        let Self { n, k, .. } = *self;
        if item.len() != k {
            return None;
        }
        let mut sum = W::zero();
        let mut least = 0;
        for (i, &element) in item.iter().enumerate() {
            if element < least || element >= n {
                return None;
            }
            least = element + 1;
            let (c, j) = if IS_LEX { (n - 1 - element, k - i) } else { (element, i + 1) };
            sum += self.cells[j * (n + 1) + c];
        }
        Some(if IS_LEX { self.last_rank - sum } else { sum })
    }

    /// By a scan or by a binary search for each digit. Neither branches on the rank.
    #[inline(always)]
    fn unrank<const IS_LEX: bool, const SCANS: bool>(&self, rank: W, item: &mut [usize]) {
        let Self { n, k, .. } = *self;
        let mut x = if IS_LEX { self.last_rank - rank } else { rank };
        let mut put = |j: usize, c: usize| match IS_LEX {
            true => item[k - j] = n - 1 - c,
            false => item[j - 1] = c,
        };
        if SCANS {
            let mut j = k;
            for c in (0..n).rev() {
                if j == 0 {
                    break;
                }
                let binomial = self.cells[j * (n + 1) + c];
                let is_taken = binomial <= x;
                put(j, c);
                x -= select(is_taken, binomial, W::zero());
                j -= usize::from(is_taken);
            }
            return;
        }
        for j in (1..k + 1).rev() {
            let column = &self.cells[j * (n + 1)..][..n];
            let c = column.partition_point(|&binomial| binomial <= x) - 1;
            x -= column[c];
            put(j, c);
        }
    }
}

/// Random ranks for one n and k.
#[derive(Clone)]
struct Inputs<W> {
    table: Table<W>,
    ranks: Vec<W>,
}

impl<W: Count + Copy> Inputs<W> {
    fn new(n: usize, k: usize, count: u128) -> Self {
        let mut rng = StdRng::seed_from_u64(1);
        let mut rank = || W::try_from(rng.random_range(0..count).into()).unwrap();
        let ranks = (0..ELEMENTS / k.max(4)).map(|_| rank()).collect();
        Self { table: Table::new(black_box(n), black_box(k)), ranks }
    }

    fn space<const IS_LEX: bool>(&self) -> Combinations<W> {
        let new = if IS_LEX { Combinations::new } else { Combinations::colex };
        new(self.table.n, self.table.k).unwrap()
    }

    /// The item at each rank, on which all sides agree.
    fn items<const IS_LEX: bool>(&self) -> Vec<Combination> {
        let space = self.space::<IS_LEX>();
        let first = Combination::new(self.table.n, self.table.k).unwrap();
        let mut by_hand = first.to_vec();
        let checked = |&rank: &W| {
            let item = Combination::from_slice(first.n(), &space.unrank(rank).unwrap()).unwrap();
            self.table.unrank::<IS_LEX, false>(rank, &mut by_hand);
            assert_eq!(by_hand, *item);
            if self.may_scan() {
                self.table.unrank::<IS_LEX, true>(rank, &mut by_hand);
                assert_eq!(by_hand, *item);
            }
            assert_eq!(
                [space.rank(item.as_slice()).ok(), self.table.rank::<IS_LEX>(&item)],
                [Some(rank); 2]
            );
            assert!(!IS_LEX || (first.element(rank).unwrap() == item && item.rank() == Ok(rank)));
            item
        };
        self.ranks.iter().map(checked).collect()
    }

    /// False where a scan would take far longer than a search.
    fn may_scan(&self) -> bool {
        self.table.n <= 64 * (self.table.k + 1)
    }

    fn each_rank(&self, mut call: impl FnMut(W) + 'static) -> Work {
        let ranks = self.ranks.clone();
        Box::new(move || ranks.iter().for_each(|&rank| call(rank)))
    }

    fn ranking<const IS_LEX: bool>(&self, of_values: bool) -> (Work, Vec<Work>) {
        fn each<W>(items: &[Combination], rank: impl Fn(&Combination) -> W + 'static) -> Work {
            let items = items.to_vec();
            Box::new(move || items.iter().for_each(|item| _ = black_box(rank(item))))
        }
        let items = self.items::<IS_LEX>();
        let space = self.space::<IS_LEX>();
        let table = self.table.clone();
        let ours = match of_values {
            true => each(&items, |item| item.rank::<W>().unwrap()),
            false => each(&items, move |item| space.rank(item.as_slice()).unwrap()),
        };
        (ours, vec![each(&items, move |item| table.rank::<IS_LEX>(item).unwrap())])
    }

    fn unranking<const IS_LEX: bool>(&self) -> (Work, Vec<Work>) {
        let space = self.space::<IS_LEX>();
        let mut item = Vec::new();
        let ours = self.each_rank(move |rank| {
            space.unrank_into(rank, &mut item).unwrap();
            black_box(&item[..]);
        });
        let scan = self.may_scan().then(|| self.in_buffer::<IS_LEX, true>());
        (ours, [self.in_buffer::<IS_LEX, false>()].into_iter().chain(scan).collect())
    }

    fn in_buffer<const IS_LEX: bool, const SCANS: bool>(&self) -> Work {
        let table = self.table.clone();
        let mut item = vec![0; table.k];
        self.each_rank(move |rank| {
            assert!(rank <= table.last_rank);
            table.unrank::<IS_LEX, SCANS>(rank, &mut item);
            black_box(&item[..]);
        })
    }

    fn elements(&self) -> (Work, Vec<Work>) {
        let first = Combination::new(self.table.n, self.table.k).unwrap();
        let ours = self.each_rank(move |rank| _ = black_box(&first.element(rank).unwrap()));
        let scan = self.may_scan().then(|| self.in_new_vec::<true>());
        (ours, [self.in_new_vec::<false>()].into_iter().chain(scan).collect())
    }

    fn in_new_vec<const SCANS: bool>(&self) -> Work {
        let table = self.table.clone();
        self.each_rank(move |rank| {
            assert!(rank <= table.last_rank);
            // Zeroed memory would be slower to get.
            let mut item = Vec::from_iter(0..table.k);
            table.unrank::<true, SCANS>(rank, &mut item);
            black_box(&item);
        })
    }

    /// Our side of one of the [`CALLS`], and the ways to do it by hand.
    fn sides(&self, call: usize) -> (Work, Vec<Work>) {
        match call {
            0 => self.ranking::<true>(false),
            1 => self.ranking::<false>(false),
            2 => self.ranking::<true>(true),
            3 => self.unranking::<true>(),
            4 => self.unranking::<false>(),
            _ => self.elements(),
        }
    }

    /// Our seconds for one call, and those of the faster way by hand.
    fn measure(&self, call: usize, time: Duration) -> (f64, f64) {
        let (ours, by_hand) = self.sides(call);
        let times = Sides::measure_all(self.ranks.len(), [ours].into_iter().chain(by_hand), time);
        (times[0], times[1..].iter().copied().fold(f64::INFINITY, f64::min))
    }

    fn cells(&self) -> [Cell; CALLS.len()] {
        std::array::from_fn(|call| {
            let (mut ours, mut baseline) = self.measure(call, TIME_PER_CELL);
            if baseline / ours < CALLS[call].1 {
                (ours, baseline) = self.measure(call, TIME_PER_SHORT_CELL);
            }
            Cell { n: self.table.n, k: self.table.k, ours, ratio: baseline / ours }
        })
    }
}

struct Cell {
    n: usize,
    k: usize,
    ours: f64,
    ratio: f64,
}

/// A cell for each call, unless the count fits no word or the table would be too large.
fn cells(n: usize, k: usize) -> Option<[Cell; CALLS.len()]> {
    let count = choose_u128(n, k)?;
    let is_narrow = u64::try_from(count).is_ok();
    let bytes = (n + 1) * (k + 1) * if is_narrow { 8 } else { 16 };
    (bytes <= MAX_TABLE_BYTES).then(|| match is_narrow {
        true => Inputs::<u64>::new(n, k, count).cells(),
        false => Inputs::<u128>::new(n, k, count).cells(),
    })
}

fn main() {
    if !harness::run_by_cargo_bench() {
        return;
    }
    let asked = Vec::from_iter(std::env::args().filter_map(|arg| arg.parse().ok()));
    let spread = if asked.is_empty() { &SPREAD[..] } else { &asked };
    let prints_all = std::env::args().any(|arg| arg == "--all");

    let mut by_call = CALLS.map(|_| Vec::new());
    for row in spread.iter().flat_map(|&n| (0..=n).filter_map(move |k| cells(n, k))) {
        if prints_all {
            let figures =
                row.each_ref().map(|cell| format!("{:.2} ({})", cell.ratio, duration(cell.ours)));
            println!("C({},{})\t{}", row[0].n, row[0].k, figures.join("\t"));
        }
        by_call.iter_mut().zip(row).for_each(|(cells, cell)| cells.push(cell));
    }

    println!("| Call | Target | Median | Cells short | The worst | The worst for k = 0 |");
    println!("| --- | --: | --: | --: | --- | --: |");
    for ((call, target), mut cells) in CALLS.into_iter().zip(by_call) {
        cells.sort_by(|a, b| a.ratio.total_cmp(&b.ratio));
        let median = cells[cells.len() / 2].ratio;
        let short = cells.partition_point(|cell| cell.ratio < target);
        let show = |Cell { n, k, ratio, .. }: &Cell| format!("{ratio:.2} at C({n},{k})");
        // With no element the baseline does nothing at all, so those cells would hide every other.
        let (empty, others): (Vec<_>, Vec<_>) = cells.iter().partition(|cell| cell.k == 0);
        let worst = Vec::from_iter(others.into_iter().take(WORST_SHOWN).map(show)).join(", ");
        let (all, worst_empty) = (cells.len(), empty[0].ratio);
        println!(
            "| {call} | {target} | {median:.2} | {short} of {all} | {worst} | {worst_empty:.2} |"
        );
    }
}
