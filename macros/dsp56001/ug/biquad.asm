;;  NAME
;;      biquad (UG macro) - a filter with two poles and two zeros
;;
;;  SYNOPSIS
;;      biquad pf,ic,sout,aout0,sinp,ainp0,s20,s10,go20,a2o20,a1o20,b2o20,b1o20
;;
;;  MACRO ARGUMENTS
;;      pf    = text that starts every label
;;      ic    = instance number, so that pf\_biquad_\ic\_ is unique
;;      sout  = space of the output, x or y
;;      aout0 = address of the output
;;      sinp  = space of the input, x or y
;;      ainp0 = address of the input
;;      s20   = the state of two samples ago
;;      s10   = the state of one sample ago
;;      go20  = half the gain, g
;;      a2o20 = half of a2
;;      a1o20 = half of a1
;;      b2o20 = half of b2
;;      b1o20 = half of b1
;;
;;  DSP MEMORY ARGUMENTS
;;      Access     Name   Meaning                        Initial value
;;      x:(R_X)+   aout   address of the output          aout0
;;      x:(R_X)+   ainp   address of the input           ainp0
;;      x:(R_X)+   s2     the state of two samples ago   s20
;;      x:(R_X)+   s1     the state of one sample ago    s10
;;      y:(R_Y)+   go2    half the gain, g               go20
;;      y:(R_Y)+   a2o2   half of a2                     a2o20
;;      y:(R_Y)+   a1o2   half of a1                     a1o20
;;      y:(R_Y)+   b2o2   half of b2                     b2o20
;;      y:(R_Y)+   b1o2   half of b1                     b1o20
;;
;;  DESCRIPTION
;;      The transfer function is g * (1 + b1/z + b2/z^2) / (1 + a1/z + a2/z^2).
;;      Each coefficient is given as its half, so it can lie between -2 and 2.
;;      The poles come first, and the state is limited to full scale, so g must
;;      make room for their resonance. The state is rounded down, as the Music
;;      Kit's is. The output is rounded, so it is within half a unit of the last
;;      place, and limited to full scale. The output may be the input.
;;
;;      The variants that dspwrap makes have their output in y, as the Music Kit
;;      expects. The macro runs in the scale-up mode, and turns that off at its
;;      end. The word behind the input is read and not used.
;;
;;  PSEUDO-C NOTATION
;;      for (n = 0; n < I_NTICK; n++) {
;;          w = 2 * (go2 * sinp:ainp[n] - a1o2 * s1 - a2o2 * s2);
;;          sout:aout[n] = limit(round(w + 2 * (b1o2 * s1 + b2o2 * s2)));
;;          s2 = s1;
;;          s1 = limit(floor(w));
;;      }
;;
;;  DSPWRAP ARGUMENT INFO
;;      biquad (prefix)pf,(instance)ic,(literal)y,(output)aout,(dspace)sinp,
;;             (input)ainp,s2,s1,go2,a2o2,a1o2,b2o2,b1o2
;;
;;  MAXIMUM EXECUTION TIME
;;      218 clock cycles a tick, with code and data on chip.
;;
;;  MINIMUM EXECUTION TIME
;;      218 clock cycles a tick.
;;
;;  MEMORY USE
;;      24 program words
;;
;;  CALLING PROGRAM TEMPLATE
;;      include 'music_macros'
;;      beg_orch 'example'
;;      new_yib signal,I_NTICK,0
;;      beg_orcl
;;          in1a orch,1,y,signal,F_ONE
;;          biquad orch,1,y,signal,y,signal,0,0,0.04,0.48,-0.9,-0.5,0
;;          out2sum orch,1,y,signal,F_ONE,F_ONE
;;      end_orcl
;;      end_orch 'example'
;;
;;  SOURCE
;;      macros/dsp56001/ug/biquad.asm
;;
;;  ALU REGISTER USE
;;      a      = half the sum
;;      x0, x1 = the two states
;;      y0     = the input sample and four coefficients in turn
;;      y1     = go2

biquad  macro   pf,ic,sout,aout0,sinp,ainp0,s20,s10,go20,a2o20,a1o20,b2o20,b1o20
        new_xarg pf\_biquad_\ic\_,aout,aout0
        new_xarg pf\_biquad_\ic\_,ainp,ainp0
        new_xarg pf\_biquad_\ic\_,s2,s20
        new_xarg pf\_biquad_\ic\_,s1,s10
        new_yarg pf\_biquad_\ic\_,go2,go20
        new_yarg pf\_biquad_\ic\_,a2o2,a2o20
        new_yarg pf\_biquad_\ic\_,a1o2,a1o20
        new_yarg pf\_biquad_\ic\_,b2o2,b2o20
        new_yarg pf\_biquad_\ic\_,b1o2,b1o20

_scale_up equ   $08                     ; in mr: a is doubled on its way out, and rounded to suit

        ori     #_scale_up,mr
        move    x:(R_X)+,R_O
        move    x:(R_X)+,R_I1
        move    #3,N_Y                  ; from a2o2 to b1o2
        move    x:(R_X)+,x1     y:(R_Y)+,y1
        move    x:(R_X)-,x0
        move    sinp:(R_I1)+,y0

; Two samples a turn: x0 and x1 swap roles, so that neither has to be copied.
        do      #I_NTICK/2,_done
        biquad_sample sout,sinp,x0,x1
        biquad_sample sout,sinp,x1,x0
_done
        andi    #$ff-_scale_up,mr

; The loads from y only step R_Y past the coefficients.
        move    x1,x:(R_X)+     y:(R_Y)+N_Y,y0
        move    x0,x:(R_X)+     y:(R_Y)+,y0
        endm

; The new state takes the place of the older one.
biquad_sample macro sout,sinp,newer,older
        mpy     y1,y0,a y:(R_Y)+,y0
        mac     -older,y0,a     y:(R_Y)+,y0
        mac     -newer,y0,a     y:(R_Y)+,y0
        mac     older,y0,a      a,older y:(R_Y)-N_Y,y0
        macr    newer,y0,a      sinp:(R_I1)+,y0
        move    a,sout:(R_O)+
        endm
