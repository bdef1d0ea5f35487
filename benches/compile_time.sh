#!/usr/bin/env bash
# Times the build of this crate as the dependency of a small program, beside an earlier commit:
# benches/compile_time.sh [COMMIT]. The crates that it depends on are built beforehand. It prints the
# least of seven times in each profile, for the crate and the program together.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

mkdir -p "$work"/{before,now}/{crate,src}
git -C "$root" archive "${1:-85846e8}" | tar -x -C "$work/before/crate"
cp -r "$root"/{Cargo.toml,README.md,src,benches,examples} "$work/now/crate"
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
use combirank::{Combinations, Space};
fn main() {
    let hands = Combinations::<u64>::new(std::env::args().len() + 51, 5).unwrap();
    println!("{:?}", hands.unrank(1_000_000));
}
RUST
done

# The milliseconds of a build from clean, of only the crate and the program.
build() {
  cargo clean --quiet --manifest-path "$work/$1/Cargo.toml" --profile "$2" -p combirank -p program
  local start=$(date +%s%N)
  CARGO_INCREMENTAL=0 cargo build --quiet --manifest-path "$work/$1/Cargo.toml" --profile "$2"
  echo $((($(date +%s%N) - start) / 1000000))
}

export CARGO_TARGET_DIR="$work/target"
for profile in dev release; do
  for side in before now; do build $side $profile >/dev/null; done
  for _ in {1..7}; do echo "$(build before $profile) $(build now $profile)"; done |
    awk -v profile=$profile '
      NR == 1 || $1 < before { before = $1 }
      NR == 1 || $2 < now { now = $2 }
      END { printf "%s: %d ms before, %d ms now, %.2fx\n", profile, before, now, before / now }'
done


