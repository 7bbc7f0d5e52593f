# Bash's completion, made from what each program says, and Vim's files, made from the assemblers' tables.

COMPLETIONS := $(BINARIES:$(BUILD)/bin/%=$(BUILD)/share/bash-completion/completions/%)
VIM_FILES   := $(patsubst editors/vim/%,$(BUILD)/share/vim/vimfiles/%,$(call in,*.vim,editors/vim/*/))
WORDS       := $(BUILD)/editors/words

all: $(COMPLETIONS) $(VIM_FILES)

$(COMPLETIONS): $(BUILD)/share/bash-completion/completions/%: $(BUILD)/bin/% editors/completion editors/completion.bash
	@mkdir -p $(@D)
	editors/completion $< >$@

$(WORDS): $(call objects,editors/words.c) $(TOOL_LIBRARY)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LIBS) $(LDLIBS)

$(WORDS).txt: $(WORDS)
	$(WORDS) >$@

$(VIM_FILES): $(BUILD)/share/vim/vimfiles/%: editors/vim/% $(WORDS).txt editors/fill.awk
	@mkdir -p $(@D)
	awk -f editors/fill.awk $(WORDS).txt $< >$@

-include $(BUILD)/obj/editors/words.d
