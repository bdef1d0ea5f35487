//! Prints every ratio to a baseline as a table: `cargo bench --all-features --bench ratios [-- FILTER…]`.

mod harness;
mod workloads;

fn main() {
    if std::env::args().any(|arg| arg == "--once") {
        harness::run_once(workloads::all());
    } else if harness::run_by_cargo_bench() {
        harness::print_ratios(workloads::all());
    }
}
