//  NAME
//      fx_bandpass (UG macro) - a band-pass filter that can be swept
//
//  SYNOPSIS
//      y = fx_bandpass(x, tuning, width)
//
//  MACRO ARGUMENTS
//      x      = the signal
//      tuning = fx_sine(centre), for a frequency
//      width  = t / (1 + t), where t is tan(PI / 2 * bandwidth)
//
//  DESCRIPTION
//      The gain is exactly 1 at the centre, whatever the width, and 0 at 0 Hz and 24 kHz.
//      The bandwidth is the frequency between the points that are 3 dB down. Two
//      integrators in a loop keep the filter stable while it is swept, and precise at low
//      frequencies.
//
//      One of them reaches t / tuning times the signal, so a band that is wider than its
//      centre needs headroom.
//
//  CALLING PROGRAM TEMPLATE
//      #include "fx_bandpass.fx"
//      INPUT in;
//      OUTPUT out;
//      out = fx_bandpass(in, SIN(PI / 2 * 440Hz), 0.01);
//
//  RESOURCES
//      at most 5 instructions and 2 registers
//
//  SEE ALSO
//      fx_biquad(7dsp), fx_sine(7dsp)

INLINE fx_bandpass(x, tuning, width) {
    GPR band, low;
    TEMP GPR y = band + width * (x - band);
    low += tuning * y + tuning * y;
    band = y + y - band - tuning * low - tuning * low;
    return y;
}
