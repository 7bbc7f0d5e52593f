//  NAME
//      fx_log2 (UG macro) - the logarithm of a level
//
//  SYNOPSIS
//      octaves = fx_log2(x)
//
//  MACRO ARGUMENTS
//      x = not negative
//
//  DESCRIPTION
//      Gives 1 + log2(x) / 32, so full scale is 1.0 and each 6.02 dB below it is 1/32 less.
//      LOG draws a straight line through each octave, which is up to 0.5 dB out; this bends
//      the line, and is within 0.05 dB. Silence gives 0.
//
//  CALLING PROGRAM TEMPLATE
//      #include "fx_log2.fx"
//      INPUT in;
//      OUTPUT out;
//      out = fx_log2(in);
//
//  EXAMPLE SETTINGS
//      in = 0..1
//
//  RESOURCES
//      at most 4 instructions
//
//  SEE ALSO
//      fx_exp2(7dsp)

INLINE fx_log2(x) {
    CONST BEND = 0.3466 / 32;
    TEMP GPR straight = LOG(x);
    TEMP GPR mantissa = WRAP(straight << 5) & 0x7fffffff;
    return straight + BEND * (mantissa - mantissa * mantissa);
}
