# From recorded notes and a MIDI file to music, by both engines of the Tiger32's synthesizer. pkg-config must know
# dspkit; in a checkout:
#     PKG_CONFIG_PATH=../../build/lib/pkgconfig make
#
#     sms.wav, abs-ola.wav    a prelude for the two instruments of duet.keymap
#
# For a note and a piece of your own:
#     build/analyse --method abs-ola note.wav note.partials
#     build/play note.partials piece.mid piece.wav

.DEFAULT_GOAL = all
include ../midi/midi.mk

METHODS     = sms abs-ola
INSTRUMENTS = reed string
GAIN       ?= 0.25

.PHONY: all
.SECONDARY:
all: $(METHODS:%=$(OUT)/%.wav)

$(OUT)/record: record.c
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) -o $@ $< $$(pkg-config --cflags --libs sndfile) -lm

$(OUT)/analyse: analyse.c
	@mkdir -p $(@D)
	pkg-config --cflags --libs dspkit | xargs $(CC) $(CFLAGS) -o $@ $<

$(OUT)/play: play.c keymap.c keymap.h $(SCORE_READER)
	pkg-config --cflags --libs dspkit smf | xargs $(CC) $(CFLAGS) -o $@ $(filter-out %.h,$^)

$(INSTRUMENTS:%=$(OUT)/%.wav): $(OUT)/%.wav: $(OUT)/record
	$< $* $@

# A key map's paths start in its own folder, so each method gets a folder, with a copy of the map beside its notes.
$(OUT)/sms/%.partials: $(OUT)/%.wav $(OUT)/analyse
	@mkdir -p $(@D)
	$(OUT)/analyse --method sms $< $@

$(OUT)/abs-ola/%.partials: $(OUT)/%.wav $(OUT)/analyse
	@mkdir -p $(@D)
	$(OUT)/analyse --method abs-ola $< $@

$(OUT)/%/duet.keymap: duet.keymap $(addprefix $(OUT)/%/,$(INSTRUMENTS:=.partials))
	cp $< $@

$(METHODS:%=$(OUT)/%.wav): $(OUT)/%.wav: $(OUT)/play $(OUT)/%/duet.keymap $(SCORE)
	$< -f -g $(GAIN) $(OUT)/$*/duet.keymap $(SCORE) $@
