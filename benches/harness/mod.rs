//! A race is one piece of work done by us and by a baseline.

#![allow(dead_code, reason = "each benchmark program uses its own part")]

use std::time::{Duration, Instant};

/// How long the two sides of one race take turns for.
const TIME_PER_RACE: Duration = Duration::from_millis(1200);
/// A turn repeats its work until it is long enough to time.
const SHORTEST_TURN: Duration = Duration::from_millis(4);
const FEWEST_TURNS: usize = 3;

pub type Work = Box<dyn FnMut()>;

/// Work to measure. `prepare` builds its inputs, outside the timing.
pub struct Race {
    pub name: String,
    pub against: &'static str,
    /// The least acceptable ratio of the baseline's time to ours.
    pub target: Option<f64>,
    pub prepare: Box<dyn FnOnce() -> Sides>,
}

pub struct Sides {
    /// The calls or items in one run of our side.
    pub units: usize,
    pub ours: Work,
    pub baseline: Option<Work>,
}

impl Race {
    pub fn new(
        name: impl Into<String>,
        against: &'static str,
        target: impl Into<Option<f64>>,
        prepare: impl FnOnce() -> Sides + 'static,
    ) -> Self {
        Self { name: name.into(), against, target: target.into(), prepare: Box::new(prepare) }
    }
}

impl Sides {
    pub fn new(
        units: usize,
        ours: impl FnMut() + 'static,
        baseline: impl FnMut() + 'static,
    ) -> Self {
        Self { units, ours: Box::new(ours), baseline: Some(Box::new(baseline)) }
    }

    pub fn alone(units: usize, ours: impl FnMut() + 'static) -> Self {
        Self { units, ours: Box::new(ours), baseline: None }
    }

    /// The median seconds per unit of our side, and of the baseline.
    pub fn measure(self, time: Duration) -> (f64, Option<f64>) {
        let medians =
            Self::measure_all(self.units, [self.ours].into_iter().chain(self.baseline), time);
        (medians[0], medians.get(1).copied())
    }

    /// The median seconds per unit of each side. They take turns, so that noise falls on all.
    pub fn measure_all(
        units: usize,
        sides: impl Iterator<Item = Work>,
        time: Duration,
    ) -> Vec<f64> {
        let mut sides = Vec::from_iter(sides.map(Timer::new));
        let start = Instant::now();
        while start.elapsed() < time || sides[0].turns.len() < FEWEST_TURNS {
            sides.iter_mut().for_each(|side| side.take_turn(time));
        }
        sides.into_iter().map(|side| side.median() / units as f64).collect()
    }
}

struct Timer {
    work: Work,
    repeats: u32,
    turns: Vec<f64>,
}

impl Timer {
    fn new(mut work: Work) -> Self {
        work();
        Self { work, repeats: 1, turns: Vec::new() }
    }

    fn take_turn(&mut self, time: Duration) {
        let start = Instant::now();
        (0..self.repeats).for_each(|_| (self.work)());
        let elapsed = start.elapsed();
        self.turns.push(elapsed.as_secs_f64() / f64::from(self.repeats));
        if elapsed < SHORTEST_TURN.min(time / 50) {
            self.repeats *= 4;
        }
    }

    fn median(mut self) -> f64 {
        self.turns.sort_by(f64::total_cmp);
        self.turns[self.turns.len() / 2]
    }
}

/// False under `cargo test --all-targets`, which runs benchmark programs unoptimised.
pub fn run_by_cargo_bench() -> bool {
    std::env::args().any(|arg| arg == "--bench")
}

/// Whether a row's name contains one of the program's arguments, or there is none.
pub fn is_wanted(name: &str) -> bool {
    let mut filters = std::env::args().skip(1).filter(|arg| !arg.starts_with("--")).peekable();
    filters.peek().is_none() || filters.any(|filter| name.contains(&filter))
}

/// Runs our side of each wanted race once, and prints its units and its name. `instructions.sh`
/// counts what runs inside `counted`.
pub fn run_once(races: Vec<Race>) {
    #[inline(never)]
    fn counted(work: &mut Work) {
        work();
        // With nothing after it, the call would become a jump, and the count would miss its end.
        std::hint::black_box(());
    }
    for Race { name, against, prepare, .. } in
        races.into_iter().filter(|race| is_wanted(&race.name))
    {
        let mut sides = prepare();
        counted(&mut sides.ours);
        println!("{}\t{name}, against {against}", sides.units);
    }
}

/// Prints a Markdown table of the wanted races.
pub fn print_ratios(races: Vec<Race>) {
    println!("| Work | Against | Ours | Baseline | Ratio | Target |");
    println!("| --- | --- | --: | --: | --: | --: |");
    for Race { name, against, target, prepare } in races {
        if !is_wanted(&name) {
            continue;
        }
        let (ours, baseline) = prepare().measure(TIME_PER_RACE);
        let ratio = baseline.map(|baseline| baseline / ours);
        let verdict = match target.zip(ratio) {
            Some((target, ratio)) if ratio < target => format!("{}× (missed)", two_figures(target)),
            Some((target, _)) => format!("{}×", two_figures(target)),
            None => String::new(),
        };
        let (ours, baseline) = (duration(ours), baseline.map(duration).unwrap_or_default());
        let ratio = ratio.map(|ratio| format!("{}×", two_figures(ratio))).unwrap_or_default();
        println!("| {name} | {against} | {ours} | {baseline} | {ratio} | {verdict} |");
    }
}

pub fn duration(seconds: f64) -> String {
    let units = [("s", 1.0), ("ms", 1e-3), ("µs", 1e-6)];
    let (unit, scale) =
        units.into_iter().find(|&(_, scale)| seconds >= scale).unwrap_or(("ns", 1e-9));
    format!("{} {unit}", two_figures(seconds / scale))
}

/// No more than the noise can bear.
fn two_figures(x: f64) -> String {
    let decimals = |x: f64| 1 - x.max(1e-9).log10().floor() as i32;
    let rounded = (x * 10f64.powi(decimals(x))).round() / 10f64.powi(decimals(x));
    format!("{rounded:.0$}", decimals(rounded).max(0) as usize)
}
