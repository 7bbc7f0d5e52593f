# "make demo" builds and plays examples through their own Makefiles, with the programs of this tree.

DEMO := $(BUILD)/examples/orchestra

# A path as seen from the example's folder. It stays relative, since make cannot take a checkout's name with a blank.
from_example = $(if $(filter /%,$1),$1,../../$1)

# These build beside their sources, so they get a copy of them.
sources_crush := crush.asm play.c
sources_rack  := pluck.fx rack.cmd live.c

demo-crush demo-rack: demo-%: all
	@mkdir -p $(BUILD)/examples/$*
	@cp -p $(addprefix examples/$*/,Makefile $(sources_$*)) $(BUILD)/examples/$*
	@PKG_CONFIG_PATH=../../lib/pkgconfig $(MAKE) --no-print-directory -C $(BUILD)/examples/$*

# The MIDI player of this one is left out, since it needs libsmf.
CARDS := $(BUILD)/examples/multic25

demo-multic25: all
	@PKG_CONFIG_PATH=$(call from_example,$(BUILD))/lib/pkgconfig $(MAKE) --no-print-directory -C examples/multic25 \
	    OUT=$(call from_example,$(CARDS)) $(addprefix $(call from_example,$(CARDS))/,organ.wav echo.wav)

# This one cannot do without libsmf.
SYNTH   := $(BUILD)/examples/c32-synth
has_smf  = pkg-config --exists smf

demo-c32-synth: all
	@! $(has_smf) || PKG_CONFIG_PATH=$(call from_example,$(BUILD))/lib/pkgconfig \
	    $(MAKE) --no-print-directory -C examples/c32-synth OUT=$(call from_example,$(SYNTH))

INSTRUMENTS := $(BUILD)/examples/instruments
with_tools   = PATH="$$(cd $(BUILD)/bin && pwd):$$PATH"

demo-instruments demo-orchestra: demo-%: all
	@$(with_tools) $(MAKE) --no-print-directory -C examples/$* OUT=$(call from_example,$(BUILD)/examples/$*)

CATALOGUE := $(BUILD)/catalogue

catalogue: all
	@$(BUILD)/bin/dspwrap --html $(CATALOGUE) $(wildcard macros/*/ug/* macros/dsp56001/ap/* macros/fx8010/effects/*)

DEMOS := $(addprefix demo-,c32-synth crush instruments multic25 orchestra rack)
.PHONY: catalogue $(DEMOS)

# A row of the demo's list: what it is of, its path, and what it is.
listed = printf '  %-10s %-40s %s\n' '$1' '$(strip $2)' '$(strip $3)'

demo: catalogue $(DEMOS)
	@echo 'Sounds, each played on a simulated chip:'
	@$(call listed,DSP56001,  $(INSTRUMENTS)/bell.wav,           an FM bell)
	@$(call listed,DSP56001,  $(DEMO)/orchestra.wav,             the noise of the Music Kit paper)
	@$(call listed,DSP56001,  $(BUILD)/examples/crush/crush.wav, a new unit generator driven from C)
	@$(call listed,TMS320C25, $(CARDS)/organ.wav,                an organ on one card)
	@$(call listed,TMS320C25, $(CARDS)/echo.wav,                 a chain of cards with an echo)
	@if $(has_smf); then \
	    $(call listed,TMS320C32, $(SYNTH)/sms.wav,     a MIDI file by SMS); \
	    $(call listed,TMS320C32, $(SYNTH)/abs-ola.wav, the same by ABS/OLA); \
	else echo '  The TMS320C32 is left out, since its example needs libsmf.'; fi
	@$(call listed,EMU10K1,   $(BUILD)/examples/rack/rack.wav,   strings through seventeen effects)
	@$(call listed,EMU10K1,   $(BUILD)/examples/rack/live.wav,   the same rack changed as it plays)
	@echo 'To open in a browser:'
	@$(call listed,catalogue, $(CATALOGUE)/index.html,           every macro with its plot and its sound)
	@echo 'To try:'
	@echo '  man -l $(DEMO)/man/unoise.7dsp'
	@echo '  $(BUILD)/bin/dspsim --profile --seconds 1 $(DEMO)/orchestra.elf'
	@echo '  $(BUILD)/bin/dspdump -d $(DEMO)/orchestra.elf'
	@echo 'The programs are in $(BUILD)/bin, and docs/tutorial.md goes on from here.'
