# "make install" and its relatives, by GNU's conventions. Nothing that is installed names the prefix, so the tree can be
# moved.

PREFIX         ?= /usr/local
prefix          = $(PREFIX)
exec_prefix     = $(prefix)
bindir          = $(exec_prefix)/bin
libdir          = $(exec_prefix)/lib
includedir      = $(prefix)/include
datarootdir     = $(prefix)/share
datadir         = $(datarootdir)
mandir          = $(datarootdir)/man
docdir          = $(datarootdir)/doc/dspkit
completionsdir  = $(datadir)/bash-completion/completions
vimdir          = $(datadir)/vim/vimfiles

INSTALL         ?= install
INSTALL_PROGRAM ?= $(INSTALL)
INSTALL_DATA    ?= $(INSTALL) -m 644

include editors/editors.mk packaging/packaging.mk

# Some examples build beside their sources.
EXAMPLE_SOURCES = $(filter-out %_ug.c %_ug.h %_effect.c %_effect.h, \
                      $(foreach files,Makefile *.mk *.md *.asm *.fx *.cmd *.keymap *.c *.h, \
                          $(call in,$(files),examples/*/)))

# The scripts get these as variables, so that no character in a folder's name needs quoting here.
INSTALL_SETTINGS := DESTDIR bindir libdir includedir datadir mandir docdir completionsdir vimdir \
                    INSTALL INSTALL_PROGRAM INSTALL_DATA BUILD BINARIES HOST_HEADERS MACRO_PAGES VIM_FILES \
                    COMPLETIONS EXAMPLE_SOURCES
$(foreach name,$(INSTALL_SETTINGS),$(eval install install-strip uninstall: export $(name) := $$($(name))))

.PHONY: install-strip distclean

install install-strip: all
	@packaging/install $(if $(filter install-strip,$@),-s)

uninstall:
	@packaging/uninstall

distclean: clean
	rm -rf examples/*/build
