#!/usr/bin/env bash
# Installs what the named groups (build, command, test, lint, mpi, clang, emulator, fuzz) lack:
# Debian packages, and Python packages in build/venv. Where it may not install, it prints the one
# command that does.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
exec >&2

# Each entry is a Debian package, and the command, header or file that shows that it is there.
build_needs=(g++:g++ cmake:cmake ninja-build:ninja python3:python3)
build_needs+=(doctest-dev:doctest/doctest.h libhepmc3-dev:HepMC3/GenEvent.h) # For the C++ tests.
while read -r package header; do
  [[ $package == "#"* ]] || build_needs+=("$package:$header")
done <cmake/libraries.txt
lint_needs=(clang-format:clang-format clang-tidy:clang-tidy)
mpi_needs=(openmpi-bin:mpirun libopenmpi-dev:mpi.h)
venv=build/venv

has_fuzzer() {
  compgen -G "$(clang++ --print-runtime-dir 2>/dev/null)/libclang_rt.fuzzer*" >/dev/null
}

is_present() {
  [[ $1 == /* ]] && { [[ -e $1 ]]; return; }
  [[ $1 == libFuzzer ]] && { has_fuzzer; return; }
  [[ $1 == *.h* ]] || { command -v "$1" >/dev/null; return; }
  local prefix prefixes
  # Each MPI keeps its header in a place of its own.
  [[ $1 == mpi.h ]] && { "${MPICC:-mpicc}" -E -include mpi.h -xc /dev/null &>/dev/null; return; }
  IFS=: read -ra prefixes <<<"${CMAKE_PREFIX_PATH:-}"
  for prefix in /usr /usr/local "${prefixes[@]}"; do
    [[ -f $prefix/include/$1 ]] && return
  done
  return 1
}

install_system_packages() {
  local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
  if ! command -v apt-get >/dev/null; then
    echo "Please install this system's equivalents of the Debian packages: $*"
    exit 1
  elif (($(id -u) != 0)); then
    if ! sudo -n true 2>/dev/null; then
      echo "Some packages are missing. This command installs them:"
      echo "  sudo sh -c 'apt-get update && apt-get install -y $*'"
      exit 1
    fi
    apt=(sudo -n "${apt[@]}")
  fi
  echo "Installing $*"
  "${apt[@]}" update || echo "Trying with the package lists at hand."
  "${apt[@]}" install -y --no-install-recommends "$@" >/dev/null
}

set_up_system() {
  local needs=("${build_needs[@]}") missing=() need
  [[ " $* " == *" test "* ]] && needs+=(gfortran:gfortran locales:/usr/share/i18n/locales/de_DE)
  [[ " $* " == *" fuzz "* ]] && needs+=(clang:clang++ libclang-rt-dev:libFuzzer)
  [[ " $* " == *" clang "* ]] && needs+=(clang:clang++)
  [[ " $* " == *" emulator "* ]] && needs+=(qemu-user:qemu-x86_64)
  [[ " $* " == *" lint "* ]] && needs+=("${lint_needs[@]}")
  [[ " $* " == *" mpi "* ]] && needs+=("${mpi_needs[@]}")
  for need in "${needs[@]}"; do
    is_present "${need#*:}" || missing+=("${need%%:*}")
  done
  if [[ ! -x $venv/bin/pip ]] && ! python3 -c 'import ensurepip' 2>/dev/null; then
    missing+=(python3-venv)
  fi
  ((${#missing[@]} == 0)) && return
  # Not needed, but it makes rebuilding much faster.
  is_present ccache || missing+=(ccache)
  install_system_packages "${missing[@]}"
}

set_up_python() {
  local group stale=()
  if [[ ! -x $venv/bin/python || ! -x $venv/bin/pip ]]; then
    if ! python3 -c 'import sys; sys.exit(sys.version_info < (3, 11))'; then
      echo "Caliburn needs Python 3.11 or later as python3."
      exit 1
    fi
    python3 -m venv --clear "$venv"
  fi
  for group in "$@"; do
    [[ $group =~ ^(clang|emulator|fuzz|mpi)$ ]] && continue
    [[ $venv/$group.installed -nt pyproject.toml ]] || stale+=("$group")
  done
  ((${#stale[@]} == 0)) && return
  echo "Installing the Python packages for: ${stale[*]}"
  "$venv/bin/python" scripts/requirements.py "${stale[@]}" >"$venv/requirements.txt"
  # Wheels only: the newest Pythia may come as source alone, and compiles for half an hour.
  "$venv/bin/python" -m pip install --quiet --disable-pip-version-check --no-compile \
    --only-binary :all: --requirement "$venv/requirements.txt"
  for group in "${stale[@]}"; do touch "$venv/$group.installed"; done
}

mkdir -p build/bin
exec 9>build/setup.lock
flock 9
set_up_system "$@"
set_up_python "$@"
[[ -L build/bin/caliburn ]] || ln -s ../../scripts/caliburn build/bin/caliburn
