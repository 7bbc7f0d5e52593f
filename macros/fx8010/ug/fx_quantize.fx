//  NAME
//      fx_quantize (UG macro) - shortens a word, with dither
//
//  SYNOPSIS
//      y = fx_quantize(x, bits, channel)
//
//  MACRO ARGUMENTS
//      x       = the signal
//      bits    = an integer from 2 to 32: how many to keep
//      channel = a constant integer; odd and even ones get uncorrelated dither
//
//  DESCRIPTION
//      Adds noise with a triangular distribution, of up to one step each way, and rounds to
//      the nearest step. The error then has a mean of 0 and an RMS of half a step, whatever
//      the signal. With 32 bits, the signal passes unchanged.
//
//  CALLING PROGRAM TEMPLATE
//      #include "fx_quantize.fx"
//      INPUT in;
//      OUTPUT out;
//      out = fx_quantize(in, 5, 0);
//
//  RESOURCES
//      at most 4 instructions

INLINE fx_quantize(x, bits, channel) {
    TEMP GPR half_step = EXP(FRAC((32 - bits) << 26));
    TEMP GPR noise = channel % 2 == 0 ? NOISE + NOISE2 : NOISE - NOISE2;
    TEMP GPR step = EXP(FRAC((33 - bits) << 26));
    return (x + half_step + step * noise) & ~(step - FRAC(1));
}
