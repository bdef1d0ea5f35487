//! Prints every ratio to a baseline as a table: `cargo bench --bench ratios [-- FILTER…]`.
//!
//! With `CRITERION=1` in the environment, criterion runs the same races, and takes its own options.

mod harness;
mod workloads;

use std::time::Duration;

use criterion::{Criterion, Throughput};

fn main() {
    if std::env::var_os("CRITERION").is_some() {
        run_by_criterion();
    } else if std::env::args().any(|arg| arg == "--once") {
        harness::run_once(workloads::all());
    } else if harness::run_by_cargo_bench() {
        harness::print_ratios(workloads::all());
    }
}

fn run_by_criterion() {
    let mut criterion = Criterion::default()
        .sample_size(20)
        .warm_up_time(Duration::from_millis(300))
        .measurement_time(Duration::from_secs(1))
        .configure_from_args();
    for race in workloads::all() {
        let mut sides = (race.prepare)();
        let mut group =
            criterion.benchmark_group(format!("{} against {}", race.name, race.against));
        group.throughput(Throughput::Elements(sides.units as u64));
        group.bench_function("ours", |bencher| bencher.iter(&mut sides.ours));
        if let Some(baseline) = &mut sides.baseline {
            group.bench_function("baseline", |bencher| bencher.iter(&mut *baseline));
        }
        group.finish();
    }
    criterion.final_summary();
}
