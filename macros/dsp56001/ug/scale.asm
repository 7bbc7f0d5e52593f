;;  NAME
;;      scale (UG macro) - a signal times a constant
;;
;;  SYNOPSIS
;;      scale pf,ic,sout,aout0,sinp,ainp0,ginp0
;;
;;  MACRO ARGUMENTS
;;      pf    = text that starts every label
;;      ic    = instance number, so that pf\_scale_\ic\_ is unique
;;      sout  = space of the output, x or y
;;      aout0 = address of the output
;;      sinp  = space of the input, x or y
;;      ainp0 = address of the input
;;      ginp0 = gain, a fraction
;;
;;  DSP MEMORY ARGUMENTS
;;      Access     Name   Meaning                 Initial value
;;      x:(R_X)+   ainp   address of the input    ainp0
;;      y:(R_Y)+   aout   address of the output   aout0
;;      y:(R_Y)+   ginp   gain                    ginp0
;;
;;  DESCRIPTION
;;      Multiplies a patch point by a gain. Each product is rounded, so it is
;;      within half a unit of the last place, and limited to full scale. The
;;      output may be the input.
;;
;;      Up to two words behind the input are read and not used.
;;
;;  PSEUDO-C NOTATION
;;      for (n = 0; n < I_NTICK; n++)
;;          sout:aout[n] = limit(round(ginp * sinp:ainp[n]));
;;
;;  DSPWRAP ARGUMENT INFO
;;      scale (prefix)pf,(instance)ic,(dspace)sout,(output)aout,(dspace)sinp,
;;            (input)ainp,ginp
;;
;;  MAXIMUM EXECUTION TIME
;;      78 clock cycles a tick, with code and data on chip, if the input is in
;;      the space of the output.
;;
;;  MINIMUM EXECUTION TIME
;;      46 clock cycles a tick.
;;
;;  MEMORY USE
;;      7 to 8 program words
;;
;;  CALLING PROGRAM TEMPLATE
;;      include 'music_macros'
;;      beg_orch 'example'
;;      new_yib signal,I_NTICK,0
;;      beg_orcl
;;          in1a orch,1,y,signal,F_ONE
;;          scale orch,1,y,signal,y,signal,0.5
;;          out2sum orch,1,y,signal,F_ONE,F_ONE
;;      end_orcl
;;      end_orch 'example'
;;
;;  SOURCE
;;      macros/dsp56001/ug/scale.asm
;;
;;  ALU REGISTER USE
;;      a        = the product
;;      x0 or y0 = the input sample
;;      y1       = the gain

scale   macro   pf,ic,sout,aout0,sinp,ainp0,ginp0
        new_xarg pf\_scale_\ic\_,ainp,ainp0
        new_yarg pf\_scale_\ic\_,aout,aout0
        new_yarg pf\_scale_\ic\_,ginp,ginp0

        move    x:(R_X)+,R_I1
        move    y:(R_Y)+,R_O
        move    y:(R_Y)+,y1
        part_scale_tick sout,sinp,(R_I1)+
        endm
