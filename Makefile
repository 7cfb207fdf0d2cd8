# Needs Go, a C and C++ compiler and Python. Targets set up the rest in $(VENV).
#
#   lib             the shared library, in build/ and in the Python package
#   install         the C and C++ library, under $(DESTDIR)$(PREFIX)
#   demo, bench     a first look, and the benchmarks with the options $(BENCH)
#   test, lint      the tests and the static checks
#   test-race       the core's short tests under the race detector
#   test-packaging  the slow tests of the wheel and the source distribution
#   test-nauty      the tests that need nauty's geng
#   test-arm64      the core's short tests under qemu-aarch64
#   census          count each class on up to $(N) vertices; needs geng
#   fuzz            fuzz the CSR and graph6 entries for $(FUZZTIME) each
#   clean

GO       ?= go
PYTHON   ?= python3
OBJCOPY  ?= objcopy
VENV     ?= .venv
N        ?= 10
FUZZTIME ?= 10m

PREFIX     ?= /usr/local
LIBDIR     ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include

VERSION := $(shell sed -n 's/^.define PTG_VERSION "\(.*\)"$$/\1/p' include/ptg.h)
SONAME  := libptg.so.1
SHARED  := build/libptg.so.$(VERSION)
STATIC  := build/libptg.a

BIN    := $(abspath $(VENV))/bin
PYTEST := PATH="$(BIN):$$PATH" "$(BIN)/python" -m pytest

LIBRARY_SOURCES := Makefile go.mod go.sum include/ptg.h $(wildcard capi/*.*) \
	$(shell find core -type f -not -name '*_test.go' -not -path '*/testdata/*')
C_SOURCES = $(shell find capi examples -name '*.[ch]'; find capi examples include -name '*.[ch]pp')

# Go's build cache does not see a header outside the package, but it sees flags.
HEADER_SUM := $(firstword $(shell cksum include/ptg.h))
CGO        := CGO_ENABLED=1 CGO_CPPFLAGS="$(CGO_CPPFLAGS) -DPTG_HEADER_SUM=$(HEADER_SUM)"

.PHONY: lib install demo bench test test-go test-python test-race test-packaging test-nauty \
	test-arm64 lint census fuzz clean
.DELETE_ON_ERROR:
.NOTPARALLEL:

# ---- The library -------------------------------------------------------------

lib: $(SHARED) python/ptg/libptg.so

$(SHARED): $(LIBRARY_SOURCES) capi/packaging/exports.map
	$(CGO) $(GO) build -trimpath -buildvcs=false -buildmode=c-shared -o build/go/libptg.so -ldflags \
		"-s -w '-extldflags=-Wl,--version-script=$(CURDIR)/capi/packaging/exports.map,-soname,$(SONAME)'" ./capi
	install build/go/libptg.so $@
	ln -sf $(@F) build/$(SONAME)
	ln -sf $(SONAME) build/libptg.so

python/ptg/libptg.so: $(SHARED)
	install $< $@

$(STATIC): $(LIBRARY_SOURCES) capi/packaging/archive.ld
	$(CGO) $(GO) build -trimpath -buildvcs=false -buildmode=c-archive -o build/go/libptg.a -ldflags -w ./capi
	$(LD) -r -d -T capi/packaging/archive.ld -o build/go/ptg.o --whole-archive build/go/libptg.a
	$(OBJCOPY) --strip-debug --wildcard --keep-global-symbol='ptg_*' build/go/ptg.o
	rm -f $@
	$(AR) rcs $@ build/go/ptg.o

# Fills in the template for the file $(1) under LIBDIR, and installs it.
define install_template
sed -e 's|@VERSION@|$(VERSION)|g' -e 's|@SONAME@|$(SONAME)|g' -e 's|@PREFIX@|$(PREFIX)|g' \
	-e 's|@LIBDIR@|$(LIBDIR)|g' -e 's|@INCLUDEDIR@|$(INCLUDEDIR)|g' \
	-e '/^[a-z]*dir=/s|=$(PREFIX)/|=$${prefix}/|' \
	capi/packaging/$(notdir $(1)).in > "$(DESTDIR)$(LIBDIR)/$(1)"
chmod 644 "$(DESTDIR)$(LIBDIR)/$(1)"
endef

install: $(SHARED) $(STATIC)
	install -d "$(DESTDIR)$(INCLUDEDIR)/ptg" "$(DESTDIR)$(LIBDIR)/pkgconfig" "$(DESTDIR)$(LIBDIR)/cmake/ptg"
	install -m 644 include/ptg.h include/ptg.hpp "$(DESTDIR)$(INCLUDEDIR)"
	install -m 644 include/ptg/*.hpp "$(DESTDIR)$(INCLUDEDIR)/ptg"
	install -m 644 $(STATIC) "$(DESTDIR)$(LIBDIR)"
	install -m 755 $(SHARED) "$(DESTDIR)$(LIBDIR)"
	ln -sf $(notdir $(SHARED)) "$(DESTDIR)$(LIBDIR)/$(SONAME)"
	ln -sf $(SONAME) "$(DESTDIR)$(LIBDIR)/libptg.so"
	$(call install_template,pkgconfig/ptg.pc)
	$(call install_template,cmake/ptg/ptgConfig.cmake)
	$(call install_template,cmake/ptg/ptgConfigVersion.cmake)

# ---- The Python environment --------------------------------------------------

$(VENV)/pyvenv.cfg:
	$(PYTHON) -m venv "$(VENV)"

# The package in editable form, with the extra that the stamp's name ends in.
$(VENV)/.ptg-%: pyproject.toml | $(VENV)/pyvenv.cfg lib
	"$(BIN)/python" -m pip install --quiet --disable-pip-version-check --editable ".[$*]" $(TOOLS_$*)
	touch $@

# What the C side's tests and checks need besides.
TOOLS_test := cmake pkgconf
TOOLS_lint := 'clang-format==23.1.*'

demo: lib $(VENV)/.ptg-test
	"$(BIN)/python" python/benchmarks/demo.py

# SageMath has wheels for some platforms only, and the benchmarks say so if it is missing.
bench: lib $(VENV)/.ptg-bench
	-"$(BIN)/python" -m pip install --quiet --disable-pip-version-check --only-binary :all: passagemath-graphs
	"$(BIN)/python" python/benchmarks/run.py $(BENCH)

# ---- Checks ------------------------------------------------------------------

test: test-go test-python

test-go:
	$(GO) test ./...
	$(GO) test -tags purego ./core/internal/kernel

test-python: lib $(STATIC) $(VENV)/.ptg-test
	$(PYTEST) -n auto --maxprocesses 4 --dist loadfile -m "not packaging and not nauty" capi/tests python/tests

test-packaging test-nauty: test-%: lib $(VENV)/.ptg-test
	$(PYTEST) -m $* python/tests

test-race:
	$(GO) test -race -short ./core/...

test-arm64:
	GOARCH=arm64 $(GO) test -short -exec qemu-aarch64 ./core/...

lint: $(VENV)/.ptg-test $(VENV)/.ptg-lint
	! "$$($(GO) env GOROOT)/bin/gofmt" -l core capi examples 2>&1 | grep .
	$(GO) vet -tags lint ./...
	$(GO) run honnef.co/go/tools/cmd/staticcheck@v0.8.2 ./...
	"$(BIN)/clang-format" --dry-run --Werror $(C_SOURCES)
	"$(BIN)/ruff" check .
	"$(BIN)/ruff" format --check .
	"$(BIN)/mypy" --strict python/ptg python/benchmarks python/hatch_build.py $(wildcard examples/*/*.py)

census:
	$(GO) run ./core/census -n $(N)

fuzz:
	$(GO) test -run '^$$' -fuzz '^FuzzRecognize$$' -fuzztime $(FUZZTIME) ./core
	$(GO) test -run '^$$' -fuzz '^FuzzDecode$$' -fuzztime $(FUZZTIME) ./core/internal/graph6

clean:
	rm -rf build dist .venv python/ptg/libptg.so .mypy_cache .pytest_cache .ruff_cache
