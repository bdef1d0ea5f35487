#!/usr/bin/env bash
# Times the builds of a small program that does one `element` with a big rank, beside the same with an
# earlier commit of this crate: benches/compile_time.sh [COMMIT [RUNS]]. It prints the least of the runs.
set -euo pipefail
shopt -s inherit_errexit
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

mkdir -p "$work"/{before,now}/{crate,src}
git -C "$root" archive "${1:-b00afea}" | tar -x -C "$work/before/crate"
cp -r "$root"/{Cargo.toml,README.md,src,docs,benches,examples,tests} "$work/now/crate"
for side in before now; do
  cat >"$work/$side/Cargo.toml" <<TOML
[package]
name = "program"
edition = "2024"
[dependencies]
combirank = { path = "crate" }
[workspace]
exclude = ["crate"]
TOML
  cat >"$work/$side/src/main.rs" <<RUST
use combirank::{BigUint, Combination};
fn main() {
    let rank = BigUint::from(std::env::args().len()) << 150;
    println!("{}", Combination::new(200, 100).unwrap().element(rank).unwrap());
}
RUST
  cargo fetch --quiet --manifest-path "$work/$side/Cargo.toml"
done

# The milliseconds that one side takes to build in a profile, once these packages or all are cleaned.
build() {
  local side=$1 profile=$2
  shift 2
  cargo clean --quiet --manifest-path "$work/$side/Cargo.toml" --profile "$profile" "$@"
  local start=$(date +%s%N)
  cargo build --quiet --manifest-path "$work/$side/Cargo.toml" --profile "$profile"
  echo $((($(date +%s%N) - start) / 1000000))
}

row() {
  local name=$1
  shift
  for _ in $(seq "$runs"); do
    before=$(build before "$@")
    now=$(build now "$@")
    echo "$before $now"
  done |
    awk -v name="$name" '
      NR == 1 || $1 < before { before = $1 }
      NR == 1 || $2 < now { now = $2 }
      END { printf "%s: %d ms before, %d ms now, %.2fx\n", name, before, now, before / now }'
}

runs=${2:-3}
unset CARGO_TARGET_DIR
row "clean, in debug" dev
row "clean, in release" release
row "the program alone, in release" release -p program
