//  NAME
//      fx_mixer (FX program) - a matrix of smoothed gains, with dither
//
//  DESCRIPTION
//      There are 6 inputs and 2 outputs, unless fxasm is given -D INPUTS=n or -D OUTPUTS=n.
//      Each gain takes two instructions and two registers. Only a whole sum saturates, so
//      its terms may pass full scale on the way.
//
//  PORTS
//      INPUT   in[]   the sounds
//      OUTPUT  out[]  the mixes
//
//  CONTROLS
//      Name    Start  Least  Most  Meaning
//      gain[]  0      0      0dB   gain[o * INPUTS + i] is from in[i] to out[o]
//      bits    32     8      32    to dither the outputs to; 32 for no dither
//
//  EXAMPLE SETTINGS
//      gain[0] = -6dB
//
//  RESOURCES
//      at most 40 instructions and 25 registers
//
//  SEE ALSO
//      dspkit_effects(7)

#include "fx_glide.fx"
#include "fx_quantize.fx"

CONST INPUTS = 6, OUTPUTS = 2;

INPUT in[INPUTS];
OUTPUT out[OUTPUTS];
CONTROL gain[OUTPUTS * INPUTS] RANGE(0, 0dB);
INT CONTROL bits = 32 RANGE(8, 32);

for (o = 0; o < OUTPUTS; o++) {
    TEMP GPR smooth[INPUTS];
    for (i = 0; i < INPUTS; i++) {
        smooth[i] = fx_glide(gain[o * INPUTS + i], 0);
    }
    ACC = 0;
    for (i = 0; i < INPUTS; i++) {
        ACC += in[i] * smooth[i];
    }
    out[o] = fx_quantize(ACC, bits, o);
}
