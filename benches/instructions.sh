#!/usr/bin/env bash
# Prints the instructions that our side of each row of `ratios` takes for one call or item:
# benches/instructions.sh [FILTER…]. Unlike times, they repeat exactly. It needs valgrind.
set -euo pipefail
cd "$(dirname "$0")/.."

program=$(cargo bench --all-features --bench ratios --no-run 2>&1 | sed -n 's/.*Executable.*(\(.*\))/\1/p')
counts=$(mktemp -d)
trap 'rm -r "$counts"' EXIT

counted=ratios::harness::run_once::counted
row=0
valgrind --quiet --tool=callgrind --callgrind-out-file="$counts/row" \
  --zero-before="$counted" --dump-after="$counted" "$program" --once "$@" |
  while IFS=$'\t' read -r units name; do
    row=$((row + 1))
    awk -v units="$units" -v name="$name" '/^totals:/ { printf "%.1f\t%s\n", $2 / units, name }' "$counts/row.$row"
  done
