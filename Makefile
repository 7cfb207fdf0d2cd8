# Needs Go, a C and C++ compiler and Python. Targets set up the rest in $(VENV).
#
#   lib             the shared library, in build/ and in the Python package
#   install         the C and C++ library, under $(DESTDIR)$(PREFIX)
#   wheel           a wheel that needs no Go, in dist/: manylinux by default
#   dist            the source distribution and every platform's wheel, checked
#   docs            the manual with the Python reference, in build/docs
#   demo, bench     a first look, and the benchmarks with the options $(BENCH)
#   test, lint      the tests and the static checks
#   test-race       the core's short tests under the race detector
#   test-packaging  the slow tests of the wheel and the source distribution
#   test-nauty      the tests that need nauty's geng
#   test-slow       the other slow tests of C and Python
#   test-oldest     the Python tests on $(OLDEST_PYTHON), with the oldest dependencies allowed
#   test-arm64      the core's short tests under qemu-aarch64
#   test-platforms  cross-build for every platform, and run under qemu-aarch64 and Wine
#   census          count each class on up to $(N) vertices; needs geng
#   optimum         hold the fit of every graph on up to $(OPTIMUM) vertices to its exact distance
#   completeness    the finite part of the proof that the list of obstructions is complete
#   mutation        show that the checker's tests notice each small change to it, or to its files $(MUTATE)
#   fuzz            fuzz the CSR and graph6 entries for $(FUZZTIME) each
#   fuzz-read       read $(FILES) damaged files of each format, and a tenth as many sound ones
#   clean
#
# lib, install and wheel cross-build when given a PLATFORM, such as windows-amd64.

GO       ?= go
PYTHON   ?= python3
OBJCOPY  ?= objcopy
VENV     ?= .venv
N        ?= 10
OPTIMUM  ?= 8
FUZZTIME ?= 10m
FILES    ?= 5000
# Debian 12's, 3.11.2.
OLDEST_PYTHON ?= /usr/bin/python3
OLDEST_VENV   ?= build/oldest
# Only from the command line: some environments set this name for other ends.
PLATFORM :=

PREFIX     ?= /usr/local
BINDIR     ?= $(PREFIX)/bin
LIBDIR     ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include

VERSION := $(shell sed -n 's/^.define PTG_VERSION "\(.*\)"$$/\1/p' include/ptg.h)

BIN     := $(abspath $(VENV))/bin
IN_ENV  := PATH="$(BIN):$$PATH"
PYTEST  := $(IN_ENV) "$(BIN)/python" -m pytest
# lint runs go vet, which from cold would analyse the standard library before any test.
GO_TEST := $(GO) test -vet=off

C_SOURCES = $(shell find capi examples -name '*.[ch]'; find capi examples include -name '*.[ch]pp')

.PHONY: lib install wheel dist docs demo bench test test-go test-python python-prerequisites \
	test-race test-packaging test-nauty test-slow test-oldest test-arm64 test-platforms \
	lint lint-go lint-c lint-python census optimum completeness mutation fuzz fuzz-read clean
.DELETE_ON_ERROR:
# Two installs into one environment must not overlap, whatever -j the caller gives.
ifeq ($(MAKELEVEL),0)
.NOTPARALLEL:
endif

include capi/packaging/library.mk

# ---- The Python environment --------------------------------------------------

# Compiling every installed module takes longer than installing it. Python compiles
# the few that are used as they are first imported, and must be free to keep them.
PIP_INSTALL := "$(BIN)/python" -m pip install --quiet --disable-pip-version-check --no-compile
unexport PYTHONDONTWRITEBYTECODE

$(VENV)/pyvenv.cfg:
	$(PYTHON) -m venv "$(VENV)"

# The package in editable form, with the extra that the stamp's name ends in.
$(VENV)/.ptg-%: pyproject.toml | $(VENV)/pyvenv.cfg lib
	$(PIP_INSTALL) --editable ".[$*]" $(TOOLS_$*)
	touch $@

# Tools that do not need the package.
$(VENV)/.tools-%: Makefile | $(VENV)/pyvenv.cfg
	$(PIP_INSTALL) $(TOOLS_$*)
	touch $@

TOOLS_test := cmake pkgconf
TOOLS_lint := 'clang-format==23.1.*'
TOOLS_docs := furo 'myst-parser==5.*' 'sphinx==9.*'
TOOLS_dist := auditwheel build hatchling lief patchelf twine
TOOLS_zig  := 'ziglang==0.17.*'

demo: lib $(VENV)/.ptg-bench
	"$(BIN)/python" python/benchmarks/demo.py

# These two peers install on some platforms only, and the benchmarks say so if one is missing.
bench: lib $(VENV)/.ptg-bench
	-$(PIP_INSTALL) --only-binary :all: passagemath-graphs
	-$(PIP_INSTALL) cpnet
	"$(BIN)/python" python/benchmarks/run.py $(BENCH)

# ---- Packages and the manual -------------------------------------------------

WHEEL_PLATFORM = $(or $(PLATFORM),$(SYSTEM)-$(shell $(GO) env GOARCH))
DRAFTS         = build/$(WHEEL_PLATFORM)/wheel
# auditwheel gives a Linux wheel the oldest manylinux tag that its symbols allow.
FINISH_WHEEL   = $(if $(filter linux,$(SYSTEM)),auditwheel repair --wheel-dir dist $(1),cp $(1) dist)

wheel: $(VENV)/.tools-dist $(VENV)/.tools-zig
	rm -rf $(DRAFTS) && mkdir -p dist
	PTG_PLATFORM=$(WHEEL_PLATFORM) "$(BIN)/python" -m build --quiet --wheel --no-isolation --outdir $(DRAFTS)
	$(IN_ENV) $(call FINISH_WHEEL,$(DRAFTS)/*.whl)

dist: $(VENV)/.tools-dist $(VENV)/.tools-zig
	rm -rf dist
	"$(BIN)/python" -m build --quiet --sdist --no-isolation
	for platform in $(PLATFORMS); do $(MAKE) wheel PLATFORM=$$platform || exit; done
	"$(BIN)/twine" check --strict dist/*

docs: lib $(VENV)/.ptg-bench $(VENV)/.tools-docs
	"$(BIN)/python" -m sphinx --quiet --fresh-env --fail-on-warning --conf-dir docs/site . build/docs

# ---- Checks ------------------------------------------------------------------

# The Go tests run while the Python environment is set up, which uses one processor.
test:
	$(MAKE) --no-print-directory -j2 test-go python-prerequisites
	$(MAKE) --no-print-directory test-python

test-go:
	$(GO_TEST) ./...
	$(GO_TEST) -tags purego ./core/internal/kernel

python-prerequisites: lib $(STATIC) $(VENV)/.ptg-test

test-python: python-prerequisites
	$(PYTEST) -n auto --maxprocesses 4 --dist loadfile -m "not (packaging or nauty or platforms or slow)"

test-nauty test-slow: test-%: python-prerequisites
	$(PYTEST) -m $*

test-packaging test-platforms: test-%: python-prerequisites dist
	$(PYTEST) -m $*

# Each ">=" of pyproject.toml becomes "==". Left out are long tests that those versions hardly touch.
test-oldest: OLDEST_BIN := $(abspath $(OLDEST_VENV))/bin
test-oldest: lib
	$(OLDEST_PYTHON) -m venv --clear "$(OLDEST_VENV)"
	grep -Eo '[a-z]+>=[0-9.]+' pyproject.toml | sed 's/>=/==/' > "$(OLDEST_VENV)/versions.txt"
	"$(OLDEST_BIN)/pip" install --quiet --disable-pip-version-check --no-compile \
		--constraint "$(OLDEST_VENV)/versions.txt" ".[bench]" polars pytest-xdist rustworkx
	PATH="$(OLDEST_BIN):$$PATH" "$(OLDEST_BIN)/python" -m pytest -n auto --maxprocesses 4 --dist loadfile \
		-m "not (packaging or nauty or slow)" python/tests \
		$(patsubst %,--ignore-glob '*/test_%.py',dask_example docs host_process cli_*)

test-race:
	$(GO_TEST) -race -short ./core/...

test-arm64:
	GOARCH=arm64 $(GO_TEST) -short -exec qemu-aarch64 ./core/...

lint: lint-go lint-c lint-python

lint-go:
	! "$$($(GO) env GOROOT)/bin/gofmt" -l core capi examples 2>&1 | grep .
	$(GO) vet -tags lint ./...
	$(GO) run honnef.co/go/tools/cmd/staticcheck@v0.8.2 ./...

lint-c: $(VENV)/.ptg-lint
	"$(BIN)/clang-format" --dry-run --Werror $(C_SOURCES)

lint-python: $(VENV)/.ptg-test $(VENV)/.ptg-lint
	"$(BIN)/ruff" check .
	"$(BIN)/ruff" format --check .
	"$(BIN)/mypy" --strict python/ptg python/benchmarks python/hatch_build.py $(wildcard examples/*/*.py)
	"$(BIN)/python" python/tests/type_check_docs.py

census:
	$(GO) run ./core/cmd/census -n $(N)

optimum:
	$(GO_TEST) ./core -timeout 0 -run FitsOfSmallGraphs -optimum $(OPTIMUM)

completeness:
	$(GO) run ./core/cmd/completeness

mutation:
	$(GO) run ./core/cmd/mutation $(MUTATE)

fuzz:
	$(GO_TEST) -run '^$$' -fuzz '^FuzzRecognize$$' -fuzztime $(FUZZTIME) ./core
	$(GO_TEST) -run '^$$' -fuzz '^FuzzDecode$$' -fuzztime $(FUZZTIME) ./core/internal/graph6
	$(GO_TEST) -run '^$$' -fuzz '^FuzzSplit$$' -fuzztime $(FUZZTIME) ./core/internal/cells
	$(GO_TEST) -run '^$$' -fuzz '^FuzzRead$$' -fuzztime $(FUZZTIME) ./core/internal/reading

fuzz-read: python-prerequisites
	PTG_FUZZ_FILES=$(FILES) $(PYTEST) python/tests/test_read_fuzz.py python/tests/test_read_round_trips.py

clean:
	rm -rf build dist .venv python/ptg/libptg.* .mypy_cache .pytest_cache .ruff_cache
