//! Prints every ratio to a baseline as a table: `cargo bench --bench ratios [-- FILTER…]`.

mod harness;
mod workloads;

fn main() {
    if harness::run_by_cargo_bench() {
        harness::print_ratios(workloads::all());
    }
}
