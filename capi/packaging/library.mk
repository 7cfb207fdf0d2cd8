# Builds and installs the library: for this machine with its C compiler, or for
# $(PLATFORM) with zig's. The Makefile includes this file.

# Each platform, as Go names it, with zig's name for the oldest system that it serves.
PLATFORMS := linux-amd64 linux-arm64 darwin-amd64 darwin-arm64 windows-amd64
ZIG_TARGET_linux-amd64   := x86_64-linux-gnu.2.17
ZIG_TARGET_linux-arm64   := aarch64-linux-gnu.2.17
ZIG_TARGET_darwin-amd64  := x86_64-macos.12.0
ZIG_TARGET_darwin-arm64  := aarch64-macos.12.0
ZIG_TARGET_windows-amd64 := x86_64-windows-gnu

ifeq ($(PLATFORM),)
SYSTEM := $(shell $(GO) env GOOS)
OUT    := build
else ifeq ($(filter $(PLATFORM),$(PLATFORMS)),)
$(error PLATFORM must be one of $(PLATFORMS))
else
SYSTEM   := $(firstword $(subst -, ,$(PLATFORM)))
OUT      := build/$(PLATFORM)
COMPILER := $(VENV)/.tools-zig
# zig compiles a C library anew for each set of these options, so every link gets the same.
CROSS_CC := '$(BIN)/python-zig' cc -target $(ZIG_TARGET_$(PLATFORM)) -O2 -s
CROSS    := GOOS=$(SYSTEM) GOARCH=$(PLATFORM:$(SYSTEM)-%=%) CC="$(CROSS_CC)" CGO_LDFLAGS=-O2
endif

# LOADED is the name that dlopen takes, SONAME the one that a linked program records,
# and EXPORTS tells the linker to show only the functions of ptg.h. zig's linker for
# macOS shows more, but there a library's symbols cannot clash with another's.
ifeq ($(SYSTEM),windows)
LOADED  := libptg.dll
SONAME  := $(LOADED)
SHARED  := $(OUT)/$(LOADED)
# zig does not look for libptg.dll.a when it is given -lptg.
IMPLIB  := ptg.lib
EXPORTS := $(OUT)/exports.def
LINK    := $(abspath $(EXPORTS)) -Wl,--out-implib,$(abspath $(OUT)/$(IMPLIB))
else ifeq ($(SYSTEM),darwin)
LOADED  := libptg.dylib
SONAME  := libptg.1.dylib
SHARED  := $(OUT)/libptg.$(VERSION).dylib
EXPORTS := $(OUT)/exports.list
LINK    := -Wl,-exported_symbols_list,$(abspath $(EXPORTS)),-install_name,@rpath/$(SONAME)
ifneq ($(PLATFORM),)
# Go asks for two libraries that only Apple's SDK has, and we call neither. Empty
# stand-ins satisfy the linker, which then drops them. A call into one would not link.
STAND_INS := $(OUT)/sdk/libresolv.tbd $(OUT)/sdk/CoreFoundation.framework/CoreFoundation.tbd
LINK      += -L$(abspath $(OUT)/sdk) -F$(abspath $(OUT)/sdk) -Wl,-dead_strip_dylibs
endif
else
LOADED  := libptg.so
SONAME  := libptg.so.1
SHARED  := $(OUT)/libptg.so.$(VERSION)
EXPORTS := capi/packaging/exports.map
LINK    := -Wl,--version-script=$(abspath $(EXPORTS)),-soname,$(SONAME)
# The archive is made with this machine's binutils.
STATIC  := $(if $(PLATFORM),,$(OUT)/libptg.a)
endif

LIBRARY_SOURCES := capi/packaging/library.mk go.mod go.sum include/ptg.h $(wildcard capi/*.*) \
	$(shell find core -type f -not -name '*_test.go' -not -path '*/testdata/*')

# Go's build cache does not see a header outside the package, but it sees flags.
HEADER_SUM := $(firstword $(shell cksum include/ptg.h))
GO_BUILD   := $(CROSS) CGO_ENABLED=1 CGO_CPPFLAGS="$(CGO_CPPFLAGS) -DPTG_HEADER_SUM=$(HEADER_SUM)" \
	$(GO) build -trimpath -buildvcs=false

# Gives the shared library in the folder $(1) its other names. A DLL has only one.
define link_names
$(if $(IMPLIB),,ln -sf $(notdir $(SHARED)) "$(1)/$(SONAME)" && ln -sf $(SONAME) "$(1)/$(LOADED)")
endef

lib: $(SHARED) $(if $(PLATFORM),,python/ptg/$(LOADED))

$(SHARED): $(LIBRARY_SOURCES) $(EXPORTS) $(STAND_INS) | $(COMPILER)
	$(GO_BUILD) -buildmode=c-shared -o $(OUT)/go/$(LOADED) -ldflags "-s -w '-extldflags=$(LINK)'" ./capi
	install $(OUT)/go/$(LOADED) $@
	$(call link_names,$(OUT))

python/ptg/$(LOADED): $(SHARED)
	install $< $@

$(OUT)/libptg.a: $(LIBRARY_SOURCES) capi/packaging/archive.ld
	$(GO_BUILD) -buildmode=c-archive -o $(OUT)/go/libptg.a -ldflags -w ./capi
	$(LD) -r -d -T capi/packaging/archive.ld -o $(OUT)/go/ptg.o --whole-archive $(OUT)/go/libptg.a
	$(OBJCOPY) --strip-debug --wildcard --keep-global-symbol='ptg_*' $(OUT)/go/ptg.o
	rm -f $@
	$(AR) rcs $@ $(OUT)/go/ptg.o

# Prints the header's functions, each after the prefix $(1). A declaration starts its line.
functions = sed -n 's/^[a-z].*[ *]\(ptg_[a-z0-9_]*\)(.*/$(1)\1/p' include/ptg.h

$(OUT)/exports.def: include/ptg.h
	mkdir -p $(@D)
	{ echo LIBRARY $(LOADED); echo EXPORTS; $(call functions,); } > $@

$(OUT)/exports.list: include/ptg.h
	mkdir -p $(@D)
	$(call functions,_) > $@

$(OUT)/sdk/%.tbd: capi/packaging/empty.tbd
	mkdir -p $(@D)
	sed 's|@NAME@|$*|' $< > $@

# ---- Installing --------------------------------------------------------------

# Windows looks for a DLL on the PATH, so it goes with the programs.
SHARED_DIR := $(if $(IMPLIB),$(BINDIR),$(LIBDIR))

space := $() $()
hash  := \#
# Puts a backslash before each $(1) in $(2).
escape = $(subst $(1),\$(1),$(2))
# The argument of sed that writes $(2), whatever it holds, for @$(1)@.
fill = -e 's|@$(1)@|$(subst ','\'',$(call escape,|,$(call escape,&,$(subst \,\\,$(2)))))|g'
# pkg-config splits flags into words as a shell does.
pc_word = $(call escape,$(space),$(call escape,$(hash),$(call escape,',$(1))))
# A folder under the prefix is written relative to it, so that the tree can move.
pc_folder = $(subst @START@,,$(call pc_word,$(subst @START@$(PREFIX)/,$${prefix}/,@START@$(1))))

# Fills in the template for the file $(1) under LIBDIR, and installs it.
define install_template
sed $(foreach name,VERSION SONAME IMPLIB LIBDIR INCLUDEDIR,$(call fill,$(name),$($(name)))) \
	$(call fill,SHARED,$(SHARED_DIR)/$(notdir $(SHARED))) $(call fill,PC_PREFIX,$(call pc_word,$(PREFIX))) \
	$(call fill,PC_LIBDIR,$(call pc_folder,$(LIBDIR))) $(call fill,PC_INCLUDEDIR,$(call pc_folder,$(INCLUDEDIR))) \
	capi/packaging/$(notdir $(1)).in > "$(DESTDIR)$(LIBDIR)/$(1)"
chmod 644 "$(DESTDIR)$(LIBDIR)/$(1)"
endef

ARCHIVES := $(STATIC) $(addprefix $(OUT)/,$(IMPLIB))

install: $(SHARED) $(STATIC)
	@case "$(PREFIX)" in /*|?:/*|"") ;; *) echo "PREFIX must be an absolute path, not $(PREFIX)" >&2; exit 2;; esac
	install -d "$(DESTDIR)$(INCLUDEDIR)/ptg" "$(DESTDIR)$(SHARED_DIR)" \
		"$(DESTDIR)$(LIBDIR)/pkgconfig" "$(DESTDIR)$(LIBDIR)/cmake/ptg"
	install -m 644 include/ptg.h include/ptg.hpp "$(DESTDIR)$(INCLUDEDIR)"
	install -m 644 include/ptg/*.hpp "$(DESTDIR)$(INCLUDEDIR)/ptg"
	$(if $(strip $(ARCHIVES)),install -m 644 $(ARCHIVES) "$(DESTDIR)$(LIBDIR)")
	install -m 755 $(SHARED) "$(DESTDIR)$(SHARED_DIR)"
	$(call link_names,$(DESTDIR)$(LIBDIR))
	$(call install_template,pkgconfig/ptg.pc)
	$(call install_template,cmake/ptg/ptgConfig.cmake)
	$(call install_template,cmake/ptg/ptgConfigVersion.cmake)
