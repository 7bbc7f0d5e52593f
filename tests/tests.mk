# The tests and the style checks. Each tests/unit/*_test.c is a program; the other files there are shared by all.

TEST_SOURCES  := $(call in,*.c,tests/unit/)
UNIT_MAINS    := $(filter %_test.c,$(TEST_SOURCES))
UNIT_PROGRAMS := $(UNIT_MAINS:tests/unit/%.c=$(BUILD)/tests/%)
UNIT_SHARED   := $(call objects,$(filter-out $(UNIT_MAINS),$(TEST_SOURCES)))
SANITIZERS    := -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all

$(UNIT_PROGRAMS): $(BUILD)/tests/%: $(BUILD)/obj/tests/unit/%.o $(UNIT_SHARED) $(LIBRARIES)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(libs_dspsim) $(LIBS) $$(pkg-config --libs check) $(LDLIBS)

# These are users of the host library, as it is installed.
HOST_TESTS := $(filter tests/unit/host_%,$(UNIT_MAINS))
$(HOST_TESTS:tests/unit/%.c=$(BUILD)/tests/%): $(HOST_LIBRARY)
$(call objects,$(HOST_TESTS) $(call in,*.c,examples/*/)): | $(HOST_HEADERS)
$(BUILD)/tests/host_%_failure_test: private override LDFLAGS += -Wl,--wrap=malloc,--wrap=calloc

$(BUILD)/tests/host_%: private override LDLIBS += -lkissfft-float
$(BUILD)/tests/lo10k1_test: private override LDLIBS += -llo10k1

# The tests that build programs against the library need the flags that it was built with.
check: all $(UNIT_PROGRAMS)
	@BUILD=$(BUILD) CFLAGS='$(CFLAGS)' tests/run

sanitize:
	$(MAKE) BUILD=$(BUILD)/sanitize CFLAGS='-O1 -g $(SANITIZERS)' check

include tests/fuzz/fuzz.mk tests/coverage/coverage.mk

LINTED := $(SOURCES) $(HOST_SOURCES) $(TEST_SOURCES) $(FUZZ_SOURCES) \
          $(call in,*.c,examples/*/ bench/ editors/ tests/inputs/)
STYLED := $(LINTED) $(OBJC_STYLED) $(call in,*.h,$(FOLDERS) $(HOST_FOLDERS) host/include/*/ examples/*/ tests/*/)
TIDIED := $(patsubst %.c,$(BUILD)/lint/%.tidy,$(LINTED))

# The MIDI examples include libsmf's header, and through it GLib's, which are not ours to check.
$(BUILD)/obj/examples/midi/%.o $(BUILD)/lint/examples/midi/%.tidy: \
    private LANGUAGE += $(patsubst -I%,-isystem %,$(shell pkg-config --cflags smf))

# The tour's program includes the header that dspwrap makes from its macro.
$(BUILD)/gen/crush_ug.h: examples/crush/crush.asm $(BUILD)/bin/dspwrap | $(MACROS)
	$(BUILD)/bin/dspwrap -noDoc -o $(BUILD)/wrappers/crush $<
	cp $(BUILD)/wrappers/crush/$(@F) $@

$(BUILD)/obj/examples/crush/play.o: $(BUILD)/gen/crush_ug.h

CLANG_CHECK = clang $(LANGUAGE) -Werror -fsyntax-only

# The object is a prerequisite for the sake of its list of headers.
$(BUILD)/lint/%.tidy: %.c $(BUILD)/obj/%.o .clang-tidy
	@mkdir -p $(@D)
	$(CC) $(LANGUAGE) $(WARNINGS) -Werror -O2 -c -o /dev/null $<
	$(CLANG_CHECK) $(WARNINGS) $<
	clang-tidy --quiet $< -- $(LANGUAGE) 2>/dev/null
	@touch $@

.PHONY: layering
layering:
	@BUILD=$(BUILD) tests/layering/check

# What bison, flex and dspwrap write has no style of ours, but must draw no warning from clang either.
$(BUILD)/lint/parsers: $(GENERATED_OBJECTS)
	@mkdir -p $(@D)
	$(CLANG_CHECK) -Wall $(GENERATED_SOURCES)
	@touch $@

$(BUILD)/lint/wrappers: $(HOST_LIBRARY)
	@mkdir -p $(@D)
	$(CLANG_CHECK) $(WARNINGS) $(WRAPPER_OBJECTS:.o=.c)
	@touch $@

SCRIPTS := bootstrap editors/completion editors/completion.bash packaging/dist packaging/install packaging/uninstall \
           tests/coverage/report

lint: layering $(TIDIED) $(BUILD)/lint/parsers $(BUILD)/lint/wrappers
	@shellcheck $(SCRIPTS)
	@clang-format --dry-run -Werror $(STYLED)

format:
	@clang-format -i $(STYLED)
