# Builds a program that takes a spectrum on the DSP, and runs it. pkg-config must know dspkit; in a checkout:
#     PKG_CONFIG_PATH=../../build/lib/pkgconfig make
# For a sound of your own: make INPUT=voice.wav

OUT    ?= build
CFLAGS ?= -O2 -Wall -Wextra

.PHONY: all clean
.DELETE_ON_ERROR:

all: $(OUT)/spectrum
	$(OUT)/spectrum $(INPUT)

$(OUT)/spectrum: spectrum.c
	@mkdir -p $(@D)
	pkg-config --cflags --libs dspkit | xargs $(CC) $(CFLAGS) -o $@ $<

clean:
	rm -rf $(OUT)
