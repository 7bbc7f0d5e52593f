//  NAME
//      fx_glide (UG macro) - follows a control without a click
//
//  SYNOPSIS
//      value = fx_glide(target, start)
//
//  MACRO ARGUMENTS
//      target = where to go
//      start  = a constant: the value before the first sample
//
//  DESCRIPTION
//      Moves toward the target with a time constant of 10 msec. It arrives exactly from
//      above, and stops up to 480 of a word's least steps short from below.
//
//  CALLING PROGRAM TEMPLATE
//      #include "fx_glide.fx"
//      OUTPUT out;
//      CONTROL volume = -6dB;
//      out = fx_glide(volume, 0);
//
//  RESOURCES
//      at most 2 instructions and 2 registers
//
//  SEE ALSO
//      fx_lowpass(7dsp), fx_retap(7dsp)

INLINE fx_glide(target, start) {
    GPR value = start;
    value += (1samples / 10msec) * (target - value);
    return value;
}
