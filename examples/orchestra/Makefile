# Builds an orchestra into an image and a load file, plays it into a sound file and a plot, and writes a manual page
# for each of its unit generators.
# With dspkit's programs on the PATH, just run make.

OUT    ?= build
LENGTH ?= 3

ASM56K  ?= asm56k
DSPLD   ?= dspld
DSPCOPY ?= dspcopy
DSPSIM  ?= dspsim
DSPWRAP ?= dspwrap

# The library's macros lie beside the programs, in a build and in an installed tree. make wants blanks escaped.
PROGRAMS := $(shell dirname "$$(realpath "$$(command -v $(DSPWRAP))")" | sed 's/ /\\ /g')
MACROS   ?= $(PROGRAMS)/../share/dspkit/macros/dsp56001

GENERATORS := unoise out2sum

.PHONY: all clean
.DELETE_ON_ERROR:
.SECONDARY: $(OUT)/orchestra.o

all: $(OUT)/orchestra.elf $(OUT)/orchestra.lod $(OUT)/orchestra.wav $(OUT)/orchestra.svg
all: $(GENERATORS:%=$(OUT)/man/%.7dsp)

$(OUT)/%.o: %.asm
	@mkdir -p $(@D)
	$(ASM56K) --depfile $(OUT)/$*.d -l $(OUT)/$*.lst -o $@ $<

$(OUT)/%.elf: $(OUT)/%.o
	$(DSPLD) -m $(OUT)/$*.map -o $@ $^

$(OUT)/%.lod: $(OUT)/%.elf
	$(DSPCOPY) -O lod $< $@

$(OUT)/%.wav $(OUT)/%.svg: $(OUT)/%.elf
	$(DSPSIM) --seconds $(LENGTH) --out $(OUT)/$*.wav --plot $(OUT)/$*.svg $<

$(OUT)/man/%.7dsp: $(MACROS)/ug/%.asm
	$(DSPWRAP) -noC -o $(@D) "$<"

clean:
	rm -rf $(OUT)

-include $(OUT)/orchestra.d
