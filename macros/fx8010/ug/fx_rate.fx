//  NAME
//      fx_rate (UG macro) - the coefficient that has a time constant
//
//  SYNOPSIS
//      k = fx_rate(time)
//
//  MACRO ARGUMENTS
//      time = 1 sample or more
//
//  DESCRIPTION
//      Gives 1 sample over the time, within 7%, for fx_lowpass or fx_envelope. That is
//      close enough for an attack or a release, and takes no register.
//
//  CALLING PROGRAM TEMPLATE
//      #include "fx_rate.fx"
//      INPUT time;
//      OUTPUT out;
//      out = fx_rate(time);
//
//  EXAMPLE SETTINGS
//      time = 2samples..100samples
//
//  RESOURCES
//      at most 4 instructions
//
//  SEE ALSO
//      fx_envelope(7dsp), fx_lowpass(7dsp), fx_pole(7dsp)

INLINE fx_rate(time) {
    // A sample is 2^-20, and LOG(x) is near 1 + log2(x) / 32. The last term centres the error of its straight lines.
    CONST MIRROR = (2 - 20 / 32.0 - 0.1 / 32) / 2;
    return EXP(MIRROR - LOG(time) + MIRROR);
}
