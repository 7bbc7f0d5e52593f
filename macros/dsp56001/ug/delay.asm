;;  NAME
;;      delay (UG macro) - a delay line of any length, at any address
;;
;;  SYNOPSIS
;;      delay pf,ic,sout,aout0,sinp,ainp0,sdel,adel0,pdel0,edel0
;;
;;  MACRO ARGUMENTS
;;      pf    = text that starts every label
;;      ic    = instance number, so that pf\_delay_\ic\_ is unique
;;      sout  = space of the output, x or y
;;      aout0 = address of the output
;;      sinp  = space of the input, x or y
;;      ainp0 = address of the input
;;      sdel  = space of the delay line, x or y
;;      adel0 = address of the start of the line
;;      pdel0 = address of the oldest sample in the line
;;      edel0 = address just past the end of the line
;;
;;  DSP MEMORY ARGUMENTS
;;      Access     Name   Meaning                        Initial value
;;      x:(R_X)+   aout   address of the output          aout0
;;      x:(R_X)+   ainp   address of the input           ainp0
;;      x:(R_X)+   pdel   address of the oldest sample   pdel0
;;      y:(R_Y)+   edel   address just past the line     edel0
;;      y:(R_Y)+   adel   address of the line            adel0
;;
;;  DESCRIPTION
;;      Delays a signal by edel - adel samples, which must be at least 1. The
;;      samples are not changed. The output may be the input. It is faster if
;;      the line is not in the space of the input.
;;
;;      Two others are cheaper: delaym for a line that is aligned, and
;;      delayticks for a line of whole ticks.
;;
;;  PSEUDO-C NOTATION
;;      for (n = 0; n < I_NTICK; n++) {
;;          in = sinp:ainp[n];
;;          sout:aout[n] = sdel:pdel[0];
;;          sdel:pdel[0] = in;
;;          if (++pdel >= edel)
;;              pdel = adel;
;;      }
;;
;;  DSPWRAP ARGUMENT INFO
;;      delay (prefix)pf,(instance)ic,(dspace)sout,(output)aout,(dspace)sinp,
;;            (input)ainp,(dspace)sdel,(address)adel,(address)pdel,(address)edel
;;
;;  MAXIMUM EXECUTION TIME
;;      190 clock cycles a tick, with code and data on chip, if the line is in
;;      the space of the input.
;;
;;  MINIMUM EXECUTION TIME
;;      158 clock cycles a tick.
;;
;;  MEMORY USE
;;      18 to 19 program words
;;
;;  CALLING PROGRAM TEMPLATE
;;      include 'music_macros'
;;      beg_orch 'example'
;;      new_del x,line,line_end,4410
;;      new_yib signal,I_NTICK,0
;;      beg_orcl
;;          in1a orch,1,y,signal,F_ONE
;;          delay orch,1,y,signal,y,signal,x,line,line,line_end
;;          out2sum orch,1,y,signal,F_ONE,F_ONE
;;      end_orcl
;;      end_orch 'example'
;;
;;  SOURCE
;;      macros/dsp56001/ug/delay.asm
;;
;;  ALU REGISTER USE
;;      a        = the input sample
;;      b        = the words from the pointer to the end
;;      x0 or y0 = the output sample
;;      x1       = 1
;;      y1       = the length of the line

delay   macro   pf,ic,sout,aout0,sinp,ainp0,sdel,adel0,pdel0,edel0
        new_xarg pf\_delay_\ic\_,aout,aout0
        new_xarg pf\_delay_\ic\_,ainp,ainp0
        new_xarg pf\_delay_\ic\_,pdel,pdel0
        new_yarg pf\_delay_\ic\_,edel,edel0
        new_yarg pf\_delay_\ic\_,adel,adel0

        move    x:(R_X)+,R_O
        move    x:(R_X)+,R_I1
        move    x:(R_X),x0      y:(R_Y)+,b
        tfr     b,a     y:(R_Y)+,y0
        sub     y0,a    x0,R_I2
        sub     x0,b    a,y1
        move    #>1,x1
        move    R_Y,N_Y
        move    y0,R_Y                  ; borrowed for the start of the line

; One conditional transfer renews both the count and the pointer, so a wrap takes no extra time.
        do      #I_NTICK,_done
        part_two_moves "sub x1,b","sinp:(R_I1)+,a","sdel:(R_I2),sdel\0"
        move    a,sdel:(R_I2)+
        tle     y1,b    R_Y,R_I2
        move    sdel\0,sout:(R_O)+
_done
        move    N_Y,R_Y
        move    R_I2,x:(R_X)+
        endm
