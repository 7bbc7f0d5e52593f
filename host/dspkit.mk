# Rules for a project that uses dspkit; see dspkit.mk(7). It needs GNU make 4.2. A Makefile starts with
#
#     include $(shell pkg-config --variable=makefile dspkit)

dspkit_goal := $(.DEFAULT_GOAL)

# Where "make install" put things, from the prefix.
dspkit_bindir     := bin
dspkit_libdir     := lib
dspkit_includedir := include
dspkit_datadir    := share

# This file's name may have blanks, so it is the longest end of MAKEFILE_LIST that names a file. The prefix is written
# with backslashes, which both make and the shell take. A relative one stays so.
define dspkit_find_prefix
file='$(subst ','\'',$(MAKEFILE_LIST))';
while [ ! -f "$$file" ] && [ "$$file" != "$${file#* }" ]; do file=$${file#* }; done;
above=$$(dirname -- "$$file")/../..;
case $$above in /*) above=$$(cd "$$above" && pwd) ;; esac;
printf '%s\n' "$$above" | LC_ALL=C sed 's/[][ !"$$&'\''()*;<>?\\`{|}]/\\&/g'
endef
DSPKIT_PREFIX := $(shell $(dspkit_find_prefix))

DSPAS       ?= $(DSPKIT_PREFIX)/$(dspkit_bindir)/asm56k
DSPASC25    ?= $(DSPKIT_PREFIX)/$(dspkit_bindir)/asmc25
DSPASC3X    ?= $(DSPKIT_PREFIX)/$(dspkit_bindir)/asmc3x
DSPASFX     ?= $(DSPKIT_PREFIX)/$(dspkit_bindir)/fxasm
DSPLD       ?= $(DSPKIT_PREFIX)/$(dspkit_bindir)/dspld
DSPCOPY     ?= $(DSPKIT_PREFIX)/$(dspkit_bindir)/dspcopy
DSPSIM      ?= $(DSPKIT_PREFIX)/$(dspkit_bindir)/dspsim
DSPWRAP     ?= $(DSPKIT_PREFIX)/$(dspkit_bindir)/dspwrap
DSPSIMFLAGS ?= --seconds 3
DSP_SOURCES ?= $(sort $(wildcard *.asm *.fx *.da) $(C25_SOURCES) $(C3X_SOURCES) $(AS10K1_SOURCES))

override CPPFLAGS += -I$(DSPKIT_PREFIX)/$(dspkit_includedir) -MMD -MP
override LDLIBS   += -L$(DSPKIT_PREFIX)/$(dspkit_libdir) -ldsphost -lkissfft-float -lsndfile -lelf -lm

# ---- From a program's source to its object, its image, load files and sound

%.o: %.asm
	$(DSPAS) $(DSPASFLAGS) --depfile $*.d -o $@ $<

%.o: %.fx
	$(DSPASFX) $(DSPASFLAGS) --depfile $*.d -o $@ $<

%.o: %.da
	$(DSPASFX) $(DSPASFLAGS) --depfile $*.d -o $@ $<

# The sources of TI's assembler and of as10k1 have the same suffix as Motorola's, so the project lists them.
$(C25_SOURCES:.asm=.o): override DSPAS = $(DSPASC25)
$(C3X_SOURCES:.asm=.o): override DSPAS = $(DSPASC3X)
$(AS10K1_SOURCES:.asm=.o): override DSPAS = $(DSPASFX)

# So fx_echo.o needs no rule, and no copy of its source.
dspkit_effects := $(DSPKIT_PREFIX)/$(dspkit_datadir)/dspkit/macros/fx8010/effects
ifeq ($(words $(dspkit_effects)),1)
vpath fx_%.fx $(dspkit_effects)
else # vpath cannot take a blank
fx_%.o: $(dspkit_effects)/fx_%.fx
	$(DSPASFX) $(DSPASFLAGS) --depfile $(basename $@).d -o $@ $(dspkit_effects)/$(basename $(@F)).fx

fx_%.wrap: $(dspkit_effects)/fx_%.fx
	$(DSPWRAP) $(DSPWRAPFLAGS) -o $(@D) --depfile $@ $(dspkit_effects)/$(basename $(@F)).fx
endif

%.emu10k1: %.o
	$(DSPCOPY) -O emu10k1 $< $@

%.elf: %.o
	$(DSPLD) $(DSPLDFLAGS) $(addprefix -T ,$(filter %.cmd,$^)) -o $@ $(filter %.o %.a,$^)

%.lod: %.elf
	$(DSPCOPY) -O lod $< $@

%.p56: %.elf
	$(DSPCOPY) -O p56 $< $@

%.dsk: %.elf
	$(DSPCOPY) -O dsk $< $@

%.boot: %.elf
	$(DSPCOPY) -O c3x-boot $(DSPBOOTFLAGS) $< $@

%.wav: %.elf
	$(DSPSIM) $(DSPSIMFLAGS) --out $@ $<

# ---- From a macro's source to its page and its wrappers
#
# dspwrap leaves an unchanged file alone, so NAME.wrap, its dependency file, stands for a run. That has made all the
# other files, unless someone has removed one since.

%.wrap: %.asm
	$(DSPWRAP) $(DSPWRAPFLAGS) -o $(@D) --depfile $@ $<

%.wrap: %.fx
	$(DSPWRAP) $(DSPWRAPFLAGS) -o $(@D) --depfile $@ $<

dspkit_own    = $(firstword $(filter $(foreach name,$(notdir $1.asm $1.fx),$(name) %/$(name)),$(DSP_SOURCES)) \
                    $(wildcard $1.asm $1.fx))
dspkit_source = $(or $(dspkit_own),$(if $(wildcard $(dspkit_effects)/$1.fx),$(dspkit_effects)/$1.fx,$1.asm))
dspkit_rewrap = $(if $(realpath $@),,$(DSPWRAP) $(DSPWRAPFLAGS) -o $(@D) $(call dspkit_source,$(<:.wrap=)))

%.7dsp: %.wrap
	$(dspkit_rewrap)
%_ug.c %_ug.h: %.wrap
	$(dspkit_rewrap)
%_effect.c %_effect.h: %.wrap
	$(dspkit_rewrap)
DSPAP%.c DSPAP%.h: %.wrap
	$(dspkit_rewrap)
%UGInclude.m: %.wrap
	$(dspkit_rewrap)

# A class has its macro's name with a capital, which no pattern can say.
dspkit_capitals := a:A b:B c:C d:D e:E f:F g:G h:H i:I j:J k:K l:L m:M \
                   n:N o:O p:P q:Q r:R s:S t:T u:U v:V w:W x:X y:Y z:Z
dspkit_capital   = $(patsubst $(firstword $2)%,$(lastword $2)%,$(filter $(firstword $2)%,$1))
dspkit_class     = $(or $(strip $(foreach pair,$(dspkit_capitals),$(call dspkit_capital,$1,$(subst :, ,$(pair))))),$1)UG

# The last line only names files. make would take those that it finds by patterns alone for temporary, and delete them.
define dspkit_source_rules
$1$3.m $1$3.h: $1$2.wrap
	$$(dspkit_rewrap)
$1$3%.m $1$3%.h: $1$2.wrap
	$$(dspkit_rewrap)
dspkit-files: $(addprefix $1,$2.o $2.elf $2.wrap $2_ug.c $2_ug.h DSPAP$2.c DSPAP$2.h $2UGInclude.m)
dspkit-files: $(addprefix $1,$2_effect.c $2_effect.h)
endef

dspkit_folder = $(patsubst ./%,%,$(dir $1))
dspkit_rules  = $(call dspkit_source_rules,$(call dspkit_folder,$1),$(notdir $1),$(call dspkit_class,$(notdir $1)))
dspkit_stems := $(basename $(DSP_SOURCES))
$(foreach stem,$(dspkit_stems),$(eval $(call dspkit_rules,$(stem))))
.PRECIOUS: %.wrap %_ug.c %_ug.h %_effect.c %_effect.h DSPAP%.c DSPAP%.h

# ---- What earlier runs read. make would remake an included NAME.wrap even for "make clean", so it is read as text.

dspkit_folders := $(sort ./ $(dir $(DSP_SOURCES)))
$(foreach run,$(wildcard $(dspkit_folders:=*.wrap)),$(eval $(file <$(run))))
include $(wildcard $(dspkit_folders:=*.d))

.DEFAULT_GOAL := $(dspkit_goal)
