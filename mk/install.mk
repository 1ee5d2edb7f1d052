# make install, make uninstall    under $(DESTDIR)$(PREFIX)
# make dist                       the source archive
# make check-symbols              compare the exported symbols with mk/symbols.txt
# make update-symbols             rewrite that list
# make test-install               install from the archive and from a clone, and use the result

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
DATADIR ?= $(PREFIX)/share

VERSION := $(shell sed -n 's/^.define DIPOL_VERSION "\(.*\)"/\1/p' arith/arith.h)
LINKER_NAME := $(call shared_name,)
SONAME := $(call shared_name,.$(firstword $(subst ., ,$(VERSION))))
SHARED := $(call shared_name,.$(VERSION))
ARCHIVES := $(call archives,$(LAYERS)) $(BUILD)/libdipol.a
LIBRARY_OBJECTS := $(foreach part,$(LAYERS),$(call objects,$(part)))

.PHONY: install uninstall dist check-symbols update-symbols test-install
all: $(BUILD)/$(LINKER_NAME) $(BUILD)/libdipol.a

$(BUILD)/$(SHARED): $(LIBRARY_OBJECTS)
	@echo "  LD  $@"
	@$(LINK) $(SHARED_FLAGS) $^ $(LIBS) -o $@

$(BUILD)/$(LINKER_NAME): $(BUILD)/$(SHARED)
	@ln -sf $(SHARED) $(BUILD)/$(SONAME)
	@ln -sf $(SHARED) $@

# `q` keeps objects of different layers that have the same name.
$(BUILD)/libdipol.a: $(LIBRARY_OBJECTS)
	@rm -f $@
	@$(AR) qcs $@ $^

# Outside /usr the loader would not find the library, so programs are told where it is.
RPATH ?= $(if $(filter /usr,$(PREFIX)),,-Wl,-rpath,$${libdir})
bin_dir = $(DESTDIR)$(BINDIR)
lib_dir = $(DESTDIR)$(LIBDIR)
header_dir = $(DESTDIR)$(INCLUDEDIR)/dipol
man_dir = $(DESTDIR)$(DATADIR)/man/man1
completion_dir = $(DESTDIR)$(DATADIR)/bash-completion/completions
# The absolute path, with spaces escaped as pkg-config wants them.
pc_path = $$(case '$1' in /*) ;; *) printf '%s/' "$$PWD" ;; esac | { cat; echo '$1'; } | sed 's/ /\\ /g')

install: all
	install -d '$(bin_dir)' '$(lib_dir)/pkgconfig' '$(header_dir)' '$(man_dir)' '$(completion_dir)'
	install -m 755 $(BUILD)/dipol $(BUILD)/dipol-msolve '$(bin_dir)'
	install -m 755 $(BUILD)/$(SHARED) '$(lib_dir)'
	ln -sf $(SHARED) '$(lib_dir)/$(SONAME)'
	ln -sf $(SHARED) '$(lib_dir)/$(LINKER_NAME)'
	install -m 644 $(ARCHIVES) '$(lib_dir)'
	install -m 644 $(HEADERS) '$(header_dir)'
	install -m 644 docs/dipol.1 docs/dipol-msolve.1 '$(man_dir)'
	install -m 644 cli/completion.bash '$(completion_dir)/dipol'
	@printf '%s\n' "prefix=$(call pc_path,$(PREFIX))" "libdir=$(call pc_path,$(LIBDIR))" \
	    "includedir=$(call pc_path,$(INCLUDEDIR))" '' 'Name: dipol' \
	    'Description: Exact solutions of polynomial systems' 'Version: $(VERSION)' \
	    'Cflags: -I$${includedir}' 'Libs: -L$${libdir} $(RPATH) -ldipol -lgmp' \
	    'Libs.private: $(LIBS) $(THREADS)' > '$(lib_dir)/pkgconfig/dipol.pc'
	@chmod 644 '$(lib_dir)/pkgconfig/dipol.pc'

uninstall:
	rm -f '$(bin_dir)/dipol' '$(man_dir)/dipol.1' '$(completion_dir)/dipol'
	rm -f '$(bin_dir)/dipol-msolve' '$(man_dir)/dipol-msolve.1'
	for file in $(SHARED) $(SONAME) $(LINKER_NAME) $(notdir $(ARCHIVES)) pkgconfig/dipol.pc; do \
	    rm -f '$(lib_dir)'/$$file; done
	for file in $(notdir $(HEADERS)); do rm -f '$(header_dir)'/$$file; done
	-[ ! -d '$(header_dir)' ] || rmdir '$(header_dir)'

dist:
	@mkdir -p $(BUILD)
	@sh mk/dist.sh dipol-$(VERSION) $(BUILD)

$(BUILD)/symbols.txt: $(BUILD)/$(SHARED)
	@$(call exported,$<) | LC_ALL=C sort > $@

check-symbols: $(BUILD)/symbols.txt
	@! grep -v '^dipol_' $< || { echo "These are exported without the prefix dipol_." >&2; exit 1; }
	@! grep -vxFf $< mk/symbols.txt || \
	    { echo "These symbols have disappeared, which breaks existing programs." >&2; exit 1; }
	@! grep -vxFf mk/symbols.txt $< || \
	    { echo "These symbols are new: run 'make update-symbols' to keep them." >&2; exit 1; }

update-symbols: $(BUILD)/symbols.txt
	cp $< mk/symbols.txt

test-install:
	+CC='$(CC)' sh tests/install.sh
