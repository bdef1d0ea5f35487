#!/usr/bin/env bash
# Prints how many bytes unranking one u64 combination adds to a stripped default release build.
set -euo pipefail
crate=$(cd "$(dirname "$0")/.." && pwd)
mkdir -p "$crate/target/weight/src/bin" && cd "$crate/target/weight"
cat > Cargo.toml <<TOML
package = { name = "weight", edition = "2024" }
dependencies = { combirank = { path = "../.." } }
workspace = {}
TOML

size() {
  cat > "src/bin/$1.rs" <<RUST
#[allow(unused_imports)]
use combirank::*;
fn main() {
    let a: Vec<usize> = std::env::args().skip(1).map(|text| text.parse().unwrap()).collect();
    println!("{:?}", $2);
}
RUST
  cargo build --quiet --release --bin "$1"
  strip -o stripped "target/release/$1"
  wc -c < stripped
}

without=$(size without a)
echo "Combinations::unrank: $(($(size space 'Combinations::<u64>::new(a[0], a[1]).unwrap().unrank(a[2] as u64).unwrap()') - without))"
echo "Combination::element: $(($(size value 'Combination::new(a[0], a[1]).unwrap().element(a[2] as u64).unwrap()') - without))"
