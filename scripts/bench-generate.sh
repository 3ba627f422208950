#!/bin/sh
# Usage: scripts/bench-generate.sh CODE...
# The time and the peak memory of 'vsldpc generate', from the start of the JVM to its exit.
set -eu

vsldpc=$(dirname "$0")/../vsldpc
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
"$vsldpc" --version # Any build happens here, outside the measurements.

printf '%-14s %8s %8s %8s\n' code 'wall s' 'CPU s' 'peak MB'
for code; do
  rm -rf "$scratch/core"
  /usr/bin/time -o "$scratch/time" -f '%e %U %S %M' "$vsldpc" generate "$code" -o "$scratch/core" >/dev/null
  LC_ALL=C awk -v code="$code" '{ printf "%-14s %8.1f %8.1f %8.0f\n", code, $1, $2 + $3, $4 / 1024 }' "$scratch/time"
done
