//  NAME
//      fx_comb (UG macro) - a delay with damped feedback
//
//  SYNOPSIS
//      y = fx_comb(x, length, feedback, k)
//
//  MACRO ARGUMENTS
//      x        = the signal
//      length   = a constant: samples, or a time
//      feedback = between -1.0 and 1.0
//      k        = of the low-pass filter in the loop; 1.0 for none
//
//  DESCRIPTION
//      Gives the echoes, without the signal. Each is the one before, through fx_lowpass and
//      times the feedback. The peaks of its response are up to 1 / (1 - |feedback|).
//
//  CALLING PROGRAM TEMPLATE
//      #include "fx_comb.fx"
//      INPUT in;
//      OUTPUT out;
//      out = fx_comb(in, 1250, 0.7, 0.5);
//
//  RESOURCES
//      at most 3 instructions and 1 register
//      at most 2 taps and 1251 words of delay memory
//
//  SEE ALSO
//      fx_allpass(7dsp), fx_retap(7dsp)

#include "fx_lowpass.fx"

INLINE fx_comb(x, length, feedback, k) {
    DELAY line[length];
    line[] = x + feedback * fx_lowpass(line[length], k);
    return line[length];
}
