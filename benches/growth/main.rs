//! How times grow with size: `cargo bench --bench growth -- --lopsided [FILTER…]`, or `--costs`, or
//! `--cliffs [N]`. With none of the three, it runs them all.

mod cliffs;
mod costs;
#[path = "../harness/mod.rs"]
mod harness;
mod lopsided;

fn main() {
    let parts: [(_, fn()); 3] =
        [("--costs", costs::run), ("--lopsided", lopsided::run), ("--cliffs", cliffs::run)];
    let is_named = |name: &str| std::env::args().any(|arg| arg == name);
    let all = !parts.iter().any(|(name, _)| is_named(name));
    for (name, run) in parts {
        if harness::run_by_cargo_bench() && (all || is_named(name)) {
            run();
        }
    }
}
