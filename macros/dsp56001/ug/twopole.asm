;;  NAME
;;      twopole (UG macro) - a filter with two poles
;;
;;  SYNOPSIS
;;      twopole pf,ic,sout,aout0,sinp,ainp0,s10,s20,bb00,aa10,aa20
;;
;;  MACRO ARGUMENTS
;;      pf    = text that starts every label
;;      ic    = instance number, so that pf\_twopole_\ic\_ is unique
;;      sout  = space of the output, x or y
;;      aout0 = address of the output
;;      sinp  = space of the input, x or y
;;      ainp0 = address of the input
;;      s10   = the latest output
;;      s20   = the output before that
;;      bb00  = gain of the input, a fraction
;;      aa10  = gain of the latest output, negated
;;      aa20  = gain of the output before that, negated
;;
;;  DSP MEMORY ARGUMENTS
;;      Access     Name   Meaning                              Initial value
;;      x:(R_X)+   aa1    gain of the latest output, negated   aa10
;;      x:(R_X)+   aa2    gain of s2, negated                  aa20
;;      x:(R_X)+   bb0    gain of the input                    bb00
;;      y:(R_Y)+   aout   address of the output                aout0
;;      y:(R_Y)+   ainp   address of the input                 ainp0
;;      y:(R_Y)+   s2     the output before that               s20
;;      y:(R_Y)+   s1     the latest output                    s10
;;
;;  DESCRIPTION
;;      The transfer function is bb0 / (1 + aa1/z + aa2/z^2). The coefficients
;;      are fractions; for a resonance that needs aa1 beyond 1, use biquad. Each
;;      output is rounded to within half a unit of the last place, and limited
;;      to full scale, before it is fed back. The output may be the input.
;;
;;  PSEUDO-C NOTATION
;;      for (n = 0; n < I_NTICK; n++) {
;;          out = limit(round(bb0 * sinp:ainp[n] - aa1 * s1 - aa2 * s2));
;;          sout:aout[n] = out;
;;          s2 = s1;
;;          s1 = out;
;;      }
;;
;;  DSPWRAP ARGUMENT INFO
;;      twopole (prefix)pf,(instance)ic,(dspace)sout,(output)aout,(dspace)sinp,
;;              (input)ainp,s1,s2,bb0,aa1,aa2
;;
;;  MAXIMUM EXECUTION TIME
;;      184 clock cycles a tick, with code and data on chip, if x holds the
;;      output.
;;
;;  MINIMUM EXECUTION TIME
;;      152 clock cycles a tick.
;;
;;  MEMORY USE
;;      15 to 16 program words
;;
;;  CALLING PROGRAM TEMPLATE
;;      include 'music_macros'
;;      beg_orch 'example'
;;      new_yib signal,I_NTICK,0
;;      beg_orcl
;;          in1a orch,1,y,signal,F_ONE
;;          twopole orch,1,y,signal,y,signal,0,0,0.3,-0.9,0.8
;;          out2sum orch,1,y,signal,F_ONE,F_ONE
;;      end_orcl
;;      end_orch 'example'
;;
;;  SOURCE
;;      macros/dsp56001/ug/twopole.asm
;;
;;  ALU REGISTER USE
;;      a  = the sum
;;      x0 = aa2 and aa1 in turn
;;      x1 = bb0
;;      y0 = s1
;;      y1 = s2 and the input sample in turn

twopole macro   pf,ic,sout,aout0,sinp,ainp0,s10,s20,bb00,aa10,aa20
        new_xarg pf\_twopole_\ic\_,aa1,aa10
        new_xarg pf\_twopole_\ic\_,aa2,aa20
        new_xarg pf\_twopole_\ic\_,bb0,bb00
        new_yarg pf\_twopole_\ic\_,aout,aout0
        new_yarg pf\_twopole_\ic\_,ainp,ainp0
        new_yarg pf\_twopole_\ic\_,s2,s20
        new_yarg pf\_twopole_\ic\_,s1,s10

        move    R_X,R_I1                ; goes to and fro between aa1 and aa2
        move    y:(R_Y)+,R_O
        move    y:(R_Y)+,R_I2
        move    x:(R_X)+,x0     y:(R_Y)+,y1
        move    x:(R_X)+,x0     y:(R_Y)-,y0
        move    x:(R_X)+,x1
        mpy     -x0,y1,a        x:(R_I1)+,x0

        do      #I_NTICK,_done
        mac     -x0,y0,a        sinp:(R_I2)+,y1
        macr    x1,y1,a y0,y1
        move    x:(R_I1)-,x0    a,y0
        part_two_moves "mpy -x0,y1,a","a,sout:(R_O)+","x:(R_I1)+,x0"
_done
        move    y1,y:(R_Y)+
        move    y0,y:(R_Y)+
        endm
