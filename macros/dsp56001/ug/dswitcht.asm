;;  NAME
;;      dswitcht (UG macro) - one signal, and after some ticks another
;;
;;  SYNOPSIS
;;      dswitcht pf,ic,sout,aout0,sinp,i1adr0,scale10,i2adr0,scale20,tickdelay0
;;
;;  MACRO ARGUMENTS
;;      pf         = text that starts every label
;;      ic         = instance number, so that pf\_dswitcht_\ic\_ is unique
;;      sout       = space of the output, x or y
;;      aout0      = address of the output
;;      sinp       = space of both inputs, x or y
;;      i1adr0     = address of the first input
;;      scale10    = gain of the first input, a fraction
;;      i2adr0     = address of the second input
;;      scale20    = gain of the second input, a fraction
;;      tickdelay0 = ticks left before the switch, an integer
;;
;;  DSP MEMORY ARGUMENTS
;;      Access     Name        Meaning                        Initial value
;;      x:(R_X)+   scale1      gain of the first input        scale10
;;      x:(R_X)+   scale2      gain of the second input       scale20
;;      x:(R_X)+   i1adr       address of the first input     i1adr0
;;      y:(R_Y)+   tickdelay   ticks left before the switch   tickdelay0
;;      y:(R_Y)+   aout        address of the output          aout0
;;      y:(R_Y)+   i2adr       address of the second input    i2adr0
;;
;;  DESCRIPTION
;;      Passes the first input for a count of ticks, and from then on the
;;      second, each with a gain of its own. The count goes down to 0 and stays
;;      there; a negative one acts as 0. It is cheaper than dswitch, which can
;;      switch within a tick. Each product is rounded, so it is within half a
;;      unit of the last place, and limited to full scale. The output may be any
;;      of the inputs.
;;
;;      Up to two words behind an input are read and not used.
;;
;;  PSEUDO-C NOTATION
;;      in = tickdelay > 0 ? i1adr : i2adr;
;;      gain = tickdelay > 0 ? scale1 : scale2;
;;      tickdelay = max(tickdelay - 1, 0);
;;      for (n = 0; n < I_NTICK; n++)
;;          sout:aout[n] = limit(round(gain * sinp:in[n]));
;;
;;  DSPWRAP ARGUMENT INFO
;;      dswitcht (prefix)pf,(instance)ic,(dspace)sout,(output)aout,(dspace)sinp,
;;               (input)i1adr,scale1,(input)i2adr,scale2,tickdelay
;;
;;  MAXIMUM EXECUTION TIME
;;      96 clock cycles a tick, with code and data on chip, if the inputs and
;;      the output are in one space.
;;
;;  MINIMUM EXECUTION TIME
;;      64 clock cycles a tick.
;;
;;  MEMORY USE
;;      16 to 17 program words
;;
;;  CALLING PROGRAM TEMPLATE
;;      include 'music_macros'
;;      beg_orch 'example'
;;      new_yib signal,I_NTICK,0
;;      beg_orcl
;;          oscw orch,1,y,signal,@cos(0.0627),@sin(0.0627),0.9,0
;;          dswitcht orch,1,y,signal,y,signal,0.25,signal,0.75,32000/I_NTICK
;;          out2sum orch,1,y,signal,0.5,0.5
;;      end_orcl
;;      end_orch 'example'
;;
;;  SOURCE
;;      macros/dsp56001/ug/dswitcht.asm
;;
;;  ALU REGISTER USE
;;      a      = the chosen gain, then the product
;;      b      = the count
;;      x0, y0 = constants, then the input sample
;;      x1     = the second gain
;;      y1     = the chosen gain

dswitcht macro pf,ic,sout,aout0,sinp,i1adr0,scale10,i2adr0,scale20,tickdelay0
        new_xarg pf\_dswitcht_\ic\_,scale1,scale10
        new_xarg pf\_dswitcht_\ic\_,scale2,scale20
        new_xarg pf\_dswitcht_\ic\_,i1adr,i1adr0
        new_yarg pf\_dswitcht_\ic\_,tickdelay,tickdelay0
        new_yarg pf\_dswitcht_\ic\_,aout,aout0
        new_yarg pf\_dswitcht_\ic\_,i2adr,i2adr0

        move    #>1,y0
        move    x:(R_X)+,a      y:(R_Y),b
        sub     y0,b    x:(R_X)+,x1
        move    #0,x0
        tlt     x0,b                    ; the count stops at 0
        move    b,y:(R_Y)+

        move    x:(R_X)+,R_I1
        move    y:(R_Y)+,R_O
        move    y:(R_Y)+,R_I2
        tlt     x1,a    R_I2,R_I1       ; the flags are still those of the count
        move    a,y1
        part_scale_tick sout,sinp,(R_I1)+
        endm
