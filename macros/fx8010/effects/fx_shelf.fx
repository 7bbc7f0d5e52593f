//  NAME
//      fx_shelf (FX program) - a shelving equalizer
//
//  DESCRIPTION
//      Set one gain for a low or a high shelf, or both for a tilt. The slope is at most 6
//      dB an octave. A large shelf is 3 dB short of its full gain at the corner, and a cut
//      exactly undoes the boost of the same size. With both at 0 dB the sound passes
//      unchanged.
//
//  PORTS
//      INPUT   in   the sound
//      OUTPUT  out  the result
//
//  CONTROLS
//      Name    Start  Least  Most   Meaning
//      corner  500Hz  40Hz   12kHz  between the two shelves
//      low     0dB    -15dB  15dB   gain below it
//      high    0dB    -15dB  15dB   gain above it
//
//  EXAMPLE SETTINGS
//      low = -9dB
//      high = 3dB
//
//  RESOURCES
//      at most 18 instructions and 7 registers
//
//  SEE ALSO
//      dspkit_effects(7)

#include "fx_divide.fx"
#include "fx_glide.fx"

INPUT in;
OUTPUT out;
CONTROL corner = 500Hz RANGE(40Hz, 12kHz);
CONTROL low = 0dB RANGE(-15dB, 15dB) SCALE(8);
CONTROL high = 0dB RANGE(-15dB, 15dB) SCALE(8);

CONST UNITY = 1.0 / 8; // of the scaled controls

// tan(PI / 2 * x) within 1%, over SLOWNESS. Small numbers make fx_divide glide.
CONST SLOWNESS = 16;
INLINE tangent(x) {
    return x * (1.558 / SLOWNESS + x * x * (1.72 / SLOWNESS));
}

// The bilinear transform of a pole at the tangent t has the weight t / (t + 1). To mirror a boost, a cut moves the
// pole away from its shelf.
TEMP GPR pole = tangent(corner) * MIN(high, UNITY);
TEMP GPR weight = fx_divide(pole, pole + MIN(low, UNITY) / SLOWNESS);

// Everything gets the high gain, and what that pole passes gets the difference too.
GPR integral;
TEMP GPR more = in * fx_glide(low - high, 0);
TEMP GPR bass = integral + weight * (more - integral);
integral = bass + bass - integral;
TEMP GPR change = in * fx_glide(high - UNITY, 0) + bass;
out = in + change * 8;
