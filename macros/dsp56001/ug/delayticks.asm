;;  NAME
;;      delayticks (UG macro) - a delay line of whole ticks, at any address
;;
;;  SYNOPSIS
;;      delayticks pf,ic,sout,aout0,sinp,ainp0,sdel,adel0,pdel0,edel0
;;
;;  MACRO ARGUMENTS
;;      pf    = text that starts every label
;;      ic    = instance number, so that pf\_delayticks_\ic\_ is unique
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
;;      Delays a signal by edel - adel samples. The pointer wraps only between
;;      ticks, so that length and pdel - adel must be multiples of I_NTICK;
;;      otherwise words behind the line are overwritten. The samples are not
;;      changed. The output may be the input. It is fastest with the line in one
;;      space and both signals in the other.
;;
;;  PSEUDO-C NOTATION
;;      for (n = 0; n < I_NTICK; n++) {
;;          in = sinp:ainp[n];
;;          sout:aout[n] = sdel:pdel[0];
;;          sdel:pdel[0] = in;
;;          pdel++;
;;      }
;;      if (pdel >= edel)
;;          pdel = adel;
;;
;;  DSPWRAP ARGUMENT INFO
;;      delayticks (prefix)pf,(instance)ic,(dspace)sout,(output)aout,
;;                 (dspace)sinp,(input)ainp,(dspace)sdel,(address)adel,
;;                 (address)pdel,(address)edel
;;
;;  MAXIMUM EXECUTION TIME
;;      150 clock cycles a tick, with code and data on chip, if the line and
;;      both signals are in one space.
;;
;;  MINIMUM EXECUTION TIME
;;      86 clock cycles a tick.
;;
;;  MEMORY USE
;;      12 to 14 program words
;;
;;  CALLING PROGRAM TEMPLATE
;;      include 'music_macros'
;;      beg_orch 'example'
;;      new_del x,line,line_end,256*I_NTICK
;;      new_yib signal,I_NTICK,0
;;      beg_orcl
;;          in1a orch,1,y,signal,F_ONE
;;          delayticks orch,1,y,signal,y,signal,x,line,line,line_end
;;          out2sum orch,1,y,signal,F_ONE,F_ONE
;;      end_orcl
;;      end_orch 'example'
;;
;;  SOURCE
;;      macros/dsp56001/ug/delayticks.asm
;;
;;  ALU REGISTER USE
;;      a  = the input sample, then the pointer
;;      b  = the output sample
;;      y0 = the end of the line, then its start

delayticks macro pf,ic,sout,aout0,sinp,ainp0,sdel,adel0,pdel0,edel0
        new_xarg pf\_delayticks_\ic\_,aout,aout0
        new_xarg pf\_delayticks_\ic\_,ainp,ainp0
        new_xarg pf\_delayticks_\ic\_,pdel,pdel0
        new_yarg pf\_delayticks_\ic\_,edel,edel0
        new_yarg pf\_delayticks_\ic\_,adel,adel0

        move    x:(R_X)+,R_O
        move    x:(R_X)+,R_I2
        move    x:(R_X),R_I1
        move    y:(R_Y)+,y0
        part_exchange_tick sout,sinp,sdel,(R_I1)+
        part_keep_pointer
        endm
