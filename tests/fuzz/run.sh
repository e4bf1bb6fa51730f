#!/bin/sh
# Fuzzes the parsers under the address and undefined-behaviour sanitizers.
# Usage: make fuzz ARGS="[SECONDS for each] [deck|cut|point|card|spectrum]..."
set -eu
cd "$(dirname "$0")/../.."
seconds=${1:-60}
[ $# -gt 1 ] && shift || set -- deck cut point card spectrum
out=build/fuzz
flags="-std=c++20 -O1 -gline-tables-only -Iruntime -DFMT_HEADER_ONLY -D_GLIBCXX_ASSERTIONS
       -fsanitize=address,undefined -fno-sanitize-recover=all"

mkdir -p $out/deck $out/cut $out/point $out/card $out/spectrum
cp processes/paper-run.deck $out/deck/
cp processes/cards/*.toml $out/card/
printf '%s' '-0.5 <= abs(cos(1,3)) < 9.d-1' > $out/cut/window
printf '%s\n' 'photon_pt(2) > 1 GeV' 'mass(3,4) > 9' '|rapidity(5)| < 2' > $out/cut/several
printf '%s\n' 'all q(e|ebar) > 10 or not (any delta_r(lepton,3) > 0.4 and et(4) > 2)' \
  'any a in e, b in charged: 17 < theta(a) < 150 and all angle(b,e) > 5 or |eta(b)| < 1' \
  > $out/cut/kinds
printf '%s\n' '100 99.5 0.25' '-3 97 1e-3' '9.1D1 100 0' > $out/spectrum/guinea-pig
printf '%s\n' 'CIRCE2 FORMAT#1' '#' "'A b' 200" '#' "1 'averaged'" '#' '11 0 -11 0 1' '#' '2 1 F' \
  '#' 0.1 '0.5 0 1 0 0 1 1' '1.5 1 2 1.5 1 -1 -2' '#' 0 '0.5 2 1 0.5 1 0.1 0.3' '#' 1 2.D0 ECRIC2 \
  > $out/spectrum/circe
sed -n '1s/.*"momenta": "\(.*\)".*/\1/p' tests/data/me2/bulk.jsonl > $out/point/bulk
echo 2 0 0 2 2 0 0 -2 1 1 0 0 1 -1 0 0 1 0 1 0 1 0 -1 0 | tr ' ' , > $out/point/commas
iconv -t UTF-16 $out/point/commas > $out/point/utf-16
iconv -t UTF-16 processes/paper-run.deck > $out/deck/utf-16
cut -d! -f1 processes/paper-run.deck | tr -d ' ' > $out/deck/bare
cp tests/data/stored/format-1/result.json $out/card/

# As one translation unit, the parsers compile several times faster.
printf '#include "%s"\n' runtime/base/messages.cpp runtime/base/text.cpp runtime/input/*.cpp \
  runtime/amplitude/point_check.cpp $(find runtime/spec -name '*.cpp') |
  grep -v -e /checks.cpp -e /divergence.cpp > $out/parsers.cpp
compiler="$(command -v ccache || true) clang++"
$compiler $flags -I. -fsanitize=fuzzer-no-link -c $out/parsers.cpp -o $out/parsers.o

for target in "$@"; do
  clang++ $flags -fsanitize=fuzzer "tests/fuzz/$target.cpp" $out/parsers.o -o "$out/fuzz-$target"
  echo "$target, for $seconds s:"
  log=$out/$target.log
  "$out/fuzz-$target" "$out/$target" -max_total_time="$seconds" -timeout=10 -verbosity=0 \
    -print_funcs=0 -print_final_stats=1 -artifact_prefix="$out/" 2> "$log" ||
    { cat "$log"; exit 1; }
  sed -n 's/^stat::number_of_executed_units: *\(.*\)/  no fault in \1 inputs/p' "$log"
done
