# The Objective-C part of libdsphost: the small Music Kit, and the classes of our unit generators. Without a compiler
# for the language, it is left out.

OBJC_SOURCES := $(call in,*.m,host/objc/)
OBJC_STYLED  := $(OBJC_SOURCES) $(call in,*.m,tests/host/ tests/dspwrap/) tests/host/objc_player.h
HAS_OBJC     := $(shell $(CC) -x objective-c -fsyntax-only -include objc/runtime.h /dev/null 2>/dev/null && echo yes)
CLASS_FOLDER := include/MusicKit/unitgenerators
CLASSES      := $(BUILD)/$(CLASS_FOLDER)

# In a recipe for one macro: how the names of its classes' files start, as a word for the shell.
classes_of_stem = $(WRAPPERS)/ug/$$(echo $(*F) | sed 's/./\U&/')UG

# dspwrap never writes a master again, but ours must follow their macros.
$(GENERATORS:%=$(WRAPPERS)/ug/%.wrap): before_wrapping = @rm -f $(classes_of_stem)*.[hm]

ifdef HAS_OBJC

# For each generator, the master is one member of the library and all its leaves are another, so that a user's own
# master can take the place of ours.
CLASS_RUNS   := $(GENERATORS:%=$(WRAPPERS)/objc/%.classes)
CLASS_UNITS  := $(GENERATORS:%=$(WRAPPERS)/objc/%_master.o) $(GENERATORS:%=$(WRAPPERS)/objc/%_leaves.o)
KIT_OBJECTS  := $(OBJC_SOURCES:%.m=$(BUILD)/obj/%.o)
OBJC_OBJECTS := $(KIT_OBJECTS) $(CLASS_UNITS)
HOST_HEADERS += $(CLASSES)/unitgenerators.h

$(KIT_OBJECTS): $(BUILD)/obj/%.o: %.m Makefile
	@mkdir -p $(@D)
	$(COMPILE) $(WARNINGS) -c -o $@ $<

$(CLASS_RUNS): $(WRAPPERS)/objc/%.classes: $(WRAPPERS)/ug/%.wrap host/objc/gather-classes
	@mkdir -p $(@D) $(CLASSES)
	host/objc/gather-classes $(classes_of_stem) $(@D)/$* $(CLASSES)
	@touch $@

# An empty recipe has make look at the date of a file that a run may have written.
$(foreach name,$(GENERATORS),$(eval $(WRAPPERS)/ug/$(name)UGInclude.m: $(WRAPPERS)/ug/$(name).wrap ;))
$(filter %_master.m,$(CLASS_UNITS:.o=.m)): %_master.m: %.classes ;
$(filter %_leaves.m,$(CLASS_UNITS:.o=.m)): %_leaves.m: %.classes ;

# They are tables, which gain nothing from the optimizer.
$(CLASS_UNITS): %.o: %.m
	$(COMPILE) -O0 -iquote $(CLASSES) -iquote $(WRAPPERS)/ug $(WARNINGS) -c -o $@ $<

$(CLASSES)/unitgenerators.h: $(WRAPPERS)/names | $(CLASS_RUNS)
	echo "/* All of the library's unit generator classes. */" >$@
	printf '%s\n' $(GENERATORS) | sed 's/.*/#import "\u&UG_all.h"/' >>$@

# clang-tidy has no headers for the GNU run time, but can read the compiler's.
$(BUILD)/lint/%.tidy: %.m $(BUILD)/obj/%.o .clang-tidy
	@mkdir -p $(@D)
	$(CC) $(LANGUAGE) $(WARNINGS) -Werror -O2 -c -o /dev/null $<
	clang-tidy --quiet $< -- $(LANGUAGE) -fobjc-runtime=gcc -idirafter "$$($(CC) -print-file-name=include)" 2>/dev/null
	@touch $@

lint: $(OBJC_SOURCES:%.m=$(BUILD)/lint/%.tidy)

-include $(OBJC_OBJECTS:.o=.d)

endif
