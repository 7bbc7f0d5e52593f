# Three ways to use MULTIC25 cards. pkg-config must know dspkit; in a checkout:
#     PKG_CONFIG_PATH=../../build/lib/pkgconfig make
#
#     organ.wav     one card, written in assembly and played by dspsim with no host
#     echo.wav      bells, an echo card and the organ's card in a chain
#     player.wav    a MIDI file on eight cards; for a piece of your own: build/player piece.mid piece.wav

.DEFAULT_GOAL = all
include ../midi/midi.mk

# pkg-config puts a backslash before a blank, which xargs takes away.
BIN     = $$(pkg-config --variable=bindir dspkit | xargs)
KERNELS = $$(pkg-config --variable=macrodir dspkit | xargs)/tms320c25/kernels

.PHONY: all
all: $(OUT)/organ.wav $(OUT)/echo.wav $(OUT)/player.wav

$(OUT)/kernel.o:
	@mkdir -p $(@D)
	"$(BIN)/asmc25" -o $@ "$(KERNELS)/multic25.asm"

$(OUT)/organ.elf: organ.asm $(OUT)/kernel.o
	"$(BIN)/asmc25" -o $(OUT)/organ.o $<
	"$(BIN)/dspld" -T "$(KERNELS)/multic25.cmd" -o $@ $(OUT)/kernel.o $(OUT)/organ.o

$(OUT)/organ.wav: $(OUT)/organ.elf
	"$(BIN)/dspsim" --seconds 2 --out $@ $<

$(OUT)/echo: echo.c
	@mkdir -p $(@D)
	pkg-config --cflags --libs dspkit | xargs $(CC) $(CFLAGS) -o $@ $^

$(OUT)/echo.wav: $(OUT)/echo $(OUT)/organ.elf
	$^ $@

$(OUT)/player: player.c $(SCORE_READER)
	pkg-config --cflags --libs dspkit smf | xargs $(CC) $(CFLAGS) -o $@ $^

$(OUT)/player.wav: $(OUT)/player $(SCORE)
	$^ $@
