//  NAME
//      fx_highpass (UG macro) - a high-pass filter with one pole
//
//  SYNOPSIS
//      y = fx_highpass(x, k)
//
//  MACRO ARGUMENTS
//      x = the signal
//      k = from 0 to 1.0; see fx_pole
//
//  DESCRIPTION
//      Gives what fx_lowpass takes away. With a small k it blocks 0 Hz and leaves the rest.
//
//  CALLING PROGRAM TEMPLATE
//      #include "fx_highpass.fx"
//      INPUT in;
//      OUTPUT out;
//      out = fx_highpass(in, PI * 200Hz);
//
//  RESOURCES
//      at most 2 instructions and 1 register
//
//  SEE ALSO
//      fx_lowpass(7dsp), fx_pole(7dsp)

#include "fx_lowpass.fx"

INLINE fx_highpass(x, k) {
    return x - fx_lowpass(x, k);
}
