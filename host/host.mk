# libdsphost, with the wrappers of all our macros. It is built by the programs of this tree, and $(BUILD) ends up laid
# out as an installed prefix is.

HOST_FOLDERS := $(filter-out host/include/,host/ $(wildcard host/*/ host/partials/*/))
HOST_SOURCES := $(call in,*.c,$(HOST_FOLDERS))
HOST_LIBRARY := $(BUILD)/lib/libdsphost.a
WRAPPERS     := $(BUILD)/wrappers
OBJCOPY      ?= objcopy

# ---- Our own DSP programs, as tables for host/kernel.h

KERNELS        := $(basename $(notdir $(wildcard macros/dsp56001/kernels/*_monitor.asm))) loader
KERNEL_HEADERS := $(KERNELS:%=$(BUILD)/gen/kernels/%.h)

$(BUILD)/gen/kernels/%.elf: macros/dsp56001/kernels/%.asm $(BUILD)/bin/asm56k | $(MACROS)
	@mkdir -p $(@D)
	$(BUILD)/bin/asm56k --absolute -Werror --depfile $(@:.elf=.d) -o $@ $<

$(BUILD)/gen/kernels/%.h: $(BUILD)/gen/kernels/%.elf $(BUILD)/bin/dspcopy
	$(BUILD)/bin/dspcopy -O c $< $@
	sed -i -e '/^struct $*_block {/,/^};/d' -e 's/^const struct $*_block /static const KernelBlock /' $@

$(call objects,$(HOST_SOURCES)): | $(KERNEL_HEADERS)
.SECONDARY: $(KERNEL_HEADERS:.h=.elf)

# ---- The wrappers. dspwrap leaves an unchanged file alone, so its dependency file stands for a run.

LOOP_ENDS       := orchloopbegin orchloopend
GENERATORS      := $(filter-out $(LOOP_ENDS),$(basename $(notdir $(call in,*.asm,macros/dsp56001/ug/))))
ARRAY_MACROS    := $(basename $(notdir $(call in,*.asm,macros/dsp56001/ap/)))
VOICE_MACROS    := $(basename $(notdir $(call in,*.asm,macros/tms320c25/ug/)))
ROUTINES        := $(basename $(notdir $(call in,*.asm,macros/tms320c3x/ug/)))
FX_GENERATORS   := $(basename $(notdir $(call in,*.fx,macros/fx8010/ug/)))
EFFECTS         := $(basename $(notdir $(call in,*.fx,macros/fx8010/effects/)))
WRAPPER_RUNS    := $(GENERATORS:%=$(WRAPPERS)/ug/%.wrap) $(ARRAY_MACROS:%=$(WRAPPERS)/ap/%.wrap)
VOICE_RUNS      := $(VOICE_MACROS:%=$(WRAPPERS)/voice/%.wrap)
ROUTINE_RUNS    := $(ROUTINES:%=$(WRAPPERS)/routine/%.wrap)
FX_RUNS         := $(FX_GENERATORS:%=$(WRAPPERS)/fx8010/ug/%.wrap) $(EFFECTS:%=$(WRAPPERS)/fx8010/effects/%.wrap)
WRAPPER_OBJECTS := $(GENERATORS:%=$(WRAPPERS)/ug/%_ug.o) $(ARRAY_MACROS:%=$(WRAPPERS)/ap/DSPAP%.o) \
                   $(VOICE_MACROS:%=$(WRAPPERS)/voice/%_ug.o) $(EFFECTS:%=$(WRAPPERS)/fx8010/effects/%_effect.o) \
                   $(ROUTINES:%=$(WRAPPERS)/routine/%_ug.o)

$(WRAPPER_RUNS): $(WRAPPERS)/%.wrap: macros/dsp56001/%.asm $(BUILD)/bin/dspwrap | $(MACROS)
	$(before_wrapping)
	$(BUILD)/bin/dspwrap -noDoc -o $(@D) --depfile $@ $<

$(VOICE_RUNS): $(WRAPPERS)/voice/%.wrap: macros/tms320c25/ug/%.asm $(BUILD)/bin/dspwrap | $(MACROS)
	$(BUILD)/bin/dspwrap -o $(@D) --depfile $@ $<

$(ROUTINE_RUNS): $(WRAPPERS)/routine/%.wrap: macros/tms320c3x/ug/%.asm $(BUILD)/bin/dspwrap | $(MACROS)
	$(BUILD)/bin/dspwrap -o $(@D) --depfile $@ $<

$(FX_RUNS): $(WRAPPERS)/%.wrap: macros/%.fx $(BUILD)/bin/dspwrap | $(MACROS)
	$(BUILD)/bin/dspwrap -o $(@D) --depfile $@ $<

# A run has made these, unless someone has removed one since.
rewrap    = $(if $(realpath $@),,$(BUILD)/bin/dspwrap -noDoc -o $(@D) $(<:$(WRAPPERS)/%.wrap=macros/dsp56001/%.asm))
rewrap_fx = $(if $(realpath $@),,$(BUILD)/bin/dspwrap -o $(@D) $(<:$(WRAPPERS)/%.wrap=macros/%.fx))

$(WRAPPERS)/ug/%_ug.c $(WRAPPERS)/ug/%_ug.h: $(WRAPPERS)/ug/%.wrap
	$(rewrap)
$(WRAPPERS)/ap/DSPAP%.c $(WRAPPERS)/ap/DSPAP%.h: $(WRAPPERS)/ap/%.wrap
	$(rewrap)
$(WRAPPERS)/voice/%_ug.c $(WRAPPERS)/voice/%_ug.h $(WRAPPERS)/voice/%.7dsp: $(WRAPPERS)/voice/%.wrap
	$(if $(realpath $@),,$(BUILD)/bin/dspwrap -o $(@D) macros/tms320c25/ug/$*.asm)
$(WRAPPERS)/routine/%_ug.c $(WRAPPERS)/routine/%_ug.h $(WRAPPERS)/routine/%.7dsp: $(WRAPPERS)/routine/%.wrap
	$(if $(realpath $@),,$(BUILD)/bin/dspwrap -o $(@D) macros/tms320c3x/ug/$*.asm)
$(WRAPPERS)/fx8010/%_effect.c $(WRAPPERS)/fx8010/%_effect.h: $(WRAPPERS)/fx8010/%.wrap
	$(rewrap_fx)
$(FX_RUNS:.wrap=.7dsp): %.7dsp: %.wrap
	$(rewrap_fx)

$(WRAPPER_OBJECTS): %.o: %.c
	$(COMPILE) $(WARNINGS) -c -o $@ $<

# ---- The headers. Each family also gets one that includes all of it.

GENERATOR_HEADERS := $(GENERATORS:%=$(BUILD)/include/dspkit/ug/%_ug.h)
ARRAY_HEADERS     := $(ARRAY_MACROS:%=$(BUILD)/include/dsp/DSPAP%.h)
VOICE_HEADERS     := $(VOICE_MACROS:%=$(BUILD)/include/dspkit/ug/%_ug.h)
ROUTINE_HEADERS   := $(ROUTINES:%=$(BUILD)/include/dspkit/ug/%_ug.h)
EFFECT_HEADERS    := $(EFFECTS:%=$(BUILD)/include/dspkit/effects/%_effect.h)
WRITTEN_HEADERS   := $(patsubst host/%,$(BUILD)/%,$(call in,*.h,host/include/*/))
HOST_HEADERS      := $(WRITTEN_HEADERS) $(GENERATOR_HEADERS) $(ARRAY_HEADERS) $(VOICE_HEADERS) $(EFFECT_HEADERS) \
                     $(BUILD)/include/dspkit/generators.h $(BUILD)/include/dsp/libarrayproc.h \
                     $(BUILD)/include/dspkit/voice_generators.h $(BUILD)/include/dspkit/effects.h \
                     $(ROUTINE_HEADERS) $(BUILD)/include/dspkit/routines.h
pages_of           = $(1:%=$(BUILD)/share/man/man7/%.7dsp)
MACRO_PAGES       := $(call pages_of,$(GENERATORS) $(ARRAY_MACROS) $(VOICE_MACROS) $(ROUTINES) $(FX_GENERATORS) \
                                     $(EFFECTS))

define copy_file
@mkdir -p $(@D)
cp $< $@
endef

# A run that writes a page also writes summaries, so each has a folder of its own.
define write_page
@mkdir -p $(@D)
$(BUILD)/bin/dspwrap -noC -o $(WRAPPERS)/pages/$* $(<:$(WRAPPERS)/%.wrap=macros/dsp56001/%.asm)
cp $(WRAPPERS)/pages/$*/$(@F) $@
endef

define include_all
@mkdir -p $(@D)
printf '/* All of the library'\''s $1. */\n' >$@
printf '#include <%s>\n' $(patsubst $(BUILD)/include/%,%,$2) >>$@
endef

$(WRITTEN_HEADERS): $(BUILD)/%: host/%
	$(copy_file)
$(GENERATOR_HEADERS): $(BUILD)/include/dspkit/ug/%: $(WRAPPERS)/ug/%
	$(copy_file)
$(ARRAY_HEADERS): $(BUILD)/include/dsp/%: $(WRAPPERS)/ap/%
	$(copy_file)
$(VOICE_HEADERS): $(BUILD)/include/dspkit/ug/%: $(WRAPPERS)/voice/%
	$(copy_file)
$(ROUTINE_HEADERS): $(BUILD)/include/dspkit/ug/%: $(WRAPPERS)/routine/%
	$(copy_file)
$(EFFECT_HEADERS): $(BUILD)/include/dspkit/effects/%: $(WRAPPERS)/fx8010/effects/%
	$(copy_file)
$(call pages_of,$(GENERATORS)): $(BUILD)/share/man/man7/%.7dsp: $(WRAPPERS)/ug/%.wrap
	$(write_page)
$(call pages_of,$(ARRAY_MACROS)): $(BUILD)/share/man/man7/%.7dsp: $(WRAPPERS)/ap/%.wrap
	$(write_page)
$(call pages_of,$(VOICE_MACROS)): $(BUILD)/share/man/man7/%: $(WRAPPERS)/voice/%
	$(copy_file)
$(call pages_of,$(ROUTINES)): $(BUILD)/share/man/man7/%: $(WRAPPERS)/routine/%
	$(copy_file)
$(call pages_of,$(FX_GENERATORS)): $(BUILD)/share/man/man7/%: $(WRAPPERS)/fx8010/ug/%
	$(copy_file)
$(call pages_of,$(EFFECTS)): $(BUILD)/share/man/man7/%: $(WRAPPERS)/fx8010/effects/%
	$(copy_file)

# These depend on a list that changes only when a macro comes or goes.
$(BUILD)/include/dspkit/generators.h: $(WRAPPERS)/names
	$(call include_all,unit generators,$(GENERATOR_HEADERS))
$(BUILD)/include/dsp/libarrayproc.h: $(WRAPPERS)/names
	$(call include_all,array functions,$(ARRAY_HEADERS))
$(BUILD)/include/dspkit/voice_generators.h: $(WRAPPERS)/names
	$(call include_all,unit generators for the TMS320C25,$(VOICE_HEADERS))
$(BUILD)/include/dspkit/routines.h: $(WRAPPERS)/names
	$(call include_all,routines for the TMS320C3x,$(ROUTINE_HEADERS))
$(BUILD)/include/dspkit/effects.h: $(WRAPPERS)/names
	$(call include_all,effects for the FX8010,$(EFFECT_HEADERS))

$(BUILD)/gen/array_macros.h: $(WRAPPERS)/names
	@mkdir -p $(@D)
	printf 'ARRAY_MACRO(%s)\n' $(ARRAY_MACROS) >$@
$(call objects,host/arrays/by_name.c): $(BUILD)/gen/array_macros.h

WRAPPED := $(strip $(GENERATORS) $(ARRAY_MACROS) $(VOICE_MACROS) $(ROUTINES) $(EFFECTS))
$(WRAPPERS)/names: $(if $(subst [$(file <$(WRAPPERS)/names)],,[$(WRAPPED)]),always)
	@mkdir -p $(@D)
	@echo '$(WRAPPED)' >$@

.PHONY: always

# ---- The library. Our own code is one member that shows only public names, so that none can clash with a user's.
# The analyser is a second such member, so that only its users need kissfft.

ANALYSER_SOURCES := $(filter host/partials/analyser/%,$(HOST_SOURCES))
HOST_MEMBERS     := $(BUILD)/obj/dsphost.o $(BUILD)/obj/analyser.o

$(BUILD)/obj/dsphost.o: $(call objects,$(filter-out $(ANALYSER_SOURCES),$(HOST_SOURCES))) $(LIBRARIES)
$(BUILD)/obj/analyser.o: $(call objects,$(ANALYSER_SOURCES) host/failure.c) $(LIBRARIES)
$(HOST_MEMBERS):
	$(LD) -r -o $@ $^
	$(OBJCOPY) --wildcard --keep-global-symbol='dspkit_*' --keep-global-symbol='DSP*' $@

-include host/objc/objc.mk

$(HOST_LIBRARY): $(HOST_MEMBERS) $(WRAPPER_OBJECTS) $(OBJC_OBJECTS) $(WRAPPERS)/names
	@rm -f $@
	$(AR) qcs $@ $(filter %.o,$^)

$(BUILD)/lib/pkgconfig/dspkit.pc: host/dspkit.pc.in Makefile
	@mkdir -p $(@D)
	sed 's/@VERSION@/$(VERSION)/' $< >$@

$(BUILD)/share/dspkit/dspkit.mk: host/dspkit.mk
	$(copy_file)

all: $(HOST_LIBRARY) $(HOST_HEADERS) $(MACRO_PAGES) $(BUILD)/lib/pkgconfig/dspkit.pc $(BUILD)/share/dspkit/dspkit.mk

# make would remake a file that it includes even for "make clean", so the runs are read as text.
$(foreach run,$(wildcard $(WRAPPER_RUNS) $(VOICE_RUNS) $(ROUTINE_RUNS) $(FX_RUNS)),$(eval $(file <$(run))))
-include $(KERNEL_HEADERS:.h=.d) $(WRAPPER_OBJECTS:.o=.d)
