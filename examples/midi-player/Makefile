# Builds the player, and turns a MIDI file into a sound. pkg-config must know dspkit; in a checkout:
#     PKG_CONFIG_PATH=../../build/lib/pkgconfig make
# For a piece of your own: build/player piece.mid piece.wav

.DEFAULT_GOAL = $(OUT)/player.wav
include ../midi/midi.mk

$(OUT)/player.wav: $(OUT)/player $(SCORE)
	$^ $@

$(OUT)/player: player.c $(SCORE_READER)
	pkg-config --cflags --libs dspkit smf | xargs $(CC) $(CFLAGS) -o $@ $^
