# Builds everything into $(BUILD). A program is a folder's main file over libraries of all the other sources, so a new
# source file needs no change here. There are two, since the first one's programs make an EPROM for the simulator.

VERSION := 0.1.0
BUILD   ?= build
CFLAGS  ?= -O2 -g
BISON   ?= bison
FLEX    ?= flex

# Each program, with the file that holds its main().
PROGRAMS     := asm56k asmc25 asmc3x fxasm dspld dspdump dspcopy dspsim dspwrap
main_asm56k  := asm56k/main.c
main_asmc25  := asmc25/main.c
main_asmc3x  := asmc3x/main.c
main_fxasm   := fxasm/main.c
main_dspld   := linker/main.c
main_dspdump := objtools/dspdump_main.c
main_dspcopy := objtools/dspcopy_main.c
main_dspsim  := sim/main.c
main_dspwrap := dspwrap/main.c

# The vendors' command lines.
VENDOR_PROGRAMS := $(patsubst %_main.c,%,$(notdir $(wildcard vendor/*_main.c)))
PROGRAMS        += $(VENDOR_PROGRAMS)
$(foreach program,$(VENDOR_PROGRAMS),$(eval main_$(program) := vendor/$(program)_main.c))

TOOL_FOLDERS := $(wildcard lib/*/ isa/ isa/*/ asm56k/ asmc25/ asmc3x/ fxasm/ fxasm/*/ linker/ linker/*/ \
                          objtools/ objtools/*/ routine/ vendor/ vendor/*/)
SIM_FOLDERS  := $(wildcard sim/ sim/*/ dspwrap/ dspwrap/*/)
SIM_PROGRAMS := dspsim dspwrap

FOLDERS  := $(TOOL_FOLDERS) $(SIM_FOLDERS)
in        = $(sort $(wildcard $(addsuffix $1,$2)))
SOURCES  := $(call in,*.c,$(FOLDERS))
GRAMMARS := $(call in,*.y,$(FOLDERS))
SCANNERS := $(call in,*.l,$(FOLDERS))
MAINS    := $(foreach program,$(PROGRAMS),$(main_$(program)))

GENERATED_SOURCES := $(GRAMMARS:%.y=$(BUILD)/gen/%.c) $(SCANNERS:%.l=$(BUILD)/gen/%.c)
GENERATED_HEADERS := $(GENERATED_SOURCES:.c=.h)
GENERATED_OBJECTS := $(GENERATED_SOURCES:$(BUILD)/gen/%.c=$(BUILD)/obj/%.gen.o)
objects            = $(1:%.c=$(BUILD)/obj/%.o)
TOOL_LIBRARY      := $(BUILD)/lib/libdspkit.a
SIM_LIBRARY       := $(BUILD)/lib/libdspsim.a
LIBRARIES         := $(SIM_LIBRARY) $(TOOL_LIBRARY)
BINARIES          := $(foreach program,$(PROGRAMS),$(if $(wildcard $(main_$(program))),$(BUILD)/bin/$(program)))
MACROS            := $(BUILD)/share/dspkit/macros

WARNINGS := -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wwrite-strings -Wformat=2
LANGUAGE := -std=c11 -D_XOPEN_SOURCE=700 -DDSPKIT_VERSION='"$(VERSION)"' -I. -Ilib -Ihost/include \
            -isystem $(BUILD)/gen -isystem $(BUILD)/include
COMPILE   = $(CC) $(LANGUAGE) $(CPPFLAGS) $(CFLAGS) -MD -MP
LIBS     := -lelf -lm

# Loading shared libraries takes a third of a short run. So the programs that make calls for each file are linked
# statically, where that can be done. A packager, or someone who wants Valgrind's checks, sets STATIC=no.
STATIC      ?= yes
QUICK_START := $(BUILD)/quick-start.flags

# Only the simulator pays for loading these.
libs_dspsim := -lsndfile -ledit

libs_dspwrap := -pthread

.PHONY: all install uninstall check sanitize lint format demo bench clean
.DELETE_ON_ERROR:
.SECONDARY: $(GENERATED_SOURCES) $(GENERATED_HEADERS)
.SUFFIXES:

all: $(BINARIES) $(MACROS)

$(BUILD)/obj/%.o: %.c Makefile | $(GENERATED_HEADERS)
	@mkdir -p $(@D)
	$(COMPILE) $(WARNINGS) -c -o $@ $<

# The skeletons of flex and bison convert integers freely, so they get the basic warnings only.
$(BUILD)/obj/%.gen.o: $(BUILD)/gen/%.c Makefile | $(GENERATED_HEADERS)
	@mkdir -p $(@D)
	$(COMPILE) -Wall -c -o $@ $<

$(BUILD)/gen/%.c $(BUILD)/gen/%.h: %.y
	@mkdir -p $(@D)
	$(BISON) -Wall -Werror=conflicts-sr,conflicts-rr --defines=$(BUILD)/gen/$*.h -o $(BUILD)/gen/$*.c $<

$(BUILD)/gen/%.c $(BUILD)/gen/%.h: %.l
	@mkdir -p $(@D)
	$(FLEX) --header-file=$(BUILD)/gen/$*.h -o $(BUILD)/gen/$*.c $<

MEMBERS   := $(call objects,$(filter-out $(MAINS),$(SOURCES))) $(GENERATED_OBJECTS)
members_in = $(filter $(1:%=$(BUILD)/obj/%%),$(MEMBERS))

$(TOOL_LIBRARY): $(call members_in,$(TOOL_FOLDERS))
$(SIM_LIBRARY): $(call members_in,$(SIM_FOLDERS))

# Appended, not replaced: members from different folders may share a name.
$(LIBRARIES):
	@mkdir -p $(@D)
	@rm -f $@
	$(AR) qcs $@ $^

$(QUICK_START): Makefile
	@mkdir -p $(@D)
	@static="-static $$(pkg-config --static --libs libelf 2>/dev/null) -lm"; \
	if [ $(STATIC) = yes ] && printf '#include <libelf.h>\nint main(void) { return elf_update(0, 0) >= 0; }\n' | \
	    $(CC) $(CFLAGS) $(LDFLAGS) -x c -o $@.trial - $$static 2>/dev/null && $@.trial 2>/dev/null; \
	then echo "$$static"; else echo "$(LIBS)"; fi >$@
	@rm -f $@.trial

uses_sim = $(filter $*,$(SIM_PROGRAMS))

.SECONDEXPANSION:
$(BINARIES): $(BUILD)/bin/%: $$(call objects,$$(main_$$*)) $$(if $$(uses_sim),$(SIM_LIBRARY)) $(TOOL_LIBRARY) \
                             | $(QUICK_START)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(if $(uses_sim),$(libs_$*) $(LIBS),$$(cat $(QUICK_START))) $(LDLIBS)

# The EPROM of the simulated Leonard cards.
EPROM := $(BUILD)/gen/sim/tms320c25/eprom

$(EPROM).h: macros/tms320c25/kernels/eprom.asm $(addprefix $(BUILD)/bin/,asmc25 dspld dspcopy)
	@mkdir -p $(@D)
	$(BUILD)/bin/asmc25 -Werror -o $(EPROM).o $<
	$(BUILD)/bin/dspld -o $(EPROM).elf $(EPROM).o
	$(BUILD)/bin/dspcopy -O c $(EPROM).elf $@

$(call objects,sim/tms320c25/card.c): $(EPROM).h

# The programs look for the macro library where an installed tree has it.
$(MACROS):
	@mkdir -p $(@D)
	ln -sfnr macros $@ 2>/dev/null || ln -sfn "$(CURDIR)/macros" $@

clean:
	rm -rf $(BUILD)

include host/host.mk host/multic25/multic25.mk host/synth/synth.mk tests/tests.mk install.mk
-include examples/examples.mk bench/bench.mk
-include $(patsubst %.o,%.d,$(call objects,$(SOURCES) $(HOST_SOURCES) $(TEST_SOURCES)) $(GENERATED_OBJECTS))
