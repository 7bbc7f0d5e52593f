//  NAME
//      fx_smooth (FX program) - turns steps into glides
//
//  DESCRIPTION
//      For a program that takes a parameter at an input. The host sets the value, or
//      another program feeds the input, and the output covers 63% of the way in each time
//      constant.
//
//  PORTS
//      INPUT   in   is added to the value
//      OUTPUT  out  the smooth value
//
//  CONTROLS
//      Name   Start   Least  Most  Meaning
//      value  0       -1.0   1.0   where the output goes
//      time   20msec  1msec  1sec  its time constant, within 2%
//
//  EXAMPLE SETTINGS
//      value = 0.5
//      time = 300msec
//
//  RESOURCES
//      at most 13 instructions and 3 registers
//
//  SEE ALSO
//      dspkit_effects(7)

#include "fx_exp2.fx"
#include "fx_log2.fx"
#include "fx_lowpass.fx"

INPUT in;
OUTPUT out;
CONTROL value RANGE(-1.0, 1.0);
CONTROL time = 20msec RANGE(1msec, 1sec);

// One sample over the time. The logarithm of a sample is 12/32.
TEMP GPR k = fx_exp2(12 / 32.0 - fx_log2(time) + 1.0);
out = fx_lowpass(in + value, k);
