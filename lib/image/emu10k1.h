/* What the reader and the writer of ALSA's patches share. dspcopy(1) describes the format. */
#ifndef IMAGE_EMU10K1_H
#define IMAGE_EMU10K1_H

#include "effect/effect.h"
#include "image/format.h"

#define PATCH_MARK "EMU10K1 FX8010 "

enum {
    PATCH_VERSION = '1',
    PATCH_NAME_BYTES = 32, /* with a closing NUL */
    PATCH_NUMBERS = 256,   /* a register or a tap is given by one byte */
};

/* The lists that follow the ports, in their order. */
static const FxRegisterKind patch_register_lists[] = {FX_TEMPORARY, FX_STATIC, FX_CONTROL, FX_CONSTANT};

void patch_write(const Writing *out);

#endif
