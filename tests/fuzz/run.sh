#!/bin/sh
# Fuzzes the parsers under the address and undefined-behaviour sanitizers. It needs clang.
# Usage: tests/fuzz/run.sh [SECONDS for each] [deck|cut|point|card]...
set -eu
cd "$(dirname "$0")/../.."
seconds=${1:-60}
[ $# -gt 1 ] && shift || set -- deck cut point card
out=build/fuzz
flags="-std=c++20 -O1 -gline-tables-only -Iruntime -DFMT_HEADER_ONLY -D_GLIBCXX_ASSERTIONS
       -fsanitize=address,undefined -fno-sanitize-recover=all"

mkdir -p $out/deck $out/cut $out/point $out/card
cp processes/paper-run.deck $out/deck/
cp processes/cards/*.toml $out/card/
printf '%s' '-0.5 <= abs(cos(1,3)) < 9.d-1' > $out/cut/window
printf '%s' 'photon_pt(2) > 1 GeV' > $out/cut/photon
sed -n '1s/.*"momenta": "\(.*\)".*/\1/p' tests/data/me2/bulk.jsonl > $out/point/bulk

# As one translation unit, the parsers compile several times faster.
printf '#include "%s"\n' runtime/input/*.cpp > $out/parsers.cpp
compiler="$(command -v ccache || true) clang++"
$compiler $flags -I. -fsanitize=fuzzer-no-link -c $out/parsers.cpp -o $out/parsers.o

for target in "$@"; do
  clang++ $flags -fsanitize=fuzzer "tests/fuzz/$target.cpp" $out/parsers.o -o "$out/fuzz-$target"
  "$out/fuzz-$target" "$out/$target" -max_total_time="$seconds" -timeout=10 -verbosity=0 \
    -print_funcs=0 -print_final_stats=1 -artifact_prefix="$out/"
done
