//  NAME
//      fx_divide (UG macro) - the quotient of two values that move slowly
//
//  SYNOPSIS
//      quotient = fx_divide(dividend, divisor)
//
//  MACRO ARGUMENTS
//      dividend = no greater in size than the divisor
//      divisor  = above 0
//
//  DESCRIPTION
//      The chip cannot divide, so this corrects its last answer in each sample. It starts
//      from 0, and settles with a time constant of 1 / divisor samples. Scale both
//      arguments down to make it glide.
//
//  CALLING PROGRAM TEMPLATE
//      #include "fx_divide.fx"
//      OUTPUT out;
//      out = fx_divide(0.00005, 0.0001);
//
//  RESOURCES
//      at most 3 instructions and 1 register
//
//  SEE ALSO
//      fx_log2(7dsp)

INLINE fx_divide(dividend, divisor) {
    GPR quotient;
    quotient += dividend - quotient * divisor;
    return quotient;
}
