/* What a program may take for granted of a Leonard card, be it real or simulated. */
#ifndef SIM_TMS320C25_LEONARD_H
#define SIM_TMS320C25_LEONARD_H

/* In the EPROM: word k is 32767 sin(2 pi k / 2048), rounded to the nearest. */
enum { C25_SINE_ADDRESS = 0x800, C25_SINE_SIZE = 2048 };

#endif
