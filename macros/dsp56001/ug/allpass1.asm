;;  NAME
;;      allpass1 (UG macro) - a first-order allpass filter
;;
;;  SYNOPSIS
;;      allpass1 pf,ic,sout,aout0,sinp,ainp0,s0,bb00
;;
;;  MACRO ARGUMENTS
;;      pf    = text that starts every label
;;      ic    = instance number, so that pf\_allpass1_\ic\_ is unique
;;      sout  = space of the output, x or y
;;      aout0 = address of the output
;;      sinp  = space of the input, x or y
;;      ainp0 = address of the input
;;      s0    = the state
;;      bb00  = the coefficient, a fraction
;;
;;  DSP MEMORY ARGUMENTS
;;      Access     Name   Meaning                 Initial value
;;      x:(R_X)+   ainp   address of the input    ainp0
;;      x:(R_X)+   bb0    the coefficient         bb00
;;      y:(R_Y)+   aout   address of the output   aout0
;;      y:(R_Y)+   s      the state               s0
;;
;;  DESCRIPTION
;;      The transfer function is (bb0 + 1/z) / (1 + bb0/z). All frequencies keep
;;      their level, and low ones are delayed by (1 - bb0) / (1 + bb0) samples,
;;      which can tune a delay line between whole samples. The state is rounded
;;      down, as the Music Kit's is, and the output to within half a unit of the
;;      last place; both are limited to full scale. The state can reach
;;      1 / (1 - |bb0|) times the input, which needs that much headroom. The
;;      output may be the input.
;;
;;      The word behind the input is read and not used.
;;
;;  PSEUDO-C NOTATION
;;      for (n = 0; n < I_NTICK; n++) {
;;          t = limit(floor(sinp:ainp[n] - bb0 * s));
;;          sout:aout[n] = limit(round(bb0 * t + s));
;;          s = t;
;;      }
;;
;;  DSPWRAP ARGUMENT INFO
;;      allpass1 (prefix)pf,(instance)ic,(dspace)sout,(output)aout,(dspace)sinp,
;;               (input)ainp,s,bb0
;;
;;  MAXIMUM EXECUTION TIME
;;      114 clock cycles a tick, with code and data on chip.
;;
;;  MINIMUM EXECUTION TIME
;;      114 clock cycles a tick.
;;
;;  MEMORY USE
;;      11 program words
;;
;;  CALLING PROGRAM TEMPLATE
;;      include 'music_macros'
;;      beg_orch 'example'
;;      new_yib signal,I_NTICK,0
;;      beg_orcl
;;          in1a orch,1,y,signal,F_ONE
;;          allpass1 orch,1,y,signal,y,signal,0,0.3
;;          out2sum orch,1,y,signal,F_ONE,F_ONE
;;      end_orcl
;;      end_orch 'example'
;;
;;  SOURCE
;;      macros/dsp56001/ug/allpass1.asm
;;
;;  ALU REGISTER USE
;;      a  = the input, then the new state
;;      b  = the old state, then the output
;;      x0 = bb0
;;      y0 = the state

allpass1 macro pf,ic,sout,aout0,sinp,ainp0,s0,bb00
        new_xarg pf\_allpass1_\ic\_,ainp,ainp0
        new_xarg pf\_allpass1_\ic\_,bb0,bb00
        new_yarg pf\_allpass1_\ic\_,aout,aout0
        new_yarg pf\_allpass1_\ic\_,s,s0

        move    x:(R_X)+,R_I1
        move    y:(R_Y)+,R_O
        move    x:(R_X)+,x0     y:(R_Y),y0
        move    sinp:(R_I1)+,a
        mac     -x0,y0,a

        do      #I_NTICK,_done
        tfr     y0,b    a,y0
        macr    x0,y0,b sinp:(R_I1)+,a
        mac     -x0,y0,a        b,sout:(R_O)+
_done
        move    y0,y:(R_Y)+
        endm
