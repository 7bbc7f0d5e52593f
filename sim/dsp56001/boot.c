/* r0 counts the words, as it does in the ROM. */
#include "sim/dsp56001/boot.h"

#include "sim/dsp56001/bus.h"
#include "sim/dsp56001/pointers.h"
#include "sim/dsp56001/status.h"

enum { BOOT_ROM = 0xc000, HAS_BOOT_ROM = 1 << 23, BYTES_IN_A_WORD = 3, CLOCKS_A_WORD = 24, HOST_PORT_ON = 1 };

static uint32_t rom_word(const Dsp *dsp, uint32_t index) {
    uint32_t word = 0;
    for (uint32_t i = 0; i < BYTES_IN_A_WORD; i++) {
        uint32_t byte = 0;
        d56_bus_peek(dsp, D56_P, BOOT_ROM + index * BYTES_IN_A_WORD + i, &byte);
        word |= (byte & 0xff) << 8 * i;
    }
    return word;
}

static uint32_t words_loaded(const Dsp *dsp) {
    return dsp->pointers[0].registers[BANK_R];
}

static void load_word(Dsp *dsp, uint32_t word) {
    d56_bus_poke(dsp, D56_P, words_loaded(dsp), word);
    d56_set_address(&dsp->pointers[0], words_loaded(dsp) + 1);
    dsp->core.clocks += CLOCKS_A_WORD;
}

static void start_program(Dsp *dsp) {
    dsp->reg[D56_OMR] = D56_EXPANDED;
    d56_bus_remap(dsp);
    d56_set_status(dsp, SR_MASK);
    dsp->pc = 0;
    dsp->activity = RUNNING;
}

static bool boot_from_host(Dsp *dsp) {
    d56_peripheral_write(dsp->peripherals, D56_PBC, HOST_PORT_ON);
    uint32_t status = d56_peripheral_read(dsp->peripherals, D56_HSR);
    if ((status & D56_HSR_HRDF) != 0) {
        load_word(dsp, d56_peripheral_read(dsp->peripherals, D56_HOST_DATA));
    } else if ((status & D56_HSR_HF0) != 0) {
        start_program(dsp);
    }
    return (status & (D56_HSR_HRDF | D56_HSR_HF0)) != 0;
}

bool d56_boot(Dsp *dsp) {
    uint32_t marker = 0;
    d56_attend(dsp);
    if (words_loaded(dsp) >= ON_CHIP_SIZE) {
        start_program(dsp);
    } else if (d56_bus_peek(dsp, D56_P, BOOT_ROM, &marker) && (marker & HAS_BOOT_ROM) != 0) {
        load_word(dsp, rom_word(dsp, words_loaded(dsp)));
    } else {
        return boot_from_host(dsp);
    }
    return true;
}
