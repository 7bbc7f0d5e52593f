# The rack of "FX8010 - A DSP Chip Architecture for Audio Effects", by Steve Hoge, on one EMU10K1. pkg-config must know
# dspkit; in a checkout:
#     PKG_CONFIG_PATH=../../build/lib/pkgconfig make
# For a sound of your own, in mono at 48 kHz: make INPUT=guitar.wav
#
#     rack.wav    through the image that dspld makes from rack.cmd; rack.map says what that takes of the chip
#     live.wav    through the same rack, which live.c loads and changes while it plays

include $(shell pkg-config --variable=makefile dspkit)

INPUT ?= pluck.wav

# The rules find the library's effects. One that is named twice is loaded twice.
EQUALIZER = fx_parametric.o fx_shelf.o
EFFECTS   = fx_compressor.o fx_autowah.o fx_distortion.o fx_pitch.o fx_flanger.o fx_chorus.o fx_echo.o fx_reverb.o \
            $(EQUALIZER) $(EQUALIZER) $(EQUALIZER) $(EQUALIZER) fx_mixer.o

.PHONY: all
.DELETE_ON_ERROR:

all: rack.wav live.wav

pluck.wav: DSPSIMFLAGS = --seconds 9

rack.elf: rack.cmd $(EFFECTS)
	$(DSPLD) -T $< -m rack.map -o $@ $(EFFECTS)

rack.wav: rack.elf $(INPUT)
	$(DSPSIM) --in $(INPUT) --out $@ $<

live: live.o

live.wav: live $(INPUT)
	./live $(INPUT) $@
