#!/usr/bin/env bash
# What an everyday loop costs besides its time in a release build, beside itertools: the time of 2 of
# 4 in a debug build, and the bytes and the build time that 40 more call sites add.
set -euo pipefail
crate=$(cd "$(dirname "$0")/.." && pwd)
mkdir -p "$crate/target/call_site/src/bin" && cd "$crate/target/call_site"
cat > Cargo.toml <<TOML
package = { name = "call_site", edition = "2024" }
dependencies = { combirank = { path = "../.." }, itertools = "0.16" }
workspace = {}
TOML

# Writes a program with this import and this iterator, at so many call sites.
program() {
  echo "use $1; use std::hint::black_box; fn main() {"
  echo "let (values, start) = (black_box(vec![5u32, 10, 5, 7]), std::time::Instant::now());"
  for site in $(seq "$3"); do
    echo "#[inline(never)] fn site$site(v: &[u32]) -> u32 { let mut hits = 0;"
    echo "for [a, b] in $2.array_combinations() { hits += u32::from(a + b == $site); } hits }"
    echo "for _ in 0..1_000_000 { black_box(site$site(black_box(&values))); }"
  done
  echo 'println!("{}", start.elapsed().as_millis()); }'
}

# Builds such a program, and sets its bytes and the milliseconds of its build.
build() {
  program "$@" > src/bin/loops.rs
  local start=$(date +%s%N)
  cargo build --quiet --release
  millis=$((($(date +%s%N) - start) / 1000000))
  bytes=$(size target/release/loops | awk 'NR == 2 { print $4 }')
}

build combirank::Combinatorics v 2
for side in "combirank::Combinatorics v" "itertools::Itertools v.iter()"; do
  build $side 41
  more_bytes=$bytes more_millis=$millis
  build $side 1
  echo "${side%%:*}: $(cargo run --quiet) ns for 2 of 4 in debug;" \
    "$(((more_bytes - bytes) / 40)) bytes and $(((more_millis - millis) / 40)) ms for a call site"
done
