# A thin layer over scripts/setup.sh, CMake and the caliburn package; docs/building.md explains it.
MAKEFLAGS += --silent --no-print-directory --no-builtin-rules
.DEFAULT_GOAL := help
.PHONY: help run process runtime bench test test-runtime test-python test-all \
  test-package wheel lint format setup clean
.PHONY: library dist test-dist test-chain test-mpi test-sanitizers fuzz

# These reach the recipes through the environment, so neither make nor the shell interprets them.
$(foreach name,PROC MASSLESS GAUGE CUTS OUT JSON,\
  $(eval override $(name) := $$(value $(name)))$(eval export $(name)))

ifdef JOBS
export CALIBURN_JOBS := $(JOBS)
endif

WITH_MPI := $(filter-out 0 no off false,$(MPI))
SETUP := bash scripts/setup.sh
PYTHON := build/venv/bin/python
PYTEST := $(PYTHON) -m pytest --numprocesses $(or $(JOBS),2)

help:
	echo "make run           reproduce the paper's test run"
	echo "make process PROC=e-nebar-u-dbar [MASSLESS=u,d] [GAUGE=feynman] [CUTS=file] [OUT=name] [MPI=1]"
	echo "make bench [PROC=\"a b\" | PROC=all] [JSON=file]"
	echo "make library PROC=e-nebar-u-dbar   its C library, in build/library"
	echo "make dist [PROC=\"a b\"]   an archive of portable binaries, which make test-dist checks"
	echo "make test          both of: make test-runtime [ARGS=...], make test-python [ARGS=...]"
	echo "make test-all      build and check all 108 final states"
	echo "make test-chain    take events through Pythia, Rivet and Delphes, and binaries to an old glibc"
	echo "make test-mpi      check the MPI build"
	echo "make test-sanitizers, make fuzz [ARGS=\"SECONDS deck\"]   look for memory faults and races"
	echo "make wheel         the pip package, which make test-package tries out"
	echo "make lint [FILES=...], make format, make setup, make runtime, make clean"

run:
	$(SETUP) build
	$(PYTHON) -m scripts.paper_run

process:
	$(SETUP) build $(if $(WITH_MPI),mpi)
	$(PYTHON) -m caliburn build --massless="$$MASSLESS" --gauge="$${GAUGE:-unitary}" \
	  --cuts="$$CUTS" --out="$$OUT" $(if $(WITH_MPI),--mpi) -- "$$PROC"

runtime:
	$(SETUP) build
	$(PYTHON) -m caliburn build --runtime-only

library:
	$(SETUP) build
	$(PYTHON) -m caliburn build --massless="$$MASSLESS" --gauge="$${GAUGE:-unitary}" \
	  --cuts="$$CUTS" --out="$$OUT" --library=build/library -- "$$PROC"

dist:
	$(SETUP) build
	$(PYTHON) -m scripts.dist --massless="$$MASSLESS" --gauge="$${GAUGE:-unitary}" \
	  --cuts="$$CUTS" -- "$$PROC"

bench:
	$(SETUP) build
	$(PYTHON) -m benchmarks.speed --json="$$JSON" -- "$$PROC"

test: test-runtime
	$(MAKE) test-python

test-runtime:
	$(SETUP) build
	$(PYTHON) -m scripts.runtime_tests $(ARGS)

test-python:
	$(SETUP) build command test
	$(PYTEST) $(ARGS)

test-all:
	$(SETUP) build command test
	$(PYTEST) -m all_states $(ARGS)

test-dist:
	$(SETUP) build command test emulator
	$(PYTHON) -m pytest -m "dist and not chain" tests/shipping tests/manual $(ARGS)

test-chain:
	$(SETUP) build command test clang
	$(PYTEST) --dist loadfile -m chain tests/chain tests/manual tests/shipping $(ARGS)

test-package:
	$(SETUP) build command test
	$(PYTHON) -m pytest -m package tests/frontend $(ARGS)

test-mpi:
	$(SETUP) build command test mpi
	$(PYTHON) -m pytest -m mpi tests/cluster tests/manual $(ARGS)

test-sanitizers:
	$(SETUP) build
	for kind in address,undefined thread; do \
	  echo "With -fsanitize=$$kind:"; \
	  CALIBURN_BUILD="build/sanitize-$${kind%,*}" \
	  CXXFLAGS="-g1 -fsanitize=$$kind -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS" \
	  $(PYTHON) -m scripts.runtime_tests $(ARGS) || exit 1; \
	done

fuzz:
	$(SETUP) build fuzz
	sh tests/fuzz/run.sh $(ARGS)

wheel:
	$(SETUP) build
	rm -rf build/wheel
	$(PYTHON) -m pip wheel --quiet --no-deps --wheel-dir build/wheel . >&2
	ls build/wheel/*.whl

lint:
	$(SETUP) build command test lint mpi
	$(PYTHON) -m scripts.lint $(FILES)

format:
	$(SETUP) build lint
	$(PYTHON) -m scripts.lint --format $(FILES)

setup:
	$(SETUP) build command test lint mpi

clean:
	rm -rf build
