//  NAME
//      fx_dither (FX program) - shortens a stereo sound to fewer bits
//
//  DESCRIPTION
//      Put it last, before a converter or a file of that many bits. In the place of
//      distortion there is then a steady hiss of half a step RMS, which is uncorrelated
//      between the sides.
//
//  PORTS
//      INPUT   in[]   left and right
//      OUTPUT  out[]  the same, shortened
//
//  CONTROLS
//      Name  Start  Least  Most  Meaning
//      bits  16     2      32    how many to keep
//
//  EXAMPLE SETTINGS
//      bits = 6
//
//  RESOURCES
//      at most 16 instructions and 1 register
//
//  SEE ALSO
//      dspkit_effects(7)

#include "fx_quantize.fx"

INPUT in[2];
OUTPUT out[2];
INT CONTROL bits = 16 RANGE(2, 32);

for (side = 0; side < 2; side++) {
    out[side] = fx_quantize(in[side], bits, side);
}
