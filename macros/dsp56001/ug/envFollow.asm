;;  NAME
;;      envFollow (UG macro) - the envelope of a signal, from its peaks
;;
;;  SYNOPSIS
;;      envFollow pf,ic,sout,aout0,sinp,ainp0,s0,rel0
;;
;;  MACRO ARGUMENTS
;;      pf    = text that starts every label
;;      ic    = instance number, so that pf\_envFollow_\ic\_ is unique
;;      sout  = space of the output, x or y
;;      aout0 = address of the output
;;      sinp  = space of the input, x or y
;;      ainp0 = address of the input
;;      s0    = the latest output
;;      rel0  = what is left of the level after a sample, a fraction
;;
;;  DSP MEMORY ARGUMENTS
;;      Access     Name   Meaning                 Initial value
;;      x:(R_X)+   ainp   address of the input    ainp0
;;      x:(R_X)+   s      the latest output       s0
;;      y:(R_Y)+   aout   address of the output   aout0
;;      y:(R_Y)+   rel    the release factor      rel0
;;
;;  DESCRIPTION
;;      Rises at once to the magnitude of the input, and otherwise falls by the
;;      factor rel in each sample. To fall by 60 dB in n samples, rel is
;;      0.001^(1/n). The falling level is rounded to within half a unit of the
;;      last place, so in silence it comes to rest at up to 0.5 / (1 - rel)
;;      units. An input of -1 counts as the largest fraction. The output may be
;;      the input.
;;
;;      The word behind the input is read and not used.
;;
;;  PSEUDO-C NOTATION
;;      for (n = 0; n < I_NTICK; n++) {
;;          s = limit(max(abs(sinp:ainp[n]), round(rel * s)));
;;          sout:aout[n] = s;
;;      }
;;
;;  DSPWRAP ARGUMENT INFO
;;      envFollow (prefix)pf,(instance)ic,(dspace)sout,(output)aout,
;;                (dspace)sinp,(input)ainp,s0,rel0
;;
;;  MAXIMUM EXECUTION TIME
;;      146 clock cycles a tick, with code and data on chip.
;;
;;  MINIMUM EXECUTION TIME
;;      146 clock cycles a tick.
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
;;          envFollow orch,1,y,signal,y,signal,0,0.999
;;          out2sum orch,1,y,signal,F_ONE,F_ONE
;;      end_orcl
;;      end_orch 'example'
;;
;;  SOURCE
;;      macros/dsp56001/ug/envFollow.asm
;;
;;  ALU REGISTER USE
;;      a        = the new level
;;      b, x1    = the input sample and its magnitude
;;      x0 or y0 = the old level
;;      y1       = rel

envFollow macro pf,ic,sout,aout0,sinp,ainp0,s0,rel0
        new_xarg pf\_envFollow_\ic\_,ainp,ainp0
        new_xarg pf\_envFollow_\ic\_,s,s0
        new_yarg pf\_envFollow_\ic\_,aout,aout0
        new_yarg pf\_envFollow_\ic\_,rel,rel0

; An instruction that stores a in one space can also copy it to a register of the other.
        if      @scp("sout",'x')
        envFollow_tick sout,sinp,y0
        else
        envFollow_tick sout,sinp,x0
        endif
        endm

envFollow_tick macro sout,sinp,state
        move    x:(R_X)+,R_I1
        move    y:(R_Y)+,R_O
        move    sinp:(R_I1)+,b
        move    x:(R_X),state
        abs     b       y:(R_Y)+,y1

        do      #I_NTICK,_done
        mpyr    state,y1,a      b,x1
        cmp     x1,a    sinp:(R_I1)+,b
        tlt     x1,a
        abs     b       a,sout:(R_O)+   a,state
_done
        move    a,x:(R_X)+
        endm
