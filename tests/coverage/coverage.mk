# "make coverage" runs the tests in a build of its own, and reports the lines of the tools that they ran.

GCOV           ?= gcov
COVERAGE_FLOOR := 90
COVERAGE_BUILD := $(BUILD)/coverage

.PHONY: coverage
coverage:
	@[ ! -d $(COVERAGE_BUILD) ] || find $(COVERAGE_BUILD) -name '*.gcda' -delete
	$(MAKE) BUILD=$(COVERAGE_BUILD) CFLAGS=-O1 COUNTS_LINES=yes check
	@GCOV=$(GCOV) tests/coverage/report $(COVERAGE_BUILD)/obj $(COVERAGE_FLOOR) \
	    $(sort $(foreach folder,$(FOLDERS),$(firstword $(subst /, ,$(folder)))))

# The flag stays out of CFLAGS, and libdsphost takes gcov's run time in, so that the users' projects in the tests
# build as they always do.
ifdef COUNTS_LINES
$(call objects,$(SOURCES)) $(GENERATED_OBJECTS): private override CFLAGS += --coverage
$(HOST_MEMBERS): $(shell $(CC) -print-file-name=libgcov.a)
override LDLIBS += -lgcov
endif
