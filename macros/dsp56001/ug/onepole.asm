;;  NAME
;;      onepole (UG macro) - a filter with one pole
;;
;;  SYNOPSIS
;;      onepole pf,ic,sout,aout0,sinp,ainp0,s0,bb00,aa10
;;
;;  MACRO ARGUMENTS
;;      pf    = text that starts every label
;;      ic    = instance number, so that pf\_onepole_\ic\_ is unique
;;      sout  = space of the output, x or y
;;      aout0 = address of the output
;;      sinp  = space of the input, x or y
;;      ainp0 = address of the input
;;      s0    = the latest output
;;      bb00  = gain of the input, a fraction
;;      aa10  = gain of the latest output, negated
;;
;;  DSP MEMORY ARGUMENTS
;;      Access     Name   Meaning                              Initial value
;;      x:(R_X)+   aout   address of the output                aout0
;;      x:(R_X)+   ainp   address of the input                 ainp0
;;      x:(R_X)+   s      the latest output                    s0
;;      y:(R_Y)+   bb0    gain of the input                    bb00
;;      y:(R_Y)+   aa1    gain of the latest output, negated   aa10
;;
;;  DESCRIPTION
;;      The transfer function is bb0 / (1 + aa1/z). A negative aa1 makes a
;;      low-pass filter, and a positive one a high-pass filter. Each output is
;;      rounded to within half a unit of the last place, and limited to full
;;      scale, before it is fed back. The output may be the input.
;;
;;  PSEUDO-C NOTATION
;;      for (n = 0; n < I_NTICK; n++) {
;;          s = limit(round(bb0 * sinp:ainp[n] - aa1 * s));
;;          sout:aout[n] = s;
;;      }
;;
;;  DSPWRAP ARGUMENT INFO
;;      onepole (prefix)pf,(instance)ic,(dspace)sout,(output)aout,(dspace)sinp,
;;              (input)ainp,s,bb0,aa1
;;
;;  MAXIMUM EXECUTION TIME
;;      84 clock cycles a tick, with code and data on chip, if the output is in
;;      x.
;;
;;  MINIMUM EXECUTION TIME
;;      80 clock cycles a tick.
;;
;;  MEMORY USE
;;      11 to 13 program words
;;
;;  CALLING PROGRAM TEMPLATE
;;      include 'music_macros'
;;      beg_orch 'example'
;;      new_yib signal,I_NTICK,0
;;      beg_orcl
;;          in1a orch,1,y,signal,F_ONE
;;          onepole orch,1,y,signal,y,signal,0,0.1,-0.9
;;          out2sum orch,1,y,signal,F_ONE,F_ONE
;;      end_orcl
;;      end_orch 'example'
;;
;;  SOURCE
;;      macros/dsp56001/ug/onepole.asm
;;
;;  ALU REGISTER USE
;;      a      = the sum
;;      x0, y0 = the latest output and aa1, in either order
;;      x1     = the input sample
;;      y1     = bb0

onepole macro   pf,ic,sout,aout0,sinp,ainp0,s0,bb00,aa10
        new_xarg pf\_onepole_\ic\_,aout,aout0
        new_xarg pf\_onepole_\ic\_,ainp,ainp0
        new_xarg pf\_onepole_\ic\_,s,s0
        new_yarg pf\_onepole_\ic\_,bb0,bb00
        new_yarg pf\_onepole_\ic\_,aa1,aa10

        move    x:(R_X)+,R_O
        move    x:(R_X)+,R_I1

; An instruction that stores a in one space can also copy it to a register of the other, so the output's space decides
; which of x0 and y0 holds the state. Their product is the same.
        if      @scp("sout",'y')
        move    x:(R_X),x0      y:(R_Y)+,y1
        onepole_samples sout,sinp,x0,y0
        move    a,x:(R_X)+      a,y:(R_O)+
        else
        move    x:(R_X),y0
        move    y:(R_Y)+,y1
        onepole_samples sout,sinp,y0,x0
        move    a,x:(R_X)+
        move    a,sout:(R_O)+
        endif
        endm

; Leaves the tick's last output in a.
onepole_samples macro sout,sinp,state,feedback
        move    sinp:(R_I1)+,x1
        mpy     x1,y1,a y:(R_Y)+,feedback

        do      #I_NTICK-1,_done
        macr    -x0,y0,a        sinp:(R_I1)+,x1
        mpy     x1,y1,a a,sout:(R_O)+   a,state
_done
        macr    -x0,y0,a
        endm
