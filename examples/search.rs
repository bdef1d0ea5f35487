//! An exhaustive search over many machines: which K of N sites should get a depot, so that the
//! total distance from every site to its nearest depot is least?
//!
//! ```text
//! cargo run --release --features rayon --example search -- 40 6 --shard 0/4
//! ```
//!
//! Each process searches its own shard on all its cores, and prints one line; the line with the
//! lowest cost, and then the lowest rank, is the answer. Without `--shard` it searches everything.
//! It reports checkpoints, each of which gives the flags to resume. A search that
//! starts `--from` a rank with no `--best` before it says which ranks it covered.

#[macro_use]
mod common;

use std::io::{IsTerminal, Write};
use std::process::ExitCode;
use std::time::{Duration, Instant};

use combirank::{Combinations, Space};
use common::{Flags, Result, number, remark};

const USAGE: &str = "usage: search N K [--shard I/N] [--from RANK] [--best RANK] [--since RANK]";
const MOST_SITES: usize = 2000;
/// The items between two reports of progress.
const CHUNK: u128 = 1 << 20;
const CHECKPOINT_INTERVAL: Duration = Duration::from_secs(10);

fn main() -> ExitCode {
    common::run_with_flags(USAGE, read_flags, |(shard, checkpoint), arguments| {
        let [n, k] = arguments else {
            return Err(USAGE.into());
        };
        let n = number("N", n)?;
        let k = number("K", k)?;
        if !(1..=n).contains(&k) || n > MOST_SITES {
            return Err(format!("K must be from 1 to N, and N at most {MOST_SITES}").into());
        }
        let space = Combinations::new(n, k).map_err(|_| {
            format!("there are 2^128 or more ways to choose {k} of {n} sites; use a smaller N or K")
        })?;
        search(&Map::new(n), &space, shard, checkpoint)
    })
}

/// An index, counted from 0, and the number of parts.
type Shard = (usize, usize);

fn read_flags(flags: &mut Flags) -> Result<(Shard, Checkpoint)> {
    let shard = flags.text("--shard")?.map_or(Ok((0, 1)), |text| read_shard(&text))?;
    let from = flags.number("--from")?;
    let best = flags.number("--best")?;
    let since = flags.number("--since")?;
    Ok((shard, Checkpoint { from, best, since }))
}

fn read_shard(text: &str) -> Result<Shard> {
    let (index, parts) = text.split_once('/').ok_or("a shard is written I/N, as 0/4")?;
    Ok((number("a shard", index)?, number("the number of shards", parts)?))
}

/// Where to go on `from`, the rank of the `best` item before that, and the rank at which that search
/// began, if it was not the shard's first.
struct Checkpoint {
    from: Option<u128>,
    best: Option<u128>,
    since: Option<u128>,
}

/// A cost and its depots. Ties go to the lowest rank, so every way of sharding agrees.
type Best = Option<(u32, Vec<usize>)>;

fn search(
    map: &Map,
    space: &Combinations<u128>,
    (index, parts): Shard,
    Checkpoint { from, best, since }: Checkpoint,
) -> Result {
    let ranks = space.shard(index, parts)?.bounds();
    let mut next = from.unwrap_or(ranks.start);
    if !(ranks.start..=ranks.end).contains(&next) {
        return Err(format!("--from {next} is outside this shard, ranks {ranks:?}").into());
    }
    // `--best` stands for the ranks before `--from`: all of the shard's, or those `--since` one.
    let earliest = since.unwrap_or(ranks.start);
    if !(ranks.start..=next).contains(&earliest) {
        return Err(
            format!("--since {earliest} is outside the ranks {}..={next}", ranks.start).into()
        );
    }
    let start =
        if best.is_some_and(|best| (earliest..next).contains(&best)) { earliest } else { next };
    let (caveat, since) = match start == ranks.start {
        true => (String::new(), String::new()),
        false => (format!(", ranks {start}..{} only", ranks.end), format!(" --since {start}")),
    };
    let mut best: Best =
        best.map(|rank| space.unrank(rank)).transpose()?.map(|item| (map.cost(&item), item));

    let start = next;
    let mut last_checkpoint = Instant::now();
    while next < ranks.end {
        let end = ranks.end.min(next.saturating_add(CHUNK));
        let keep_cheaper = |best: Best, item: &[usize]| match (map.cost(item), best) {
            (cost, Some(best)) if best.0 <= cost => Some(best),
            (cost, _) => Some((cost, item.to_vec())),
        };
        best = better(best, space.range(next..end)?.par_fold(|| None, keep_cheaper, better));
        next = end;
        if std::io::stderr().is_terminal() {
            let done = (next - start) as f64 / (ranks.end - start) as f64;
            _ = write!(std::io::stderr(), "{:5.1}%\r", 100.0 * done);
        }
        if let Some((_, item)) = &best
            && last_checkpoint.elapsed() >= CHECKPOINT_INTERVAL
        {
            let flags =
                format!("--shard {index}/{parts} --from {next} --best {}", space.rank(item)?);
            remark(format_args!("checkpoint: {flags}{since}"));
            last_checkpoint = Instant::now();
        }
    }
    match best {
        Some((cost, item)) => say!(
            "cost {cost} rank {} depots {item:?} shard {index}/{parts}{caveat}",
            space.rank(&item)?
        ),
        None => remark(format_args!("shard {index}/{parts} has nothing to search{caveat}")),
    }
    Ok(())
}

fn better(a: Best, b: Best) -> Best {
    a.into_iter().chain(b).min()
}

/// The street distances between sites that are scattered the same way on every machine.
struct Map(Vec<Vec<u32>>);

impl Map {
    fn new(sites: usize) -> Self {
        let place = |i: u32| (i * i * 37 % 1009, (i * i % 997) * i % 997);
        let distance = |(x, y): (u32, u32), (u, v): (u32, u32)| x.abs_diff(u) + y.abs_diff(v);
        let places = (0..sites as u32).map(place);
        Self(places.clone().map(|a| places.clone().map(|b| distance(a, b)).collect()).collect())
    }

    fn cost(&self, depots: &[usize]) -> u32 {
        self.0
            .iter()
            .filter_map(|from_site| depots.iter().map(|&depot| from_site[depot]).min())
            .sum()
    }
}
