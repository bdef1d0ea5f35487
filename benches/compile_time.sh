#!/usr/bin/env bash
# Times the builds of a small program that does one `element` with a big rank, with the whole crate and
# with its core alone: benches/compile_time.sh [RUNS]. It prints the least CPU time of the runs.
set -euo pipefail
shopt -s inherit_errexit
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

mkdir "$work/src"
cat >"$work/Cargo.toml" <<TOML
[package]
name = "program"
edition = "2024"
[features]
spaces = ["combirank/spaces"]
[dependencies]
combirank = { path = "$root", default-features = false, features = ["std"] }
TOML
cat >"$work/src/main.rs" <<RUST
use combirank::{BigUint, Combination};
fn main() {
    let rank = BigUint::from(std::env::args().len()) << 150;
    println!("{}", Combination::new(200, 100).unwrap().element(rank).unwrap());
}
RUST
cd "$work"
cargo fetch --quiet

# The seconds that a build with these features takes in a profile, once these packages or all are cleaned.
build() {
  local features=$1 profile=$2 TIMEFORMAT='%U %S'
  shift 2
  cargo build --quiet --profile "$profile" --features "$features"
  cargo clean --quiet --profile "$profile" "$@"
  { time cargo build --quiet --profile "$profile" --features "$features"; } 2>&1 | awk '{ print $1 + $2 }'
}

row() {
  local name=$1
  shift
  for _ in $(seq "$runs"); do
    echo "$(build spaces "$@") $(build "" "$@")"
  done |
    awk -v name="$name" '
      NR == 1 || $1 < whole { whole = $1 }
      NR == 1 || $2 < core { core = $2 }
      END { printf "%s: %.1f s whole, %.1f s core, %.1fx\n", name, whole, core, whole / core }'
}

runs=${1:-3}
unset CARGO_TARGET_DIR
row "clean, in debug" dev
row "clean, in release" release
row "the crate and the program, in release" release -p combirank
row "the program alone, in release" release -p program
