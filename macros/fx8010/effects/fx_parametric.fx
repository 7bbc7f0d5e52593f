//  NAME
//      fx_parametric (FX program) - one band of a parametric equalizer
//
//  DESCRIPTION
//      A boost adds a band of the sound to itself. The width lies between the points where
//      that band is 3 dB down; it is within 6% of centre / q up to 5 kHz and for a q of 1
//      or more, and narrower beyond those. A cut exactly undoes the boost of the same size.
//      At 0 dB the sound passes unchanged.
//
//  PORTS
//      INPUT   in   the sound
//      OUTPUT  out  the result
//
//  CONTROLS
//      Name    Start  Least  Most   Meaning
//      centre  1kHz   20Hz   16kHz  of the band
//      q       1      0.5    16     the centre over the width
//      gain    0dB    -18dB  18dB   at the centre
//
//  EXAMPLE SETTINGS
//      centre = 500Hz
//      q = 2.0
//      gain = 6dB
//
//  RESOURCES
//      at most 21 instructions and 8 registers
//
//  SEE ALSO
//      dspkit_effects(7)

#include "fx_bandpass.fx"
#include "fx_divide.fx"
#include "fx_glide.fx"
#include "fx_sine.fx"

INPUT in;
OUTPUT out;
CONTROL centre = 1kHz RANGE(20Hz, 16kHz);
CONTROL q = 1.0 RANGE(0.5, 16.0) SCALE(16);
CONTROL gain = 0dB RANGE(-18dB, 18dB) SCALE(16);

CONST UNITY = 1.0 / 16; // of the scaled controls
TEMP GPR tuning = fx_glide(fx_sine(centre), 0);

// The width is tuning / (tuning + q). To mirror a boost, a cut takes its band with q times the gain.
TEMP GPR scaled = tuning * (UNITY * UNITY);
TEMP GPR width = fx_divide(scaled, scaled + q * MIN(gain, UNITY));

TEMP GPR change = fx_glide(gain - UNITY, 0);
out = in + fx_bandpass(in * change, tuning, width) * 16;
