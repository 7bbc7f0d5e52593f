;;  NAME
;;      onezero (UG macro) - a filter with one zero
;;
;;  SYNOPSIS
;;      onezero pf,ic,sout,aout0,sinp,ainp0,s0,bb00,bb10
;;
;;  MACRO ARGUMENTS
;;      pf    = text that starts every label
;;      ic    = instance number, so that pf\_onezero_\ic\_ is unique
;;      sout  = space of the output, x or y
;;      aout0 = address of the output
;;      sinp  = space of the input, x or y
;;      ainp0 = address of the input
;;      s0    = the latest input
;;      bb00  = gain of the input, a fraction
;;      bb10  = gain of the input before it, a fraction
;;
;;  DSP MEMORY ARGUMENTS
;;      Access     Name   Meaning                       Initial value
;;      x:(R_X)+   aout   address of the output         aout0
;;      x:(R_X)+   ainp   address of the input          ainp0
;;      x:(R_X)+   s      the latest input              s0
;;      y:(R_Y)+   bb0    gain of the input             bb00
;;      y:(R_Y)+   bb1    gain of the input before it   bb10
;;
;;  DESCRIPTION
;;      The transfer function is bb0 + bb1/z. Gains of one sign make a low-pass
;;      filter, and of opposite signs a high-pass filter. Each output is
;;      rounded, so it is within half a unit of the last place, and limited to
;;      full scale. The output may be the input.
;;
;;      The word behind the input is read and not used.
;;
;;  PSEUDO-C NOTATION
;;      for (n = 0; n < I_NTICK; n++) {
;;          in = sinp:ainp[n];
;;          sout:aout[n] = limit(round(bb0 * in + bb1 * s));
;;          s = in;
;;      }
;;
;;  DSPWRAP ARGUMENT INFO
;;      onezero (prefix)pf,(instance)ic,(dspace)sout,(output)aout,(dspace)sinp,
;;              (input)ainp,s,bb0,bb1
;;
;;  MAXIMUM EXECUTION TIME
;;      82 clock cycles a tick, with code and data on chip.
;;
;;  MINIMUM EXECUTION TIME
;;      82 clock cycles a tick.
;;
;;  MEMORY USE
;;      12 program words
;;
;;  CALLING PROGRAM TEMPLATE
;;      include 'music_macros'
;;      beg_orch 'example'
;;      new_yib signal,I_NTICK,0
;;      beg_orcl
;;          in1a orch,1,y,signal,F_ONE
;;          onezero orch,1,y,signal,y,signal,0,0.5,0.5
;;          out2sum orch,1,y,signal,F_ONE,F_ONE
;;      end_orcl
;;      end_orch 'example'
;;
;;  SOURCE
;;      macros/dsp56001/ug/onezero.asm
;;
;;  ALU REGISTER USE
;;      a      = the sum
;;      x0, x1 = the odd and the even input samples
;;      y0, y1 = bb0 and bb1

onezero macro   pf,ic,sout,aout0,sinp,ainp0,s0,bb00,bb10
        new_xarg pf\_onezero_\ic\_,aout,aout0
        new_xarg pf\_onezero_\ic\_,ainp,ainp0
        new_xarg pf\_onezero_\ic\_,s,s0
        new_yarg pf\_onezero_\ic\_,bb0,bb00
        new_yarg pf\_onezero_\ic\_,bb1,bb10

        move    x:(R_X)+,R_O
        move    x:(R_X)+,R_I1
        move    x:(R_X),x0      y:(R_Y)+,y0
        move    sinp:(R_I1)+,x1
        mpy     x1,y0,a y:(R_Y)+,y1

; Two samples a turn: x0 and x1 swap roles, so that neither has to be copied.
        do      #I_NTICK/2,_done
        macr    x0,y1,a sinp:(R_I1)+,x0
        mpy     x0,y0,a a,sout:(R_O)+
        macr    x1,y1,a sinp:(R_I1)+,x1
        mpy     x1,y0,a a,sout:(R_O)+
_done
        move    x0,x:(R_X)+
        endm
