/* r0 counts the words, as it does in the ROM. */
#include "sim/dsp56001/boot.h"

#include "sim/dsp56001/bus.h"
#include "sim/dsp56001/pointers.h"
#include "sim/dsp56001/status.h"

enum { BOOT_ROM = 0xc000, HAS_BOOT_ROM = 1 << 23, BYTES_IN_A_WORD = 3, CLOCKS_A_WORD = 24, HOST_PORT_ON = 1 };

static uint32_t rom_word(const D56 *chip, uint32_t index) {
    uint32_t word = 0;
    for (uint32_t i = 0; i < BYTES_IN_A_WORD; i++) {
        uint32_t byte = 0;
        d56_bus_peek(chip, D56_P, BOOT_ROM + index * BYTES_IN_A_WORD + i, &byte);
        word |= (byte & 0xff) << 8 * i;
    }
    return word;
}

static uint32_t words_loaded(const D56 *chip) {
    return chip->pointers[0].registers[BANK_R];
}

static void load_word(D56 *chip, uint32_t word) {
    d56_bus_poke(chip, D56_P, words_loaded(chip), word);
    d56_set_address(&chip->pointers[0], words_loaded(chip) + 1);
    chip->core.clocks += CLOCKS_A_WORD;
}

static void start_program(D56 *chip) {
    chip->reg[D56_OMR] = D56_EXPANDED;
    d56_bus_remap(chip);
    d56_set_status(chip, SR_MASK);
    chip->pc = 0;
    chip->activity = RUNNING;
}

static bool boot_from_host(D56 *chip) {
    d56_peripheral_write(chip->peripherals, D56_PBC, HOST_PORT_ON);
    uint32_t status = d56_peripheral_read(chip->peripherals, D56_HSR);
    if ((status & D56_HSR_HRDF) != 0) {
        load_word(chip, d56_peripheral_read(chip->peripherals, D56_HOST_DATA));
    } else if ((status & D56_HSR_HF0) != 0) {
        start_program(chip);
    }
    return (status & (D56_HSR_HRDF | D56_HSR_HF0)) != 0;
}

bool d56_boot(D56 *chip) {
    uint32_t marker = 0;
    d56_attend(chip);
    if (words_loaded(chip) >= ON_CHIP_SIZE) {
        start_program(chip);
    } else if (d56_bus_peek(chip, D56_P, BOOT_ROM, &marker) && (marker & HAS_BOOT_ROM) != 0) {
        load_word(chip, rom_word(chip, words_loaded(chip)));
    } else {
        return boot_from_host(chip);
    }
    return true;
}
