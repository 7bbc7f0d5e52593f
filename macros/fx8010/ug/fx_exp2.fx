//  NAME
//      fx_exp2 (UG macro) - the level that has a logarithm
//
//  SYNOPSIS
//      level = fx_exp2(octaves)
//
//  MACRO ARGUMENTS
//      octaves = not negative, as fx_log2 gives it
//
//  DESCRIPTION
//      Gives 2 to the power 32 * (octaves - 1), within 0.04 dB. It undoes fx_log2.
//
//  CALLING PROGRAM TEMPLATE
//      #include "fx_exp2.fx"
//      INPUT in;
//      OUTPUT out;
//      out = fx_exp2(in);
//
//  EXAMPLE SETTINGS
//      in = 0.75..1
//
//  RESOURCES
//      at most 4 instructions
//
//  SEE ALSO
//      fx_log2(7dsp)

INLINE fx_exp2(octaves) {
    CONST BEND = 0.3466 / 32;
    TEMP GPR mantissa = WRAP(octaves << 5) & 0x7fffffff;
    return EXP(octaves - BEND * (mantissa - mantissa * mantissa));
}
