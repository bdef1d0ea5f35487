//! The same races under criterion, each side beside its baseline: `cargo bench --bench criterion`.

mod harness;
mod workloads;

use std::time::Duration;

use criterion::{Criterion, Throughput};

fn main() {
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
