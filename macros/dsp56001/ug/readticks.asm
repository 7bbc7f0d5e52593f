;;  NAME
;;      readticks (UG macro) - a buffer played round and round
;;
;;  SYNOPSIS
;;      readticks pf,ic,sout,aout0,sbuf,abuf0,pbuf0,ebuf0
;;
;;  MACRO ARGUMENTS
;;      pf    = text that starts every label
;;      ic    = instance number, so that pf\_readticks_\ic\_ is unique
;;      sout  = space of the output, x or y
;;      aout0 = address of the output
;;      sbuf  = space of the buffer, x or y
;;      abuf0 = address of the start of the buffer
;;      pbuf0 = address of the next sample
;;      ebuf0 = address just past the end of the buffer
;;
;;  DSP MEMORY ARGUMENTS
;;      Access     Name   Meaning                        Initial value
;;      x:(R_X)+   aout   address of the output          aout0
;;      x:(R_X)+   pbuf   address of the next sample     pbuf0
;;      y:(R_Y)+   ebuf   address just past the buffer   ebuf0
;;      y:(R_Y)+   abuf   address of the buffer          abuf0
;;
;;  DESCRIPTION
;;      Copies the next tick of a buffer to a patch point, and starts again at
;;      the end. The pointer wraps only between ticks, so ebuf - abuf and
;;      pbuf - abuf must be multiples of I_NTICK; otherwise words behind the
;;      buffer are played.
;;
;;  PSEUDO-C NOTATION
;;      for (n = 0; n < I_NTICK; n++)
;;          sout:aout[n] = sbuf:pbuf[n];
;;      pbuf += I_NTICK;
;;      if (pbuf >= ebuf)
;;          pbuf = abuf;
;;
;;  DSPWRAP ARGUMENT INFO
;;      readticks (prefix)pf,(instance)ic,(dspace)sout,(output)aout,
;;                (dspace)sbuf,(address)abuf,(address)pbuf,(address)ebuf
;;
;;  MAXIMUM EXECUTION TIME
;;      84 clock cycles a tick, with code and data on chip, if the buffer is in
;;      the space of the output.
;;
;;  MINIMUM EXECUTION TIME
;;      52 clock cycles a tick.
;;
;;  MEMORY USE
;;      11 program words
;;
;;  CALLING PROGRAM TEMPLATE
;;      include 'music_macros'
;;      beg_orch 'example'
;;      beg_xeb
;;wave
;;      dupf k,0,4*I_NTICK-1
;;      dc 0.9*@sin(2*F_PI*k/(4*I_NTICK))
;;      endm
;;      end_xeb
;;      new_yib signal,I_NTICK,0
;;      beg_orcl
;;          readticks orch,1,y,signal,x,wave,wave,wave+4*I_NTICK
;;          out2sum orch,1,y,signal,0.5,0.5
;;      end_orcl
;;      end_orch 'example'
;;
;;  SOURCE
;;      macros/dsp56001/ug/readticks.asm
;;
;;  ALU REGISTER USE
;;      a  = the sample, then the pointer
;;      y0 = the end of the buffer, then its start

readticks macro pf,ic,sout,aout0,sbuf,abuf0,pbuf0,ebuf0
        new_xarg pf\_readticks_\ic\_,aout,aout0
        new_xarg pf\_readticks_\ic\_,pbuf,pbuf0
        new_yarg pf\_readticks_\ic\_,ebuf,ebuf0
        new_yarg pf\_readticks_\ic\_,abuf,abuf0

        move    x:(R_X)+,R_O
        move    x:(R_X),R_I1
        move    y:(R_Y)+,y0
        part_copy_tick sout,sbuf
        part_keep_pointer
        endm
