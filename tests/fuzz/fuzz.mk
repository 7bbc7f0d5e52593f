# Each tests/fuzz/targets/NAME.c is two programs: with replay.c it is part of "make check", and with libFuzzer it is
# what "make fuzz" runs, in a build of its own.

FUZZ_NAMES   := $(basename $(notdir $(call in,*.c,tests/fuzz/targets/)))
FUZZ_TARGETS ?= $(FUZZ_NAMES)
FUZZ_SECONDS ?= 600
FUZZ_CC      ?= clang

FUZZ_SOURCES := $(call in,*.c,tests/fuzz/ tests/fuzz/targets/)
FUZZ_SHARED  := $(call objects,$(filter-out %/replay.c,$(call in,*.c,tests/fuzz/)))
FUZZ_FLAGS   := -O1 -g $(SANITIZERS) -fsanitize=fuzzer-no-link -DFUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
FENCED       := file_read_bytes file_read_text file_find folder_find dspkit_partials_read
REPLAYERS    := $(FUZZ_NAMES:%=$(BUILD)/tests/replay_%)
FUZZERS      := $(FUZZ_NAMES:%=$(BUILD)/tests/fuzz_%)

define link_fuzz_target
@mkdir -p $(@D)
$(CC) $(CFLAGS) $(LDFLAGS) $1 $(FENCED:%=-Wl,--wrap=%) -o $@ $(filter %.o,$^) $(LIBRARIES) \
    $(libs_dspsim) $(libs_dspwrap) $(LIBS) $(LDLIBS)
endef

$(REPLAYERS): $(BUILD)/tests/replay_%: $(call objects,tests/fuzz/targets/%.c tests/fuzz/replay.c) $(FUZZ_SHARED) \
                                       $(LIBRARIES)
	$(call link_fuzz_target)

$(FUZZERS): $(BUILD)/tests/fuzz_%: $(call objects,tests/fuzz/targets/%.c) $(FUZZ_SHARED) $(LIBRARIES)
	$(call link_fuzz_target,-fsanitize=fuzzer)

# Two targets borrow a few sources from the host library and the examples. The whole library cannot be built under a
# fuzzer's low limits, so these are compiled apart.
borrowed       = $(1:%=$(BUILD)/obj/borrowed/%.o)
both_programs  = $(BUILD)/tests/replay_$1 $(BUILD)/tests/fuzz_$1
MAP_READER    := $(call borrowed,examples/c32-synth/keymap \
                     $(addprefix host/,partials/file partials/note synth/keys destination failure status))
MIDI_READER   := $(call borrowed,examples/midi/score examples/midi/midi_file)

$(BUILD)/obj/borrowed/%.o: %.c Makefile
	@mkdir -p $(@D)
	$(COMPILE) $(shell pkg-config --cflags smf) -c -o $@ $<

$(call both_programs,parameters): $(MAP_READER)
$(call both_programs,midi): $(MIDI_READER)
$(call both_programs,midi): private override LDLIBS += $(shell pkg-config --libs smf)

check: $(REPLAYERS)

.PHONY: fuzz fuzzers
fuzzers:
	$(MAKE) BUILD=$(BUILD)/fuzz CC=$(FUZZ_CC) CFLAGS='$(FUZZ_FLAGS)' WARNINGS= \
	    $(FUZZ_TARGETS:%=$(BUILD)/fuzz/tests/fuzz_%)

fuzz: all fuzzers
	BUILD=$(BUILD) tests/fuzz/gather $(BUILD)/fuzz/seeds
	BUILD=$(BUILD) tests/fuzz/run $(BUILD)/fuzz $(FUZZ_SECONDS) $(FUZZ_TARGETS)

-include $(patsubst %.o,%.d,$(call objects,$(FUZZ_SOURCES)) $(MAP_READER) $(MIDI_READER))
