//  NAME
//      fx_pole (UG macro) - the coefficient that has a corner frequency
//
//  SYNOPSIS
//      k = fx_pole(corner)
//
//  MACRO ARGUMENTS
//      corner = a frequency
//
//  DESCRIPTION
//      Gives 1 - (1 - corner)^3, for fx_lowpass or fx_highpass. Up to 2 kHz, the low-pass
//      filter's corner is within 5% of the one asked for. Above that it lies ever higher,
//      until at 24 kHz the filter passes everything.
//
//  CALLING PROGRAM TEMPLATE
//      #include "fx_pole.fx"
//      INPUT corner;
//      OUTPUT out;
//      out = fx_pole(corner);
//
//  EXAMPLE SETTINGS
//      corner = 0Hz..24kHz
//
//  RESOURCES
//      at most 3 instructions
//
//  SEE ALSO
//      fx_highpass(7dsp), fx_lowpass(7dsp), fx_rate(7dsp)

INLINE fx_pole(corner) {
    TEMP GPR rest = 1.0 - corner;
    return 1.0 - rest * rest * rest;
}
